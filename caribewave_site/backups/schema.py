"""The tables as they stood after some set of migrations, which may be older than the code."""

from collections.abc import Collection

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model

Migration = tuple[str, str]

# A new installation has rows in these before anyone has used it.
OF_NOBODY = {"auth.permission", "caribewave_site.pulse", "contenttypes.contenttype", "sessions.session"}


def applied() -> list[Migration]:
    """Return the migrations applied to the database."""
    return sorted(MigrationRecorder(connection).applied_migrations())


def known() -> set[Migration]:
    """Return the migrations that this release has."""
    return set(MigrationLoader(None).graph.nodes)


def models_after(migrations: Collection[Migration]) -> dict[str, type[Model]]:
    """Return the models as these migrations leave them, by label, with the tables behind many-to-many fields."""
    if not migrations:
        return {}
    models = MigrationLoader(None).project_state(list(migrations)).apps.get_models(include_auto_created=True)
    return {model._meta.label_lower: model for model in models if model._meta.managed and not model._meta.proxy}


def holds_data(models: dict[str, type[Model]]) -> bool:
    return any(model._base_manager.exists() for label, model in models.items() if label not in OF_NOBODY)
