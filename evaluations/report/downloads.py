"""The files of a report, as downloads."""

from io import BytesIO
from zipfile import ZipFile

from django.http import HttpResponse
from django.utils import translation
from django.utils.text import slugify
from django.utils.translation import gettext as _

from evaluations.documents.downloads import named_download
from evaluations.models import GroupReport, Report
from injects.common.preferences import language_of


def _name(report: Report, language: str, group: str = "") -> str:
    version = f"v{report.version}" if report.version else f"{report.requested_at:%Y%m%d-%H%M}"
    with translation.override(language):
        standing = _("final") if report.final else _("draft")
    return f"{report.exercise.name[:60]} {group} {standing} {version} {language_of(language)}".removesuffix(" en")


def report_file(made: Report | GroupReport, extension: str) -> HttpResponse:
    name = _name(made, made.language) if isinstance(made, Report) else _name(made.report, made.language, made.name)
    return named_download(made.pdf if extension == "pdf" else made.word, name, extension)


def group_archive(report: Report) -> HttpResponse:
    output = BytesIO()
    with ZipFile(output, "w") as archive:
        for number, copy in enumerate(report.copies.iterator(chunk_size=10), 1):
            # Numbered, since two groups' names can be the same once their accents are gone.
            name = f"EXERCISE-{number:02}-{slugify(_name(report, copy.language, copy.name))}"
            archive.writestr(f"{name}.pdf", bytes(copy.pdf))
            archive.writestr(f"{name}.docx", bytes(copy.word))
    return named_download(output.getvalue(), _name(report, report.language, _("groups")), "zip")
