from datetime import UTC, date, datetime, timedelta
from types import SimpleNamespace

import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse
from django.utils import timezone
from icalendar import Calendar

from evaluations.models.planning import Timeline
from evaluations.programme.planning.upcoming import upcoming
from tests.support.forms import fields_of, submit
from tests.support.organisation import member_of, organisation_of
from tests.support.tabletop import signed_in


class Planner:
    def __init__(self, user):
        self.office, self.client = organisation_of(user), signed_in(user)

    def start(self, name="Wave 23", day="2023-03-23"):
        submit(self.client, reverse("new-timeline", args=[self.office.pk]), name=name, day=day)
        self.timeline = self.office.timelines.get(name=name)
        return self

    def milestone(self, standard):
        return Timeline.objects.get(pk=self.timeline.pk).milestones.get(standard=standard)

    def url(self, route, standard=None):
        of_milestone = [] if standard is None else [self.milestone(standard).uid]
        return reverse(route, args=[self.office.pk, self.timeline.uid, *of_milestone])

    def edit(self, standard, **changes):
        return submit(self.client, self.url("edit-milestone", standard), **changes)

    def move(self, day):
        submit(self.client, self.url("edit-timeline"), day=day)

    def tick(self, standard, **fields):
        self.client.post(self.url("tick-milestone", standard), fields)

    def feed(self):
        return Client().get(reverse("planning-feed", args=[self.office.colleagues.first().feed_token])).content


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    """30 November at 23:30 in Puerto Rico, which in UTC is December."""
    clock = SimpleNamespace(now=datetime(2022, 12, 1, 3, 30, tzinfo=UTC))
    monkeypatch.setattr(timezone, "now", lambda: clock.now)
    return clock


@pytest.fixture
def plan(facilitator):
    return Planner(facilitator).start()


def test_the_default_gives_the_handbooks_own_dates(plan):
    assert [str(line.milestone.day) for line in upcoming(plan.office)[0].lines] == [
        *("2022-11-15", "2022-11-30", "2022-12-15", "2022-12-30", "2023-01-24", "2023-02-21", "2023-03-10"),
        *("2023-03-23", "2023-04-04", "2023-04-13", "2023-04-27"),
    ]


def test_a_milestone_is_overdue_after_the_organisations_own_midnight(plan, clock):
    (shown,) = upcoming(plan.office)
    assert (shown.name, shown.day, shown.done, shown.total, shown.overdue) == ("Wave 23", date(2023, 3, 23), 0, 11, 1)
    assert shown.next == "Next: Send the circular letter, overdue since 15 November 2022."
    clock.now += timedelta(minutes=30)
    assert plan.client.get(shown.url).text.count(">Overdue<") == 2


def test_any_member_ticks_and_the_first_tick_is_kept(plan):
    signed_in(member_of(plan.office)).post(plan.url("tick-milestone", "circular"))
    plan.tick("circular")
    assert "Ticked by colleague on 30 November 2022 at 23:30" in plan.client.get(plan.url("timeline")).text
    assert upcoming(plan.office)[0].next == "Next: Circulate the draft handbook, 30 November 2022."


def test_a_finished_timeline_is_no_longer_upcoming(plan):
    for milestone in plan.timeline.milestones.all():
        plan.tick(milestone.standard)
    assert upcoming(plan.office) == []
    assert "Wave 23" in plan.client.get(reverse("planning", args=[plan.office.pk])).text


def test_moving_the_exercise_moves_what_is_not_done(plan):
    plan.tick("circular")
    plan.tick("exercise")
    plan.move("2023-03-30")
    days = [str(plan.milestone(each).day) for each in ("circular", "exercise", "hot-wash")]
    assert days == ["2022-11-15", "2023-03-30", "2023-04-11"]
    plan.tick("circular", undo="1")
    assert plan.milestone("circular").day == date(2022, 11, 22)


@pytest.mark.parametrize("done", [False, True])
@pytest.mark.parametrize(
    ("changes", "day"),
    [
        ({"day": "2023-03-01"}, "2023-03-01"),
        ({"days": "3"}, "2023-03-20"),
        ({"side": "after"}, "2023-04-05"),
        ({"day": "2023-03-21", "days": "2"}, "2023-03-21"),
        ({"day": "", "days": "0"}, "2023-03-23"),
        ({"days": ""}, "2023-03-10"),
    ],
)
def test_a_milestone_moves_by_date_or_by_days(plan, changes, day, done):
    if done:
        plan.tick("scenario")
    plan.edit("scenario", **changes)
    assert str(plan.milestone("scenario").day) == day


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"day": "2023-03-01", "days": "3"}, "disagree"),
        ({"day": "", "days": ""}, "Give a date, or a number of days."),
        ({"day": "2032-03-01"}, "within three years"),
        ({"days": "9" * 30}, "within three years"),
        ({"days": "-3"}, "Leave out the sign"),
        ({"day": "2023-02-30"}, "Enter a valid date."),
    ],
)
def test_a_day_that_cannot_be_meant_is_handed_back(plan, changes, said):
    page = plan.edit("scenario", owner="Task team", **changes)
    assert (said in page.text, fields_of(page)["owner"], plan.milestone("scenario").days) == (True, ["Task team"], -13)


def test_a_name_stays_translatable_until_it_is_changed(plan):
    plan.edit("circular", owner="Secretariat")
    assert (plan.milestone("circular").typed_name, plan.milestone("circular").owner) == ("", "Secretariat")
    plan.edit("circular", name="Write to the mayors")
    assert plan.milestone("circular").name == "Write to the mayors"


