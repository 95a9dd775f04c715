"""Products down the chain: where they go, who answers, and the level that they leave an office under."""

from dataclasses import replace
from datetime import timedelta

import pytest
from django.urls import reverse

from exercises.chain.product_passing import acknowledge, pass_product
from exercises.chain.product_routes import held_products, product_stop
from exercises.chain.products import leading_product, products_from_above, products_in_force, zones_under
from exercises.chain.simulated import play_products
from exercises.control import controls
from exercises.models import Group, Product, ProductHop
from exercises.record import Record
from exercises.responses.products import mark_unsafe
from exercises.setup.preparation import remove_group
from injects.alert_zones.coast import CoastZone
from injects.common.errors import UserError
from tests.support.chain import COZUMEL, OUTLINE, RIVIERA, TAMAULIPAS
from tests.support.mirror import Mirror, staff_viewers, viewers_of
from tests.support.tabletop import device_of, post_entry, signed_in


def test_a_product_goes_a_step_at_a_time_and_only_where_it_covers_the_coast(chain):
    warning = chain.send("warning", [COZUMEL], text="Go inland")
    assert chain.holders(warning) == {"Caribbean region"}
    assert "Go inland" in chain.screen(chain.region)[f"alert-{warning.pk}"]
    assert "Go inland" not in str(chain.screen(chain.cozumel))
    record = Record(chain.exercise, only=[chain.cozumel.pk])
    assert products_from_above(record, chain.cozumel) == [warning]
    assert products_from_above(record, chain.cozumel, received=True) == products_from_above(record, chain.riviera) == []

    chain.pass_on(chain.region, warning)
    assert chain.holders(warning) == {"Caribbean region", "Cozumel"}
    assert leading_product(chain.record, chain.cozumel, received=True) == warning


def test_one_that_reaches_nobody_or_is_from_paper_or_too_late_goes_nowhere(chain):
    unsent = [chain.send("warning", []), chain.send("warning", channels=[]), chain.send("watch", from_paper=True)]
    chain.do(controls.end)
    chain.send("warning")
    assert not ProductHop.objects.exists()
    assert products_from_above(chain.record, chain.region) == [unsent[2]]


def test_an_office_is_under_the_highest_level_of_its_own_zones_however_the_coast_is_divided(chain):
    merged = CoastZone(key="merged", written="Islands and Riviera", parts=(COZUMEL, RIVIERA))
    Group.objects.filter(pk=chain.riviera.pk).update(own_zones=[merged.model_dump()])
    riviera = chain.office("Riviera Maya")
    warning, statement = chain.send("warning", [COZUMEL]), chain.send("information", [RIVIERA, TAMAULIPAS])
    record = chain.record
    assert zones_under(record, warning, riviera) == [merged]
    assert products_in_force(record, riviera) == {merged: warning}
    assert [leading_product(record, each) for each in (chain.region, chain.tamaulipas)] == [warning, statement]
    own = chain.send("advisory", by=chain.tamaulipas)
    chain.withdraw(warning)
    assert [leading_product(chain.record, each) for each in (chain.cozumel, chain.tamaulipas)] == [None, own]


def test_an_office_in_another_country_gets_only_what_is_for_the_whole_coast(chain):
    Group.objects.filter(pk=chain.belize.pk).update(above=chain.mexico)
    assert ["Belize" in chain.holders(chain.send("warning", zones)) for zones in ([COZUMEL], None)] == [False, True]


def test_each_step_is_timed_when_it_was_first_made_without_pauses_and_shown_to_the_sender(chain):
    warning = chain.send("warning")
    assert "0 of 2 have acknowledged" in chain.screen(chain.mexico)[f"reach-{warning.pk}-content"]
    chain.wait(seconds=20)
    read_offline = chain.envelope()
    chain.do(controls.pause)
    chain.wait(minutes=10)
    chain.do(controls.resume)
    chain.wait(seconds=40)
    for _twice in range(2):
        chain.pass_on(chain.region, warning)
        chain.wait(seconds=30)
    acknowledge(chain.region, replace(read_offline, arrived_at=chain.now), warning)

    stop = product_stop(chain.record, chain.region, warning)
    assert (stop.acknowledged_after, stop.held_for) == (timedelta(seconds=20), timedelta(seconds=60))
    assert product_stop(chain.record, chain.cozumel, warning).delay == timedelta(minutes=11)
    reach = chain.screen(chain.mexico)[f"reach-{warning.pk}-content"]
    assert "1 of 2 has acknowledged" in reach
    assert "No word yet from: Tamaulipas" in reach
    assert "<td>20 s</td> <td>1 min 00 s</td>" in chain.screen()["chain-content"]
    assert f"alert-{warning.pk}" not in chain.screen(chain.region)


