"""The injects on a group's page. Slow pieces are rendered before the release, and once for all who read alike."""

from collections.abc import Collection, Hashable, Iterable
from datetime import datetime
from functools import partial
from secrets import token_hex
from typing import Any
from zoneinfo import ZoneInfo

from exercises.asking import After, LeftOut, left_out
from exercises.chain.lateness import late_for, late_notice
from exercises.common.labels import name_in_track
from exercises.models import Group, Inject, Phase, Release
from exercises.models.script import INJECT_TEXTS
from exercises.record import Record
from exercises.screens.cache import RenderCache
from exercises.screens.fragments import Fragments, element, region, region_from_html, render_html, shows
from exercises.screens.live_record import give_texts
from exercises.screens.viewers import Viewer, group_of
from exercises.setup.local_reports import reports_for
from exercises.topics import Topic
from injects.common.formatting import offsets
from injects.graphics.wording import report_text

# Where two scenarios are played, two injects are due together.
ROUNDS_AHEAD = 2
# Stands for the release's id in a form that is rendered before there is one. No text can hold it.
RELEASE = token_hex(16)

kept = RenderCache()
# What belongs to one release is quick to render again, and of no use once that is recalled.
kept_briefly = RenderCache(30)


class InjectRenderer:
    """A caching renderer of one inject, for the readers of one language."""

    def __init__(self, inject: Inject, language: str) -> None:
        self.inject = inject
        self.key = (inject.edition, language)

    def parts(self, release: Release, zone: ZoneInfo) -> Fragments:
        """Return a release's form, heading and text as separate fragments.

        The one that holds the form is never replaced, and the reading aid goes under the heading.
        """
        sent = (release.pk, release.scenario_time, release.late_by)
        key = ("release", self.key, sent, self.local_times(release, zone))
        return kept_briefly.get(key, lambda: self._fragments(release, zone))

    def local_times(self, release: Release, zone: ZoneInfo) -> Hashable:
        """Return a key that is equal for zones in which the release reads the same.

        An inject with a time of its own is headed by that.
        """
        return self._clocks(zone), self.inject.due_at or offsets([release.scenario_time], zone)

    def _fragments(self, release: Release, zone: ZoneInfo) -> Fragments:
        def form() -> dict[str, Any]:
            return element("injects", self.form().replace(RELEASE, str(release.pk)), release.pk)

        due = self.inject.due_at
        is_on_time = due and not release.late_by and release.scenario_time >= due
        heading = self.heading(zone) if is_on_time else self._heading(due or release.scenario_time, zone, release)
        return {
            f"release-{release.pk}": kept_briefly.get(("form", self.key, release.pk), form),
            **region_from_html(f"heading-{release.pk}", heading),
            **region_from_html(f"text-{release.pk}", self.text(zone)),
        }

    def heading(self, zone: ZoneInfo) -> str:
        """Render the heading as it is if the inject goes out on time."""
        due = self.inject.due_at
        return kept.get(("heading", self.key, self._clocks(zone)), lambda: self._heading(due, zone) if due else "")

    def _heading(self, time: datetime, zone: ZoneInfo, release: Release | None = None) -> str:
        context = {"release": release, "time": time, "zone": zone, "name": name_in_track(self.inject)}
        return render_html("group/fragments/inject_heading.html", context)

    def form(self) -> str:
        return kept.get(("form", self.key), partial(self._render, "group/fragments/inject.html", release=RELEASE))

    def text(self, zone: ZoneInfo) -> str:
        files = {"file_route": "exercise-file", "file_owner": self.inject.exercise_id}
        render = partial(self._render, "scenario/inject_text.html", zone=zone, **files)
        return kept.get(("text", self.key, self._clocks(zone)), render)

    def reports(self, places: tuple[int, ...]) -> Fragments:
        """Return the local reports at these places, as a whole country reads them."""
        return self.told([report_text(self.inject.content.reports[place]) for place in places])

    def told(self, texts: list[str]) -> Fragments:
        """Return a group's local reports as a fragment, for a container inside the inject's text."""
        render = partial(region, f"report-{self.inject.pk}", "group/fragments/local_report.html", {"reports": texts})
        return kept.get(("reports", self.key, tuple(texts)), render) if texts else {}

    def _render(self, template: str, **context: Any) -> str:
        own = {"content": self.inject.content, "inject": self.inject.pk, "is_reaction": self.inject.is_reaction}
        return render_html(template, own | context)

    def _clocks(self, zone: ZoneInfo) -> Hashable:
        """Return a key that is equal for zones whose clocks agree at every time in the inject.

        The region's 48 come down to a few.
        """
        return kept.get(("clocks", self.inject.edition, zone), lambda: offsets(_times_in(self.inject), zone))


