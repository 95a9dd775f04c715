import json
from datetime import UTC, date, datetime, timedelta
from uuid import uuid4
from zoneinfo import ZoneInfo

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from evaluations.models import TimingEntry, TimingSetup
from evaluations.timing.form.fragments import timing_fragments
from evaluations.timing.form.grid import Grid
from evaluations.timing.form.typed_times import typed_moment
from evaluations.timing.sheet import passings, sheet
from exercises.chain import passing
from exercises.chain.outline import read_outline, set_chain
from exercises.control import controls, corrections
from exercises.models import Inject, Release
from exercises.screens.rendering import render_screens
from exercises.screens.viewers import Kind, Viewer
from injects.common.errors import UserError
from injects.common.formatting import epoch_ms
from injects.geography.territories import TERRITORIES
from tests.support.tabletop import Tabletop, device_of, post_entry, signed_in

pytestmark = pytest.mark.slow

SENT = datetime(2026, 3, 19, 15, 2, 30, tzinfo=UTC)  # 09:02 in Belize.


class Desk:
    """Belize's device. Entries are made so many seconds after inject 2 was sent."""

    def __init__(self, play):
        self.play, self.release, self.client = play, play.reach(2), device_of(play.belize)

    def post(self, seconds, outcome, **fields):
        made = epoch_ms(self.release.wall_time + timedelta(seconds=seconds))
        fields = {"release": self.release.pk, "channel": "fax", "outcome": outcome, "at": made, **fields}
        return post_entry(self.client, "timing-by-group", self.play.belize, **fields).json()

    def clock(self, minutes):
        return f"{(self.release.wall_time + timedelta(minutes=minutes)).astimezone(self.play.belize.zone):%H:%M}"

    @property
    def lines(self):
        return [line for _, lines in sheet(self.play.record, self.play.belize) for line in lines]

    @property
    def cells(self):
        return [(None if line.delay is None else line.delay.total_seconds(), line.comment) for line in self.lines]

    @property
    def passed(self):
        noted = passings(self.play.record, self.play.belize, self.release)
        return [(each.recipient, (each.passed_at - self.release.wall_time).total_seconds()) for each in noted]


@pytest.fixture
def desk(play):
    return Desk(play)


def columns(play, group):
    return [channel.value for channel in Grid(play.record, group).channels()]


def painted(record, group, kind=Kind.GROUP):
    return timing_fragments(record, Viewer(kind, record.exercise.pk, "en", group.pk))


@pytest.mark.parametrize("taps", [(47, 200), (200, 47)])
def test_of_two_taps_the_first_made_stands_whichever_arrives_first(desk, taps):
    for seconds in taps:
        desk.post(seconds, "now")
    assert desk.cells == [(47, "")]


def test_a_comment_keeps_the_time_to_the_second_also_after_a_recall(desk, play):
    desk.post(47, "now")
    play.wait(minutes=2)
    play.do(corrections.recall, desk.release)
    play.do(controls.release, play.round(2))
    desk.post(300, "comment", comment="Smudged", release=play.record.releases[-1].pk)
    assert desk.cells == [(47, "Smudged")]


def test_comments_from_two_devices_are_both_kept(desk):
    desk.post(47, "now")
    desk.post(90, "comment", comment="Smudged", seen="")
    desk.post(60, "comment", comment="Two pages", seen="")
    assert desk.cells == [(47, "Smudged\nTwo pages")]
    desk.post(99, "comment", comment="Fine", seen="Smudged\r\nTwo pages")
    assert desk.cells == [(47, "Fine")]


def test_a_receipt_made_offline_beats_a_miss_noted_meanwhile_and_never_the_reverse(desk):
    desk.post(600, "missed")
    desk.post(47, "now")
    desk.post(500, "missed")
    assert desk.cells == [(47, "")]


def test_undo_puts_back_what_was_there_and_a_replay_changes_nothing(desk):
    tap, slip, undo = uuid4(), uuid4(), uuid4()
    desk.post(47, "now", uid=tap, comment="Smudged")
    for _ in range(2):
        desk.post(50, "removed", uid=slip)
        assert "saved" in desk.post(55, "undo", uid=undo, entry=slip)
    assert desk.cells == [(47, "Smudged")]
    assert "changed since" in desk.post(60, "undo", entry=tap)["errors"]["__all__"][0]


def test_undoing_a_second_devices_tap_leaves_the_first(desk):
    desk.post(47, "now")
    desk.post(50, "now", uid=(second := uuid4()))
    desk.post(55, "undo", entry=second)
    assert desk.cells == [(47, "")]


def test_a_channel_the_group_lacks_covers_its_column_until_taken_back(desk, play):
    desk.post(10, "missed")
    desk.post(20, "absent", comment="Sold in 2019")
    play.do(controls.next_round, play.round(2))
    play.do(controls.release, play.round(3))
    assert [(line.absent, line.counts) for line in desk.lines] == [(True, False)] * 3
    assert [line.comment for line in desk.lines] == ["Sold in 2019", "", ""]
    assert not any(lines for _, lines in sheet(play.record, play.cuba))
    desk.post(30, "present")
    assert [(line.release, line.counts, line.received_at) for line in desk.lines] == [(desk.release, True, None)]


