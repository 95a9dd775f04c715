"""The injects on a group's page. Their slow pieces are drawn before the release, and once for all who read alike."""

import json
from collections.abc import Hashable, Iterable
from datetime import datetime
from functools import partial
from hashlib import sha256
from typing import Any
from zoneinfo import ZoneInfo

from django.template.loader import render_to_string
from django.utils import translation

from exercises.live.keep import Keep
from exercises.live.parts import Parts, piece, region
from exercises.live.precedence import give_way
from exercises.live.viewers import Viewer
from exercises.models import Inject, Phase, Release
from exercises.record import Record
from exercises.templatetags.display import inject_name, offsets

# Where two scenarios are played, two injects are due together.
ROUNDS_AHEAD = 2

kept = Keep()


class Reading:
    """One inject, for the readers of one language."""

    def __init__(self, record: Record, inject: Inject, language: str) -> None:
        self.inject = inject
        self.edition = record.shared(("edition", inject.pk), partial(_edition, inject))
        self.key = (self.edition, language)

    def parts(self, release: Release, zone: ZoneInfo) -> Parts:
        """Apart, because the one that holds the form is never replaced, and the reading aid goes under the heading."""
        time = self.inject.due_at or release.scenario_time
        sent = (release.pk, release.scenario_time, release.late_by)
        key = ("release", self.key, sent, self._clocks(zone), offsets([time], zone))
        return kept.get(key, partial(self._parts, release, time, zone))

    def _parts(self, release: Release, time: datetime, zone: ZoneInfo) -> Parts:
        context = {"release": release, "time": time, "zone": zone, **self.words()}
        form = kept.get(
            ("form", self.key, release.pk), partial(piece, "injects", "group/parts/inject.html", context, release.pk)
        )
        text = {"inside": f"text-{release.pk}", "order": 0, "html": self.text(zone)}
        heading = region(f"heading-{release.pk}", "group/parts/inject_heading.html", context)
        return {f"release-{release.pk}": form, **heading, f"text-{release.pk}-content": text}

    def words(self) -> dict[str, str]:
        def draw() -> dict[str, str]:
            questions = self._render("questions.html")
            return {"title": self.inject.content.title, "name": inject_name(self.inject), "questions": questions}

        return kept.get(("words", self.key), draw)

    def text(self, zone: ZoneInfo) -> str:
        files = {"file_route": "exercise-file", "file_owner": self.inject.exercise_id}
        draw = partial(self._render, "inject_text.html", zone=zone, **files)
        return kept.get(("text", self.key, self._clocks(zone)), lambda: draw().strip())

    def _render(self, template: str, **context: Any) -> str:
        give_way()
        own = {"content": self.inject.content, "inject": self.inject.pk}
        return render_to_string(f"group/parts/{template}", own | context)

    def _clocks(self, zone: ZoneInfo) -> Hashable:
        """Equal for zones whose clocks agree at every time in the bulletin: the region's 48 come down to a few."""
        return kept.get(("clocks", self.edition, zone), lambda: offsets(_times_in(self.inject), zone))


def _edition(inject: Inject) -> bytes:
    """Changes with any edit or translation."""
    place = (str(inject.exercise_id), inject.pk, inject.has_round and inject.round.number, str(inject.due_at))
    return sha256(json.dumps([place, inject.document, inject.translations]).encode()).digest()


def _times_in(inject: Inject) -> list[datetime]:
    if (bulletin := inject.written.bulletin) is None:
        return []
    rows = [*(row.eta for row in bulletin.arrivals), *(row.measured_at for row in bulletin.observations)]
    origin = bulletin.source.origin_time if bulletin.source else None
    return [bulletin.issued_at, origin or bulletin.issued_at, *rows]


def _reading(record: Record, inject: Inject, language: str) -> Reading:
    return record.shared(("reading", inject.pk, language), partial(Reading, record, inject, language))


def inject_parts(record: Record, viewer: Viewer) -> Parts:
    assert viewer.group_id
    group = record.groups[viewer.group_id]
    parts: Parts = {}
    for release in record.releases_for(group):
        parts |= _reading(record, release.inject, viewer.language).parts(release, group.zone)
    return parts


def draw_coming(record: Record, viewers: Iterable[Viewer]) -> None:
    """Into what is kept, and onto no screen."""
    coming = record.exercise.rounds.filter(phase=Phase.READY, withheld="").select_related("inject")[:ROUNDS_AHEAD]
    for viewer in viewers:
        if viewer.group_id and (group := record.groups.get(viewer.group_id)):
            with translation.override(viewer.language):
                for round in coming:
                    reading = _reading(record, round.inject, viewer.language)
                    reading.words()
                    reading.text(group.zone)
