"""An exported inject as its cells show it, and what a planner has changed in them since."""

from dataclasses import replace
from typing import Any

from injects.msel.lists import TEXT_FIELDS, ListedInject
from injects.msel.rows import Row
from injects.scenarios.scenario import ScriptedInject
from injects.spreadsheets.sheets import text_of

# Excel takes 32,767 UTF-16 units in a cell. The rest is room to edit.
MAX_SHOWN = 28_000
CONTINUES = " […]"


def _split(text: str) -> tuple[str, str]:
    text = text_of(text)
    head = text.encode("utf-16-le")[: 2 * MAX_SHOWN].decode("utf-16-le", errors="ignore")
    return head, text[len(head) :]


def texts_of(inject: ScriptedInject) -> dict[str, str]:
    texts = {field: getattr(inject, field) for field in TEXT_FIELDS}
    return texts | {"recipients": "; ".join(inject.recipients)}


def shown(text: str) -> str:
    """Return a text as its cell shows it, cut and marked if it is too long."""
    head, rest = _split(text)
    return head + CONTINUES if rest else head


def with_unedited(listed: ListedInject, row: Row, exported: ScriptedInject, columns: set[str]) -> ListedInject:
    """Restore the exported value of each field whose cell was not edited.

    Cells lose outer spaces, control characters and great length, so an untouched one gives way to the original.
    """
    restored: dict[str, Any] = {"exported": exported}
    for field, text in texts_of(exported).items():
        typed = row.text(field)
        if field not in columns or typed == text_of(shown(text)):
            restored[field] = getattr(exported, field)
        elif field in TEXT_FIELDS and typed.endswith(CONTINUES) and (rest := _split(text)[1]):
            restored[field] = typed.removesuffix(CONTINUES) + rest
    for field, name in (("time", "offset_minutes"), ("discuss_minutes", "discuss_minutes"), ("reserve", "reserve")):
        if field not in columns:
            restored[name] = getattr(exported, name)
    return replace(listed, **restored)


def cuts_text(row: Row, exported: ScriptedInject) -> bool:
    """Return whether the mark of a text too long for its cell was deleted, and the unseen rest with it."""
    texts = texts_of(exported).items()
    return any(
        len(text) * 2 > MAX_SHOWN and _split(text)[1] and not row.text(field).endswith(CONTINUES)
        for field, text in texts
    )
