from json import dumps
from typing import Any

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper


class DocumentField(models.JSONField):
    """A JSON field stored as text. PostgreSQL's own type sorts keys, which would shuffle a question's choices."""

    def get_internal_type(self) -> str:
        # A type of its own, or PostgreSQL is not told how to convert the column.
        return "DocumentField"

    def db_type(self, connection: BaseDatabaseWrapper) -> str:
        return "text"

    def get_db_prep_value(self, value: Any, connection: BaseDatabaseWrapper, prepared: bool = False) -> str:
        return dumps(value)
