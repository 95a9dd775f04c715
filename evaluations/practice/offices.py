"""An office's practice links: who may make and see them, and who has practised by each."""

from collections import defaultdict
from dataclasses import dataclass

from django.contrib.auth.models import User
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from evaluations.models.organisations import Organisation, Standing
from evaluations.models.runs import Attendance, PracticeLink
from injects.common.errors import UserError
from injects.geography.names import fold
from injects.geography.territories import Territory

MAX_LINKS = 100

Office = Organisation | User


@dataclass(frozen=True)
class Attendee:
    name: str
    times: list[Attendance]  # Latest first.

    @property
    def finished(self) -> int:
        return sum(each.finished for each in self.times)


def _coordinated_by(user: User) -> QuerySet[Organisation]:
    return Organisation.objects.filter(colleagues__user=user, colleagues__standing=Standing.COORDINATOR)


def offices_of(user: User) -> list[Office]:
    """Return the offices that a person makes links for. A facilitator with no organisation is their own."""
    organisations: list[Office] = list(_coordinated_by(user).order_by("name"))
    return organisations or ([user] if user.has_perm("exercises.add_exercise") else [])


def links_of(user: User) -> QuerySet[PracticeLink]:
    links = PracticeLink.objects.filter(Q(owner=user) | Q(organisation__in=_coordinated_by(user)))
    return links.select_related("organisation", "owner")


def make_link(office: Office, territory: Territory) -> PracticeLink:
    """Return the office's link for a country, which is new unless it has one that works."""
    if link := office.practice_links.filter(territory_key=territory.key, revoked=False).first():
        return link
    if office.practice_links.count() >= MAX_LINKS:
        raise UserError(_("An office can have %(most)d links. Delete one first.") % {"most": MAX_LINKS})
    return office.practice_links.create(territory_key=territory.key)


def attendees(link: PracticeLink) -> list[Attendee]:
    """Return who has practised by a link, latest first. One name is one person, on however many devices."""
    by_name = defaultdict(list)
    for attendance in link.attendances.all():
        by_name[fold(attendance.name) or attendance.name].append(attendance)
    return [Attendee(times[0].name, times) for times in by_name.values()]
