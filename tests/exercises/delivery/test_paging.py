"""Delivery and the roll call, with more contacts than a page holds."""

import re
from html import unescape

import pytest
from django.urls import reverse
from django.utils import timezone

from exercises.delivery import contact_pages
from exercises.models.delivery import Cause, Contact, Mail
from tests.exercises.delivery.happenings import say
from tests.support.rows import cost_of
from tests.support.tabletop import signed_in


@pytest.fixture(autouse=True)
def short_pages(monkeypatch):
    monkeypatch.setattr(contact_pages, "ROWS_A_PAGE", 5)


@pytest.fixture
def staff(facilitator):
    return signed_in(facilitator)


def fill(group, count, prefix="desk"):
    return Contact.objects.bulk_create(Contact(group=group, email=f"{prefix}{n}@example.org") for n in range(count))


def listed(page):
    return [
        (str(each.group), [contact.email.partition("@")[0] for contact, _error in each.contacts])
        for each in page.context["listings"]
    ]


def delivery(play):
    return reverse("delivery", args=[play.exercise.pk])


def test_a_short_list_has_no_pager_and_no_search(run, staff):
    for url in (delivery(run), reverse("roll-call", args=[run.exercise.pk, say(run, "One").pk])):
        text = staff.get(url).text
        assert ("cuba@example.org" in text, 'role="search"' in text, 'aria-label="Pages"' in text) == (
            True,
            False,
            False,
        )


def test_each_contact_and_each_group_without_one_is_on_one_page(play, staff):
    fill(play.cuba, 4, "c")
    fill(play.belize, 7, "b")
    assert [listed(staff.get(delivery(play), {"page": number})) for number in (1, 2, 3)] == [
        [("Belize", ["b0", "b1", "b2", "b3", "b4"])],
        [("Belize", ["b5", "b6"]), ("Honduras", []), ("Cuba", ["c0", "c1"])],
        [("Cuba", ["c2", "c3"])],
    ]
    numbers = ("x", "0", "-1", "1.5", "", "99", "9" * 5000)
    shown = [staff.get(delivery(play), {"page": each}).context["page"].number for each in numbers]
    assert shown == [1, 1, 1, 1, 1, 3, 1]


@pytest.mark.parametrize(
    ("words", "found"),
    [
        ("JOSE o'neil", [("Cuba", ["j.o+x"])]),
        ("j.o+x@", [("Cuba", ["j.o+x"])]),
        ("belice désk1", [("Belize", ["desk1"])]),
        ("honduras", [("Honduras", [])]),
        (".* [ \\ (?\0", []),
    ],
)
def test_a_search_finds_a_name_an_address_or_a_group_in_any_language(play, staff, words, found):
    fill(play.belize, 7)
    play.cuba.contacts.create(name="JOSÉ O’Neil", email="j.o+x@example.org")
    page = staff.get(delivery(play), {"words": words})
    assert (listed(page), "Nothing matches" in page.text) == (found, not found)


def test_a_change_leads_back_to_its_page_and_search_even_if_it_empties_the_page(play, staff):
    contacts = fill(play.belize, 6)
    Contact.objects.update(removed_at=timezone.now())
    here = delivery(play) + "?words=desk&only=removed&page=2"
    text = unescape(staff.get(here).text)
    assert f'name="next" value="{here}"' in text  # Where a change of language leads.
    action = re.search(r'<form id="contacts" method="post" action="(.*?)"', text)[1]
    page = staff.post(action, {"restore": contacts[-1].pk}, follow=True)
    assert page.redirect_chain == [(here, 302)]
    assert page.context["listings"][0].removed == contacts[:5]


def test_the_roll_call_puts_failures_first_and_counts_every_page(run, staff):
    desks = fill(run.belize, 8)
    release = say(run, "One")
    release.mails.update(state=Mail.State.SENT, cause="", sent_at=timezone.now())
    release.mails.filter(contact=desks[6]).update(state=Mail.State.FAILED, cause=Cause.ADDRESS, sent_at=None)
    release.mails.filter(contact=desks[0]).update(confirmed_at=timezone.now())
    late = run.belize.contacts.create(email="late@example.org")
    url = reverse("roll-call", args=[run.exercise.pk, release.pk])

    first, last = (staff.get(url, {"page": number}) for number in (1, 3))
    cuba, honduras, belize = first.context["lines"]
    assert (cuba.group, honduras.group, belize.mails[0].contact) == (run.cuba, run.honduras, desks[6])
    assert not belize.is_silent  # Though its one confirmation is on the last page.
    (belize,) = last.context["lines"]
    assert (belize.mails[-1].contact, belize.unmailed) == (desks[0], [late])
    assert all("No word yet from 2 of 3 groups" in page.text for page in (first, last))
    assert f'hx-get="{url}?page=3"' in last.text

    (only,) = staff.get(url, {"only": "problem"}).context["lines"]
    assert [mail.contact for mail in only.mails] == [desks[6]]
    assert staff.get(url, {"only": "unconfirmed"}).context["page"].paginator.count == 9
    failures = staff.get(delivery(run), {"only": "problem"})
    assert (listed(failures), "refused this address" in failures.text) == ([("Belize", ["desk6"])], True)


def test_a_page_costs_the_same_however_many_contacts_there_are(run, staff):
    def costs(more, prefix):
        fill(run.belize, more, prefix)
        release = say(run, prefix)
        run.exercise.mails.update(state=Mail.State.FAILED, cause=Cause.ADDRESS)
        urls = (delivery(run), reverse("roll-call", args=[run.exercise.pk, release.pk]))
        return [cost_of(staff, url, **query) for url in urls for query in ({}, {"words": "example"})]

    for few, many in zip(costs(10, "a"), costs(100, "b"), strict=True):
        # The second message is itself a row or two.
        assert (many.queries, many.rows <= few.rows + 3) == (few.queries, True)
