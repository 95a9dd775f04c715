import ast
import re

import pytest
from django.utils import translation

from injects.vocabulary import Level
from tests.languages.extraction import ROOT, SOURCES, TRANSLATED, catalogue, marked_strings

PLACEHOLDER = re.compile(r"%\(\w+\)[-+.\d]*[a-z]|%%|</?[a-z][^>]*>")
GETTEXT = {"_", "gettext", "gettext_lazy", "ngettext", "ngettext_lazy", "pgettext", "pgettext_lazy", "npgettext"}
# What each level's word may translate. "Warning centre" and the like are put another way.
LEVEL_WORDS = {
    "es": {r"\bavis[oaeó]": r"warn", r"\badvertencia": r"advisor", r"\bvigilancia": r"watch"},
    "fr": {r"\bavis\b": r"advisor", r"\bveille\b": r"watch"},
}


@pytest.fixture(scope="module")
def marked():
    return {(entry.msgid_with_context, entry.msgid_plural) for entry in marked_strings()}


def pairs(language):
    for entry in catalogue(language):
        if entry.msgid_plural:
            yield entry.msgid_plural, entry.msgstr_plural[1]
            # French uses the singular for zero as well, so it may show a count that the English spells out.
            same = set(PLACEHOLDER.findall(entry.msgstr_plural[0])) == set(PLACEHOLDER.findall(entry.msgid_plural))
            yield entry.msgid_plural if same else entry.msgid, entry.msgstr_plural[0]
        else:
            yield entry.msgid_with_context, entry.msgstr


@pytest.mark.parametrize("language", TRANSLATED)
def test_every_marked_string_is_translated_and_no_other(language, marked):
    translated = {(entry.msgid_with_context, entry.msgid_plural) for entry in catalogue(language).translated_entries()}
    assert marked - translated == set(), "run `make translations`, then translate these"
    assert translated - marked == set(), "run `make translations`"


@pytest.mark.parametrize("language", TRANSLATED)
def test_a_translation_keeps_its_placeholders_and_tags(language):
    differing = [pair for pair in pairs(language) if len({frozenset(PLACEHOLDER.findall(text)) for text in pair}) > 1]
    assert differing == []


@pytest.mark.parametrize("language", TRANSLATED)
def test_a_translation_cannot_end_an_html_attribute(language):
    assert [text for english, text in pairs(language) if re.search("['\"]", PLACEHOLDER.sub("", text))] == []


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("es", ["Aviso", "Advertencia", "Vigilancia", "Boletín informativo", "Cancelación"]),
        ("fr", ["Alerte", "Avis", "Veille", "Bulletin d’information", "Annulation"]),
    ],
)
def test_the_alert_levels_have_the_fields_words(language, words):
    levels = [Level.WARNING, Level.ADVISORY, Level.WATCH, Level.INFORMATION, Level.CANCELLATION]
    with translation.override(language):
        assert [str(level.label) for level in levels] == words


@pytest.mark.parametrize("language", TRANSLATED)
def test_a_levels_word_translates_only_that_level(language):
    misused = [
        (english, text)
        for english, text in pairs(language)
        for word, source in LEVEL_WORDS[language].items()
        if re.search(word, text, re.IGNORECASE) and not re.search(source, english, re.IGNORECASE)
    ]
    assert misused == []


def test_no_string_is_marked_inside_an_f_string():
    """xgettext before 0.23 does not look there, so it would stay English unnoticed."""
    hidden = [
        f"{path.relative_to(ROOT)}:{call.lineno}"
        for folder in SOURCES
        for path in (ROOT / folder).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.JoinedStr)
        for call in ast.walk(node)
        if isinstance(call, ast.Call) and getattr(call.func, "id", "") in GETTEXT
    ]
    assert hidden == []
