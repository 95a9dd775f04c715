import re
from datetime import timedelta
from html import unescape

import pytest
from django.db import connection
from django.template.loader import render_to_string
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils.html import strip_tags

from evaluations.report.sections.chain import journeys
from evaluations.timing.channels import add_channel
from evaluations.timing.figures import for_report
from evaluations.timing.figures.gather import figures_of
from evaluations.timing.figures.routes import hops_of
from evaluations.timing.figures.wording import hop_name, message_name
from evaluations.timing.form.grid import Grid
from evaluations.timing.services import note_passing, note_timing
from exercises.chain import passing
from exercises.chain.outline import read_outline, set_chain
from exercises.control import controls, corrections
from exercises.models import Release
from exercises.responses import entries
from injects.scenarios.scenario import library
from tests.evaluations.timing.test_figures_arithmetic import delays, span
from tests.exercises.control.test_schedule import Day
from tests.exercises.screens.test_screens import screen
from tests.support.annexes import has_annex
from tests.support.tabletop import Tabletop, signed_in

SIX = ("BZ", "HN", "CU", "JM", "MX", "KY")


def note(play, group, release, **channels):
    """Seconds after the sending, or an outcome."""
    for channel, said in channels.items():
        outcome, at = (said, None) if isinstance(said, str) else ("received", release.wall_time + span(said))
        note_timing(group, play.envelope(), release, channel, outcome, received_at=at)


def passed(play, group, release, to, seconds):
    note_passing(group, play.envelope(), release, to, passed_at=release.wall_time + span(seconds))


def confirm(play, release, *groups):
    for group in groups:
        entries.confirm_receipt(group, play.envelope(), release)


def plain(html):
    return " ".join(unescape(strip_tags(html.replace("><", "> <"))).split())


def section(play, only=None):
    record = play.record
    return render_to_string("report/timing.html", for_report.section(record, only) | {"record": record, "only": only})


def page(play, user):
    return signed_in(user).get(reverse("timing", args=[play.exercise.pk])).text


def proposed(play, group=None):
    found = (each for each in for_report.proposals(play.record) if each.group == group)
    return {each.key.removeprefix("timing-").removesuffix(f"-{group and group.pk.hex}"): each for each in found}


@pytest.fixture
def tested(facilitator):
    """Two messages. Jamaica reports only on email, Mexico never replies, and all have both in the app after 1 s."""
    play = Tabletop(facilitator, SIX)
    play.jamaica, play.mexico, play.cayman = play.groups[3:]
    sent = []
    for number in (2, 3):
        sent.append(play.reach(number))
        play.wait(seconds=1)
        confirm(play, sent[-1], *play.groups)
        play.wait(minutes=30)
    play.one, play.two = sent
    note(play, play.belize, play.one, email=60, fax=540, sms=30)
    note(play, play.belize, play.two, email=120, fax=900, sms=45)
    note(play, play.honduras, play.one, email=180, fax="missed", sms="absent")
    note(play, play.honduras, play.two, email=0, fax="missed")
    note(play, play.cuba, play.one, email="missed", fax="missed")
    note(play, play.jamaica, play.one, email=240)
    note(play, play.cayman, play.two, email=20, fax=420)
    return play


def test_figures_by_channel_message_and_group_match_those_worked_out_by_hand(tested):
    figures = figures_of(tested.record)
    assert [(each.channel, each.delays) for each in figures.channels] == [
        ("email", delays(6, 1, 90, 240, 240)),  # 0 20 60 120 180 240
        ("fax", delays(3, 3, 540, 900, 900)),
        ("sms", delays(2, 0, 37.5, 45, 45)),
    ]
    assert [(each.delays, each.firsts.received, each.firsts.missed, each.no_reply) for each in figures.messages] == [
        (delays(5, 3, 180, 540, 540), 3, 1, 2),  # 30 60 180 240 540
        (delays(6, 1, 82.5, 900, 900), 3, 0, 3),  # 0 20 45 120 420 900
    ]
    assert [(each.delays, each.first_channels, each.standing) for each in figures.groups] == [
        (delays(6, 0, 90, 900, 900), ["sms"], "several"),
        (delays(2, 2, 90, 180, 180), ["email"], "depends"),
        (delays(0, 2), [], "nothing"),
        (delays(1, 0, 240, 240, 240), ["email"], "one-reported"),
        (delays(0, 0), [], "no-reply"),
        (delays(2, 0, 220, 420, 420), ["email"], "several"),
    ]
    assert (figures.app.sent, figures.app.delays) == (18, delays(12, 0, 1, 1, 1))


