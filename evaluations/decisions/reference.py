"""The reference: the alert level that the messages suggest for a country.

Countries set their own thresholds, so staff can edit it.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from django.db import transaction
from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from evaluations.models.decisions import ReferenceSetup
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Exercise
from exercises.record import Record
from injects.bulletins.bulletin import Bulletin, MessageKind
from injects.bulletins.outlook import highest_band, is_for_others, level_given
from injects.common.errors import EditConflict
from injects.geography.territories import Territory
from injects.vocabulary import Band, Level, level_rank


class Expected(TextChoices):
    WARNING = "warning", pgettext_lazy("alert level", "Warning")
    EITHER = "either", _("Warning or advisory")
    ADVISORY = "advisory", pgettext_lazy("alert level", "Advisory")
    WATCH = "watch", pgettext_lazy("alert level", "Watch")
    NONE = "none", pgettext_lazy("alert level", "No alert")
    OPEN = "open", _("Not compared")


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


USUAL = Reference(
    {
        Band.OVER_3M: Expected.WARNING,
        Band.FROM_1_TO_3M: Expected.WARNING,
        Band.FROM_03_TO_1M: Expected.ADVISORY,
        Band.UNDER_03M: Expected.NONE,
        Band.POSSIBLE: Expected.EITHER,
    },
    minutes_to_act=10,
)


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
    announce(exercise.pk, groups=[])


@dataclass(frozen=True)
class Standing:
    """The reference for one country at one time, and where it comes from."""

    expected: Expected = Expected.OPEN
    band: Band | None = None
    given: bool = False  # Ready-made in the message.
    over: bool = False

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
        return str(self.band.label if self.band else _("Not named in the message"))

    def compare(self, level: str) -> int:
        """Return 1 for a level above the reference, -1 for one below, and 0 for one that agrees."""
        lowest, highest = RANGES[self.expected]
        return (rank(level) > highest) - (rank(level) < lowest)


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
        is_all_well = bulletin.kind == MessageKind.INFORMATION and before == Standing()
        return Standing(Expected.NONE) if is_all_well else before
    # A list without heights names only the nearest coasts. It clears none but those that it has dropped.
    has_heights = bulletin.alerts or any(threat.band != Band.POSSIBLE for threat in bulletin.threat)
    return Standing(Expected.NONE) if has_heights or before.band == Band.POSSIBLE else before
