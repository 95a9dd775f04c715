"""Keeps the secrets of links out of logs and referrers."""

import logging
import re

from django.http import HttpRequest, HttpResponseBase
from django.utils.deprecation import MiddlewareMixin

SLASH = "(?:/|%2F)"
LINK = re.compile(
    rf"((?:\b|%2F)(?:setup|invitation|password|g|p|m|feeds|calendars|registered|duty|officer){SLASH}"
    rf"(?:(?:organisation|[0-9a-f-]{{36}}){SLASH})?)[\w-]{{16,}}"
)


class WithoutSecrets(logging.Formatter):
    """A log formatter that masks the secrets in links.

    Django quotes the path of a request that fails, and Daphne that of one it gives up on.
    """

    def format(self, record: logging.LogRecord) -> str:
        return LINK.sub(r"\1[secret]", super().format(record))


class NoSecretReferrer(MiddlewareMixin):
    """Middleware that leaves a secret link's path out of the Referer header.

    Other sites are never told our addresses. These are hidden from our own server too, since a proxy may log referrers.
    """

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        if LINK.search(request.get_full_path()):
            # With no-referrer a form's origin would be null, which fails the CSRF check.
            response["Referrer-Policy"] = "strict-origin"
        return response
