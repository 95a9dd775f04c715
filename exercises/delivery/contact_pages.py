"""Page and search contacts that are listed group by group. A large group runs on over several pages."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from django.core.paginator import Page
from django.db.models import Case, Count, Q, QuerySet, When

from exercises.common.paging import Search, has_word
from exercises.models import Group
from exercises.models.delivery import Contact, Mail
from injects.geography.names import names_of
from injects.translations import spellings

ROWS_A_PAGE = 100
ByGroup = dict[Group, list[Contact]]


@dataclass(frozen=True)
class ContactPage:
    page: Page[int]  # A row is a contact, or a group that has none.
    by_group: ByGroup


def troubled(mails: QuerySet[Mail]) -> QuerySet[Mail]:
    """Return the mail that has failed, or is waiting to be tried again."""
    return mails.filter(state__in=[Mail.State.FAILED, Mail.State.WAITING]).exclude(cause="")


def by_group(groups: Iterable[Group], contacts: Iterable[Contact]) -> ByGroup:
    found: ByGroup = {group: [] for group in groups}
    lists = {group.pk: own for group, own in found.items()}
    for contact in contacts:
        lists.get(contact.group_id, []).append(contact)
    return found


def contact_page(
    groups: Sequence[Group], contacts: QuerySet[Contact], order: Sequence[str], search: Search
) -> ContactPage:
    """Return one page of these groups' contacts, reading no contact of another page. `order` is within a group.

    `contacts` is already limited to `search.only`. Each word may be in a contact's name or address, or in its group's.
    """
    without_contacts = set() if search.only else set(groups)
    for pattern in search.patterns:
        named = [group for group in groups if has_word(_names(group), pattern)]
        contacts = contacts.filter(Q(name__iregex=pattern) | Q(email__iregex=pattern) | Q(group__in=named))
        without_contacts &= set(named)
    counts = dict(contacts.order_by().values_list("group").annotate(Count("pk")))
    sizes = {group: counts.get(group.pk, int(group in without_contacts)) for group in groups}
    page = search.page_of(range(sum(sizes.values())), ROWS_A_PAGE)

    shown: list[Group] = []
    first, start, skipped, taken = page.start_index() - 1, 0, 0, 0
    for group, size in sizes.items():
        if rows := range(max(start, first), min(start + size, page.end_index())):
            shown.append(group)
            skipped += rows.start - start
            taken += len(rows) if group.pk in counts else 0
        start += size
    place = Case(*(When(group=group, then=number) for number, group in enumerate(shown)), default=0)
    in_order = contacts.filter(group__in=shown).order_by(place, *order)
    return ContactPage(page, by_group(shown, in_order[skipped : skipped + taken]))


def _names(group: Group) -> str:
    """Return a group's name in every language, so that a search outlives a change of language."""
    return " ".join(spellings(group.translations, group.name) if group.name else names_of(group.territory_key))
