"""March 2026: silent on the 2nd, 9th, 16th, 23rd and 30th, the warning tone on the 12th, the chime on the 25th."""

from datetime import UTC, date, datetime, timedelta
from types import SimpleNamespace
from uuid import uuid4

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone
from icalendar import Calendar

from evaluations.models import Printout
from evaluations.printouts.jobs import make_printout
from evaluations.sirens.calendar.compliance import compliance
from evaluations.sirens.calendar.printed_log import log_begins, write_log
from evaluations.sirens.calendar.summary import calendar_summary
from evaluations.sirens.calendar.wording import verdict
from tests.evaluations.sirens.registers import Register
from tests.support.forms import submit
from tests.support.organisation import member_of, organisation_of
from tests.support.tabletop import pdf_text, signed_in


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    """Monday 23 March at 23:30 in Puerto Rico, which in UTC is Tuesday."""
    clock = SimpleNamespace(now=datetime(2026, 3, 24, 3, 30, tzinfo=UTC))
    monkeypatch.setattr(timezone, "now", lambda: clock.now)
    return clock


@pytest.fixture
def office(facilitator):
    office = organisation_of(facilitator)
    for name in ("Pier", "School"):
        office.sirens.create(name=name, in_service_from=date(2026, 3, 1))
    return office


@pytest.fixture
def member(office):
    return signed_in(member_of(office))


def log(office, kind, when, results=None, **facts):
    at = datetime.fromisoformat(f"2026-{when}").replace(tzinfo=office.zone)
    about = {"uid": uuid4(), "person": "Duty officer", "logged_by": "Desk", "logged_at": at}
    entry = office.activations.create(kind=kind, at=at, **about, **facts)
    for name, passed in (results or {"Pier": True, "School": True}).items():
        entry.outcomes.create(siren=office.sirens.get(name=name), passed=passed)
    return entry


def march(office):
    return compliance(office, date(2026, 3, 1), date(2026, 3, 31))


def on(office, day):
    return next(test for test in march(office).tests if test.day.day == day)


def verdicts(office):
    return {test.day.day: verdict(test) for test in march(office).tests}


def feed_address(office):
    return reverse("siren-calendar-feed", args=[office.colleagues.last().feed_token])


def events(office):
    return {str(each["uid"]): each for each in Calendar.from_ical(Client().get(feed_address(office)).content).events}


def printed(member, office, **order):
    assert submit(member, reverse("print-siren-log", args=[office.pk]), **order).status_code == 302
    make_printout(Printout.objects.first())
    return pdf_text(bytes(Printout.objects.first().pdf))


def test_a_test_is_missed_only_after_the_organisations_own_midnight(office, clock):
    assert [verdicts(office)[day] for day in (16, 23, 25)] == ["Missed", "Due today", "Due"]
    clock.now += timedelta(minutes=30)
    assert (verdicts(office)[23], on(office, 23).last_chance) == ("Missed", date(2026, 3, 25))


@pytest.mark.parametrize(
    ("when", "said"),
    [
        ("03-06 23:59", "Missed"),
        ("03-07 00:00", "Done 2 days early"),
        ("03-09 23:59", "Done"),
        ("03-10 00:00", "Done 1 day late"),
        ("03-11 23:59", "Done 2 days late"),
        ("03-12 00:00", "Missed"),
    ],
)
def test_a_test_counts_within_two_days_and_is_otherwise_extra(office, when, said):
    log(office, "silent", when)
    assert (verdicts(office)[9], len(march(office).others)) == (said, said == "Missed")


def test_an_entry_keeps_a_test_across_the_end_of_a_month(office):
    office.sirens.update(in_service_from=date(2026, 1, 1))
    log(office, "silent", "02-28 09:00")
    assert verdicts(office)[2] == "Done 2 days early"
    assert compliance(office, date(2026, 2, 1), date(2026, 2, 28)).others == []


def test_the_nearest_entry_keeps_the_test(office):
    early, _ = log(office, "silent", "03-08 10:00"), log(office, "silent", "03-09 10:00")
    assert (verdicts(office)[9], [each.activation for each in march(office).others]) == ("Done", [early])


def test_another_kind_and_a_struck_out_entry_keep_nothing(office):
    for kind in ("real", "exercise", "chime"):
        log(office, kind, "03-12 10:00")
    log(office, "warning-tone", "03-12 10:00", struck_out=True)
    assert (verdicts(office)[12], len(march(office).others)) == ("Missed", 3)


def test_a_test_of_some_sirens_is_partly_done_until_the_rest_are_tested(office):
    log(office, "silent", "03-09 10:00", {"Pier": True})
    assert (verdicts(office)[9], list(map(str, on(office, 9).untested))) == ("Partly done", ["School"])
    log(office, "silent", "03-10 10:00", {"School": None})
    assert (verdicts(office)[9], march(office).others) == ("Done 1 day late", [])


def test_a_failure_keeps_the_test_and_is_not_hidden_by_a_second_try(office):
    log(office, "silent", "03-09 10:00", {"Pier": False, "School": True})
    log(office, "silent", "03-09 11:00", {"Pier": True})
    assert (verdicts(office)[9], list(map(str, on(office, 9).failed))) == ("Done", ["Pier"])


