"""Put a mark at the top of each page of a PDF."""

from io import BytesIO

from django.utils.translation import gettext as _
from pypdf import PageObject, PdfReader, PdfWriter, Transformation
from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject

from injects.common.errors import UserError

MAX_PAGES = 500


def mark_pdf(content: bytes, words: str) -> bytes:
    reader = PdfReader(BytesIO(content))
    if reader.is_encrypted:
        raise UserError(_("This PDF is protected. Print it to a new PDF, and attach that."))
    if not 0 < len(reader.pages) <= MAX_PAGES:
        raise UserError(_("A PDF may have from 1 to %(most)d pages.") % {"most": MAX_PAGES})
    writer, stamp = PdfWriter(clone_from=reader), _stamp(words)
    for page in writer.pages:
        box, turn = page.cropbox, page.rotation % 360
        across = float(box.height if turn % 180 else box.width)
        # The corner that a reader sees at the top left.
        corner = {90: box.lower_left, 180: box.lower_right, 270: box.upper_right}.get(turn, box.upper_left)
        place = Transformation().translate(0, -16).scale(across / 600).rotate(turn).translate(*map(float, corner))
        page.merge_transformed_page(stamp, place)
        page.compress_content_streams()
    saved = BytesIO()
    writer.write(saved)
    return saved.getvalue()


def _stamp(words: str) -> PageObject:
    page, drawing = PageObject.create_blank_page(width=600, height=16), DecodedStreamObject()
    font = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica-Bold"}
    fonts = {NameObject("/Mark"): DictionaryObject({NameObject(key): NameObject(name) for key, name in font.items()})}
    drawing.set_data(f"0.06 0.15 0.21 rg 0 0 600 16 re f 1 g BT /Mark 10 Tf 214 4.5 Td ({words}) Tj ET".encode())
    page[NameObject("/Resources")] = DictionaryObject({NameObject("/Font"): DictionaryObject(fonts)})
    page[NameObject("/Contents")] = drawing
    return page
