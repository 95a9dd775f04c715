"""Translating a scenario, its details or one inject at a time. An exercise's script uses the same page."""

from collections.abc import Callable
from functools import partial

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from injects.common.http import posted
from injects.editor.forms.translations import TranslationForm
from injects.editor.views.base import for_owner
from injects.editor.views.scenarios import page_of
from injects.scenarios.scenario import Scenario
from injects.scenarios.translating import Texts, progress, with_typed
from injects.storage import scenario_store
from injects.storage.scenario_store import StoredScenario
from injects.translations import by_text, key_of, texts_in

Edit = Callable[[Scenario], Scenario]


def _texts(scenario: Scenario, position: int | None) -> Texts:
    if position is None:
        return texts_in(scenario.details_reworded)
    return texts_in(scenario.injects[position].reworded) if position < len(scenario.injects) else []


def _next_unfinished(scenario: Scenario, after: int | None) -> int | None:
    known = by_text(scenario.translations)
    for position in range(0 if after is None else after + 1, len(scenario.injects)):
        if not all(each.is_complete for each in progress(_texts(scenario, position), known, scenario.language)):
            return position
    return None


def translation_page(
    request: HttpRequest,
    scenario: Scenario,
    position: int | None,
    *,
    save: Callable[[Edit], Scenario],
    back: str,
    inject_page: Callable[[int], str],
    template: str,
    **context: object,
) -> HttpResponse:
    """Show and save the form that translates one inject, or with no `position`, the scenario's details."""
    form = TranslationForm(scenario, _texts(scenario, position), posted(request))
    if not form.lines:
        raise Http404
    if not form.is_valid():
        context |= {"form": form, "position": position, "back": back}
        return render(request, template, context | {"has_next": _next_unfinished(scenario, position) is not None})
    saved = save(partial(with_typed, typed=form.typed()))
    if set(map(key_of, form.typed())) - {key_of(text) for _role, text in texts_in(saved.reworded)}:
        messages.error(request, _("An original was changed in another window meanwhile. Check its translations."))
    else:
        messages.success(request, _("Saved the translations."))
    if "next" in request.POST and (following := _next_unfinished(saved, position)) is not None:
        return redirect(inject_page(following))
    if position is None or position >= len(saved.injects):
        return redirect(back)
    return redirect(f"{back}?page={page_of(saved, position)}#inject-{position}")


@for_owner
def translate(request: HttpRequest, stored: StoredScenario, position: int | None = None) -> HttpResponse:
    return translation_page(
        request,
        stored.written,
        position,
        save=lambda edit: scenario_store.change(stored, edit, _("Saved the translations.")),
        back=reverse("scenario", args=[stored.key]),
        inject_page=lambda place: reverse("translate-inject", args=[stored.key, place]),
        template="editor/translate.html",
        back_name=stored.scenario.title,
    )
