from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from evaluations.models import Paper
from evaluations.models.organisations import Colleague
from evaluations.organisations.access import for_colleagues, hosted_exercise, organisation_page
from evaluations.printouts.jobs import request_printout
from evaluations.printouts.views import redirect_to_printout
from evaluations.programme.press import editing
from exercises.forms.entries import LONGEST_TEXT
from exercises.models import Exercise
from injects.common.errors import EditConflict, UserError
from injects.common.fields import DayField, TextField


class PressForm(forms.Form):
    headline = forms.CharField(label=gettext_lazy("Headline"), max_length=300)
    body = TextField(
        16,
        required=True,
        label=gettext_lazy("Text"),
        help_text=gettext_lazy("Leave an empty line between paragraphs."),
        max_length=LONGEST_TEXT,
    )
    contact = TextField(2, label=gettext_lazy("Contact for journalists"), max_length=1000)
    released_on = DayField(label=gettext_lazy("Date of release"), required=False)
    paper = forms.ChoiceField(label=gettext_lazy("Paper"), choices=Paper.choices, widget=forms.RadioSelect)
    revision = forms.IntegerField(widget=forms.HiddenInput, min_value=0)


@for_colleagues
def press_release(request: HttpRequest, colleague: Colleague, exercise_id: UUID) -> HttpResponse:
    exercise, organisation = hosted_exercise(colleague, exercise_id), colleague.organisation
    may_edit = colleague.coordinates or exercise.members.filter(user=colleague.user).exists()
    release, fresh = editing.current(exercise, organisation), editing.filled_in(exercise, organisation)
    initial = {name: getattr(release, name) for name in (*editing.TYPED, "revision")} | {"paper": Paper.A4}
    if refilled := may_edit and "refill" in request.GET:
        initial |= {"headline": fresh.headline, "body": fresh.body}
    form, theirs = PressForm(request.POST.copy() if request.method == "POST" else None, initial=initial), None
    if form.is_bound and not may_edit:
        raise Http404
    if form.is_valid():
        try:
            return _save(request, colleague, exercise, form)
        except EditConflict as conflict:
            theirs = conflict.current
            form.data["revision"] = theirs.revision  # type: ignore[index]
    context = {"planned": exercise, "release": release, "theirs": theirs, "may_edit": may_edit, "refilled": refilled}
    return organisation_page(
        request, colleague, "press/page.html", form=form, is_stale=release.facts != fresh.facts, **context
    )


def _save(request: HttpRequest, colleague: Colleague, exercise: Exercise, form: PressForm) -> HttpResponse:
    typed = form.cleaned_data
    release = editing.save(exercise, colleague.organisation, typed["revision"], typed)
    if "print" not in request.POST:
        messages.success(request, _("Saved."))
        return redirect(request.path)
    try:
        order = editing.order_for(release)
    except UserError as refusal:
        messages.error(request, str(refusal))
        return redirect(request.path)
    title = _("Press release")
    printout = request_printout(
        colleague,
        editing.for_print,
        {**order, "simulated": exercise.simulated},
        title=title,
        file_name=f"EXERCISE-{slugify(f'{exercise.name} {title}')}",
        back=request.path,
        paper=typed["paper"],
        with_word=True,
    )
    return redirect_to_printout(printout)