def test_headlines_name_the_weak_spots_and_never_the_silent_among_them(tested):
    assert for_report.headlines(tested.record, None) == [
        "Five of the six groups reported when messages arrived. "
        "Of the 15 deliveries reported outside the app, four did not arrive.",
        "Outside the app, a message first reached a group after a median of 38 s; the longest wait was 4 min 00 s.",
        "Cuba reported no working channel: no message got through.",
        "Honduras reported only one working channel: email.",
        "The app confirmed 12 of 18 inject deliveries; the median delay was 1.0 s.",
    ]


def test_proposals_are_few_and_carry_their_evidence(tested):
    found = proposed(tested)
    assert list(found) == ["nothing", "depends", "channels-lost", "channels-slow"]
    assert found["depends"].evidence == ("Honduras: 2 of 2 by email; 0 of 2 by fax; does not have text message (SMS).",)
    assert found["channels-lost"].evidence == (
        "Fax: 3 of 6 received; median 9 min 00 s, 90th percentile 15 min 00 s, longest 15 min 00 s.",
        "Missed by: Honduras, Cuba.",
    )
    assert all(each.remedy for each in found.values())
    assert [list(proposed(tested, group)) for group in tested.groups] == [[], ["depends"], ["nothing"], [], [], []]


def test_quick_channels_and_a_second_channel_everywhere_are_strengths(play):
    for number in (2, 3, 4):
        release = play.reach(number)
        for group in play.groups:
            note(play, group, release, email=120, sms=10, fax=121)
    assert [each.text for each in proposed(play).values()] == [
        "Messages arrived quickly and reliably by email and text message (SMS).",
        "Every group that replied had at least two working channels.",
    ]
    assert proposed(play, play.cuba)["reached"].verdict == "strength"


def test_no_group_is_praised_for_every_message_beside_a_missed_fax(play):
    for number in (2, 3, 4):
        release = play.reach(number)
        note(play, play.cuba, release, email=107, sms=110, fax="missed" if number == 3 else 100)
    assert list(proposed(play, play.cuba)) == []


def test_one_fax_has_one_delay_on_the_form_and_in_the_report(play):
    release = play.reach(2)
    note(play, play.cuba, release, fax=210)  # On the minute, as if typed without seconds.
    assert Grid(play.record, play.cuba).row(release)["cells"]["fax"]["delay"] == "3 min 30 s"
    assert set(re.findall(r"\d+ min \d+ s|≈", plain(section(play, play.cuba)))) == {"3 min 30 s"}


def test_a_tabletop_with_only_the_app_proposes_nothing(play):
    confirm(play, play.reach(1), play.belize, play.honduras)
    assert for_report.proposals(play.record) == []
    assert for_report.headlines(play.record, None) == [
        "The app confirmed 2 of 3 inject deliveries; the median delay was 0.0 s. "
        "One group that was sent injects never opened the app."
    ]
    assert "one channel" not in section(play)


def test_delays_are_real_time_in_a_fast_run_with_a_pause(facilitator):
    day = Day(facilitator, speed=7)
    day.run(1)
    release = day.record.releases[1]
    day.wait(seconds=30)
    note_timing(day.belize, day.envelope(), release, "sms", "received")
    day.do(controls.pause)
    day.wait(minutes=10)
    day.do(controls.resume)
    note_passing(day.belize, day.envelope(), release, day.cuba)
    day.wait(seconds=15)
    note_timing(day.cuba, day.envelope(), release, "sms", "received")
    assert figures_of(day.record).channels[0].delays == delays(2, 0, 337.5, 645, 645)
    (hop,) = hops_of(day.record)
    assert (hop.holds.median, hop.delays.median) == (span(0), span(615))  # A hold leaves out the pause.
    assert "slow-hops" not in proposed(day)
    assert "slow-passing" not in proposed(day, day.belize)


def test_a_recalled_message_is_left_out_and_an_envelope_with_no_time_is_no_miss(play):
    first, second = play.reach(1), play.reach(2)
    for release in (first, second):
        note(play, play.belize, release, email=60)
    play.do(corrections.recall, second)
    Release.objects.filter(pk=first.pk).update(on_paper=True)
    assert figures_of(play.record).readings == []


def test_an_envelope_with_no_time_leads_to_where_it_can_be_given_one(play, facilitator):
    first, envelopes = play.reach(1), reverse("paper-envelopes", args=[play.exercise.pk])
    for opened_at, is_untimed in ((None, True), (play.now, False)):
        Release.objects.filter(pk=first.pk).update(on_paper=True, opened_at=opened_at)
        grid = Grid(play.record, play.belize, for_staff=True)
        assert (grid.outline()["untimed"], not grid.releases, envelopes in page(play, facilitator)) == (is_untimed,) * 3


