"""The form for the condition that an inject waits for."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.text import Truncator
from django.utils.translation import gettext_lazy as _
from pydantic import ValidationError

from injects.alert_zones.coast import built_in_zones
from injects.common.fields import Rows
from injects.editor.references import Candidate, candidates
from injects.geography.territories import TERRITORIES
from injects.scenarios.conditions import (
    LONGEST_WAIT,
    MAX_CLAUSES,
    AnswerGiven,
    Clause,
    CoastThreatened,
    Condition,
    EarlyAllClear,
    LevelInForce,
    NoProduct,
    Where,
)
from injects.scenarios.conditions.wording import sentence
from injects.scenarios.scenario import Scenario, ScriptedInject
from injects.vocabulary import Level

LONGEST_LABEL = 90
KINDS = {
    "level": _("has an alert level in force"),
    "no-product": _("has not issued a product in time"),
    "answer": _("has answered a question"),
    "early-all-clear": _("has given the all clear while the threat stands"),
    "threatened": _("has a threatened coast"),
    "safe": _("has a coast that is not threatened"),
}


def _minutes(label: Any, least: int = -LONGEST_WAIT) -> forms.IntegerField:
    return forms.IntegerField(label=label, min_value=least, max_value=LONGEST_WAIT, required=False)


class ClauseForm(forms.Form):
    kind = forms.ChoiceField(label=_("The group"), choices=[("", "…"), *KINDS.items()])
    levels = forms.TypedMultipleChoiceField(
        label=_("Any of these levels"),
        choices=Level.choices,
        coerce=Level,
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )
    where = forms.ChoiceField(label=_("Where"), choices=Where.choices, initial=Where.ANY.value, required=False)
    zone = forms.CharField(
        label=_("Zone or coastal town"), max_length=80, required=False, widget=forms.TextInput({"list": "zone-names"})
    )
    by_minutes = _minutes(_("By (minutes after the origin time)"))
    question = forms.ChoiceField(label=_("Question"), required=False)
    without = forms.ChoiceField(
        label=_("Its answer"),
        choices=[("", _("is one of those ticked")), ("without", _("is none of those ticked"))],
        required=False,
    )
    choices = forms.MultipleChoiceField(
        label=_("Answers (tick none for any answer)"), widget=forms.CheckboxSelectMultiple, required=False
    )

    def __init__(self, *args: Any, questions: Mapping[str, Candidate], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        by_inject = defaultdict(list)
        for name, found in questions.items():
            by_inject[found.position, found.inject.title].append((name, _short(found.question.text)))
        offered = [("", "…"), *((_short(title), own) for (_position, title), own in by_inject.items())]
        name = self["question"].value()
        self.chosen = questions.get(name)
        if name and not self.chosen:
            offered.insert(0, (name, str(_("A question that has been deleted"))))
        self.fields["question"].choices = offered  # type: ignore[attr-defined]
        self.fields["choices"].choices = self.chosen.question.options.items() if self.chosen else []  # type: ignore[attr-defined]

    @staticmethod
    def showing(clause: Clause) -> dict[str, Any]:
        """Return the initial data for a clause."""
        shown = clause.model_dump(mode="json")
        if isinstance(clause, CoastThreatened):
            return {"kind": "threatened" if clause.threatened else "safe"}
        return shown | {"without": "without" if shown.get("without") else ""}

    def clean(self) -> None:
        typed = self.cleaned_data
        kind = typed.get("kind")
        if kind == "level" and typed.get("levels") == []:
            self.add_error("levels", _("Tick at least one level."))
        if kind == "no-product" and typed.get("by_minutes", 0) is None:
            self.add_error("by_minutes", _("Give its time. 0 is the origin time itself."))
        if kind in ("level", "no-product") and typed.get("where") == Where.NAMED and typed.get("zone") == "":
            self.add_error("zone", _("Name the zone."))
        if kind == "answer" and not self.chosen:
            self.add_error("question", _("Choose a question that is in the script."))

    def clause(self) -> Clause:
        typed = self.cleaned_data
        where = Where(typed["where"] or Where.ANY)
        in_zone = {"levels": typed["levels"], "where": where, "zone": typed["zone"] if where == Where.NAMED else ""}
        match typed["kind"]:
            case "level":
                return LevelInForce(**in_zone)
            case "no-product":
                return NoProduct(by_minutes=typed["by_minutes"], **in_zone)
            case "answer":
                without = bool(typed["without"] and typed["choices"])
                return AnswerGiven(question=typed["question"], choices=typed["choices"], without=without)
            case "early-all-clear":
                return EarlyAllClear()
        return CoastThreatened(threatened=typed["kind"] == "threatened")


def _short(text: str) -> str:
    return Truncator(text).chars(LONGEST_LABEL)


class ConditionForm(forms.Form):
    prefix = "condition"

    needs = forms.ChoiceField(
        label=_("Which must be true?"), choices=[("all", _("All of these")), ("any", _("Any one of these"))]
    )
    delay_minutes = _minutes(_("Wait (min)"), least=0)
    sending = forms.ChoiceField(
        label=_("Then"), choices=[("automatic", _("Send it by itself")), ("ask", _("Ask the facilitator first"))]
    )
    from_minutes = _minutes(_("Not before (minutes after the origin time)"))
    until_minutes = _minutes(_("Not after (minutes after the origin time)"))
    before_wave = forms.BooleanField(label=_("Only before the first wave"), required=False)

    def __init__(self, scenario: Scenario, inject: ScriptedInject, data: QueryDict | None) -> None:
        before = inject.condition
        initial = dict(before or {}) | {"sending": "ask" if before and not before.automatic else "automatic"}
        super().__init__(data, initial=initial)
        self.scenario, self.before = scenario, before
        self.questions = candidates(scenario, inject)
        rows = [ClauseForm.showing(clause) for clause in before.clauses] if before else [{}]
        self.clauses = Rows("clause", ClauseForm, data, rows, questions=self.questions)
        self.condition = None if self.is_bound else before

    @property
    def options(self) -> dict[str, list[tuple[str, str]]]:
        """The answers that each question offers, for static/js/conditions.js."""
        return {name: list(found.question.options.items()) for name, found in self.questions.items()}

    @property
    def zone_names(self) -> list[str]:
        return sorted({zone.name for key in TERRITORIES for zone in built_in_zones(key) if zone.written})

    @property
    def has_limits(self) -> bool:
        return any(
            self[name].value() not in (None, "", False) for name in ("from_minutes", "until_minutes", "before_wave")
        )

    @property
    def sentence(self) -> str:
        """The condition in words, or nothing while it is incomplete."""
        self.is_valid()
        questions = {name: found.question for name, found in self.questions.items()}
        return sentence(self.condition, questions, self.scenario.origin_time) if self.condition else ""

    def clean(self) -> None:
        typed, rows = self.cleaned_data, self.clauses.forms
        if not rows:
            raise forms.ValidationError(_("Say what the inject waits for."))
        if len(rows) > MAX_CLAUSES:
            raise forms.ValidationError(_("A condition has up to %(most)d parts.") % {"most": MAX_CLAUSES})
        if not self.clauses.is_valid() or self.errors:
            return
        try:
            self.condition = Condition(
                clauses=tuple(row.clause() for row in rows),
                delay_minutes=typed["delay_minutes"] or 0,
                automatic=typed["sending"] == "automatic",
                **{name: typed[name] for name in ("needs", "from_minutes", "until_minutes", "before_wave")},
            )
        except ValidationError:
            self.add_error("until_minutes", _("By then it could never have gone. Give a later time."))

    def is_valid(self) -> bool:
        return super().is_valid() and self.condition is not None
