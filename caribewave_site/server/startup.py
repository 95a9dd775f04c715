"""What a server or a worker does before it takes any work."""

from django.conf import settings
from django.core.management.base import CommandError
from django.utils.translation import gettext as _

from caribewave_site.backups.upgrade import migrate
from caribewave_site.database import enable_pooling, named_lock
from caribewave_site.deletion import vacuum
from caribewave_site.tasks import heartbeats


def require_region() -> None:
    if not settings.REGION:
        raise CommandError(_("This is for a region: set DATABASE_URL and REDIS_URL. One laptop needs only serve."))


def prepare() -> None:
    """Migrate, finish any scrub that is due, check a region's secret key and turn on connection pooling."""
    migrate()
    vacuum.finish()
    if settings.REGION:
        with named_lock("start"):
            # Otherwise people would be signed out whenever the proxy chose another server.
            if heartbeats.another_key_in_use():
                raise CommandError(
                    _("Another process uses this database with another key. Give all the same CARIBEWAVE_SECRET_KEY.")
                )
            heartbeats.record(heartbeats.START)
    enable_pooling()
