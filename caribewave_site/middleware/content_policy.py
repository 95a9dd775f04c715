"""The content security policy, where it depends on the request. The rest is in settings.py."""

from contextlib import suppress
from typing import Any

from csp.middleware import CSPMiddleware
from django.conf import settings
from django.core.exceptions import DisallowedHost
from django.http import HttpRequest

# For a page sent before any middleware has run.
FOR_EARLY_PAGES = "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"


class OwnSocketsPolicy(CSPMiddleware):
    """Middleware that names the page's own websocket, which Safari before 15.4 does not count as 'self'."""

    def get_policy_parts(self, request: HttpRequest, response: Any, report_only: bool = False) -> Any:
        parts = super().get_policy_parts(request, response, report_only)
        with suppress(DisallowedHost):
            host = request.get_host()
            # A policy has no way to write an IPv6 address.
            if not report_only and not host.startswith("["):
                parts.update = {"connect-src": [f"{'wss' if settings.BEHIND_TLS else 'ws'}://{host}"]}
        return parts
