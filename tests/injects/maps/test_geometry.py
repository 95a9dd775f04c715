import re

import pytest

from injects.geography.projection import Extent, Frame, Position, distance_km, northing
from injects.geography.territories import TERRITORIES
from injects.maps.atlas import countries
from injects.maps.build_atlas import ranked, unwrapped
from injects.maps.coast import PRECISION, clip_ring, land
from injects.maps.gazetteer import PRSN_PLACES, countries_by_key, look_up
from injects.maps.grid import scale_bar

SUVA, APIA = Position(-18.1, 178.4), Position(-13.8, -171.8)


def outlines(frame, name):
    """Each of a country's outlines, as points in the frame."""
    path = next(path for country, path in land(frame).items() if country.name == name)
    for outline in re.findall(r"M[^Mh]*l[^z]*", path):
        numbers = [int(number) / PRECISION for number in re.findall(r"-?\d+", outline)]
        yield [(sum(numbers[0:end:2]), sum(numbers[1:end:2])) for end in range(2, len(numbers) + 1, 2)]


def test_the_projection_is_mercator():
    frame = Frame(800, 600, longitude=-70, north=0, scale=5)
    assert northing(45) == pytest.approx(50.49898)
    assert frame.place(Position(0, -70)) == (400, 300)
    assert frame.place(Position(45, -80)) == (350, 47.5)
    assert frame.units(111.195) == pytest.approx(5, abs=1e-4)


def test_distances_are_great_circles():
    assert round(distance_km(Position(0, 179.5), Position(0, -179.5))) == 111
    assert round(distance_km(Position(0, 0), Position(90, 0))) == 10008


def test_a_frame_goes_the_short_way_across_the_date_line():
    extent = Extent.of([SUVA, APIA])
    assert (extent.west, extent.across) == pytest.approx((178.4, 9.8))
    frame = Frame.around([SUVA, APIA], 800, 500)
    assert frame.longitude == -176.7
    assert [frame.place(each)[0] for each in (SUVA, APIA)] == [63, 737]
    assert {"Fiji", "Samoa", "Wallis and Futuna"} <= {country.name for country in land(frame)}


def test_islands_on_the_date_line_are_not_stretched_round_the_world():
    frame = Frame(600, 400, longitude=180, north=northing(-16.6), scale=100)
    spans = [(min(xs), max(xs)) for xs in ([x for x, _ in each] for each in outlines(frame, "Fiji"))]
    vanua_levu = max((span for span in spans if span[0] > 0), key=lambda span: span[1] - span[0])
    assert vanua_levu == (148, 300)
    assert max(east for _, east in spans) > 400


def test_land_is_cut_just_outside_the_frame():
    frame = Frame.around([Position(16, -88)], 400, 300)
    points = [point for outline in outlines(frame, "Honduras") for point in outline]
    assert (max(x for x, _ in points), max(y for _, y in points)) == (408, 308)
    assert clip_ring([(0, 0), (4, 0), (0, 4)], axis=0, edge=1, sign=-1) == [(0, 0), (1, 0), (1, 3), (0, 4)]


def test_every_territory_has_a_shape_of_its_own():
    shapes = countries_by_key()
    assert len({shapes[key] for key in TERRITORIES}) == 48
    assert [shapes[key].centre for key in ("BQ-SA", "MQ")] == [(17.63, -63.24), (14.66, -61.02)]
    assert shapes["NL"].bounds[0] > 3


def test_the_whole_world_fits_a_small_drawing():
    paths = land(Frame(720, 500, longitude=180, north=0, scale=2))
    assert len(paths) == len(countries())
    assert sum(map(len, paths.values())) < 120_000


def test_the_scale_bar_is_a_round_distance_and_says_where_it_holds():
    near, wide = scale_bar(Frame(800, 500, 0, 0, 111.195)), scale_bar(Frame(800, 500, 0, northing(-20), 4))
    assert (near.text, near.length) == ("100 km", 100)
    assert (wide.text, wide.length) == ("2000 km at 20°S", 76.6)


def test_the_atlas_ranks_vertices_and_joins_rings_at_the_date_line():
    assert [rank for *_, rank in ranked([(0, 0), (1, 0.52), (2, 1), (4, 0)])] == [9, 2, 7, 9]
    assert [x for x, *_ in unwrapped([(179, 0, 9), (-179, 0, 9), (-179, 1, 9), (179, 0, 9)])] == [179, 181, 181, 179]


@pytest.mark.parametrize(
    ("name", "region", "position"),
    [
        ("Puerto Cortés", None, (15.9, -88.0)),
        ("SAN JUAN", "PUERTO RICO", (18.5, -66.1)),
        ("SAN JUAN", "PERU", None),
        ("Limetree Bay, IV", None, (17.69, -64.75)),
        ("Ponce-VI", None, None),
        ("ATLANTIS", None, None),
    ],
)
def test_a_place_without_coordinates_is_looked_up_and_never_guessed(name, region, position):
    assert look_up(name, region) == position


@pytest.mark.parametrize("name", PRSN_PLACES)
def test_each_prsn_place_is_near_a_coast_of_its_territory(name):
    key, *position = PRSN_PLACES[name]
    frame = Frame.around([Position(*position)], 200, 200, least_km=100)
    coast = [point for outline in outlines(frame, countries_by_key()[key].name) for point in outline]
    assert min(abs(complex(x - 100, y - 100)) for x, y in coast) < frame.units(12)
