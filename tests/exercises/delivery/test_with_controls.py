"""Mail, as the chain and a real event drive it."""

from exercises.chain import passing
from exercises.chain.outline import read_outline, set_chain
from exercises.delivery.mail.sending import send_due
from exercises.real_events import stops

BELIZE, CUBA = "belize@example.org", "cuba@example.org"


def counts(smtp):
    send_due()
    return [len(smtp.inbox(address)) for address in (BELIZE, CUBA)]


def test_a_lower_office_is_mailed_a_bulletin_only_when_it_is_passed_on(smtp, run):
    set_chain(run.exercise, read_outline("Belize\n- Cuba"))
    release = run.reach(2)
    assert counts(smtp) == [2, 1]
    passing.pass_on(run.belize, run.envelope(), release, [run.exercise.groups.get(pk=run.cuba.pk)])
    assert counts(smtp) == [2, 2]


def test_a_real_event_overtakes_pending_mail_which_goes_only_on_resuming(smtp, run):
    run.reach(1)
    stop = stops.stop(run.exercise, "Felt earthquake", now=run.now)
    assert counts(smtp) == [1, 1]
    stops.resume(stop, now=run.now)
    assert counts(smtp) == [3, 3]
    assert ["Strong shaking" in subject for subject in smtp.subjects(BELIZE)] == [False, False, True]


def test_pending_mail_never_goes_once_a_real_event_has_ended_the_exercise(smtp, run):
    run.reach(1)
    stops.end(stops.stop(run.exercise, now=run.now), now=run.now)
    assert counts(smtp) == [2, 2]
    assert not any("Strong shaking" in subject for subject in smtp.subjects(BELIZE))
