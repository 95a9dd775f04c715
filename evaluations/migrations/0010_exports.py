import uuid

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("evaluations", "0009_hot_wash_wave"),
        ("exercises", "0012_set_back_stamps"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Export",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("requested_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "state",
                    models.CharField(
                        choices=[("working", "Working"), ("ready", "Ready"), ("failed", "Failed")],
                        default="working",
                        max_length=16,
                    ),
                ),
                ("alive_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("percent", models.PositiveIntegerField(default=0)),
                ("cause", models.TextField(blank=True)),
                ("uid", models.UUIDField(default=uuid.uuid4, unique=True)),
                ("language", models.CharField(max_length=8)),
                ("writer", models.TextField()),
                ("arguments", models.JSONField(default=dict)),
                ("read_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("size", models.PositiveBigIntegerField(default=0)),
                (
                    "exercise",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="exports", to="exercises.exercise"
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
            options={
                "ordering": ["-pk"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="ExportPiece",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("content", models.BinaryField()),
                (
                    "export",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="pieces", to="evaluations.export"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
    ]
