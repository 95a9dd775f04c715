"""Zones from GeoJSON and KML."""

from zlib import crc32

import pytest

from injects.alert_zones.coast import built_in_zones, spots_in
from injects.alert_zones.importing import zones_from_file
from injects.alert_zones.shore import position_of, spots_of
from injects.common.errors import UserError
from injects.geography.territories import TERRITORIES
from tests.injects.alert_zones.files import NORTH, SOUTH, box, feature, geojson, kml, zipped

MEXICO = built_in_zones("MX")
COZUMEL = spots_of("mx-cozumel")


def own(*features, coast=MEXICO):
    imported = zones_from_file(coast, geojson(*features))
    assert spots_in(imported.zones) == spots_in(coast)
    return {zone.name: zone for zone in imported.zones[: imported.count]}


FORMS = {
    "geojson": geojson(),
    "geojson from Notepad": geojson().decode().encode("utf-16"),
    "geojson typed by hand": geojson().replace(b'"Polygon"', b'"polygon "'),
    "kml": kml(),
    "kml with spaces": b"\xef\xbb\xbf\r\n" + kml(", "),
    "kml with no namespace": kml().replace(b' xmlns="http://www.opengis.net/kml/2.2"', b""),
    "kml with an undeclared prefix": kml().replace(b"<Document>", b'<Document xsi:schemaLocation="a b">'),
    "kmz": zipped("doc.kml", kml()),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_polygon_takes_the_coast_in_it_and_the_rest_keeps_its_zones(form):
    imported = zones_from_file(MEXICO, FORMS[form])
    north, south, *rest = imported.zones
    assert (north.name, south.name, imported.no_coast) == ("Cozumel Norte", "Cozumel Sur", ["Acapulco"])
    assert north.spots == {spot for spot, position in COZUMEL.items() if position.latitude > 20.43}
    assert south.spots == COZUMEL.keys() - north.spots
    assert rest == [zone for zone in MEXICO if zone.key != "mx-cozumel"]


def test_a_line_takes_the_coast_beside_it_and_leaves_the_rest_of_its_zone():
    imported = zones_from_file(MEXICO, geojson(feature("Puerto", [[-90.0, 21.22], [-89.3, 21.38]], "LineString")))
    longitudes = [position_of(spot).longitude for spot in imported.zones[0].spots]
    assert -90.1 < min(longitudes) < -89.9
    assert -89.4 < max(longitudes) < -89.2
    assert "Yucatán (the rest)" in [zone.name for zone in imported.zones]


def test_the_smaller_of_two_polygons_wins_and_a_hole_is_outside():
    island = box(-87.05, 20.25, -86.7, 20.62)
    nested = own(feature("Isla", [island]), feature("Norte", [NORTH]))
    holed = own(feature("Caribe", [box(-88, 19, -86, 22), box(-87.4, 20, -86.4, 20.9)]))
    assert nested["Norte"].spots == own()["Cozumel Norte"].spots
    assert nested["Isla"].spots.isdisjoint(nested["Norte"].spots)
    assert holed["Caribe"].spots.isdisjoint(COZUMEL)


def test_two_small_shapes_between_two_points_share_the_nearer():
    first, second = list(spots_of("mx-tamaulipas").items())[3:5]
    y, x = (one + (other - one) * 0.4 for one, other in zip(first[1], second[1], strict=True))
    zones = own(*(feature(name, [box(x, y, x + 0.002, y + 0.002)]) for name in ("Muelle", "Playa")))
    assert [zone.spots for zone in zones.values()] == [{first[0]}, {first[0]}]
    assert zones["Muelle"].key != zones["Playa"].key


def test_what_is_left_out_is_named_with_its_reason():
    features = [feature("Norte", [NORTH]), feature("Otra vez", [NORTH]), feature("Faro", [-87, 20.3], "Point")]
    imported = zones_from_file(MEXICO, geojson(*features))
    assert (imported.count, imported.covered, imported.points) == (1, ["Otra vez"], ["Faro"])


@pytest.mark.parametrize(
    ("first", "second", "names"),
    [
        ({"NAME_0": "México", "NAME_2": "Norte", "ID": 1}, {"NAME_0": "México", "NAME_2": "Sur", "ID": 2}, "Norte,Sur"),
        ({"clave": "a1", "NOMGEO": "Norte"}, {"clave": "b2", "NOMGEO": "Sur"}, "Norte,Sur"),
        ({"name": "Isla", "id": "a1"}, {"name": "ISLA", "id": "b2"}, "Isla"),
        ({"name": "Untitled Polygon"}, {"fill": "#ff0000"}, "Zone 1,Zone 2"),
        ({"name": " A\0\n b "}, {"name": "x" * 200}, f"A b,{'x' * 79}…"),
    ],
)
def test_names_come_from_the_likeliest_field_and_shapes_of_one_name_are_one_zone(first, second, names):
    assert list(own(feature("", [NORTH]) | {"properties": first}, feature("", [SOUTH]) | {"properties": second})) == (
        names.split(",")
    )


REFUSALS = {
    "not a GeoJSON": [b"zone,name\n", b'{"zones": 1}', b"<html/>", zipped("a.shp", b"x"), b"[" * 9000],
    "is empty": [b"", b"\r\n"],
    "of type “Topology”": [b'{"type": "Topology"}'],
    "not two numbers": [geojson(feature("Gap", [[[None, 20], *NORTH]])), kml(";")],
    "damaged at line": [geojson()[:-20], kml()[:-9]],
    "no polygon or line": [geojson(feature("Faro", [-87, 20], "Point")), b"<kml><NetworkLink/></kml>"],
    "not longitude and latitude": [geojson(feature("UTM", [box(500_000, 2_250_000, 510_000, 2_260_000)]))],
    "longitude comes first": [geojson(feature("Turned", [[corner[::-1] for corner in NORTH]]))],
    "limit of 10 MB": [b" " * (10 * 2**20 + 1)],
    "the limit is 60": [
        geojson(*(feature(f"Z{at}", [box(-99, 18 + at / 10, -86, 18.1 + at / 10)]) for at in range(80)))
    ],
}


@pytest.mark.parametrize("reason", REFUSALS)
def test_a_file_that_gives_no_zones_is_refused_with_the_reason(reason):
    for content in REFUSALS[reason]:
        with pytest.raises(UserError, match=reason):
            zones_from_file(MEXICO, content)


def test_the_coasts_points_keep_the_numbers_that_stored_zones_name():
    """If points.tsv is rebuilt, the `cuts` of every stored zone need a migration."""
    parts = sorted(part for key in TERRITORIES for zone in built_in_zones(key) for part in zone.parts)
    points = [list(spots_of(part).items()) for part in parts]
    assert all(points)
    assert crc32(repr(points).encode()) == 340561740
