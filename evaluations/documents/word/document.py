"""The report as a Word file. It is made from the PDF's own HTML, so the two cannot say different things."""

import re
from io import BytesIO

import docx
from django.utils import timezone
from docx.document import Document
from docx.oxml.ns import qn
from docx.shared import Mm
from lxml.html import HtmlElement, document_fromstring

from evaluations.documents.edition import BOTTOM_MARGIN, SIDE_MARGIN, TOP_MARGIN, Edition
from evaluations.documents.word import markup
from evaluations.documents.word.body import Body, text_of
from evaluations.documents.word.formats import TextFormat
from evaluations.documents.word.pictures import take_figures
from evaluations.documents.word.styles import set_styles

# Pasted text can hold these, and XML cannot.
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def word_of(html: str, edition: Edition) -> bytes:
    html, pictures = take_figures(NOT_IN_XML.sub(" ", html), edition)
    page, document, width = document_fromstring(html), docx.Document(), edition.text_area[0]
    set_styles(document, page.get("lang", "en"), width)
    _set_pages(document, page, edition)
    _describe(document, page)
    Body(document, width, pictures).write(page.xpath("body")[0], TextFormat())
    output = BytesIO()
    document.save(output)
    return output.getvalue()


def _set_pages(document: Document, page: HtmlElement, edition: Edition) -> None:
    def running(name: str) -> str:
        node = page.find_class(f"running-{name}")[0]
        node.drop_tree()
        return text_of(node)

    section = document.sections[0]
    section.page_width, section.page_height = map(Mm, edition.sheet)
    section.left_margin = section.right_margin = Mm(SIDE_MARGIN)
    section.top_margin, section.bottom_margin = Mm(TOP_MARGIN), Mm(BOTTOM_MARGIN)
    section.header_distance = section.footer_distance = Mm(10)
    header, footer = section.header.paragraphs[0], section.footer.paragraphs[0]
    header.add_run(running("mark")).bold = True
    header.add_run(f"\t{running('name')}")
    footer.add_run(f"{running('foot')}\t")
    markup.add_field(footer, "PAGE")


def _describe(document: Document, page: HtmlElement) -> None:
    about = document.core_properties
    about.title, about.language = text_of(page.xpath("//title")[0])[:255], page.get("lang", "en")
    about.author = about.last_modified_by = "CaribeWave"
    about.comments = ""
    about.created = about.modified = timezone.now()
    settings = document.settings.element
    # So that Word numbers the contents when the file is opened. The schema fixes where this may stand.
    later = next(each for each in settings if each.tag in map(qn, ("w:hdrShapeDefaults", "w:footnotePr", "w:compat")))
    later.addprevious(markup.element("updateFields", val="true"))
