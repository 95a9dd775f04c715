"""Building a PDF whose pages are stacks of layers. A layer is stored once, however many pages show it."""

from collections.abc import Sequence
from io import BytesIO

from pypdf import PdfReader, PdfWriter
from pypdf.generic import ContentStream, DictionaryObject, IndirectObject, NameObject, TextStringObject


class Binder:
    def __init__(self, title: str) -> None:
        self.writer = PdfWriter()
        self.writer.pdf_header = "%PDF-1.7"
        self.writer.add_metadata({"/Title": title, "/Creator": "CaribeWave"})
        self.pages = 0

    def layers(self, pdf: bytes) -> list[IndirectObject]:
        """Store each page of a PDF as a layer, and return references to them."""
        source = PdfReader(BytesIO(pdf))
        self._box = source.pages[0].mediabox
        layers = []
        for page in source.pages:
            # The page's drawing is made a form where it is, and then copied with all that it uses.
            drawing = page.raw_get("/Contents")
            layer = drawing.get_object()
            layer[NameObject("/Type")] = NameObject("/XObject")
            layer[NameObject("/Subtype")] = NameObject("/Form")
            layer[NameObject("/BBox")] = self._box
            layer[NameObject("/Resources")] = page.raw_get("/Resources")
            layers.append(drawing.clone(self.writer))
        return layers

    def add_page(self, layers: Sequence[IndirectObject]) -> None:
        page = self.writer.add_blank_page(self._box.width, self._box.height)
        named = DictionaryObject({NameObject(f"/L{layer.idnum}"): layer for layer in layers})
        drawing = ContentStream(None, self.writer)
        drawing.set_data(" ".join(f"q {name} Do Q" for name in named).encode())
        page[NameObject("/Resources")] = DictionaryObject({NameObject("/XObject"): named})
        page.replace_contents(drawing)
        self.pages += 1

    def bookmark(self, title: str, page: int, under: IndirectObject | None = None) -> IndirectObject:
        return self.writer.add_outline_item(title=title, page_number=page, parent=under, is_open=False)

    def finish(self, *, two_sided: bool, language: str) -> bytes:
        self.writer.root_object[NameObject("/Lang")] = TextStringObject(language)
        sides = NameObject("/DuplexFlipLongEdge" if two_sided else "/Simplex")
        self.writer.create_viewer_preferences()[NameObject("/Duplex")] = sides
        output = BytesIO()
        self.writer.write(output)
        return output.getvalue()
