"""Compile the translations, so that a corrected .po file takes effect at the next start, without gettext.

The wheel's build runs this too, and the wheel holds only the compiled files.
"""

import os
from pathlib import Path

LOCALE_DIR = Path(__file__).resolve().parent.parent / "locale"


def compile_changed(folder: Path = LOCALE_DIR) -> None:
    for source in folder.glob("*/LC_MESSAGES/*.po"):
        compiled = source.with_suffix(".mo")
        if not compiled.exists() or compiled.stat().st_mtime < source.stat().st_mtime:
            import polib

            # Several processes may start at once, and none may read half a file.
            unfinished = source.with_suffix(f".{os.getpid()}.mo")
            polib.pofile(str(source)).save_as_mofile(str(unfinished))
            unfinished.replace(compiled)
