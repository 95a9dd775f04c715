import json
from datetime import date, datetime
from io import StringIO

import pytest
from dateutil.rrule import rrulestr
from django.core.management import CommandError, call_command

from evaluations.sirens.recurring import recurring_tests
from tests.support.server import caribewave

RULES = {
    "silent": "FREQ=WEEKLY;BYDAY=MO",
    "chime": "FREQ=MONTHLY;BYDAY=-1WE",
    "warning-tone": "FREQ=MONTHLY;BYDAY=2TH",
}


def test_the_days_are_those_of_recurrence_rules_over_a_whole_cycle_of_400_years():
    start = datetime.fromisoformat("2000-01-01")
    expected = [
        (moment.date(), kind)
        for kind, rule in RULES.items()
        for moment in rrulestr(f"{rule};UNTIL=23991231", dtstart=start)
    ]
    assert recurring_tests(date(2000, 1, 1), date(2399, 12, 31)) == sorted(expected)


@pytest.mark.process
def test_the_command_prints_a_month_and_opens_no_database(tmp_path):
    done = caribewave(tmp_path, "sirens", "calendar", "2024-02")
    assert (done.returncode, done.stderr) == (0, "")
    assert json.loads(done.stdout) == [
        {"date": "2024-02-05", "test": "silent"},
        {"date": "2024-02-08", "test": "warning-tone"},
        {"date": "2024-02-12", "test": "silent"},
        {"date": "2024-02-19", "test": "silent"},
        {"date": "2024-02-26", "test": "silent"},
        {"date": "2024-02-28", "test": "chime"},
    ]
    assert not list(tmp_path.rglob("*.sqlite3"))


@pytest.mark.parametrize(("month", "first"), [("0001-01", "0001-01-01"), ("9999-12", "9999-12-06")])
def test_the_command_reaches_both_ends_of_the_calendar(month, first):
    output = StringIO()
    call_command("sirens", "calendar", month, stdout=output)
    assert json.loads(output.getvalue())[0] == {"date": first, "test": "silent"}


@pytest.mark.parametrize("month", ["2026-00", "2026-13", "0000-01", "2026", "03-2026", "2026-03-01", "March", ""])
def test_what_is_no_month_is_refused(month):
    with pytest.raises(CommandError, match=r"is not a month\. Write the year and the month, like 2026-03"):
        call_command("sirens", "calendar", month)
