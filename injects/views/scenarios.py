"""The list of scenarios, and the pages for one as a whole."""

from contextlib import suppress
from functools import partial

from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from injects import shelf
from injects.adjusting import texts_naming, with_wave
from injects.attachments import file_response
from injects.doubts import doubts
from injects.editing import blank_scenario, fingerprint, slug_of, usual_origin
from injects.forms.scenario import DetailsForm, WaveForm
from injects.models import SavedScenario
from injects.msel.export import write_xlsx
from injects.scenario_files import EXTENSION
from injects.scenarios import Scenario
from injects.shelf import Shelved
from injects.spreadsheets.writing import XLSX
from injects.translating import progress
from injects.translations import by_text, texts_in
from injects.typed import Unreadable
from injects.views.base import author, download, editor_page, for_authors, for_owner, for_readers, posted

INJECTS_A_PAGE = 100


def script_page(request: HttpRequest, written: Scenario) -> dict[str, object]:
    """The rounds, then the reserves, a page at a time."""
    scenario, names, known = written.as_read(), written.recipient_names, by_text(written.translations)
    in_order = sorted(enumerate(scenario.injects), key=lambda pair: pair[1].reserve)
    page = Paginator(in_order, INJECTS_A_PAGE).get_page(request.GET.get("page"))
    rows = [
        {
            "number": number,
            "position": position,
            "inject": scenario.as_played(inject),
            "due": scenario.due(inject),
            "seen": fingerprint(written.injects[position]),
            "recipients": [names[name] for name in inject.recipients],
            "progress": progress(texts_in(written.injects[position].reworded), known, written.language),
            "doubts": doubts(inject.bulletin) if inject.bulletin else [],
        }
        for number, (position, inject) in enumerate(page, page.start_index())
    ]
    return {
        "page": page,
        "rows": rows,
        "written_in": dict(settings.LANGUAGES)[written.language],
        "progress": progress(texts_in(written.reworded), known, written.language),
        "details_progress": progress(texts_in(written.details_reworded), known, written.language),
    }


def page_of(scenario: Scenario, position: int) -> int:
    in_order = sorted(range(len(scenario.injects)), key=lambda place: scenario.injects[place].reserve)
    return in_order.index(position) // INJECTS_A_PAGE + 1


@for_authors
def scenarios(request: HttpRequest) -> HttpResponse:
    context = {"own": shelf.own_scenarios(author(request)), "library": shelf.library_scenarios()}
    return render(request, "editor/scenarios.html", context)


@for_authors
def start(request: HttpRequest) -> HttpResponse:
    blank = blank_scenario("?", usual_origin())
    form = DetailsForm(blank, posted(request))
    form.initial["title"] = ""
    if form.is_valid():
        return redirect("scenario", shelf.save_new(author(request), form.applied_to(blank)).pk)
    return render(request, "editor/details.html", {"form": form})


@for_readers
def overview(request: HttpRequest, shelved: Shelved) -> HttpResponse:
    return editor_page(request, shelved, "overview.html", **script_page(request, shelved.written))


@for_owner
def details(request: HttpRequest, shelved: Shelved) -> HttpResponse:
    form = DetailsForm(shelved.written, posted(request))
    if form.is_valid():
        try:
            shelf.change(shelved, form.applied_to, _("Saved the description."))
            return redirect("scenario", shelved.key)
        except Unreadable as problem:
            form.add_error("day", str(problem))
    return editor_page(request, shelved, "details.html", form=form)


@for_owner
def wave(request: HttpRequest, shelved: Shelved) -> HttpResponse:
    form = WaveForm(shelved.scenario, posted(request))
    if form.is_valid():
        try:
            what = _("Changed the wave for %(country)s.") % {"country": form.change().territory.name}
            shelf.change(shelved, partial(with_wave, change=form.change()), what)
            if reminder := texts_naming(shelved.scenario, form.change().territory):
                messages.info(request, f"{what} {reminder}")
            return redirect("scenario", shelved.key)
        except Unreadable as problem:
            form.add_error("first_wave", str(problem))
    return editor_page(request, shelved, "wave.html", form=form)


@require_POST
@for_readers
def copy(request: HttpRequest, shelved: Shelved) -> HttpResponse:
    return redirect("scenario", shelf.save_copy(author(request), shelved.written).pk)


@require_POST
@for_owner
def undo(request: HttpRequest, shelved: Shelved) -> HttpResponse:
    try:
        shelf.undo(shelved, request.POST.get("seen", ""))
        messages.success(request, _("Undone."))
    except Unreadable as problem:
        messages.error(request, str(problem))
    return redirect("scenario", shelved.key)


@require_POST
@for_owner
def delete(request: HttpRequest, shelved: Shelved) -> HttpResponse:
    SavedScenario.objects.filter(pk=shelved.key).delete()
    messages.success(
        request, _("Deleted “%(title)s”. Exercises made from it keep their own copy.") % dict(shelved.scenario)
    )
    return redirect("scenarios")


@for_readers
def export(request: HttpRequest, shelved: Shelved) -> HttpResponse:
    scenario = shelved.written
    return download(shelf.export_file(scenario), slug_of(scenario.title) + EXTENSION, "application/octet-stream")


@for_readers
def spreadsheet(request: HttpRequest, shelved: Shelved) -> HttpResponse:
    return download(write_xlsx(shelved.written), f"{slug_of(shelved.written.title)}.xlsx", XLSX)


@for_readers
def attachment(request: HttpRequest, shelved: Shelved, digest: str) -> HttpResponse:
    with suppress(KeyError):
        return file_response(request, shelved.scenario.attachments[digest])
    raise Http404
