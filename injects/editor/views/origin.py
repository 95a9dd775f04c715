"""Shows a planner what a local origin time is in UTC, before it is saved."""

from contextlib import suppress

from django import forms
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, JsonResponse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET

from injects.common.fields import DayField
from injects.editor.forms.origin import DateForm, in_utc


@require_GET
@login_required
def origin_in_utc(request: HttpRequest) -> JsonResponse:
    """Read the fields as saving them would, since a browser's own zone rules may be older than ours."""
    form = DateForm(request.GET)
    with suppress(forms.ValidationError):
        own = forms.DateTimeField().clean(request.GET.get("own"))
        DayField().validate(own.date())
        form.fall_back_on(own)
    if form.is_valid():
        return JsonResponse({"text": _("Messages will give it as %(time)s.") % {"time": in_utc(form.origin_time())}})
    errors = [error for errors in form.errors.as_data().values() for error in errors if error.code != "required"]
    return JsonResponse({"text": " ".join(text for error in errors for text in error.messages), "refused": True})
