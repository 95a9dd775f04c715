"""Who is practising, and how often they may. An officer is a secret in a cookie, which their personal link copies."""

import re
from datetime import timedelta
from uuid import UUID

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse

from evaluations.models.runs import Attendance, Practice, PracticeLink
from exercises.common.rate_limits import Limit, address_of, spend
from exercises.models.exercise import new_token

# Not the session, which lasts two months and ends when somebody signs out on a duty desk's computer.
COOKIE = "caribewave_officer"
COOKIE_LIFE = timedelta(days=400)
SECRET = re.compile(r"[\w-]{22}", re.ASCII)

HOUR = timedelta(hours=1)
BY_OFFICER = Limit("practice by officer", 12, HOUR)
BY_ADDRESS = Limit("practice by address", 120, HOUR)  # A room shares one.
BY_LINK = Limit("practice by link", 120, HOUR)
# Offices' links are not counted here, so strangers cannot use up their turns.
BY_STRANGERS = Limit("practice by strangers", 300, HOUR)


def officer_of(request: HttpRequest) -> str:
    """Return this browser's secret, or a new one that has no history."""
    secret = request.COOKIES.get(COOKIE, "")
    return secret if SECRET.fullmatch(secret) else new_token()


def remember(response: HttpResponse, officer: str) -> HttpResponse:
    path, secure = reverse("practice"), settings.SESSION_COOKIE_SECURE
    response.set_cookie(COOKIE, officer, COOKIE_LIFE, path=path, secure=secure, httponly=True, samesite="Lax")
    return response


def has_history(officer: str) -> bool:
    if not SECRET.fullmatch(officer):
        return False
    return Practice.objects.filter(officer=officer).exists() or Attendance.objects.filter(officer=officer).exists()


def own_practice(request: HttpRequest, practice_id: UUID) -> Practice:
    """Return a practice of this browser's officer, or raise Http404. Not even their office may open it."""
    rows = Practice.objects.select_related("exercise", "attendance__link")
    return get_object_or_404(rows, pk=practice_id, officer=officer_of(request))


def spend_a_start(request: HttpRequest, officer: str, link: PracticeLink | None) -> None:
    """Count one more practice, or raise TooOften."""
    shared = (BY_LINK, str(link.pk)) if link else (BY_STRANGERS, "")
    spend((BY_OFFICER, officer), (BY_ADDRESS, address_of(request)), shared)
