import json
from datetime import timedelta
from uuid import uuid4

import pytest
from django.contrib.auth.models import User
from django.db import connection
from django.template.loader import render_to_string
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils.html import strip_tags

from evaluations.models.siren_log import Activation, Sounding
from evaluations.sirens.exercise import for_report
from evaluations.sirens.exercise.broadcast import as_exercise
from evaluations.sirens.exercise.fragments import siren_fragments
from evaluations.sirens.exercise.links import active_links, link_group, unlink
from evaluations.sirens.exercise.review import review_of
from exercises.control import controls, corrections
from exercises.models import Exercise
from exercises.screens.viewers import Kind, Viewer
from injects.common.formatting import epoch_ms, hhmm
from injects.geography.territories import TERRITORIES
from injects.scenarios.scenario import library
from tests.evaluations.sirens.logbook import Logbook, outcomes
from tests.support.annexes import has_annex
from tests.support.tabletop import Tabletop, at, device_of, post_entry, signed_in


@pytest.fixture
def book(facilitator):
    return Logbook(facilitator)


class Desk:
    """A linked group's page."""

    def __init__(self, play, book, group):
        self.play, self.book, self.group = play, book, group
        self.link, self.device = link_group(group, book.coordinator), device_of(group)

    def post(self, **fields):
        usual = {"for_real": "yes", "notice_first": "yes", "person": "Officer on duty", "Pier": "unknown"}
        envelope = {"uid": uuid4(), "at": epoch_ms(self.play.now), "anchor": self.play.record.anchor.pk}
        url = reverse("sounding", args=[self.group.pk, self.link.uid])
        return self.device.post(url, envelope | self.book.named(usual | fields))

    def sound(self, **fields):
        reply = self.post(**fields)
        assert reply.status_code == 200, reply.json()
        return Sounding.objects.latest("pk")

    @property
    def parts(self):
        return painted(self.play.record, self.group)

    @property
    def protocol(self):
        return words(self.parts["sirens-protocol"]["html"])

    @property
    def review(self):
        return review_of(self.play.record, self.group)


@pytest.fixture
def desk(play, book):
    play.reach(2)
    play.wait(seconds=20)
    return Desk(play, book, play.belize)


def words(html):
    return " ".join(strip_tags(html).split())


def painted(record, group):
    return siren_fragments(record, Viewer(Kind.GROUP, record.exercise.pk, "en", group.pk))


def report(play, only=None):
    return words(render_to_string("report/sirens.html", for_report.section(play.record, only) | {"only": only}))


def test_a_coordinator_links_by_code_and_either_side_unlinks(play, facilitator):
    town = Logbook(User.objects.create_user("town"))
    theirs = reverse("siren-log-groups", args=[town.organisation.pk])
    ours, host = reverse("siren-links", args=[play.exercise.pk]), signed_in(facilitator)
    assert "No group has that code" in town.client.post(theirs, {"code": "AAA-AAA"}).text
    for client, url in ((town.client, theirs), (host, ours)):
        for _ in range(2):
            town.client.post(theirs, {"code": play.belize.spaced_code.lower()})
        assert "Belize" in render_to_string("sirens/exercise/for_exercise.html", {"exercise": play.exercise})
        client.post(url, {"unlink": active_links().get().pk})
        assert not active_links().exists()


def test_a_facilitator_links_only_to_an_organisation_they_coordinate(play, book, facilitator):
    town = Logbook(User.objects.create_user("town"))
    town.organisation.colleagues.create(user=facilitator, standing="member")
    url = reverse("siren-links", args=[play.exercise.pk])
    for each in (town, book):
        book.client.post(url, {"group": play.belize.pk, "organisation": each.organisation.pk})
    link, theirs = active_links().get(), reverse("siren-log-groups", args=[town.organisation.pk])
    assert "linked to another organisation" in town.client.post(theirs, {"code": play.belize.code}).text
    town.client.post(theirs, {"unlink": link.pk})
    assert active_links().get().organisation == book.organisation


def test_the_protocol_follows_the_groups_own_product(play, desk):
    assert "Do not sound the sirens." in desk.protocol
    play.issue(play.belize, "advisory")
    assert "The municipality chooses" in desk.protocol
    assert "sirens-owed" not in desk.parts
    play.issue(play.belize, "warning")
    assert desk.protocol.index("exercise notice") < desk.protocol.index("Sound the warning tone")
    assert desk.protocol.count("EXERCISE.") == 4
    assert "sirens-owed" in desk.parts
    play.wait(seconds=5)
    desk.sound()
    assert "sirens-owed" not in desk.parts
    play.issue(play.belize, "cancellation")
    assert "not an all clear" in desk.protocol
    assert "Shore Road" not in json.dumps(desk.parts)
    assert painted(play.record, play.cuba) == {}


