import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("exercises", "0016_product_hops"),
    ]

    operations = [
        migrations.CreateModel(
            name="EarlierCoast",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("zones", models.JSONField()),
                (
                    "group",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="earlier_coasts", to="exercises.group"
                    ),
                ),
            ],
            options={"ordering": ["-pk"]},
        ),
    ]
