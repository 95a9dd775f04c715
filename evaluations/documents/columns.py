"""Drop the columns of a document's tables that have nothing in them."""

import re

TABLE = re.compile(r"<table\b.*?</table>", re.DOTALL)
MARK = "data-optional"
NOTHING = {"", "–", "0"}


def without_empty_columns(html: str) -> str:
    """Remove each column whose heading has `data-optional`, if its cells hold only blanks, dashes and zeros."""
    return TABLE.sub(lambda table: _narrowed(table[0]) if MARK in table[0] else table[0], html)


def _narrowed(html: str) -> str:
    # The server imports this module too, and has no use for the library.
    from lxml.html import fragment_fromstring, tostring

    table = fragment_fromstring(html)
    headings, *rows = ([cell for cell in row if cell.tag in ("th", "td")] for row in table.iter("tr"))
    if any(len(row) != len(headings) for row in rows):
        return html
    for heading, *cells in zip(headings, *rows, strict=True):
        if MARK in heading.attrib and all(cell.text_content().strip() in NOTHING for cell in cells):
            for cell in (heading, *cells):
                cell.drop_tree()
    return tostring(table, encoding="unicode")
