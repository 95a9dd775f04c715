"""The polling fallback for live screens."""

from uuid import UUID, uuid5

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_GET

from exercises.live import presence
from exercises.screens.fragments import loaded_fingerprints, whole_message
from exercises.screens.viewers import Kind, viewer_for
from exercises.views.base import render_screen_or_404


@require_GET
@never_cache
@ensure_csrf_cookie
def poll(request: HttpRequest, kind: str, subject: UUID) -> HttpResponse:
    """Return what the socket at this address would send first, for networks that block websockets."""
    viewer = viewer_for(request.session, request.user, kind, subject, request.GET)
    if viewer.kind == Kind.GROUP:
        presence.mark_connected(viewer.exercise_id, subject, uuid5(subject, request.session.session_key or ""))
    return JsonResponse(whole_message(render_screen_or_404(viewer), loaded_fingerprints(request.GET)))
