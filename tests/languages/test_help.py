import re
from html import unescape

import pytest
from django.conf import settings
from django.urls import reverse

from caribewave_site.manual.pages import DOCS, FILES, MARKDOWN, anchor_of, source_of
from tests.languages.extraction import ROOT, TRANSLATED, catalogue

LANGUAGES = list(dict(settings.LANGUAGES))
BAND = {"en": "EXERCISE", "es": "EJERCICIO", "fr": "EXERCICE"}


def tokens_of(path):
    blocks = MARKDOWN.parse(path.read_text(encoding="utf-8"))
    return [token for block in blocks for token in (block, *(block.children or ()))]


def plain(label):
    """The manual writes … for a label's number or time, and leaves off a closing stop."""
    return " ".join(re.sub(r"%\(\w+\)[sd]", "…", label).split()).rstrip(".")


def labels_in(name, language):
    bold = re.findall(r"\*\*(.+?)\*\*", source_of(name, language).read_text(encoding="utf-8"), re.DOTALL)
    return [plain(label) for path in bold for label in path.split("→")]


@pytest.mark.parametrize("language", LANGUAGES)
def test_anyone_reads_the_help_in_their_language_and_nothing_in_it_leads_nowhere(language, client):
    client.cookies[settings.LANGUAGE_COOKIE_NAME] = f"{language}-x-ft"
    pages = {url: client.get(url).text for url in [reverse("help"), *(reverse("help-page", args=[n]) for n in FILES)]}
    for url, page in pages.items():
        assert f"<strong>{BAND[language]}</strong>" in page
        for target in re.findall(r'(?:href|src)="([^"]+)"', page.partition("<main")[2].partition("</main>")[0]):
            path, _, anchor = unescape(MARKDOWN.normalizeLinkText(target)).partition("#")
            if path.startswith(f"/help/pictures/{language}/"):
                assert client.get(path).content[8:12] == b"WEBP", target
            else:
                assert (f'id="{anchor}"' if anchor else "<h1>") in pages[path or url], target


def test_a_page_that_the_product_does_not_serve_is_named_and_not_linked(client):
    page = client.get(reverse("help-page", args=["evaluate"])).text
    assert 'How figures are worked out (<code translate="no">docs/figures.md</code>)' in page


@pytest.mark.parametrize("path", ["hosting/", "pictures/en/nothing.webp", "pictures/de/group.webp"])
def test_an_unknown_page_or_picture_is_not_found(path, client):
    assert client.get(reverse("help") + path).status_code == 404


@pytest.mark.parametrize("language", TRANSLATED)
def test_a_translation_has_the_same_headings_steps_rows_and_pictures(language):
    def shape(name, language):
        return [token.tag for token in tokens_of(source_of(name, language)) if token.block or token.type == "image"]

    assert {name: shape(name, language) for name in FILES} == {name: shape(name, "en") for name in FILES}


@pytest.mark.parametrize("language", TRANSLATED)
def test_each_bold_label_is_the_interfaces_own_in_english_and_in_translation(language):
    interface = {(plain(entry.msgid), plain(entry.msgstr)) for entry in catalogue(language)}
    quoted = {pair for name in FILES for pair in zip(labels_in(name, "en"), labels_in(name, language), strict=True)}
    assert quoted - interface == set()


def test_every_link_in_the_manual_and_the_readme_leads_to_a_file_and_a_heading():
    for page in [ROOT / "README.md", *DOCS.rglob("*.md")]:
        for target in (token.attrs.get("href") or token.attrs.get("src") for token in tokens_of(page)):
            if target and not target.startswith("https://"):
                file, _, anchor = MARKDOWN.normalizeLinkText(target).partition("#")
                linked = page.parent / file if file else page
                assert linked.exists(), (page.name, target)
                if anchor:
                    headings = re.findall(r"^#+ (.+)", linked.read_text(encoding="utf-8"), re.MULTILINE)
                    assert anchor in map(anchor_of, headings), (page.name, target)
