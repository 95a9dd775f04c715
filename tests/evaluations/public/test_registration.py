from datetime import UTC, datetime, timedelta
from io import BytesIO
from uuid import uuid4
from zipfile import ZipFile

import pytest
from django.apps import apps
from django.test import Client, RequestFactory
from django.urls import reverse
from python_calamine import CalamineWorkbook

from evaluations.models.public import Hearing, Registration
from evaluations.public.coordinating import make_group
from evaluations.public.desk import close_registration
from evaluations.public.registering import Details, register
from evaluations.public.totals import registered, registration_address, totals
from exercises.common.rate_limits import Limit, TooOften, address_of, spend
from exercises.models import Allowance
from exercises.real_events.false_alarms import log_false_alarm
from exercises.setup.preparation import renew_link, revoke_link
from tests.evaluations.public.registrants import SCHOOL, desk_for, enrol, hosts, own, read, say
from tests.support.forms import fields_of, submit
from tests.support.organisation import member_of, organisation_of
from tests.support.tabletop import signed_in

NOON = datetime(2030, 3, 21, 12, tzinfo=UTC)


@pytest.fixture
def desk(play):
    return desk_for(play)


@pytest.fixture
def coordinator(facilitator):
    return signed_in(facilitator)


def form_of(desk):
    return reverse("register", args=[desk.code])


def test_it_is_off_until_a_facilitator_in_the_host_opens_it(play, facilitator, coordinator):
    organisation = organisation_of(facilitator, play.exercise)
    url = reverse("open-registration", args=[organisation.pk, play.exercise.pk])
    no_facilitator = signed_in(member_of(organisation))
    organisation.colleagues.update(standing="coordinator")
    assert no_facilitator.post(url, {"action": "open"}).status_code == 404
    assert (registration_address(play.exercise), registered(play.exercise)) == ("", (0, 0))
    coordinator.post(url, {"action": "open"})
    address = registration_address(play.exercise)
    assert "Only the coordinators of Coastal emergency office see your name" in Client().get(address).text
    no_facilitator.post(url, {"action": "close"})
    assert registration_address(play.exercise) == ""
    coordinator.post(url, {"action": "open"})
    assert registration_address(play.exercise) == address


def test_closed_it_looks_like_a_wrong_address_but_own_links_go_on(desk, client):
    registration, fields = enrol(desk, listed=True), fields_of(client.get(form_of(desk)))
    close_registration(desk.exercise)
    wrong = client.get(reverse("register", args=["wrong"]))
    for page in (client.post(form_of(desk), fields | SCHOOL), client.get(reverse("public-list", args=[desk.code]))):
        assert (page.status_code, page.text) == (404, wrong.text)
    assert registered(desk.exercise) == (1, 300)
    assert client.get(own("registrant", registration)).status_code == 200
    assert client.get(reverse("registrant", args=["wrong"])).status_code == 404


def test_a_later_host_sees_none_of_the_earlier_hosts_registrations(play, desk, facilitator, client):
    enrol(desk)
    play.exercise.hosting.delete()
    organisation_of(facilitator, play.exercise)
    assert (registered(play.exercise), client.get(form_of(desk)).status_code) == ((0, 0), 404)


def test_a_form_sent_again_registers_once_unless_it_names_somebody_else(desk, client):
    fields = fields_of(client.get(form_of(desk))) | SCHOOL
    links = {client.post(form_of(desk), fields | {"people": people}).url for people in ("300", "300", "1.200")}
    assert (len(links), registered(desk.exercise)) == (1, (1, 1200))
    assert f'value="http://testserver{links.pop()}"' in read(desk.registrations.get(), "registrant")
    client.post(form_of(desk), fields | {"name": "Hill School"})
    assert registered(desk.exercise) == (2, 1500)


@pytest.mark.parametrize("people", ["0", "-3", "2.5", "many", "1000001", "9" * 5000])
def test_a_bad_head_count_is_refused_and_the_rest_is_kept(desk, client, people):
    page = submit(client, form_of(desk), **SCHOOL | {"people": people})
    assert (list(page.context["form"].errors), fields_of(page)["name"]) == (["people"], ["Harbour School"])


def test_the_public_list_has_only_those_who_asked_and_are_not_hidden(desk, client, coordinator):
    submit(client, form_of(desk), **SCHOOL | {"name": "Unasked"})
    enrol(desk, name="<b>Shown</b>", contact="head@example.org", people=4321, listed=True)
    rude = enrol(desk, name="Rude", listed=True)
    coordinator.post(hosts("registration", desk, rude.pk), {"action": "hide"})
    submit(client, own("registrant-change", rude), name="Ruder")
    page = Client().get(reverse("public-list", args=[desk.code])).text
    assert "&lt;b&gt;Shown" in page
    assert [word for word in ("Unasked", "Rude", "head@", "4321", "4,321") if word in page] == []


