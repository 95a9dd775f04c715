"""Dating products afresh, which `restamp` now does for every kind of entry."""

from datetime import datetime
from typing import Any

from django.db.models import QuerySet

from exercises.models import Product
from exercises.responses.products import restamp


def redate(products: QuerySet[Product], to: datetime, reason: str, **also: Any) -> None:
    restamp(products.filter(from_paper=False), to, reason, **also)
