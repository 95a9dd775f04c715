from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.findings import plan
from evaluations.findings import services as rules
from evaluations.findings.edits import stored
from evaluations.findings.forms import FindingForm, objective_choices
from evaluations.findings.observations import all_observations
from evaluations.findings.overview import overview
from evaluations.findings.services import Reviewed, State, proposed, review
from evaluations.findings.views.base import as_posted, as_uid, chosen_group, page, page_url, redirect_with_success
from evaluations.models.findings import Finding
from exercises.models import Member
from exercises.record import Record
from exercises.views.base import for_staff, posted


@for_staff
def findings(request: HttpRequest, member: Member) -> HttpResponse:
    record = Record(member.exercise)
    group = chosen_group(request, record)
    if request.method == "POST":
        return _decide(request, member, record) or redirect(request.get_full_path())
    reviewed = review(record, proposed(record))
    shown = rules.concerning(reviewed, group)
    apart = [] if group else [each for each in reviewed if each.for_group_alone]
    stale = [each for each in (*shown, *apart) if each.is_accepted and each.is_stale]
    context = {
        "chosen": group,
        "waiting": [each for each in shown if each.is_waiting],
        "overview": overview(shown),
        "stale": stale,
        "stale_apart": [each for each in apart if each.is_accepted and each.is_stale],
        "refreshable": [each for each in stale if each.now and not each.row.is_reworded],
        "by_group": [(each, own) for each in record.groups.values() if (own := rules.concerning(apart, each))],
        "waiting_apart": [each for each in apart if each.is_waiting],
        "accepted_apart": [each for each in apart if each.is_accepted],
        "objectives": objective_choices(record),
    }
    return page(request, member, record, "findings", **context)


def _decide(request: HttpRequest, member: Member, record: Record) -> HttpResponse | None:
    do = request.POST.get("do")
    seen = {as_uid(each.partition(" ")[0]): each.partition(" ")[2] for each in request.POST.getlist("finding")}
    objective = as_uid(request.POST["objective"]) if request.POST.get("objective") else None
    if do in ("accept", "accept-first"):
        if changed := rules.accept(member.exercise, proposed(record), seen, objective):
            text = ngettext(
                "The figures behind %(count)d finding have changed, so it was left as it was. Look at it again.",
                "The figures behind %(count)d findings have changed, so they were left alone. Look at them again.",
                changed,
            )
            messages.error(request, text % {"count": changed})
        elif do == "accept-first" and seen:
            rules.pin(member.exercise, next(iter(seen)), first=True)
        return None
    if do == "reopen-groups":
        rules.reopen_for_groups(member.exercise)
        return None
    each = next((each for each in review(record, proposed(record)) if each.row.uid in seen), None)
    if each is None:
        messages.error(request, _("The figures no longer propose that finding."))
    elif do in ("dismiss", "reopen"):
        rules.set_aside(each, dismissed=do == "dismiss")
    elif do in ("first", "unpin"):
        rules.pin(member.exercise, each.row.uid, first=do == "first")
    elif do == "plan":
        rules.save_as_shown(member.exercise, proposed(record), each.row.uid)
        return redirect("edit-action", member.exercise_id, plan.save_action_for_finding(each.row).uid)
    else:
        raise Http404
    return None


@for_staff
def add_finding(request: HttpRequest, member: Member) -> HttpResponse:
    record = Record(member.exercise)
    if "observation" in request.GET:
        row = rules.from_observation(
            get_object_or_404(all_observations(member.exercise), uid=as_uid(request.GET["observation"]))
        )
    else:
        row = as_posted(request, Finding(exercise=member.exercise))
        row.group = chosen_group(request, record)
    row = next((each for each in stored(record, Finding) if each.uid == row.uid), row)
    return _edit(request, member, record, Reviewed(row))


@for_staff
def edit_finding(request: HttpRequest, member: Member, finding_uid: UUID) -> HttpResponse:
    record = Record(member.exercise)
    each = next((each for each in review(record, proposed(record)) if each.row.uid == finding_uid), None)
    if each is None and request.method != "POST":
        raise Http404
    if request.method == "POST":
        rules.save_as_shown(member.exercise, proposed(record), finding_uid)
    # If the proposal went while somebody was rewording it, their words can still be saved as their own finding.
    return _edit(request, member, record, each or Reviewed(rules.orphan(record, finding_uid), is_stale=True))


def _edit(request: HttpRequest, member: Member, record: Record, each: Reviewed) -> HttpResponse:
    form, before = FindingForm(record, each.row, posted(request)), each.row.text
    group = each.row.group if each.for_group_alone else chosen_group(request, record)
    back = page_url("findings", member, group.pk if group else None)
    if form.is_valid() and request.POST.get("figures", "") != each.figures:
        form.add_error(None, _("Not saved: the figures changed while you were writing. Check them, then save again."))
    if form.is_valid() and form.save(
        state=State.ACCEPTED, **rules.fields_to_save(each, form.cleaned_data["text"], form.cleaned_data["verdict"])
    ):
        assert isinstance(form.row, Finding)
        rules.reword_action(form.row, before)
        return redirect_with_success(request, _("The finding is saved, and will be in the report."), back)
    return page(request, member, record, "edit_finding", form=form, each=each, row=each.row, back=back)
