from datetime import UTC, date, datetime, timedelta
from uuid import uuid4
from zoneinfo import ZoneInfo

import pytest
from django.db import connection
from django.template.loader import render_to_string
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone
from django.utils.html import strip_tags
from hypothesis import given
from hypothesis import strategies as st

from evaluations.common.typed_figures import format_duration, format_start, read_count, read_duration, read_start
from evaluations.drills import for_report, simulated
from evaluations.drills.results import results
from injects.common.errors import UserError
from injects.geography.territories import TERRITORIES
from tests.support.annexes import has_annex
from tests.support.tabletop import Tabletop, device_of, post_entry, signed_in

HAVANA = ZoneInfo("America/Havana")


def day_of_the_drill():
    return (timezone.now() - timedelta(days=2)).date()


def send(group, site="School", **fields):
    return post_entry(device_of(group), "drill-by-group", group, **{"site": site, "day": day_of_the_drill()} | fields)


def listed(play):
    return [(drill.site, drill.people) for each in results(play.record).held for drill in each.drills]


def printed(play, only=None):
    record = play.record
    html = render_to_string("report/drills.html", for_report.section(record, only) | {"only": only, "record": record})
    return " ".join(strip_tags(html.replace("</td>", " ")).split())


@pytest.mark.parametrize(
    ("seconds", "texts"),
    [
        (420, ["7", "7 min", "7m", "7'", "7 minutos", "07:00", "7.00"]),
        (450, ["7:30", "7 min 30", "7m30s", "7'30\"", "7,5", "7.5 min", "7 minutos y 30 segundos", "0:07:30", "450 s"]),
        (3900, ["65", "1 h 05", "1h5", "1:05:00", "1 hora y 5 minutos"]),
        (90, ["90 s", "1:30 min", "1 min 30"]),
    ],
)
def test_lengths_as_people_type_them(seconds, texts):
    assert {text: read_duration(text).total_seconds() for text in texts} == dict.fromkeys(texts, seconds)


@pytest.mark.parametrize(
    "text",
    ["7.30", "0:07", "1:05", "730", "130", "7:75", "7 min 75", "7 30", "0", "-7", "7 h", "soon", "7-8", "1234 m"],
)
def test_a_length_that_is_ambiguous_or_impossible_is_refused(text):
    with pytest.raises(UserError):
        read_duration(text)


@given(st.integers(1, 6 * 3600))
def test_a_written_length_reads_back(seconds):
    assert read_duration(format_duration(timedelta(seconds=seconds))).total_seconds() == seconds


def test_a_separator_in_a_head_count_marks_thousands():
    assert {read_count(text) for text in ("1200", "1,200", "1.200", "1 200")} == {1200}


def test_a_start_is_local_unless_it_says_utc():
    day = date(2023, 3, 23)
    assert read_start("10:05", day, HAVANA) == datetime(2023, 3, 23, 14, 5, tzinfo=UTC)
    assert read_start("2:05 pm", day, HAVANA) == datetime(2023, 3, 23, 18, 5, tzinfo=UTC)
    assert read_start("01:00 UTC", day, HAVANA) == datetime(2023, 3, 24, 1, tzinfo=UTC)


def test_an_hour_that_happens_twice_needs_utc():
    with pytest.raises(UserError, match="clocks changed"):
        read_start("00:30", date(2023, 11, 5), HAVANA)
    assert format_start(datetime(2023, 11, 5, 5, 30, tzinfo=UTC), HAVANA) == "05:30 UTC"


@pytest.mark.parametrize(
    ("fields", "field", "words"),
    [
        ({"site": " "}, "site", "Name the site"),
        ({"people": "10", "with_disabilities": "11"}, "with_disabilities", "cannot be more"),
        ({"people": "12.5"}, "people", "whole number"),
        ({"people": "0"}, "people", "needs somebody"),
        ({"start": "2:30"}, "start", "Type 02:30 or 14:30"),
        ({"start": "10:00", "day": ""}, "start", "date too"),
        ({"start": "10:00", "day": "9999-12-31"}, "day", "not come yet"),
        ({"start": "10:00", "day": "0001-01-01"}, "day", "Check the year"),
        ({"start": "10:08", "took": "10:15"}, "took", "If they arrived at 10:15, type 7 min"),
        ({"replaces": uuid4()}, "__all__", "no such drill"),
    ],
)
def test_what_cannot_be_is_refused_with_its_reason(play, fields, field, words):
    assert words in send(play.belize, **fields).json()["errors"][field][0]
    assert listed(play) == []


