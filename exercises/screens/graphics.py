"""Where live screens find their graphics. A fragment holds only an address, which the page fetches on demand."""

from collections.abc import Collection, Iterable
from functools import partial
from secrets import token_hex

from django.urls import reverse
from django.utils.html import escape

from exercises.graphics import has_gauges, own_coast
from exercises.models import Inject, Release
from exercises.record import Record
from exercises.screens.fragments import Fragments, region_from_html, render_html, shows
from exercises.screens.injects import kept, releases_among
from exercises.screens.viewers import Kind, Viewer, group_of
from exercises.topics import Topic
from injects.graphics.pictures import PICTURES
from injects.scenarios.computed import Graphic

# They stand for what is a group's own in a fragment that is rendered once for all. No text can hold them.
GROUP, COAST = token_hex(16), token_hex(16)


def releases_seen(record: Record, viewer: Viewer) -> list[Release]:
    """Return the releases that a viewer's screen may show."""
    if viewer.group_id:
        return record.releases_for(record.groups[viewer.group_id])
    return record.public_releases if viewer.kind == Kind.PROJECTOR else record.releases


def gauged_tracks(record: Record, viewer: Viewer) -> list[int]:
    """Return the tracks whose gauges a viewer may watch."""
    parts = [record.groups[viewer.group_id].part] if viewer.group_id else list(record.tracks) or [0]
    return [part for part in parts if has_gauges(record, part)]


def graphics_url(viewer: Viewer, inject: Inject) -> str:
    subject = viewer.group_id or viewer.exercise_id
    return reverse(
        "live-graphics", args=[viewer.kind, subject, inject.script_position], query={"language": viewer.language}
    )


@shows(Topic.RELEASES, per="inject")
def graphics_fragments(record: Record, viewer: Viewer, only: Collection[int] | None = None) -> Fragments:
    """Render the graphics of a group's injects, each for a container inside the inject's text."""
    group = group_of(record, viewer)
    fragments: Fragments = {}
    for inject in (
        release.inject for release in releases_among(record, group, only) if release.inject.written.graphics
    ):
        html = kept.get(("graphics", inject.edition, viewer.language), partial(_offer, viewer, inject))
        html = html.replace(GROUP, f"{viewer.kind}/{group.pk}").replace(COAST, escape(own_coast(record, group)))
        fragments |= region_from_html(f"graphics-{inject.pk}", html)
    return fragments


def _offer(viewer: Viewer, inject: Inject) -> str:
    graphics = inject.written.graphics
    url = graphics_url(viewer, inject).replace(f"{viewer.kind}/{viewer.group_id}", GROUP)
    grows_until = inject.due_at if Graphic.GAUGES in graphics else None
    context = {"graphics": graphics, "url": url, "territory": COAST, "grows_until": grows_until}
    return render_html("group/fragments/graphics.html", context)


def slides(viewer: Viewer, releases: Iterable[Release]) -> list[tuple[Graphic, str]]:
    """Return the graphics of these releases that a room can be shown, each with its inject's address."""
    return [
        (graphic, graphics_url(viewer, release.inject))
        for release in releases
        for graphic in release.inject.written.graphics
        if graphic in PICTURES or graphic == Graphic.STATISTICS
    ]