def test_a_page_sent_twice_adds_once_but_with_other_text_adds_again(plan):
    for url, rows, had in (
        (plan.url("add-milestone"), plan.timeline.milestones, 11),
        (reverse("new-timeline", args=[plan.office.pk]), plan.office.timelines, 1),
    ):
        fields = fields_of(plan.client.get(url)) | {"day": "2023-03-01"}
        for name in ("First", "First", "Second"):
            plan.client.post(url, fields | {"name": name})
        assert rows.count() == had + 2


def test_two_people_change_different_things_and_both_stand(plan):
    url = plan.url("edit-milestone", "scenario")
    stale = fields_of(plan.client.get(url))
    plan.edit("scenario", days="20")
    plan.move("2023-03-30")
    plan.client.post(url, stale | {"owner": "Task team"})
    assert (plan.milestone("scenario").day, plan.milestone("scenario").owner) == (date(2023, 3, 10), "Task team")
    assert plan.milestone("scenario").days == -20


def test_two_people_change_the_same_thing_and_the_second_is_asked(plan):
    url = plan.url("edit-milestone", "scenario")
    stale = fields_of(plan.client.get(url))
    plan.edit("scenario", name="Theirs", days="20")
    page = plan.client.post(url, stale | {"name": "Mine", "day": "2023-03-01"})
    assert ("“Theirs”" in page.text, "“20 days before”" in page.text) == (True, True)
    assert plan.milestone("scenario").name == "Theirs"
    plan.client.post(url, fields_of(page))
    assert (plan.milestone("scenario").name, plan.milestone("scenario").day) == ("Mine", date(2023, 3, 1))


def test_a_stale_page_does_not_undo_a_new_exercise_date(plan):
    url = plan.url("edit-timeline")
    stale = fields_of(plan.client.get(url))
    plan.move("2023-03-30")
    plan.client.post(url, stale | {"name": "Renamed"})
    assert "“30 March 2023”" in plan.client.post(url, stale | {"day": "2023-03-16"}).text
    assert list(plan.office.timelines.values_list("name", "day")) == [("Renamed", date(2023, 3, 30))]


def test_a_removed_milestone_can_be_restored_and_the_exercise_cannot_be_removed(plan):
    for standard in ("circular", "exercise"):
        plan.client.post(plan.url("remove-milestone", standard))
    assert upcoming(plan.office)[0].total == 10
    plan.client.post(plan.url("remove-milestone", "circular"), {"restore": ""})
    assert upcoming(plan.office)[0].total == 11


def test_an_organisation_keeps_its_own_default_and_can_go_back(plan):
    plan.client.post(plan.url("remove-milestone", "circular"))
    submit(plan.client, plan.url("add-milestone"), name="Tell the radio", owner="Press office", days="7")
    plan.client.post(plan.url("keep-default-milestones"))
    plan.start("Wave 24", "2024-03-21")
    added = plan.milestone("")
    assert (added.name, added.owner, added.day) == ("Tell the radio", "Press office", date(2024, 3, 14))
    assert not plan.timeline.milestones.filter(standard="circular").exists()
    assert Planner(User.objects.create_user("other")).start().milestone("circular")
    plan.client.post(reverse("forget-default-milestones", args=[plan.office.pk]))
    assert plan.start("Wave 25", "2025-03-20").milestone("circular").day == date(2024, 11, 12)


def test_it_is_tied_only_to_the_organisations_own_exercise_and_says_when_that_starts_on_another_day(plan, play):
    exercise, url = play.exercise, plan.url("edit-timeline")
    assert "Select a valid choice" in submit(plan.client, url, exercise=exercise.pk).text
    plan.office.hostings.create(exercise=exercise)
    submit(plan.client, url, exercise=exercise.pk)
    for hour, differs in ((3, False), (4, True)):
        exercise.starts_at = datetime(2023, 3, 24, hour, tzinfo=UTC)
        exercise.save()
        assert ("is dated 24 March 2023" in plan.client.get(plan.url("timeline")).text) == differs
    plan.office.hostings.all().delete()
    assert exercise.name not in plan.client.get(plan.url("timeline")).text


def test_another_organisations_timeline_is_not_there(plan):
    other = Planner(User.objects.create_user("other"))
    other.timeline = plan.timeline
    assert other.client.get(other.url("timeline")).status_code == 404
    assert other.client.post(other.url("tick-milestone", "circular")).status_code == 404
    other.client.post(other.url("delete-timeline"))
    assert (plan.office.timelines.count(), Calendar.from_ical(other.feed()).events) == (1, [])


def test_the_feed_says_exercise_and_moves_its_events(plan):
    before = Calendar.from_ical(plan.feed()).events
    plan.move("2023-03-30")
    after = Calendar.from_ical(plan.feed()).events
    assert [each["uid"] for each in before] == [each["uid"] for each in after]
    assert all(each["summary"].startswith("EXERCISE: ") for each in after)
    assert [(each[0].start, each[0]["sequence"]) for each in (before, after)] == [
        (date(2022, 11, 15), 0),
        (date(2022, 11, 22), 1),
    ]


def test_typed_text_stays_text_in_the_feed(plan):
    plan.edit("circular", name="Año; see C:\\Notes, too\r\nEND:VEVENT\x07" + "é" * 60)
    feed = plan.feed()
    assert max(map(len, feed.split(b"\r\n"))) <= 75
    lines = feed.decode().replace("\r\n ", "").split("\r\n")
    assert rf"SUMMARY:EXERCISE: Año\; see C:\\Notes\, too \nEND:VEVENT {'é' * 60} (Wave 23)" in lines
    assert lines.count("END:VEVENT") == 11
