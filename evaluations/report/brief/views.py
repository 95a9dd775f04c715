from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.translation import gettext as _

from evaluations.findings.forms import save_together
from evaluations.findings.views.base import redirect_with_success
from evaluations.report.brief.forms import VerdictForm
from exercises.models import Member
from exercises.record import Record
from exercises.views.base import for_staff, posted, staff_page


@for_staff
def verdict(request: HttpRequest, member: Member) -> HttpResponse:
    """Save the verdict that the Report page posts. One that is refused comes back on a page of its own."""
    form = VerdictForm(Record(member.exercise), posted(request))
    if save_together([form]):
        return redirect_with_success(request, _("The verdict is saved."), reverse("reports", args=[member.exercise_id]))
    return staff_page(request, member, "report/brief/verdict_page.html", verdict=form)