def test_a_group_adds_a_column_to_its_own_form_and_one_with_an_entry_stays(desk, play):
    for channel in ("emwin", "gts"):
        desk.post(1, "present", channel=channel, release="")
    desk.post(2, "now", channel="gts")
    assert (columns(play, play.belize)[5:], columns(play, play.cuba)[5:]) == (["emwin", "gts"], [])
    for channel in ("emwin", "gts"):
        desk.post(3, "dropped", channel=channel)
    assert columns(play, play.belize)[5:] == ["gts"]


@pytest.mark.parametrize(
    "fields",
    [
        {"outcome": "comment", "comment": "On nothing"},
        {"outcome": "now", "channel": "app"},
        {"outcome": "now", "release": ""},
        {"outcome": "at", "time": "09:00", "day": "1/2/26"},
        {"outcome": "missed", "comment": "a\0b"},
        {"outcome": "passed"},
        {"outcome": "passed", "to": uuid4()},
        {"outcome": "undo"},
        {"outcome": "lost"},
    ],
)
def test_a_bad_entry_is_handed_back(desk, fields):
    assert desk.post(5, **fields)["errors"]
    assert (TimingEntry.objects.count(), desk.passed) == (0, [])


def test_passing_on_notes_each_recipient_once_and_can_be_removed(desk, play):
    first = {"uid": uuid4(), "to": [play.cuba.pk], "to_name": "Policía"}
    desk.post(60, "passed", **first)
    desk.post(60, "passed", **first)
    desk.post(90, "passed", to_name="policia")
    reply = desk.post(400, "passed", to=[play.honduras.pk], time=desk.clock(3))
    assert desk.passed == [("Cuba", 60), ("Policía", 60), ("Honduras", 150)]
    assert "already noted" in desk.post(410, "passed", to=[play.cuba.pk], time=desk.clock(5))["errors"]["__all__"][0]
    desk.post(420, "unpassed", entry=reply["saved"]["row"]["passed"][2]["uid"])
    assert [name for name, _ in desk.passed] == ["Cuba", "Policía"]
    desk.post(430, "unpassed", entry=first["uid"])
    desk.post(60, "passed", **first)
    assert desk.passed == []


def test_a_message_stuck_above_is_on_the_staffs_grid_only_and_a_hop_shows_as_noted(play, facilitator):
    set_chain(play.exercise, read_outline("Belize\n- Zone"), "BZ")
    zone, release = play.exercise.groups.get(name="Zone"), play.reach(2)
    fields = {"release": release.pk, "channel": "radio", "outcome": "now"}
    assert post_entry(device_of(zone), "timing-by-group", zone, **fields).status_code == 422
    assert post_entry(signed_in(facilitator), "timing-by-staff", zone, **fields).status_code == 200
    shown = [f"timing-{release.pk}" in painted(play.record, zone, kind) for kind in (Kind.GROUP, Kind.TIMING)]
    assert shown == [False, True]
    assert device_of(zone).get(reverse("timing-earlier", args=[zone.pk]), {"staff": ""}).status_code == 404
    passing.pass_on(play.belize, play.envelope(), release, [zone])
    noted = Grid(play.record, play.belize).row(release)["passed"]
    assert noted == [{"name": "Zone", "time": f"{play.now.astimezone(play.belize.zone):%H:%M}"}]


def moment(text, day=None, in_utc=False, later=timedelta(days=5), sent=SENT, zone="America/Belize"):
    return typed_moment(text, day, in_utc=in_utc, zone=ZoneInfo(zone), sent=sent, now=sent + later)


def test_a_time_typed_days_later_falls_on_the_day_of_its_message():
    assert moment("9:07") == moment("15h07 UTC") == datetime(2026, 3, 19, 15, 7, tzinfo=UTC)
    assert moment("00:03", sent=datetime(2026, 3, 20, 5, 58, tzinfo=UTC)) == datetime(2026, 3, 20, 6, 3, tzinfo=UTC)
    assert moment("8:15", date(2026, 3, 20)) == datetime(2026, 3, 20, 14, 15, tzinfo=UTC)
    assert moment("15:07", date(2026, 3, 19)) == datetime(2026, 3, 19, 21, 7, tzinfo=UTC)


@pytest.mark.parametrize(
    ("text", "options", "complaint"),
    [
        ("15:07", {}, "6 h 04 min after .* looks like UTC.*give the date"),
        ("15:07", {"later": timedelta(minutes=9)}, "still to come.*looks like UTC"),
        ("09:07", {"in_utc": True}, "before the inject.*looks like local time"),
        ("08:15", {}, r"before the inject was sent \(19 Mar, 15:02 UTC · 09:02 local\).*later day"),
    ],
)
def test_a_time_that_looks_like_the_other_zone_says_so(text, options, complaint):
    with pytest.raises(UserError, match=complaint):
        moment(text, **options)


