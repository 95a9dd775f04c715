"""What every workbook that we write needs."""

import re

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
# xlsxwriter takes <r> for its own markup, and misses some escapes like _x000D_. A character of no width breaks both up.
MARKUP = re.compile(r"(?<=^<)(?=r>)|(?<=_)(?=x[0-9A-Fa-f]{4}_)")


def as_text(typed: str) -> str:
    """Escape a text so that xlsxwriter does not take it for markup."""
    return MARKUP.sub("\u2060", typed)
