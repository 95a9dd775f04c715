from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("exercises", "0012_set_back_stamps"),
    ]

    operations = [
        migrations.AddField(
            model_name="group",
            name="own_zones",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="product",
            name="must_be_complete",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="product",
            name="offered_text",
            field=models.TextField(blank=True),
        ),
        migrations.AddField(
            model_name="product",
            name="unsafe",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="product",
            name="zones",
            field=models.JSONField(null=True),
        ),
    ]
