import re
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse

from evaluations.decisions.lead_time import decisions
from evaluations.decisions.reporting.for_report import section
from evaluations.documents.layout import Progress
from evaluations.paper.urls import urlpatterns
from evaluations.paper.written_time import Window
from evaluations.report.pdf import render_pdf
from evaluations.report.sections.answers import keyed_answers
from evaluations.report.sections.timeline import timeline
from evaluations.timing.services import note_timing
from exercises.control import controls, corrections
from exercises.models import AnswerRevision, LogEntry, Product, Release, Role, Status
from exercises.record import Record
from exercises.responses import entries
from exercises.setup.preparation import GroupPlan, create_exercise
from injects.common.errors import UserError
from injects.scenarios.scenario import ScriptedInject
from tests.support.tabletop import SCENARIO, at, device_of, pdf_text, signed_in

pytestmark = pytest.mark.slow


class Typist:
    """An evaluator with Belize's sheets."""

    def __init__(self, play):
        self.play, self.user = play, User.objects.create_user("ana", first_name="Ana")
        play.exercise.members.create(user=self.user, role=Role.EVALUATOR)
        self.client = signed_in(self.user)

    def url(self, route, *rest):
        return reverse(route, args=[self.play.exercise.pk, self.play.belize.pk, *rest])

    def post(self, url, fields):
        return self.client.post(
            url, {name.replace("_", "-", name[-1].isdigit()): fields[name] for name in fields}, follow=True
        ).text

    def product(self, time, zone="utc", level="warning", **fields):
        return self.post(self.url("paper-product"), {"time": time, "zone": zone, "level": level, **fields})

    def answers(self, round, time, **fields):
        url = self.url("paper-answers", self.play.round(round).inject_id)
        seen = self.client.get(url).context["form"]["seen"].value()
        return self.post(url, {"time": time, "zone": "utc", "seen": seen, **fields})

    def envelopes(self, *rounds, **fields):
        ticks = {f"opened-{self.play.round(number).inject_id}": "on" for number in rounds}
        url = reverse("paper-envelopes", args=[self.play.exercise.pk])
        return self.client.post(url, {"played_on": "2024-03-21", **ticks, **fields}, follow=True).text


@pytest.fixture
def ana(play):
    return Typist(play)


def report_text(play):
    return pdf_text(render_pdf(play.record.exercise, Progress()))


def test_one_group_on_paper_counts_beside_the_live_ones(play, ana):
    entries.confirm_receipt(play.cuba, play.envelope(), play.reach(1))
    play.reach(3)
    play.wait(minutes=10)
    play.issue(play.cuba, "advisory")
    play.wait(minutes=1)
    play.reach(5)
    play.do(controls.end)
    assert "Saved, at 14:30 UTC · 08:30 local." in ana.product("8h30", "local", areas="Cayes", channels=["siren"])
    ana.answers(2, "1412", answer_1="15:45")
    ana.post(
        ana.url("paper-log"),
        {"zone": "utc", "time-1": "14:40", "text-1": "Sirens", "time-2": "14:09", "text-2": "Called"},
    )

    assert [moment.what for moment in timeline(play.record) if not moment.what.startswith("Round")][3:6] == [
        "Inject 3: Forecast and earthquake damage",
        "Warning: Belize",
        "Advisory: Cuba",
    ]
    text = report_text(play)
    assert re.search(r"Warning 14:30 from paper .{0,30} 75 min", text)
    assert "From paper, typed in by Ana. Areas: Cayes By: Siren" in text
    assert "14:30 from paper Warning: Belize" in text
    assert "15:45 UTC (from paper, 14:12 UTC, typed in by Ana) Key: 15:45 UTC at Belize City · agrees" in text
    assert "14:09 UTC · 08:09 local Called (from paper, typed in by Ana) 14:40 UTC" in text
    assert "it matches every answer given during discussion" in text
    assert "The app confirmed 1 of 10 inject deliveries" in text
    assert "Injects handed out on paper are left out, for: Belize." in text
    for flag in ("after discussion closed", "after the exercise ended", "offline", "corrected", "*", "had moved on"):
        assert flag not in text


