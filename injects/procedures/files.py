"""A procedure with its country's zones as one JSON file, to carry to another computer."""

import json
from collections.abc import Iterable
from operator import not_
from typing import Literal

from django.utils.translation import gettext as _
from pydantic import Field, ValidationError

from injects.alert_zones.coast import WHOLE_COAST, CoastZone, built_in_zones
from injects.alert_zones.editing import check_names
from injects.alert_zones.shore import spots_of
from injects.common.errors import UserError
from injects.common.files import MB, check_size, damaged_file, decode
from injects.common.values import Frozen
from injects.procedures.procedure import MAX_ZONE_TIMES, Procedure
from injects.scenarios.limits import describe_errors

MAX_FILE_BYTES = 1 * MB
FORMAT = "caribewave_procedure"


class ProcedureFile(Frozen):
    caribewave_procedure: Literal[1] = 1  # The format.
    country: str = Field(default="", max_length=8)  # A territory's key.
    procedure: Procedure
    zones: tuple[CoastZone, ...] = Field(default=(), max_length=MAX_ZONE_TIMES, exclude_if=not_)  # Empty: built in.


def write_procedure_file(file: ProcedureFile) -> bytes:
    return f"{file.model_dump_json(indent=2)}\n".encode()


def read_procedure_file(content: bytes) -> ProcedureFile:
    """Read a procedure's file. Raises UserError, which names the fault."""
    check_size(len(content), MAX_FILE_BYTES)
    document = _document(content)
    if isinstance(version := document[FORMAT], int) and version > 1:
        raise UserError(_("This procedure comes from a newer CaribeWave. Update this one to open it."))
    try:
        file = ProcedureFile.model_validate(document)
    except ValidationError as error:
        raise UserError(_("This procedure cannot be used. %(faults)s") % {"faults": _faults(error)}) from None
    _check_zones(file.country, [*file.zones, *(each.zone for each in file.procedure.zone_times)])
    check_names(file.zones)
    if len({zone.key for zone in file.zones}) < len(file.zones):
        raise UserError(_("Two of this file’s zones have the same key. Download it again."))
    return file


def _faults(error: ValidationError) -> str:
    if unknown := [fault["loc"][-1] for fault in error.errors() if fault["type"] == "extra_forbidden"]:
        return _("A procedure has nothing called “%(name)s”. Check its spelling.") % {"name": str(unknown[0])[:60]}
    return describe_errors(error)


def _document(content: bytes) -> dict[str, object]:
    not_ours = UserError(_("This is not a procedure file. Choose one that was downloaded from a procedure’s page."))
    try:
        text = decode(content)
    except UserError:
        raise not_ours from None
    if FORMAT not in text:
        raise not_ours
    try:
        document = json.loads(text)
    except json.JSONDecodeError as error:
        fault = _("Line %(line)d cannot be read: %(cause)s.") % {"line": error.lineno, "cause": error.msg}
        raise UserError(fault) from None
    except (RecursionError, ValueError):
        raise not_ours from None
    if not isinstance(document, dict) or FORMAT not in document:
        raise not_ours
    return document


def _check_zones(country: str, zones: Iterable[CoastZone]) -> None:
    known = {part for zone in built_in_zones(country) for part in zone.parts}
    for zone in zones:
        is_on_coast = known.issuperset(zone.parts) and (zone.parts or zone.key == WHOLE_COAST.key)
        runs_fit = (part in zone.parts and 0 <= first <= last < len(spots_of(part)) for part, first, last in zone.cuts)
        if "\0" in zone.key + zone.written:
            raise damaged_file()
        if not (is_on_coast and all(runs_fit)):
            raise UserError(_("The zone “%(name)s” is not on the coast of this file’s country.") % {"name": zone.name})
