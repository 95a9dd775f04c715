"""Small files of zones, as a country's GIS office might export them."""

import json
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile


def box(west, south, east, north):
    return [[west, south], [east, south], [east, north], [west, north], [west, south]]


# Cozumel cut at 20.43 N, and a shape in the Pacific.
NORTH, SOUTH, ACAPULCO = box(-87.0, 20.43, -86.7, 20.62), box(-87.05, 20.25, -86.8, 20.43), box(-100, 16, -99, 17)
SHAPES = {"Cozumel Norte": NORTH, "Cozumel Sur": SOUTH, "Acapulco": ACAPULCO}


def feature(name, coordinates, kind="Polygon", **properties):
    named = {"name": name} if name else {}
    return {"type": "Feature", "properties": named | properties, "geometry": {"type": kind, "coordinates": coordinates}}


def geojson(*features):
    features = features or [feature(name, [ring]) for name, ring in SHAPES.items()]
    return json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False, indent=1).encode()


def kml(comma=","):
    marks = "".join(
        f"<Placemark><name>{name}</name><Polygon><outerBoundaryIs><LinearRing><coordinates>\n"
        + " ".join(f"{x}{comma}{y}{comma}0" for x, y in ring)
        + "\n</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>\n"
        for name, ring in SHAPES.items()
    )
    start = '<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">'
    return f"{start}<Document><name>Zonas</name><Folder>\n{marks}</Folder></Document></kml>".encode()


def zipped(name, content):
    saved = BytesIO()
    with ZipFile(saved, "w", ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return saved.getvalue()
