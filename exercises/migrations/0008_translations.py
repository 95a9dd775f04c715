from typing import Any

from django.db import migrations

import exercises.models.translated
import injects.document_field
from exercises.migrations.frozen_0008 import Translations, is_from_library


def give_copies_the_librarys_translations(apps: Any, schema_editor: Any) -> None:
    for saved in apps.get_model("injects", "SavedScenario").objects.iterator():
        if is_from_library(saved.document):
            saved.document |= {"translations": Translations(saved.document).entries}
            saved.save(update_fields=["document"])
    for exercise in apps.get_model("exercises", "Exercise").objects.iterator():
        if not is_from_library(exercise.scenario_copy):
            continue
        translations = Translations(exercise.scenario_copy)
        exercise.scenario_copy |= {"translations": translations.entries}
        if exercise.name == exercise.scenario_copy["title"]:
            exercise.translations = translations.of_name()
        exercise.save(update_fields=["scenario_copy", "translations"])
        for pk, position in exercise.injects.exclude(position=None).values_list("pk", "position"):
            exercise.injects.filter(pk=pk).update(translations=translations.of_inject(position))
            exercise.rounds.filter(inject=pk).update(translations=translations.of_round(position))
        for pk, name in exercise.groups.exclude(name="").values_list("pk", "name"):
            exercise.groups.filter(pk=pk).update(translations=translations.of_group(name))


class Migration(migrations.Migration):
    dependencies = [
        ("exercises", "0007_contact_language"),
        ("injects", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="exercise",
            name="translations",
            field=injects.document_field.DocumentField(default=dict),
        ),
        migrations.AddField(
            model_name="group",
            name="translations",
            field=injects.document_field.DocumentField(default=dict),
        ),
        migrations.AddField(
            model_name="inject",
            name="translations",
            field=injects.document_field.DocumentField(default=dict),
        ),
        migrations.AddField(
            model_name="note",
            name="translations",
            field=injects.document_field.DocumentField(default=dict),
        ),
        migrations.AddField(
            model_name="round",
            name="translations",
            field=injects.document_field.DocumentField(default=dict),
        ),
        migrations.AlterField(
            model_name="exercise",
            name="name",
            field=exercises.models.translated.TranslatedCharField(max_length=120, verbose_name="Name of the exercise"),
        ),
        migrations.AlterField(
            model_name="note",
            name="text",
            field=exercises.models.translated.TranslatedTextField(),
        ),
        migrations.AlterField(
            model_name="round",
            name="guidance",
            field=exercises.models.translated.TranslatedTextField(blank=True),
        ),
        migrations.RunPython(give_copies_the_librarys_translations, migrations.RunPython.noop),
    ]
