"""A procedure in words, as its page, a group's screen and the flow chart all show it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from injects.alert_zones.editing import Coast
from injects.procedures.editing import signature
from injects.procedures.overlaps import hidden_by
from injects.procedures.procedure import DEFAULT, Procedure
from injects.procedures.rules import Expected, Rule
from injects.procedures.wording import conditions

TARGETS = ("issue_within_minutes", "update_every_minutes", "all_clear_wait_minutes")


@dataclass(frozen=True)
class Step:
    """One rule, as it is shown."""

    number: int
    signature: str
    conditions: list[str]
    level: Expected
    hidden_by: list[int]  # The rules that leave it no case.


@dataclass(frozen=True)
class Summary:
    procedure: Procedure
    rules: Sequence[Rule]  # Its own, or the reference's.
    coast: Coast

    @property
    def steps(self) -> list[Step]:
        return [
            Step(place + 1, signature(rule), conditions(rule), rule.level, hidden_by(rule, self.rules[:place]))
            for place, rule in enumerate(self.rules)
        ]

    @property
    def origin(self) -> str:
        """Sentences on how much of it is ours and not the country's, or nothing if none is."""
        if self.procedure.is_default:
            return _("This is CaribeWave’s default, with its rules and times. It is not a national procedure.")
        parts = {
            ("rules",): _("The rules are CaribeWave’s default, not national ones."),
            TARGETS: _("The targets are CaribeWave’s default."),
            ("usual_evacuation_minutes", "zone_times"): _("The evacuation times are CaribeWave’s default."),
        }
        return " ".join(
            text
            for names, text in parts.items()
            if all(getattr(self.procedure, name) == getattr(DEFAULT, name) for name in names)
        )

    @property
    def targets(self) -> list[str]:
        procedure = self.procedure
        lines = (
            (_("Issue within %(minutes)d min of receiving a message."), procedure.issue_within_minutes),
            (_("Update at least every %(minutes)d min."), procedure.update_every_minutes),
            (_("Wait %(minutes)d min from a cancellation to the all clear."), procedure.all_clear_wait_minutes),
        )
        return [text % {"minutes": minutes} for text, minutes in lines if minutes] or [_("No targets are set.")]

    @property
    def evacuation(self) -> list[tuple[int, list[str]]]:
        """The zones' names by their evacuation time, slowest first."""
        names = defaultdict(list)
        for zone in self.coast:
            names[self.procedure.evacuation_minutes(zone)].append(zone.name)
        if len(names) == 1 and len(self.coast) > 1:
            return [(next(iter(names)), [_("Every zone")])]
        return sorted(names.items(), reverse=True)
