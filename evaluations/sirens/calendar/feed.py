"""The test calendar as an iCalendar feed."""

from datetime import datetime, timedelta

from django.utils.translation import gettext as _

from evaluations.models.organisations import Organisation
from evaluations.organisations.calendars import Event, write_calendar
from evaluations.sirens.calendar.compliance import DueTest, State, compliance
from evaluations.sirens.calendar.wording import names, verdict
from evaluations.sirens.recurring import Kind

BACK = timedelta(days=366)
AHEAD = timedelta(days=550)


def siren_feed(organisation: Organisation, page: str) -> bytes:
    """Return the organisation's siren tests as an iCalendar file. `page` is the full address of the test calendar."""
    today = organisation.today
    tests = compliance(organisation, today - BACK, today + AHEAD).tests
    # Tests to come are listed before there are sirens too, so that a new subscription is never empty.
    events = [_event(organisation, test, page) for test in tests if test.state != State.NOT_DUE or test.day >= today]
    return write_calendar(_("Siren tests: %(organisation)s") % {"organisation": organisation.name}, events)


def _event(organisation: Organisation, test: DueTest, page: str) -> Event:
    facts = {"test": test.kind.label, "state": verdict(test)}
    # A program may show its copy for days, and "Due today" would by then be false.
    waiting = test.state in (State.DUE, State.NOT_DUE)
    summary = (_("Sirens: %(test)s") if waiting else _("Sirens: %(test)s (%(state)s)")) % facts
    lines = [_instruction(test.kind)]
    if test.state == State.PARTLY:
        lines.append(_("Not tested: %(sirens)s.") % {"sirens": names(test.untested)})
    if test.failed:
        lines.append(_("Failed: %(sirens)s.") % {"sirens": names(test.failed)})
    lines.append(_("CaribeWave never sounds a siren. Do the test, then log it."))
    return Event(
        uid=f"{test.day.isoformat()}-{test.kind.value}-{organisation.pk}",
        start=datetime.combine(test.day, test.hour, organisation.zone) if test.hour else test.day,
        summary=_("EXERCISE: %(name)s") % {"name": summary} if test.kind == Kind.EXERCISE else summary,
        description="\n".join(lines),
        url=f"{page}?month={test.day:%Y-%m}",
    )


def _instruction(kind: Kind) -> str:
    return {
        Kind.SILENT: _("Check the system without making a sound."),
        Kind.CHIME: _("Sound the Westminster chimes for 1 to 5 minutes."),
        Kind.WARNING_TONE: _("Sound the wail whoop as a test. The protocol sets no hour."),
        Kind.EXERCISE: _("When the exercise's warning arrives, say that it is an exercise, then sound the wail whoop."),
    }[kind]
