from typing import Any

from django.db import migrations

import exercises.models.translated
import injects.document_field
from exercises.wording import Wording
from injects.scenarios import Scenario, library_translations, with_library_translations
from injects.translations import key_of


def _translated(document: dict[str, Any]) -> Scenario | None:
    """None unless it was made from a bundled scenario, which its credit shows."""
    credits = (each.get("credit", "") for each in [document, *document.get("parts", ())])
    if any(key_of(credit) in library_translations() for credit in credits):
        return with_library_translations(Scenario.model_validate(document))
    return None


def give_copies_the_librarys_translations(apps: Any, schema_editor: Any) -> None:
    for saved in apps.get_model("injects", "SavedScenario").objects.iterator():
        if scenario := _translated(saved.document):
            saved.document |= {"translations": scenario.model_dump(mode="json")["translations"]}
            saved.save(update_fields=["document"])
    for exercise in apps.get_model("exercises", "Exercise").objects.iterator():
        if not (scenario := _translated(exercise.scenario_copy)):
            continue
        wording = Wording(scenario)
        exercise.scenario_copy |= {"translations": scenario.model_dump(mode="json")["translations"]}
        if exercise.name == scenario.title:
            exercise.translations = wording.of_name(str)["translations"]
        exercise.save(update_fields=["scenario_copy", "translations"])
        for pk, position in exercise.injects.exclude(position=None).values_list("pk", "position"):
            scripted = scenario.injects[position]
            exercise.injects.filter(pk=pk).update(translations=wording.of_inject(scripted)["translations"])
            exercise.rounds.filter(inject=pk).update(translations=wording.of_round(scripted)["translations"])
        for pk, name in exercise.groups.exclude(name="").values_list("pk", "name"):
            exercise.groups.filter(pk=pk).update(translations=wording.of_group(name))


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
