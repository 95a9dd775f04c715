"""Every timeline's milestones as an iCalendar feed."""

from django.utils.formats import date_format
from django.utils.translation import gettext as _

from evaluations.models.organisations import Organisation
from evaluations.organisations.calendars import Event, write_calendar
from evaluations.programme.planning.checklist import Line, checklists


def planning_feed(organisation: Organisation, site: str) -> bytes:
    """Return the organisation's milestones as an iCalendar file. `site` is the server's address, without a path."""
    events = [_event(line, site) for checklist in checklists(organisation) for line in checklist.lines]
    return write_calendar(_("EXERCISE planning: %(organisation)s") % {"organisation": organisation.name}, events)


def _event(line: Line, site: str) -> Event:
    milestone, timeline = line.milestone, line.milestone.timeline
    facts = {"milestone": milestone.name, "timeline": timeline.name, "day": date_format(timeline.day, "DATE_FORMAT")}
    summary = _("EXERCISE: %(milestone)s (%(timeline)s)")
    lines = [_("Planning for %(timeline)s, an EXERCISE on %(day)s.") % facts]
    if milestone.owner:
        lines.append(_("Owner: %(owner)s") % {"owner": milestone.owner})
    if line.done_on:
        summary = _("EXERCISE: %(milestone)s (%(timeline)s, done)")
        ticked = {"person": milestone.done_by, "day": date_format(line.done_on, "DATE_FORMAT")}
        lines.append(_("Ticked by %(person)s on %(day)s") % ticked)
    revision = timeline.revision + milestone.revision
    return Event(str(milestone.uid), milestone.day, summary % facts, "\n".join(lines), site + timeline.url, revision)
