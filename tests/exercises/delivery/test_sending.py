import pytest
from django.db import connection, transaction
from django.utils import timezone

from exercises.control import controls, corrections
from exercises.delivery.contacts import add_contact, remove_contact
from exercises.delivery.mail.leases import Lease
from exercises.delivery.mail.queueing import retry
from exercises.delivery.mail.sending import MAX_DEFERRALS, outstanding, send_due
from exercises.setup.preparation import remove_group
from injects.common.errors import UserError
from tests.exercises.delivery.happenings import BELIZE, CUBA, pass_down, real_world, say, send_after, subjects
from tests.exercises.delivery.mail_server import text_of

STOPPED = "REAL EVENT: EXERCISE STOPPED - Test run"
# What the mail server's thread does is then visible to the sender.
committed = pytest.mark.django_db(transaction=True)


def counts(run):
    mail = outstanding(run.exercise)
    return mail.waiting, mail.sent, mail.failed


def once(action):
    """For the mail server to do while a sender waits for its reply."""
    pending = [action]

    def act(server):
        if pending:
            pending.pop()()
            connection.close()

    return act


def test_each_contact_gets_each_inject_once_and_in_order_over_one_connection(smtp, run):
    run.reach(3)
    send_due()
    send_due()
    titles = subjects(*(run.round(number).inject.content.title for number in (1, 2, 3)))
    assert smtp.subjects(BELIZE) == smtp.subjects(CUBA) == titles
    assert len(smtp.peers) == 1
    assert counts(run) == (0, 6, 0)


def test_a_release_that_is_rolled_back_queues_nothing(smtp, run, django_assert_num_queries):
    with transaction.atomic():
        say(run, "One")
        transaction.set_rollback(True)
    with django_assert_num_queries(1):
        send_due()
    assert smtp.asked == []


def test_a_lower_office_is_mailed_only_once_the_bulletin_is_passed_down(smtp, run):
    run.cuba.above = run.belize
    run.cuba.save()
    release = run.reach(2)
    send_due()
    assert (len(smtp.inbox(BELIZE)), len(smtp.inbox(CUBA))) == (2, 1)
    pass_down(run, release, run.cuba)
    send_due()
    assert smtp.subjects(CUBA) == smtp.subjects(BELIZE)


def test_an_outage_is_shown_and_loses_nothing(smtp, run):
    smtp.stop()
    say(run, "One"), say(run, "Two")
    run.exercise.mails.update(deferrals=MAX_DEFERRALS - 1)
    for minutes in range(3):
        send_after(minutes=minutes)
    assert counts(run) == (4, 0, 0)
    assert outstanding(run.exercise).last_error == f"The mail server cannot be reached. (127.0.0.1:{smtp.port})"
    smtp.start()
    send_after(hours=2)
    assert smtp.subjects(BELIZE) == smtp.subjects(CUBA) == subjects("One", "Two")
    assert "This mail was delayed" in text_of(smtp.inbox(CUBA)[0])
    assert outstanding(run.exercise).last_error == ""


def test_a_deferred_address_backs_off_keeps_its_order_and_delays_nobody_else(smtp, run):
    smtp.refusals[BELIZE] = "451 Greylisted"
    say(run, "One"), say(run, "Two")
    now = timezone.now()
    send_due(now)
    send_due(now)
    assert (smtp.asked.count(BELIZE), smtp.subjects(CUBA)) == (1, subjects("One", "Two"))
    smtp.refusals.clear()
    send_after(seconds=3)
    assert smtp.subjects(BELIZE) == subjects("One", "Two")


def test_endless_deferral_ends_in_failure(smtp, run):
    smtp.refusals[BELIZE] = "452 Mailbox full"
    say(run, "One")
    run.exercise.mails.update(deferrals=MAX_DEFERRALS - 3)
    for minutes in range(5):
        send_after(minutes=minutes)
    assert (smtp.asked.count(BELIZE), counts(run)) == (3, (0, 1, 1))


def test_a_refused_address_is_tried_again_only_when_the_facilitator_asks(smtp, run):
    smtp.refusals[BELIZE] = "550 No such user"
    say(run, "One")
    send_due()
    send_after(hours=1)
    assert (smtp.asked.count(BELIZE), counts(run)) == (1, (0, 1, 1))
    assert outstanding(run.exercise).last_error == f"{BELIZE}: The mail server refused this address. (550 No such user)"
    smtp.refusals.clear()
    assert retry(run.exercise) == 1
    send_due()
    assert smtp.subjects(BELIZE) == smtp.subjects(CUBA) == subjects("One")


def test_a_mail_whose_acceptance_was_lost_goes_again_under_the_same_id(smtp, run):
    smtp.on_mail = once(lambda: smtp.controller.loop.call_soon_threadsafe(smtp.session.transport.abort))
    say(run, "One")
    send_due()
    send_after(seconds=5)
    assert len(smtp.inbox(CUBA)) == 1
    first, again = (mail["Message-ID"] for mail in smtp.inbox(BELIZE))
    assert first == again != smtp.inbox(CUBA)[0]["Message-ID"]


