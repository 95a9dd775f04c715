import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("exercises", "0017_earlier_coasts"),
    ]

    operations = [
        migrations.CreateModel(
            name="PendingReaction",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("wall_time", models.DateTimeField()),
                ("scenario_time", models.DateTimeField()),
                (
                    "state",
                    models.CharField(
                        choices=[("delayed", "Delayed"), ("waiting", "Waiting"), ("dismissed", "Dismissed")],
                        max_length=16,
                    ),
                ),
            ],
            options={
                "ordering": ["wall_time", "pk"],
                "abstract": False,
            },
        ),
        migrations.AddField(
            model_name="exercise",
            name="reaction_mode",
            field=models.CharField(
                choices=[
                    ("as-written", "As the script says"),
                    ("automatic", "All by themselves"),
                    ("ask", "Only when I send them"),
                    ("never", "Never"),
                ],
                default="as-written",
                max_length=16,
            ),
        ),
        migrations.AddField(
            model_name="inject",
            name="addressee",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.CASCADE, related_name="+", to="exercises.group"
            ),
        ),
        migrations.AddField(
            model_name="inject",
            name="cause",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.CASCADE, related_name="reactions", to="exercises.inject"
            ),
        ),
        migrations.AddField(
            model_name="inject",
            name="has_condition",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="inject",
            name="zone_names",
            field=models.JSONField(null=True),
        ),
        migrations.AddField(
            model_name="screen",
            name="opened_at",
            field=models.DateTimeField(default=django.utils.timezone.now),
        ),
        migrations.AddConstraint(
            model_name="inject",
            constraint=models.UniqueConstraint(fields=("cause", "addressee"), name="reacts_once_per_group"),
        ),
        migrations.AddField(
            model_name="pendingreaction",
            name="cause",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="+", to="exercises.inject"
            ),
        ),
        migrations.AddField(
            model_name="pendingreaction",
            name="group",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="+", to="exercises.group"
            ),
        ),
        migrations.AddConstraint(
            model_name="pendingreaction",
            constraint=models.UniqueConstraint(fields=("cause", "group"), name="pending_once_per_group"),
        ),
    ]
