import json
from datetime import UTC, date, datetime, timedelta

import pytest
from django.db import connection
from django.http import QueryDict
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from evaluations.sirens.log.departures import corrections, departures, failing
from evaluations.sirens.log.history import when
from evaluations.sirens.log.listing import prefilled
from tests.evaluations.sirens.logbook import Logbook, outcomes
from tests.support.forms import fields_of
from tests.support.organisation import member_of
from tests.support.tabletop import signed_in

pytestmark = pytest.mark.slow


@pytest.fixture
def book(facilitator):
    return Logbook(facilitator)


def corrected_at(entry):
    return when(datetime.fromisoformat(entry.history[-1]["at"]), entry.organisation.zone)


def errors(reply):
    return {name: list(said) for name, said in reply.context["form"].errors.items()}


def test_the_form_offers_ones_own_last_method_but_no_other_person_and_no_result(book):
    book.log(person="Technician", method="", method_other="Portable radio")
    form = book.filled()
    assert (form["person"], form["method"]) == ([""], ["Portable radio"])
    assert [value for name, value in form.items() if name.startswith("siren-")] == [[""]] * 3
    book.client = signed_in(member_of(book.organisation, "ana pena"))
    assert (book.filled()["person"], book.filled()["method"]) == ([""], [""])
    book.organisation.operators.create(name="Ana Peña")
    assert book.filled()["person"] == ["Ana Peña"]


def test_a_siren_is_not_offered_before_it_is_in_service(book):
    book.organisation.sirens.filter(name="School").update(in_service_from=date(2099, 1, 1))
    book.organisation.sirens.filter(name="Plaza").update(in_service_from=date(2025, 4, 1))
    rows = book.client.get(book.url, {"day": "2025-03-26"}).context["form"].siren_rows
    assert [(row["name"], json.loads(row["idle"])) for row in rows] == [
        ("Pier", [["", "2020-01-01"]]),
        ("Plaza", [["", "2025-04-01"]]),
    ]


def test_an_unsent_entry_for_another_test_leads_on_to_the_chosen_one(book):
    fields = book.filled(kind="chime", day="2025-03-26", time="10:00", person="Technician", Pier="yes", held_over="1")
    page = book.client.post(f"{book.url}?kind=silent&day=2025-03-31", fields, follow=True).context
    assert (page["saved"][0]["entry"].kind, page["is_writing"]) == ("chime", True)
    assert (page["form"]["kind"].value(), page["form"]["day"].value()) == ("silent", date(2025, 3, 31))


@pytest.mark.parametrize(
    ("query", "kind", "day", "time"),
    [
        ("kind=chime&day=2025-03-25", "chime", "2025-03-25", ""),
        ("day=2025-03-26", "chime", "2025-03-26", ""),
        ("day=2025-03-19", "", "2025-03-19", ""),
        ("day=2025-03-13", "warning-tone", "2025-03-13", ""),
        ("kind=x&day=2025-02-30", "silent", "2025-04-07", "21:30"),
    ],
)
def test_the_local_days_test_is_chosen_unless_a_link_names_another(book, query, kind, day, time):
    # Still Monday in Puerto Rico.
    form = prefilled(book.organisation, QueryDict(query), datetime(2025, 4, 8, 1, 30, 20, tzinfo=UTC))
    assert (form["kind"], str(form["day"]), form["time"]) == (kind, day, time)


def test_a_damaged_address_still_shows_the_log(book):
    book.log()
    assert len(book.client.get(f"{book.url}?kind=x&day=x&saved=x&page=x&siren=x&first=x").context["lines"]) == 1


def test_a_time_still_to_come_is_refused(book):
    soon = timezone.now() + timedelta(minutes=10)
    reply = book.post(day=soon.astimezone(book.organisation.zone).date(), time=f"{soon:%H:%M} UTC")
    assert "That is still to come." in reply.text


def test_an_entry_holds_only_the_sirens_answered_for(book):
    entry = book.log(Pier="", Plaza="no", School="unknown", comment="Windy\r\nand wet", cause="volcano")
    assert outcomes(entry) == {"Plaza": False, "School": None}
    assert (entry.at, entry.comment, entry.cause) == (datetime(2025, 3, 26, 14, tzinfo=UTC), "Windy\nand wet", "")


