"""A scenario as one file: a zip of scenario.yaml and its attachments, or the YAML alone."""

import zipfile
import zlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from hashlib import sha256
from io import BytesIO
from pathlib import PurePosixPath
from typing import Any

import yaml
from django.utils.translation import gettext as _
from pydantic import ValidationError

from injects.common.errors import UserError
from injects.common.files import MB, check_size, decode, open_archive
from injects.scenarios.scenario import YAML_LOADER, Scenario
from injects.scenarios.translating import with_orphans_matched

EXTENSION = ".caribewave"
DOCUMENT = "scenario.yaml"
MAX_ATTACHED_BYTES = 100 * MB
MAX_DOCUMENT_BYTES = 50 * MB
MAX_FILE_BYTES = MAX_ATTACHED_BYTES + MAX_DOCUMENT_BYTES
MAX_VALUES = 2_000_000
DEEPEST = 20
FAULTS_TOLD = 3


@dataclass(frozen=True)
class ScenarioFile:
    scenario: Scenario
    contents: dict[str, bytes] = field(default_factory=dict)  # Of its attachments, by digest.


def write_scenario_file(scenario: Scenario, contents: Mapping[str, bytes]) -> bytes:
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    document = scenario.model_dump(mode="json", exclude_defaults=True)

    def dump(part: dict[str, Any], flow: bool | None) -> str:
        return yaml.dump(part, Dumper=dumper, sort_keys=False, allow_unicode=True, width=120, default_flow_style=flow)

    translations = document.pop("translations", None)
    text = dump(document, flow=None)
    if translations:
        # A line for each language, for whoever corrects them in the file.
        text += dump({"translations": translations}, flow=False)
    saved = BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(DOCUMENT, f"# EXERCISE material. Nothing here describes a real event.\n{text}")
        for digest, attachment in scenario.attachments.items():
            archive.writestr(f"attachments/{digest[:12]}-{PurePosixPath(attachment.name).name}", contents[digest])
    return saved.getvalue()


def read_scenario_file(content: bytes) -> ScenarioFile:
    check_size(len(content), MAX_FILE_BYTES)
    document, others = _unpack(content) if content.startswith(b"PK") else (content, [])
    check_size(len(document), MAX_DOCUMENT_BYTES)
    scenario = with_orphans_matched(_validated(_parsed(decode(document))))
    # Found by content, so that it does not matter what a zip program did to their names.
    contents = {sha256(other).hexdigest(): other for other in others}
    if missing := [each.name for digest, each in scenario.attachments.items() if digest not in contents]:
        raise UserError(_("The attachment “%(name)s” is missing from the file, or altered.") % {"name": missing[0]})
    return ScenarioFile(scenario, {digest: contents[digest] for digest in scenario.attachments})


def _no_scenario() -> UserError:
    return UserError(_("This is not a CaribeWave scenario file. Bulletins and spreadsheets have their own imports."))


def _unpack(content: bytes) -> tuple[bytes, list[bytes]]:
    archive = open_archive(content)
    # Unzipped and zipped again, it gains a folder.
    name = next((name for name in archive.namelist() if PurePosixPath(name).name == DOCUMENT), None)
    if name is None:
        raise _no_scenario()
    try:
        return archive.read(name), [archive.read(other) for other in archive.namelist() if other != name]
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, OSError, ValueError):
        raise UserError(_("This file is damaged. Save it again, or get a fresh copy.")) from None


def _parsed(text: str) -> Any:
    try:
        _check_shape(text)
        return yaml.load(text, YAML_LOADER)
    except UserError:
        raise
    except (yaml.YAMLError, ValueError, OverflowError, AttributeError, KeyError, IndexError) as error:
        if "format" not in text:
            raise _no_scenario() from None
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or str(error).partition("\n")[0]
        if mark is None:
            raise UserError(_("This file cannot be read: %(cause)s.") % {"cause": cause}) from None
        raise UserError(
            _("Line %(line)d cannot be read: %(cause)s.") % {"line": mark.line + 1, "cause": cause}
        ) from None


def _check_shape(text: str) -> None:
    """Refuse YAML that is too large or too deep, before loading it.

    Aliases let a few lines stand for billions of values, and deep nesting crashes the loader.
    """
    values = letters = 0
    sizes: dict[str | None, tuple[int, int]] = {}
    unclosed: list[tuple[str | None, int, int]] = []
    for event in yaml.parse(text, YAML_LOADER):
        if isinstance(event, yaml.CollectionStartEvent):
            unclosed.append((event.anchor, values, letters))
            values += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, values_before, letters_before = unclosed.pop()
            sizes[anchor] = (values - values_before, letters - letters_before)
        elif isinstance(event, yaml.ScalarEvent):
            sizes[event.anchor] = (1, len(event.value))
            values, letters = values + 1, letters + len(event.value)
        elif isinstance(event, yaml.AliasEvent):
            more_values, more_letters = sizes.get(event.anchor, (0, 0))
            values, letters = values + more_values, letters + more_letters
        if len(unclosed) > DEEPEST or values > MAX_VALUES or letters > MAX_DOCUMENT_BYTES:
            raise UserError(_("This file expands to more than a scenario can hold."))


def _validated(document: Any) -> Scenario:
    if not isinstance(document, dict) or "format" not in document:
        raise _no_scenario()
    if isinstance(document["format"], int) and document["format"] > 1:
        raise UserError(_("This scenario comes from a newer CaribeWave. Update this one to open it."))
    try:
        return Scenario.model_validate(document)
    except ValidationError as error:
        raise UserError(_("This scenario cannot be used. %(faults)s") % {"faults": describe_errors(error)}) from None


def describe_errors(error: ValidationError) -> str:
    """Describe the first few validation errors.

    For example: injects 3 > bulletin > number: Input should be a valid integer.
    """
    told = []
    for fault in error.errors()[:FAULTS_TOLD]:
        place = "".join(f" {step + 1}" if isinstance(step, int) else f" > {step}" for step in fault["loc"])
        told.append(f"{place.lstrip(' >')}: {fault['msg'].removeprefix('Value error, ')}.".lstrip(": "))
    return " ".join(told)