def _times_in(inject: Inject) -> list[datetime]:
    due = [inject.due_at] if inject.due_at else []
    if (bulletin := inject.written.bulletin) is None:
        return due
    rows = [*(row.eta for row in bulletin.arrivals), *(row.measured_at for row in bulletin.observations)]
    origin = bulletin.source.origin_time if bulletin.source else None
    return [*due, bulletin.issued_at, origin or bulletin.issued_at, *rows]


def releases_among(record: Record, group: Group, only: Collection[int] | None) -> list[Release]:
    """Return the releases that have reached a group, or those of them that are of these injects."""
    return [release for release in record.releases_for(group) if only is None or release.inject_id in only]


@shows(Topic.RELEASES, first=True, per="inject")
def inject_fragments(record: Record, viewer: Viewer, only: Collection[int] | None = None) -> Fragments:
    group = group_of(record, viewer)
    late = late_for(record, group)
    fragments: Fragments = {}
    for release in releases_among(record, group, only):
        reading = InjectRenderer(release.inject, viewer.language)
        fragments |= reading.parts(release, group.zone) | reading.told(reports_for(record, release.inject, group))
        if newer := late.get(release.pk):
            fragments |= region(f"late-{release.pk}", "includes/late.html", {"notice": late_notice(newer)})
    return fragments


@shows(Topic.RELEASES, Topic.PRODUCTS, per="inject")
def left_out_fragments(record: Record, viewer: Viewer, only: Collection[int] | None = None) -> Fragments:
    """Return what static/js/questions.js needs to leave out the questions that have no point for a group."""
    group = group_of(record, viewer)
    return {
        f"left-out-{release.inject_id}": {"data": _as_data(left_out(record, group, release.inject))}
        # A message that is passed down late bears on the injects after it.
        for release in releases_among(record, group, None if group.above_id else only)
        if any(question.asked_if for question in release.inject.written.questions)
    }


def _as_data(found: dict[int, LeftOut]) -> dict[str, Any]:
    def named(each: After) -> dict[str, Any]:
        return {"answer": f"answer-{each.inject.pk}-{each.number}", "values": list(each.values)}

    return {str(number): when if isinstance(when, bool) else list(map(named, when)) for number, when in found.items()}


def missing_injects(record: Record, viewer: Viewer, shown: Fragments) -> set[int]:
    """Return the ids of the injects that have reached a group, and are not among these fragments of its screen."""
    releases = record.releases_for(group_of(record, viewer))
    return {release.inject_id for release in releases if f"release-{release.pk}" not in shown}


def coming_injects(record: Record) -> list[Inject]:
    rounds = record.exercise.rounds.filter(phase=Phase.READY, withheld="").select_related("inject")
    coming = [round.inject for round in rounds.defer(*INJECT_TEXTS)[:ROUNDS_AHEAD]]
    give_texts(coming)
    return coming


def cache_injects(record: Record, viewer: Viewer, injects: Iterable[Inject]) -> None:
    """Render injects that are still to come as a group's viewer will see them, into the cache alone."""
    if viewer.group_id and (group := record.groups.get(viewer.group_id)):
        for inject in injects:
            reading = InjectRenderer(inject, viewer.language)
            reading.form()
            reading.heading(group.zone)
            reading.text(group.zone)
            reading.told(reports_for(record, inject, group))
