"""Lay out one piece of a long document, as loose PDF objects."""

import pickle
import sys
import zlib
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from evaluations.documents.layout import Progress, deferred_gc, lay_out_pages, lay_out_part

# Stand-ins, in each piece, for the objects that the bound document has once.
PAGES, STRUCTURE, FRAME, FOLIO = SHARED = ("Pages", "Structure", "Frame", "Folio")


@dataclass(frozen=True)
class PiecePage:
    """The object numbers and size of one page of a piece."""

    page: int
    stamp: int  # Left empty, for the running header and footer and the page's number.
    drawing: int
    resources: int
    size: tuple[float, float]


@dataclass
class Piece:
    """A laid-out piece of a document, as loose PDF objects. Object numbers count from the piece's own start."""

    objects: dict[int, bytes] = field(default_factory=dict)
    streams: dict[int, tuple[bytes, bytes]] = field(default_factory=dict)  # Its dictionary, and its content.
    count: int = 0
    shared: dict[int, str] = field(default_factory=dict)
    leaves: list[PiecePage] = field(default_factory=list)
    # Places are (page, x, y), in points from the foot of the page.
    anchors: dict[str, tuple[int, float, float]] = field(default_factory=dict)
    bookmarks: list[tuple[int, str, tuple[int, float, float]]] = field(default_factory=list)
    tagged: bytes = b""  # Its topmost tags.
    parents: list[bytes] = field(default_factory=list)  # The tags of each page, then of each link.
    info: bytes = b""
    language: bytes = b""


def lay_out_piece(html: str, name: str, elsewhere: Collection[str] = ()) -> Piece:
    """Lay out HTML as a piece. `elsewhere` are the anchors in other pieces that it links to."""
    with deferred_gc():
        return _piece_of(html, name, elsewhere)


def _piece_of(html: str, name: str, elsewhere: Collection[str]) -> Piece:
    document, piece = lay_out_part(html), Piece()
    for number, page in enumerate(document.pages):
        for anchor, (x, y, *_corner) in page.anchors.items():
            piece.anchors.setdefault(anchor, (number, 0.75 * x, 0.75 * (page.height - y)))
        for level, title, (x, y), _state in page.bookmarks:
            piece.bookmarks.append((level, title, (number, 0.75 * x, 0.75 * (page.height - y))))
    # WeasyPrint drops a link whose anchor it cannot see.
    document.pages[0].anchors.update(dict.fromkeys(elsewhere, (0, 0, 0, 0)))
    document.write_pdf(pdf_tags=True, finisher=lambda _document, pdf: _take_apart(pdf, piece, name))
    return piece


def _take_apart(pdf: Any, piece: Piece, name: str) -> None:
    import pydyf

    def at(reference: bytes) -> Any:
        return pdf.objects[int(reference.split()[0])]

    def reserved() -> Any:
        pdf.add_object(pydyf.Object())
        return pdf.objects[-1]

    root, frame, folio = at(pdf.catalog["StructTreeRoot"]), reserved(), reserved()
    structure, parents = at(root["K"][0]), at(root["ParentTree"])
    piece.shared = {pdf.pages.number: PAGES, structure.number: STRUCTURE, frame.number: FRAME, folio.number: FOLIO}
    piece.tagged = b" ".join(structure["K"])
    piece.parents = [getattr(each, "data", each) for each in parents["Nums"][1::2]]
    piece.info, piece.language = pdf.info.data, pdf.catalog["Lang"].data
    for page in map(at, pdf.page_references):
        drawing, resources, stamp = at(page["Contents"]), at(page["Resources"]), reserved()
        drawing.stream[:] = [b"q", *drawing.stream, b"Q"]
        page["Contents"] = pydyf.Array([drawing.reference, stamp.reference])
        if name != FRAME:
            resources["XObject"][FRAME], at(resources["Font"])[FOLIO] = frame.reference, folio.reference
        piece.leaves.append(
            PiecePage(page.number, stamp.number, drawing.number, resources.number, page["MediaBox"][2:])
        )

    replaced = {*piece.shared, pdf.catalog.number, root.number, parents.number}
    for each in pdf.objects:
        if isinstance(each, dict) and each.get("S") == "/TH" and "ID" in each:
            each["ID"].string = f"{name}-{each['ID'].string}"  # Or a cell would name another piece's heading.
    for each in pdf.objects:
        if isinstance(each, pydyf.Stream):
            content = pydyf.Stream(each.stream).data.partition(b"\nstream\n")[2].removesuffix(b"\nendstream")
            if each.compress:
                # WeasyPrint's level 9 takes several times as long.
                each.extra["Filter"], content = "/FlateDecode", zlib.compress(content, 4)
            piece.streams[each.number] = pydyf.Dictionary({**each.extra, "Length": len(content)}).data, content
        elif type(each) is not pydyf.Object and each.number not in replaced:
            piece.objects[each.number] = each.data
    piece.count = len(pdf.objects)
    del pdf.objects[1:]  # Nobody reads the file that WeasyPrint goes on to write.


def serve() -> None:
    """Run a worker process: read pickled orders from stdin, and write the laid-out pieces to stdout.

    It ends with its input, so it never outlives the process that started it by more than a piece.
    """
    orders, results, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    lay_out_pages("<p>.", Progress(), 1)  # Loads the fonts while the record is still being read.
    with suppress(EOFError, BrokenPipeError, KeyboardInterrupt):
        while True:
            pickle.dump(lay_out_piece(*pickle.load(orders)), results)
            results.flush()
