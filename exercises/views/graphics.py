"""Serve injects' graphics and live gauges to whoever may watch a screen."""

from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils import translation
from django.utils.cache import add_never_cache_headers
from django.views.decorators.http import require_GET

from exercises.common.labels import part_title
from exercises.graphics import InjectGraphics, as_released, as_scripted, live_gauges, own_coast
from exercises.models import Exercise
from exercises.record import Record
from exercises.screens.graphics import gauged_tracks, releases_seen
from exercises.screens.viewers import Kind, Viewer, viewer_for
from injects.graphics.view import Size
from injects.scenarios.computed import Graphic
from injects.storage.forecasts import serve_graphic


def graphic_response(request: HttpRequest, shown: InjectGraphics) -> HttpResponse:
    """Serve the graphic that the query asks for. The caller has checked who is asking."""
    forecast = shown.forecast(request.GET.get("graphic", ""))
    return serve_graphic(request, forecast, shown.graphics, opens_whole=shown.holds_back_coast)


def _watching(request: HttpRequest, kind: str, subject: UUID) -> tuple[Record, Viewer]:
    viewer = viewer_for(request.session, request.user, kind, subject, request.GET)
    exercise = Exercise.objects.get(pk=viewer.exercise_id)
    return Record(exercise, only=[viewer.group_id] if viewer.group_id else None), viewer


@require_GET
def of_inject(request: HttpRequest, kind: str, subject: UUID, position: int) -> HttpResponse:
    """Serve a graphic of an inject that the screen has. Staff's own screens have them all, at any time."""
    record, viewer = _watching(request, kind, subject)
    if viewer.kind in (Kind.CONSOLE, Kind.STAFF):
        inject = get_object_or_404(record.exercise.injects, position=position)
        release = None if inject.due_at else record.release_of(inject)
        shown = (
            as_released(record, release, record.releases) if release else as_scripted(record.exercise.written, inject)
        )
    else:
        seen = releases_seen(record, viewer)
        pictured = (each for each in seen if each.inject.written.graphics)
        if not (release := next((each for each in pictured if each.inject.script_position == position), None)):
            raise Http404
        shown = as_released(record, release, seen)
    with translation.override(viewer.language):
        return graphic_response(request, shown)


@require_GET
def gauges(request: HttpRequest, kind: str, subject: UUID) -> HttpResponse:
    """Serve the panel of a screen's gauges or, asked for a graphic, one track's traces up to the present."""
    record, viewer = _watching(request, kind, subject)
    group = record.groups[viewer.group_id] if viewer.group_id else None
    parts, seen = gauged_tracks(record, viewer), releases_seen(record, viewer)
    with translation.override(viewer.language):
        if "graphic" in request.GET:
            part = next((part for part in parts if str(part) == request.GET.get("part")), None)
            forecast = None if part is None else live_gauges(record, part, seen)
            return serve_graphic(request, forecast, [Graphic.GAUGES])
        tracks = [
            {
                "title": part_title(record.exercise.scenario, part) if record.tracks and not group else "",
                "url": reverse("live-gauges", args=[kind, subject], query={"part": part, "language": viewer.language}),
                "has_begun": live_gauges(record, part, seen) is not None,
            }
            for part in parts
        ]
        context = {"tracks": tracks, "graphics": [Graphic.GAUGES], "territory": group and own_coast(record, group)}
        size = Size.ROOM if viewer.kind == Kind.PROJECTOR else ""
        response = render(request, "gauges/panel.html", context | {"size": size})
    add_never_cache_headers(response)
    return response
