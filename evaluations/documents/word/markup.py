"""The WordprocessingML that python-docx has no method for."""

from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.text.paragraph import Paragraph
from docx.text.run import Run


def element(tag: str, **attributes: object) -> Any:
    return OxmlElement(f"w:{tag}", {qn(f"w:{name}"): str(value) for name, value in attributes.items()})


def shading(fill: str) -> Any:
    return element("shd", val="clear", color="auto", fill=fill)


def borders(tag: str, sides: tuple[str, ...], colour: str, eighths: int = 4, space: int = 0) -> Any:
    box = element(tag)
    box.extend(element(side, val="single", sz=eighths, space=space, color=colour) for side in sides)
    return box


def shade_run(run: Run, fill: str) -> None:
    run._r.get_or_add_rPr().append(shading(fill))


def begin_field(paragraph: Paragraph, instruction: str) -> None:
    code = element("instrText")
    code.text = f" {instruction} "
    code.set(qn("xml:space"), "preserve")
    for part in (element("fldChar", fldCharType="begin"), code, element("fldChar", fldCharType="separate")):
        paragraph.add_run()._r.append(part)


def end_field(paragraph: Paragraph) -> None:
    paragraph.add_run()._r.append(element("fldChar", fldCharType="end"))


def add_field(paragraph: Paragraph, instruction: str) -> None:
    """Add a field, such as a page number, for the word processor to fill in: it alone knows where pages break."""
    begin_field(paragraph, instruction)
    paragraph.add_run("–")
    end_field(paragraph)


def bookmark_name(anchor: str) -> str:
    return "section_" + anchor.replace("-", "_")[:32]


def bookmark(paragraph: Paragraph, anchor: str, number: int) -> None:
    paragraph._p.get_or_add_pPr().addnext(element("bookmarkStart", id=number, name=bookmark_name(anchor)))
    paragraph._p.append(element("bookmarkEnd", id=number))
