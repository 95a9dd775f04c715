"""Linking a group to an organisation's sirens. Only one of its coordinators can; either side can end it."""

from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from evaluations.models.organisations import Colleague
from evaluations.models.siren_log import SirenLink
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Group
from exercises.record import Record
from injects.common.errors import UserError
from injects.common.formatting import person


def active_links() -> QuerySet[SirenLink]:
    """Return the links that have not been ended."""
    return SirenLink.objects.filter(ended=False)


def links_in(record: Record) -> dict[UUID, SirenLink]:
    """Return the exercise's active links, by group id."""

    def read() -> dict[UUID, SirenLink]:
        links = record.rows(SirenLink).filter(ended=False).select_related("organisation")
        return {link.group_id: link for link in links}

    return record.shared("siren links", read)


@transaction.atomic
def link_group(group: Group, coordinator: Colleague) -> SirenLink:
    assert coordinator.coordinates
    lock_exercise(group.exercise_id)
    if active_links().filter(group=group).exclude(organisation=coordinator.organisation).exists():
        text = _("%(group)s is linked to another organisation. Its coordinator or a facilitator must unlink it first.")
        raise UserError(text % {"group": group})
    # The same row again, so that what the group logged before goes on following its corrections.
    link, _is_new = SirenLink.objects.update_or_create(
        group=group,
        organisation=coordinator.organisation,
        defaults={"ended": False, "linked_by": person(coordinator.user)},
    )
    announce(group.exercise_id, groups=[group.pk])
    return link


@transaction.atomic
def unlink(link: SirenLink) -> None:
    """End a link. Each side keeps what was logged, and no longer gets the other's corrections."""
    lock_exercise(link.group.exercise_id)
    SirenLink.objects.filter(pk=link.pk).update(ended=True)
    announce(link.group.exercise_id, groups=[link.group_id])
