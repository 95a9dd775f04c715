"""A finished exercise whose every answer has 40 words. As a module: `fill GROUPS`, or `report EXERCISE`."""

import json
import os
import re
import sys
import time
from contextlib import suppress
from datetime import timedelta
from itertools import count, cycle, islice
from pathlib import Path
from random import Random
from uuid import uuid4

import django

WORDS = 40


def fill_database(groups):
    """A rehearsal of the Honduras tabletop, with its products, logs, timing forms, survey, drills and findings."""
    from django.utils import timezone

    from evaluations.rehearsal.afterwards import evaluate
    from evaluations.rehearsal.play import step
    from exercises.models import Status
    from exercises.setup.preparation import GroupPlan, create_exercise
    from injects.bulletins.outlook import threatened
    from injects.geography.territories import TERRITORIES
    from injects.scenarios.scenario import library

    scenario = library()["gulf-of-honduras-tabletop"]
    countries = list(dict.fromkeys([*(each.key for each in threatened(scenario.bulletins)), *TERRITORIES]))[:48]
    # Countries repeat, since a group without one has no keys or lead time and would make the report lighter.
    plans = [
        GroupPlan(key, f"{TERRITORIES[key].name} {place // len(countries) + 1}" if place >= len(countries) else "")
        for place, key in enumerate(islice(cycle(countries), groups))
    ]
    now = timezone.now() - timedelta(minutes=scenario.length_minutes + 5)
    exercise = create_exercise(scenario, "Benchmark", plans, by=None, simulated=True, now=now)
    while exercise.status != Status.ENDED:
        now += step(exercise, now)
    _answer_the_rest(exercise)
    _lengthen_answers(exercise)
    evaluate(exercise)
    return exercise


def _answer_the_rest(exercise):
    """The questions that were left out for a group, so that every report is as heavy as it can be."""
    from exercises.models import AnswerRevision

    given = set(_revisions(exercise).values_list("group", "inject", "question"))
    groups = list(exercise.groups.all())
    for round in exercise.rounds.select_related("inject"):
        sent = round.inject.releases.get()
        stamp = {"wall_time": sent.wall_time, "stored_at": sent.wall_time, "scenario_time": sent.scenario_time}
        blank = {"inject": round.inject, "values": [], "replaces": [], "stands": True, **stamp}
        AnswerRevision.objects.bulk_create(
            AnswerRevision(uid=uuid4(), group=group, question=number, **blank)
            for group in groups
            for number in range(1, len(round.inject.written.questions) + 1)
            if (group.pk, round.inject_id, number) not in given
        )


def _lengthen_answers(exercise):
    """A choice, time or number keeps its value, so that it has a key, and takes the words as its comment."""
    from exercises.models import AnswerRevision
    from injects.scenarios.questions import Kind

    manual = Path(__file__).parents[2] / "docs" / "2-run.md"
    words, chance = re.findall(r"[A-Za-z]+", manual.read_text()), Random(8)
    revisions = list(_revisions(exercise))
    injects = {inject.pk: inject for inject in exercise.injects.all()}
    for revision in revisions:
        text = " ".join(chance.choices(words, k=WORDS)).capitalize() + "."
        if injects[revision.inject_id].content.questions[revision.question - 1].kind == Kind.TEXT:
            revision.values = [text]
        else:
            revision.comment = text
    AnswerRevision.objects.bulk_update(revisions, ["values", "comment"], batch_size=200)


def _revisions(exercise):
    from exercises.models import AnswerRevision

    return AnswerRevision.objects.filter(group__exercise=exercise, stands=True).order_by("pk")


def _fill(groups):
    from caribewave_site.backups.upgrade import migrate

    migrate()
    exercise = fill_database(int(groups))
    answers = [each.comment or each.values[0] for each in _revisions(exercise)]
    return {"exercise": str(exercise.pk), "answers": answers}


def _note_peaks(parent, peaks):
    """Each descendant's own highest resident size, in kB, so that none is missed between two looks."""
    for children in Path(f"/proc/{parent}/task").glob("*/children"):
        for child in children.read_text().split():
            # Until it starts its own program, a child is in its parent's memory.
            is_own = Path(f"/proc/{child}/cmdline").read_bytes() != Path(f"/proc/{parent}/cmdline").read_bytes()
            if is_own and (peak := re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{child}/status").read_text())):
                peaks[child] = int(peak[1])
            _note_peaks(child, peaks)


def _report(exercise_id):
    """Asks as the report page does, and watches the row as it does."""
    from django.db.models.functions import Length

    from evaluations.models import Report
    from evaluations.report.versions import reports_of, request_report
    from exercises.models import Exercise

    exercise, peaks, to_pdf = Exercise.objects.get(pk=exercise_id), {}, None
    began, looks = time.perf_counter(), count()
    report = request_report(exercise, "en")
    while report.state == Report.State.WORKING:
        time.sleep(0.1)
        if next(looks) % 3 == 0:
            with suppress(OSError):  # A process has just ended.
                _note_peaks(os.getpid(), peaks)
        report = reports_of(exercise).annotate(size=Length("pdf")).get(pk=report.pk)
        if report.size and not to_pdf:
            to_pdf = time.perf_counter() - began
    assert report.state == Report.State.READY, report.cause
    seconds = {"pdf": to_pdf, "word": time.perf_counter() - began}
    return seconds | {"pages": report.pages, "megabytes": sum(peaks.values()) / 1024}


if __name__ == "__main__":
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "caribewave_site.settings")
    django.setup()
    print(json.dumps({"fill": _fill, "report": _report}[sys.argv[1]](sys.argv[2])))
