"""Building a PDF whose pages are stacks of layers. A layer is stored once, however many pages show it."""

from collections.abc import Sequence
from io import BytesIO

from pypdf import PdfReader, PdfWriter
from pypdf.generic import DictionaryObject, IndirectObject, NameObject, StreamObject, TextStringObject


class Binder:
    def __init__(self, title: str) -> None:
        self.writer = PdfWriter()
        self.writer.pdf_header = "%PDF-1.7"
        self.writer.add_metadata({"/Title": title, "/Creator": "CaribeWave"})
        self.pages = 0
        # pypdf tells sources apart by their address in memory, so none may be freed while it copies.
        self._sources: list[PdfReader] = []

    def layers(self, pdf: bytes) -> list[IndirectObject]:
        """Store each page of a PDF as a layer, and return references to them."""
        source = PdfReader(BytesIO(pdf))
        self._sources.append(source)
        self._box = source.pages[0].mediabox
        layers = []
        for page in source.pages:
            drawing, layer = page.get_contents(), StreamObject()
            layer.set_data(drawing.get_data() if drawing is not None else b"")
            layer[NameObject("/Type")] = NameObject("/XObject")
            layer[NameObject("/Subtype")] = NameObject("/Form")
            layer[NameObject("/BBox")] = self._box
            layer[NameObject("/Resources")] = page.raw_get("/Resources").clone(self.writer)
            layers.append(self._store(layer.flate_encode()))
        return layers

    def add_page(self, layers: Sequence[IndirectObject]) -> None:
        page = self.writer.add_blank_page(self._box.width, self._box.height)
        named = DictionaryObject({NameObject(f"/L{layer.idnum}"): layer for layer in layers})
        drawing = StreamObject()
        drawing.set_data(" ".join(f"q {name} Do Q" for name in named).encode())
        page[NameObject("/Resources")] = DictionaryObject({NameObject("/XObject"): named})
        page[NameObject("/Contents")] = self._store(drawing)
        self.pages += 1

    def bookmark(self, title: str, page: int, under: IndirectObject | None = None) -> IndirectObject:
        return self.writer.add_outline_item(title=title, page_number=page, parent=under, is_open=False)

    def _store(self, stream: StreamObject) -> IndirectObject:
        return self.writer._add_object(stream)  # pypdf has no public way to add a shared object.

    def finish(self, *, two_sided: bool, language: str) -> bytes:
        self.writer.root_object[NameObject("/Lang")] = TextStringObject(language)
        sides = NameObject("/DuplexFlipLongEdge" if two_sided else "/Simplex")
        self.writer.create_viewer_preferences()[NameObject("/Duplex")] = sides
        output = BytesIO()
        self.writer.write(output)
        return output.getvalue()
