from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("exercises", "0013_zones")]

    operations = [
        migrations.AddField(model_name="exercise", name="is_practice", field=models.BooleanField(default=False)),
    ]
