"""The forms for registering, and for working with registrations."""

import re
from typing import Any
from uuid import uuid4

from django import forms
from django.forms.utils import flatatt
from django.http import QueryDict
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from evaluations.common.typed_figures import COUNT
from evaluations.common.wording import format_count
from evaluations.models.public import ELSEWHERE, Activity, Category, Registration, country_name
from evaluations.public.registering import Details
from exercises.setup.preparation import LONGEST_NAME
from injects.geography.names import fold
from injects.geography.territories import TERRITORIES
from injects.scenarios.scenario import Scenario

MAX_PEOPLE = 1_000_000
# Control characters, and those that hide or turn round the text beside them.
UNSEEN = re.compile("[\x01-\x1f\x7f-\x9f\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff\ufffe\uffff]")


def country_choices() -> list[tuple[str, str]]:
    keys = sorted(TERRITORIES, key=lambda key: fold(country_name(key)))
    return [(key, country_name(key)) for key in (*keys, ELSEWHERE)]


class QuickSelect(forms.Select):
    """A list without groups. Django's renders a template for each option, which was most of a public form's cost."""

    def render(self, name: str, value: Any, attrs: dict[str, Any] | None = None, renderer: Any = None) -> SafeString:
        chosen = self.format_value(value)
        rows = ((key, " selected" if key in chosen else "", label) for key, label in self.choices)
        options = format_html_join("", '<option value="{}"{}>{}</option>', rows)
        return format_html('<select name="{}"{}>{}</select>', name, flatatt(self.attrs | (attrs or {})), options)


class LineField(forms.CharField):
    def to_python(self, value: Any) -> str:
        return " ".join(UNSEEN.sub(" ", super().to_python(value) or "").split())


class HeadCountField(forms.Field):
    widget = forms.TextInput({"inputmode": "numeric", "autocomplete": "off", "size": 9})

    def to_python(self, value: Any) -> int | None:
        text = " ".join(str(value or "").split())
        if not text:
            return None
        if not COUNT.fullmatch(text):
            raise forms.ValidationError(_("Type a whole number, like 4 or 350."))
        count = int(re.sub(r"\D", "", text))
        if not 0 < count <= MAX_PEOPLE:
            most = format_count(MAX_PEOPLE)
            raise forms.ValidationError(_("Give a number from 1 to %(most)s.") % {"most": most})
        return count


class DetailsForm(forms.Form):
    category = forms.ChoiceField(
        label=_("Who is taking part?"), choices=[("", _("Choose…")), *Category.choices], widget=QuickSelect
    )
    name = LineField(label=_("Name"), help_text=_("Yours, or that of your school or group."), max_length=LONGEST_NAME)
    country = forms.ChoiceField(
        label=_("Country or territory"), choices=lambda: [("", _("Choose…")), *country_choices()], widget=QuickSelect
    )
    people = HeadCountField(label=_("How many people?"), help_text=_("Count yourself. An estimate will do."))
    activities = forms.MultipleChoiceField(
        label=_("What will you do? Tick all that apply."),
        choices=Activity.choices,
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": _("Tick at least one.")},
    )
    contact = LineField(
        label=_("Email or phone (optional)"),
        help_text=_("In case the organisers have a question. This site sends you nothing."),
        max_length=120,
        required=False,
    )
    listed = forms.BooleanField(label=_("Show my name, category and country on the public list"), required=False)

    def details(self) -> Details:
        given = {name: self.cleaned_data[name] for name in DetailsForm.base_fields}
        given["activities"] = " ".join(key for key in Activity.values if key in given["activities"])
        return Details(**given)


class RegisterForm(DetailsForm):
    uid = forms.UUIDField(widget=forms.HiddenInput, initial=uuid4)


class ChangeForm(DetailsForm):
    seen = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(self, registration: Registration, data: QueryDict | None) -> None:
        initial = {name: getattr(registration, name) for name in DetailsForm.base_fields}
        initial |= {"activities": registration.activities.split(), "seen": registration.revision}
        super().__init__(data, initial=initial)


class EraseForm(forms.Form):
    what = forms.ChoiceField(
        label=_("What should be deleted?"),
        choices=[
            ("details", _("Name and contact. Keep the counts, with no name.")),
            ("everything", _("Everything, including the counts and what was heard.")),
        ],
        widget=forms.RadioSelect,
        error_messages={"required": _("Choose one.")},
    )

    @property
    def keep_counts(self) -> bool:
        return bool(self.cleaned_data["what"] == "details")


class EraseAllForm(EraseForm):
    sure = forms.BooleanField(
        label=_("I understand that this applies to every registration, and cannot be undone"),
        error_messages={"required": _("Tick this to go on.")},
    )


class HeadCountForm(forms.Form):
    people = HeadCountField(label=_("People to count"))


class ListForm(forms.Form):
    country = forms.ChoiceField(
        label=_("Country"), choices=lambda: [("", _("All countries")), *country_choices()], required=False
    )

    def chosen(self) -> dict[str, str]:
        """Return the filters that are valid, ignoring the rest."""
        self.is_valid()
        return self.cleaned_data


class SearchForm(ListForm):
    words = LineField(label=_("Name or contact"), max_length=120, required=False, widget=forms.SearchInput)
    category = forms.ChoiceField(
        label=_("Category"), choices=[("", _("All categories")), *Category.choices], required=False
    )
    order = forms.ChoiceField(
        label=_("Order"),
        choices=[("", _("Newest first")), ("people", _("Most people first")), ("name", _("By name"))],
        required=False,
    )
    field_order = ["words", "country", "category", "order"]


class CountFromForm(forms.Form):
    number = forms.TypedChoiceField(
        label=_("Count the public's delays from"),
        help_text=_("Choose the message on which sirens and broadcasts are meant to go out. You can change it later."),
        coerce=int,
        empty_value=None,
        required=False,
    )

    def __init__(self, scenario: Scenario, data: QueryDict | None, number: int | None) -> None:
        super().__init__(data, initial={"number": number})
        numbers = sorted({bulletin.number for bulletin in scenario.bulletins if bulletin.number})
        choices = [(each, _("Message %(number)d") % {"number": each}) for each in numbers]
        self.fields["number"].choices = [("", _("The first message sent")), *choices]  # type: ignore[attr-defined]
