from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse


def public_url(request: HttpRequest | None, route: str, *args: object) -> str:
    """Return an absolute link for other devices.

    The facilitator's own browser may say localhost, which would be no use to them.
    """
    path = reverse(route, args=args)
    return settings.PUBLIC_URL + path if settings.PUBLIC_URL or request is None else request.build_absolute_uri(path)
