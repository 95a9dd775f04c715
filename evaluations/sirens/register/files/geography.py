"""The sirens in service as GeoJSON and KML, for mapping programs."""

import json
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from django.utils.translation import gettext as _

from evaluations.models.organisations import Organisation
from evaluations.sirens.register.listing import Listed, in_service
from injects.geography.projection import Position, destination
from injects.spreadsheets.sheets import text_of

RING_STEP = 5  # In degrees of bearing.


def _facts(listed: Listed) -> dict[str, str | int | None]:
    siren = listed.siren
    return {
        "number": listed.number,
        "name": siren.name,
        "address": siren.address,
        "range_m": siren.range_metres,
        "in_service_from": siren.in_service_from.isoformat(),
    }


def write_geojson(organisation: Organisation) -> bytes:
    """Return the sirens in service as GeoJSON.

    As RFC 7946 has it, longitude is first, and a siren without coordinates has no geometry.
    """
    features = []
    for listed in in_service(organisation):
        position = listed.siren.position
        point = {"type": "Point", "coordinates": [position.longitude, position.latitude]} if position else None
        features.append(
            {"type": "Feature", "id": str(listed.siren.uid), "geometry": point, "properties": _facts(listed)}
        )
    return json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False, indent=1).encode()


def write_kml(organisation: Organisation) -> bytes:
    root = Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    document = _add_element(root, "Document")
    _add_element(document, "name", organisation.name)
    style = SubElement(document, "Style", id="range")
    # Colours are alpha, blue, green, red.
    _add_element(style, "LineStyle/color", "ff80640b")
    _add_element(style, "PolyStyle/color", "3380640b")
    points, rings = _add_element(document, "Folder"), _add_element(document, "Folder")
    _add_element(points, "name", _("Sirens"))
    _add_element(rings, "name", _("Ranges"))
    for listed in in_service(organisation):
        siren, mark = listed.siren, _add_element(points, "Placemark")
        _add_element(mark, "name", siren.name)
        # Not in a description, which viewers show as HTML.
        data = _add_element(mark, "ExtendedData")
        for name, value in _facts(listed).items():
            if value and name != "name":
                _add_element(SubElement(data, "Data", name=name), "value", str(value))
        if not (position := siren.position):
            continue
        _add_element(mark, "Point/coordinates", _coordinates(position))
        if siren.range_metres:
            ring = _add_element(rings, "Placemark")
            _add_element(ring, "name", f"{siren.name} ({listed.range})")
            _add_element(ring, "styleUrl", "#range")
            # Anticlockwise, and ending where it began.
            edge = [destination(position, -turn % 360, siren.range_metres / 1000) for turn in range(0, 361, RING_STEP)]
            _add_element(ring, "Polygon/outerBoundaryIs/LinearRing/coordinates", " ".join(map(_coordinates, edge)))
    indent(root)
    return bytes(tostring(root, encoding="utf-8", xml_declaration=True))


def _add_element(parent: Element, path: str, text: str = "") -> Element:
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    parent.text = text_of(text)  # XML cannot hold control characters.
    return parent


def _coordinates(position: Position) -> str:
    return f"{position.longitude:.6f},{position.latitude:.6f}"
