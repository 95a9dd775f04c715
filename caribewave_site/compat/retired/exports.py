"""Downloads that were built whole in the request, however large."""

from io import BytesIO

from django.http import HttpResponse

from evaluations.documents.data_files import Output
from evaluations.documents.downloads import MEDIA_TYPES
from evaluations.models import Report
from evaluations.report.downloads import archive_name, write_group_archive
from injects.common.http import download


def group_archive(report: Report) -> HttpResponse:
    file = BytesIO()
    write_group_archive(Output(file), report.exercise, report.pk)
    return download(file.getvalue(), archive_name(report), MEDIA_TYPES["zip"])
