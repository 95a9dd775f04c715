import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import injects.document_field


class Migration(migrations.Migration):
    dependencies = [
        ("evaluations", "0010_exports"),
        ("exercises", "0017_earlier_coasts"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="printout",
            name="group",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.CASCADE, related_name="+", to="exercises.group"
            ),
        ),
        migrations.AddField(
            model_name="printout",
            name="user",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.CASCADE, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AlterField(
            model_name="printout",
            name="colleague",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="printouts",
                to="evaluations.colleague",
            ),
        ),
        migrations.CreateModel(
            name="KeptProcedure",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("territory_key", models.CharField(blank=True, max_length=8)),
                ("office", models.TextField(blank=True)),
                ("document", injects.document_field.DocumentField(default=dict)),
                ("previous", injects.document_field.DocumentField(default=dict)),
                ("saved_at", models.DateTimeField(null=True)),
                ("zones", models.JSONField(default=list)),
                ("zoned_at", models.DateTimeField(null=True)),
                (
                    "organisation",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="kept_procedures",
                        to="evaluations.organisation",
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="kept_procedures",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        fields=("organisation", "territory_key", "office"), name="one_kept_by_organisation"
                    ),
                    models.UniqueConstraint(fields=("user", "territory_key", "office"), name="one_kept_by_person"),
                ],
            },
        ),
    ]