def test_a_test_is_due_from_a_sirens_first_day_until_the_day_before_it_is_retired(office):
    office.sirens.update(in_service_from=date(2026, 3, 9), retired_on=date(2026, 3, 16))
    assert [verdicts(office)[day] for day in (2, 9, 16)] == ["No siren in service", "Missed", "No siren in service"]
    assert (calendar_summary(office).next, calendar_summary(office).missed) == ("", 2)
    log(office, "silent", "03-02 10:00")
    assert verdicts(office)[2] == "Done"


def test_one_entry_never_keeps_two_annual_tests(office):
    for day in (18, 18, 20):
        office.timelines.create(name="Exercise", day=date(2026, 3, day), tests_sirens=True)
    office.timelines.create(name="Tabletop", day=date(2026, 3, 5))
    log(office, "exercise", "03-19 10:00")
    annual = [(test.day.day, verdict(test)) for test in march(office).tests if test.kind == "exercise"]
    assert annual == [(18, "Done 1 day late"), (20, "Missed")]


def test_the_standing_names_the_next_test_and_counts_those_missed(office, clock):
    log(office, "silent", "03-02 10:00", {"Pier": True})
    assert (calendar_summary(office).next, calendar_summary(office).missed) == ("Due today: Silent test, at 10:00.", 3)
    log(office, "silent", "03-23 10:00")
    assert calendar_summary(office).next == "Next: Chime test, Wednesday 25 March 2026 at 10:00."
    clock.now = datetime(2026, 6, 30, 12, tzinfo=UTC)
    assert calendar_summary(office).missed == 13 + 3 + 3


def test_the_page_links_what_is_due_or_missed_to_the_log(office, member, django_assert_max_num_queries):
    log(office, "silent", "03-09 10:00")
    with django_assert_max_num_queries(12):
        page = member.get(reverse("siren-calendar", args=[office.pk])).text
    address = reverse("siren-log", args=[office.pk])
    assert f"{address}?kind=silent&amp;day=2026-03-23" in page
    assert "day=2026-03-25" not in page  # The log refuses a day that is still to come.
    assert f"{address}?kind=warning-tone&amp;day=2026-03-12" in page
    assert "day=2026-03-09" not in page


@pytest.mark.parametrize(
    ("month", "said"), [("2025-12", "December 2025"), ("soon", "is not a month"), ("9999-12", "Give a year from")]
)
def test_any_month_can_be_asked_for(office, member, month, said):
    assert said in member.get(reverse("siren-calendar", args=[office.pk]), {"month": month}).text


def test_the_feed_keeps_ten_oclock_across_summer_time_and_its_ids_across_changes(office):
    office.time_zone = "America/Nassau"
    office.save()
    before = events(office)
    log(office, "silent", "03-09 10:00", {"Pier": False, "School": True})
    after = events(office)
    assert list(before) == list(after)
    winter, summer, tone = list(after.values())[:3]
    assert (winter.start, summer.start) == (datetime(2026, 3, 2, 15, tzinfo=UTC), datetime(2026, 3, 9, 14, tzinfo=UTC))
    assert (tone.start, tone.end) == (date(2026, 3, 12), date(2026, 3, 13))
    assert (winter["summary"], summer["summary"]) == ("Sirens: Silent test (Missed)", "Sirens: Silent test (Done)")
    assert "Failed: Pier." in summer["description"]


def test_a_new_feed_address_ends_only_that_persons_old_one(office, member):
    old, other = feed_address(office), reverse("siren-calendar-feed", args=[office.colleagues.first().feed_token])
    member.post(reverse("renew-calendars", args=[office.pk]))
    assert [Client().get(each).status_code for each in (old, feed_address(office), other)] == [404, 200, 200]


def test_the_printed_log_sums_up_and_then_gives_every_entry(office, member):
    log(office, "silent", "02-27 10:00", comment="Before the period")
    log(office, "silent", "03-03 22:15", {"Pier": False, "School": True}, seconds=90, comment="<b>Flat</b> battery")
    log(office, "silent", "03-09 10:00", {"Pier": True})
    log(office, "warning-tone", "03-12 10:00", {"Pier": False}, struck_out=True)
    log(office, "exercise", "03-19 10:07", notice_first=False)
    quake = datetime(2026, 3, 21, 2, 50, tzinfo=UTC)
    log(office, "real", "03-20 23:00", cause="earthquake", cause_at=quake, alerted_by="Agency radio")
    text = printed(member, office)
    for expected in (
        "1 March 2026 to 31 March 2026",
        "Silent test 3 1 1 1 1 1 0 Chime test 0 0 0 0 0 0 0 Warning-tone test 1 0 0 1 0 0 0 All tests 4 1 1 2 1 1 0",
        "Silent test, 9 Mar 2026. Not tested: School.",
        "Pier 2 of 3 – 0 of 1 2 1 School 1 of 3 – 0 of 1 3 0",
        "Tue 3 Mar 2026, 22:15 · Silent test · for the test due on 2 March",
        "1 min 30 s ▲ Did not work: Pier · Worked: School Comment: <b>Flat</b> battery",
        "Warning-tone test STRUCK OUT",
        "Annual exercise EXERCISE",
        "before the tone: No Heard: Pier; School",
        "Cause: Earthquake, 20 Mar 2026, 22:50 · How the alert arrived: Agency radio",
    ):
        assert expected.replace(" ", "") in text.replace(" ", ""), expected
    assert ("Before the period" in text, text.count("EXERCISE")) == (False, 1)


