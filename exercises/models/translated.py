"""Columns that hold a text as written, and give it in the reader's language."""

from typing import Any

from django.db import models
from django.db.models.query_utils import DeferredAttribute

from injects.document_field import DocumentField
from injects.translations import look_up


class Translated(models.Model):
    """The base of models that store translations of their own texts."""

    translations = DocumentField(default=dict)  # A Phrasebook.

    class Meta:
        abstract = True


class InReadersLanguage(DeferredAttribute):
    """A descriptor that gives a field's text in the reader's language."""

    def __get__(self, instance: Any, cls: Any = None) -> Any:
        written = super().__get__(instance, cls)
        return written if instance is None else look_up(instance.translations, written)

    def __set__(self, instance: Any, value: str) -> None:
        # refresh_from_db() and full_clean() assign what they have just read.
        name = self.field.attname
        if name not in instance.__dict__ or value != getattr(instance, name):
            instance.__dict__[name] = value


class SavedAsWritten:
    """A mixin for the fields of a Translated model. Queries, forms and saves all see the text as written."""

    descriptor_class: Any = InReadersLanguage
    attname: str

    def value_from_object(self, obj: models.Model) -> Any:
        return obj.__dict__[self.attname]

    def pre_save(self, model_instance: models.Model, add: bool) -> Any:
        return self.value_from_object(model_instance)


class TranslatedCharField(SavedAsWritten, models.CharField):
    pass


class TranslatedTextField(SavedAsWritten, models.TextField):
    pass