def test_a_domestic_bulletin_gives_a_level_only_once_it_has_reached_the_group(facilitator, book):
    play = Tabletop(facilitator, ("PR", "BZ", "VI"), library()["venezuela-2016"])
    state, abroad, town = play.groups
    town.above, town.territory_key, town.name = state, "", "Town"
    town.save()
    desks = [Desk(play, book, group) for group in play.groups]
    assert "No level yet" in desks[0].protocol
    release = play.reach(2)
    assert ["Sound the sirens now" in desk.protocol for desk in desks] == [True, False, False]
    post_entry(desks[0].device, "pass-on", state, release=release.pk, to=[town.pk])
    assert "Sound the sirens now" in desks[2].protocol
    play.wait(seconds=30)
    play.issue(state, "watch")
    assert "Your own product is newer than Message 1, which gives “Warning”." in desks[0].protocol
    assert review_of(play.record, abroad).alert is None


@pytest.mark.parametrize(
    ("message", "kept"),
    [
        ("Tsunami warning. This is not a test. Go now.", "Tsunami warning. Go now."),
        ("Esta es una emergencia real, suba ya.", "suba ya."),
        ("Ceci n'est pas un exercice ! Partez.", "Partez."),
        ("THIS IS NOT A TEST GO TO HIGH GROUND NOW", "GO TO HIGH GROUND NOW."),
        ("Evacuate now because this isn’t a drill or a test!", "Evacuate now!"),
        ("This is not a test message - leave the beach.", "leave the beach."),
        ("Leave the beach, it's a real emergency.", "Leave the beach."),
        ("In a real emergency walk inland.", "In an emergency walk inland."),
        ("This is a real tsunami warning\nGo inland.", "This is a tsunami warning\nGo inland."),
        ("No es simulacro, desaloje ya.", "desaloje ya."),
        ("This is no drill. Evacuate now. Do not test the water.", "Evacuate now. Do not test the water."),
        ("¡Esto no es un simulacro! ¡Desaloje ya!", "¡Desaloje ya!"),
        ("Desaloje la costa ya que no se trata de una prueba ni de un simulacro.", "Desaloje la costa."),
        ("Esto es real suba a un lugar alto.", "suba a un lugar alto."),
        ("Aviso real de tsunami — suba por el Camino Real.", "Aviso de tsunami — suba por el Camino Real."),
        ("Évacuez la côte car il ne s’agit pas d’un exercice.", "Évacuez la côte."),
        ("Ce n'est pas un test gagnez les hauteurs.", "gagnez les hauteurs."),
        ("Alerte réelle gagnez les hauteurs.", "Alerte gagnez les hauteurs."),
    ],
)
def test_a_message_is_marked_and_no_longer_says_that_it_is_real(message, kept):
    assert as_exercise(message) == f"EXERCISE. This is only an exercise. {kept} This is only an exercise. EXERCISE."


def test_an_activation_lands_once_in_the_log_and_outlives_the_exercise(play, desk):
    uid = uuid4()
    for _ in range(2):
        desk.sound(uid=uid, Plaza="yes", duration="2")
    Exercise.objects.all().delete()
    entry = Activation.objects.get()
    assert (entry.kind, entry.at, entry.scenario_time) == ("exercise", play.now, at(14, 7, 20))
    assert (entry.seconds, outcomes(entry)) == (120, {"Pier": None, "Plaza": True})
    assert "EXERCISE “Test run”, at 14:07 UTC" in desk.book.client.get(desk.book.url).text


def test_what_was_simulated_or_only_played_stays_out_of_the_log(play, desk):
    played = desk.sound(for_real="no", Pier="yes")
    assert (Activation.objects.count(), desk.review.heard) == (0, [])
    desk.sound(corrects=played.uid, seen=0, Pier="yes")
    assert not Activation.objects.get().struck_out
    desk.sound(corrects=played.uid, seen=1, for_real="no", Pier="yes")
    assert Activation.objects.get().struck_out
    Exercise.objects.update(simulated=True)
    desk.sound()
    assert (Activation.objects.count(), Sounding.objects.count()) == (1, 2)


def test_corrections_go_both_ways_and_the_logs_comments_stay_there(play, desk):
    sounding, uid = desk.sound(Plaza="unknown"), uuid4()
    entry = Activation.objects.get()
    desk.book.correct(entry, Plaza="no", comment="For members")
    desk.sound(uid=uid, corrects=sounding.uid, seen=0, Pier="yes", Plaza="unknown")
    assert desk.review.heard == [("Pier", True), ("Plaza", False)] == list(outcomes(entry).items())
    assert "For members" not in json.dumps(desk.parts)
    desk.book.correct(entry, Pier="no")
    desk.sound(uid=uid, corrects=sounding.uid, seen=0, Pier="yes", Plaza="unknown")
    assert outcomes(entry) == {"Pier": False, "Plaza": False}
    for struck_out in (True, False):
        post_entry(desk.device, "sounding-withdrawal", play.belize, sounding=sounding.uid, struck_out=struck_out)
        assert (Activation.objects.get().struck_out, bool(desk.review.counted)) == (struck_out, not struck_out)
    assert post_entry(device_of(play.cuba), "sounding-withdrawal", play.cuba, sounding=sounding.uid).status_code == 422


