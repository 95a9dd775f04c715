"""Read the tables in this folder as plain rows, with no numpy."""

import csv
from pathlib import Path

FOLDER = Path(__file__).parent


def read_table(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as table:
        return list(csv.DictReader(table, delimiter="\t"))
