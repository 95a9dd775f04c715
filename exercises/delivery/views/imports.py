"""Import groups and contacts from a spreadsheet, with a preview."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from exercises.delivery.importing import ImportPlan, import_roster
from exercises.delivery.roster import read_roster, write_roster
from exercises.models import Member
from exercises.views.base import for_facilitators, staff_page
from injects.common.errors import UserError
from injects.common.http import download
from injects.spreadsheets.writing import XLSX
from injects.storage.uploads import SpreadsheetForm, read_held


@require_safe
@for_facilitators
def template(request: HttpRequest, member: Member) -> HttpResponse:
    """Download the spreadsheet to fill in."""
    return download(write_roster(member.exercise), "contacts.xlsx", XLSX)


@for_facilitators
def choose(request: HttpRequest, member: Member) -> HttpResponse:
    """Take the uploaded spreadsheet, and redirect to its preview."""
    form = SpreadsheetForm(request, read_roster)
    if form.is_valid():
        return redirect("preview-contacts", member.exercise_id, form.save().pk)
    return staff_page(request, member, "delivery/import.html", form=form)


@for_facilitators
def preview(request: HttpRequest, member: Member, upload_id: UUID) -> HttpResponse:
    if not (held := read_held(request, upload_id, read_roster)):
        return redirect("import-contacts", member.exercise_id)
    upload, roster = held
    if request.method == "POST":
        try:
            groups, contacts = import_roster(member.exercise, roster.rows)
            done = _("Imported. Groups added: %(groups)d. Contacts added: %(contacts)d.")
            messages.success(request, done % {"groups": groups, "contacts": contacts})
            return redirect("delivery", member.exercise_id)
        except UserError:
            messages.error(request, _("Nothing was imported."))
    context = {"upload": upload, "roster": roster, "enrolment": ImportPlan(member.exercise, roster.rows)}
    return staff_page(request, member, "delivery/preview.html", **context)
