"""The form for joining a group by its code, and the rate limits on wrong codes."""

from datetime import timedelta

from django import forms
from django.http import HttpRequest, QueryDict
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext

from exercises.common.rate_limits import Limit, TooOften, address_of, browser_of, guess
from exercises.models import Group

# What a browser is refused does not count against its address, so one person cannot use up the room's share by hand.
PER_BROWSER = Limit("wrong codes from a browser", 10, timedelta(minutes=2))
PER_ADDRESS = Limit("wrong codes from an address", 1000, timedelta(minutes=10))
PER_ADDRESS_DAILY = Limit("wrong codes from an address, daily", 8000, timedelta(days=1))


class CodeForm(forms.Form):
    code = forms.CharField(
        label=_("Your group's code"),
        help_text=_("Six letters and digits, from the facilitator."),
        max_length=40,
        widget=forms.TextInput({"autocomplete": "off", "autocapitalize": "characters", "spellcheck": "false"}),
    )
    too_often: TooOften | None = None

    def __init__(self, request: HttpRequest, data: QueryDict | None = None) -> None:
        super().__init__(data)
        self.request = request

    def clean_code(self) -> Group:
        browser, address = browser_of(self.request), address_of(self.request)
        try:
            with guess((PER_BROWSER, browser), (PER_ADDRESS, address), (PER_ADDRESS_DAILY, address)):
                return _group_with(self.cleaned_data["code"])
        except TooOften as refusal:
            self.too_often = refusal
            raise forms.ValidationError(self.refusal(refusal.minutes)) from None

    def refusal(self, minutes: int) -> str:
        return ngettext(
            "Too many wrong codes. Scan your group's QR code or open its link, or try again in %(count)d minute.",
            "Too many wrong codes. Scan your group's QR code or open its link, or try again in %(count)d minutes.",
            minutes,
        ) % {"count": minutes}


def _group_with(typed: str) -> Group:
    code = "".join(letter for letter in typed.upper() if letter.isalnum())
    group = Group.objects.filter(code=code, revoked=False, exercise__is_practice=False).first()
    if group is None:
        raise forms.ValidationError(_("No group has that code. Check it, or ask the facilitator for a new one."))
    return group
