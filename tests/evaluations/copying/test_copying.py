from datetime import UTC, date, datetime, timedelta
from uuid import uuid4

import pytest
from django.contrib.auth.models import Permission, User
from django.urls import reverse
from django.utils import timezone

from evaluations.copying.services import copy_exercise
from evaluations.findings.edits import save_row
from evaluations.findings.objectives import move, objectives
from evaluations.models import TimingSetup
from evaluations.models.decisions import ReferenceSetup
from evaluations.models.survey import Survey
from evaluations.models.timing_import import ImportedRow
from exercises.control import controls
from exercises.delivery.contacts import add_contact
from exercises.models import Exercise, Group
from exercises.models.delivery import Contact
from exercises.procedures.store import edit_procedure, procedure_of
from exercises.record import Record
from exercises.setup.preparation import GroupPlan, add_groups
from exercises.setup.recipients import cast_groups
from exercises.setup.scheduling import set_schedule
from exercises.setup.tracks import add_track
from injects.scenarios.editing import with_inject
from tests.caribewave_site.backups.everything import belongs_to_an_exercise, every_row, marked_exercise, tables
from tests.exercises.setup.test_typos import Editor, read
from tests.support.organisation import organisation_of
from tests.support.tabletop import SCENARIO, WITHOUT_WAVES, Tabletop, signed_in

DAY = date(2031, 3, 20)
# A new table of an exercise's must be looked at: is it how the exercise was set up, or something that happened in it?
COPIED = {
    *("exercise", "member", "clockanchor", "inject", "inject_groups", "round", "round_reporters"),
    *("group", "contact", "procedurecopy", "hosting", "objective", "referencesetup", "survey", "timingsetup"),
}
LEFT = {
    # What staff did, and what the app sent.
    *("event", "release", "note", "note_groups", "round_heard", "pendingreaction", "hotwash", "mail", "feedfetch"),
    *("stop", "announcement", "falsealarm", "remedy", "paperrun", "rehearsal", "practice"),
    # What groups recorded.
    *("answerrevision", "product", "producthop", "logentry", "groupquestion", "receipt", "hop", "screen"),
    *("dutychange", "dutylist", "drillentry", "surveyentry", "sounding", "earliercoast"),
    *("timingentry", "groupchannel", "passing", "timingfile", "importedrow"),
    # What was written about it.
    *("observation", "finding", "rating", "summary", "action", "sequel", "pressrelease"),
    *("report", "groupreport", "pack", "export", "exportpiece"),
    # Access and consent, which were given for the one exercise.
    *("invitation", "formermember", "sirenlink", "registrationdesk", "registration", "hearing"),
}


def copy_of(play, by, name="Next year"):
    made = copy_exercise(play.exercise.pk, uuid4(), name, DAY, by=by)
    return Exercise.objects.get(pk=made.pk)


def post(client, play, **fields):
    body = {"name": "Next year", "day": "2031-03-20", "uid": uuid4()} | fields
    return client.post(reverse("copy-exercise", args=[play.exercise.pk]), body)


def test_every_table_of_an_exercise_is_copied_or_knowingly_left():
    assert {model._meta.model_name for model in tables().values() if belongs_to_an_exercise(model)} == COPIED | LEFT


def test_with_a_row_in_every_table_only_the_set_up_is_copied_and_nothing_changes(facilitator):
    organisation_of(facilitator)
    play = marked_exercise(facilitator)
    play.exercise.hosting.organisation.colleagues.get_or_create(user=facilitator)
    Contact.objects.update(removed_at=None)
    before = every_row()
    copy_of(play, facilitator)
    after = every_row()
    assert all(after[label][pk] == row for label in before for pk, row in before[label].items())
    grown = {label.partition(".")[2] for label in after if len(after[label]) > len(before[label])}
    assert grown == COPIED - {"inject_groups"}


def test_a_finished_exercise_is_copied_as_it_was_set_up(facilitator):
    aimed = SCENARIO.injects[0].model_copy(update={"recipients": ("Harbour master",), "body": "Meet at {OT+5}."})
    play = Tabletop(facilitator, scenario=with_inject(WITHOUT_WAVES, aimed, replacing=0))
    original, host = play.exercise, organisation_of(facilitator, play.exercise)
    [port] = add_groups(original, [GroupPlan("BZ", "Port", "America/Panama")])
    cast_groups(original, {"Harbour master": [port]})
    zones = [zone.model_dump(mode="json") for zone in play.belize.coast[:1]]
    original.groups.filter(pk=port.pk).update(above=play.belize, own_zones=zones, joined_at=play.now)
    add_contact(port, "port@example.org")
    Contact.objects.create(group=port, email="gone@example.org", removed_at=play.now)
    original.rounds.filter(number=2).update(discuss_minutes=7, report_minutes=2)
    play.round(2).reporters.set([port, play.cuba])
    TimingSetup.objects.create(exercise=original, channels=["fax"], closes_at=play.now)
    Survey.objects.create(exercise=original, opens="closed", closed_at=play.now)
    ReferenceSetup.objects.create(exercise=original, levels={}, minutes_to_act=12)
    save_row(objectives(play.record)[0], text="Wake the mayor")
    play.reach(3)
    edit_procedure(play.belize, lambda procedure: procedure.model_copy(update={"update_every_minutes": 17}))
    play.do(controls.end)

    copy = copy_of(play, facilitator)
    belize, _, cuba, twin = copy.groups.all()
    assert (copy.name, copy.status, copy.hosting.organisation) == ("Next year", "draft", host)
    assert copy.written.origin_time == Record(copy).anchor.scenario_time == datetime(2031, 3, 20, 14, tzinfo=UTC)
    assert (twin.name, twin.time_zone, twin.above, twin.own_zones) == ("Port", "America/Panama", belize, zones)
    assert twin.joined_at is None
    assert [contact.email for contact in twin.contacts.all()] == ["port@example.org"]
    first, second = copy.rounds.all()[:2]
    assert (first.inject.written.body, list(first.inject.groups.all())) == ("Meet at 14:05 UTC.", [twin])
    assert (second.discuss_minutes, second.report_minutes, set(second.reporters.all())) == (7, 2, {twin, cuba})
    assert set(copy.rounds.values_list("phase", "began")) == {("ready", None)}
    assert procedure_of(Record(copy), belize).update_every_minutes == 17
    assert (copy.timing_setup.channels, copy.timing_setup.closes_at) == (["fax"], None)
    assert (copy.survey.opens, copy.survey.closed_at) == ("at-end", None)
    assert ReferenceSetup.objects.get(exercise=copy).minutes_to_act == 12
    assert objectives(Record(copy))[0].text == "Wake the mayor"
    secrets = [each for row in Group.objects.values_list("token", "code") for each in row]
    assert len({*secrets, copy.projector_token, original.projector_token}) == 18

    controls.start(copy)
    controls.release(first)
    assert [release.inject for release in Record(copy).releases_for(twin)] == [first.inject]