def test_an_exercise_run_wholly_on_paper_has_keys_and_lead_times_but_no_invented_times(play, ana):
    noted = {f"real-{play.round(2).inject_id}": "9:10", "time_zone": "America/Belize", "minutes": 95}
    ana.envelopes(1, 3)
    for _ in range(2):
        assert "Envelopes recorded as opened: 5." in ana.envelopes(1, 2, 3, 4, 5, **noted)
    ana.product("14:30")
    ana.answers(2, "14:12", answer_1="15:45")
    ana.answers(3, "14:35", answer_2="80")
    # A group that opens its link afterwards confirms receipts that measure nothing.
    entries.confirm_receipt(play.belize, entries.Envelope(), play.record.releases[0])

    assert [(moment.scenario_time, moment.wall_time) for moment in timeline(play.record)] == [
        (at(14, 0), None),
        (at(14, 7), datetime(2024, 3, 21, 15, 10, tzinfo=UTC)),
        *((time, None) for time in (at(14, 25), at(14, 30), at(17, 30), at(18, 30))),
    ]
    text = report_text(play)
    assert re.search(r"Warning 14:30 from paper .{0,30} 75 min", text)
    assert "Key: 80 min, until 15:45 UTC at Belize City · agrees" in text
    assert "it matches every answer given during discussion" in text
    assert "Tsunami exercise · 21 March 2024 · 3 groups" in text
    assert "5 of 5 rounds, in 95 min of the 90 planned" in text
    assert re.search(r"Not used, so left out: [^.]*Communication timing", text)
    assert not any(claim in text for claim in ("Interim", "confirmed", "Not started"))
    with pytest.raises(UserError, match="cannot be timed"):
        note_timing(play.belize, entries.Envelope(), play.record.releases[0], "fax", "received")


def test_recording_envelopes_can_be_undone_unless_that_would_lose_answers(play, ana):
    ana.envelopes(1, 2)
    ana.answers(2, "14:12", answer_1="15:45")
    assert "which the report would lose: Envelope 2." in ana.envelopes()
    assert "the sheet is now empty" in ana.answers(2, "")
    ana.envelopes()
    assert (play.record.exercise.status, play.record.releases, play.clock.scenario_time) == (
        Status.DRAFT,
        [],
        at(14, 0),
    )
    assert play.reach(2).scenario_time == at(14, 7)


def test_envelopes_finish_an_exercise_that_began_in_the_app(play, ana):
    play.reach(2)
    assert "must end it on the console first" in ana.envelopes(3)
    play.do(controls.end)
    ana.envelopes(1, 2, 3)
    assert [release.on_paper for release in play.record.releases] == [False, False, True]
    ana.product("14:30")
    assert decisions(play.record, play.belize).lead == 75


def test_a_reserve_envelope_needs_the_scenario_time_at_which_it_was_opened(facilitator):
    injects = (*SCENARIO.injects, ScriptedInject(title="A rumour", reserve=True))
    exercise = create_exercise(
        SCENARIO.model_copy(update={"injects": injects}), "Run", [GroupPlan("BZ")], by=facilitator
    )
    reserve = Record(exercise).reserves[0].pk
    client, url = signed_in(facilitator), reverse("paper-envelopes", args=[exercise.pk])
    fields = {"played_on": "2024-03-21", f"opened-{reserve}": "on"}
    assert "Type a time as hours and minutes" in client.post(url, fields).text
    fields[f"time-{reserve}"] = "1440"
    assert "cannot be in the future" in client.post(url, fields | {"played_on": "2399-01-01"}).text
    assert "Choose the zone" in client.post(url, fields | {f"real-{reserve}": "10:00"}).text
    client.post(url, fields)
    assert Release.objects.get().scenario_time == at(14, 40)


def test_paper_never_displaces_a_device_and_the_later_by_scenario_time_counts(play, ana):
    play.reach(2)
    play.wait(minutes=8)
    play.answer(play.belize, 2, 1, "15:45")
    play.answer(play.belize, 2, 3, "warning")

    def first_answer():
        answer = keyed_answers(play.record, play.belize, play.round(2).inject, None)[0].answer
        return [version.reading.text for version in answer.versions]

    ana.answers(2, "14:10", answer_1="15:00", answer_3="warning")
    assert first_answer() == ["15:45 UTC", "15:00 UTC"]
    assert AnswerRevision.objects.filter(stands=True).count() == 4
    ana.answers(2, "14:20", answer_1="15:05")
    assert first_answer() == ["15:05 UTC", "15:45 UTC"]
    ana.answers(2, "")
    assert first_answer() == ["15:45 UTC"]


def test_a_sheet_sent_twice_is_stored_once_and_a_stale_one_must_be_confirmed(play, ana):
    play.reach(2)
    for _ in range(2):
        assert "Saved 2 answers" in ana.answers(2, "14:10", seen=0, answer_4=["ports", "media"], answer_6="Go\r\nup")
        ana.product("14:10", recipients=["public"], text="Go\r\nup")
        ana.post(ana.url("paper-log"), {"zone": "utc", "time-1": "14:10", "text-1": "Called"})
    assert [model.objects.count() for model in (AnswerRevision, Product, LogEntry)] == [2, 1, 1]
    page = ana.answers(2, "14:10", seen=0, answer_6="Stay put")
    assert all(words in page for words in ("saved since you opened it", "Stay put", "Go\nup"))
    assert f'name="seen" value="{AnswerRevision.objects.latest("pk").pk}"' in page
    assert AnswerRevision.objects.count() == 2


