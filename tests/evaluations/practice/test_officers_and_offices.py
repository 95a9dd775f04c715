from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from caribewave_site.accounts.first_facilitator import appoint
from caribewave_site.backups.pause import pause_after_restore
from caribewave_site.middleware.link_secrets import LINK
from caribewave_site.tasks.table import TASKS
from evaluations.documents.jobs import is_exercise_under_way
from evaluations.models.runs import Attendance, Practice, PracticeLink
from evaluations.practice import officers, retention
from evaluations.practice.offices import make_link
from evaluations.procedures.kept import edit_kept
from exercises.common.rate_limits import spend
from exercises.models import Exercise, Member
from injects.geography.territories import TERRITORIES
from injects.procedures.rules import Expected, Rule, Span
from tests.evaluations.practice.officer import Officer
from tests.support.organisation import member_of, organisation_of
from tests.support.tabletop import signed_in

pytestmark = pytest.mark.django_db
START, DEEP = reverse("practice"), "deep-martinique"


@pytest.fixture
def link(facilitator):
    return make_link(organisation_of(facilitator), TERRITORIES["BB"])


def address_of(link):
    return reverse("practice-by-link", args=[link.token])


def stored(officer, age, *, finished=True, link=None):
    """A practice with nothing in it."""
    when = timezone.now() - age
    exercise = Exercise.objects.create(name="Practice", scenario_copy={}, length_minutes=15, is_practice=True)
    attendance = link and link.attendances.create(officer=officer, name="Ana", started_at=when)
    facts = {"territory_key": "BB", "started_at": when, "finished": finished, "attendance": attendance}
    return Practice.objects.create(exercise=exercise, officer=officer, **facts)


@pytest.mark.slow
def test_a_visitor_starts_from_the_first_page_and_a_double_tap_starts_once(client, facilitator):
    for browser in (client, signed_in(facilitator)):
        assert f'href="{START}">Practise<' in browser.get("/").text
    assert "Select a valid choice" in client.post(START, {"country": "FR"}).text
    first, second = (client.post(START, {"country": "BZ"}) for _ in range(2))
    assert first.url == second.url
    assert "Belize" in client.get(first.url).text
    assert first.url in client.get(START).text
    assert Client().get(first.url).status_code == 404


def test_practice_is_no_exercise(client):
    group = Officer().start("BB", DEEP).practice.exercise.groups.get()
    assert not is_exercise_under_way()
    assert pause_after_restore(timezone.now()) == []
    assert "No group has that code" in client.post(reverse("join"), {"code": group.code}).text
    assert not any(task.is_ticking() for task in TASKS.values() if task.is_ticking)
    appoint(User.objects.create_user("first"))
    assert not Member.objects.exists()


def test_the_office_sees_who_and_when_as_officers_are_told_and_no_more(link, facilitator):
    officer, office = Officer(), signed_in(facilitator)
    assert "will see this name, when you started, and whether you finished" in officer.client.get(address_of(link)).text
    assert "This field is required" in officer.client.post(address_of(link), {"name": " "}).text
    officer.start("BB", DEEP, link, "Ana <Díaz>").finish()
    link.attendances.create(officer="another phone", name="ana diaz", started_at=timezone.now() - timedelta(days=1))
    page = office.get(reverse("practice-link", args=[link.pk])).text
    assert page.count("<details>") == 1
    assert "Ana &lt;Díaz&gt;" in page
    assert "Finished: 1." in page
    assert "Not finished" in page
    assert "Magnitude" not in page
    assert office.get(reverse("practice-step", args=[officer.practice.pk])).status_code == 404
    assert signed_in(member_of(link.organisation)).get(reverse("practice-link", args=[link.pk])).status_code == 404


def test_a_link_brings_its_offices_procedure(link):
    rules = (Rule(level=Expected.WATCH, magnitude=Span(at_least=7)),)
    edit_kept(link.organisation, "BB", lambda procedure: procedure.model_copy(update={"rules": rules}))
    officer = Officer().start("BB", DEEP, link, "Ana")
    officer.decide()
    officer.issue("watch")
    for words in ("Follows the procedure", "Rule 1 (Magnitude 7 or more)", "your office’s own"):
        assert words in officer.page