@pytest.fixture
def offices(play):
    set_chain(play.exercise, read_outline("Belize\n- Zone\n-- Town A\n-- Town B\n-- Town C"), "BZ")
    return list(play.exercise.groups.all())[3:]


def test_hops_between_offices_that_only_sent_spreadsheets(play, offices):
    zone, a, b, _silent = offices
    release = play.reach(2)
    note(play, play.belize, release, email=60, fax=300)
    note(play, zone, release, phone=480)
    note(play, a, release, radio=600)
    note(play, b, release, radio="missed")
    passed(play, zone, release, "Police", 540)
    passed(play, zone, release, " police", 900)
    assert [(hop_name(hop), hop.delays, hop.no_reply, hop.holds.median) for hop in hops_of(play.record)] == [
        ("Belize to Zone", delays(1, 0, 420, 420, 420), 0, None),
        ("Zone to Town A", delays(1, 0, 120, 120, 120), 0, None),
        ("Zone to Town B", delays(0, 1), 0, None),
        ("Zone to Town C", delays(0, 0), 1, None),
        ("Zone to Police", delays(0, 0), 0, span(60)),
    ]
    found = proposed(play)
    assert found["broken-hops"].evidence == ("Zone to Town B: 0 received, 1 missed, 0 not passed on.",)
    assert found["slow-hops"].evidence[0].startswith("Belize to Zone: 1 of 1 received; median 7 min 00 s")


def test_an_email_that_two_offices_got_at_once_is_no_hop(play, offices):
    release = play.reach(2)
    confirm(play, release, play.belize)
    for office in (play.belize, offices[0]):
        note(play, office, release, email=60)
    hop = hops_of(play.record)[0]
    assert (hop.had_it, hop.delays) == (1, delays(0, 0))


def test_a_hop_is_not_blamed_for_a_message_that_its_sender_never_had(play, offices):
    release = play.reach(2)
    for office in offices[:2]:
        note(play, office, release, radio="missed")
    assert hops_of(play.record) == []


def test_hops_in_the_app_tell_a_kept_message_from_silence_and_give_no_hold_for_staff(play, offices):
    zone, a, _b, _c = offices
    play.exercise.groups.exclude(name="Town C").update(joined_at=play.now)
    release = play.reach(2)
    confirm(play, release, play.belize)
    play.wait(seconds=90)
    passing.pass_on(play.belize, play.envelope(), release, [zone])
    play.wait(seconds=2)
    confirm(play, release, zone)
    play.wait(seconds=40)
    passing.pass_on(zone, play.envelope(), release, [a], by_staff=True)
    confirm(play, release, a)
    assert [(each.outcome, each.held, each.delay) for hop in hops_of(play.record) for each in hop.crossings] == [
        ("received", span(90), span(92)),
        ("received", None, span(40)),
        ("kept", None, None),
        ("no-reply", None, None),
    ]


def test_a_hold_is_the_same_on_the_console_under_timing_and_in_the_chain_annex(play, offices, facilitator):
    zone, a, b, _c = offices
    release = play.reach(2)
    note(play, zone, release, phone=6)
    play.wait(seconds=20)
    passing.pass_on(play.belize, play.envelope(), release, [zone])
    confirm(play, release, zone)
    play.do(controls.pause)
    play.wait(minutes=9)
    play.do(controls.resume)
    for town in (a, b):
        play.wait(seconds=31)
        passing.pass_on(zone, play.envelope(), release, [town])
    assert [hop.holds.median for hop in hops_of(play.record)] == [span(20), span(45), span(76), None]
    assert [stop.held_for for stop in journeys(play.record)[0].stops[:2]] == [span(20), span(45)]
    console = plain(screen(signed_in(facilitator), "console", play.exercise).replace("\\n", " "))
    assert "Belize 0.0 s 20 s Zone 6.0 s 45 s – 1 min 16 s" in console


def test_an_office_that_kept_a_message_from_a_town_is_not_praised_for_passing_on(play, offices):
    zone, a, b, c = offices
    play.exercise.groups.update(joined_at=play.now)
    for number in (2, 3, 4):
        release = play.reach(number)
        passing.pass_on(play.belize, play.envelope(), release, [zone])
        confirm(play, release, zone)
        passing.pass_on(zone, play.envelope(), release, [a, b] if number == 3 else [a, b, c])
    assert ("quick-passing" in proposed(play, play.belize), list(proposed(play, zone))) == (True, [])


def test_what_the_app_delivered_directly_is_no_receipt_of_a_noted_passing(play):
    release = play.reach(2)
    confirm(play, release, play.belize, play.cuba)
    passed(play, play.belize, release, play.cuba, 10)
    assert hops_of(play.record)[0].crossings[0].outcome == "no-reply"


