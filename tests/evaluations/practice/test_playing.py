import re
from datetime import timedelta
from uuid import uuid4

import pytest
from django.core import mail
from django.urls import reverse
from django.utils import timezone

from evaluations.practice.play import MAX_PRODUCTS_A_STEP
from exercises.control import controls
from exercises.models import Product
from exercises.models.delivery import Mail
from injects.common.formatting import epoch_ms
from injects.models import ModelRun
from tests.evaluations.practice.officer import Officer

pytestmark = pytest.mark.django_db
PANAMA = "panama-tabletop"


def asked_by_zone(feedback):
    return {zone.name: each.asked.value for each, zones in feedback.zones.items() for zone in zones}


@pytest.mark.slow
def test_jamaica_warned_in_time_agrees_throughout_and_ends_with_the_wave():
    officer = Officer().start("JM", PANAMA)
    wave = reverse("practice-wave", args=[officer.practice.pk])
    assert officer.client.get(wave).status_code == 404
    assert officer.decide().agrees is None

    assert "JAMAICA" in officer.page
    officer.issue("warning")
    for words in ("Follows the procedure", "Waves possible", "The message names your coast", "The target is 10 min"):
        assert words in officer.page
    officer.post("practice-next")
    officer.decide()
    assert "An update was due" in officer.decide().remarks[0]
    assert officer.decide("cancellation").agrees
    assert officer.step.is_last
    assert officer.decide("all-clear").agrees

    page = officer.page
    assert officer.practice.finished
    assert "Magnitude 8.5" in page
    assert "There was time to get out" in page
    assert officer.client.get(wave)["Content-Type"] == "application/octet-stream"
    assert (mail.outbox, Mail.objects.count(), ModelRun.objects.count()) == ([], 0, 0)


@pytest.mark.slow
def test_issuing_nothing_is_a_decision_and_the_world_answers_it():
    officer = Officer().start("JM", PANAMA)
    decisions = [officer.decide() for _ in range(5)]
    verdicts = [each.agrees for each in decisions]
    assert [[inject.content.title for inject in each.step.answers] for each in decisions[:3]] == [
        [],
        ["A rumour fills the silence"],
        ["The harbour master has had no alert"],
    ]
    assert verdicts == [None, False, False, False, True]
    assert (officer.practice.finished, officer.practice.agreed, officer.practice.compared) == (True, 1, 4)
    assert "No alert reached people" in officer.page


@pytest.mark.slow
def test_zones_get_levels_of_their_own_in_one_decision():
    officer = Officer().start("MX", PANAMA)
    officer.decide(), officer.decide()
    officer.post("practice-decision")
    asked = officer.feedback.zones
    assert {each.asked.value for each in asked} == {"warning", "advisory", "none"}
    assert asked_by_zone(officer.feedback)["Tamaulipas"] == "none"

    again = Officer().start("MX", PANAMA)
    again.decide(), again.decide()
    again.issue("none")
    for each, zones in asked.items():
        if each.asked != "none":
            again.issue(each.asked.value, zones=[zone.key for zone in zones])
    assert "That is my decision" in again.page
    again.post("practice-decision")
    assert again.feedback.agrees


@pytest.mark.parametrize(
    ("event", "why"),
    [
        ("deep-martinique", "too deep"),
        pytest.param("small-tobago", "too small", marks=pytest.mark.slow),
        pytest.param("gulf-of-honduras-2023", "no dangerous wave reached your coast", marks=pytest.mark.slow),
    ],
)
def test_a_harmless_event_asks_for_no_alert_and_says_why_only_at_the_end(event, why):
    officer = Officer().start("BB", event)
    assert why not in officer.page
    officer.finish()
    assert officer.practice.agreed == officer.practice.compared == 2
    assert why in officer.page
    assert ("data-animation" in officer.page) == (event == "gulf-of-honduras-2023")


