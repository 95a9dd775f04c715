"""The figures of products passed down the chain and mailed to contacts."""

from datetime import timedelta

import pytest
from django.template.loader import render_to_string
from django.urls import reverse

from evaluations.findings.objectives import objectives
from evaluations.sirens.exercise.review import review_of
from evaluations.timing.figures import for_report
from evaluations.timing.figures.products import spread_of
from exercises.control import controls
from exercises.delivery.contacts import add_contact
from exercises.models.delivery import Mail
from tests.support.chain import COZUMEL, RIVIERA, TAMAULIPAS, MexicanChain
from tests.support.tabletop import signed_in


@pytest.fixture
def chain(facilitator):
    return MexicanChain(facilitator)


def proposed(chain):
    found = (each for each in for_report.proposals(chain.record) if "products" in each.key)
    return {(each.key.split("-")[2], each.group and str(each.group)) for each in found}


def test_a_prompt_chain_is_a_strength(chain):
    warning = chain.send("warning", [COZUMEL, RIVIERA])
    chain.wait(seconds=30)
    chain.pass_on(chain.region, warning)
    for office in (chain.cozumel, chain.riviera):
        chain.wait(seconds=10)
        chain.acknowledge(office, warning)
    assert (
        "Products passed down the chain: each was acknowledged, after a median of 20 s. "
        "Passing on took a median of 30 s, and up to 30 s."
    ) in for_report.headlines(chain.record, None)
    assert proposed(chain) == {("quick", None)}
    table = for_report.tables(chain.record)[-1]
    assert [(*row[1:3], *row[7:9]) for row in table.rows] == [
        ("Mexico", "Caribbean region", 30, 30),
        ("Caribbean region", "Cozumel", 10, None),
        ("Caribbean region", "Riviera Maya", 20, None),
    ]


def test_objective_2d_is_there_to_be_rated_once_a_product_has_gone_to_somebody(chain):
    chain.send("warning", by=chain.cuba)
    before = objectives(chain.record)
    chain.send("warning")
    *same, added = objectives(chain.record)
    assert [each.uid for each in same] == [each.uid for each in before]
    assert (added.number, added.text[-5:]) == (len(before) + 1, "(2D).")


def test_silence_and_slowness_are_found_in_the_office_that_they_were_in(chain, facilitator):
    warning = chain.send("warning")
    chain.acknowledge(chain.region, warning)
    chain.wait(minutes=7)
    chain.acknowledge(chain.tamaulipas, warning)
    chain.pass_on(chain.region, warning, by_staff=True)
    chain.wait(minutes=1)
    chain.do(controls.end)
    assert proposed(chain) == {
        ("stopped", None),
        ("stopped", "Caribbean region"),
        ("slow", None),
        ("slow", "Tamaulipas"),
    }
    assert "Not passed on: 1." in signed_in(facilitator).get(reverse("timing", args=[chain.exercise.pk])).text
    own = render_to_string(
        "report/timing.html",
        for_report.section(chain.record, chain.tamaulipas) | {"only": True, "record": chain.record},
    )
    assert ("7 min 00 s" in own, "Products passed on" in own, "Caribbean region" in own) == (True, True, False)


def test_nobody_is_faulted_for_a_product_soon_replaced_or_withdrawn_or_for_being_away(chain):
    chain.exercise.groups.filter(pk=chain.tamaulipas.pk).update(joined_at=None)
    chain.withdraw(chain.send("watch"))
    chain.send("advisory")
    chain.pass_on(chain.region, warning := chain.send("warning"))
    for office in (chain.cozumel, chain.riviera):
        chain.acknowledge(office, warning)
    offices = spread_of(chain.record).offices
    assert (len(offices.each), offices.answers.received, offices.answers.missed, offices.holds.missed) == (6, 3, 0, 0)


def test_contacts_are_timed_from_when_their_mail_left(chain):
    for name in "abc":
        add_contact(chain.cuba, f"{name}@example.org")
    answered, silent, _unsent = chain.send("warning", by=chain.cuba).mails.values_list("pk", flat=True)
    Mail.objects.filter(pk__in=[answered, silent]).update(state="sent", sent_at=chain.now)
    Mail.objects.filter(pk=answered).update(confirmed_at=chain.now + timedelta(seconds=45))
    said = "Products mailed to contacts: 1 of 2 acknowledged, after a median of 45 s."
    assert [said in for_report.headlines(chain.record, only) for only in (chain.cuba, chain.belize)] == [True, False]
    assert proposed(chain) == {("contacts", None), ("contacts", "Cuba")}


def test_sirens_follow_the_offices_own_zones_from_when_a_product_reached_it(chain):
    def levels(group):
        return [(each.level, each.source) for each in review_of(chain.record, group).levels]

    warning, statement = chain.send("warning", [COZUMEL]), chain.send("information", [RIVIERA, TAMAULIPAS])
    assert (levels(chain.mexico), levels(chain.cozumel)) == ([("warning", "Own product")], [])
    assert levels(chain.region) == [("warning", "Product from above")]
    chain.wait(minutes=2)
    for product in (warning, statement):
        chain.pass_on(chain.region, product)
    assert levels(chain.riviera) == [("information", "Product from above")]
    assert review_of(chain.record, chain.cozumel).alert.since.order[1] == chain.now
    chain.send("advisory", [RIVIERA])
    chain.send("cancellation", [COZUMEL])
    assert [level for level, _source in levels(chain.region)] == ["warning", "advisory"]
