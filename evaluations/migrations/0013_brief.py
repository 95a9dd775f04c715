from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("evaluations", "0012_practice"),
    ]

    operations = [
        migrations.AddField(
            model_name="report",
            name="annexes",
            field=models.JSONField(null=True),
        ),
        migrations.AddField(
            model_name="report",
            name="kind",
            field=models.CharField(
                choices=[("full", "Full report"), ("brief", "Brief"), ("record", "Record of answers and logs")],
                default="full",
                max_length=8,
            ),
        ),
        migrations.AddField(
            model_name="summary",
            name="verdict",
            field=models.TextField(blank=True),
        ),
    ]
