"""A product's text: what is offered, what is issued, and what an evaluator makes of it."""

import json
import re
from uuid import uuid4

import pytest
from django.urls import reverse

from evaluations.decisions.review import review
from exercises import signals
from exercises.control import controls
from exercises.models import Exercise, Group, Member, Product, ReadingAid
from exercises.procedures.store import save_procedure
from exercises.product_text import languages_of, offered_text
from exercises.screens.rendering import render_screens
from exercises.screens.viewers import Kind, Viewer
from injects.procedures.procedure import MessageTemplate, Procedure
from tests.support.tabletop import WITHOUT_WAVES, Tabletop, device_of, post_entry, signed_in

COZUMEL, COSTA_MAYA = "mx-cozumel", "mx-costa-maya-chetumal"
SENT = {"level": "warning", "recipients": ["public"], "channels": ["whatsapp"], "has_picker": "True"}
IN_ENGLISH = Procedure(languages=("en",))


@pytest.fixture
def play(facilitator):
    play = Tabletop(facilitator, ("MX", "PR", "BZ"), WITHOUT_WAVES)
    play.mexico = play.groups[0]
    save_procedure(play.mexico, IN_ENGLISH)
    return play


def offered(play, zones=(COZUMEL,)):
    return offered_text(play.record, play.groups[0], "warning", zones)


def show_aid(play, when):
    Exercise.objects.filter(pk=play.exercise.pk).update(reading_aid=when)


def screen(group):
    viewer = Viewer(Kind.GROUP, group.exercise_id, "en", group_id=group.pk, token=group.token)
    return {name: each.get("data") for name, each in render_screens({viewer})[viewer].items()}


def signed_offer(group):
    shown = screen(group)
    return {"wording": shown["wording"], "arrivals": shown["arrivals"]["signed"]}


def issue(play, **fields):
    reply = post_entry(device_of(play.mexico), "product", play.mexico, **fields)
    assert reply.status_code == 200, reply.text
    return Product.objects.latest("pk")


def test_a_time_is_given_only_once_it_is_released_and_the_reading_aid_has_shown_it(play):
    play.reach(2)
    assert "times will follow" in offered(play)
    play.do(controls.next_round, play.round(2))
    play.do(controls.release, play.round(3))
    assert "09:57" not in offered(play)
    assert "09:57" not in json.dumps(screen(play.mexico)["arrivals"])
    assert screen(play.mexico)["arrivals"]["heldBack"]
    assert "until" not in screen(play.mexico)["arrivals"]
    show_aid(play, ReadingAid.ALWAYS)
    assert "(UTC−5):\n09:57 – Cozumel\n" in offered(play)
    show_aid(play, ReadingAid.AT_REPORT_BACK)
    play.do(controls.next_round, play.round(3))
    play.do(controls.release, play.round(4))
    assert "09:57 – Cozumel" in offered(play)
    assert "09:57" in screen(play.mexico)["arrivals"]["signed"]
    show_aid(play, ReadingAid.NEVER)
    assert screen(play.mexico)["arrivals"]["until"] == "never"
    assert "09:57" not in offered(play)


def test_a_time_is_given_as_soon_as_the_group_has_answered_when_the_wave_comes(play):
    play.reach(3)
    play.answer(play.mexico, 3, 1, "1-3m")
    assert "09:57" not in offered(play)
    play.answer(play.mexico, 3, 2, "32")
    assert "09:57 – Cozumel" in offered(play)
    assert not screen(play.mexico)["arrivals"]["heldBack"]


@pytest.mark.slow
def test_computed_times_say_so_and_are_fetched_rather_than_pushed(facilitator):
    play = Tabletop(facilitator, ("MX", "PR", "BZ"))
    mexico = play.groups[0]
    save_procedure(mexico, IN_ENGLISH)
    play.reach(2)
    url = reverse("product-arrivals", args=[mexico.pk])
    assert "computed" not in device_of(mexico).get(url).text
    play.do(controls.next_round, play.round(2))
    play.do(controls.release, play.round(3))
    show_aid(play, ReadingAid.ALWAYS)
    assert re.search(r"\n09:\d\d \(computed\) – Costa Maya", offered(play, [COSTA_MAYA]))
    pushed = screen(mexico)["arrivals"]
    assert "computed" not in pushed["signed"]
    assert "computed" in device_of(mexico).get(pushed["computed"]).json()["signed"]


def test_the_text_is_in_the_countrys_languages_and_follows_its_procedure(play):
    puerto_rico = play.groups[1]
    assert [languages_of(play.record, group) for group in play.groups[1:]] == [("es", "en"), ("en",)]
    own = MessageTemplate(level="watch", language="es", text="EJERCICIO. Atentos, {office}.")
    save_procedure(puerto_rico, Procedure(templates=(own,), update_every_minutes=20))
    spanish, english = offered_text(play.record, puerto_rico, "watch", None).split("\n\n")
    assert spanish == "EJERCICIO. Atentos, Puerto Rico."
    assert english.startswith("EXERCISE – TSUNAMI WATCH – Puerto Rico")
    assert "Next update within 20 minutes." in english


def test_what_was_offered_outlasts_a_change_of_template_while_the_phone_was_offline(play):
    play.reach(3)
    offer, before = signed_offer(play.mexico), offered(play)
    own = MessageTemplate(level="warning", language="en", text="Run.")
    save_procedure(play.mexico, Procedure(languages=("en",), templates=(own,)))
    product = issue(play, zones=[COZUMEL], text=before, **SENT, **offer)
    assert (product.zones, product.offered_text, product.lacks) == ([COZUMEL], before, [])