def test_what_arrives_after_an_unlink_is_kept_by_the_exercise_alone(desk):
    unlink(desk.link)
    desk.sound()
    assert (Activation.objects.count(), len(desk.review.counted), desk.parts) == (0, 1, {})


def test_a_typed_time_is_by_the_real_clock_and_is_needed_after_the_end(play, desk):
    play.issue(play.belize, "warning")
    local = hhmm(play.now, desk.book.organisation.zone)
    play.wait(minutes=9)
    play.do(controls.end)
    play.wait(minutes=30)
    assert "Type the time" in desk.post().json()["errors"]["__all__"][0]
    assert "Give a time from" in desk.post(time=hhmm(play.now)).json()["errors"]["__all__"][0]
    sounding = desk.sound(time=local)
    assert (desk.review.gap.minutes, desk.review.gap.real, desk.review.departures) == (0, timedelta(), [])
    desk.sound(corrects=sounding.uid, seen=0, time=hhmm(play.now - timedelta(minutes=35)) + " UTC")
    assert desk.review.gap.real == timedelta(minutes=3, seconds=10)
    assert Activation.objects.get().scenario_time == at(14, 10, 30)


def test_the_report_times_each_group_from_its_warning_and_leaves_pauses_out(play, book, desk):
    other, _silent = Desk(play, book, play.honduras), Desk(play, book, play.cuba)
    play.issue(play.honduras, "advisory")
    play.wait(seconds=10)
    other.sound(for_real="no")
    play.wait(seconds=10)
    for group in play.groups:
        play.issue(group, "warning")
    play.wait(seconds=90)
    desk.sound(Pier="yes", Plaza="no", School="unknown", notice_first="no")
    play.do(controls.pause)
    play.wait(minutes=20)
    play.do(controls.resume)
    play.wait(minutes=11)
    other.sound(for_real="no")
    assert for_report.headlines(play.record, None) == [
        "From warning to siren took a median of 7 min of real time, and at most 12 min 30 s. "
        "Cuba logged no siren activation while under a warning. "
        "Three sirens sounded. One was not heard. For one, no result was logged."
    ]
    assert for_report.tables(play.record)[0].rows[0] == [
        *("Belize", "Warning", "Own product", at(14, 7, 40), at(14, 9, 10), 2, 90, 1, 1, 1)
    ]
    assert all(len(row) == len(table.headings) for table in for_report.tables(play.record) for row in table.rows)
    assert [each.value for each in for_report.indicators(play.record)] == ["7 min", "1 of 3"]
    proposals = for_report.proposals(play.record)
    assert {each.key: each.evidence for each in proposals if not each.group} == {
        "sirens-silent": ("Cuba: under a warning from 14:07 UTC.",),
        "sirens-slow": ("Honduras: 12 min 30 s of real time.",),
        "sirens-unheard": ("Plaza (Belize)",),
        "sirens-departures": ("Belize: No spoken exercise notice came before the tone.",),
    }
    own = report(play, play.belize) + str([each.evidence for each in proposals if each.group == play.belize])
    assert "Not heard: Plaza." in own
    assert not any(name in own for name in ("Honduras", "Cuba", "12 min"))


def test_sirens_before_any_alert_are_flagged_and_not_timed(play, book):
    desk = Desk(play, book, play.belize)
    assert "has not started" in desk.post().json()["errors"]["__all__"][0]
    play.reach(1)
    play.wait(seconds=10)
    desk.sound()
    play.wait(seconds=10)
    play.issue(play.belize, "warning")
    assert desk.review.departures == ["No warning or advisory had come or been issued yet."]
    assert "Sounded before the level" in report(play)


def test_with_no_link_there_is_no_annex(play):
    assert not has_annex(play.record, "sirens")
    assert for_report.headlines(play.record, None) == for_report.proposals(play.record) == []


@pytest.mark.parametrize("linked", [True, False])
def test_painting_and_reporting_take_no_more_queries_for_more_groups(facilitator, book, linked):
    counts = []
    for size in (3, 12):
        play = Tabletop(facilitator, list(TERRITORIES)[:size])
        play.reach(2)
        for group in play.groups if linked else []:
            play.issue(group, "warning")
            Desk(play, book, group).sound()
        record = play.record
        with CaptureQueriesContext(connection) as queries:
            for group in play.groups:
                painted(record, group)
            for_report.tables(record)
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_the_log_goes_back_with_the_clock(play, desk):
    wrong = play.reach(4)
    desk.sound()
    assert Activation.objects.get().scenario_time == at(17, 30)
    play.wait(seconds=5)
    play.do(corrections.recall, wrong)
    play.do(corrections.undo_jump)
    assert Activation.objects.get().scenario_time == Sounding.objects.get().scenario_time == at(14, 25)
