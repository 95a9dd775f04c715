"""What the views share: guards, live pages, and the outbox's replies."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django import forms
from django.contrib.auth.decorators import login_required
from django.core.exceptions import NON_FIELD_ERRORS
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.http import urlencode
from django.views.decorators.cache import never_cache

from exercises import access
from exercises.forms.entries import EnvelopeForm
from exercises.models import Member, Role
from exercises.responses.entries import Envelope
from exercises.screens.fragments import Fragments, fingerprints, message
from exercises.screens.rendering import render_screens
from exercises.screens.viewers import Kind, Viewer, viewer_for
from injects.common.errors import UserError
from injects.common.http import View
from injects.common.http import posted as posted


def _for_members(role: Role | None) -> Callable[[View], View]:
    """Return a decorator that admits only an exercise's members, or only those with `role` if it is given.

    The view gets the person's membership in place of the exercise's id.
    """

    def guard(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, exercise_id: UUID, **route: Any) -> HttpResponse:
            # Most pages show something of the scenario, and most controls need none of it.
            member = access.membership(request.user, exercise_id, role, brief=request.method == "POST")
            return view(request, member, **route)

        return never_cache(login_required(guarded))

    return guard


for_staff = _for_members(None)
for_facilitators = _for_members(Role.FACILITATOR)


def staff_page(request: HttpRequest, member: Member, template: str, **context: Any) -> HttpResponse:
    return render(request, template, {"member": member, "exercise": member.exercise, **context})


def render_screen_or_404(viewer: Viewer) -> Fragments:
    """Render the fragments of a viewer's screen, or raise Http404 if there is none for them."""
    fragments = render_screens({viewer})[viewer]
    if fragments is None:
        raise Http404
    return fragments


def live_page(request: HttpRequest, template: str, kind: Kind, subject: UUID, context: dict[str, Any]) -> HttpResponse:
    """Render a live page, which carries its first screen with it and then follows the socket."""
    viewer = viewer_for(request.session, request.user, kind, subject, request.GET)
    query = urlencode({"language": viewer.language, "inject": viewer.inject_id or ""})
    fragments = render_screen_or_404(viewer)
    live = {
        "url": f"{reverse('live', args=[kind, subject])}?{query}",
        "store": f"{kind}:{subject}",
        "first": message(fragments, whole=True),
        "marks": list(fingerprints(fragments).values()),
    }
    return render(request, template, context | {"live": live})


def handle_entry(request: HttpRequest, form: forms.Form, save: Callable[[Envelope], object]) -> JsonResponse:
    """Validate and save an entry that static/js/outbox.js posted.

    A 200 lets the outbox forget the entry, and a 422 hands it back with what to mend.
    """
    envelope = EnvelopeForm(request.POST)
    if not (envelope.is_valid() and form.is_valid()):
        return JsonResponse({"errors": {**envelope.errors, **form.errors}}, status=422)
    try:
        saved = save(envelope.envelope())
    except UserError as refusal:
        return JsonResponse({"errors": {NON_FIELD_ERRORS: [str(refusal)]}}, status=422)
    return JsonResponse({"saved": saved if isinstance(saved, dict) else {}})
