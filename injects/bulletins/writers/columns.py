"""A bulletin's figures in fixed-width tables, with every decimal they were given."""

import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from typing import Literal

from django.utils.formats import date_format
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop, pgettext

from injects.bulletins.bulletin import METRES_PER_FOOT, Arrival, Bulletin, MessageKind, Observation, Source
from injects.bulletins.parsers.source import KM_PER_MILE
from injects.bulletins.parsers.times import DAYS, MONTHS, date_arrival, readings_need_dates
from injects.common.preferences import number, reader_language, reads_feet
from injects.geography.names import SHORT_NAMES, SOURCE_PLACES, source_place, territory_printed
from injects.heights import in_metres

PHONE_WIDTH = 44
LABEL_WIDTH = 17
ABSENT = "-"
CENTRES = (gettext_noop("PACIFIC TSUNAMI WARNING CENTER"), gettext_noop("PUERTO RICO SEISMIC NETWORK"))


@dataclass(frozen=True)
class Block:
    """One piece of a laid-out bulletin. Prose may wrap on a narrow screen; a table keeps its columns."""

    kind: Literal["lines", "heading", "point", "regions", "table"]
    text: str
    coordinates: slice | None = None  # Or the heights in the other unit: the column that a phone does without.

    @property
    def narrow(self) -> str:
        """The table without its spare column, for a phone held upright."""
        cut = self.coordinates or slice(0, 0)
        return "\n".join(line[: cut.start] + line[cut.stop :] for line in self.text.splitlines())


@dataclass(frozen=True)
class Column:
    title: str
    cells: Sequence[str]
    gap: int = 1
    least: int = 0
    is_spare: bool = False

    @property
    def width(self) -> int:
        return max(self.least, max(len(text) for text in (self.title, *self.cells)) + self.gap)


def figure(number: float, places: int = 1) -> str:
    """Format a number with `places` decimals, or with more if rounding would change it."""
    rounded = f"{number:.{places}f}"
    return rounded if float(rounded) == number else format(Decimal(repr(number)), "f")


def _printed(value: float, places: int = 1) -> str:
    """Format a figure with the reader's decimal sign."""
    text = figure(value, places)
    return number(Decimal(text), len(text.partition(".")[2]))


def _is_english() -> bool:
    return reader_language() == "en"


def clock(time: datetime) -> str:
    return f"{time:%H:%M:%S}" if time.second else f"{time:%H%M}"


def date(day: datetime, *, weekday: bool = False) -> str:
    if not _is_english():
        return date_format(day, "SHORT_WEEKDAY_DATE_FORMAT" if weekday else "SHORT_DATE_FORMAT").upper()
    return f"{DAYS[day.weekday()]} " * weekday + f"{MONTHS[day.month - 1]} {day.day} {day.year}"


def region(printed: str, *, short: bool = False) -> str:
    """Return a printed region's name in the reader's language."""
    if _is_english() or not (territory := territory_printed(printed)):
        return one_line(printed)
    return str(SHORT_NAMES.get(territory.key, territory.name) if short else territory.name).upper()


def location(printed: str) -> str:
    return source_place(printed).upper() if printed in SOURCE_PLACES else printed


def and_before(name: str) -> str:
    """Return the word for AND that goes before this name in the reader's language."""
    if name.upper().startswith(("I", "Í", "HI")):
        # Translators: Spanish has E there, as in "e Islas Vírgenes".
        return pgettext("in a bulletin, before the sound i", "AND")
    return pgettext("in a bulletin", "AND")


def local_clock(time: datetime, bulletin: Bulletin) -> str:
    return f"{time + timedelta(minutes=bulletin.utc_offset_minutes):%H:%M}"


def one_line(text: str) -> str:
    return " ".join(text.split())


def source_table(source: Source, bulletin: Bulletin) -> Block:
    origin, depth = source.origin_time, source.depth_km
    sides = ((source.latitude, _("NORTH"), _("SOUTH")), (source.longitude, _("EAST"), _("WEST")))
    position = [
        f"{_printed(abs(value))} {minus if value < 0 else plus}" for value, plus, minus in sides if value is not None
    ]
    rows = (
        (_("MAGNITUDE"), source.magnitude is not None and _printed(source.magnitude)),
        (_("ORIGIN TIME"), origin and f"{clock(origin)} UTC {date(origin)}"),
        (_("LOCAL TIME"), origin and bulletin.kind == MessageKind.DOMESTIC and local_clock(origin, bulletin)),
        (_("COORDINATES"), "  ".join(position)),
        (_("DEPTH"), depth is not None and _depth(depth)),
    )
    width = max(LABEL_WIDTH, *(len(name) + 3 for name, _value in rows))
    located = (*rows, (_("LOCATION"), _wrapped(location(source.location or ""), width)))
    return Block("table", "\n".join(f"* {name:<{width - 3}} {value}" for name, value in located if value))


def _depth(km: float) -> str:
    return _("%(km)s KM / %(miles)s MILES") % {"km": _printed(km, 0), "miles": f"{km / KM_PER_MILE:.0f}"}


def _wrapped(place: str, indent: int) -> str:
    lines = textwrap.wrap(one_line(place), PHONE_WIDTH - indent, break_long_words=False, break_on_hyphens=False)
    return f"\n{' ' * indent}".join(lines)


