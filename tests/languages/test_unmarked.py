"""Words that were never marked reach no catalogue, so they are looked for in the source."""

import ast
import re
from html.parser import HTMLParser

from tests.languages.extraction import ROOT, SOURCES

ATTRIBUTE_BLOCKS = r"{% block (?:width|body_data) %}.*?{% endblock %}"
NOT_TEXT = re.compile(ATTRIBUTE_BLOCKS + r"|{% (blocktranslate|comment)\b.*?{% end\1 %}|{%.*?%}|{{.*?}}|{#.*?#}", re.S)
STYLE_OR_ATTRIBUTE = re.compile(r'.*; }|[\w-]+="[^"]*"|novalidate')  # As a block or an include may hold them.
READ_OUT = {"alt", "aria-label", "placeholder", "title", "data-confirm", "hx-confirm", "data-done"}
NEVER_CLOSED = {"br", "col", "hr", "img", "input", "link", "meta", "wbr"}
SAME_EVERYWHERE = {"CaribeWave", "UTC", "PDF", "Word", "CAP", "RSS", "GeoJSON", "KML", "xlsx", "csv", "min"}
TELLS_A_PERSON = {"Refused", "Unreadable", "ValidationError", "CommandError", "add_error", "success", "error", "info"}


def has_words(text):
    return bool(set(re.findall(r"[^\W\d_]{3,}", STYLE_OR_ATTRIBUTE.sub("", text))) - SAME_EVERYWHERE)


class BareWords(HTMLParser):
    """Passes over code, and whatever states its own language."""

    def __init__(self, template):
        super().__init__()
        self.found, self.passing = [], []
        self.feed(NOT_TEXT.sub(" ", template))

    def handle_starttag(self, tag, attributes):
        named = dict(attributes)
        is_exempt = tag in ("style", "script", "code") or (named.get("lang") or "").strip() or "translate" in named
        if self.passing or is_exempt:
            self.passing += [] if tag in NEVER_CLOSED else [tag]
        else:
            self.found += [named[name] for name in READ_OUT & named.keys() if has_words(named[name] or "")]

    def handle_endtag(self, tag):
        if self.passing[-1:] == [tag]:
            self.passing.pop()

    def handle_data(self, text):
        if not self.passing and has_words(text):
            self.found.append(text.strip())


def bare_sentences(source):
    for call in ast.walk(ast.parse(source)):
        if not isinstance(call, ast.Call):
            continue
        texts = [each.value for each in call.keywords if each.arg in ("label", "help_text")]
        is_logged = getattr(getattr(call.func, "value", None), "id", "") == "logger"
        if getattr(call.func, "id", getattr(call.func, "attr", "")) in TELLS_A_PERSON and not is_logged:
            texts += call.args
        for text in texts:
            pieces = text.values if isinstance(text, ast.JoinedStr) else [getattr(text, "left", text)]
            strings = [piece.value for piece in pieces if isinstance(piece, ast.Constant)]
            yield from (each for each in strings if isinstance(each, str) and re.search(r"\w \w|^[A-Z][a-z]", each))


def test_bare_words_are_found():
    page = '<p title="Tip">{% translate "Yes" %} Hello {{ name }} <b lang="es">Hola</b> UTC</p>'
    assert BareWords(page).found == ["Tip", "Hello"]
    code = 'Refused("Too late."); Refused(_("Marked.")); form.add_error("name", f"No {x}"); Field(label="Name")'
    assert list(bare_sentences(code)) == ["Too late.", "No ", "Name"]


def test_no_template_has_unmarked_words():
    found = {path: BareWords(path.read_text(encoding="utf-8")).found for path in (ROOT / "templates").rglob("*.html")}
    assert {str(path.relative_to(ROOT)): words for path, words in found.items() if words} == {}


def test_no_error_message_or_label_is_unmarked():
    paths = (path for folder in SOURCES for path in (ROOT / folder).rglob("*.py"))
    found = {path: list(bare_sentences(path.read_text(encoding="utf-8"))) for path in paths}
    assert {str(path.relative_to(ROOT)): words for path, words in found.items() if words} == {}
