"""Products by mail, to the contacts of the group that issues one or passes it on."""

import re

import pytest
from django.test import Client
from django.urls import reverse

from evaluations.report.tables import all_tables
from exercises.control import controls
from exercises.delivery.contacts import add_contact
from exercises.delivery.mail.queueing import retry
from exercises.delivery.mail.sending import send_due
from exercises.models import Exercise
from exercises.models.delivery import Mail
from exercises.real_events import stops
from exercises.responses.products import correct_product
from tests.exercises.delivery.mail_server import text_of
from tests.support.chain import COZUMEL, MexicanChain

NAVY, PORT = "navy@example.org", "port@example.org"


@pytest.fixture
def chain(smtp, facilitator):
    chain = MexicanChain(facilitator)
    add_contact(chain.mexico, NAVY)
    add_contact(chain.region, PORT)
    return chain


def headings(smtp, address):
    send_due()
    return [re.sub(r"^EXERCISE: |(, \d| - ).*", "", subject) for subject in smtp.subjects(address)]


def test_a_contact_gets_it_marked_and_acknowledges_by_the_link(smtp, chain):
    warning = chain.send("warning", [COZUMEL], text="Go <b>inland</b>")
    assert (headings(smtp, NAVY), headings(smtp, PORT)) == (["Warning from Mexico"], [])
    text = text_of(smtp.inbox(NAVY)[0])
    assert all(words in text for words in ("This is only an exercise", "EXERCISE Go <b>inland</b>", "Areas: Cozumel"))
    assert "<b>inland" not in smtp.inbox(NAVY)[0].get_body(("html",)).get_content()

    link = re.search(r"http://testserver(\S+)", text)[1]
    assert "Warning from Mexico" in Client().post(link, {"pass": "yes"}).text
    assert "Contacts: 0 of 1" in chain.screen(chain.mexico)[f"reach-{warning.pk}-content"]
    assert "Receipt confirmed" in Client().post(link, {"received": "yes"}, follow=True).text
    assert "Contacts: 1 of 1" in chain.screen(chain.mexico)[f"reach-{warning.pk}-content"]

    for _twice in range(2):
        chain.pass_on(chain.region, warning)
    assert headings(smtp, PORT) == ["Warning from Mexico"]
    assert "Passed on by: Caribbean region" in text_of(smtp.inbox(PORT)[0])


def test_a_withdrawal_is_told_only_to_those_who_had_it_and_so_is_its_undoing(smtp, chain):
    warning = chain.send("warning")
    send_due()
    chain.pass_on(chain.region, warning)
    for _twice in range(2):
        chain.withdraw(warning)
    assert (headings(smtp, NAVY), headings(smtp, PORT)) == (["Warning from Mexico", "Message withdrawn"], [])
    assert "neither a cancellation" in text_of(smtp.inbox(NAVY)[1])
    assert "Disregard it" in Client().get(reverse("confirm-mail", args=[warning.mails.first().token])).text

    correct_product(warning, warning.scenario_time, "It was meant")
    assert headings(smtp, NAVY)[2:] == headings(smtp, PORT) == ["Warning from Mexico"]
    assert ["in force again" in text_of(smtp.inbox(each)[-1]) for each in (NAVY, PORT)] == [True, False]
    [table] = (each for each in all_tables(chain.record) if each.key == "mail")
    assert [row[2].startswith("Recalled: Warning") for row in table.rows] == [False, False, True, False, False]


def test_a_mail_that_failed_is_not_revived_once_withdrawn_and_says_so_once_replaced(smtp, chain):
    smtp.refusals[NAVY] = "550 No such mailbox"
    mistake, _warning = chain.send("advisory"), chain.send("warning")
    send_due()
    smtp.refusals.clear()
    chain.withdraw(mistake)
    chain.send("cancellation")
    send_due()
    assert retry(chain.exercise) == 1
    assert headings(smtp, NAVY) == ["Cancellation from Mexico", "Warning from Mexico"]
    assert "No longer in force: “Cancellation”" in text_of(smtp.inbox(NAVY)[1])


def test_a_real_event_holds_it_and_nothing_follows_the_end_that_it_causes(smtp, chain):
    advisory = chain.send("advisory")
    send_due()
    stop = stops.stop(chain.exercise, now=chain.now)
    chain.send("warning")
    send_due()
    stops.end(stop, now=chain.now)
    chain.withdraw(advisory)
    assert [each.split(":")[0] for each in headings(smtp, NAVY)] == [
        "Advisory from Mexico",
        "REAL EVENT",
        "REAL NOTICE",
    ]


def test_none_is_sent_for_paper_for_nobody_for_a_simulation_or_after_the_end(chain):
    chain.send("warning", from_paper=True)
    chain.send("warning", recipients=[])
    assert not Mail.objects.exists()
    held = chain.send("watch", [COZUMEL])
    chain.do(controls.end)
    chain.send("warning")
    chain.pass_on(chain.region, held)
    Exercise.objects.update(status="running", simulated=True)
    chain.exercise.events.all().delete()
    assert chain.holders(chain.send("warning", by=chain.office("Caribbean region")))
    assert [(mail.product, mail.contact.email) for mail in Mail.objects.all()] == [(held, NAVY)]
