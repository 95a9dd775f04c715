"""Turn an inject list into the injects of a scenario."""

from datetime import datetime, timedelta

from django.utils.translation import gettext as _
from pydantic import ValidationError

from injects.bulletins.bulletin import Bulletin
from injects.common.errors import UserError
from injects.msel.lists import TEXT_FIELDS, InjectList, ListedInject
from injects.msel.recipients import means_everyone
from injects.scenarios.scenario import FARTHEST_OFFSET, ScriptedInject


def scripted_injects(inject_list: InjectList, origin_time: datetime) -> list[ScriptedInject]:
    """Return the list's rows as a scenario's injects, in order of offset.

    Untimed rows go last, unless the sheet has a Reserve column: then they keep their places.
    """
    rows = inject_list.injects
    timed = sorted((row for row in rows if row.offset_minutes is not None), key=lambda row: row.offset_minutes or 0)
    if inject_list.columns["reserve"] is None and not inject_list.exported:
        ordered = timed + [row for row in rows if row.offset_minutes is None]
    else:
        in_turn = iter(timed)
        ordered = [row if row.offset_minutes is None else next(in_turn) for row in rows]
    shift = origin_time - inject_list.exported.origin_time if inject_list.exported else timedelta()
    return [_scripted(row, origin_time, shift, list_is_timed=bool(timed)) for row in ordered]


def _scripted(row: ListedInject, origin_time: datetime, shift: timedelta, *, list_is_timed: bool) -> ScriptedInject:
    if abs(row.offset_minutes or 0) > FARTHEST_OFFSET:
        raise UserError(_("Row %(row)d is more than a year from the scenario's origin time.") % {"row": row.row})
    values = dict(row.exported or {}) | {field: getattr(row, field) for field in TEXT_FIELDS}
    values["offset_minutes"] = row.offset_minutes
    values["reserve"] = row.offset_minutes is None and (list_is_timed if row.reserve is None else row.reserve)
    if not values["reserve"]:
        values["condition"] = None
    if not row.exported or row.recipients != row.exported.recipients:
        values["recipients"] = () if means_everyone(row.recipients) else row.recipients
    if row.discuss_minutes:
        values["discuss_minutes"] = row.discuss_minutes
    try:
        if row.exported and row.exported.bulletin:
            issued_at = origin_time + timedelta(minutes=row.offset_minutes or 0)
            values["bulletin"] = _reissued(row.exported.bulletin, issued_at, shift)
        return ScriptedInject.model_validate(values)
    except ValidationError:
        raise UserError(_("The times of the bulletin in row %(row)d are out of range.") % {"row": row.row}) from None


def _reissued(bulletin: Bulletin, issued_at: datetime, shift: timedelta) -> Bulletin:
    """Return the bulletin issued at a new time, with its other times moved by `shift`.

    Moving a row moves the message and not the waves. Another origin time moves both.
    """
    if bulletin.issued_at == issued_at and not shift:
        return bulletin
    figures = bulletin.model_dump()
    for part in (figures["source"] or {}, *figures["arrivals"], *figures["observations"]):
        part |= {name: value + shift for name, value in part.items() if isinstance(value, datetime)}
    return Bulletin.model_validate(figures | {"issued_at": issued_at, "revised": True})