def test_a_facilitator_with_no_organisation_makes_revokes_and_deletes_a_link(facilitator, client):
    office = signed_in(facilitator)
    page, again = (office.post(reverse("practice-links"), {"country": "BZ"}).url for _ in range(2))
    link = PracticeLink.objects.get(owner=facilitator)
    assert page == again
    assert address_of(link) in office.get(page).text
    office.post(page, {"delete": ""})
    office.post(page, {"revoke": ""})
    assert client.post(address_of(link), {"name": "Ana"}).status_code == 404
    assert address_of(link) not in office.get(page).text
    office.post(page, {"delete": ""})
    assert not PracticeLink.objects.exists()


@pytest.mark.parametrize("limit", ["BY_OFFICER", "BY_ADDRESS", "BY_LINK", "BY_STRANGERS"])
def test_starting_is_limited(limit, link):
    officer = Officer()
    subject = {"BY_OFFICER": officer.secret, "BY_ADDRESS": "127.0.0.1", "BY_LINK": str(link.pk)}.get(limit, "")
    limit = getattr(officers, limit)
    spend(*[(limit, subject)] * limit.most)
    reply = officer.client.post(address_of(link) if subject else START, {"country": "BB", "name": "Ana"})
    assert reply.status_code == 429
    assert not Practice.objects.exists()


def test_a_personal_link_moves_a_history_and_asks_before_it_displaces_one(link):
    ana, ben, phone = Officer(), Officer(), Client()
    hers, his = (str(stored(each.secret, timedelta(), finished=False).pk) for each in (ana, ben))
    personal = reverse("practice-officer", args=[ana.secret])
    assert personal in ana.client.get(START).text
    assert hers in phone.get(personal, follow=True).text
    assert "another history" in ben.client.get(personal).text
    assert his in ben.client.get(START).text
    assert his not in ben.client.post(personal, follow=True).text
    assert hers not in phone.post(reverse("practice-forget"), follow=True).text
    assert hers in ana.client.get(START).text
    assert LINK.search(personal)
    assert LINK.search(address_of(link))


def test_deleting_a_history_takes_the_name_off_the_offices_list(link):
    officer, other = Officer().start("BB", DEEP, link, "Ana"), stored("other", timedelta(), link=link)
    officer.decide("warning")
    officer.client.post(reverse("practice-forget"), {"delete": ""})
    assert list(Exercise.objects.all()) == [other.exercise]
    assert list(Attendance.objects.all()) == [other.attendance]
    assert officer.client.get(reverse("practice-officer", args=[officer.secret])).status_code == 404


def test_old_practice_is_cleared_and_an_offices_lasts_longer(link):
    kept = [stored("a", timedelta(days=89)), stored("a", timedelta(days=700), link=link)]
    stored("a", timedelta(days=91)), stored("a", timedelta(days=731), link=link)
    stored("a", timedelta(days=8), finished=False, link=link)
    TASKS["clear_practice"].do()
    assert set(Exercise.objects.all()) == {each.exercise for each in kept}
    assert Attendance.objects.count() == 2


def test_what_is_stored_is_bounded_and_the_least_wanted_goes_first(link, monkeypatch):
    for days in range(retention.MAX_AN_OFFICER + 1):
        oldest = stored("keen", timedelta(days=days), link=link)
    anonymous, abandoned = stored("a", timedelta(days=1)), stored("b", timedelta(hours=2), finished=False)
    in_play = stored("c", timedelta(minutes=5), finished=False)
    monkeypatch.setattr(retention, "MAX_PRACTICES", retention.MAX_AN_OFFICER + 1)
    retention.make_room("keen", link, timezone.now())
    left = set(Practice.objects.all())
    assert len(left) == retention.MAX_AN_OFFICER + 1
    assert in_play in left
    assert left.isdisjoint({oldest, anonymous, abandoned})
