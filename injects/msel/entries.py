"""Read the values of the rows that are injects."""

import re
from collections import Counter
from dataclasses import replace

from django.utils.translation import gettext as _

from injects.common.errors import UserError
from injects.common.text import plain
from injects.msel.companion import Companion
from injects.msel.edits import cuts_text, with_unedited
from injects.msel.lists import ListedInject, Skipped, abbreviated_list
from injects.msel.recipients import split_recipients
from injects.msel.rows import Row
from injects.msel.times.timeline import Timeline, When
from injects.msel.titles import short_title

YES = {"yes", "y", "si", "oui", "x", "true", "verdadero", "vrai", "1", "reserve", "reserva"}
NO = {"no", "n", "non", "false", "falso", "faux", "0"}
FORMULA_ERROR = re.compile(r"#(?:N/A|[¡¿]?[A-Z/0]{3,8}[!?])")
REFERENCE = re.compile(r"[A-Z]{4}-[0-9]{1,5}")


class Entries:
    """The injects read from a list's rows, with the rows that were skipped and any warnings."""

    def __init__(self, rows: list[Row], timeline: Timeline, fields: set[str], companion: Companion | None) -> None:
        self.injects: list[ListedInject] = []
        self.skipped: list[Skipped] = []
        self._timeline, self._fields = timeline, fields
        self._doubts: dict[str, list[object]] = {}
        self._exported = {}
        if companion:
            self._exported = dict(zip(companion.references, companion.contents.scenario.injects, strict=True))
        for row in rows:
            try:
                self.injects.append(self._inject(row))
            except UserError as problem:
                self.skipped.append(Skipped(row.number, str(problem)))
        if companion:
            self._check_references(rows)
        self.warnings = [message % {"list": abbreviated_list(items)} for message, items in self._doubts.items()]

    def _warn(self, item: object, message: str) -> None:
        self._doubts.setdefault(message, []).append(item)

    def _inject(self, row: Row) -> ListedInject:
        if fault := self._timeline.faults.get(row.number):
            raise UserError(fault)
        inject = ListedInject(
            row=row.number,
            offset_minutes=self._timeline.offsets.get(row.number),
            typed_time=When(row.cells["time"], row.cells["day"]).typed,
            title=" ".join(row.text("title").split()),
            body=row.text("body"),
            sender=_unless_dash(row.text("sender")),
            recipients=split_recipients(row.text("recipients")),
            expected_action=_unless_dash(row.text("expected_action")),
            guidance=_unless_dash(row.text("guidance")),
            discuss_minutes=_discussion(row.text("discuss_minutes")),
            reserve=_reserve(row.text("reserve")),
        )
        if exported := self._exported.get(row.text("reference")):
            inject = with_unedited(inject, row, exported, self._fields)
            if cuts_text(row, exported):
                self._warn(row.number, _("A long text now ends where its cell ends in rows: %(list)s."))
        elif any(FORMULA_ERROR.fullmatch(row.text(field)) for field in row.cells if field != "day"):
            self._warn(row.number, _("A formula has failed, or was never calculated, in rows: %(list)s."))
        if not inject.title and not inject.body.strip():
            raise UserError(_("It has no title and no message."))
        inject = self._timed_or_reserve(replace(inject, title=inject.title or short_title(inject.body.strip())))
        if exported and exported.bulletin and inject.offset_minutes is None:
            raise UserError(_("It carries a bulletin, so it needs a time and cannot be in reserve."))
        if exported and exported.condition and inject.reserve is False:
            self._warn(row.number, _("These rows are no longer in reserve, so they lose their conditions: %(list)s."))
        return inject

    def _timed_or_reserve(self, inject: ListedInject) -> ListedInject:
        if inject.offset_minutes is None:
            if inject.reserve is None and inject.exported and inject.exported.condition:
                return replace(inject, reserve=True)
            if inject.reserve is None and "time" in self._fields:
                self._warn(inject.row, _("These rows have no time, and are released by hand: %(list)s."))
        elif inject.exported and inject.exported.reserve:
            return replace(inject, reserve=False)
        elif inject.reserve:
            self._warn(inject.row, _("These rows are marked as reserve, so their time is not used: %(list)s."))
            return replace(inject, offset_minutes=None)
        return inject

    def _check_references(self, rows: list[Row]) -> None:
        counts = Counter(row.text("reference") for row in rows)
        for row in rows:
            reference = row.text("reference")
            if reference in self._exported and counts[reference] > 1:
                self._warn(row.number, _("Rows with one reference all get its questions and bulletin: %(list)s."))
            elif reference not in self._exported and REFERENCE.fullmatch(reference):
                self._warn(row.number, _("Rows from another export come without questions or bulletins: %(list)s."))
        for reference, inject in self._exported.items():
            if reference not in counts:
                message = _("No row has their reference, so these are left out with what they carried: %(list)s.")
                self._warn(short_title(inject.title.strip()), message)


def _unless_dash(text: str) -> str:
    return text if text.strip("-–—") else ""


def _discussion(text: str) -> int | None:
    if not _unless_dash(text):
        return None
    found = re.fullmatch(r"([0-9]{1,3})(?:[.,]0)? ?(?:m|mn|min\w*)?\.?", plain(text))
    if not found or not 1 <= int(found[1]) <= 600:
        raise UserError(_("The discussion must be a whole number of minutes from 1 to 600."))
    return int(found[1])


def _reserve(text: str) -> bool | None:
    if not _unless_dash(text):
        return None
    if plain(text) not in YES | NO:
        raise UserError(_("Under Reserve, write Yes or No."))
    return plain(text) in YES
