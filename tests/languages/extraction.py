"""The strings marked in the source. Run as a module, it brings the catalogues into line with them."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import polib

from caribewave_site.config.catalogues import LOCALE_DIR

ROOT = Path(__file__).parents[2]
SOURCES = ("caribewave_site", "evaluations", "exercises", "injects", "templates")
TRANSLATED = ("es", "fr")


def catalogue(language):
    return polib.pofile(str(LOCALE_DIR / language / "LC_MESSAGES" / "django.po"), wrapwidth=0)


def marked_strings():
    """From a copy, since makemessages writes beside each template."""
    with tempfile.TemporaryDirectory() as scratch:
        for name in SOURCES:
            shutil.copytree(ROOT / name, Path(scratch, name), ignore=shutil.ignore_patterns("locale", "__pycache__"))
        Path(scratch, "locale").mkdir()
        environment = {name: value for name, value in os.environ.items() if name != "DJANGO_SETTINGS_MODULE"}
        command = [sys.executable, "-m", "django", "makemessages", "--locale", "es", "--add-location", "file", "-v0"]
        subprocess.run(command, cwd=scratch, env=environment, check=True)
        return polib.pofile(f"{scratch}/locale/es/LC_MESSAGES/django.po")


def update_catalogues():
    marked = marked_strings()
    for language in TRANSLATED:
        entries = catalogue(language)
        known = {entry.msgid_with_context: entry for entry in entries}
        entries[:] = []
        for entry in marked:
            old = known.get(entry.msgid_with_context)
            kept = old if old and old.msgid_plural == entry.msgid_plural else entry
            kept.occurrences, kept.comment, kept.flags = entry.occurrences, entry.comment, entry.flags
            entries.append(kept)
        entries.save()
        print(f"{entries.fpath}: {len(entries.untranslated_entries())} of {len(entries)} to translate")


if __name__ == "__main__":
    update_catalogues()
