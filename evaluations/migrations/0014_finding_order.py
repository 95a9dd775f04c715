from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("evaluations", "0013_brief"),
    ]

    operations = [
        migrations.AddField(
            model_name="finding",
            name="edition",
            field=models.PositiveSmallIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="finding",
            name="pinned_at",
            field=models.DateTimeField(null=True),
        ),
    ]