@pytest.mark.slow
def test_a_needless_warning_must_be_cancelled_and_cleared():
    officer = Officer().start("BB", "deep-martinique")
    officer.decide()
    assert officer.decide("warning").agrees is False
    assert officer.decide("cancellation").agrees
    assert officer.decide().agrees is False  # People are still waiting.
    assert "Evacuated, but no dangerous wave came" in officer.page


@pytest.mark.slow
def test_an_all_clear_in_place_of_a_cancellation_differs():
    officer = Officer().start("JM", PANAMA)
    for level in (None, "warning", None, None):
        officer.decide(level)
    assert officer.decide("all-clear").agrees is False
    assert officer.practice.finished


@pytest.mark.slow
@pytest.mark.parametrize(("level", "agrees"), [(None, True), ("all-clear", False)])
def test_an_officer_who_cancelled_late_is_not_faulted_for_waiting(level, agrees):
    officer = Officer().start("BB", "deep-martinique")
    officer.decide(), officer.decide("warning")
    opened = officer.step.release.scenario_time
    controls.advance(officer.record.exercise, opened + timedelta(minutes=25))
    officer.decide("cancellation")
    feedback = officer.decide(level)
    assert feedback.agrees is agrees
    assert [each.why for each in feedback.zones] == ["The wait after the cancellation had 10 min still to run."]


@pytest.mark.slow
def test_a_watch_is_left_to_judgement_while_the_threat_is_still_being_evaluated():
    officer = Officer().start("AI", "portugal-tabletop")
    officer.decide()
    officer.issue("watch")
    assert "The threat is still being evaluated" in officer.page
    assert officer.feedback.agrees is None


def test_the_first_page_gives_nothing_away():
    page = Officer().start("JM", PANAMA).page
    assert not re.search(
        r"8[.,][35]\b|tabletop|Magnitude|Decision 1 of", re.sub(r"<svg.*?</svg>", "", page, flags=re.S)
    )
    assert "<h1>An earthquake</h1>" in page


def test_a_warning_to_nobody_does_not_count():
    officer = Officer().start("JM", PANAMA)
    officer.decide()
    officer.issue("warning", recipients=[])
    assert officer.feedback.agrees is False
    assert "It reached nobody" in officer.page


def test_whatever_is_sent_twice_or_from_an_old_page_changes_nothing():
    officer, uid = Officer().start("JM", PANAMA), uuid4()
    assert [officer.issue("watch", uid=uid).status_code for _ in range(2)] == [200, 200]
    for _ in range(2):
        officer.post("practice-next", 1)
        officer.post("practice-decision", 1)
    assert officer.issue("watch", uid=uid, number=1).status_code == 200
    assert "already been made" in officer.issue("warning", number=1).text
    officer.post("practice-next", 2)
    assert (officer.step.round.number, officer.step.is_decided, Product.objects.count()) == (2, False, 1)
    assert officer.client.get(reverse("practice-graphics", args=[officer.practice.pk, 3])).status_code == 404


def test_a_tap_before_the_script_has_come_counts_too():
    officer = Officer().start("JM", PANAMA)
    reply = officer.client.post(reverse("practice-decision", args=[officer.practice.pk, 1]), follow=True)
    assert "What you knew" in reply.text


def test_a_product_that_waited_for_the_connection_keeps_its_time():
    began = timezone.now() - timedelta(minutes=5)
    officer = Officer().start("JM", PANAMA, now=began)
    officer.issue("warning", at=epoch_ms(began + timedelta(seconds=61)))
    (product,) = officer.step.products
    assert (product.scenario_time - officer.step.release.scenario_time) // timedelta(minutes=1) == 1


@pytest.mark.slow
def test_a_step_holds_only_so_many_products():
    officer = Officer().start("JM", PANAMA)
    zone = officer.practice.exercise.groups.get().coast[0].key
    replies = [officer.issue("watch", zones=[zone]).status_code for _ in range(MAX_PRODUCTS_A_STEP + 1)]
    assert replies == [200] * MAX_PRODUCTS_A_STEP + [422]