def test_a_groups_report_names_no_other_group_and_compares_only_among_five(tested):
    passed(tested, tested.belize, tested.one, tested.cuba, 90)
    passed(tested, tested.belize, tested.two, "Honduras coast guard", 90)
    passed(tested, tested.honduras, tested.one, tested.belize, 200)
    note_timing(tested.cuba, tested.envelope(), tested.one, "fax", "missed", comment="No paper")
    for group in tested.groups:
        own = [(each.text, each.evidence) for each in proposed(tested, group).values()]
        said = f"{section(tested, group)} {for_report.headlines(tested.record, group)} {own}"
        assert [str(other) for other in tested.groups if other != group and str(other) in said] == []
        assert ("No paper" in said) == (group == tested.cuba)
    text = plain(section(tested, tested.belize))
    assert "The median was 1 min 29 s" in text  # From the receipt in the app.
    assert "Median of all groups" not in text
    note(tested, tested.mexico, tested.one, email=100)
    assert "Email 2 0 1 min 30 s 2 min 00 s 2 min 00 s 1 min 40 s Fax" in plain(section(tested, tested.belize))


def test_the_report_tells_no_reply_from_nothing_and_keeps_comments(tested):
    channel = add_channel(tested.exercise, "WhatsApp <NEMO>")
    note_timing(tested.belize, tested.envelope(), tested.one, channel, "missed", comment="Señal <b>caída</b>")
    text = plain(section(tested))
    assert "No reply, so nothing is known of their channels: Mexico." in text
    assert "Belize 2/2 2/2 2/2 0/1 Honduras 2/2 0/2 n/a ? Cuba 0/1 0/1 ? ?" in text
    assert "Belize WhatsApp <NEMO>, Message 1: First message, no heights (inject 2) · Señal <b>caída</b>" in text


def test_with_no_data_there_is_no_annex(play):
    for only in (None, play.belize):
        assert not has_annex(play.record, "timing", only)
    assert for_report.headlines(play.record, None) == for_report.indicators(play.record) == []


def test_flagged_rows_are_mentioned_with_or_without_other_data(tested, facilitator):
    for play in (tested, Tabletop(facilitator)):
        context = for_report.section(play.record, None)["timing"] | {"unsettled": 2}
        assert "2 imported rows are flagged" in render_to_string("report/timing.html", {"timing": context})


def test_data_tables_hold_numbers_and_leave_the_unknown_empty(tested):
    passed(tested, tested.belize, tested.one, "=Police", 90)
    tables = {each.key: each for each in for_report.tables(tested.record)}
    assert all(len(row) == len(each.headings) for each in tables.values() for row in each.rows)
    assert all(each.rows and len(each.title) <= 31 for each in tables.values())
    assert len(tables["timing-receipts"].rows) == 12 + 15 + 1
    assert tables["timing-by-channel"].rows[1] == ["Fax", 3, 3, 540, 900, 900, 2, 0]
    assert tables["timing-by-group"].rows[4] == ["Mexico", "No reply", None, None, None, None, None, "", None]
    assert tables["timing-passings"].rows[0][2:4] == ["=Police", tested.one.wall_time + timedelta(seconds=90)]
    values = {each.key: each.value for each in for_report.indicators(tested.record)}
    assert (values["timing-missed"], values["timing-median-fax"]) == ("4 of 15", "9 min 00 s")


def test_a_message_is_named_by_its_bulletins_number_once(facilitator, play):
    assert message_name(play.reach(4)) == "Message 6: Waves observed (inject 4)"
    other = Tabletop(facilitator, scenario=library()["venezuela-2016"])
    assert message_name(other.reach(2)) == "Bulletin 1, warning (inject 2)"


def test_the_page_links_each_group_once_and_lists_who_has_not_replied(tested, facilitator):
    html = page(tested, facilitator)
    assert sorted(re.findall(r'/timing/[0-9a-f-]{36}/">([^<]+)</a>', html)) == sorted(map(str, tested.groups))
    assert re.search(r"No reply yet \(1\).*?form\. Mexico Slide", plain(html))
    assert "Cuba 0 2 – – – Got nothing" in plain(html)


def test_the_page_makes_no_more_queries_for_more_groups(facilitator):
    counts = []
    for countries in (SIX[:3], SIX):
        play = Tabletop(facilitator, countries)
        release = play.reach(2)
        for group in play.groups:
            note(play, group, release, email=60)
            passed(play, group, release, play.groups[group == play.belize], 90)
        with CaptureQueriesContext(connection) as queries:
            page(play, facilitator)
            section(play)
            for_report.tables(play.record)
        counts.append(len(queries))
    assert counts[0] == counts[1]
