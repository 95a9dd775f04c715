"""The health check at /healthz. Anyone may ask, so it says which service is down and never why."""

from collections.abc import Callable
from contextlib import suppress

from django.conf import settings
from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from caribewave_site.models import Pulse
from caribewave_site.tasks import heartbeats
from caribewave_site.tasks.table import TASKS

OK, DOWN, UNUSED = "ok", "down", "unused"


def _redis_answers() -> bool:
    from redis import Redis, RedisError

    with suppress(RedisError), Redis.from_url(settings.REDIS_URL, **settings.REDIS_TIMEOUTS) as redis:
        return bool(redis.ping())
    return False


def _state(is_well: Callable[[], bool]) -> str:
    try:
        return OK if is_well() else DOWN
    except Error:
        return DOWN


@require_safe
@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    database = _state(lambda: Pulse.objects.count() >= 0)
    services = {
        "database": database,
        "redis": _state(_redis_answers) if settings.REGION else UNUSED,
        # Neither can work without the database, and asking it again would mean waiting again.
        "worker": _state(lambda: database == OK and heartbeats.recent() >= set(TASKS)) if settings.REGION else UNUSED,
        "tick": _state(lambda: database == OK and heartbeats.is_recent(heartbeats.TICK)),
    }
    well = DOWN not in services.values()
    return JsonResponse({"status": OK if well else DOWN, **services}, status=200 if well else 503)