def test_only_an_office_that_has_a_product_can_answer_it(chain):
    warning = chain.send("warning")

    def post(group, step):
        return post_entry(device_of(group), "product-hop", group, product=warning.uid, step=step).status_code

    assert [post(chain.cozumel, "pass"), post(chain.cuba, "acknowledge"), post(chain.region, "shout")] == [422] * 3
    assert (post(chain.region, "acknowledge"), len(chain.holders(warning))) == (200, 2)
    assert "Waiting: Cozumel, Riviera Maya" in chain.screen(chain.region)[f"held-{warning.pk}"]
    assert (post(chain.region, "pass"), len(chain.holders(warning))) == (200, 4)
    with pytest.raises(UserError, match="has recorded work"):
        remove_group(chain.region)


def test_a_facilitator_frees_what_is_still_in_force_and_it_is_not_the_offices_doing(chain, facilitator):
    warning, cancellation = chain.send("warning"), chain.send("cancellation", [COZUMEL])
    assert "<b>Caribbean region</b> is holding 2 messages" in chain.screen()["chain-content"]
    signed_in(facilitator).post(reverse("free-office", args=[chain.exercise.pk, chain.region.pk]))
    assert chain.holders(warning) == {"Caribbean region", "Tamaulipas", "Riviera Maya"}
    assert chain.holders(cancellation) == {"Caribbean region", "Cozumel"}
    stop = product_stop(chain.record, chain.region, warning)
    assert (bool(stop.hop.freed_at), stop.held_for, stop.is_unanswered) == (True, None, True)
    assert held_products(chain.record) == []


def test_what_was_passed_on_offline_is_recorded_but_not_sent_once_withdrawn_or_replaced(chain):
    mistake, warning = chain.send("advisory", [COZUMEL]), chain.send("warning", [RIVIERA])
    offline = chain.envelope()
    chain.withdraw(mistake)
    chain.send("cancellation", [RIVIERA])
    for product in (mistake, warning):
        pass_product(chain.region, replace(offline, arrived_at=chain.now), product)
        assert chain.holders(product) == {"Caribbean region"}
    assert ProductHop.objects.filter(group=chain.region, passed_at=offline.made_at).count() == 2
    screen = chain.screen(chain.region)
    assert "Mexico has withdrawn its “Advisory”" in screen[f"alert-{mistake.pk}"]
    assert "No longer in force: “Cancellation”" in screen["from-above-content"]
    assert "withdrawn" not in str(chain.screen(chain.cozumel))


def test_an_office_added_late_waits_for_what_is_in_force_and_one_removed_leaves_no_gap(chain):
    chain.send("advisory")
    warning = chain.send("warning")
    chain.arrange(OUTLINE + "\n- Navy")
    remove_group(chain.region)
    [stop] = held_products(chain.record)
    assert (stop.group, stop.product) == (chain.mexico, warning)
    chain.pass_on(chain.mexico, warning)
    assert chain.holders(warning) == {"Cozumel", "Riviera Maya", "Tamaulipas", "Navy"}


def test_products_stored_before_they_travelled_are_held_by_nobody(chain):
    chain.send("warning")
    ProductHop.objects.all().delete()
    assert held_products(chain.record) == []
    assert products_from_above(chain.record, chain.cozumel) == list(Product.objects.all())


def test_simulated_offices_answer_once_and_a_forgetful_one_passes_nothing_on(chain):
    warning = chain.send("warning")
    chain.wait(minutes=1)
    play_products(chain.exercise, chain.region, chain.now, passes=False)
    assert len(chain.holders(warning)) == 2
    for minutes in (0, 1):
        play_products(chain.exercise, chain.region, chain.now + timedelta(minutes=minutes))
    stop = product_stop(chain.record, chain.region, warning)
    assert timedelta(seconds=5) <= stop.acknowledged_after < stop.held_for == timedelta(minutes=1)
    assert len(chain.holders(warning)) == 4


@pytest.mark.slow
def test_the_pushes_of_a_products_journey_add_up_to_fresh_pages(chain, monkeypatch):
    mirror = Mirror(viewers_of(chain.exercise, ["en"]) | staff_viewers(chain.exercise)).listen(monkeypatch)
    warning = chain.send("warning")
    for step in (
        lambda: None,
        lambda: chain.acknowledge(chain.region, warning),
        lambda: chain.pass_on(chain.region, warning),
        lambda: chain.acknowledge(chain.cozumel, warning),
        lambda: chain.withdraw(warning),
        lambda: chain.send("advisory"),
        lambda: chain.do(controls.end),
        lambda: mark_unsafe(Product.objects.latest("pk"), True),
    ):
        step()
        mirror.push()
        assert mirror.out_of_date() == set()
