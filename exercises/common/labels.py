"""What injects and tracks are called on screens and in the report."""

from django.utils.translation import gettext as _

from exercises.models import Inject
from injects.scenarios.scenario import Scenario


def inject_name(inject: Inject) -> str:
    if round := getattr(inject, "round", None):
        return _("Inject %(number)d: %(title)s") % {"number": round.number, "title": inject.content.title}
    return _("Extra inject: %(title)s") % {"title": inject.content.title}


def part_title(scenario: Scenario, part: int) -> str:
    """Return a track's title, or the scenario's if it has no such track."""
    return scenario.parts[part].title if part < len(scenario.parts) else scenario.title
