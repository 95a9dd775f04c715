from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from evaluations.models.organisations import Colleague
from evaluations.models.planning import Milestone, Timeline
from evaluations.organisations.access import colleague_for_feed, for_colleagues, for_coordinators, organisation_page
from evaluations.organisations.calendars import MEDIA_TYPE
from evaluations.programme.planning import defaults, editing
from evaluations.programme.planning.checklist import Checklist, checklists, from_exercise, unfinished_first
from evaluations.programme.planning.feed import planning_feed
from evaluations.programme.planning.forms import MilestoneForm, TimelineForm
from exercises.common.links import public_url
from exercises.common.paging import Search
from injects.common.formatting import person
from injects.common.http import download, posted

TIMELINES_A_PAGE = 20


def _timeline(colleague: Colleague, uid: UUID) -> Timeline:
    return get_object_or_404(colleague.organisation.timelines, uid=uid)


def _milestone(colleague: Colleague, timeline_uid: UUID, uid: UUID) -> Milestone:
    return get_object_or_404(_timeline(colleague, timeline_uid).milestones, uid=uid)


def _to_line(milestone: Milestone) -> HttpResponse:
    return redirect(f"{milestone.timeline.url}#m-{milestone.uid}")


@for_colleagues
def planning(request: HttpRequest, colleague: Colleague) -> HttpResponse:
    timelines, search = unfinished_first(colleague.organisation), Search.of(request)
    for pattern in search.patterns:
        timelines = timelines.filter(name__iregex=pattern)
    page = search.page_of(timelines, TIMELINES_A_PAGE)
    shown, default = checklists(colleague.organisation, page), defaults.default_of(colleague.organisation)
    return organisation_page(
        request,
        colleague,
        "planning/timelines.html",
        current=[each for each in shown if not each.is_finished],
        finished=[each for each in shown if each.is_finished],
        page=page,
        search=search,
        default=[(step, from_exercise(step.days)) for step in default],
        has_own_default=default[0].pk is not None,
    )


@for_colleagues
def timeline(request: HttpRequest, colleague: Colleague, timeline_uid: UUID) -> HttpResponse:
    checklist = Checklist(_timeline(colleague, timeline_uid), colleague.organisation.today)
    return organisation_page(request, colleague, "planning/checklist.html", checklist=checklist)


@for_coordinators
def edit_timeline(request: HttpRequest, colleague: Colleague, timeline_uid: UUID | None = None) -> HttpResponse:
    row = _timeline(colleague, timeline_uid) if timeline_uid else None
    form = TimelineForm(colleague.organisation, row, posted(request))
    if saved := form.save():
        return redirect(saved.url)
    return organisation_page(request, colleague, "planning/edit_timeline.html", form=form, timeline=row)


@for_coordinators
@require_POST
def delete_timeline(request: HttpRequest, colleague: Colleague, timeline_uid: UUID) -> HttpResponse:
    colleague.organisation.timelines.filter(uid=timeline_uid).delete()
    messages.success(request, _("The timeline is deleted."))
    return redirect("planning", colleague.organisation_id)


@for_coordinators
def edit_milestone(
    request: HttpRequest, colleague: Colleague, timeline_uid: UUID, milestone_uid: UUID | None = None
) -> HttpResponse:
    row = _milestone(colleague, timeline_uid, milestone_uid) if milestone_uid else None
    form = MilestoneForm(row.timeline if row else _timeline(colleague, timeline_uid), row, posted(request))
    if saved := form.save():
        return _to_line(saved)
    template = "planning/edit_milestone.html"
    return organisation_page(request, colleague, template, form=form, timeline=form.timeline, milestone=row)


@for_coordinators
@require_POST
def remove_milestone(
    request: HttpRequest, colleague: Colleague, timeline_uid: UUID, milestone_uid: UUID
) -> HttpResponse:
    milestone = _milestone(colleague, timeline_uid, milestone_uid)
    editing.set_removed(milestone, "restore" not in request.POST)
    return _to_line(milestone)


@for_colleagues
@require_POST
def tick(request: HttpRequest, colleague: Colleague, timeline_uid: UUID, milestone_uid: UUID) -> HttpResponse:
    milestone = _milestone(colleague, timeline_uid, milestone_uid)
    if "undo" in request.POST:
        editing.untick(milestone)
    else:
        editing.tick(milestone, person(colleague.user))
    return _to_line(milestone)


@for_coordinators
@require_POST
def keep_default(request: HttpRequest, colleague: Colleague, timeline_uid: UUID) -> HttpResponse:
    row = _timeline(colleague, timeline_uid)
    defaults.save_as_default(row)
    messages.success(request, _("New timelines will start with these milestones."))
    return redirect(row.url)


@for_coordinators
@require_POST
def forget_default(request: HttpRequest, colleague: Colleague) -> HttpResponse:
    defaults.forget_default(colleague.organisation)
    messages.success(request, _("New timelines will start with the handbook's milestones."))
    return redirect("planning", colleague.organisation_id)


@never_cache
@require_safe
def feed(request: HttpRequest, calendar_token: str) -> HttpResponse:
    content = planning_feed(
        colleague_for_feed(calendar_token).organisation, public_url(request, "home").removesuffix("/")
    )
    return download(content, "planning.ics", MEDIA_TYPE)
