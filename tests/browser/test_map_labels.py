"""Labels as Chromium sets them, on maps of the library's scenarios at the sizes of our screens and of paper."""

from dataclasses import replace
from itertools import cycle
from pathlib import Path

import pytest
from django.conf import settings
from django.template.loader import render_to_string
from django.utils import translation

from exercises.screens.maps import USUAL_SIZE
from injects.alert_zones.coast import built_in_zones
from injects.alert_zones.shore import lines_through
from injects.geography.territories import TERRITORIES
from injects.graphics.animation.markers import Change, Marker
from injects.graphics.animation.scene import Scene
from injects.maps.figure import PRINT_SIZE, render_map
from injects.maps.framing import Player, ZoneLevel
from injects.maps.situation import situation
from injects.scenarios.scenario import library
from injects.vocabulary import Level

pytestmark = pytest.mark.slow

MEASURE = Path(__file__).with_name("label_boxes.js").read_text()
STYLES = [Path(settings.ASSETS_DIR, "static/css", name) for name in ("base.css", "map.css", "animation.css")]
PHONE, CONSOLE, PROJECTOR = (328, 340), (USUAL_SIZE["width"], USUAL_SIZE["height"]), (440, 330)


def with_levels(players):
    levels = cycle([Level.WARNING, Level.ADVISORY, None, Level.INFORMATION, Level.WATCH])
    return [replace(player, level=next(levels)) for player in players]


def with_zones(player):
    zones = zip(built_in_zones(player.territory.key), cycle([Level.WARNING, Level.ADVISORY, None]))
    drawn = tuple(ZoneLevel(zone.name, lines_through(zone.spots), level) for zone, level in zones)
    return replace(player, level=Level.WARNING, zones=drawn)


def maps_of(scenario):
    """Yield the name, size and options of each kind of map."""
    everyone = [Player(str(territory.name), territory) for territory in TERRITORIES.values()]
    order = [point.keys for point in situation(scenario.bulletins).points]
    three = sorted(everyone, key=lambda each: [*(bool(keys & each.keys) for keys in order), True].index(True))[:3]
    yield "phone", PHONE, {"players": three[:1]}
    yield "own coast", PHONE, {"players": [with_zones(three[0])], "close": True}
    for players in (three, everyone):
        levels = [with_zones(players[0]), *with_levels(players[1:])]
        yield f"console, {len(players)}", CONSOLE, {"players": levels, "levels": True}
        yield f"projector, {len(players)}", PROJECTOR, {"players": players}
        yield f"projector's levels, {len(players)}", PROJECTOR, {"players": levels, "levels": True}
        yield f"report, {len(players)}", PRINT_SIZE, {"players": players}


def animation_of(scenario, players):
    known = situation(scenario.bulletins)
    changes = (Change(scenario.origin_time, Level.ADVISORY, "Ad"),)
    markers = [Marker(each.name, each.position(known), changes, scenario.origin_time) for each in players]
    scene = Scene(known.origin.position, markers, *CONSOLE)
    return render_to_string("animation/chart.html", {"chart": scene, "origin": known.origin})


def figures_of(scenario):
    for name, size, options in maps_of(scenario):
        yield name, size[0], render_map(scenario.bulletins, [size], listed=False, **options)
        if name.startswith("console"):
            wave = animation_of(scenario, options["players"])
            yield f"wave on the {name}", size[0], f'<div class="map animation">{wave}</div>'


def measure(page, key, language):
    with translation.override(language):
        figures = [
            f'<div data-case="{key}, {language}, {name}" style="width: {width}px">{html}</div>'
            for name, width, html in figures_of(library()[key])
        ]
    page.set_content("".join([*(f"<style>{path.read_text()}</style>" for path in STYLES), *figures]))
    return page.evaluate(MEASURE)


# Each scenario is drawn in one language, which takes a third of the time.
@pytest.mark.parametrize(("key", "language"), list(zip(library(), cycle(dict(settings.LANGUAGES)))))
def test_no_label_meets_another_or_a_marker_a_line_the_legend_or_the_frame(browser, key, language):
    with browser.new_page() as page:
        measured = measure(page, key, language)
    assert measured["count"] > 200
    assert measured["faults"] == []
