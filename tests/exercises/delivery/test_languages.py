from xml.etree.ElementTree import fromstring

import feedparser
import pytest
from django.test import Client
from django.urls import reverse
from django.utils import translation

from exercises.common.languages import read_tag
from exercises.delivery.contacts import add_contact, contacts_of
from exercises.delivery.feeds.items import feed_url
from exercises.delivery.importing import ImportPlan, import_roster
from exercises.delivery.mail.sending import outstanding, send_due
from exercises.delivery.roster import read_roster, write_roster
from exercises.real_events import stops
from injects.bulletins.writers.text import write_text
from tests.exercises.delivery.happenings import BELIZE, CUBA, say
from tests.exercises.delivery.mail_server import text_of
from tests.exercises.delivery.test_feeds import alerts, field
from tests.exercises.delivery.test_mail import links_in
from tests.support.tabletop import signed_in


def languages(play):
    return {contact.email: contact.language for contact in contacts_of(play.exercise)}


def test_one_release_reaches_each_contact_in_its_language_whatever_the_senders(smtp, run):
    add_contact(run.cuba, CUBA, language="es")
    with translation.override("fr"):
        bulletin = run.reach(2).inject.content.bulletin
        send_due()
    english, spanish = smtp.inbox(BELIZE)[1], smtp.inbox(CUBA)[1]
    assert [(mail["Content-Language"], mail["Subject"].partition(":")[0]) for mail in (english, spanish)] == [
        ("en", "EXERCISE"),
        ("es", "EJERCICIO"),
    ]
    assert "23 de marzo de 2023, 14:07 UTC" in text_of(spanish)
    assert write_text(bulletin) in text_of(spanish)
    assert "Confirmar recepción" in Client().get(links_in(spanish)[0]).text


def test_a_recipient_changes_the_language_of_later_mail_without_confirming(smtp, run):
    say(run, "One")
    send_due()
    [link] = links_in(smtp.inbox(CUBA)[0])
    assert Client().post(link, {"language": "de"}).status_code == 404
    assert "Confirmer la réception" in Client().post(link, {"language": "fr"}, follow=True).text
    say(run, "Two")
    send_due()
    assert smtp.subjects(CUBA)[1].startswith("EXERCICE")
    assert smtp.subjects(BELIZE)[1].startswith("EXERCISE")


def test_a_real_event_is_told_in_every_language_and_its_lifting_in_the_contacts(smtp, run):
    with translation.override("es"):
        stops.resume(stops.stop(run.exercise, "Sismo real"))
    send_due()
    stopped, resumed = map(text_of, smtp.inbox(BELIZE))
    for words in ("The facilitator says: Sismo real", "REAL EVENT: EXERCISE", "EVENTO REAL", "ÉVÉNEMENT RÉEL"):
        assert words in stopped
    assert "The stop was lifted, and the exercise went on" in resumed


def test_a_stored_failure_is_read_in_the_readers_language(run, settings):
    settings.EMAIL_URL = "nonsense"
    say(run, "One")
    with translation.override("es"):
        send_due()
        assert "should look like" not in outstanding(run.exercise).last_error
    assert "should look like" in outstanding(run.exercise).last_error


def test_a_new_contact_has_its_countrys_language_until_somebody_chooses(play, facilitator):
    client, pk = signed_in(facilitator), play.exercise.pk
    add, change = reverse("add-contacts", args=[pk]), reverse("change-contact", args=[pk])
    client.post(add, {"group": play.cuba.pk, "email": CUBA})
    client.post(add, {"group": play.belize.pk, "email": BELIZE, "language": "fr"})
    assert languages(play) == {CUBA: "es", BELIZE: "fr"}
    client.post(change, {"contact": play.cuba.contacts.get().pk, "language": "en-x-ft"})
    assert "Choose one" in client.post(change, {"contact": play.cuba.contacts.get().pk}, follow=True).text
    client.post(add, {"group": play.cuba.pk, "email": CUBA})
    assert languages(play) == {CUBA: "en-x-ft", BELIZE: "fr"}


def test_a_list_sets_and_changes_languages_and_its_template_reads_back(play):
    def rows(text):
        return read_roster(f"País,Correo,Idioma\n{text}".encode()).rows

    add_contact(play.cuba, CUBA)
    assert [row for row, _ in ImportPlan(play.exercise, rows(f"Cuba,{CUBA},Dutch")).problems] == [2]
    import_roster(play.exercise, rows(f'Haití,ht@example.org,\nBelice,{BELIZE},"Español, pies"\nCuba,{CUBA},Spanish'))
    assert languages(play) == {CUBA: "es", BELIZE: "es-x-ft", "ht@example.org": "fr"}
    with translation.override("fr"):
        template = read_roster(write_roster(play.exercise))
    again = ImportPlan(play.exercise, template.rows)
    assert (template.warnings, again.problems, again.changed) == ([], [], [])


@pytest.mark.parametrize(("text", "tag"), [("", ""), ("ES-do", "es"), ("anglais", "en"), ("fr-x-ft", "fr-x-ft")])
def test_a_language_is_read_by_code_or_name(text, tag):
    assert read_tag(text) == tag


def test_a_feed_and_its_links_keep_the_language_of_its_address(run):
    run.reach(2)
    feed = feedparser.parse(Client().get(feed_url(None, "cap-feed", run.cuba, tag="es")).content)
    assert (feed.feed.language, feed.entries[0].title.partition(":")[0]) == ("es", "EJERCICIO")
    blocks = fromstring(Client().get(feed.entries[0].link).content).findall("{*}info")
    assert [block.findtext("{*}language", "en")[:2] for block in blocks[:2]] == ["es", "en"]
    with translation.override("fr"):
        assert field(alerts(run.cuba), "language") == ["fr", "fr"]
