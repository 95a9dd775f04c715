"""The pages for one inject of a scenario."""

from collections.abc import Callable
from datetime import datetime
from secrets import token_hex
from typing import Any
from zoneinfo import ZoneInfo

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from injects.alert_zones.coast import built_in_zones
from injects.bulletins.bulletin import Source
from injects.bulletins.outlook import outlook, threatened, with_figures
from injects.common.errors import EditConflict, UserError
from injects.common.http import posted
from injects.editor.forms.conditions import ConditionForm
from injects.editor.forms.figures import FiguresForm
from injects.editor.forms.inject import InjectForm
from injects.editor.forms.scenario import territories_of
from injects.editor.references import newly_broken, with_references
from injects.editor.views.base import editor_page, for_owner, for_readers
from injects.editor.views.scenarios import graphics_offered, page_of
from injects.geography.names import refers_to
from injects.graphics.wording import report_text
from injects.msel.lists import abbreviated_list
from injects.scenarios import editing
from injects.scenarios.conditions import ZONE_IN_TEXT
from injects.scenarios.scenario import Scenario, ScriptedInject
from injects.scenarios.stock_texts import with_stock_translations
from injects.storage import scenario_store
from injects.storage.forecasts import forecast_of, serve_graphic
from injects.storage.scenario_store import StoredScenario

SAVED_FROM = "saved-from"
PAGES_REMEMBERED = 30
SOURCE_FIGURES = ("latitude", "longitude", "depth_km", "magnitude")


def _page_mark(inject: ScriptedInject) -> str:
    return f"{editing.fingerprint(inject)}.{token_hex(4)}"


def _seen(request: HttpRequest) -> str:
    """Return the fingerprint of the inject as this page last loaded or saved it.

    A page reached with Back has already saved once, and must not be taken for another window.
    """
    mark = request.POST.get("seen", "")
    return str(request.session.get(SAVED_FROM, {}).get(mark, mark.partition(".")[0]))


def _opened_inject(request: HttpRequest, scenario: Scenario, position: int) -> ScriptedInject | None:
    """Return the inject that a page was opened on; None if another window has since changed it."""
    if request.method != "POST":
        if position >= len(scenario.injects):
            raise Http404
        return scenario.injects[position]
    try:
        return scenario.injects[editing.find(scenario, position, _seen(request))]
    except EditConflict:
        return None


def _save(request: HttpRequest, stored: StoredScenario, position: int | None, inject: ScriptedInject) -> HttpResponse:
    """Save an inject and redirect. If another window has changed it meanwhile, both versions are saved."""

    def edit(scenario: Scenario) -> Scenario:
        place = None
        if position is not None:
            try:
                place = editing.find(scenario, position, _seen(request))
            except EditConflict:
                if inject not in scenario.injects:
                    both = _(
                        "That inject was changed in another window too. Both are kept: remove the one you do not want."
                    )
                    messages.error(request, both)
        # A form sent twice.
        if place is None and inject in scenario.injects:
            return scenario
        scenario = with_references(scenario, None if place is None else scenario.injects[place], inject)
        return with_stock_translations(editing.with_inject(scenario, inject, place), [inject])

    before = stored.written
    scenario = scenario_store.change(stored, edit, _("Saved “%(title)s”.") % {"title": inject.title})
    _warn_of_broken_conditions(request, before, scenario)
    place = scenario.injects.index(editing.on_its_offset(inject, scenario.origin_time))
    earlier = list(request.session.get(SAVED_FROM, {}).items())[-PAGES_REMEMBERED:]
    request.session[SAVED_FROM] = dict(earlier) | {
        request.POST.get("seen", ""): editing.fingerprint(scenario.injects[place])
    }
    if messages.get_messages(request):
        return redirect("scenario", stored.key)
    if (then := request.POST.get("then")) in ("figures", "preview-inject", "translate-inject"):
        return redirect(then, stored.key, place)
    return _back_to(stored, scenario, place)


