from django.contrib import messages
from django.db.models import Model, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from caribewave_site.deletion import vacuum
from caribewave_site.deletion.forms import DeletionForm
from caribewave_site.deletion.services import accounts_only_for, delete_exercise
from evaluations.models import Job
from evaluations.models.public import Registration
from exercises.models import AnswerRevision, Exercise, Member
from exercises.models.delivery import Contact, Mail
from exercises.views.base import for_facilitators, posted, staff_page


def _counts(exercise: Exercise) -> list[tuple[str, int]]:
    answers = AnswerRevision.objects.filter(group__exercise=exercise, stands=True)
    rows: dict[str, QuerySet[Model]] = {
        _("Groups"): exercise.groups.all(),
        _("Answers"): answers.order_by().values("group", "inject", "question").distinct(),  # type: ignore[dict-item]
        _("Reports"): exercise.reports.filter(state=Job.State.READY),
        _("Contacts"): Contact.objects.filter(group__exercise=exercise),
        _("Mail that is still waiting"): exercise.mails.filter(state=Mail.State.WAITING),
        _("Public registrations"): Registration.objects.filter(desk__exercise=exercise),
    }
    return [(label, count) for label, each in rows.items() if (count := each.count())]


@for_facilitators
def delete(request: HttpRequest, member: Member) -> HttpResponse:
    exercise = member.exercise
    form = DeletionForm(exercise, posted(request))
    if form.is_valid():
        delete_exercise(exercise.pk, by=member.user)
        # Without its name, which would otherwise be stored again with the message.
        messages.success(request, _("The exercise is deleted. Backups made before now still hold it."))
        if not vacuum.finish():
            said = _("Traces of it stay in the database's file until a report or backup ends, or the disk has room.")
            messages.warning(request, said)
        return redirect("home")
    accounts = accounts_only_for(exercise, member.user)
    return staff_page(request, member, "deletion/page.html", form=form, counts=_counts(exercise), accounts=accounts)
