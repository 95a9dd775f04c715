"""The fields that every request for a document has."""

from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _

from injects.common.preferences import reader_language, reads_feet, tag_for


class InLanguageForm(forms.Form):
    """A form for a document's language and unit. Left blank, they are the reader's."""

    language = forms.ChoiceField(
        label=_("Language"), choices=settings.LANGUAGES, widget=forms.RadioSelect, required=False
    )
    unit = forms.ChoiceField(
        label=_("Heights in"), choices=[("m", _("Metres")), ("ft", _("Feet"))], widget=forms.RadioSelect, required=False
    )
    by_country = forms.BooleanField(
        label=_("Give each group its country's language instead"),
        help_text=_("Spanish for Cuba, French for Haiti, English for Jamaica."),
        required=False,
    )

    @staticmethod
    def readers_own() -> dict[str, str]:
        return {"language": reader_language(), "unit": "ft" if reads_feet() else "m"}

    @property
    def tag(self) -> str:
        language, unit = (self.cleaned_data[name] or own for name, own in self.readers_own().items())
        return tag_for(language, feet=unit == "ft")
