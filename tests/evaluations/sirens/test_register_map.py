import pytest
from django.template.loader import render_to_string

from evaluations.models.sirens import Siren
from evaluations.sirens.register.coverage import PAPER, PHONE, SirenMaps
from evaluations.sirens.register.listing import Listed


def maps_of(*places, metres=1000, size=PAPER):
    sirens = [Siren(name="<Pier>", latitude=north, longitude=east, range_metres=metres) for north, east in places]
    return SirenMaps([Listed(siren, number) for number, siren in enumerate(sirens, 1)], size)


@pytest.mark.parametrize("size", [PHONE, PAPER])
@pytest.mark.parametrize("place", [(18.2, -67.15), (60.1, -149.4), (-16.8, 179.999), (0, -30)])
def test_one_siren_anywhere_has_a_whole_circle_that_agrees_with_the_scale_bar(place, size):
    (chart,) = maps_of(place, size=size).overviews
    (mark,) = chart.marks
    assert 30 < mark.radius < min(mark.x, mark.y, size[0] - mark.x, size[1] - mark.y)
    assert mark.radius == pytest.approx(chart.scale.length / float(chart.scale.text.removesuffix(" km")), abs=0.3)


def test_sirens_two_ranges_apart_have_circles_that_touch():
    # A minute of latitude is 1853 m on this globe.
    south, north = maps_of((18, -67), (18 + 2 / 60, -67), metres=1853).overviews[0].marks
    assert south.y - north.y == pytest.approx(south.radius + north.radius, abs=0.3)


def test_sirens_without_coordinates_are_counted_and_not_drawn():
    assert maps_of((None, None)).overviews == []
    maps = maps_of((None, None), (18.2, -67.15), metres=None)
    assert (maps.unplaced, [(mark.listed.number, mark.radius) for mark in maps.overviews[0].marks]) == (1, [(2, 0)])


def test_distant_towns_get_a_close_up_each():
    maps = maps_of((18.2, -67.15), (18.21, -67.16), (18.33, -64.92))
    assert [(chart.letter, [each.number for each in chart.about]) for chart in maps.close_ups] == [
        ("A", [2, 1]),
        ("B", [3]),
    ]


def test_each_of_200_sirens_is_numbered_in_one_close_up():
    maps = maps_of(*((18.47 if number % 2 else 17.97, -67.1 + number * 0.007) for number in range(200)))
    assert sorted(each.number for chart in maps.close_ups for each in chart.about) == list(range(1, 201))
    assert sum(chart.unlabelled for chart in maps.close_ups) == 0


def test_sirens_on_one_pole_end_the_search_for_close_ups():
    assert len(maps_of(*[(18.2, -67.15)] * 60).close_ups) <= 12


def test_the_map_is_no_exercise_and_names_stay_text():
    drawn = render_to_string("sirens/register/chart.html", {"chart": maps_of((18.2, -67.15)).overviews[0]})
    assert "1 · &lt;Pier&gt;" in drawn
    assert "EXERCISE" not in drawn


def test_a_failed_siren_is_a_cross_and_not_a_dot():
    maps = SirenMaps([Listed(Siren(name="Pier", latitude=18.2, longitude=-67.15), 1, has_failed=True)], PAPER)
    drawn = render_to_string("sirens/register/chart.html", {"chart": maps.overviews[0]})
    assert '<path class="siren failed"' in drawn
    assert "<circle" not in drawn


def test_the_map_names_its_towns_or_points_to_the_nearest():
    def towns(*place):
        return [(town.name, town.heading) for town in maps_of(place).overviews[0].towns]

    assert towns(18.2, -67.15) == [("Mayagüez", None)]
    [(name, heading)] = towns(18.2, -67.25)
    assert (name, abs(heading) < 45) == ("Mayagüez", True)
    assert towns(0, -30) == []