def arrivals_table(bulletin: Bulletin) -> Block:
    rows, domestic = bulletin.arrivals, bulletin.kind == MessageKind.DOMESTIC
    times = [row.eta for row in rows]
    least = 0 if domestic else 17
    # Beside the local time a date only fits a phone's width by crowding it, so today's is left out.
    today = domestic and all(_is_plainly_today(time, bulletin) for time in times)
    return _table(
        # Two spaces, which no name holds, are what part a place from its region.
        Column(_("LOCATION"), [one_line(row.place) for row in rows], gap=2, least=least),
        Column(_("REGION"), [region(row.region or ABSENT, short=True) for row in rows], gap=1 + domestic, least=least),
        _coordinates(rows, _("COORDINATES")),
        Column("UTC" if domestic else "ETA(UTC)", _times(times, bulletin, dated=not today), gap=1 + today),
        _local_times(times, bulletin),
    )


def _origin(bulletin: Bulletin) -> datetime | None:
    return bulletin.source.origin_time if bulletin.source else None


def _is_plainly_today(time: datetime, bulletin: Bulletin) -> bool:
    issued, origin = bulletin.issued_at, _origin(bulletin)
    return time.date() == issued.date() and date_arrival(time.time(), UTC, issued, origin) == time


def heights_table(rows: Sequence[Arrival]) -> Block:
    hours = [
        ABSENT if row.duration_hours is None else _("%(hours)d HRS") % {"hours": row.duration_hours} for row in rows
    ]
    feet = reads_feet()
    others = [_forecast_height(row, in_feet=not feet) for row in rows]
    return _table(
        Column(_("LOCATION"), [one_line(row.place) for row in rows], gap=2),
        Column(_("DURATION"), hours, gap=2),
        Column(_("HEIGHT"), [_forecast_height(row, in_feet=feet) or ABSENT for row in rows], gap=2),
        Column(_("IN METERS") if feet else _("IN FEET"), others, is_spare=True) if any(others) else None,
    )


def _forecast_height(row: Arrival, *, in_feet: bool) -> str:
    given = [feet if in_feet else in_metres(feet) for feet in (row.lowest_ft, row.highest_ft) if feet is not None]
    unit = "FT" if in_feet else "M"
    if len(given) != 1:
        return f"{_printed(given[0])}-{_printed(given[1])} {unit}" if given else ""
    words = _("BELOW %(height)s") if row.lowest_ft is None else _("ABOVE %(height)s")
    return words % {"height": f"{_printed(given[0], 0)} {unit}"}


def observations_table(bulletin: Bulletin) -> Block:
    rows, domestic = bulletin.observations, bulletin.kind == MessageKind.DOMESTIC
    times = [row.measured_at for row in rows]
    dated = readings_need_dates(times, bulletin.issued_at, _origin(bulletin))
    height: Callable[[Observation], str] = _readers_unit_first if domestic else _metres_and_feet
    periods = ["" if row.period_min is None else f"{row.period_min:02}" for row in rows]
    return _table(
        Column(_("GAUGE LOCATION"), [one_line(row.gauge) for row in rows], least=0 if domestic else 19),
        _coordinates(rows, _(" LAT   LON")),
        Column("UTC" if domestic else "(UTC)", _times(times, bulletin, dated=dated)),
        _local_times(times, bulletin),
        Column(_("HEIGHT") if domestic else " HEIGHT", [height(row) for row in rows], gap=2 - domestic),
        Column("MIN" if domestic else "(MIN)", periods) if any(periods) else None,
    )


def _feet(row: Observation) -> str:
    return _printed(round(row.height_m / METRES_PER_FOOT, 1) if row.height_ft is None else row.height_ft)


def _metres_and_feet(row: Observation) -> str:
    return f"{figure(row.height_m, 2):>5}M/{_feet(row):>4}FT"


def _readers_unit_first(row: Observation) -> str:
    feet, metres = f"{_feet(row)}FT", f"{_printed(row.height_m, 2)}M"
    return f"{feet}/{metres}" if reads_feet() else f"{metres}/{feet}"


def _times(times: Sequence[datetime], bulletin: Bulletin, *, dated: bool) -> list[str]:
    far = any(abs(time - bulletin.issued_at) > timedelta(days=3) for time in times)
    day = " %m/%d" if _is_english() else " %d/%m"
    return [clock(time) + time.strftime(f"{day}/%Y" if far else day if dated else "") for time in times]


def _local_times(times: Sequence[datetime], bulletin: Bulletin) -> Column | None:
    if bulletin.kind != MessageKind.DOMESTIC:
        return None
    # Translators: a column of local times. Five letters at most, to fit a phone.
    return Column(_("LOCAL"), [local_clock(time, bulletin) for time in times])


def _coordinates(rows: Sequence[Arrival | Observation], title: str) -> Column | None:
    if all(row.latitude is None and row.longitude is None for row in rows):
        return None
    east_west = "E" + _("WEST")[0]
    cells = [f"{_degrees(row.latitude, 'NS'):>5} {_degrees(row.longitude, east_west):>6}" for row in rows]
    return Column(title, cells, gap=2, is_spare=True)


def _degrees(value: float | None, sides: str) -> str:
    return ABSENT if value is None else _printed(abs(value)) + sides[value < 0]


def _table(*given: Column | None) -> Block:
    columns = [column for column in given if column]
    widths = [column.width for column in columns]
    header, *rows = (
        "".join(map(str.ljust, cells, widths)).rstrip()
        for cells in zip(*((column.title, *column.cells) for column in columns), strict=True)
    )
    cuts = (slice(sum(widths[:at]), sum(widths[: at + 1])) for at, each in enumerate(columns) if each.is_spare)
    return Block("table", "\n".join([header, "-" * max(map(len, [header, *rows])), *rows]), next(cuts, None))
