"""An inject's graphics as files for one mail: the whole area, the reader's coast unless held back, figures and KMZ."""

import logging
import time
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from django.utils.translation import gettext as _

from exercises.graphics import FEW_GROUPS, InjectGraphics, most_local
from injects.common.preferences import reader_tag
from injects.graphics import kmz
from injects.graphics.forecast import Forecast
from injects.graphics.pictures import PICTURES, render_picture
from injects.graphics.tables import Table, figures
from injects.graphics.view import View
from injects.scenarios.computed import Graphic

logger = logging.getLogger(__name__)

# Other contacts wait behind this one, whose lease is not renewed meanwhile.
DRAWING_SECONDS = 5


class File(NamedTuple):
    name: str
    media_type: str
    content: bytes


def graphic_files(shown: InjectGraphics, coast: str, room: int, groups: int) -> tuple[list[File], bool]:
    """Return as many files as fit in `room` bytes and can be made in time, and whether that is all of them.

    Where many `groups` wait for their mail, each has only one picture of its own coast.
    """
    files: list[File] = []
    deadline, is_whole = time.monotonic() + DRAWING_SECONDS, True
    try:
        for file in _files(shown, coast, groups):
            if len(file.content) <= room:
                files.append(file)
                room -= len(file.content)
            else:
                is_whole = False
            if time.monotonic() > deadline:
                return files, False
    except Exception:
        # A warning must not wait for a picture.
        logger.exception("The graphics of inject %s could not be drawn", shown.inject.pk)
        return files, False
    return files, is_whole


def _files(shown: InjectGraphics, coast: str, groups: int) -> Iterator[File]:
    """Yield the files, those that matter most first."""
    forecasts = {graphic: forecast for graphic in shown.graphics if (forecast := shown.forecast(graphic))}
    if not forecasts:
        return
    own_view = View() if shown.holds_back_coast else View.of(next(iter(forecasts.values())), coast)
    views = dict.fromkeys([own_view, View()])
    wanted = [(graphic, forecast, view) for view in views for graphic, forecast in forecasts.items()]
    # The KMZ's figures are the coastal map's.
    tables = [figures(forecast, graphic, view) for graphic, forecast, view in wanted if graphic != Graphic.KMZ]
    if tables:
        text = "\n\n\n".join(map(_as_text, tables))
        yield File(_("Figures") + ".txt", "text/plain", f"{text}\n".replace("\n", "\r\n").encode("utf-8-sig"))
    own = list(forecasts) if groups <= FEW_GROUPS else [most_local(forecasts)]
    for graphic, forecast, view in wanted:
        if graphic in PICTURES and (view.is_whole or graphic in own):
            name = f"{graphic.label} - {view.name(forecast)}.png"
            yield File(name, "image/png", render_picture(forecast, graphic, view))
    if for_kmz := forecasts.get(Graphic.KMZ):
        yield File(f"{Graphic.COASTAL.label}.kmz", kmz.MEDIA_TYPE, _kmz(for_kmz, reader_tag()))


@lru_cache(maxsize=6)
def _kmz(forecast: Forecast, language: str) -> bytes:
    """Write the KMZ once for all the contacts who read one language."""
    return kmz.write_kmz(forecast)


def _as_text(table: Table) -> str:
    """Lay a table out in columns of plain text, as PTWC does its own."""
    rows = [table.headings, *table.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    body = lines if table.rows else [_("There are no places to list here.")]
    return "\n".join([table.title, table.mark, "", *body, "", *table.notes])
