"""A whole exercise and its organisation, in which every typed text tries to be markup, a formula and a header."""

import csv
import json
import re
from io import StringIO
from uuid import uuid4

import icalendar
import pytest
from django.apps import apps
from django.db import models
from django.db.models import Value
from django.db.models.functions import Concat, Left
from django.template.loader import render_to_string
from django.urls import reverse
from lxml import etree, html

from evaluations.documents.edition import Edition
from evaluations.documents.layout import Progress
from evaluations.documents.pdf import pdf_of
from evaluations.documents.word.document import word_of
from evaluations.models.survey import SurveyEntry
from evaluations.paper.pack.order import Contents, Order
from evaluations.paper.pack.rendering import render_pack
from evaluations.public.desk import open_registration
from evaluations.rehearsal.play import rehearse_at_once
from evaluations.report.document import report_html
from evaluations.sirens.calendar.printed_log import write_log
from evaluations.sirens.register.protocol import write_protocol
from exercises.control import controls, unscripted
from exercises.delivery.contacts import add_contact
from exercises.delivery.feeds.items import feed_url
from exercises.delivery.mail.sending import send_due
from exercises.models import Product
from exercises.responses import entries, products
from injects.storage.attachments import save_file
from tests.access.addresses import GETS
from tests.access.routes.planning import timeline
from tests.access.sweep import each_address, live_addresses, members
from tests.evaluations.public.registrants import enrol
from tests.evaluations.sirens.logbook import Logbook
from tests.exercises.delivery.conftest import smtp  # noqa: F401
from tests.exercises.delivery.happenings import real_world
from tests.exercises.delivery.mail_server import text_of
from tests.support.attachments import picture
from tests.support.tabletop import SCENARIO, Rehearsed, Tabletop, pdf_text, signed_in

pytestmark = pytest.mark.slow

HOSTILE = "=1\"' zq='\"></style></script></title></textarea>]]><zq>\r\nZq: 1;=2 "
# Stored text that no person types.
NOT_TYPED = re.compile(
    "password|.*token|code|.*key|.*language|.*zone|digest|media_type|channel|country|activities|duty|item|cause|writer"
    "|back|email|outcome|doubt|.*_mark|source|proposed_verdict|range_typed|value"
)


def spoil_every_text():
    """Every text column, so that one added later is tried too."""
    for model in apps.get_models():
        if model._meta.app_label in ("exercises", "evaluations", "injects") or model.__name__ == "User":
            for field in model._meta.fields:
                is_text = isinstance(field, models.CharField | models.TextField) and not field.choices
                if is_text and not NOT_TYPED.fullmatch(field.name):
                    spoiled = Concat(Value(HOSTILE), field.name, output_field=models.TextField())
                    model.objects.update(**{field.name: Left(spoiled, field.max_length or 10_000)})
    Product.objects.filter(stamped_at=None).update(correction="")
    SurveyEntry.objects.filter(value__contains=" ").update(value=HOSTILE)  # The rest are choices.


def hostile_scenario():
    first = SCENARIO.injects[0].model_copy(update={"attachments": (save_file('"<zq>.png', picture((9, 9))),)})
    short = SCENARIO.model_copy(update={"injects": (first, *SCENARIO.injects[1:3]), "translations": ()})
    return short.reworded(lambda role, text: HOSTILE + text)


@pytest.fixture
def ended(facilitator):
    play = Rehearsed(rehearse_at_once(hostile_scenario(), 3, by=facilitator))
    logbook = Logbook(facilitator)
    logbook.log()
    play.organisation = logbook.organisation
    play.organisation.hostings.create(exercise=play.exercise)
    play.organisation.sirens.update(latitude=18.2, longitude=-67.1, range_metres=800)
    play.organisation.activations.update(scenario_time=play.now)  # As if logged in an exercise.
    timeline(play)
    product = Product.objects.first()
    products.correct_product(product, product.scenario_time, "Late")
    enrol(open_registration(play.exercise, play.organisation))
    add_contact(play.belize, "desk@example.org")
    spoil_every_text()
    play.exercise.refresh_from_db()
    play.organisation.refresh_from_db()
    return play


def check_tree(root):
    for element in root.iter(etree.Element):
        assert element.tag.rpartition("}")[2] != "zq", etree.tostring(element.getparent())[:300]
        assert "zq" not in element.attrib, etree.tostring(element)[:300]


def check_html(text):
    if text.strip():
        check_tree(root := html.document_fromstring(text))
        for script in root.iter("script"):
            if script.get("type") == "application/json":
                check_json(json.loads(script.text))


def check_json(value):
    """Pages put whatever is under "html" into themselves."""
    for name, each in value.items() if isinstance(value, dict) else enumerate(value if isinstance(value, list) else []):
        check_html(each) if name == "html" and isinstance(each, str) else check_json(each)


