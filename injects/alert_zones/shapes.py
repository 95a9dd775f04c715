"""Read the named areas and lines in a GeoJSON, KML or KMZ file. Its links to other files are never followed."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from html import unescape
from typing import Any
from xml.etree.ElementTree import Element, ParseError

from defusedxml import ElementTree
from django.utils.translation import gettext as _

from injects.common.errors import UserError
from injects.common.files import MB, check_size, decode_with_warning, open_archive, read_member
from injects.common.preferences import number
from injects.common.text import normalised, plain
from injects.geography.projection import Position

MAX_FILE_BYTES = 10 * MB
MAX_UNPACKED_BYTES = 25 * MB
MAX_FEATURES = 5_000
MAX_VERTICES = 500_000
# What the fields that hold names are called, the likeliest first.
NAME_FIELDS = (r"^(name|nombre|nom|nome|naam)$", r"name|nom|naam|^adm\d_(en|es|fr)$", r"zon|title|titulo|titre|label")
UNTITLED = re.compile(r"untitled|sin titulo|sans titre")  # As Google Earth names what is drawn in it.
SCHEMA_HINT = re.compile(r'xsi:schemaLocation="[^"<]*+"')  # ArcGIS writes it without declaring its prefix.

Line = list[Position]


@dataclass
class Shape:
    """All that a file draws under one name."""

    name: str = ""
    fields: dict[str, str] = field(default_factory=dict)
    polygons: list[list[Line]] = field(default_factory=list)  # Each an outline, and any holes.
    lines: list[Line] = field(default_factory=list)

    @property
    def outlines(self) -> list[Line]:
        return [*self.lines, *(ring for polygon in self.polygons for ring in polygon)]


@dataclass(frozen=True)
class Drawing:
    shapes: list[Shape]
    name_field: str
    warning: str = ""


def read_shapes(content: bytes) -> Drawing:
    """Read a file's shapes, with those of one name together. Raises UserError if it has no area or line."""
    check_size(len(content), MAX_FILE_BYTES)
    texts = [decode_with_warning(each) for each in (_layers(content) if content.startswith(b"PK") else [content])]
    shapes = [shape for each in texts for shape in _features(each.text.strip("\ufeff\0\x1a \t\r\n"))]
    if len(shapes) > MAX_FEATURES or sum(len(line) for shape in shapes for line in shape.outlines) > MAX_VERTICES:
        text = _(
            "This file has more than %(shapes)s shapes or %(corners)s corners. Simplify it, or export only the coast."
        )
        raise UserError(text % {"shapes": number(MAX_FEATURES), "corners": number(MAX_VERTICES)})
    if not (drawn := [shape for shape in shapes if shape.outlines]):
        raise UserError(_("This file has no polygon or line. A point cannot be a zone, and links are not followed."))
    name_field = _name_field(drawn)
    return Drawing(_by_name(shapes, name_field), name_field, max(each.warning for each in texts))


def _not_shapes() -> UserError:
    return UserError(_("This is not a GeoJSON, KML or KMZ file. Export your zones as one of those."))


