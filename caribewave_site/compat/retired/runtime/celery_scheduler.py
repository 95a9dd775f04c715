"""The beat scheduler that kept the queue short. Each task now does that for itself, so Celery's own will do."""

from typing import Any

from celery import beat
from django.conf import settings
from redis import Redis, RedisError

MAX_WAITING = 8


class Scheduler(beat.Scheduler):
    """A beat scheduler that adds nothing to a queue that no worker is emptying."""

    def has_room(self) -> bool:
        try:
            with Redis.from_url(settings.REDIS_URL, **settings.REDIS_TIMEOUTS) as redis:
                return bool(redis.llen(self.app.conf.task_default_queue) < MAX_WAITING)
        except RedisError:
            return False

    def apply_async(self, entry: Any, producer: Any = None, advance: bool = True, **options: Any) -> Any:
        return super().apply_async(entry, producer, advance, **options) if self.has_room() else None
