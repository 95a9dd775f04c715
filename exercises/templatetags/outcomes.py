"""A group's outcome in words, for templates/group/outcome.html."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from django import template
from django.utils.translation import gettext as _

from exercises.models import Group, Product
from exercises.outcomes import Fate, ZoneOutcome
from injects.common.formatting import utc_and_local
from injects.graphics.wording import rough_height, span
from injects.vocabulary import Band

register = template.Library()

WITHOUT_A_WAVE = (Fate.SPARED, Fate.NEEDLESS, Fate.UNKNOWN)


@dataclass(frozen=True)
class Line:
    """Zones that fared alike."""

    fate: Fate
    failed: bool
    account: str  # Of their alert.
    zones: list[tuple[str, str]]  # The names of those that have the same figures, and those figures.


@register.filter
def outcome_lines(outcomes: Sequence[ZoneOutcome], group: Group) -> list[Line]:
    """Return a line for each set of zones that fared alike, the worst first."""
    alike: dict[tuple[Fate, str], list[ZoneOutcome]] = defaultdict(list)
    for each in sorted(outcomes, key=_worst_first):
        alike[each.fate, " ".join(_account(each, group))].append(each)
    return [_line(each, account, group, len(outcomes)) for (_fate, account), each in alike.items()]


@register.filter
def any_computed(outcomes: Sequence[ZoneOutcome]) -> bool:
    return any(each.is_computed for each in outcomes)


def _worst_first(outcome: ZoneOutcome) -> tuple[tuple[bool, bool, int], float]:
    """Those that no dangerous wave came to stay in their order along the coast."""
    return outcome.rank, 0 if outcome.fate in WITHOUT_A_WAVE else -(outcome.threat.height_m or 0)


def _line(outcomes: Sequence[ZoneOutcome], account: str, group: Group, zone_count: int) -> Line:
    names = defaultdict(list)
    for each in outcomes:
        names[" · ".join(_figures(each, group))].append(each.zone.name)
    zones = [
        (_("The whole coast") if len(its) == zone_count > 1 else ", ".join(its), figures)
        for figures, its in names.items()
    ]
    first = outcomes[0]
    return Line(first.fate, first.failed, account, zones)


def _figures(outcome: ZoneOutcome, group: Group) -> Iterator[str]:
    threat = outcome.threat
    if outcome.fate in WITHOUT_A_WAVE:
        return
    yield rough_height(threat.height_m) if threat.height_m else str((threat.band or Band.POSSIBLE).label)
    if threat.first_wave:
        yield _("first wave at %(time)s") % {"time": utc_and_local(threat.first_wave, group.zone)}
    facts = {"lead": span(outcome.lead_minutes), "needed": span(outcome.evacuation_minutes)}
    if outcome.fate in (Fate.GOT_OUT, Fate.TOO_SHORT):
        yield _("%(lead)s to get out, %(needed)s needed") % facts
    elif outcome.fate == Fate.OFF_THE_BEACH:
        yield _("%(lead)s ahead") % facts


def _account(outcome: ZoneOutcome, group: Group) -> Iterator[str]:
    if outcome.void and outcome.void.group_id != group.pk:
        text = _("The “%(level)s” of %(time)s from %(office)s had a text that an evaluator marked unsafe.")
        yield text % (_facts(outcome.void, group) | {"office": outcome.void.group})
    elif outcome.void:
        yield _why_void(outcome.void, outcome) % _facts(outcome.void, group)
    if outcome.alert:
        yield _issued(outcome.alert, group)
    if outcome.fate == Fate.NOT_EVACUATED:
        yield _("An advisory clears the beaches, but does not evacuate.")
    if outcome.lifted_by:
        text = _("Lowered to “%(level)s” at %(time)s, while the threat stood.")
        yield text % _facts(outcome.lifted_by, group)
    if outcome.excuse:
        yield str(outcome.excuse.label)


def _issued(product: Product, group: Group) -> str:
    if product.group_id == group.pk:
        return _("%(level)s at %(time)s.") % _facts(product, group)
    return _("%(level)s at %(time)s, from the office above (%(office)s).") % (
        _facts(product, group) | {"office": product.group}
    )


def _why_void(product: Product, outcome: ZoneOutcome) -> str:
    if product.withdrawn_at:
        return _("Your “%(level)s” of %(time)s was withdrawn.")
    if product.after_end:
        return _("Your “%(level)s” of %(time)s was issued after the exercise had ended.")
    if product.lacks and (product.covers(outcome.zone) or not product.zones):
        return _("Your “%(level)s” of %(time)s reached nobody (%(lacks)s).")
    if not product.covers(outcome.zone):
        return _("Your “%(level)s” of %(time)s was for other zones.")
    return _("Your “%(level)s” of %(time)s had a text that an evaluator marked unsafe.")


def _facts(product: Product, group: Group) -> dict[str, Any]:
    return {
        "level": product.get_level_display(),
        "time": utc_and_local(product.scenario_time, group.zone),
        "lacks": ", ".join(str(each.label).lower() for each in product.lacks),
    }
