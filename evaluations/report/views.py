from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.http import content_disposition_header
from django.utils.text import slugify

from evaluations.models import Job, Rehearsal, Report
from evaluations.report.jobs import reports_of, request_report
from exercises.models import Member
from exercises.views.base import for_staff, staff_page


@for_staff
def reports(request: HttpRequest, member: Member) -> HttpResponse:
    exercise = member.exercise
    if request.method == "POST":
        request_report(exercise, request.LANGUAGE_CODE)
        return redirect("reports", exercise.pk)
    # Read first: a rehearsal that ends after this line has left its report for the next.
    rehearsing = Rehearsal.objects.filter(exercise=exercise).exists()
    made = list(reports_of(exercise))
    context = {
        "rehearsing": rehearsing,
        "latest": made[0] if made else None,
        "ready": [report for report in made if report.state == Report.State.READY],
    }
    template = "report/progress.html" if getattr(request, "htmx", False) else "report/page.html"
    return staff_page(request, member, template, **context)


@for_staff
def download(request: HttpRequest, member: Member, report_id: int) -> HttpResponse:
    report = get_object_or_404(member.exercise.reports, pk=report_id, state=Report.State.READY)
    return pdf_download(report, member.exercise.name)


def pdf_download(job: Job, title: str) -> HttpResponse:
    name = f"EXERCISE-{slugify(title)}-{job.requested_at:%Y%m%d-%H%M}.pdf"
    headers = {"Content-Disposition": content_disposition_header(as_attachment=True, filename=name)}
    return HttpResponse(job.pdf, content_type="application/pdf", headers=headers)
