from typing import Any

from django.db import migrations, models


def keep_summaries(apps: Any, schema_editor: Any) -> None:
    packs = apps.get_model("evaluations", "Pack").objects
    for pk, summary in list(packs.values_list("pk", "summary")):
        packs.filter(pk=pk).update(summaries={"en": summary})


class Migration(migrations.Migration):
    dependencies = [("evaluations", "0004_organisations")]

    operations = [
        migrations.RenameField("pack", "problem", "cause"),
        migrations.RenameField("printout", "problem", "cause"),
        migrations.RenameField("report", "problem", "cause"),
        migrations.AddField("report", "by_country", models.BooleanField(default=False)),
        migrations.AddField("groupreport", "language", models.CharField(default="en", max_length=8)),
        migrations.AddField("pack", "summaries", models.JSONField(default=dict)),
        migrations.RunPython(keep_summaries, migrations.RunPython.noop),
        migrations.RemoveField("pack", "summary"),
    ]