def test_a_scheduled_exercise_keeps_its_tracks_and_speed_and_waits_for_the_button(play, facilitator):
    add_track(play.exercise, SCENARIO.model_copy(update={"title": "Second"}))
    play.exercise.groups.filter(pk=play.cuba.pk).update(part=1)
    set_schedule(play.exercise, scheduled=True, speed=4, starts_at=timezone.now() + timedelta(days=1))
    play.do(controls.start)
    copy = copy_of(play, facilitator)
    assert (copy.scheduled, copy.starts_at, Record(copy).anchor.speed) == (True, None, 4)
    assert not Record(copy).anchor.running
    for rows, columns in (("groups", ["part"]), ("rounds", ["number", "inject__part", "inject__number_in_track"])):
        one, other = (list(getattr(each, rows).values_list(*columns)) for each in (copy, play.exercise))
        assert one == other


def test_a_corrected_typo_is_copied_in_each_language(play, facilitator):
    assert Editor(facilitator, play, 1).save("title", en="A first message", fr="Un premier message")
    play.exercise = copy_of(play, facilitator)
    assert [read(play, 1, language).title for language in ("en", "fr")] == ["A first message", "Un premier message"]


def test_an_objective_that_was_only_moved_takes_the_new_date(facilitator):
    play = Tabletop(facilitator, scenario=WITHOUT_WAVES.model_copy(update={"objectives": ("One", "Act on {OT date}")}))
    move(play.exercise, objectives(play.record)[1].uid, 1)
    assert [each.text for each in objectives(Record(copy_of(play, facilitator)))] == ["Act on 20 March 2031", "One"]


def test_an_office_made_for_a_timing_sheet_is_left(play, facilitator):
    [office] = add_groups(play.exercise, [GroupPlan("", "Radio room")])
    sheet = play.exercise.timing_files.create(made_groups=[str(office.pk)])
    for group in (office, play.cuba):
        ImportedRow.objects.create(file=sheet, group=group, inject=play.round(1).inject, noted={})
    assert [str(group) for group in copy_of(play, facilitator).groups.all()] == ["Belize", "Honduras", "Cuba"]


def test_a_double_click_makes_one_copy(play, facilitator):
    client, uid = signed_in(facilitator), uuid4()
    first, second = (post(client, play, uid=uid).url for _ in range(2))
    assert first == second == reverse("prepare", args=[Exercise.objects.get(name="Next year").pk])
    assert post(client, play, uid=uid, day="2032-03-18").url != first


@pytest.mark.parametrize("fields", [{"name": " "}, {"day": ""}, {"day": "0031-03-20"}, {"day": "2031-02-30"}])
def test_a_bad_name_or_date_is_pointed_out(play, facilitator, fields):
    assert list(post(signed_in(facilitator), play, **fields).context["form"].errors) == list(fields)
    assert Exercise.objects.count() == 1


def test_a_copy_that_fails_part_way_leaves_nothing(play, facilitator):
    play.round(5).delete()
    before = every_row()
    with pytest.raises(KeyError):
        copy_of(play, facilitator)
    assert every_row() == before


def test_it_takes_a_facilitator_who_may_create_exercises_and_hosts_only_for_a_colleague(play, facilitator):
    organisation_of(facilitator, play.exercise)
    guest = play.exercise.members.create(user=User.objects.create_user("guest"), role="facilitator").user
    client, address = signed_in(guest), reverse("copy-exercise", args=[play.exercise.pk])
    assert post(client, play).status_code == 403
    assert address not in client.get("/").text
    guest.user_permissions.add(Permission.objects.get(codename="add_exercise"))
    assert address in client.get("/").text
    assert "you are not one of its members" in client.get(post(client, play).url).text
    copy = Exercise.objects.get(name="Next year")
    assert ([member.user for member in copy.members.all()], hasattr(copy, "hosting")) == ([guest], False)
