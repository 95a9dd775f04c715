"""An exercise in which everybody typed far too much."""

from datetime import date

from evaluations.findings.edits import save_row
from evaluations.findings.ratings import summary_of
from evaluations.models.findings import Action, Finding
from evaluations.report.brief.forms import LONGEST_VERDICT
from exercises.record import Record

PROSE = "Las comunicaciones con los municipios costeros fallaron durante demasiado tiempo. " * 40


def overfill(exercise):
    exercise.name = PROSE[:120]
    exercise.save(update_fields=["name"])
    for group in exercise.groups.all()[:6]:
        group.name = f"Oficina Municipal para el Manejo de Emergencias y Desastres de la Zona {group.position}"
        group.save(update_fields=["name"])
    save_row(summary_of(Record(exercise)), verdict=PROSE[:LONGEST_VERDICT])
    Finding.objects.filter(exercise=exercise).delete()
    Action.objects.filter(exercise=exercise).delete()
    for text in (PROSE, "W" * 2000, PROSE.upper(), PROSE):
        found = {"state": "accepted", "verdict": "improvement", "text": text, "evidence": "\n".join([text] * 5)}
        Finding.objects.create(exercise=exercise, group=group, **found)
    for _ in range(40):
        planned = {"issue": PROSE, "remedy": PROSE, "owner": PROSE[:200], "due_on": date(2020, 9, 30)}
        Action.objects.create(exercise=exercise, group=group, **planned)
