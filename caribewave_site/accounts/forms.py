from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.models import User
from django.contrib.auth.password_validation import validate_password
from django.http import HttpRequest, QueryDict
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext

from caribewave_site.accounts.throttle import password_guess
from exercises.common.rate_limits import TooOften


def _password_field(label: Any) -> forms.CharField:
    return forms.CharField(
        label=label,
        help_text=_("At least 8 characters."),
        strip=False,
        validators=[validate_password],
        widget=forms.PasswordInput({"autocomplete": "new-password"}, render_value=True),
    )


class AccountForm(forms.Form):
    name = forms.CharField(
        label=_("Your name"),
        help_text=_("As it should appear in the report."),
        max_length=150,
        widget=forms.TextInput({"autocomplete": "name", "autofocus": True}),
    )
    username = forms.CharField(
        label=_("Email or user name"),
        help_text=_("You sign in with this. No mail is sent to it."),
        max_length=150,
        widget=forms.TextInput({"autocomplete": "username", "autocapitalize": "none"}),
    )
    password = _password_field(_("Password"))

    def clean_username(self) -> str:
        username: str = User.normalize_username(self.cleaned_data["username"]).lower()
        if User.objects.filter(username__iexact=username).exists():
            raise forms.ValidationError(_("That account exists already. Sign in instead, or choose another name."))
        return username

    def save(self) -> User:
        typed = self.cleaned_data
        return User.objects.create_user(typed["username"], password=typed["password"], first_name=typed["name"])


class ChecksPassword:
    """A form mixin that rate-limits password checks."""

    too_often: TooOften | None = None

    @contextmanager
    def throttled(self, request: HttpRequest, username: str) -> Iterator[None]:
        try:
            with password_guess(request, username):
                yield
        except TooOften as refusal:
            self.too_often = refusal
            text = ngettext(
                "Too many wrong passwords. Try again in %(count)d minute.",
                "Too many wrong passwords. Try again in %(count)d minutes.",
                refusal.minutes,
            )
            raise forms.ValidationError(text % {"count": refusal.minutes}) from None


class SignInForm(ChecksPassword, AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": _("That name and password do not match an account. Check both and try again."),
    }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].label = _("Email or user name")

    def clean_username(self) -> str:
        """Match the user name in any case, since phones capitalise the first letter unasked."""
        typed: str = self.cleaned_data["username"]
        user = User.objects.filter(username__iexact=typed).first()
        return user.username if user else typed

    def clean(self) -> dict[str, Any]:
        if self.errors:
            return self.cleaned_data
        assert self.request
        with self.throttled(self.request, self.cleaned_data["username"]):
            return super().clean()


class NewPasswordForm(forms.Form):
    password = _password_field(_("New password"))
    again = forms.CharField(
        label=_("New password again"), strip=False, widget=forms.PasswordInput({"autocomplete": "new-password"})
    )

    def __init__(self, user: User, data: QueryDict | None) -> None:
        super().__init__(data)
        self.user = user

    def clean_again(self) -> str:
        again: str = self.cleaned_data["again"]
        if again != self.cleaned_data.get("password", again):
            raise forms.ValidationError(_("The two new passwords differ. Type them again."))
        return again

    def save(self) -> None:
        self.user.set_password(self.cleaned_data["password"])
        self.user.save(update_fields=["password"])


class ChangePasswordForm(ChecksPassword, NewPasswordForm):
    current = forms.CharField(
        label=_("Current password"), strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )
    field_order = ["current"]

    def __init__(self, request: HttpRequest, user: User, data: QueryDict | None) -> None:
        super().__init__(user, data)
        self.request = request

    def clean_current(self) -> None:
        with self.throttled(self.request, self.user.username):
            if not self.user.check_password(self.cleaned_data["current"]):
                raise forms.ValidationError(_("That is not your current password."))
