"""The alert level that a group's procedure asks for in each zone.

A country that has no rules of its own follows the reference, a level for each threat band, which staff can edit.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from django.db import transaction
from django.utils.translation import gettext_lazy as _

from evaluations.models.decisions import ReferenceSetup
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Exercise, Group, Release
from exercises.procedures.store import procedure_of
from exercises.record import Record, bulletins_of
from exercises.setup.local_reports import told_intensity
from exercises.threats import lead_minutes, told_threats
from injects.alert_zones.coast import CoastZone, spans_country
from injects.alert_zones.threats import ZoneThreat
from injects.bulletins.bulletin import Assessment, Bulletin, MessageKind
from injects.bulletins.outlook import BAND_FLOORS, highest_band, is_for_others, level_given
from injects.common.errors import EditConflict
from injects.geography.territories import Territory
from injects.graphics.wording import band_of
from injects.procedures.evidence import km_to_zone, source_told
from injects.procedures.procedure import Procedure
from injects.procedures.rules import USUAL_LEVELS, Evidence, Rule, Shaking, rules_for_bands
from injects.procedures.rules import Expected as Expected
from injects.procedures.wording import rule_in_words
from injects.scenarios.computed import Graphic
from injects.vocabulary import Band, Level, level_rank

# The lowest and the highest rank that agree with it.
RANGES = {
    Expected.WARNING: (3, 3),
    Expected.EITHER: (2, 3),
    Expected.ADVISORY: (2, 2),
    Expected.WATCH: (1, 1),
    Expected.NONE: (0, 0),
    Expected.OPEN: (0, 3),
}


def rank(level: str) -> int:
    return level_rank(level)


@dataclass(frozen=True)
class Reference:
    """The level expected for each threat band, and the time that a group has to act."""

    levels: Mapping[Band, Expected]
    minutes_to_act: int

    @property
    def signature(self) -> str:
        return " ".join([*(self.levels[band] for band in Band), str(self.minutes_to_act)])


USUAL = Reference(USUAL_LEVELS, minutes_to_act=10)


def _stored(exercise: Exercise) -> Reference:
    row = ReferenceSetup.objects.filter(exercise=exercise).first()
    return Reference({band: Expected(row.levels[band]) for band in Band}, row.minutes_to_act) if row else USUAL


def reference_of(record: Record) -> Reference:
    return record.shared("reference", lambda: _stored(record.exercise))


@transaction.atomic
def save_reference(exercise: Exercise, reference: Reference, *, seen: str) -> None:
    """Save the reference, or raise EditConflict if somebody else has changed it.

    `seen` is the signature of the one that its editor started from.
    """
    lock_exercise(exercise.pk)
    stored = _stored(exercise)
    if stored.signature not in (seen, reference.signature):
        raise EditConflict(current=stored)
    fields = {"levels": dict(reference.levels), "minutes_to_act": reference.minutes_to_act}
    ReferenceSetup.objects.update_or_create(exercise=exercise, defaults=fields)
    announce(exercise.pk)


@dataclass(frozen=True)
class Standing:
    """The level expected of a country or a zone at one time, and where it comes from."""

    expected: Expected = Expected.OPEN
    band: Band | None = None
    given: bool = False  # Ready-made in the message.
    over: bool = False
    # The rest is only for a country's own rules.
    by_own_rules: bool = False
    rule: Rule | None = None  # The one that applied, if any did.
    rule_number: int = 0
    evidence: Evidence = field(default=Evidence(), compare=False)

    @property
    def threat_stands(self) -> bool:
        if self.expected == Expected.OPEN:
            return self.band not in (None, Band.UNDER_03M)
        return self.expected != Expected.NONE

    @property
    def calls_for_alert(self) -> bool:
        return RANGES[self.expected][0] >= rank(Level.ADVISORY)

    @property
    def reason(self) -> str:
        if self.over:
            return str(_("The threat has passed"))
        if self.given:
            return str(_("Level given in the message"))
        if self.rule:
            return rule_in_words(self.rule_number, self.rule)
        if self.by_own_rules:
            return str(_("No rule of the procedure applies"))
        return str(self.band.label if self.band else _("Not named in the message"))

    def compare(self, level: str) -> int:
        """Return 1 for a level above the reference, -1 for one below, and 0 for one that agrees."""
        lowest, highest = RANGES[self.expected]
        return (rank(level) > highest) - (rank(level) < lowest)


def rules_of(record: Record, procedure: Procedure) -> tuple[Rule, ...]:
    """Return a procedure's own rules, or else the exercise's reference as rules."""
    return rules_for_bands(reference_of(record).levels) if procedure.rules is None else procedure.rules


def standings(record: Record, group: Group, had: Sequence[Release]) -> dict[CoastZone, Standing]:
    """Return what a group's procedure asks for in each zone, once it has had these releases.

    `had` includes the injects that are not messages, since one of them tells of the shaking. This may fit the waves.
    """
    procedure, territory = procedure_of(record, group), group.territory
    if procedure.rules is None:
        return _by_reference(record, group, had)
    bulletins = [each for each in bulletins_of(had) if not (territory and is_for_others(each, territory))]
    # The usual reference tells whether the messages cleared the country, whatever staff made of the exercise's.
    country = standing_after(territory, bulletins, USUAL) if territory else Standing()
    if not territory and any(each.final for each in bulletins):
        country = Standing(Expected.NONE, over=True)
    if country.over or country.given:
        return dict.fromkeys(group.coast, country)
    band = country.band or (Band.UNDER_03M if country.expected == Expected.NONE else None)
    source, own = source_told(bulletins), group.own_figures(bulletins)
    shared = Evidence(told_intensity(record, group, had), source.magnitude, source.depth_km)
    found = {}
    for threat in _threats_told(record, group, had):
        left = lead_minutes(threat.first_wave, bulletins[-1].issued_at) if threat.first_wave and bulletins else None
        evidence = replace(
            shared,
            distance_km=km_to_zone(source, threat.zone, territory, own),
            minutes_to_arrival=None if left is None else max(0, left),
            band=_band_in(threat, band) if band else None,
        )
        found[threat.zone] = _by_rules(procedure, evidence, has_message=bool(bulletins))
    return found


def _by_reference(record: Record, group: Group, had: Sequence[Release]) -> dict[CoastZone, Standing]:
    country = country_standing(record, group, had)
    if country.band is None or country.band not in BAND_FLOORS:
        return dict.fromkeys(group.coast, country)
    is_whole = spans_country(group.coast, group.territory_key)
    if is_whole and len(group.coast) == 1:
        return dict.fromkeys(group.coast, country)
    bands = {threat.zone: _band_in(threat, country.band) for threat in _threats_told(record, group, had)}
    # A country's worst zones have the message's band. An office's need not: the worst may lie beyond its coast.
    worst = min(bands.values(), key=list(Band).index) if is_whole else country.band
    levels = reference_of(record).levels
    return {zone: country if band == worst else Standing(levels[band], band) for zone, band in bands.items()}


def country_standing(record: Record, group: Group, had: Sequence[Release]) -> Standing:
    """Return the standing of a group's whole coast: that of the zone for which most is asked."""
    if procedure_of(record, group).rules is None:
        territory = group.territory
        return standing_after(territory, bulletins_of(had), reference_of(record)) if territory else Standing()
    return max(standings(record, group, had).values(), key=lambda each: RANGES[each.expected])