def _warn_of_broken_conditions(request: HttpRequest, before: Scenario, after: Scenario) -> bool:
    if titles := newly_broken(before, after):
        text = _("These injects wait for an answer that can no longer be given. Change their conditions: %(titles)s.")
        messages.error(request, text % {"titles": abbreviated_list(titles)})
    return bool(titles)


def _back_to(stored: StoredScenario, scenario: Scenario, place: int) -> HttpResponse:
    return redirect(f"{reverse('scenario', args=[stored.key])}?page={page_of(scenario, place)}#inject-{place}")


def _try_saving(
    request: HttpRequest,
    stored: StoredScenario,
    position: int | None,
    form: forms.Form,
    made: Callable[[], ScriptedInject],
) -> HttpResponse | None:
    if form.is_valid():
        try:
            return _save(request, stored, position, made())
        except UserError as problem:
            form.add_error(None, str(problem))
    return None


@for_owner
def edit(request: HttpRequest, stored: StoredScenario, position: int | None = None) -> HttpResponse:
    scenario = stored.written
    inject = None if position is None else _opened_inject(request, scenario, position)
    inject = inject or editing.next_inject(scenario)
    if "read-back" in request.POST:
        return JsonResponse({"sentence": ConditionForm(scenario, inject, request.POST).sentence})
    graphics = graphics_offered(scenario, inject.part)
    form = InjectForm(inject, _page_mark(inject), posted(request), request.FILES, graphics, scenario)
    if position is None:
        form.initial["title"] = ""
    saved = _try_saving(request, stored, position, form, form.inject)
    return saved or editor_page(request, stored, "inject.html", form=form, position=position)


def _has_moved(before: Source | None, after: Source | None) -> bool:
    """Return whether one of a source's figures was replaced by another, rather than typed in or removed."""
    pairs = ((getattr(before, name, None), getattr(after, name, None)) for name in SOURCE_FIGURES)
    return any(None not in (old, new) and old != new for old, new in pairs)


def _say_nothing_followed(request: HttpRequest, stored: StoredScenario, position: int) -> None:
    text = _(
        "The epicentre, depth or magnitude has changed, "
        "but the arrival times, heights and threatened coasts have not followed."
    )
    address = reverse("change-source", args=[stored.key], query={"inject": position})
    messages.error(request, format_html('<span>{}</span><a href="{}">{}</a>', text, address, _("Change the source")))


@for_owner
def figures(request: HttpRequest, stored: StoredScenario, position: int) -> HttpResponse:
    scenario = stored.written
    inject = _opened_inject(request, scenario, position) or next(
        iter(scenario.injects[position:] or scenario.injects), None
    )
    if inject is None:
        raise Http404
    if inject.offset_minutes is None:
        messages.error(request, _("An inject that carries a message needs a time, since the message prints it."))
        return redirect("edit-inject", stored.key, position)
    bulletin = inject.bulletin or editing.next_bulletin(scenario, inject)
    form = FiguresForm(bulletin, _page_mark(inject), posted(request))
    if "remove" in request.POST:
        return _save(request, stored, position, inject.model_copy(update={"bulletin": None}))
    saved = _try_saving(
        request, stored, position, form, lambda: inject.model_copy(update={"bulletin": form.bulletin()})
    )
    if saved and _has_moved(bulletin.source, form.bulletin().source):
        _say_nothing_followed(request, stored, position)
        # To the top of the script, where the notice is.
        return saved if "then" in request.POST else redirect("scenario", stored.key)
    regions = sorted(name for territory in territories_of(scenario).values() for name in territory.regions)
    return saved or editor_page(
        request, stored, "figures.html", form=form, inject=inject, position=position, regions=regions
    )