def test_the_contact_of_a_dead_sender_is_taken_over_when_its_lease_ends(smtp, run):
    say(run, "One"), say(run, "Two")
    now = timezone.now()
    assert Lease(run.belize.contacts.get().pk).take(now)
    send_due(now)
    assert (smtp.subjects(BELIZE), smtp.subjects(CUBA)) == ([], subjects("One", "Two"))
    send_after(seconds=61)
    assert smtp.subjects(BELIZE) == subjects("One", "Two")


@committed
def test_a_second_sender_leaves_alone_the_contact_that_the_first_is_writing_to(smtp, run):
    say(run, "One"), say(run, "Two")
    smtp.on_recipient = once(send_due)
    send_due()
    assert [to for [to], mail in smtp.received] == [CUBA, CUBA, BELIZE, BELIZE]
    assert smtp.subjects(BELIZE) == smtp.subjects(CUBA) == subjects("One", "Two")


@committed
def test_a_real_event_stops_even_the_mail_being_sent_and_its_notices_go_first(smtp, run):
    say(run, "One")
    smtp.on_recipient = once(lambda: real_world(run, "real-event", "A strong earthquake was felt."))
    send_due()
    assert smtp.subjects(BELIZE) == smtp.subjects(CUBA) == [STOPPED]
    notice = text_of(smtp.inbox(CUBA)[0])
    assert notice.startswith("THIS NOTICE IS REAL. IT IS NOT PART OF THE EXERCISE.")
    assert "A strong earthquake was felt." in notice
    assert "only an exercise" not in notice
    assert outstanding(run.exercise).held == 2
    real_world(run, "resume")
    send_due()
    assert smtp.subjects(CUBA) == [STOPPED, "REAL NOTICE: EXERCISE RESUMED - Test run", *subjects("One")]


def test_mail_pending_when_a_real_event_ends_the_exercise_never_goes(smtp, run):
    smtp.refusals[BELIZE] = "550 No such user"
    say(run, "One")
    send_due()
    say(run, "Two")
    real_world(run, "real-event")
    send_due()
    smtp.refusals.clear()
    real_world(run, "end")
    assert retry(run.exercise) == 0
    run.do(controls.reopen)
    send_due()
    ended = "REAL NOTICE: EXERCISE ENDED after a real event - Test run"
    assert (smtp.subjects(BELIZE), smtp.subjects(CUBA)) == ([ended], [*subjects("One"), STOPPED, ended])


def test_a_minor_event_is_told_first_and_stops_nothing(smtp, run):
    say(run, "One")
    real_world(run, "minor-event", "A small tremor.")
    send_due()
    assert smtp.subjects(CUBA) == ["REAL EVENT NOTICE: the EXERCISE continues - Test run", *subjects("One")]


@pytest.mark.parametrize("control", [controls.pause, controls.end])
def test_what_was_released_still_goes_after_a_pause_or_an_ordinary_end(smtp, run, control):
    say(run, "One")
    run.do(control)
    send_due()
    assert smtp.subjects(CUBA) == subjects("One")


def test_a_recall_drops_pending_mail_and_tells_those_who_already_have_it(smtp, run):
    smtp.refusals[BELIZE] = "451 Later"
    release = say(run, "One")
    send_due()
    run.do(corrections.recall, release)
    smtp.refusals.clear()
    send_after(minutes=1)
    assert (smtp.subjects(BELIZE), smtp.subjects(CUBA)) == ([], subjects("One", "Message withdrawn"))


@committed
def test_a_mail_recalled_at_the_instant_it_left_is_withdrawn_too(smtp, run):
    release = say(run, "One")
    smtp.on_mail = once(lambda: run.do(corrections.recall, release))
    send_due()
    assert (smtp.subjects(BELIZE), smtp.subjects(CUBA)) == (subjects("One", "Message withdrawn"), [])


def test_a_server_set_later_gets_no_backlog(smtp, run, settings):
    settings.EMAIL_URL = ""
    say(run, "One")
    send_due()
    settings.EMAIL_URL = smtp.url
    say(run, "Two")
    assert retry(run.exercise) == 0
    send_due()
    assert smtp.subjects(CUBA) == subjects("Two")


def test_yesterdays_mail_does_not_go_by_itself(smtp, run):
    say(run, "One")
    send_after(hours=7)
    assert (smtp.asked, counts(run)) == ([], (0, 0, 2))


def test_a_removed_contact_gets_no_more_and_keeps_its_record(smtp, run):
    say(run, "One")
    send_due()
    say(run, "Two")
    contact = run.cuba.contacts.get()
    remove_contact(contact)
    say(run, "Three")
    send_due()
    assert add_contact(run.cuba, "Cuba@Example.org") == contact
    say(run, "Four")
    send_due()
    assert smtp.subjects(CUBA) == subjects("One", "Four")
    assert [mail.state for mail in contact.mails.all()] == ["sent", "dropped", "sent"]
    with pytest.raises(UserError, match="has been sent mail"):
        remove_group(run.cuba)
    remove_group(run.honduras)