def _layers(content: bytes) -> list[bytes]:
    archive = open_archive(content)
    members = [
        member
        for member in archive.infolist()
        if member.filename.lower().endswith((".kml", ".geojson", ".json")) and "__MACOSX" not in member.filename
    ]
    if not members:
        raise _not_shapes()
    if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
        text = _("A layer in this file unpacks to more than the limit of %(most)d MB.")
        raise UserError(text % {"most": MAX_UNPACKED_BYTES // MB})
    return [read_member(archive, member.filename) for member in members]


def _features(text: str) -> list[Shape]:
    if not text:
        raise UserError(_("This file is empty."))
    damaged = _("This file is damaged at line %(line)d. Export it again.")
    try:
        if text.startswith("<"):
            return list(_placemarks(ElementTree.fromstring(SCHEMA_HINT.sub("", text))))
        if "{" in text[:1000] or text.startswith("["):
            return list(_json_features(json.loads(text, strict=False)))
    except json.JSONDecodeError as error:
        raise UserError(damaged % {"line": error.lineno}) from None
    except ParseError as error:
        raise UserError(damaged % {"line": error.position[0]}) from None
    except UserError:
        raise
    except (ValueError, TypeError, KeyError, AttributeError, OverflowError, RecursionError):
        pass  # It has the syntax, but not the structure.
    raise _not_shapes()


def _json_features(value: Any) -> Iterator[Shape]:
    if isinstance(value, list) or _kind(value) == "featurecollection":
        for each in value if isinstance(value, list) else value["features"]:
            yield from _json_features(each)
        return
    given = (value.get("properties") or {}).items()
    shape = Shape(fields={_tidy(key): _tidy(str(each)) for key, each in given if isinstance(each, str | int)})
    if geometry := value.get("geometry") if _kind(value) == "feature" else value:
        _add_geometry(shape, geometry)
    yield shape


def _add_geometry(shape: Shape, geometry: dict[str, Any]) -> None:
    kind, coordinates = _kind(geometry), geometry.get("coordinates")
    if kind == "geometrycollection":
        for each in geometry["geometries"]:
            _add_geometry(shape, each)
    elif kind in ("polygon", "multipolygon"):
        shape.polygons += [_lines(rings) for rings in ([coordinates] if kind == "polygon" else coordinates or [])]
    elif kind in ("linestring", "multilinestring"):
        shape.lines += _lines([coordinates] if kind == "linestring" else coordinates)
    elif kind not in ("point", "multipoint"):
        text = _("This file has a shape of type “%(type)s”, which GeoJSON does not have. Export it as GeoJSON or KML.")
        raise UserError(text % {"type": _tidy(geometry["type"])[:40]})


def _kind(value: dict[str, Any]) -> str:
    return plain(value["type"][:40])


def _placemarks(root: Element) -> Iterator[Shape]:
    if root.tag.rpartition("}")[2] not in ("kml", "Document", "Folder", "Placemark"):
        raise _not_shapes()
    for mark in root.iterfind(".//{*}Placemark"):
        given = {each.get("name", ""): each.text for each in mark.iterfind(".//{*}SimpleData")}
        given |= {each.get("name", ""): each.findtext("{*}value") for each in mark.iterfind(".//{*}Data")}
        given["name"] = mark.findtext("{*}name") or given.get("name")
        yield Shape(
            # Programs write a name as HTML, inside the XML.
            fields={_tidy(key): _tidy(unescape(value or "")) for key, value in given.items()},
            polygons=[_kml_lines(each, ".//") for each in mark.iterfind(".//{*}Polygon")],
            lines=_kml_lines(mark, ".//{*}LineString/") + _kml_lines(mark, "{*}LinearRing/"),
        )


def _kml_lines(element: Element, path: str) -> list[Line]:
    # People put spaces after the commas, and globe programs allow it.
    texts = (" ".join((each.text or "").split()) for each in element.iterfind(path + "{*}coordinates"))
    return _lines([[corner.split(",") for corner in re.sub(" ?, ?", ",", text).split()] for text in texts])


def _lines(lines: Sequence[Any] | None) -> list[Line]:
    return [[_position(corner) for corner in line] for line in lines or () if line]


def _position(corner: Any) -> Position:
    try:
        position = Position(float(corner[1]), float(corner[0]))
    except (ValueError, TypeError, LookupError):
        text = _("This file has a corner that is not two numbers: %(corner)s. Export it again.")
        raise UserError(text % {"corner": _tidy(str(corner))[:60]}) from None
    if not (abs(position.latitude) <= 90 and abs(position.longitude) <= 360):
        text = _("This file's coordinates, such as %(example)s, are not longitude and latitude. Export it in WGS 84.")
        raise UserError(text % {"example": f"{position.longitude:.0f}, {position.latitude:.0f}"})
    return position._replace(longitude=position.longitude - 360) if position.longitude > 180 else position


def _tidy(text: str) -> str:
    words = normalised("NFC", text[:1000]).split()
    return "".join(filter(str.isprintable, " ".join(words))).strip()


def _name_field(shapes: Sequence[Shape]) -> str:
    """Return the field that names the shapes: of those that tell them apart in words, the likeliest."""
    values = defaultdict(set)
    for shape in shapes:
        for key, value in shape.fields.items():
            if value and not UNTITLED.search(plain(value)):
                values[key].add(value)

    def rank(key: str) -> tuple[bool, bool, int, int]:
        likely = next((at for at, words in enumerate(NAME_FIELDS) if re.search(words, plain(key))), len(NAME_FIELDS))
        has_words = any(letter.isalpha() for value in values[key] for letter in value)
        return len(values[key]) > 1 or len(shapes) == 1, has_words, -likely, len(values[key])

    best = max(values, key=rank, default="")
    # One that is the same for all, such as a country or a colour, names nothing unless it is called a name.
    return best if best and (rank(best)[0] or rank(best)[2] == 0) else ""


def _by_name(shapes: Sequence[Shape], name_field: str) -> list[Shape]:
    named: dict[str, Shape] = {}
    for place, shape in enumerate(shapes, 1):
        name = shape.fields.get(name_field, "")
        if not name or UNTITLED.search(plain(name)):
            name = _("Zone %(number)d") % {"number": place}
        together = named.setdefault(plain(name), Shape(name))
        together.polygons += shape.polygons
        together.lines += shape.lines
    return list(named.values())