@pytest.mark.parametrize(
    ("time", "zone", "complaint"),
    [
        ("08:30", "utc", "It would fit as local time."),
        ("14:30", "local", "It would fit as UTC."),
        ("14:24", "utc", "It must be from 14:25 UTC · 08:25 local to"),
        ("25:00", "utc", "Type a time as hours and minutes"),
        ("", "utc", "Type the scenario time"),
        ("14:30", "", "Choose UTC or local time."),
    ],
)
def test_an_impossible_time_is_refused_and_the_typing_kept(play, ana, time, zone, complaint):
    ana.envelopes(1, 2, 3, 4, 5)
    page = ana.answers(3, time, zone=zone, answer_4="Dangriga and the cayes")
    assert complaint in page
    assert "Dangriga and the cayes" in page
    assert not AnswerRevision.objects.exists()


def test_a_written_time_finds_its_day_and_asks_when_there_are_two():
    night = Window(at(23, 0), at(23, 0) + timedelta(hours=3), ZoneInfo("America/Belize"))
    assert night.read("0:30", local=False) == night.read("6:30 pm", local=True) == at(23, 0) + timedelta(minutes=90)
    days = Window(at(14, 0), at(14, 0) + timedelta(days=2))
    with pytest.raises(UserError, match="like 2023-03-23 15:00"):
        days.read("15:00", local=False)
    assert days.read(days.written(at(15, 0) + timedelta(days=1)), local=False) == at(15, 0) + timedelta(days=1)


def test_a_slip_in_typing_is_corrected_or_removed_without_a_mark(play, ana):
    ana.envelopes(1, 2, 3)
    ana.product("14:50")
    url = ana.url("paper-edit-product", Product.objects.get().uid)
    ana.post(url, {"time": "14:30", "zone": "utc", "level": "warning"})
    assert decisions(play.record, play.belize).lead == 75
    assert not section(play.record, None)["has_time_notes"]
    for _ in range(2):
        assert "Removed." in ana.post(url, {"remove": ""})
    assert not Product.objects.exists()


def test_what_a_device_issued_cannot_be_changed_as_paper(play, ana):
    play.reach(2)
    url = ana.url("paper-edit-product", play.issue(play.belize, "warning").uid)
    assert ana.client.get(url).status_code == 404
    ana.post(url, {"remove": ""})
    assert Product.objects.count() == 1


def test_setting_the_clock_back_leaves_a_written_time_alone(play, ana):
    play.reach(3)
    wrong = play.reach(4)
    ana.product("14:30")
    play.do(corrections.recall, wrong)
    play.do(corrections.undo_jump)
    assert Product.objects.get().scenario_time == at(14, 30)


def test_facilitators_print_and_all_staff_type_in(play, ana, facilitator):
    ana.envelopes(1)
    ana.product("14:02")
    ana.post(ana.url("paper-log"), {"zone": "utc", "time-1": "14:02", "text-1": "Called"})
    clients = {
        "facilitator": signed_in(facilitator),
        "evaluator": ana.client,
        "outsider": signed_in(User.objects.create_superuser("other")),
        "group": device_of(play.belize),
        "anonymous": Client(),
    }
    values = {
        "group_id": play.belize.pk,
        "inject_id": play.round(1).inject_id,
        "pack_id": play.exercise.packs.create(state="ready", pdf=b"%PDF").pk,
    }
    for route in urlpatterns:
        values["entry_uid"] = (LogEntry if "log" in route.name else Product).objects.get().uid
        url = reverse(route.name, args=[play.exercise.pk, *(values[name] for name in route.pattern.converters)])
        allowed = {"facilitator"} if route.name in ("paper-print", "paper-pack") else {"facilitator", "evaluator"}
        assert {role for role, client in clients.items() if client.get(url).status_code == 200} == allowed, url
        for role in clients.keys() - allowed:
            reply = clients[role].post(url)
            assert reply.status_code == 404 or reply.url.startswith(reverse("sign-in")), (url, role)


def test_answers_are_scored_as_people_write_them_and_any_other_is_pointed_out(play, ana):
    play.reach(3)
    page = ana.answers(2, "14:10", answer_1="9:45 local")
    assert "cannot be scored" not in page
    ana.answers(3, "14:30", answer_2="1h 20")
    for number, question in ((2, 1), (3, 2)):
        assert keyed_answers(play.record, play.belize, play.round(number).inject, None)[question - 1].agrees
    assert "Answer 2, “soon”, is kept but cannot be scored." in ana.answers(3, "14:30", answer_2="soon")
    assert "If you mean 09:45 local time, type 15:45." in ana.answers(2, "14:10", answer_1="9:45")


def test_a_time_copied_from_the_wrong_clock_goes_back_with_it(play, ana):
    wrong = play.reach(4)
    ana.product("17:31", level="watch")
    play.do(corrections.recall, wrong)
    play.do(corrections.undo_jump)
    play.wait(minutes=2)
    warning = play.issue(play.belize, "warning")
    assert (Product.objects.get(from_paper=True).scenario_time, play.record.current_product(play.belize)) == (
        at(14, 25),
        warning,
    )
