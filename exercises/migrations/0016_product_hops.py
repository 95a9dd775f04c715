import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("exercises", "0015_procedures"),
    ]

    operations = [
        migrations.AddField(
            model_name="mail",
            name="product",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.CASCADE, related_name="mails", to="exercises.product"
            ),
        ),
        migrations.AlterField(
            model_name="mail",
            name="cause",
            field=models.CharField(
                blank=True,
                choices=[
                    ("setting", "The mail server's setting cannot be used."),
                    ("unreachable", "The mail server cannot be reached."),
                    ("insecure", "No secure connection to the mail server could be made."),
                    ("login", "The mail server did not accept the user name and password."),
                    ("sender", "The mail server refuses mail from this sender."),
                    ("cut-off", "The mail server stopped answering."),
                    ("deferred", "The mail server asked to try again later."),
                    ("address", "The mail server refused this address."),
                    ("content", "The mail server refused this message."),
                    ("unwritten", "The message could not be put together."),
                    ("stale", "It waited too long to be sent without asking."),
                    ("no-server", "No mail server was set."),
                    ("recalled", "The inject was recalled."),
                    ("withdrawn", "The product was withdrawn."),
                    ("restored", "The product counts again."),
                    ("real-event", "The exercise ended for a real event."),
                    ("removed", "The contact was removed."),
                ],
                max_length=16,
            ),
        ),
        migrations.AlterField(
            model_name="mail",
            name="kind",
            field=models.CharField(
                choices=[
                    ("inject", "Inject"),
                    ("product", "Product"),
                    ("withdrawal", "Withdrawal"),
                    ("notice", "Notice"),
                ],
                max_length=16,
            ),
        ),
        migrations.CreateModel(
            name="ProductHop",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("arrived_at", models.DateTimeField()),
                ("acknowledged_at", models.DateTimeField(null=True)),
                ("passed_at", models.DateTimeField(null=True)),
                ("freed_at", models.DateTimeField(null=True)),
                (
                    "group",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="exercises.group"
                    ),
                ),
                (
                    "product",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="hops", to="exercises.product"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
                "constraints": [models.UniqueConstraint(fields=("product", "group"), name="product_arrives_once")],
            },
        ),
    ]