def test_a_change_from_an_old_page_is_held_back_once_with_its_text(desk, client):
    registration = enrol(desk)
    url = own("registrant-change", registration)
    old = fields_of(client.get(url))
    submit(client, url, people="310")
    page = client.post(url, old | {"people": "320"})
    assert ("changed from another page" in page.text, registered(desk.exercise)) == (True, (1, 310))
    client.post(url, fields_of(page))
    assert registered(desk.exercise) == (1, 320)


def test_totals_take_corrections_and_leave_out_what_is_set_aside(desk, coordinator):
    enrol(desk, activities="evacuation talk")
    typo, joke = enrol(desk, country="CU", people=4000, category="family"), enrol(desk, country="other", people=999_999)
    coordinator.post(hosts("registration", desk, typo.pk), {"action": "correct", "people": "4"})
    coordinator.post(hosts("registration", desk, joke.pk), {"action": "set-aside"})
    found = totals(desk)
    lines = [(each.label, each.registrations, each.people) for each in (*found.countries, *found.categories)]
    assert lines == [("Belize", 1, 300), ("Cuba", 1, 4), ("Elsewhere", 1, 0), ("School", 2, 300), ("Family", 1, 4)]
    assert [(each.key, each.people) for each in found.activities] == [("evacuation", 304), ("talk", 300)]
    assert registered(desk.exercise) == (3, 304)


def test_search_ignores_accents_and_pages(desk, coordinator, django_assert_max_num_queries):
    enrol(desk, name="Escuela José Martí", country="CU")
    for number in range(55):
        enrol(desk, name=f"Class {number}")
    url = hosts("find-registrations", desk)
    assert [each.name for each in coordinator.get(url, {"words": "MARTI jose"}).context["page"]] == [
        "Escuela José Martí"
    ]
    with django_assert_max_num_queries(8):
        assert len(coordinator.get(url, {"country": "BZ", "order": "people"}).context["page"]) == 50
    assert len(coordinator.get(url, {"page": 2, "country": "?", "words": "\0"}).context["page"]) == 6


def test_exports_keep_text_as_text_and_hold_no_link(desk, coordinator):
    registration = enrol(desk, name="=1+1", contact="+501 555 0100")
    book = CalamineWorkbook.from_filelike(BytesIO(coordinator.get(hosts("registrations-xlsx", desk)).content))
    assert book.get_sheet_by_name("Registrations").to_python()[3][:5] == [
        "=1+1",
        "+501 555 0100",
        "School",
        "Belize",
        300,
    ]
    files = ZipFile(BytesIO(coordinator.get(hosts("registrations-csv", desk)).content))
    text = files.read("EXERCISE-registrations.csv").decode()
    assert ("Test run,'=1+1,'+501 555 0100,School" in text, registration.token in text) == (True, False)
    assert "Test run,Belize,School,1,300" in files.read("EXERCISE-public-by-both.csv").decode()


def test_a_registration_becomes_a_group_once_and_its_page_gives_the_link_until_revoked(desk, coordinator):
    registration = enrol(desk, name="belize")
    for _ in range(2):
        coordinator.post(hosts("registration", desk, registration.pk), {"action": "make-group"})
    (group,) = desk.exercise.groups.all()[3:]
    assert (group.name, group.territory_key, group.time_zone) == ("belize (2)", "BZ", "America/Belize")
    assert reverse("group-link", args=[group.token]) in read(registration, "registrant")
    revoke_link(group)
    renew_link(group)
    assert group.token not in read(registration, "registrant")


def test_deleted_details_are_nowhere_in_the_database_and_the_counts_stay(play, desk, client):
    play.reach(2)
    registration = enrol(desk, name="Wharfside family", contact="wharf@example.org", listed=True)
    say(registration, siren="yes")
    group = make_group(registration)
    log_false_alarm(group, play.envelope(), "A neighbour ran")
    submit(client, own("registrant-change", registration), name="Wharf household")
    submit(client, own("registrant-delete", registration), what="details")
    stored = str([list(kind.objects.values()) for kind in apps.get_models()])
    assert ("wharf" in stored.lower(), registration.token in stored) == (False, False)
    group.refresh_from_db()
    assert (group.name, registered(desk.exercise), Hearing.objects.count()) == ("Group 4", (1, 300), 1)
    assert client.get(own("registrant", registration)).status_code == 404


