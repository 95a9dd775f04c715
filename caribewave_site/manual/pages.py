"""The manual's pages for the day, rendered from the Markdown in docs/, docs/es/ and docs/fr/."""

import re
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path

from django.conf import settings
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString
from markdown_it import MarkdownIt
from markdown_it.token import Token
from PIL import Image

DOCS = Path(settings.ASSETS_DIR, "docs")
FILES = {
    "prepare": "1-prepare.md",
    "run": "2-run.md",
    "evaluate": "3-evaluate.md",
    "card": "4-group-card.md",
    "sirens": "5-sirens.md",
}
MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")


@dataclass(frozen=True)
class Section:
    anchor: str
    title: str


@dataclass(frozen=True)
class Page:
    name: str
    title: str
    summary: SafeString
    sections: tuple[Section, ...]
    body: SafeString

    @property
    def url(self) -> str:
        return reverse("help-page", args=[self.name])


def source_of(name: str, language: str) -> Path:
    return DOCS / ("" if language == settings.LANGUAGE_CODE else language) / FILES[name]


def picture_file(language: str, picture: str) -> Path:
    return DOCS / "images" / language / f"{picture}.webp"


def anchor_of(heading: str) -> str:
    """Return a heading's anchor as GitHub makes it, so that one link works there and here."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


@cache
def read_page(name: str, language: str) -> Page:
    """Parse and render a page, which must open with its title and one paragraph that sums it up."""
    tokens = MARKDOWN.parse(source_of(name, language).read_text(encoding="utf-8"))
    sections = []
    for opening, inline in pairwise(tokens):
        if opening.type == "heading_open":
            opening.attrSet("id", anchor_of(inline.content))
            if opening.tag == "h2":
                sections.append(Section(anchor_of(inline.content), inline.content))
        if inline.children:
            _rewrite_links(inline.children)
            _place_pictures(inline.children)
    title, summary, body = tokens[1], tokens[4], tokens[6:]
    return Page(name, title.content, _html([summary]), tuple(sections), _html(body))


def _html(tokens: list[Token]) -> SafeString:
    return SafeString(MARKDOWN.renderer.render(tokens, MARKDOWN.options, {}))


def _rewrite_links(tokens: list[Token]) -> None:
    """Point links at the help pages.

    A link to a page that the product does not serve becomes its words and the name of its file.
    """
    names = {file: name for name, file in FILES.items()}
    openings = [token for token in tokens if token.type == "link_open"]
    closings = [token for token in tokens if token.type == "link_close"]
    for opening, closing in zip(openings, closings, strict=True):
        file, mark, anchor = str(opening.attrs["href"]).partition("#")
        if file in names:
            opening.attrSet("href", reverse("help-page", args=[names[file]]) + mark + anchor)
        elif file:
            opening.type = closing.type = "html_inline"
            closing.content = format_html(' (<code translate="no">docs/{}</code>)', Path(file).name)


def _place_pictures(tokens: list[Token]) -> None:
    """Rewrite each image so that it opens at full size, and holds its place while it loads."""
    for token in tokens:
        if token.type == "image":
            path = Path(str(token.attrs["src"]))
            with Image.open(picture_file(path.parent.name, path.stem)) as picture:
                width, height = picture.size
            token.type = "html_inline"
            token.content = format_html(
                '<a class="picture {0}" href="{1}">'
                '<img src="{1}" alt="{2}" width="{3}" height="{4}" loading="lazy"></a>',
                "tall" if height > width else "wide",
                reverse("help-picture", args=[path.parent.name, path.stem]),
                token.content,
                width,
                height,
            )