@pytest.mark.parametrize(("typed", "seconds"), [("3", 180), ("1:30", 90), ("45 s", 45), ("2 h", 7200), ("", None)])
def test_a_duration_is_read_as_typed(book, typed, seconds):
    assert book.log(duration=typed).seconds == seconds


@pytest.mark.parametrize(
    ("fields", "wrong"),
    [
        ({"Pier": ""}, "__all__"),
        ({"duration": "30"}, "duration"),
        ({"time": "soon"}, "time"),
        ({"day": "2225-04-08"}, "day"),
        ({"person": ""}, "person"),
        ({"kind": "exercise"}, "notice_first"),
        ({"kind": "real"}, "cause"),
        ({"kind": "real", "cause": "other", "cause_time": "10:30"}, "cause_time"),
    ],
)
def test_what_cannot_be_read_comes_back_with_the_rest(book, fields, wrong):
    reply = book.post(comment="Kept", Plaza="" if wrong == "__all__" else "no", **fields)
    assert list(errors(reply)) == [wrong]
    assert fields_of(reply)["comment"] == ["Kept"]
    assert not book.organisation.activations.exists()


def test_a_real_warning_after_midnight_has_its_cause_the_evening_before(book):
    entry = book.log(kind="real", time="00:05", cause="earthquake", cause_time="23:58", alerted_by="Radio")
    assert (entry.cause_at, entry.alerted_by) == (datetime(2025, 3, 26, 3, 58, tzinfo=UTC), "Radio")
    book.correct(entry)
    assert entry.history == []


def test_an_hour_that_happens_twice_is_asked_for_in_utc(facilitator):
    book = Logbook(facilitator, time_zone="America/Nassau")
    assert "UTC" in errors(book.post(day="2024-11-03", time="01:30"))["time"][0]
    entry = book.log(day="2024-11-03", time="06:30 UTC")
    book.correct(entry)
    assert (entry.at, entry.history) == (datetime(2024, 11, 3, 6, 30, tzinfo=UTC), [])


def test_a_resend_stores_once_and_other_details_are_not_dropped(book):
    form = book.filled(kind="silent", person="Technician", Pier="yes")
    for _ in range(2):
        assert "?saved=" in book.client.post(book.url, form, headers={"X-Draft": "1"}).json()["next"]
    again = book.client.post(book.url, form | {"comment": "Another"})
    assert "saved before" in again.text
    assert book.organisation.activations.count() == 1
    book.client.post(book.url, fields_of(again))
    assert [each.comment for each in book.organisation.activations.all()] == ["", "Another"]


def test_a_correction_keeps_the_earlier_values(book):
    entry = book.log(duration="3 min", Plaza="yes")
    book.correct(entry, time="10:05", duration="4 min", Pier="no", Plaza="", reason="Misread")
    by = f"by Facilitator on {corrected_at(entry)}."
    assert corrections(book.organisation) == {
        entry.pk: [
            f"Time: was “26 Mar 2025, 10:00”, changed to “26 Mar 2025, 10:05” {by}",
            f"Duration: was “3 min”, changed to “4 min” {by}",
            f"Pier: was “Yes”, changed to “No” {by}",
            f"Plaza: was “Yes”, changed to “Left out” {by} Reason: Misread",
        ]
    }
    assert outcomes(entry) == {"Pier": False}
    assert "Duration: was “3 min”" in book.client.get(book.url).text


def test_two_corrections_at_once_merge_and_a_clash_is_shown_first(book):
    entry = book.log()
    url = book.page_of(entry)
    late = book.filled(url, comment="Mine")
    book.correct(entry, comment="Theirs", duration="2 min")
    warned = book.client.post(url, late)
    assert "Somebody else" in warned.text
    assert "Theirs" in warned.text
    for _ in range(2):
        assert book.client.post(url, fields_of(warned)).status_code == 302
    entry.refresh_from_db()
    assert (entry.comment, entry.seconds, len(entry.history)) == ("Mine", 120, 2)


