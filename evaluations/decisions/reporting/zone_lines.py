"""A group's zones in a few lines, for the page, the projector and the report. Zones that fared alike share one."""

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass

from django.utils.translation import gettext as _

from evaluations.common.wording import join_with_semicolons, names
from evaluations.decisions.review import Review
from evaluations.decisions.zones import ZoneCourse
from exercises.models import Product, Status
from exercises.outcomes import outcomes
from exercises.record import Record
from injects.common.formatting import hhmm
from injects.vocabulary import PROTECTIVE_LEVELS, Band, Level

MAX_SAFE_NAMED = 3


@dataclass(frozen=True)
class ZoneLine:
    zones: list[ZoneCourse]
    is_whole_coast: bool
    outcome: str

    @property
    def names(self) -> str:
        if self.is_whole_coast and len(self.zones) > 1:
            return _("The whole coast")
        return names((each.zone.name for each in self.zones), None if self._first.is_threatened else MAX_SAFE_NAMED)

    @property
    def threat(self) -> str:
        return join_with_semicolons(dict.fromkeys(_band_name(each.threat.band) for each in self.zones))

    @property
    def first_waves(self) -> str:
        waves = sorted(each.threat.first_wave for each in self.zones if each.is_threatened and each.threat.first_wave)
        return "–".join(dict.fromkeys(hhmm(wave) for wave in waves[:1] + waves[-1:]))

    @property
    def alert(self) -> Product | None:
        return self._first.alert

    @property
    def is_from_above(self) -> bool:
        return self._first.own_alert is None and self.alert is not None

    @property
    def level(self) -> Level | None:
        return self._first.level

    @property
    def is_uncredited(self) -> bool:
        return self.alert is None and self.level in PROTECTIVE_LEVELS

    @property
    def leads(self) -> str:
        """The range of their lead times. A zone that was not threatened had nothing to be ahead of."""
        leads = [each.lead for each in self.zones if each.is_threatened and each.lead is not None]
        if not leads:
            return ""
        minutes = "–".join(map(str, sorted({abs(min(leads)), abs(max(leads))})))
        return (_("%(minutes)s min late") if min(leads) < 0 else _("%(minutes)s min")) % {"minutes": minutes}

    @property
    def _first(self) -> ZoneCourse:
        return self.zones[0]


def _band_name(band: Band | None) -> str:
    if band is None:
        return _("Not named")
    return _("Waves possible") if band == Band.POSSIBLE else str(band.label)


def zone_lines(record: Record, its: Review) -> list[ZoneLine]:
    """Return a group's lines, the highest threat first. There are none until a message has named its country."""
    if its.decided.by_sheet_only or not any(each.threat.band for each in its.zones):
        return []
    # A group may yet act, so there is no outcome before the end.
    ended = outcomes(record, its.group) if record.exercise.status == Status.ENDED else []
    fates = {each.zone: f"{each.fate.label}." + (f" {each.excuse.label}" if each.excuse else "") for each in ended}
    alike: dict[Hashable, list[ZoneCourse]] = defaultdict(list)
    for each in sorted(its.zones, key=lambda each: [*Band, None].index(each.threat.band)):
        is_late = each.is_threatened and (each.lead or 0) < 0
        alike[each.is_threatened, each.alert, each.level, is_late, fates.get(each.zone)].append(each)
    return [ZoneLine(zones, len(alike) == 1, fates.get(zones[0].zone, "")) for zones in alike.values()]
