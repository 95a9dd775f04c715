"""Simulated groups' replies, the same in every rehearsal."""

from collections.abc import Iterator
from random import Random
from uuid import uuid5

from django.utils.translation import gettext_lazy as _

from evaluations.models.survey import Choice, SurveyEntry
from evaluations.survey.items import Item, Questionnaire
from evaluations.survey.replies import Part
from exercises.models import Exercise, Group

# How often the answer is no, and what is then said. Made up for rehearsals.
GAPS = {
    "received": (0.25, _("Simulated: the fax line was out of order.")),
    "staff": (0.3, _("Simulated: only the day shift has been trained.")),
    "public": (0.45, _("Simulated: two fishing villages have no siren and no mobile signal.")),
    "disabilities": (0.6, _("Simulated: our alerts are by sound only.")),
    "tsunami-ready": (0.2, _("Simulated: no community has applied yet.")),
    "volcano-plan": (0.7, _("Simulated: the plan starts from a felt earthquake.")),
}
TEXTS = {
    "went-well": [_("Simulated: everyone knew whom to call."), _("Simulated: the prepared messages saved time.")],
    "to-change": [_("Simulated: update the contact list."), _("Simulated: let the duty officer issue a warning.")],
    "next-exercise": [_("Simulated: hold it at night."), _("Simulated: bring in the ports and the hotels.")],
}


def play(exercise: Exercise) -> None:
    """Store simulated replies for the exercise's groups.

    Playing it again adds nothing, and a group that a person has answered for is left alone.
    """
    questionnaire, end = Questionnaire(exercise), exercise.anchors.latest("pk")
    times = {"wall_time": end.wall_time, "stored_at": end.wall_time, "scenario_time": end.scenario_time}
    replied = set(SurveyEntry.objects.filter(group__exercise=exercise).values_list("group_id", flat=True))
    entries = [
        SurveyEntry(
            uid=uuid5(group.pk, f"survey/{item.key}/{part}"),
            group=group,
            item=item.key,
            wording=item.wording,
            part=part,
            value=value,
            **times,
        )
        for place, group in enumerate(exercise.groups.all())
        if place % 6 != 5 and group.pk not in replied
        for item in questionnaire.asked_of(group)[: 4 if place % 12 == 3 else None]
        for part, value in _answers(group, item)
    ]
    SurveyEntry.objects.bulk_create(entries, ignore_conflicts=True)


def _answers(group: Group, item: Item) -> Iterator[tuple[str, str]]:
    chance = Random(f"{group.position}/{item.key}")
    if item.is_open:
        if item.key in TEXTS and chance.random() < 0.5:
            yield Part.TEXT, str(chance.choice(TEXTS[item.key]))
        return
    often, comment = GAPS.get(item.key, (0, ""))
    if chance.random() >= often:
        yield Part.CHOICE, Choice.NOT_APPLICABLE if chance.random() < 0.08 else Choice.YES
        return
    yield Part.CHOICE, Choice.NO
    if chance.random() < 0.5:
        yield Part.TEXT, str(comment)