def test_a_drill_sent_twice_counts_once(play):
    uid = uuid4()
    for fields in ({"uid": uid}, {"uid": uid}, {}):
        assert send(play.belize, people="80", start="10:00", **fields).status_code == 200
    assert "already listed" in send(play.belize, "SCHOOL", people="90", start="10:00").text
    assert listed(play) == [("School", 80)]


def test_a_correction_never_silently_replaces_another(play, facilitator):
    [fields] = send(play.belize, people="80", start="10:00", took="10 min 15").json()["saved"]["fields"].values()
    post_entry(signed_in(facilitator), "drill-by-staff", play.belize, **fields | {"people": "85"})
    assert "was changed while" in send(play.belize, **fields | {"people": "90"}).text
    assert listed(play) == [("School", 85)]
    newest = device_of(play.belize).get(reverse("drill-state", args=[play.belize.pk])).json()["newest"]
    send(play.belize, **fields | {"people": "90", "replaces": newest[fields["replaces"]]})
    assert listed(play) == [("School", 90)]


def test_a_removed_drill_can_be_restored_but_not_by_another_group(play):
    drill = uuid4()
    send(play.belize, people="80", uid=drill)
    post_entry(device_of(play.belize), "drill-removal", play.belize, drill=drill, removed="true")
    assert post_entry(device_of(play.cuba), "drill-removal", play.cuba, drill=drill).status_code == 422
    assert not has_annex(play.record, "drills")
    post_entry(device_of(play.belize), "drill-removal", play.belize, drill=drill, removed="false")
    assert listed(play) == [("School", 80)]


def test_totals_leave_blanks_out(play):
    send(play.belize, "School", people="1,200", with_disabilities="0", took="7:30")
    send(play.belize, "Clinic", people="40", took="12")
    send(play.cuba, "School", took="4")
    send(play.cuba, "Hotel", people="60", took="20")
    send(play.honduras, "Port")
    # The times are 4, 7.5, 12 and 20 minutes.
    text = printed(play)
    assert "Belize 2 1,240 0 9 min 45 s 12 min Honduras 1 – – – – Cuba 2 60 – 12 min 20 min" in text
    assert "All groups 5 1,300 0 9 min 45 s 20 min" in text
    assert [each.value for each in for_report.indicators(play.record)] == ["5", "1,300", "0", "9 min 45 s", "20 min"]
    assert for_report.tables(play.record)[0].rows[1] == ["Belize", "Clinic", 40, None, None, 720, None, None]


def test_a_drill_is_set_against_the_time_from_the_event_and_from_the_alert(play):
    # The earthquake is at 14:00, message 1 at 14:07, and the wave reaches Honduras at 14:15.
    play.reach(2)
    play.issue(play.honduras, "warning")
    for site, took in (("Hotel", "7:59"), ("School", "8"), ("Clinic", "15")):
        send(play.honduras, site, took=took)
    send(play.cuba, "Muelle", took="5", problems="Sin señal")
    own = printed(play, play.honduras)
    assert "15 min 15 min 1 of 3 8 min 2 of 3" in own
    assert not any(word in own for word in ("Cuba", "Belize", "Muelle", "All groups"))
    proposals = for_report.proposals(play.record)
    wave, alert, problems = (each for each in proposals if not each.group)
    assert wave.evidence[0].startswith("Clinic (Honduras) took 15 min. The first wave was due at Puerto Cort")
    assert alert.evidence[0].startswith("School (Honduras) took 8 min. The alert came 8 min before")
    assert problems.evidence == ("Muelle (Cuba): Sin señal",)
    assert not any("Honduras" in str(each) for each in proposals if each.group == play.cuba)
    assert len({each.key for each in proposals}) == len(proposals)


def test_more_groups_cost_no_more_queries(facilitator):
    staff, queries = signed_in(facilitator), []
    for count in (6, 48):
        play = Tabletop(facilitator, list(TERRITORIES)[:count])
        play.reach(3)
        simulated.play(play.exercise)
        simulated.play(play.exercise)
        with CaptureQueriesContext(connection) as captured:
            staff.get(reverse("drills", args=[play.exercise.pk]))
        queries.append(len(captured))
    assert len(listed(play)) == 36
    assert queries[0] == queries[1]
