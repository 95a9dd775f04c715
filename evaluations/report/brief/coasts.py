"""Whether each coast was warned in time: `exercises.outcomes`, summed up for a group and for a country."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import TextChoices
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, pgettext_lazy

from evaluations.decisions.review import review
from evaluations.report.brief.marks import Mark, Sign
from exercises.chain.products import issuers_above
from exercises.models import Group, Status
from exercises.outcomes import Excuse, Fate, ZoneOutcome, outcomes
from exercises.record import Record


class Result(TextChoices):
    """Worst first."""

    LATE = "late", gettext_lazy("Not warned in time")
    TOO_CLOSE = "too-close", gettext_lazy("Too close to get out in time")
    WAITING = "waiting", gettext_lazy("No alert yet")
    ALERTED = "alerted", pgettext_lazy("a coast", "Alerted")
    IN_TIME = "in-time", gettext_lazy("Warned in time")
    SAFE = "safe", gettext_lazy("Not threatened")
    UNKNOWN = "unknown", gettext_lazy("Not known")

    @property
    def rank(self) -> int:
        return list(Result).index(self)

    @property
    def is_threatened(self) -> bool:
        return self not in (Result.SAFE, Result.UNKNOWN)

    @property
    def sign(self) -> Sign:
        return {Result.LATE: Sign.MISSED, Result.IN_TIME: Sign.MET}.get(self, Sign.NEITHER)


@dataclass(frozen=True)
class Coast:
    """A group's zones, each with its result."""

    group: Group
    zones: Sequence[tuple[ZoneOutcome, Result]]

    @property
    def result(self) -> Result:
        return min((result for _outcome, result in self.zones), key=lambda each: each.rank, default=Result.UNKNOWN)

    @property
    def threatened(self) -> list[tuple[ZoneOutcome, Result]]:
        return [(outcome, result) for outcome, result in self.zones if result.is_threatened]

    @property
    def worst(self) -> list[ZoneOutcome]:
        """The zones that decide its result, the worst first."""
        worst = self.result
        return sorted((outcome for outcome, result in self.zones if result == worst), key=lambda each: each.rank)


def coast_of(record: Record, group: Group) -> Coast:
    if review(record, group).decided.by_sheet_only:
        return Coast(group, [])
    has_ended = record.exercise.status == Status.ENDED
    return Coast(group, [(each, _result(each, has_ended)) for each in outcomes(record, group)])


def _result(outcome: ZoneOutcome, has_ended: bool) -> Result:
    if outcome.fate == Fate.UNKNOWN:
        return Result.UNKNOWN
    if outcome.fate in (Fate.SPARED, Fate.NEEDLESS):
        return Result.SAFE
    # A group may yet act, so nothing is met or missed before the end.
    if not has_ended or outcome.fate in (Fate.STILL_DUE, Fate.UNTIMED):
        is_alerted = outcome.alert is not None and outcome.fate != Fate.LIFTED
        return Result.ALERTED if is_alerted else Result.WAITING
    if not outcome.failed:
        return Result.IN_TIME
    return Result.TOO_CLOSE if outcome.excuse in (Excuse.WAVE_FIRST, Excuse.TOO_CLOSE) else Result.LATE


def by_country(record: Record, coasts: Sequence[Coast]) -> list[Coast]:
    """Merge each office into the highest one above it in the same country, so that no coast is counted twice."""
    playing = {coast.group for coast in coasts}
    families: dict[Group, list[tuple[ZoneOutcome, Result]]] = defaultdict(list)
    for coast in coasts:
        offices = [coast.group, *(each for each in issuers_above(record, coast.group) if each in playing)]
        country = next((each.territory_key for each in offices if each.territory_key), "")
        head = [each for each in offices if each.territory_key == country][-1] if country else coast.group
        families[head] += coast.zones
    return [Coast(head, zones) for head, zones in families.items()]


def warning_mark(coast: Coast) -> Mark:
    """Return the scorecard's cell on whether a coast was warned in time."""
    result, worst = coast.result, coast.worst
    word = str(result.label)
    if result == Result.UNKNOWN:
        return Mark(word=word, detail=_why_unknown(coast))
    if result == Result.SAFE:
        return Mark(word=word, detail=_("Evacuated all the same") if worst[0].fate == Fate.NEEDLESS else "")
    detail = _how(result, worst)
    if len(worst) < len(coast.threatened):
        counts = {"count": len(worst), "total": len(coast.threatened)}
        share = _("In %(count)d of %(total)d zones") % counts
        detail = f"{share} · {detail}" if detail else share
    return Mark(result.sign, word, detail)


def _why_unknown(coast: Coast) -> str:
    if not coast.zones:
        return _("Sent only a timing sheet")
    return _("No figures for this coast") if coast.group.territory else _("Plays no country")


def _how(result: Result, zones: Sequence[ZoneOutcome]) -> str:
    first = zones[0]
    if result in (Result.WAITING, Result.ALERTED):
        return {Fate.UNTIMED: _("no time for the wave"), Fate.STILL_DUE: _("wave still to come")}.get(first.fate, "")
    if first.excuse == Excuse.NEVER_TOLD:
        return _("no message reached it")
    reasons = {
        Fate.UNWARNED: _("no alert"),
        Fate.LIFTED: _("alert lifted too soon"),
        Fate.TOO_LATE: _("alert after the wave"),
        Fate.NOT_EVACUATED: _("no order to evacuate"),
    }
    if first.fate in reasons:
        return reasons[first.fate]
    if evacuated := [each for each in zones if each.fate in (Fate.GOT_OUT, Fate.TOO_SHORT)]:
        tightest = min(evacuated, key=lambda each: (each.lead_minutes or 0) - each.evacuation_minutes)
        minutes = {"lead": tightest.lead_minutes, "needed": tightest.evacuation_minutes}
        return _("had %(lead)d min, needs %(needed)d") % minutes
    return _("had %(lead)d min to clear the beaches") % {"lead": min(each.lead_minutes or 0 for each in zones)}
