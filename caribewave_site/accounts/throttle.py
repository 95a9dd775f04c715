"""Slows the guessing of passwords, without letting a stranger shut an account's owner out."""

import secrets
from contextlib import AbstractContextManager
from datetime import timedelta

from django.conf import settings
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse

from exercises.common.rate_limits import Limit, address_of, guess

PER_KNOWN_BROWSER = Limit("wrong passwords from an account's own browser", 10, timedelta(minutes=5))
PER_ACCOUNT_AND_ADDRESS = Limit("wrong passwords for an account from an address", 10, timedelta(minutes=5))
# More than one address can use up in that time.
PER_ACCOUNT = Limit("wrong passwords for an account", 50, timedelta(minutes=15))
PER_ADDRESS = Limit("wrong passwords from an address", 500, timedelta(minutes=5))
KNOWN_FOR = timedelta(days=400)  # Past next year's exercise.


def _cookie(user: User) -> str:
    return f"caribewave_known_{user.pk}"


def remember_browser(response: HttpResponse, user: User) -> HttpResponse:
    """Set a cookie that gives this browser its own allowance of wrong passwords.

    Nobody else can use that up. It lasts until the password changes.
    """
    response.set_signed_cookie(
        _cookie(user),
        secrets.token_urlsafe(12),
        salt=user.get_session_auth_hash(),
        max_age=KNOWN_FOR,
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )
    return response


def password_guess(request: HttpRequest, username: str) -> AbstractContextManager[None]:
    """Return a context manager that counts a wrong password against the rate limits.

    A name with no account is counted like any other, so that the limit does not tell which exist.
    """
    user = User.objects.filter(username=username).first()
    if user and (browser := request.get_signed_cookie(_cookie(user), None, salt=user.get_session_auth_hash())):
        return guess((PER_KNOWN_BROWSER, browser))
    name, address = username.casefold(), address_of(request)
    return guess((PER_ACCOUNT_AND_ADDRESS, f"{address} {name}"), (PER_ACCOUNT, name), (PER_ADDRESS, address))
