"""Released constants that the product no longer uses."""

import codecs
import re

MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
STRAY_BYTES = {0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(0x80, 0x100)}
NOT_DRAWN = re.compile(rb"<</Type /(Page|StructElem)\b")
ACCENTED = "áéíóúñüàâçèêëîïôùûœ"
DECLARED_ENCODING = re.compile(rb"""\s{0,99}<\?xml[^>]{0,99}encoding=["']([\w.-]{1,30})["']""")
MAX_CHART_ROWS = 12
