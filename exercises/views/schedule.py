from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from exercises.control.schedule import timetable
from exercises.forms.schedule import ScheduleForm
from exercises.models import Exercise, Member
from exercises.setup.scheduling import set_schedule
from exercises.views.base import for_facilitators, posted, staff_page
from injects.common.errors import UserError


@for_facilitators
def schedule(request: HttpRequest, member: Member) -> HttpResponse:
    exercise = member.exercise
    form = ScheduleForm(exercise, posted(request))
    if form.is_valid():
        typed = form.cleaned_data
        try:
            if "scheduled" in typed:
                chosen = {name: typed[name] for name in ("scheduled", "starts_at", "match_clock")}
                set_schedule(exercise, speed=typed["speed"] or 1, **chosen)
            Exercise.objects.filter(pk=exercise.pk).update(type=typed["type"])
            exercise.rename(typed["name"])
            messages.success(request, _("Saved."))
            return redirect("schedule", exercise.pk)
        except UserError as problem:
            form.add_error(None, str(problem))
    return staff_page(request, member, "prepare/schedule.html", form=form, timetable=timetable(exercise))
