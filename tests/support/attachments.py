"""Small files to attach."""

import zipfile
from io import BytesIO

from PIL import Image
from pypdf import PdfWriter


def picture(size=(400, 300), colour="teal", kind="PNG"):
    saved = BytesIO()
    Image.new("RGB", size, colour).save(saved, kind)
    return saved.getvalue()


def pdf(pages=2, password=None):
    writer, saved = PdfWriter(), BytesIO()
    for turn in range(pages):
        writer.add_blank_page(595, 842).rotate(90 * turn)
    if password:
        writer.encrypt(password)
    writer.write(saved)
    return saved.getvalue()


def archive(**members):
    saved = BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as zipped:
        for name, content in members.items():
            zipped.writestr(name.replace("_", "."), content)
    return saved.getvalue()


def kmz():
    return archive(doc_kml="<kml><Document><name>Flood zone</name></Document></kml>")
