"""A scenario's forecast at a moment of its story, and serving its graphics. numpy is imported only when one is made."""

from collections.abc import Collection
from dataclasses import replace
from datetime import datetime
from functools import lru_cache
from hashlib import sha256
from threading import Lock
from typing import TYPE_CHECKING
from uuid import uuid4

from django import forms
from django.db import connection
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBadRequest
from django.template.loader import render_to_string
from django.utils.cache import get_conditional_response, patch_cache_control

from injects.bulletins.bulletin import Bulletin
from injects.common.http import download
from injects.common.preferences import reader_tag
from injects.graphics import kmz
from injects.graphics.forecast import Forecast
from injects.graphics.pictures import render_picture
from injects.graphics.tables import figures
from injects.graphics.view import Size, View, country_views, zone_views
from injects.scenarios.computed import Graphic
from injects.scenarios.scenario import Scenario
from injects.storage.wave_store import load_coast, load_waves

if TYPE_CHECKING:
    from injects.graphics.fitting import Fitted

# In every ETag, since another release may draw the same forecast differently.
_PROCESS = uuid4().hex
_fitting, _writing = Lock(), Lock()


def forecast_of(scenario: Scenario, part: int | None = 0, up_to: datetime | None = None) -> Forecast | None:
    """Return a track's waves, fitted to the messages issued by `up_to`, or to all. None: it has no simulation.

    Its gauges are always fitted to all, since a gauge records a wave before a message tells of it. Their pictures and
    tables stop at `up_to`, or for a running clock, at the time given to `Forecast.at`.
    """
    if not (simulation := scenario.simulation(part)):
        return None
    track = scenario.only_part(part or 0)
    # A room's phones all ask at once, and only the first need do the work.
    with _fitting:
        return _forecast(simulation.waves, tuple(track.bulletins), track.event_time, up_to)


def coast_forecast_of(scenario: Scenario, part: int | None = 0, up_to: datetime | None = None) -> Forecast | None:
    """Return the same figures as `forecast_of` for coasts and places. It is far lighter, but cannot be drawn."""
    if not (simulation := scenario.simulation(part)):
        return None
    track = scenario.only_part(part or 0)
    issued = tuple(each for each in track.bulletins if up_to is None or each.issued_at <= up_to)
    with _fitting:
        return _coast_forecast(simulation.waves, issued, track.event_time)


@lru_cache(maxsize=12)
def _coast_forecast(digest: str, issued: tuple[Bulletin, ...], origin_time: datetime) -> Forecast:
    from injects.graphics.fitting import fitted

    return Forecast(fitted(load_coast(digest), issued, origin_time).waves, origin_time, bulletins=issued)


@lru_cache(maxsize=12)
def _forecast(digest: str, script: tuple[Bulletin, ...], origin_time: datetime, as_of: datetime | None) -> Forecast:
    issued = tuple(each for each in script if as_of is None or each.issued_at <= as_of)
    fit = _fitted(digest, issued, origin_time)
    waves = fit.waves
    if any(each.observations for each in script[len(issued) :]):
        final = _fitted(digest, script, origin_time).waves
        summary = waves.summary.model_copy(update={"gauges": final.summary.gauges, "minutes": final.summary.minutes})
        waves = replace(waves, summary=summary, traces=final.traces)
    key = sha256(repr((digest, script, origin_time, as_of)).encode()).hexdigest()
    return Forecast(waves, origin_time, as_of, issued, fit.remarks, key)


@lru_cache(maxsize=6)
def _fitted(digest: str, bulletins: tuple[Bulletin, ...], origin_time: datetime) -> "Fitted":
    from injects.graphics.fitting import fitted

    return fitted(load_waves(digest), bulletins, origin_time)


class GraphicQuery(forms.Form):
    graphic = forms.TypedChoiceField(choices=Graphic.choices, coerce=Graphic)
    show = forms.ChoiceField(choices=[(each, each) for each in ("picture", "table", "views")], required=False)
    view = forms.CharField(max_length=200, required=False)
    size = forms.ChoiceField(choices=[(size.value, size.value) for size in Size], required=False)


def serve_graphic(
    request: HttpRequest,
    forecast: Forecast | None,
    graphics: Collection[Graphic] = tuple(Graphic),
    *,
    opens_whole: bool = False,
) -> HttpResponse:
    """Answer templates/scenario/graphics.html, for a reader who may see these graphics of this forecast.

    The query has `graphic`, and may have `view`, `size` and `show`: the picture, its table, or the choice of views.
    That choice starts on the `view`, unless it `opens_whole`.
    """
    query = GraphicQuery(request.GET)
    if not query.is_valid():
        return HttpResponseBadRequest()
    graphic, show, name = (query.cleaned_data[field] for field in ("graphic", "show", "view"))
    if forecast is None or graphic not in graphics or graphic not in forecast.graphics:
        raise Http404
    view = View.of(forecast, name) if show == "views" else View.find(forecast, name)
    if view is None:
        raise Http404
    size = Size(query.cleaned_data["size"] or Size.PAGE)
    asked = (_PROCESS, forecast.key, graphic, show, view, size, reader_tag(), opens_whole and show == "views")
    etag = f'"{sha256(repr(asked).encode()).hexdigest()[:32]}"'
    response = get_conditional_response(request, etag)
    if response is None and show == "views":
        response = HttpResponse(_view_options(forecast, view, View() if opens_whole else view))
    response = response or _response(forecast, graphic, show, view, size)
    response["ETag"] = etag
    # The browser keeps it, but asks each time, so a recalled or edited inject is never shown from its cache.
    patch_cache_control(response, private=True, no_cache=True)
    return response


def _response(forecast: Forecast, graphic: Graphic, show: str, view: View, size: Size) -> HttpResponse:
    if show == "table" or graphic == Graphic.STATISTICS:
        return HttpResponse(
            render_to_string("scenario/graphics_table.html", {"table": figures(forecast, graphic, view)})
        )
    # This may wait its turn, and a room's phones must not hold the connections that the exercise needs.
    if not connection.in_atomic_block:
        connection.close()
    if graphic == Graphic.KMZ:
        with _writing:
            return download(_kmz(forecast, reader_tag()), "coastal-forecast.kmz", kmz.MEDIA_TYPE)
    return HttpResponse(render_picture(forecast, graphic, view, size), content_type="image/png")


@lru_cache(maxsize=2)
def _kmz(forecast: Forecast, language: str) -> bytes:
    return kmz.write_kmz(forecast)


def _view_options(forecast: Forecast, own: View, chosen: View) -> str:
    """Render the choice of views. A reader with a coast is offered its zones, and any other reader, all zones."""
    countries = []
    for country in country_views(forecast):
        zones = zone_views(forecast, country) if own.country in ("", country.country) else []
        names = {each.key: each.name for each in country.stretches(forecast)}
        countries.append(
            {"key": country.key, "name": country.name(forecast), "zones": [(z.key, names[z.key]) for z in zones]}
        )
    countries.sort(key=lambda country: country["key"] != own.country)
    return render_to_string("scenario/graphics_views.html", {"countries": countries, "chosen": chosen.key})
