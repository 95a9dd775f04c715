import django.db.models.deletion
from django.db import migrations, models

import injects.document_field


class Migration(migrations.Migration):
    dependencies = [("exercises", "0014_practice")]

    operations = [
        migrations.CreateModel(
            name="ProcedureCopy",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("territory_key", models.CharField(blank=True, max_length=8)),
                ("document", injects.document_field.DocumentField(default=dict)),
                ("revised", injects.document_field.DocumentField(default=dict)),
                ("previous", injects.document_field.DocumentField(default=dict)),
                ("edited_at", models.DateTimeField(null=True)),
                ("changes", models.JSONField(default=list)),
                (
                    "exercise",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="procedures", to="exercises.exercise"
                    ),
                ),
                (
                    "group",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.CASCADE, related_name="+", to="exercises.group"
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("group", "territory_key"), name="one_procedure_per_office"),
                    models.UniqueConstraint(
                        condition=models.Q(("group", None)),
                        fields=("exercise", "territory_key"),
                        name="one_procedure_per_country",
                    ),
                ]
            },
        ),
    ]
