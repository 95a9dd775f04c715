import re
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_safe

from evaluations.models.timing_import import TimingFile
from evaluations.timing.imports import forms, listing
from evaluations.timing.imports.importing import Imported, import_files, save_choices
from evaluations.timing.imports.ledger import Ledger
from evaluations.timing.imports.parsing.table import SheetCell
from evaluations.timing.imports.parsing.validation import by_office
from evaluations.timing.imports.preview import Preview
from evaluations.timing.imports.resolving import Action, settle
from evaluations.timing.imports.template import write_template
from evaluations.timing.imports.undoing import undo_import
from evaluations.timing.imports.uploads import read_again, save_uploads, waiting
from exercises.models import Member
from exercises.record import Record
from exercises.views.base import for_staff, posted, staff_page
from injects.common.errors import UserError
from injects.common.http import download, posted_id
from injects.spreadsheets.sheets import text_of
from injects.spreadsheets.writing import XLSX


@require_safe
@for_staff
def template(request: HttpRequest, member: Member) -> HttpResponse:
    return download(write_template(Record(member.exercise)), "timing-sheet.xlsx", XLSX)


@for_staff
def import_timing(request: HttpRequest, member: Member) -> HttpResponse:
    form = forms.SheetsForm(posted(request), request.FILES if request.method == "POST" else None)
    if form.is_valid():
        save_uploads(member, form.cleaned_data["sheets"])
        unread = waiting(member).exclude(problem="").exclude(columns=[]).last()
        return _to_columns(member, unread.pk) if unread else redirect("preview-timing", member.exercise_id)
    files = listing.imported_files(member.exercise)
    context = {"files": files, "open": sum(each["open"] for each in files), "waiting": waiting(member).count()}
    return staff_page(request, member, "timing/imports/start.html", form=form, **context)


@for_staff
def preview(request: HttpRequest, member: Member) -> HttpResponse:
    record, refused = Record(member.exercise), False
    if request.method == "POST":
        save_choices(member, forms.posted_choices(request.POST, record))
        reshaped = _save_columns(request, member)
        shown = [int(each) for each in request.POST.getlist("file") if each.isdecimal() and len(each) < 16]
        if request.POST.get("action") == "import":
            try:
                _say_imported(request, import_files(member, shown))
                return redirect("import-timing", member.exercise_id)
            except UserError as refusal:
                messages.error(request, str(refusal))
                refused = True
        elif "HX-Request" not in request.headers:
            removed = [posted_id(request, "remove")] if "remove" in request.POST else []
            waiting(member).filter(pk__in=shown if request.POST.get("action") == "discard" else removed).delete()
            if "columns" in request.POST:
                return _to_columns(member, posted_id(request, "columns"))
            return redirect(request.get_full_path())
        elif reshaped:
            return HttpResponse(headers={"HX-Refresh": "true"})
    if not (files := list(waiting(member))):
        if "HX-Request" in request.headers:
            return HttpResponse(headers={"HX-Refresh": "true"})
        return redirect("import-timing", member.exercise_id)
    found = Preview(record, files, timezone.now())
    offices = [(office, listing.findings(office, found.ledger)) for office in found.offices]
    cards = [(file, [each for each in offices if each[0].file is file]) for file in files]
    # Among fifty files, the few that need a look come first.
    cards.sort(key=lambda card: min((office.ease for office, _found in card[1]), default=0))
    context: dict[str, Any] = {"groups": forms.group_options(record)}
    # Its picker lists the world's time zones for all: a list for each of 48 offices would weigh a megabyte.
    context["first_office"] = next((office for _file, own in cards for office, _found in own), None)
    # One file's at a time: those of a hundred would be more fields than a request holds.
    asked = (file for file in files if file.columns and str(file.pk) == request.GET.get("columns"))
    context["columns"] = next(map(forms.ColumnsForm, asked), None)
    page = "timing/imports/changes.html" if "HX-Request" in request.headers else "timing/imports/preview.html"
    return staff_page(request, member, page, preview=found, cards=cards, refused=refused, **context)


