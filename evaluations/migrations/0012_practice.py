import uuid

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import exercises.models.exercise


class Migration(migrations.Migration):
    dependencies = [
        ("evaluations", "0011_procedures"),
        ("exercises", "0018_reactions"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Attendance",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("officer", models.CharField(db_index=True, max_length=32)),
                ("name", models.CharField(max_length=80)),
                ("started_at", models.DateTimeField()),
                ("finished", models.BooleanField(default=False)),
            ],
            options={
                "ordering": ["-started_at", "-pk"],
            },
        ),
        migrations.CreateModel(
            name="Practice",
            fields=[
                (
                    "exercise",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="practice",
                        serialize=False,
                        to="exercises.exercise",
                    ),
                ),
                ("officer", models.CharField(db_index=True, max_length=32)),
                ("event", models.CharField(max_length=64)),
                ("territory_key", models.CharField(max_length=8)),
                ("started_at", models.DateTimeField()),
                ("finished", models.BooleanField(default=False)),
                ("magnitude", models.FloatField(null=True)),
                ("compared", models.PositiveIntegerField(default=0)),
                ("agreed", models.PositiveIntegerField(default=0)),
                (
                    "attendance",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="practice",
                        to="evaluations.attendance",
                    ),
                ),
            ],
            options={
                "ordering": ["-started_at"],
            },
        ),
        migrations.CreateModel(
            name="PracticeLink",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, primary_key=True, serialize=False)),
                ("territory_key", models.CharField(max_length=8)),
                ("token", models.CharField(default=exercises.models.exercise.new_token, max_length=32, unique=True)),
                ("revoked", models.BooleanField(default=False)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "organisation",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="practice_links",
                        to="evaluations.organisation",
                    ),
                ),
                (
                    "owner",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="practice_links",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["created_at"],
            },
        ),
        migrations.AddField(
            model_name="attendance",
            name="link",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="attendances", to="evaluations.practicelink"
            ),
        ),
    ]
