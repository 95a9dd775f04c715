"""The page of a procedure that sets the country's languages and the templates of its products."""

from itertools import permutations
from typing import Any

from django import forms
from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from evaluations.procedures.forms import MergingForm
from evaluations.procedures.holders import GroupHolder, Holder
from exercises.common.languages import usual_languages
from exercises.product_text import languages_of
from injects.common.errors import EditConflict
from injects.common.fields import TextField, as_validation_error
from injects.common.http import posted
from injects.procedures.procedure import LONGEST_TEMPLATE, MessageTemplate, Procedure
from injects.translations import LANGUAGES
from injects.vocabulary import Level
from injects.wording.templates import PLACEHOLDERS, check_placeholders, stock_template

NAMES = dict(settings.LANGUAGES)
# One, two or all three languages, in each order.
ORDERS = [order for count in range(len(LANGUAGES)) for order in permutations(LANGUAGES, count + 1)]
# Each template's level and language, by the name of its field.
SLOTS = {f"{level}-{language}": (level, language) for level in Level for language in LANGUAGES}


class TemplateField(TextField):
    """A template, which is the stock one if it is left empty."""

    def __init__(self, level: Level, language: str) -> None:
        super().__init__(7, label=NAMES[language])
        self.widget.attrs["lang"] = language
        self.stock = stock_template(level, language)

    def to_python(self, value: Any) -> str:
        return super().to_python(value) or self.stock

    def validate(self, value: str) -> None:
        # Not by maxlength, with which a browser cuts pasted text short and says nothing.
        if len(value) > LONGEST_TEMPLATE:
            too_long = _("Not saved: shorten this to %(most)d characters.")
            raise forms.ValidationError(too_long % {"most": LONGEST_TEMPLATE})
        with as_validation_error():
            check_placeholders(value)


class TemplatesForm(MergingForm):
    def __init__(self, holder: Holder, data: QueryDict | None) -> None:
        self.usual = usual_languages(holder.territory_key)
        if isinstance(holder, GroupHolder):
            self.usual = languages_of(holder.record, holder.group)
        super().__init__(holder.procedure, holder.coast, data)

    def add_fields(self) -> None:
        choices = [("+".join(order), " + ".join(NAMES[language] for language in order)) for order in ORDERS]
        self.fields["languages"] = forms.ChoiceField(label=_("Languages of each message"), choices=choices)
        self.fields |= {name: TemplateField(*slot) for name, slot in SLOTS.items()}

    def values(self, procedure: Procedure) -> dict[str, Any]:
        own = {(each.level, each.language): each.text for each in procedure.templates}
        texts = {name: own.get(slot) or stock_template(*slot) for name, slot in SLOTS.items()}
        return {"languages": "+".join(procedure.languages or self.usual), **texts}

    def updated(self, procedure: Procedure, changes: dict[str, Any]) -> Procedure:
        texts = self.values(procedure) | changes
        # Only the country's own are stored, so that the others follow a corrected translation.
        templates = tuple(
            MessageTemplate(level=level, language=language, text=texts[name])
            for name, (level, language) in SLOTS.items()
            if texts[name] != stock_template(level, language)
        )
        languages = tuple(changes["languages"].split("+")) if "languages" in changes else procedure.languages
        return procedure.model_copy(update={"languages": languages, "templates": templates})

    @property
    def levels(self) -> list[dict[str, Any]]:
        """Each level with its fields by language, and whether any is the country's own or has an error."""
        rows = []
        for level in Level:
            fields = {language: self[f"{level}-{language}"] for language in LANGUAGES}
            is_own = any(field.initial != stock_template(level, language) for language, field in fields.items())
            has_errors = any(field.errors for field in fields.values())
            rows.append({"level": level, "fields": fields, "is_own": is_own, "has_errors": has_errors})
        return rows


def edit_templates(request: HttpRequest, holder: Holder) -> HttpResponse:
    form = TemplatesForm(holder, posted(request))
    if form.is_valid():
        try:
            holder.edit(form.apply)
        except EditConflict as conflict:
            form.add_error(None, str(conflict))
            form.show_clashes(conflict.current)
        else:
            messages.success(request, _("Saved."))  # Unlike the rest of a procedure, these count at once.
            return redirect(holder.url)
    context = {"holder": holder, "form": form, "placeholders": PLACEHOLDERS}
    return render(request, "procedures/templates.html", holder.context | context)
