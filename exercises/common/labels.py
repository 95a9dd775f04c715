"""What injects and tracks are called on screens and in the report."""

from django.utils.translation import gettext as _

from exercises.models import Inject
from injects.geography.names import territory_printed
from injects.scenarios.computed import LocalReport
from injects.scenarios.conditions import ZONE_IN_TEXT
from injects.scenarios.scenario import Scenario


def inject_number(inject: Inject) -> str:
    """Return a round's inject's number, with its track where each track counts from 1."""
    if inject.number_in_track and inject.part is not None:
        return _("%(number)d (scenario %(track)d)") % {"number": inject.number_in_track, "track": inject.part + 1}
    return str(inject.number)


def inject_name(inject: Inject) -> str:
    """Return an inject's name for those who see every track."""
    if inject.is_reaction or inject.has_condition:
        return _("Reaction: %(title)s") % {"title": cause_title(inject)}
    return _named(inject, inject_number(inject))


def cause_title(cause: Inject) -> str:
    """Return the title of an inject that waits for a condition, with a gap where each group reads its own zone."""
    return ZONE_IN_TEXT.sub("…", cause.content.title)


def name_in_track(inject: Inject) -> str:
    """Return an inject's name for those who see only its own track."""
    return _named(inject, str(inject.number))


def _named(inject: Inject, number: str) -> str:
    if inject.has_round:
        return _("Inject %(number)s: %(title)s") % {"number": number, "title": inject.content.title}
    return _("Extra inject: %(title)s") % {"title": inject.content.title}


def part_title(scenario: Scenario, part: int) -> str:
    """Return a track's title, or the scenario's if it has no such track."""
    return scenario.parts[part].title if part < len(scenario.parts) else scenario.title


def report_readers(report: LocalReport) -> str:
    """Return whom a local report is for, with countries named in the reader's language."""
    named = ((name, territory_printed(name)) for name in report.recipients)
    return ", ".join(str(territory.name) if territory else name for name, territory in named) or _("Everyone else")
