"""Put EXERCISE on an attachment itself, since a forwarded forecast map travels without the page it came from."""

import re
import zipfile
from dataclasses import dataclass
from io import BytesIO

from django.utils.translation import gettext as _
from PIL import Image, ImageDraw, ImageFont, ImageOps, UnidentifiedImageError

from injects.common.errors import UserError
from injects.common.files import open_archive

# One file serves every reader, so it carries all three languages.
MARK = "EXERCISE - EJERCICIO - EXERCICE"
NIGHT = (16, 38, 53)
PICTURE_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF")
MAX_PIXELS = 60_000_000
LARGE_SIDE, SMALL_SIDE, NARROWEST = 4000, 1100, 320
PDF, KMZ, KML = "application/pdf", "application/vnd.google-earth.kmz", "application/vnd.google-earth.kml+xml"
EXTENSIONS = {PDF: ".pdf", KMZ: ".kmz", KML: ".kml"}


@dataclass(frozen=True)
class Marked:
    media_type: str  # Of the original. A marked picture is always a JPEG.
    content: bytes
    small: bytes = b""


def mark(content: bytes) -> Marked:
    """Mark a picture, PDF, KMZ or KML file with EXERCISE, going by what it holds and not by its name."""
    try:
        if b"%PDF-" in content[:1024]:
            # pypdf takes 15 MB, and most servers never need it.
            from injects.storage.marking_pdf import mark_pdf

            return Marked(PDF, mark_pdf(content, MARK))
        if content.startswith(b"PK"):
            return Marked(KMZ, _mark_kmz(content))
        if b"<kml" in content[:4096]:
            return Marked(KML, _mark_kml(content))
        return _mark_picture(content)
    except UserError:
        raise
    except Exception:  # Each library raises whatever a damaged file happens to trip.
        raise UserError(_("This file is damaged. Save it again, or get a fresh copy.")) from None


def _wrong_kind() -> UserError:
    return UserError(_("Attach a picture (PNG or JPEG), a PDF or a KMZ file. Save anything else as a PDF first."))


def _mark_picture(content: bytes) -> Marked:
    too_large = UserError(_("This picture has over %(most)d million pixels.") % {"most": MAX_PIXELS // 10**6})
    try:
        opened = Image.open(BytesIO(content), formats=PICTURE_FORMATS)
    except UnidentifiedImageError:
        raise _wrong_kind() from None
    except Image.DecompressionBombError:
        raise too_large from None
    if opened.width * opened.height > MAX_PIXELS:
        raise too_large
    opened.thumbnail((LARGE_SIDE, LARGE_SIDE))
    picture = ImageOps.exif_transpose(opened).convert("RGBA")
    large = _with_band(picture, quality=92)
    picture.thumbnail((SMALL_SIDE, SMALL_SIDE))
    return Marked(f"image/{(opened.format or 'jpeg').lower()}", large, _with_band(picture, quality=78))


def _with_band(picture: Image.Image, quality: int) -> bytes:
    """Return the picture as a JPEG with the mark in a band above it, so that it covers nothing."""
    width = max(picture.width, NARROWEST)
    band = width // 16
    sheet = Image.new("RGB", (width, picture.height + band), "white")
    sheet.paste(picture, ((width - picture.width) // 2, band), picture)
    pen = ImageDraw.Draw(sheet)
    pen.rectangle((0, 0, width, band - 1), fill=NIGHT)
    pen.text((width / 2, band / 2), MARK, fill="white", anchor="mm", font=ImageFont.load_default(band * 0.6))
    saved = BytesIO()
    sheet.save(saved, "JPEG", quality=quality, subsampling=0)
    return saved.getvalue()


def _mark_kml(content: bytes) -> bytes:
    """Put the mark in the name of the top layer, which is what a globe program lists."""
    return re.sub(rb"<name>", f"<name>{MARK}: ".encode(), content, count=1)


def _mark_kmz(content: bytes) -> bytes:
    archive, saved = open_archive(content), BytesIO()
    if not any(name.lower().endswith(".kml") for name in archive.namelist()):
        raise _wrong_kind()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as marked:
        for name in dict.fromkeys(archive.namelist()):
            member = archive.read(name)
            marked.writestr(name, _mark_kml(member) if name.lower().endswith(".kml") else member)
    return saved.getvalue()
