import json

import pytest

from injects.alert_zones.coast import built_in_zones
from injects.alert_zones.editing import merged
from injects.common.errors import UserError
from injects.procedures.files import ProcedureFile, read_procedure_file, write_procedure_file
from injects.procedures.procedure import Procedure
from injects.procedures.rules import Rule

COAST = built_in_zones("MX")
FILE = ProcedureFile(
    country="MX",
    procedure=Procedure(rules=[Rule(level="watch", shaking=5)], update_every_minutes=None),
    zones=merged(COAST, [zone.key for zone in COAST[:2]], "Península"),
)
TEXT = write_procedure_file(FILE).decode()


def altered(**fields):
    return json.dumps(json.loads(TEXT) | fields).encode()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_reads_back_as_notepad_saves_it(encoding):
    assert read_procedure_file(TEXT.replace("\n", "\r\n").encode(encoding)) == FILE


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"%PDF-1.7", "not a procedure file"),
        (b'["caribewave_procedure"]', "not a procedure file"),
        (b"[" * 100_000 + b'"caribewave_procedure"', "not a procedure file"),
        (TEXT[:60].encode(), "Line 4 cannot be read"),
        (b" " * 1_100_000, "over the limit of 1 MB"),
        (altered(caribewave_procedure=2), "newer CaribeWave"),
        (altered(procedure={"rules": [{"level": "warning"}]}), "rules 1: a rule needs at least one condition"),
        (altered(remarks=""), "nothing called “remarks”"),
        (altered(country="CU"), "not on the coast"),
        (
            altered(zones=[{"key": "a", "parts": [COAST[0].key], "cuts": [[COAST[0].key, 0, 10**12]]}]),
            "not on the coast",
        ),
    ],
    ids=range(10),
)
def test_a_file_that_cannot_be_used_says_why(content, said):
    with pytest.raises(UserError, match=said):
        read_procedure_file(content)
