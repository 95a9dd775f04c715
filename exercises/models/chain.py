"""A product's way down the chain."""

from datetime import datetime

from django.db import models

from exercises.models.entries import Product
from exercises.models.exercise import Group


class ProductHop(models.Model):
    """One office's having a product. Its issuer has one too, passed on as it was issued, if the product went out.

    All its times are real, so a clock that is set back changes none.
    """

    product = models.ForeignKey(Product, models.CASCADE, related_name="hops")
    group = models.ForeignKey(Group, models.CASCADE, related_name="+")
    arrived_at = models.DateTimeField()
    acknowledged_at = models.DateTimeField(null=True)
    passed_at = models.DateTimeField(null=True)  # When the office itself first passed it on.
    freed_at = models.DateTimeField(null=True)  # When a facilitator did so in its place.

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["product", "group"], name="product_arrives_once")]

    @property
    def left_at(self) -> datetime | None:
        """When it first went on, by anybody's hand."""
        return min(filter(None, [self.passed_at, self.freed_at]), default=None)
