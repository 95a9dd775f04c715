"""What the messages say of a country that they leave out."""

from datetime import timedelta

import pytest

from injects.bulletins.outlook import outlook, with_figures
from injects.geography.territories import TERRITORIES
from injects.scenarios.scenario import library
from injects.vocabulary import Level
from tests.support.tabletop import SCENARIO


def test_the_threat_has_passed_only_for_a_country_that_a_message_named():
    threats = [outlook(TERRITORIES[key], SCENARIO.bulletins).threat for key in ("BZ", "BB")]
    assert threats == ["The threat has passed", "Not named in any message"]


@pytest.mark.parametrize("international", [SCENARIO.bulletins[1], SCENARIO.bulletins[-1]], ids=["forecast", "final"])
def test_a_domestic_warning_outlasts_an_international_message_that_omits_the_area(international):
    own = with_figures(library()["venezuela-2016"].bulletins)[:3]
    later = international.model_copy(update={"issued_at": own[-1].issued_at + timedelta(minutes=5)})
    before, after = (outlook(TERRITORIES["PR"], bulletins) for bulletins in (own, [*own, later]))
    assert (after.level, after.band, after.final) == (Level.WARNING, before.band, False)
    assert after.as_of == later.issued_at
