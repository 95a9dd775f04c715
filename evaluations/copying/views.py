from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from evaluations.copying.forms import CopyForm
from evaluations.copying.services import copy_exercise
from evaluations.organisations.access import host_of
from exercises.models import Member
from exercises.views.base import for_facilitators, posted, staff_page
from injects.common.errors import UserError
from injects.storage.scenario_store import MAY_CREATE


@for_facilitators
def copy(request: HttpRequest, member: Member) -> HttpResponse:
    if not member.user.has_perm(MAY_CREATE):
        raise PermissionDenied
    form = CopyForm(member, posted(request))
    if form.is_valid():
        name, day = form.cleaned_data["name"], form.cleaned_data["day"]
        try:
            made = copy_exercise(member.exercise_id, form.copy_id(), name, day, by=member.user)
        except UserError as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(request, _("This is the copy. Its groups have new links and codes."))
            if (host := host_of(member.exercise)) and not host_of(made):
                text = _("It is not in the programme of %(name)s, since you are not one of its members.")
                messages.info(request, text % {"name": host})
            return redirect("prepare", made.pk)
    return staff_page(request, member, "copying/page.html", form=form)