def test_a_browser_cannot_say_that_something_else_was_offered(play):
    play.reach(3)
    offer = signed_offer(play.mexico)
    for wording in (offer["wording"].replace("high ground", "the beach"), signed_offer(play.groups[2])["wording"]):
        product = issue(play, zones=[COZUMEL], wording=wording, offered_text="Go to the beach", **SENT)
        assert product.offered_text == offered(play)


def test_an_older_page_covers_the_whole_coast_and_keeps_its_areas_and_wire_services(play):
    play.reach(3)
    product = issue(play, level="warning", areas="The cayes", recipients=["public"], channels=["gts"])
    assert (product.zones, product.area_names(), product.channel_names) == (None, ["The cayes"], ["GTS"])
    assert product.must_be_complete
    assert product.earns_credit


def test_a_product_that_lacks_something_is_kept_and_shown_as_such(play, facilitator):
    play.reach(3)
    assert not issue(play, level="warning", has_picker="True").earns_credit
    staffs = signed_in(facilitator).get(reverse("products", args=[play.exercise.pk])).text
    own = device_of(play.mexico).get(reverse("group", args=[play.mexico.pk])).text
    for page in (staffs, own):
        assert "No zone. No recipient. No channel. It reached nobody" in page


def test_a_zone_of_another_country_is_refused(play):
    play.reach(3)
    reply = post_entry(device_of(play.mexico), "product", play.mexico, zones=[play.groups[2].coast[0].key], **SENT)
    assert (reply.status_code, list(reply.json()["errors"])) == (422, ["zones"])


def test_only_the_channels_that_a_country_uses_are_offered(play):
    def channels(group):
        page = device_of(group).get(reverse("group", args=[group.pk])).text
        return set(re.findall(r'name="channels" value="([\w-]+)"', page))

    assert channels(play.mexico) >= {"broadcast", "whatsapp", "cell-broadcast", "cap", "loudspeaker", "siren"}
    assert channels(play.groups[1]) - channels(play.mexico) == {"eas", "noaa-radio"}
    assert channels(play.groups[1]).isdisjoint(["gts", "nwws", "emwin", "aisr", "geonetcast", "app"])


def test_a_product_that_is_sent_twice_is_signalled_once(play):
    play.reach(3)
    heard, uid = [], uuid4()

    def hear(product, **others):
        heard.append(product.uid)

    signals.issued.connect(hear)
    for _ in range(2):
        issue(play, uid=uid, level="watch")
    signals.issued.disconnect(hear)
    assert heard == [uid]


def test_an_evaluator_sees_what_was_changed_and_can_mark_it_unsafe_and_undo_that(play, facilitator):
    play.reach(3)
    Member.objects.update(role="evaluator")
    text = offered(play).replace("high ground", "<b>the beach</b>")
    product = issue(play, zones=[COZUMEL], text=text, **SENT, **signed_offer(play.mexico))
    evaluator, url = signed_in(facilitator), reverse("judge-text", args=[play.exercise.pk, product.uid])

    def alerted():
        return [each.zone.key for each in review(play.record, play.mexico).zones if each.alert]

    page = evaluator.post(url, {"unsafe": "yes"}, follow=True).text
    assert "<del>high ground </del><ins>&lt;b&gt;the beach&lt;/b&gt; </ins>" in page
    assert '<span class="typed">Cozumel</span>' in page
    assert "marked its text as unsafe" in page
    assert alerted() == []
    assert "unsafe" not in device_of(play.mexico).get(reverse("group", args=[play.mexico.pk])).text
    assert "marked its text as unsafe" not in evaluator.post(url, {"unsafe": "no"}, follow=True).text
    assert alerted() == [COZUMEL]


def test_a_change_of_level_starts_from_the_level_before_its_inject(play):
    second = play.reach(2)
    play.wait(minutes=1)
    play.issue(play.mexico, "information")
    play.issue(play.mexico, "advisory", zones=[COZUMEL])
    play.wait(minutes=1)
    play.do(controls.next_round, play.round(2))
    play.do(controls.release, play.round(3))
    play.wait(minutes=1)
    play.issue(play.mexico, "warning", zones=[COSTA_MAYA])
    assert screen(play.mexico)["levels"] == [
        {"after": second.pk, "level": "advisory", "zones": [COZUMEL], "isOwn": True},
        {"after": play.round(3).inject.releases.get().pk, "level": "warning", "zones": [COSTA_MAYA], "isOwn": True},
    ]


def test_a_product_from_paper_may_name_zones_and_keeps_its_lead_time(play, facilitator):
    play.reach(3)
    url = reverse("paper-product", args=[play.exercise.pk, play.mexico.pk])
    for time, zones in (("14:20", [COZUMEL]), ("14:22", [])):
        signed_in(facilitator).post(url, {"level": "warning", "time": time, "zone": "utc", "zones": zones})
    assert [product.zones for product in play.record.products(play.mexico)] == [[COZUMEL], None]
    leads = {each.zone.key: each.lead for each in review(play.record, play.mexico).zones}
    assert (leads[COZUMEL], leads[COSTA_MAYA]) == (37, 35)


def test_an_office_under_a_national_warning_is_listed_as_such_and_holds_that_level(play, facilitator):
    office = play.groups[2]
    Group.objects.filter(pk=office.pk).update(above=play.mexico, territory_key="MX", name="Cozumel")
    play.reach(1)
    play.wait(minutes=1)
    play.issue(play.mexico, "warning", zones=[COZUMEL])
    page = signed_in(facilitator).get(reverse("products", args=[play.exercise.pk])).text
    assert "Issued by Mexico" in page.partition("Under a warning or advisory from an office above")[2]
    assert [(each["level"], each["isOwn"]) for each in screen(office)["levels"]] == [("warning", False)]