@require_POST
@for_owner
def arrange(request: HttpRequest, stored: StoredScenario, position: int) -> HttpResponse:
    """Move, copy or remove an inject."""
    actions: dict[str, tuple[Callable[[Scenario, int], Scenario], str]] = {
        "up": (lambda scenario, place: editing.swapped(scenario, place, -1), _("Moved “%(title)s” up.")),
        "down": (lambda scenario, place: editing.swapped(scenario, place, 1), _("Moved “%(title)s” down.")),
        "copy": (editing.with_copy, _("Copied “%(title)s”.")),
        "remove": (editing.without_inject, _("Removed “%(title)s”.")),
    }
    if request.POST.get("action") not in actions:
        raise Http404
    action, what = actions[request.POST["action"]]
    seen, before = request.POST.get("seen", ""), stored.written
    try:
        title = stored.written.injects[editing.find(stored.written, position, seen)].title
        scenario = scenario_store.change(
            stored, lambda scenario: action(scenario, editing.find(scenario, position, seen)), what % {"title": title}
        )
    except UserError as problem:
        messages.error(request, str(problem))
        return redirect("scenario", stored.key)
    if _warn_of_broken_conditions(request, before, scenario) or not scenario.injects:
        return redirect("scenario", stored.key)
    titles = [inject.title for inject in scenario.injects]
    places = [place for place, each in enumerate(titles) if each == title] or range(len(titles))
    return _back_to(stored, scenario, min(places, key=lambda place: abs(place - position)))


@for_readers
def preview(request: HttpRequest, stored: StoredScenario, position: int) -> HttpResponse:
    scenario, territories = stored.scenario, territories_of(stored.scenario)
    if position >= len(scenario.injects):
        raise Http404
    first = next((each.key for each in threatened(scenario.bulletins)), next(iter(territories)))
    key = request.GET.get("as", "") if request.GET.get("as") in territories else first
    territory, inject = territories[key], scenario.injects[position]

    def gets(each: ScriptedInject) -> bool:
        return each.part == inject.part and (
            not each.recipients or any(refers_to(name, territory) for name in each.recipients)
        )

    so_far = with_figures(each.bulletin for each in scenario.injects[: position + 1] if each.bulletin and gets(each))
    played = scenario.as_played(inject)
    if inject.condition:
        zone = built_in_zones(territory.key)[0]
        name = zone.name if zone.written else str(territory.name)
        played = played.reworded(lambda _role, text: ZONE_IN_TEXT.sub(lambda _code: name, text))
    local = [each for each in played.reports if any(refers_to(name, territory) for name in each.recipients)]
    context: dict[str, Any] = {
        "position": position,
        "territories": territories,
        "chosen": key,
        "group": {"territory": territory, "zone": ZoneInfo(territory.time_zone)},
        "content": played,
        "condition": scenario.condition_text(inject),
        "reports": [report_text(each) for each in local or played.reports if local or not each.recipients],
        "recipients": list(map(scenario.recipient_names.get, inject.recipients)),
        "is_sent": gets(inject),
        "previewed_graphics": [each for each in inject.graphics if each in graphics_offered(scenario, inject.part)],
        "time": _time_at(scenario, position),
        "bulletins": so_far,
        "outlook": outlook(territory, so_far) if inject.bulletin and so_far else None,
    }
    return editor_page(request, stored, "preview.html", **context)


@for_readers
def graphic(request: HttpRequest, stored: StoredScenario, position: int) -> HttpResponse:
    """Serve one of an inject's graphics, as it is when the inject is released."""
    scenario = stored.written
    if position >= len(scenario.injects):
        raise Http404
    inject = scenario.injects[position]
    try:
        forecast = forecast_of(scenario, inject.part, _time_at(scenario, position))
    except UserError:
        raise Http404 from None
    return serve_graphic(request, forecast, inject.graphics)


def _time_at(scenario: Scenario, position: int) -> datetime:
    """Return an inject's time, or for one with none, where the clock stands by then."""
    return scenario.due(scenario.injects[position]) or max(map(scenario.time_of, scenario.injects[: position + 1]))
