from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from evaluations.findings.assessment import assess
from evaluations.findings.edits import save_row
from evaluations.findings.forms import ObjectiveForm, RatingForm, RowForm, SummaryForm, save_together
from evaluations.findings.objectives import all_objectives, blank_objective, move
from evaluations.findings.ratings import rating_of, summary_of
from evaluations.findings.services import concerning, proposed, review
from evaluations.findings.views.base import as_posted, as_uid, chosen_group, page, page_url, pick, redirect_with_success
from evaluations.models.findings import Written
from exercises.models import Member
from exercises.record import Record
from exercises.views.base import for_staff, posted
from injects.common.http import posted_id


@for_staff
def ratings(request: HttpRequest, member: Member) -> HttpResponse:
    record = Record(member.exercise)
    group = chosen_group(request, record)

    def form_for(kind: type[RowForm], row: Written, prefix: str) -> RowForm:
        # An objective added since the page was rendered is not in what it posts.
        was_sent = any(name.startswith(prefix) for name in request.POST)
        return kind(record, row, request.POST if was_sent else None, prefix=prefix)

    # Also for removed objectives: what was typed before somebody removed one comes back with it.
    forms = {
        each.uid: form_for(RatingForm, rating_of(record, each, group), each.uid.hex) for each in all_objectives(record)
    }
    summary = form_for(SummaryForm, summary_of(record, group), "summary")
    if request.method == "POST" and save_together([form for form in (*forms.values(), summary) if form.is_bound]):
        return redirect_with_success(request, _("The ratings and summary are saved."), request.get_full_path())
    reviewed = review(record, proposed(record))
    assessment = assess(record, reviewed, group)
    context = {
        "chosen": group,
        "assessment": assessment,
        "rows": [(each, forms[each.objective.uid]) for each in assessment.objectives],
        "summary": summary,
        "waiting": sum(each.is_waiting for each in concerning(reviewed, group)),
    }
    return page(request, member, record, "ratings", **context)


@for_staff
def arrange_objectives(request: HttpRequest, member: Member) -> HttpResponse:
    record, here = Record(member.exercise), page_url("arrange-objectives", member)
    if "objective" in request.POST:
        row = pick(all_objectives(record), as_uid(request.POST["objective"]))
        if "to" in request.POST:
            move(member.exercise, row.uid, posted_id(request, "to"))
        elif request.POST.get("do") in ("remove", "restore"):
            save_row(row, removed=request.POST["do"] == "remove")
        else:
            raise Http404
        return redirect(here)
    form = ObjectiveForm(record, as_posted(request, blank_objective(record)), posted(request))
    if form.save():
        return redirect_with_success(request, _("The objective is added."), here)
    standing = [each for each in all_objectives(record) if not each.removed]
    removed = [each for each in all_objectives(record) if each.removed]
    return page(request, member, record, "objectives", form=form, standing=standing, removed=removed)


@for_staff
def edit_objective(request: HttpRequest, member: Member, objective_uid: UUID) -> HttpResponse:
    record, back = Record(member.exercise), page_url("arrange-objectives", member)
    form = ObjectiveForm(record, pick(all_objectives(record), objective_uid), posted(request))
    if form.save():
        return redirect_with_success(request, _("The objective is saved."), back)
    return page(request, member, record, "edit_objective", form=form, back=back)
