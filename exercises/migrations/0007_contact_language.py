from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("exercises", "0006_hot_wash"),
    ]

    operations = [
        migrations.AddField(
            model_name="contact",
            name="language",
            field=models.CharField(default="en", max_length=8),
        ),
    ]
