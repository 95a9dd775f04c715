"""Read a spreadsheet by what it holds, whatever it is named."""

import pickle
import subprocess
import sys

from django.utils.translation import gettext as _

from injects.common.errors import UserError
from injects.common.files import check_size, open_archive
from injects.common.processes import child_environment
from injects.spreadsheets import errors
from injects.spreadsheets.delimited import read_delimited
from injects.spreadsheets.sheets import Sheet, Workbook

MAX_SECONDS = 60
ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"  # An xls, or any Office file with a password.
WORKBOOK_PARTS = {"xl/workbook.xml", "xl/workbook.bin", "content.xml"}
REFUSALS = {"locked": errors.locked, "too large": errors.too_large, "damaged": errors.damaged}


def read_workbook(content: bytes) -> Workbook:
    """Read a file's sheets, of which there is at least one. Raises UserError if it cannot."""
    check_size(len(content))
    if content.startswith(ZIP):
        with open_archive(content) as archive:
            if WORKBOOK_PARTS.isdisjoint(name.lower().replace("\\", "/") for name in archive.namelist()):
                raise errors.no_spreadsheet()
    elif content.startswith(COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise errors.locked()
        if not any(name.encode("utf-16-le") in content for name in ("Workbook", "Book", "WORKBOOK", "BOOK")):
            raise errors.no_spreadsheet()
    else:
        return _not_empty(read_delimited(content))
    return _not_empty(Workbook(_read_in_child(content)))


def _not_empty(workbook: Workbook) -> Workbook:
    if any(sheet.filled_rows for sheet in workbook.sheets):
        return workbook
    if any(sheet.too_large for sheet in workbook.sheets):
        raise errors.too_large()
    raise UserError(_("This file has nothing in it."))


def _read_in_child(content: bytes) -> tuple[Sheet, ...]:
    """Read the sheets in a child process.

    calamine aborts when it cannot allocate, which would end a running exercise.
    """
    try:
        child = subprocess.run(
            [sys.executable, "-P", "-m", "injects.spreadsheets.worker"],
            input=content,
            capture_output=True,
            timeout=MAX_SECONDS,
            env=child_environment() | {"RUST_BACKTRACE": "0"},
        )
    except subprocess.TimeoutExpired:
        raise errors.too_costly_to_read() from None
    if child.returncode:
        raise errors.too_costly_to_read()
    answer: tuple[Sheet, ...] | str = pickle.loads(child.stdout)
    if isinstance(answer, str):
        raise REFUSALS[answer]()
    return answer
