from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from evaluations.findings import sequels
from evaluations.findings.edits import stored
from evaluations.findings.forms import ActionForm
from evaluations.findings.plan import actions, is_overdue, plan_rows, remove, unplanned
from evaluations.findings.ranking import ranked
from evaluations.findings.reporting.as_printed import plan_as_printed
from evaluations.findings.services import accepted, proposed, review
from evaluations.findings.views.base import as_posted, page, page_url, pick, redirect_with_success
from evaluations.models.findings import Action
from exercises.models import Member
from exercises.record import Record
from exercises.views.base import for_staff, posted
from injects.common.errors import UserError


@for_staff
def plan(request: HttpRequest, member: Member) -> HttpResponse:
    exercise, record = member.exercise, Record(member.exercise)
    if "follows" in request.POST:
        try:
            sequels.follow(exercise, request.POST["follows"], member.user)
        except UserError as refusal:
            messages.error(request, str(refusal))
        return redirect("plan", exercise.pk)
    offered, before = sequels.candidates(member.user, exercise), sequels.earlier(record)
    reviewed = review(record, proposed(record))
    context = {
        "rows": plan_as_printed(record, plan_rows(record), reviewed),
        "open": sum(each.is_open for each in actions(record)),
        "overdue": sum(map(is_overdue, actions(record))),
        "removed": [each for each in stored(record, Action) if each.removed],
        "unplanned": unplanned(record, ranked(accepted(reviewed, None))),
        "follows": before.exercise if before else None,
        "offered": [before.exercise, *offered] if before and before.exercise not in offered else offered,
        "suggested": None if before else sequels.suggested(offered, exercise),
        "later": sequels.later(exercise, member.user),
    }
    return page(request, member, record, "plan", **context)


@for_staff
def add_action(request: HttpRequest, member: Member) -> HttpResponse:
    return _edit(request, member, Record(member.exercise), as_posted(request, Action(exercise=member.exercise)))


@for_staff
def edit_action(request: HttpRequest, member: Member, action_uid: UUID) -> HttpResponse:
    record = Record(member.exercise)
    row = pick([*actions(record), *stored(record, Action)], action_uid)
    if "remove" not in request.POST:
        return _edit(request, member, record, row)
    try:
        remove(record, row)
    except UserError as refusal:
        messages.error(request, str(refusal))
    return redirect("plan", member.exercise_id)


def _edit(request: HttpRequest, member: Member, record: Record, row: Action) -> HttpResponse:
    form, back = ActionForm(record, row, posted(request)), page_url("plan", member)
    if form.save(removed=False):
        return redirect_with_success(request, _("The action is saved."), back)
    return page(request, member, record, "edit_action", form=form, row=row, back=back)
