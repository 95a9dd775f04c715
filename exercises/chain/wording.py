"""What is said of a product that no longer stands, the same on a screen and by mail."""

from django.utils.translation import gettext as _

from exercises.models import Product
from injects.common.formatting import utc


def _facts(product: Product) -> dict[str, object]:
    return {"issuer": product.group, "level": product.get_level_display(), "time": utc(product.scenario_time)}


def product_name(product: Product) -> str:
    return _("%(level)s from %(issuer)s, %(time)s") % _facts(product)


def withdrawal_notice(product: Product) -> str:
    return _("%(issuer)s has withdrawn its “%(level)s” of %(time)s as a mistake. Disregard it.") % _facts(product)


def replaced_notice(newer: Product | None) -> str:
    """Return the words that go above a product which `newer` has replaced, or "" if none has."""
    return _("No longer in force: “%(level)s”, of %(time)s, is newer.") % _facts(newer) if newer else ""
