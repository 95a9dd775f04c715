import json
from datetime import date
from math import cos, hypot, radians
from xml.etree.ElementTree import fromstring

import pytest

from tests.evaluations.sirens.registers import Register

BOTH = [("Muelle", 18.205, -67.1425, 800), ("Peñón", 17.97, -66.62, 1500)]
LIST = 'Name,Latitude,Longitude,Range\nMuelle,18.205,-67.1425,800 m\nPeñón,17.97,-66.62,"1,5 km"\n'
HOSTILE = '=1+1 <b>&"</b>]]>'


@pytest.fixture
def register(facilitator):
    return Register(facilitator)


@pytest.mark.parametrize(
    "content",
    [
        LIST,
        LIST.replace("18.205", "1.8205E+01") + "-----\n",
        "Sirenas\n\nNombre de la sirena;Latitud;Longitud (O);Alcance (m)\nMuelle;18,205;67,1425;800\n"
        "Peñón;17 58,2;66 37,2;1.500".encode("cp1252"),
        "Nom\tCoordonnées\tPortée\tUnité\nMuelle\t18°12'18\"N 67°08'33\"O\t800\tm\nPeñón\t17.97, -66.62\t1,5\tkm",
        "Dirección,lon,lat,range_m\nMuelle,-67.1425,18.205,800\nPeñón,-66.62,17.97,1500",
    ],
)
def test_a_list_is_previewed_then_imported_once(register, content):
    preview = register.preview(content)
    assert register.held() == []
    register.confirm(preview)
    register.confirm(preview)
    assert register.held() == BOTH
    assert "already has everything" in register.preview(content).text


def test_bad_rows_are_named_and_nothing_is_imported(register):
    preview = register.preview(LIST + "A,18 70,-67 10,\n,18.1,-67.1,\nmuelle,,,\nB,18.1,,\nC,,,loud")
    causes = ["under 60", "name or an address", "also in row 2", "Give both", "“loud” cannot be read"]
    problems = preview.context["intake"].problems
    assert [row for (row, problem), cause in zip(problems, causes, strict=True) if cause in problem] == [4, 5, 6, 7, 8]
    register.confirm(preview)
    assert register.held() == []


@pytest.mark.parametrize(("other", "day"), [("19/03/2025", date(2024, 11, 2)), ("3/19/2025", date(2024, 2, 11))])
def test_one_row_settles_the_order_of_day_and_month_for_the_others(register, other, day):
    register.confirm(register.preview(f"Name,In service from\nA,02/11/2024\nB,{other}"))
    assert register.held("in_service_from") == [(day,), (date(2025, 3, 19),)]


def test_a_file_without_headings_is_refused(register):
    assert "No column is headed" in register.preview("Pier,18.2,-67.1").text


def test_bare_ranges_wait_for_their_unit(register):
    preview = register.preview("Name,Range\nPier,1000")
    assert "Some ranges have no unit" in register.confirm(preview).text
    assert register.held() == []
    register.confirm(preview, "?unit=ft")
    assert register.held("range_metres") == [(305,)]


def test_doubtful_coordinates_wait_for_an_answer_which_a_second_import_respects(register):
    content = "Name,Latitude,Longitude\nA,18.2,67.1\nB,-66.6,17.9"
    preview = register.preview(content)
    register.confirm(preview)
    assert register.held() == []
    register.confirm(preview, doubts="correct")
    assert register.held() == [("A", 18.2, -67.1, None), ("B", 17.9, -66.6, None)]
    assert "already has everything" in register.preview(content).text


def test_a_known_name_is_updated_as_previewed_and_an_empty_cell_changes_nothing(register):
    register.siren("Pier")
    preview = register.preview("Name,Latitude,Longitude,Range\npier,,,1 km")
    assert "Was 800 m" in preview.text
    register.organisation.sirens.update(range_metres=900)
    again = register.confirm(preview)
    assert register.held("range_metres") == [(900,)]
    register.confirm(again)
    assert register.held() == [("Pier", 18.2, -67.15, 1000)]


def test_an_exported_register_reads_back_here_and_elsewhere(register, facilitator):
    register.siren(HOSTILE, 18.123456, -67.000001, 792, range_typed="2600 ft", address="007")
    register.siren("Old", None, None, None, retired_on=date(2025, 6, 1))
    content, other = register.open("sirens-xlsx").content, Register(facilitator)
    assert "already has everything" in register.preview(content).text
    other.confirm(other.preview(content))
    facts = ["name", "address", "latitude", "longitude", "range_metres", "range_typed", "in_service_from", "retired_on"]
    assert other.held(*facts) == register.held(*facts)


def test_geojson_gives_longitude_first_and_leaves_out_the_retired(register):
    register.siren(HOSTILE)
    register.siren("Unplaced", None, None)
    register.siren("Old", retired_on=date(2025, 6, 1))
    features = json.loads(register.open("sirens-geojson").content)["features"]
    assert [(each["properties"]["name"], each["properties"]["range_m"], each["geometry"]) for each in features] == [
        (HOSTILE, 800, {"type": "Point", "coordinates": [-67.15, 18.2]}),
        ("Unplaced", 800, None),
    ]


def test_kml_has_a_point_and_a_closed_ring_at_the_range(register):
    register.siren(HOSTILE, address="Quay\x07")
    document = fromstring(register.open("sirens-kml").content)
    assert document.findtext(".//{*}Placemark/{*}name") == HOSTILE
    assert document.findtext(".//{*}Point/{*}coordinates") == "-67.150000,18.200000"
    ring = [tuple(map(float, each.split(","))) for each in document.findtext(".//{*}LinearRing/{*}coordinates").split()]
    assert ring[0] == ring[-1]
    assert {round(111_195 * hypot((x + 67.15) * cos(radians(18.2)), y - 18.2)) for x, y in ring} == {800}
