"""Lay out what lies over the moving sea: coasts, source and markers, for templates/animation/chart.html."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.text import Truncator, capfirst
from django.utils.translation import gettext as _

from injects.geography.projection import Frame, Position
from injects.graphics.animation.callouts import DOT_RADIUS, Callout, place_callouts
from injects.graphics.animation.markers import Marker
from injects.maps.chart import SOURCE_RADIUS, BaseMap
from injects.maps.framing import CROWD, without_stragglers
from injects.maps.labels import LONGEST, Box, text_width

LINE = 16
PADDING = 4
WAVE_WIDTH = 50  # For "◆ 14:15".
LEAST_KM = 900
# Names are written while they would cover no more of the map than this. Otherwise each marker has a number.
MAX_COVERED = 0.14
ZOOMS = (1.5, 1.3, 1.15, 1)


@dataclass(frozen=True)
class Tag:
    """A marker as the scene shows it. One with no callout is only in the list beside the map."""

    marker: Marker
    number: int
    text: str  # Its name or number.
    level_width: float
    callout: Callout | None

    @property
    def level_x(self) -> float:
        """Where the level starts in a label of one line."""
        return self.callout.width - self.level_width if self.callout else 0


class Scene(BaseMap):
    """A base map framed on the source and the markers, with labels as large as there is room for, up to `zoom`."""

    def __init__(self, source: Position, markers: Sequence[Marker], width: int, height: int, zoom: float = 1) -> None:
        placed = [marker for marker in markers if marker.position]
        covered = sum(_named_width(marker) * 2 * LINE for marker in placed) / (width * height)
        fitting = [each for each in ZOOMS if each <= zoom and covered * each**2 <= MAX_COVERED]
        self.is_numbered, zoom = not fitting, max(fitting, default=1)
        positions = [source, *(marker.position for marker in placed if marker.position)]
        if self.is_numbered and len(positions) >= CROWD:
            super().__init__(without_stragglers(positions, {source}, width, height), credited=False)
        else:
            super().__init__(
                Frame.around(positions, round(width / zoom), round(height / zoom), LEAST_KM), credited=False
            )
        self.source = self.frame.place(source)
        self.sheet.mark(*self.source, SOURCE_RADIUS - 2)
        for position in filter(self.frame.holds, positions):
            self.sheet.take(Box.about(*self.frame.place(position), DOT_RADIUS, DOT_RADIUS))
        self.credit()
        self.note(capfirst(_("computed, not a forecast")), "outside")
        self.tags = self._tags(markers)

    @property
    def listed(self) -> list[Tag]:
        """The tags whose names are not on the map."""
        return [tag for tag in self.tags if self.is_numbered or not tag.callout]

    def _tags(self, markers: Sequence[Marker]) -> list[Tag]:
        letters = _padded("W", *(change.letters for marker in markers for change in marker.changes))
        callouts = {}
        for number, marker in enumerate(markers, 1):
            if marker.position and self.frame.holds(marker.position):
                named = _named_width(marker), 2 * LINE
                size = (_padded(str(len(markers))) + letters, LINE) if self.is_numbered else named
                callouts[number] = Callout(self.frame.place(marker.position), *size)
        found = place_callouts(self.sheet, list(callouts.values()), self.source, clear_leaders=not self.is_numbered)
        callouts = {number: callout for (number, callout), fits in zip(callouts.items(), found, strict=True) if fits}
        return [
            Tag(marker, number, str(number), letters, callouts.get(number))
            if self.is_numbered
            else Tag(marker, number, _short_name(marker), _named_width(marker), callouts.get(number))
            for number, marker in enumerate(markers, 1)
        ]


def _padded(*texts: str) -> int:
    return round(max(map(text_width, texts))) + 2 * PADDING


def _short_name(marker: Marker) -> str:
    return Truncator(marker.name).chars(LONGEST)


def _named_width(marker: Marker) -> int:
    words = (str(change.level.label) for change in marker.changes)
    return max(
        _padded(_short_name(marker)) + (WAVE_WIDTH if marker.first_wave else 0), _padded(_("Nothing issued"), *words)
    )
