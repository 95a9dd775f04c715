"""Signal receivers that send products down the chain, and protect the offices that answered one."""

from typing import Any

from django.db.models.signals import pre_delete
from django.dispatch import receiver
from django.utils.translation import gettext as _

from exercises import signals
from exercises.chain.product_passing import send_down, tell_offices
from exercises.models import Group, Product, ProductHop
from injects.common.errors import UserError


@receiver(signals.issued)
def send_product(product: Product, **signal: Any) -> None:
    send_down(product)


@receiver(signals.revised)
def revise_product(product: Product, **signal: Any) -> None:
    tell_offices(product)


@receiver(pre_delete, sender=Group)
def keep_office_that_answered(instance: Group, origin: object, **signal: Any) -> None:
    """Refuse to delete an office that has acknowledged a product, unless its whole exercise is being deleted."""
    if origin is instance and ProductHop.objects.filter(group=instance, acknowledged_at__isnull=False).exists():
        raise UserError(_("%(group)s has recorded work, so it stays. Revoke its link instead.") % {"group": instance})
