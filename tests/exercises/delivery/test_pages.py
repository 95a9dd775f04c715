from datetime import timedelta
from uuid import uuid4

from django.contrib.auth.models import User
from django.db import connection
from django.template.loader import render_to_string
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils.html import strip_tags

from exercises.delivery import urls
from exercises.delivery.contacts import add_contact
from exercises.delivery.feeds.items import feed_url
from exercises.delivery.fragments import delivery_fragments
from exercises.delivery.mail.confirming import confirm
from exercises.delivery.mail.sending import send_due
from exercises.delivery.roll_call import roll_call, send_dummy
from exercises.models import Release, Role
from exercises.responses.entries import confirm_receipt
from exercises.screens.viewers import Kind, Viewer
from exercises.setup.preparation import GroupPlan, add_groups
from injects.storage.uploads import hold_upload
from tests.exercises.delivery.happenings import BELIZE, CUBA, real_world, say, subjects
from tests.support.annexes import has_annex
from tests.support.tabletop import Tabletop, device_of, signed_in


def words(html):
    return " ".join(strip_tags(html).split())


def console(run):
    return words(
        delivery_fragments(run.record, Viewer(Kind.CONSOLE, run.exercise.pk, "en"))["delivery-content"]["html"]
    )


def report(run):
    return words(render_to_string("report/delivery.html", {"exercise": run.exercise, "record": run.record}))


def post(run, user, route, **fields):
    return signed_in(user).post(reverse(route, args=[run.exercise.pk]), fields, follow=True)


def test_the_console_says_when_there_is_no_mail_server(run):
    say(run, "One")
    assert console(run) == "Mail: no mail server is set, so none is sent."
    assert "were not mailed" in report(run)


def test_the_console_counts_and_gives_the_cause(smtp, run):
    add_contact(run.honduras, "honduras@example.org")
    smtp.refusals = {BELIZE: "451 Later", CUBA: "550 Unknown"}
    say(run, "One")
    send_due()
    assert console(run).startswith("Mail: 1 sent · 1 waiting (1 being retried) · 1 failed cuba@example.org: The mail")


def test_the_console_costs_the_same_queries_for_any_number_of_groups(smtp, run):
    def queries():
        send_dummy(run.exercise, uid=uuid4())
        with CaptureQueriesContext(connection) as captured:
            console(run)
        return len(captured)

    few = queries()
    for group in add_groups(run.exercise, [GroupPlan(name=f"Office {number}") for number in range(20)]):
        add_contact(group, "desk@example.org")
    assert queries() == few


def test_the_dummy_message_shows_who_has_not_confirmed_first(smtp, run, facilitator):
    Client().get(feed_url(None, "cap-feed", run.cuba))
    uid = uuid4()
    post(run, facilitator, "send-dummy", uid=uid)
    page = post(run, facilitator, "send-dummy", uid=uid)
    assert "No word yet from 3 of 3 groups" in page.text
    release = Release.objects.get()
    send_due()
    assert smtp.subjects(CUBA) == subjects("Dummy message")
    confirm(release.mails.get(contact__email=BELIZE))
    confirm_receipt(run.honduras, run.envelope(), release)
    Client().get(feed_url(None, "rss-feed", run.cuba))
    lines = roll_call(run.record, release)
    assert [(str(line.group), line.is_silent) for line in lines] == [
        ("Cuba", True),
        ("Belize", False),
        ("Honduras", False),
    ]
    assert [fetch.feed for fetch in lines[0].fetches] == ["rss"]
    assert console(run).endswith("Dummy message: 1 of 3 in the app 1 of 2 confirmed by mail")


def test_before_the_day_a_test_mail_goes_and_a_dummy_does_not(smtp, play, facilitator):
    assert "Start the exercise first" in post(play, facilitator, "send-dummy", uid=uuid4()).text
    assert "took a test mail" in post(play, facilitator, "test-mail", address=CUBA).text
    smtp.refusals[BELIZE] = "550 Unknown"
    assert "550 Unknown" in post(play, facilitator, "test-mail", address=BELIZE).text
    real_world(play, "real-event")
    assert "stopped for a real event" in post(play, facilitator, "test-mail", address=CUBA).text
    assert (smtp.subjects(CUBA), Release.objects.count()) == (subjects("Test mail"), 0)


def test_contacts_are_added_removed_and_put_back(play, facilitator):
    assert "is not an email address" in post(play, facilitator, "add-contacts", group=play.cuba.pk, email="a@b, c").text
    post(play, facilitator, "add-contacts", group=play.cuba.pk, email=f"{CUBA}, {BELIZE}")
    first, _second = play.cuba.contacts.all()
    assert f"Removed: {CUBA}" in post(play, facilitator, "change-contact", remove=first.pk).text
    assert "Removed:" not in post(play, facilitator, "change-contact", restore=first.pk).text
    assert post(Tabletop(facilitator), facilitator, "change-contact", remove=first.pk).status_code == 404


def test_the_report_has_each_message_and_who_never_confirmed(smtp, run, facilitator):
    for address in ("one@example.org", "two@example.org", "three@example.org"):
        add_contact(run.honduras, address)
    smtp.refusals[BELIZE] = "550 Unknown"
    release = say(run, "One")
    send_due()
    for mail, seconds in zip(release.mails.filter(contact__group=run.honduras), (20, 75, 600), strict=True):
        confirm(mail, mail.sent_at + timedelta(seconds=seconds))
    cells = render_to_string("report/delivery.html", {"record": run.record}).replace("</td>", " ")
    assert "Extra inject: One 4 1 0 3 1 min 15 s" in words(cells)
    assert report(run).endswith(f"Never confirmed Belize: Duty desk ({BELIZE}) (no mail got through) Cuba: {CUBA}")
    assert has_annex(run.record, "delivery")
    assert not has_annex(Tabletop(facilitator).record, "delivery")


def test_evaluators_may_look_and_only_facilitators_may_act(run, facilitator):
    evaluator, outsider = User.objects.create_user("evaluator"), User.objects.create_superuser("outsider")
    run.exercise.members.create(user=evaluator, role=Role.EVALUATOR)
    upload = hold_upload(facilitator, "list.csv", b"Group,Email\nTown,town@example.org")
    more = {"roll-call": [say(run, "One").pk], "preview-contacts": [upload.pk]}
    fields = {"uid": uuid4(), "remove": run.cuba.contacts.get().pk}
    clients = [signed_in(facilitator), signed_in(evaluator), signed_in(outsider), device_of(run.cuba), Client()]
    for route in urls.for_staff:
        address = reverse(route.name, args=[run.exercise.pk, *more.get(route.name, [])])
        acts = route.name in ("change-contact", "retry-mail", "send-dummy")
        own, watcher, other, *strangers = (
            each.post(address, fields) if acts else each.get(address) for each in clients
        )
        assert own.status_code == (302 if acts else 200), route.name
        assert watcher.status_code == (200 if route.name in ("delivery", "roll-call") else 404), route.name
        assert other.status_code == 404
        assert all(each.url.startswith(reverse("sign-in")) for each in strangers)