def test_of_many_sirens_the_printed_log_names_only_those_that_did_not_pass(office, member):
    for number in range(10):
        office.sirens.create(name=f"Tower {number}", in_service_from=date(2026, 3, 1))
    every = dict.fromkeys(map(str, office.sirens.all()), True)
    log(office, "silent", "03-02 10:00", every)
    log(office, "silent", "03-09 10:00", every | {"Pier": False})
    text = printed(member, office)
    assert "Worked: all 12 sirens in service" in text
    assert "Did not work: Pier · Worked: the other 11 sirens in service" in text


def test_a_test_that_can_still_be_made_up_is_logged_for_the_day_it_is_done(office, member, clock):
    clock.now += timedelta(days=1)
    page = member.get(reverse("siren-calendar", args=[office.pk])).text
    assert ("Still counts if done by Wednesday." in page, "?kind=silent&amp;day=2026-03-24" in page) == (True, True)


def test_an_empty_period_says_so(office, member):
    text = printed(member, office, period="last-year")
    assert "1 January 2025 to 31 December 2025" in text
    assert "Nothing was logged in this period." in text


@pytest.mark.parametrize(
    ("period", "first", "last"), [("last-month", "2026-02-01", "2026-02-28"), ("all", "2026-03-01", "2026-03-23")]
)
def test_a_named_period_ignores_the_date_boxes(office, member, period, first, last):
    submit(member, reverse("print-siren-log", args=[office.pk]), period=period, first="never", paper="Letter")
    assert list(Printout.objects.values_list("order", "paper")) == [({"first": first, "last": last}, "Letter")]


@pytest.mark.parametrize(("last", "said"), [("", "Give a date."), ("2026-03-01", "cannot end before it begins")])
def test_a_period_that_is_none_is_handed_back(office, member, last, said):
    page = submit(member, reverse("print-siren-log", args=[office.pk]), period="dates", first="2026-03-05", last=last)
    assert (said in page.text, 'value="2026-03-05"' in page.text, Printout.objects.count()) == (True, True, 0)


def test_no_test_is_missed_from_before_a_siren_was_in_the_register(facilitator, clock):
    register = Register(facilitator)
    office = register.organisation
    register.confirm(register.preview("Name,Installed\nPier,2019-05-01\nSchool,2023-06-01"))
    assert (calendar_summary(office).missed, log_begins(office)) == (0, date(2026, 3, 23))
    assert [verdicts(office)[day] for day in (16, 23)] == ["Before the log began", "Due today"]
    assert write_log(office, "2019-01-01", "2026-03-23")[1]["total"]["missed"] == []
    log(office, "silent", "03-23 10:00")
    clock.now += timedelta(days=5)
    register.submit("add-siren", name="Beach", in_service_from="2019-05-01")
    assert [verdicts(office)[day] for day in (23, 25)] == ["Done", "Missed"]
    assert [siren.name for siren in on(office, 30).untested] == ["Pier", "School", "Beach"]


def test_an_earlier_test_that_is_typed_in_is_judged_and_makes_no_other_due(office, clock):
    office.sirens.update(registered_on=date(2026, 3, 23))
    assert on(office, 2).can_be_logged
    log(office, "silent", "03-03 10:00")
    log(office, "silent", "03-16 10:00", {"Pier": True})
    office.activations.update(logged_at=clock.now)
    assert [verdicts(office)[day] for day in (2, 9, 16)] == ["Done 1 day late", "Before the log began", "Partly done"]


@pytest.mark.parametrize(("back", "listed"), [("2026-03-10", ["Pier", "School"]), ("2026-03-21", ["School"])])
def test_the_printed_log_lists_a_siren_that_comes_back_within_the_period(office, back, listed):
    office.sirens.filter(name="Pier").update(breaks=[["2026-03-02", back]])
    rows = write_log(office, "2026-03-05", "2026-03-20")[1]["by_siren"]
    assert [row["siren"].name for row in rows] == listed


@pytest.mark.parametrize(("page", "feed"), [("siren-calendar", "siren-calendar-feed"), ("planning", "planning-feed")])
def test_a_calendar_is_offered_in_the_other_languages(office, member, page, feed):
    address = reverse(feed, args=[office.colleagues.last().feed_token])
    text = member.get(reverse(page, args=[office.pk]), {"language": "es"}).text
    assert [code for code in ("en", "es", "fr") if f'{address}?language={code}" lang=' in text] == ["en", "fr"]