def test_the_deadline_goes_by_when_an_entry_was_made_and_does_not_bind_staff(desk, play, facilitator):
    TimingSetup.objects.create(exercise=play.exercise, closes_at=desk.release.wall_time + timedelta(minutes=10))
    assert "saved" in desk.post(599, "now")
    for outcome in ("missed", "absent", "passed"):
        assert "The form closed on" in desk.post(601, outcome, to_name="Police")["errors"]["__all__"][0]
    fields = {"release": desk.release.pk, "channel": "sms", "outcome": "missed"}
    post_entry(signed_in(facilitator), "timing-by-staff", play.belize, **fields)
    assert desk.cells == [(599, ""), (None, "")]


def test_the_form_stays_open_after_the_end(desk, play):
    play.do(controls.end)
    desk.post(3600, "at", time=desk.clock(3))
    assert desk.cells == [(150, "")]


def set_up(client, play, **fields):
    url = reverse("timing-setup", args=[play.exercise.pk])
    seen = client.get(url).context["form"]["seen"].value()
    return client.post(url, {"channels": ["email"], "zone": "UTC", "seen": seen, **fields})


def test_staff_choose_the_columns_and_a_deadline_that_groups_see_in_both_zones(play, facilitator):
    fields = {"own": "WhatsApp", "day": "2030-03-22", "time": "10 pm", "zone": "America/Puerto_Rico"}
    for _ in range(2):
        assert set_up(signed_in(facilitator), play, **fields).status_code == 302
    assert columns(play, play.belize) == ["email", "own-1"]
    assert Grid(play.record, play.belize).outline()["deadline"]["text"] == "23 Mar, 02:00 UTC · 22 Mar, 20:00 local"


@pytest.mark.parametrize(
    ("fields", "complaint"),
    [
        ({"day": "2030-03-22", "own": "WhatsApp"}, "Give both"),
        ({"channels": []}, "at least one"),
        ({"own": "this app"}, "times itself"),
        ({"own": "WhatsApp", "seen": "fax open"}, "Somebody else"),
    ],
)
def test_a_refused_setup_keeps_what_was_typed_and_stores_nothing(play, facilitator, fields, complaint):
    page = set_up(signed_in(facilitator), play, **fields).text
    assert complaint in page
    assert fields.get("own", "") in page
    assert not TimingSetup.objects.exists()


def test_the_blank_form_names_only_messages_that_have_been_sent(play, facilitator):
    play.reach(1)
    first, second = (play.round(number).inject.content.title for number in (1, 2))
    url, staff = reverse("timing-blank", args=[play.exercise.pk]), signed_in(facilitator)
    own = device_of(play.belize).get(reverse("timing-blank-for-group", args=[play.belize.pk]))
    for page, forms in ((own, 1), (staff.get(url), 1), (staff.get(url, {"group": "all"}), 3)):
        assert (page.text.count(f"{first} (inject 1)"), page.text.count(">Message 1<")) == (forms, forms)
        assert second not in page.text
    assert staff.get(url, {"group": "nobody"}).status_code == 404


def test_only_the_newest_messages_are_pushed_and_earlier_ones_can_be_fetched(desk, play):
    for _ in range(25):
        play.wait(seconds=1)
        inject = Inject.objects.create(exercise=play.exercise, document=desk.release.inject.document)
        Release.objects.create(inject=inject, wall_time=play.now, scenario_time=play.now)
    parts = painted(play.record, play.belize)
    assert (len(parts["timing-rows"]["data"]), parts["timing"]["data"]["earlier"]) == (20, True)
    assert len(json.dumps(parts)) < 8_000
    earlier = desk.client.get(reverse("timing-earlier", args=[play.belize.pk]), {"count": 6}).json()
    assert (earlier["rows"][-1]["release"], earlier["more"]) == (desk.release.pk, True)
    assert desk.post(47, "now")["saved"]["row"]["cells"]["fax"]["delay"] == "47 s"


def test_painting_takes_no_more_queries_for_more_groups(facilitator):
    counts = []
    for size in (3, 20):
        play = Tabletop(facilitator, list(TERRITORIES)[:size])
        Desk(play).post(5, "passed", to=[play.cuba.pk])
        record = play.record
        with CaptureQueriesContext(connection) as queries:
            for group in play.groups:
                painted(record, group)
        counts.append(len(queries))
    assert counts[0] == counts[1]


@pytest.mark.parametrize("kind", [Kind.GROUP, Kind.TIMING])
def test_an_open_form_names_the_zone_that_the_group_has_now(play, kind):
    viewer = Viewer(kind, play.exercise.pk, "en", play.belize.pk, token=play.belize.token)

    def hint():
        return render_screens({viewer})[viewer]["timing-hint-content"]["html"]

    assert "in Belize (UTC−6)" in hint()
    play.belize.time_zone = "America/Jamaica"
    play.belize.save()
    assert "in Jamaica (UTC−5)" in hint()