def _band_in(threat: ZoneThreat, latest: Band) -> Band:
    """Return a zone's band: its country's in the latest message, or a lower one that a graphic has shown."""
    if threat.height_m is None or latest not in BAND_FLOORS:
        return latest
    return max(latest, band_of(threat.height_m), key=list(Band).index)


def _threats_told(record: Record, group: Group, had: Sequence[Release]) -> list[ZoneThreat]:
    """Return `told_threats` as of the last release with news for them. Each later message would fit the waves again."""
    known: set[object] = set()
    last = 0
    for place, release in enumerate(had, 1):
        content = release.inject.written
        news: set[object] = {graphic for graphic in content.graphics if graphic != Graphic.GAUGES}
        if content.bulletin:
            news |= {*content.bulletin.threat, *content.bulletin.arrivals, *content.bulletin.alerts}
        if not news <= known:
            known, last = known | news, place
    key = ("threats told", group.pk, *(release.pk for release in had[:last]))
    return record.shared(key, lambda: told_threats(record, group, had[:last]))


def _by_rules(procedure: Procedure, evidence: Evidence, *, has_message: bool) -> Standing:
    standing = Standing(band=evidence.band, by_own_rules=True, evidence=evidence)
    for number, rule in enumerate(procedure.rules or (), 1):
        if rule.applies(evidence):
            return replace(standing, expected=rule.level, rule=rule, rule_number=number)
    knows_of_it = has_message or (evidence.intensity or 0) >= Shaking.WEAK
    return replace(standing, expected=procedure.otherwise) if knows_of_it else standing


def standing_after(territory: Territory, bulletins: Sequence[Bulletin], reference: Reference) -> Standing:
    """Return the territory's reference after these bulletins.

    They are read in order of issue, so a held message that comes after a later one changes nothing.
    """
    standing, is_domestic = Standing(), False
    for each in sorted(bulletins, key=lambda each: each.issued_at):
        # Once its own centre gives it a level, the international messages no longer decide.
        if not is_for_others(each, territory) and (each.kind == MessageKind.DOMESTIC or not is_domestic):
            standing = _read(territory, each, standing, reference)
            is_domestic = each.kind == MessageKind.DOMESTIC and standing.given
    return standing


def _read(territory: Territory, bulletin: Bulletin, before: Standing, reference: Reference) -> Standing:
    level = level_given(territory, bulletin)
    if bulletin.kind == MessageKind.DOMESTIC:
        level = level or next((alert.level for alert in bulletin.alerts if not alert.regions), None)
    if bulletin.final or level in (Level.CANCELLATION, Level.ALL_CLEAR):
        return Standing(Expected.NONE, given=level is not None, over=True)
    if level:
        return Standing(Expected(level.value) if rank(level) else Expected.NONE, given=True)
    if bulletin.kind == MessageKind.DOMESTIC and before.given:
        return before
    band = highest_band(territory, [bulletin])
    if band:
        return before if band == Band.POSSIBLE and before.band else Standing(reference.levels[band], band)
    if not (bulletin.threat or bulletin.alerts):
        # It only adds readings, unless it is the first word and says that there is no threat.
        is_all_well = bulletin.kind == MessageKind.INFORMATION and bulletin.assessment != Assessment.PENDING
        return Standing(Expected.NONE) if is_all_well and before == Standing() else before
    # A list without heights names only the nearest coasts. It clears none but those that it has dropped.
    has_heights = bulletin.alerts or any(threat.band != Band.POSSIBLE for threat in bulletin.threat)
    return Standing(Expected.NONE) if has_heights or before.band == Band.POSSIBLE else before
