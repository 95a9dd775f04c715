"""Forms for the agenda: each round's minutes, and who reports back."""

from typing import Any

from django import forms
from django.core.paginator import Paginator
from django.db import transaction
from django.utils.translation import gettext_lazy as _

from exercises.live.changes import announce
from exercises.models import Exercise, Round
from exercises.setup.agenda import planned_minutes
from injects.scenarios.scenario import FARTHEST_OFFSET

ROUNDS_A_PAGE = 40


class AgendaForm(forms.Form):
    name = forms.CharField(label=_("Name of the exercise"), max_length=120)
    length_minutes = forms.IntegerField(label=_("Time available (min)"), min_value=1, max_value=FARTHEST_OFFSET)

    def __init__(self, exercise: Exercise, data: Any, page: str | None = None) -> None:
        super().__init__(data, initial={"name": exercise.name, "length_minutes": exercise.length_minutes})
        self.exercise = exercise
        groups = [(str(group.pk), str(group)) for group in exercise.groups.all()]
        rounds = list(exercise.rounds.select_related("inject").prefetch_related("reporters"))
        self.page = Paginator(rounds, ROUNDS_A_PAGE).get_page(page)
        self.rounds = [RoundForm(round, groups, data) for round in self.page]
        self.planned = sum(map(planned_minutes, rounds))
        self.planned_before = sum(map(planned_minutes, rounds[: self.page.start_index() - 1]))
        self.planned_after = sum(map(planned_minutes, rounds[self.page.end_index() :]))

    def is_valid(self) -> bool:
        return super().is_valid() and all(form.is_valid() for form in self.rounds)

    @transaction.atomic
    def save(self) -> None:
        # Only the plan's own columns: the round may be under way on the console.
        Exercise.objects.filter(pk=self.exercise.pk).update(length_minutes=self.cleaned_data["length_minutes"])
        self.exercise.rename(self.cleaned_data["name"])
        for form in self.rounds:
            plan = dict(form.cleaned_data)
            form.round.reporters.set(plan.pop("reporters"))
            Round.objects.filter(pk=form.round.pk).update(**plan)
        announce(self.exercise.pk)


class RoundForm(forms.Form):
    discuss_minutes = forms.IntegerField(label=_("Discussion (min)"), min_value=1, max_value=600)
    report_minutes = forms.IntegerField(label=_("Each report (min)"), min_value=1, max_value=60)

    def __init__(self, round: Round, groups: list[tuple[str, str]], data: Any) -> None:
        initial = {
            "discuss_minutes": round.discuss_minutes,
            "report_minutes": round.report_minutes,
            "reporters": [str(group.pk) for group in round.reporters.all()],
        }
        super().__init__(data, initial=initial, prefix=f"round{round.number}")
        self.round = round
        self.fields["reporters"] = forms.MultipleChoiceField(
            label=_("Who reports back"), choices=groups, widget=forms.CheckboxSelectMultiple, required=False
        )
