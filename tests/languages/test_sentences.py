"""The sentences that the figures write must read as a person's would, in each language."""

import re

import pytest
from django.utils import translation

from evaluations.common.sentences import PLURAL, WITH_ARTICLE, about
from evaluations.common.wording import listed, share
from evaluations.decisions.reporting.headlines import SILENT
from evaluations.findings.services import proposed
from evaluations.rehearsal.play import rehearse_at_once
from evaluations.report.sections.headlines import headlines
from exercises.models import Group
from exercises.record import Record
from injects.geography.territories import TERRITORIES
from tests.support.tabletop import SCENARIO

OF = r" (?:of|of the|de|de los|de las|des|sur) "
MECHANICAL = {
    "so many of as many": rf"\b(\d+|two|three|dos|tres|deux|trois){OF}\1\b(?![\d.,])",
    "none as a figure": rf"(?<![\d.,])\b0{OF}",
    "all of one or two": r"\b(?:all (?:1|2|one|two)|l[oae]s 1)\b",
    "one as a figure": r"(?<![\d.,])\b1 (?:group|grupo|drill|simulacro|exercice|siren|sit[ei]|hop|point|punto)",
    "a repeated subject": r"(?:^|\. )([^:.]+?)\xa0?: \1\b",
    "a list after a preposition": r"\b(?:by|on|at|por|en|par|sur)\xa0?: ",
    "a missing article": r"(?:^|(?<!the) )Cayman Islands [a-z]|(?:^|(?<!le) )Mexique (?:a|ont|et|n’)\b",
    "an unfilled place": r"%\(|\bNone\b [a-z]*$|\(\)|  ",
}


def faults(text):
    return [name for name, pattern in MECHANICAL.items() if re.search(pattern, text, re.IGNORECASE)]


@pytest.mark.parametrize(
    "text",
    [
        "3 of the 3 groups that gave a yes or no answered no",
        "Mexico: Mexico waited",
        "All 2 drills",
        "0 of 3 groups completed the survey.",
        "Hubo problemas en 1 simulacro.",
        "Messages arrived quickly by: Email.",
        "Cuba et Mexique ont attendu.",
    ],
)
def test_the_sweep_knows_a_mechanical_sentence(text):
    assert faults(text)


@pytest.mark.slow
@pytest.mark.django_db
@pytest.mark.parametrize(("groups", "offices"), [(1, 0), (2, 0), (3, 2), (6, 0), (48, 0)])
def test_no_headline_or_finding_of_a_rehearsal_sounds_mechanical(groups, offices):
    exercise = rehearse_at_once(SCENARIO, groups, offices=offices)
    for language in ("en", "es", "fr"):
        with translation.override(language):
            record = Record(exercise)
            found = proposed(record)
            texts = [each.text for each in found]
            for only in (None, *list(record.groups.values())[:8]):
                texts += [line for lines in headlines(record, only).values() for line in lines]
        assert len(texts) > 20
        assert {text: faults(text) for text in texts if faults(text) or text[0].islower()} == {}
        # Evidence may give a tally, such as "8 of 8 received".
        assert [line for each in found for line in each.evidence if "a repeated subject" in faults(line)] == []
        assert len({(each.text, each.group) for each in found}) == len(found)


@pytest.mark.parametrize(
    ("language", "keys", "start"),
    [
        ("en", ["KY"], "The Cayman Islands issued"),
        ("es", ["KY"], "Las Islas Caimán no emitieron"),
        ("es", ["MX"], "México no emitió"),
        ("fr", ["MX"], "Le Mexique n’a émis"),
        ("fr", ["CU", "JM", "BS"], "Cuba, la Jamaïque et les Bahamas n’ont émis"),
        ("en", list(TERRITORIES), "Anguilla, Antigua and Barbuda, Aruba, the Bahamas, Barbados and 43 others issued"),
    ],
)
def test_a_country_has_its_article_and_its_verb_agrees(language, keys, start):
    with translation.override(language):
        assert about([Group(territory_key=key) for key in keys], SILENT).startswith(start)
    assert PLURAL <= WITH_ARTICLE.keys() <= TERRITORIES.keys()


def test_a_typed_name_takes_no_article():
    with translation.override("fr"):
        assert about([Group(territory_key="KY", name="Port 100%")], SILENT).startswith("Port 100% n’a émis")
    with translation.override("es"):
        assert (listed(["Ponce", "Isabela"]), listed(["Sol", "Hielo"])) == ("Ponce e Isabela", "Sol y Hielo")


def test_a_share_is_said_as_a_person_would():
    assert [share(*pair) for pair in ((1, 1), (2, 2), (3, 3), (1, 3), (4, 6), (36, 48))] == [
        *("the only group", "both groups", "all three groups"),
        *("one of the three groups", "four of the six groups", "36 of the 48 groups"),
    ]