def test_an_entry_struck_out_stays_and_counts_for_nothing(book):
    entry = book.log(Pier="no", duration="7")
    book.strike(entry, why="Wrong day")
    assert (departures(book.organisation), failing(book.organisation)) == ({}, {})
    assert f"Struck out by Facilitator on {corrected_at(entry)}. Reason: Wrong day" in book.client.get(book.url).text
    book.strike(entry, "")
    assert len(departures(book.organisation)[entry.pk]) == 2


@pytest.mark.parametrize(
    ("fields", "flag"),
    [
        ({"duration": "59 s"}, "The chime lasted 59 s. The protocol asks for 1 to 5 minutes."),
        ({"duration": "1"}, None),
        ({"duration": "5"}, None),
        ({"duration": "5:01"}, "The chime lasted 5 min 1 s. The protocol asks for 1 to 5 minutes."),
        ({"kind": "warning-tone", "duration": "9", "person": "", "person_other": "technician"}, None),
        ({"person": "", "person_other": "Visitor"}, "Visitor was not listed as authorised to test the sirens."),
        (
            {"kind": "real", "cause": "other", "person": "Technician"},
            "Technician was not listed as authorised to activate the sirens.",
        ),
        ({"kind": "exercise", "notice_first": "no"}, "No spoken exercise notice came before the tone."),
        ({"kind": "exercise", "notice_first": "yes"}, None),
    ],
)
def test_departures_are_flagged_and_not_refused(book, fields, flag):
    entry = book.log(**fields)
    assert departures(book.organisation) == ({entry.pk: [flag]} if flag else {})


def test_authority_is_judged_by_the_register_as_it_stood(book):
    allowed, stranger = book.log(person="Technician"), book.log(person="", person_other="Mayor")
    book.organisation.operators.filter(name="Technician").update(name="Mayor")
    book.correct(stranger, comment="Later")
    assert list(departures(book.organisation)) == [stranger.pk]
    book.correct(stranger, person="Technician")
    book.correct(allowed, comment="Later")
    assert departures(book.organisation) == {}


def test_only_an_audible_pass_clears_an_audible_failure(book):
    pier, plaza = book.sirens["Pier"], book.sirens["Plaza"]
    unheard = book.log(Pier="no")
    dead = book.log(kind="silent", day="2025-03-31", Pier="yes", Plaza="no")
    book.log(day="2025-02-26", Plaza="yes")
    book.log(day="2025-04-01", Pier="unknown")
    assert failing(book.organisation) == {pier: unheard, plaza: dead}
    assert departures(book.organisation) == {
        unheard.pk: ["Pier was not heard, and has not been heard since."],
        dead.pk: ["Plaza did not work, and has not passed since."],
    }
    book.log(kind="silent", day="2025-03-31", Plaza="yes")
    assert failing(book.organisation) == {pier: unheard}
    book.log(kind="warning-tone", day="2025-04-02")
    assert failing(book.organisation) == {}


def test_a_retired_siren_is_neither_offered_nor_failing_but_stays_in_its_entries(book):
    entry = book.log(Pier="no")
    book.organisation.sirens.filter(name="Pier").update(retired_on=date(2025, 3, 26))
    assert failing(book.organisation) == {}
    assert sum(name.startswith("siren-") for name in book.filled()) == 2
    book.correct(entry, comment="Taken down")
    assert outcomes(entry) == {"Pier": False}


def test_the_filter_goes_by_local_days_kind_and_siren(book):
    late, silent = book.log(time="23:59"), book.log(kind="silent", day="2025-03-27", time="00:00", Plaza="yes")

    def found(**query):
        return [line["entry"] for line in book.client.get(book.url, query).context["lines"]]

    assert found() == [silent, late]
    assert found(last="2025-03-26") == found(of="chime") == [late]
    assert found(first="2025-03-27") == found(siren=book.sirens["Plaza"].uid) == [silent]


def test_a_longer_log_takes_no_more_queries(book):
    counts = []
    for more in (2, 26):
        for _ in range(more):
            book.log(Plaza="no")
        with CaptureQueriesContext(connection) as queries:
            book.client.get(book.url)
        counts.append(len(queries))
    assert counts[0] == counts[1]