def check_file(name, content):
    if name.endswith((".xml", ".rels", ".kml")):
        check_tree(root := etree.fromstring(content))
        assert not [formula.text for formula in root.iter("{*}f")], name
    elif name.endswith(".csv"):
        for separator in ",;":
            rows = csv.reader(StringIO(content.decode("utf-8-sig"), newline=""), delimiter=separator)
            assert not [cell for row in rows for cell in row if cell.startswith("=")], name


def check(reply):
    """Returns its kind, if the text was in it."""
    kind = reply["Content-Type"].partition(";")[0]
    assert "Zq" not in reply.headers
    if kind == "text/html":
        check_html(reply.text)
    elif kind.endswith("json"):
        check_json(json.loads(reply.content))
    elif kind == "text/calendar":
        assert not any("ZQ" in part for part in icalendar.Calendar.from_ical(reply.content).walk())
    held = members(reply.content)
    for name, content in held.items():
        check_file(name or (".xml" if kind.endswith("+xml") or kind.endswith("/xml") else ""), content)
    return kind if any(b"Zq: 1" in content for content in held.values()) else None


def test_it_stays_text_in_every_page_poll_spreadsheet_and_calendar(ended, facilitator):
    client = signed_in(facilitator)
    client.get(reverse("group-link", args=[ended.belize.token]))
    kinds = {name: check(client.get(url)) for name, url in each_address(GETS, ended)}
    kinds |= {url: check(client.get(url)) for url in live_addresses(ended)}
    assert list(kinds.values()).count("text/html") > 100
    files = [
        "data-xlsx",
        "data-csv",
        "export-msel",
        "contacts-template",
        "timing-template",
        "sirens-xlsx",
        "sirens-kml",
    ]
    files += ["registrations-xlsx", "registrations-csv", "planning-feed", "siren-calendar-feed"]
    assert [name for name in files if not kinds[name]] == []


def test_it_stays_text_in_what_is_printed(ended):
    report = report_html(ended.record, Edition(None))
    check_html(report)
    for name, content in members(word_of(report, Edition(None))).items():
        check_file(name, content)
    for writer, order in ((write_protocol, {}), (write_log, {"first": "2025-03-01", "last": "2025-03-31"})):
        template, context = writer(ended.organisation, **order)
        page = render_to_string(template, context | {"organisation": ended.organisation})
        assert "zq" in page
        check_html(page)
    pack = render_pack(Contents(ended.exercise, Order(groups=(ended.belize.pk,), last=0)), Progress())
    for pdf in (pdf_of(report, Progress()), pack):
        text = pdf_text(pdf).replace(" ", "")
        assert text.count("<zq>") >= 5


def test_it_stays_text_on_live_screens_and_in_mail_and_feeds(facilitator, smtp):  # noqa: F811
    play = Tabletop(facilitator, scenario=hostile_scenario())
    add_contact(play.belize, "desk@example.org")
    play.reach(2)
    written = next(n for n, each in enumerate(play.round(2).inject.content.questions, 1) if each.kind == "text")
    play.answer(play.belize, 2, written, HOSTILE)
    play.issue(play.belize, "warning")
    entries.log_action(play.belize, play.envelope(), "")
    entries.ask_facilitator(play.belize, play.envelope(), "")
    unscripted.send_note(play.exercise, "", uid=uuid4(), now=play.now)
    real_world(play, "minor-event")
    spoil_every_text()
    client = signed_in(facilitator)
    client.get(reverse("group-link", args=[play.belize.token]))
    for _ in ("discussion", "report-back"):
        assert [check(client.get(url)) for url in live_addresses(play)].count("application/json") >= 9
        play.do(controls.open_report_back, play.round(2))
        controls.show_question(play.round(2), written)

    for route in ("rss-feed", "cap-feed"):
        feed = client.get(feed_url(None, route, play.belize))
        assert check(feed)
        # A feed reader takes a description for HTML, once the XML's own escaping is off.
        for description in etree.fromstring(feed.content).iter("description"):
            check_html(description.text)
        for link in re.findall(r"/feeds/[^<\"\s]+", feed.text):
            item = client.get(link)
            assert item.status_code == 200
            check(item)

    send_due()
    assert len(smtp.received) == 4  # Two injects, the product and the real event.
    for recipients, mail in smtp.received:
        assert (recipients, mail["Zq"], len(mail["To"].addresses)) == (["desk@example.org"], None, 1)
        assert "<zq>" in mail["Subject"]
        assert "<zq>" in text_of(mail)
        if page := mail.get_body(("html",)):
            check_html(page.get_content())