def test_a_coordinator_deletes_one_or_all_and_a_facilitators_name_for_a_group_stays(play, desk, coordinator):
    first, second = enrol(desk), enrol(desk, people=5)
    group = make_group(second)
    desk.exercise.groups.filter(pk=group.pk).update(name="Table 4")
    coordinator.post(hosts("registration", desk, first.pk), {"action": "erase", "what": "everything"})
    assert registered(desk.exercise) == (1, 5)
    url = hosts("delete-registrations", desk)
    assert "Tick this to go on" in coordinator.post(url, {"what": "details"}).text
    coordinator.post(url, {"what": "details", "sure": "on"})
    assert list(Registration.objects.values_list("name", "token", "people")) == [("", None, 5)]
    assert "Details deleted" in coordinator.get(hosts("registration", desk, second.pk)).text
    coordinator.post(url, {"what": "everything", "sure": "on"})
    assert (registered(desk.exercise), desk.exercise.groups.last().name) == ((0, 0), "Table 4")


def test_one_browser_is_slowed_without_losing_its_form_while_its_neighbour_registers(desk, client):
    # Twenty in each period, and a new period may begin while this runs.
    pages = (submit(client, form_of(desk), **SCHOOL | {"name": f"Class {number}"}) for number in range(41))
    refused = next(page for page in pages if page.status_code == 429)
    taken = registered(desk.exercise)[0]
    assert (taken >= 20, 0 < int(refused["Retry-After"]) <= 600, "Send this one again in" in refused.text) == (
        True,
    ) * 3
    assert submit(Client(), form_of(desk), **SCHOOL).status_code == 302
    Allowance.objects.all().delete()
    assert client.post(form_of(desk), fields_of(refused)).status_code == 302
    assert registered(desk.exercise)[0] == taken + 2


def test_three_hundred_behind_one_address_register_in_five_minutes_and_the_address_is_not_kept(desk):
    def pupil(number):
        register(desk, Details(**SCHOOL), uid=uuid4(), address="192.0.2.7", browser=str(number), now=NOON)

    for number in range(300):
        pupil(number)
    with pytest.raises(TooOften, match="again in 5 minutes"):
        pupil(300)
    assert registered(desk.exercise)[0] == 300
    assert "192.0.2" not in str(list(Allowance.objects.values()))


def test_a_refusal_uses_up_no_other_limit_and_old_periods_are_cleared(db, django_capture_on_commit_callbacks):
    wide, narrow = Limit("wide", 2, timedelta(minutes=1)), Limit("narrow", 1, timedelta(minutes=1))
    spend((wide, "a"), (narrow, "a"), now=NOON)
    with pytest.raises(TooOften):
        spend((wide, "a"), (narrow, "a"), now=NOON)
    spend((wide, "a"), now=NOON)
    with django_capture_on_commit_callbacks(execute=True):
        spend((narrow, "a"), now=NOON + timedelta(minutes=1))
    assert Allowance.objects.count() == 1


@pytest.mark.parametrize(
    ("behind_proxy", "forwarded", "address"),
    [
        (False, "192.0.2.7", "127.0.0.1"),
        (True, "198.51.100.1, 192.0.2.7", "192.0.2.7"),
        (True, "2001:db8:1:2:3:4:5:6", "2001:db8:1:2::/64"),
        (True, "::ffff:192.0.2.7", "192.0.2.7"),
    ],
)
def test_a_forwarded_address_counts_only_behind_the_proxy(settings, behind_proxy, forwarded, address):
    settings.BEHIND_TLS = behind_proxy
    assert address_of(RequestFactory().get("/", headers={"X-Forwarded-For": forwarded})) == address


def test_a_plain_member_sees_totals_but_no_name_or_contact(desk):
    registration, member = enrol(desk, contact="head@example.org"), signed_in(member_of(desk.organisation))
    page = member.get(hosts("registrations", desk)).text
    assert "<b>300</b>" in page
    for hidden in ("Harbour School", "head@example.org", hosts("find-registrations", desk), "?country="):
        assert hidden not in page
    routes = ("find-registrations", "registrations-xlsx", "registrations-csv")
    urls = [hosts("registration", desk, registration.pk), *(hosts(route, desk) for route in routes)]
    assert {member.get(url).status_code for url in urls} == {404}


def test_a_registration_leads_back_to_the_search_that_found_it(desk, coordinator):
    url, query = hosts("registration", desk, enrol(desk).pk), "?words=harbour"
    assert f'href="{url}{query}"' in coordinator.get(hosts("find-registrations", desk) + query).text
    assert coordinator.post(url + query, {"action": "set-aside"}).url == url + query
    erased = coordinator.post(url + query, {"action": "erase", "what": "details"})
    assert erased.url == hosts("find-registrations", desk) + query