def _to_columns(member: Member, file_id: int) -> HttpResponse:
    address = reverse(
        "preview-timing", args=[member.exercise_id], query={"columns": file_id}, fragment=f"file-{file_id}"
    )
    return redirect(address)


def _save_columns(request: HttpRequest, member: Member) -> bool:
    """Read a file again if its columns were changed, and return whether its card now needs other fields."""

    def shape(file: TimingFile) -> object:
        offices = by_office(SheetCell(**each) for each in file.noted)
        return [label for label, _role in file.columns], list(offices)

    file = waiting(member).filter(pk=posted_id(request, "laid-out")).first() if "laid-out" in request.POST else None
    if file is None or not file.columns or (layout := forms.ColumnsForm(file, request.POST).layout()) is None:
        return False
    before = shape(file)
    read_again(member, file, layout)
    return shape(file) != before or not layout.roles


def _say_imported(request: HttpRequest, done: Imported | None) -> None:
    if done is None:
        messages.info(request, _("Those files are no longer waiting, so nothing was added again."))
        return
    said = _("Imported: %(new)d. Already there: %(known)d. Flagged: %(flagged)d.") % vars(done)
    if done.groups:
        said += " " + ngettext("%(groups)d group was added.", "%(groups)d groups were added.", done.groups) % vars(done)
    messages.success(request, said)
    if done.unread:
        messages.error(request, _("Could not be read, and left out: %(names)s.") % {"names": ", ".join(done.unread)})


@for_staff
def imported_file(request: HttpRequest, member: Member, sheet_id: int) -> HttpResponse:
    file = member.exercise.timing_files.exclude(imported_at=None).filter(pk=sheet_id).first()
    if file is None:
        if request.method != "POST" or TimingFile.objects.filter(pk=sheet_id).exists():
            raise Http404
        messages.info(request, _("That import has been undone."))
        return redirect("preview-timing", member.exercise_id)
    record, refusal = Record(member.exercise), {}
    if "undo" in request.POST:
        return _undo(request, member, file, record)
    if request.method == "POST":
        try:
            return _settle(request, member, file)
        except UserError as problem:
            refusal = {"seen": request.POST.get("seen"), "typed": request.POST.get("value"), "error": str(problem)}
    ledger = Ledger(record, timezone.now())
    clusters, closed = listing.flagged_in(file, ledger)
    about = next((each for each in listing.imported_files(member.exercise) if each["file"] == file), None)
    context = {"clusters": clusters, "closed": closed, "channels": ledger.labels, "refusal": refusal, "about": about}
    return staff_page(request, member, "timing/imports/file.html", file=file, **context)


def _undo(request: HttpRequest, member: Member, file: TimingFile, record: Record) -> HttpResponse:
    group = next((each for each in record.groups.values() if str(each.pk) == request.POST["undo"]), None)
    if (group or request.POST["undo"] == "all") and undo_import(member, file, group):
        messages.success(
            request, _("Undone. Choose the right group or time zone and import again, or remove the file.")
        )
    return redirect("preview-timing", member.exercise_id)


def _settle(request: HttpRequest, member: Member, file: TimingFile) -> HttpResponse:
    if request.POST.get("action") not in list(Action):
        raise Http404
    seen = {int(row): code for row, code in re.findall(r"([0-9]{1,15}):([a-z-]+)", request.POST.get("seen", ""))}
    result = settle(member, file, seen, Action(request.POST["action"]), text_of(request.POST.get("value", "")))
    if count := result.done:
        messages.success(
            request, ngettext("Saved for %(count)d row.", "Saved for %(count)d rows.", count) % {"count": count}
        )
    if count := result.still_flagged:
        still = ngettext(
            "%(count)d row is now flagged for another cause.",
            "%(count)d rows are now flagged for another cause.",
            count,
        )
        messages.error(request, still % {"count": count})
    if not (result.done or result.still_flagged):
        messages.info(request, _("That had been settled or changed meanwhile. This is how it stands now."))
    return redirect("timing-file", member.exercise_id, file.pk)
