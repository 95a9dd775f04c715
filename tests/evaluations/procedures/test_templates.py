"""Setting a country's languages and templates."""

import pytest
from django.urls import reverse

from exercises.models import Member
from exercises.procedures.store import procedure_of
from exercises.product_text import offered_text
from injects.wording.templates import stock_template
from tests.support.tabletop import device_of, signed_in


def address(play):
    return reverse("procedure-part", args=[play.belize.pk, "templates"])


def edit(play, typed, shown=None):
    """Post these fields from a page that showed English and the stock templates, or else `shown`."""
    hidden = {f"initial-{name}": text for name, text in ({"languages": "en"} | (shown or {})).items()}
    return device_of(play.belize).post(address(play), {"languages": "en"} | hidden | typed)


def stored(play):
    return procedure_of(play.record, play.belize)


def test_an_edit_counts_at_once_and_an_empty_template_is_the_stock_one_again(play):
    play.reach(1)
    own = {"warning-fr": "EXERCICE. Fuyez, {office}.\r\nVite."}
    edit(play, {"languages": "fr+en"} | own)
    text = offered_text(play.record, play.belize, "warning", None)
    assert text.startswith("EXERCICE. Fuyez, Belize.\nVite.\n\nEXERCISE – TSUNAMI WARNING")
    edit(play, {"warning-fr": ""}, shown=own)
    assert (stored(play).templates, stored(play).languages, stored(play).is_default) == ((), ("fr", "en"), True)


@pytest.mark.parametrize(
    ("text", "error"),
    [("Leave {zone}", "Nothing can fill {zone}. Use one of these"), ("a" * 2001, "shorten this")],
    ids=["placeholder", "length"],
)
def test_a_template_that_cannot_be_used_comes_back_with_the_reason(play, text, error):
    page = edit(play, {"warning-en": text}).text
    assert error in page
    assert text in page
    assert stored(play).templates == ()


def test_two_editors_lose_nothing_unseen(play):
    edit(play, {"warning-en": "First"})
    edit(play, {"watch-en": "Other", "warning-en": stock_template("warning", "en")})
    assert "They saved: First." in edit(play, {"warning-en": "Second"}).text
    assert [each.text for each in stored(play).templates] == ["First", "Other"]


def test_an_evaluator_cannot_edit_them(play, facilitator):
    Member.objects.update(role="evaluator")
    assert signed_in(facilitator).post(address(play), {"languages": "fr"}).status_code == 404
    assert stored(play).languages == ()


def test_a_kept_procedure_starts_with_its_countrys_languages(facilitator):
    page = signed_in(facilitator).get(reverse("my-procedure-part", args=["PR", "templates"])).text
    assert '<option value="es+en" selected>' in page
