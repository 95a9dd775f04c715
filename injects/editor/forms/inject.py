"""The form for one inject, but for its message's figures."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.core import signing
from django.http import QueryDict
from django.utils import translation
from django.utils.translation import gettext_lazy as _

from injects.common.errors import UserError
from injects.common.fields import ListField, Rows, TextField, content_of, file_input_attrs
from injects.common.files import MAX_BYTES, MB
from injects.editor.forms.conditions import ConditionForm
from injects.editor.forms.questions import QuestionForm
from injects.editor.forms.reports import ReportForm
from injects.geography.names import territories_named
from injects.geography.territories import TERRITORIES, territory_choices
from injects.scenarios.computed import Graphic
from injects.scenarios.editing import blank_scenario, usual_origin
from injects.scenarios.questions import Question
from injects.scenarios.scenario import FARTHEST_OFFSET, Attachment, Scenario, ScriptedInject
from injects.storage.attachments import save_file

TIMED, BY_HAND, RESERVE = "timed", "by-hand", "reserve"
ON_CONDITION = "condition"


def _when(inject: ScriptedInject) -> str:
    if inject.reserve:
        return ON_CONDITION if inject.condition else RESERVE
    return BY_HAND if inject.offset_minutes is None else TIMED


class InjectForm(forms.Form):
    seen = forms.CharField(widget=forms.HiddenInput, required=False)
    title = forms.CharField(label=_("Title"))
    sender = forms.CharField(label=_("From (optional)"), required=False)
    body = TextField(
        5,
        label=_("What groups read"),
        help_text=_("Write a time as {OT+25}: it prints as the clock time, and moves with the exercise's date."),
    )
    when = forms.ChoiceField(
        label=_("When"),
        choices=[
            (TIMED, _("At a set time")),
            (BY_HAND, _("In its turn, with no set time")),
            (RESERVE, _("In reserve")),
            (ON_CONDITION, _("When a group meets a condition")),
        ],
        widget=forms.RadioSelect,
    )
    offset_minutes = forms.IntegerField(
        label=_("Minutes after the origin time"), min_value=-FARTHEST_OFFSET, max_value=FARTHEST_OFFSET, required=False
    )
    discuss_minutes = forms.IntegerField(label=_("Discussion (min)"), min_value=1, max_value=600)
    audience = forms.ChoiceField(
        label=_("Send to"), choices=[("all", _("All groups")), ("some", _("Some groups"))], widget=forms.RadioSelect
    )
    countries = forms.MultipleChoiceField(
        label=_("Countries"), choices=territory_choices, widget=forms.CheckboxSelectMultiple, required=False
    )
    others = ListField(2, label=_("Other groups"), help_text=_("One name on each line, such as Police."))
    graphics = forms.TypedMultipleChoiceField(
        label=_("Graphics of the computed waves"), coerce=Graphic, widget=forms.CheckboxSelectMultiple, required=False
    )
    expected_action = TextField(1, label=_("Expected action"))
    guidance = TextField(1, label=_("Guidance for the facilitator"))

    def __init__(
        self,
        inject: ScriptedInject,
        seen: str,
        data: QueryDict | None,
        files: Any = None,
        graphics: Sequence[Graphic] = (),
        scenario: Scenario | None = None,
    ) -> None:
        """`graphics` are those on offer. Any others that the inject names are kept.

        A condition may wait for the questions of `scenario`.
        """
        named = {name: territories_named(name) for name in inject.recipients}
        initial = dict(inject) | {
            "seen": seen,
            "when": _when(inject),
            "audience": "some" if inject.recipients else "all",
            "countries": [territory.key for territories in named.values() for territory in territories],
            "others": [name for name, territories in named.items() if not territories],
        }
        super().__init__(data, initial=initial)
        self.before = inject
        rows = [QuestionForm.showing(index, question) for index, question in enumerate(inject.questions)]
        self.questions = Rows("question", QuestionForm, data, rows, before=inject.questions)
        shown = [ReportForm.showing(report, place) for place, report in enumerate(inject.reports)]
        self.reports = Rows("report", ReportForm, data, shown, before=inject.reports)
        self.waits = self["when"].value() == ON_CONDITION
        scenario = scenario or blank_scenario(inject.title, usual_origin())
        self.waiting = ConditionForm(scenario, inject, data if self.waits else None)
        self.offered = graphics
        self.fields["graphics"].choices = [(each.value, each.label) for each in graphics]  # type: ignore[attr-defined]
        self.file_box = forms.FileInput().render("files", None, file_input_attrs(id="files", multiple=True))
        self.most_mb = MAX_BYTES // MB
        self.file_problems: list[str] = []
        self.attachments = list(inject.attachments) if data is None else self._take_files(data, files)

    def _take_files(self, data: QueryDict, files: Any) -> list[Attachment]:
        """Return the attachments, saving any new uploads.

        They are saved at once, so that an error elsewhere on the page does not mean sending them again.
        """
        attachments = []
        for token in data.getlist("attached"):
            try:
                attachments.append(Attachment(**signing.Signer(salt="attachment").unsign_object(token)))
            except signing.BadSignature:
                self.file_problems.append(str(_("An attachment could not be kept. Attach it again.")))
        for upload in files.getlist("files") if files else ():
            try:
                attachments.append(save_file(upload.name, content_of(upload)))
            except UserError as problem:
                self.file_problems.append(f"{upload.name}: {problem}")
        return list({attachment.digest: attachment for attachment in attachments}.values())

    @property
    def attached(self) -> list[tuple[Attachment, str]]:
        """Each attachment with a signed token. Unsigned, a form could name somebody else's file."""
        return [(each, signing.Signer(salt="attachment").sign_object(dict(each))) for each in self.attachments]

    def clean(self) -> None:
        typed = self.cleaned_data
        if typed.get("when") == TIMED and typed.get("offset_minutes", 0) is None:
            self.add_error("offset_minutes", _("Give its time. 0 is the origin time itself."))
        if self.before.bulletin and typed.get("when") in (BY_HAND, RESERVE, ON_CONDITION):
            self.add_error("when", _("An inject that carries a message needs a time, since the message prints it."))
        if typed.get("audience") == "some" and not (typed.get("countries") or typed.get("others")):
            self.add_error("audience", _("Choose at least one group, or send it to all."))

    def is_valid(self) -> bool:
        parts = [super().is_valid(), self.questions.is_valid(), self.reports.is_valid(), not self.file_problems]
        return all([*parts, not self.waits or self.waiting.is_valid()])

    def _question(self, form: QuestionForm) -> Question:
        """Return a row's question under the name that it had, so that a condition still finds it."""
        was, before = form.cleaned_data["was"], self.before.questions
        return form.question().model_copy(update={"name": before[was].name if was in range(len(before)) else ""})

    def inject(self) -> ScriptedInject:
        typed = self.cleaned_data
        # In English, by which a country is known whatever the reader's language.
        with translation.override(None):
            recipients = (*(str(TERRITORIES[key].name) for key in typed["countries"]), *typed["others"])
        if {*typed["countries"], *typed["others"]} == {*self.initial["countries"], *self.initial["others"]}:
            recipients = self.before.recipients
        plain = ("title", "sender", "body", "discuss_minutes", "expected_action", "guidance")
        graphics = {*typed["graphics"], *(each for each in self.before.graphics if each not in self.offered)}
        in_order = self.before.graphics if graphics == set(self.before.graphics) else Graphic
        return ScriptedInject(
            **{name: typed[name] for name in plain},
            offset_minutes=typed["offset_minutes"] if typed["when"] == TIMED else None,
            reserve=typed["when"] in (RESERVE, ON_CONDITION),
            condition=self.waiting.condition if self.waits else None,
            recipients=recipients if typed["audience"] == "some" else (),
            questions=tuple(map(self._question, self.questions.forms)),
            attachments=tuple(self.attachments),
            bulletin=self.before.bulletin,
            graphics=tuple(each for each in in_order if each in graphics),
            reports=tuple(form.report() for form in self.reports.forms),
            part=self.before.part,
        )
