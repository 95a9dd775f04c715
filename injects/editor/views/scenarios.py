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

from injects.bulletins.warnings import warnings_for
from injects.common.errors import UserError
from injects.common.http import download, posted, signed_in_user
from injects.editor.forms.scenario import DetailsForm, WaveForm
from injects.editor.views.base import editor_page, for_authors, for_owner, for_readers
from injects.models import SavedScenario
from injects.msel.export import write_xlsx
from injects.scenarios.adjusting import texts_naming, with_wave
from injects.scenarios.computed import Graphic
from injects.scenarios.editing import blank_scenario, fingerprint, slug_of, usual_origin
from injects.scenarios.files import EXTENSION
from injects.scenarios.scenario import Scenario
from injects.scenarios.tracks import inject_numbers
from injects.scenarios.translating import progress
from injects.spreadsheets.writing import XLSX
from injects.storage import scenario_store
from injects.storage.attachments import file_response
from injects.storage.scenario_store import StoredScenario
from injects.translations import by_text, texts_in
from injects.tsunami.source import Cause

INJECTS_A_PAGE = 100


def graphics_offered(scenario: Scenario, part: int) -> tuple[Graphic, ...]:
    """Return the graphics that a track's injects can carry, without opening its waves."""
    if (simulation := scenario.simulation(part)) is None:
        return ()
    return tuple(Graphic) if simulation.source.cause == Cause.EARTHQUAKE else (Graphic.TRAVEL_TIMES,)


def script_page(request: HttpRequest, written: Scenario) -> dict[str, object]:
    """Return the template context for one page of a script: the rounds, then the reserves."""
    scenario, names, known = written.as_read(), written.recipient_names, by_text(written.translations)
    in_order = sorted(enumerate(scenario.injects), key=lambda pair: pair[1].reserve)
    page = Paginator(in_order, INJECTS_A_PAGE).get_page(request.GET.get("page"))
    numbers = inject_numbers(written)
    rows = [
        {
            "number": numbers[position],
            "position": position,
            "inject": scenario.as_played(inject),
            "due": scenario.due(inject),
            "seen": fingerprint(written.injects[position]),
            "recipients": [names[name] for name in inject.recipients],
            "progress": progress(texts_in(written.injects[position].reworded), known, written.language),
            "graphics": [each for each in inject.graphics if each in graphics_offered(written, inject.part)],
            "condition": scenario.condition_text(inject),
            "doubts": warnings_for(inject.bulletin) if inject.bulletin else scenario.condition_problems(inject),
        }
        for position, inject in page
    ]
    return {
        "page": page,
        "rows": rows,
        "written_in": dict(settings.LANGUAGES)[written.language],
        "progress": progress(texts_in(written.reworded), known, written.language),
        "details_progress": progress(texts_in(written.details_reworded), known, written.language),
    }


def page_of(scenario: Scenario, position: int) -> int:
    """Return the number of the script's page that shows the inject at `position`."""
    in_order = sorted(range(len(scenario.injects)), key=lambda place: scenario.injects[place].reserve)
    return in_order.index(position) // INJECTS_A_PAGE + 1


@for_authors
def scenarios(request: HttpRequest) -> HttpResponse:
    context = {
        "own": scenario_store.own_scenarios(signed_in_user(request)),
        "library": scenario_store.library_scenarios(),
    }
    return render(request, "editor/scenarios.html", context)


@for_authors
def start(request: HttpRequest) -> HttpResponse:
    """Create a scenario from blank."""
    blank = blank_scenario("?", usual_origin())
    form = DetailsForm(blank, posted(request))
    form.initial["title"] = ""
    if form.is_valid():
        return redirect("scenario", scenario_store.save_new(signed_in_user(request), form.applied_to(blank)).pk)
    return render(request, "editor/details.html", {"form": form})


@for_readers
def overview(request: HttpRequest, stored: StoredScenario) -> HttpResponse:
    return editor_page(request, stored, "overview.html", **script_page(request, stored.written))


@for_owner
def details(request: HttpRequest, stored: StoredScenario) -> HttpResponse:
    form = DetailsForm(stored.written, posted(request))
    if form.is_valid():
        try:
            scenario_store.change(stored, form.applied_to, _("Saved the description."))
            return redirect("scenario", stored.key)
        except UserError as problem:
            form.add_error("day", str(problem))
    return editor_page(request, stored, "details.html", form=form)


@for_owner
def wave(request: HttpRequest, stored: StoredScenario) -> HttpResponse:
    form = WaveForm(stored.scenario, posted(request))
    if form.is_valid():
        try:
            what = _("Changed the wave for %(country)s.") % {"country": form.change().territory.name}
            scenario_store.change(stored, partial(with_wave, change=form.change()), what)
            if reminder := texts_naming(stored.scenario, form.change().territory):
                messages.info(request, f"{what} {reminder}")
            return redirect("scenario", stored.key)
        except UserError as problem:
            form.add_error("first_wave", str(problem))
    return editor_page(request, stored, "wave.html", form=form)


@require_POST
@for_readers
def copy(request: HttpRequest, stored: StoredScenario) -> HttpResponse:
    return redirect("scenario", scenario_store.save_copy(signed_in_user(request), stored.written).pk)


@require_POST
@for_owner
def undo(request: HttpRequest, stored: StoredScenario) -> HttpResponse:
    try:
        scenario_store.undo(stored, request.POST.get("seen", ""))
        messages.success(request, _("Undone."))
    except UserError as problem:
        messages.error(request, str(problem))
    return redirect("scenario", stored.key)


@require_POST
@for_owner
def delete(request: HttpRequest, stored: StoredScenario) -> HttpResponse:
    SavedScenario.objects.filter(pk=stored.key).delete()
    messages.success(
        request, _("Deleted “%(title)s”. Exercises made from it keep their own copy.") % dict(stored.scenario)
    )
    return redirect("scenarios")


@for_readers
def export(request: HttpRequest, stored: StoredScenario) -> HttpResponse:
    scenario = stored.written
    return download(
        scenario_store.export_file(scenario), slug_of(scenario.title) + EXTENSION, "application/octet-stream"
    )


@for_readers
def spreadsheet(request: HttpRequest, stored: StoredScenario) -> HttpResponse:
    return download(write_xlsx(stored.written), f"{slug_of(stored.written.title)}.xlsx", XLSX)


@for_readers
def attachment(request: HttpRequest, stored: StoredScenario, digest: str) -> HttpResponse:
    with suppress(KeyError):
        return file_response(request, stored.scenario.attachments[digest])
    raise Http404
