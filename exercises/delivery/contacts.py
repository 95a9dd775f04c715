"""Add, change and remove the contacts who get a group's mail."""

from uuid import UUID

from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises.common.languages import usual_language
from exercises.delivery.addresses import one_line, read_address
from exercises.delivery.mail.queueing import drop
from exercises.live.changes import announce
from exercises.models import Exercise, Group
from exercises.models.delivery import Cause, Contact
from injects.common.errors import UserError
from injects.common.preferences import is_tag, reader_tag

LONGEST_NAME = 120


def contacts_of(exercise: Exercise | UUID) -> QuerySet[Contact]:
    return Contact.objects.filter(group__exercise=exercise, removed_at=None)


def likely_language(group: Group, email: str) -> str:
    """Guess a contact's language where nobody chose one: the one it already has, or else its country's."""
    known = group.contacts.filter(email__iexact=email).values_list("language", flat=True).first()
    return known or usual_language(group.territory_key)


@transaction.atomic
def add_contact(group: Group, email: str, name: str = "", language: str = "") -> Contact:
    """Add a contact, who gets what reaches the group from now on, in `language` or else the active one.

    Adding it again changes at most its name and language, or undoes its removal.
    """
    try:
        contact = store_contact(group, read_address(email), one_line(name)[:LONGEST_NAME], language)
    except UserError as problem:
        raise UserError(str(problem)) from None
    announce(group.exercise_id, groups=[group.pk])
    return contact


def store_contact(group: Group, email: str, name: str, language: str) -> Contact:
    """Create or update a contact from an address, a name and a language that are already validated."""
    try:
        with transaction.atomic():
            return group.contacts.create(email=email, name=name, language=language or reader_tag())
    except IntegrityError:
        contact = group.contacts.get(email__iexact=email)
        contact.name, contact.language, contact.removed_at = name or contact.name, language or contact.language, None
        contact.save(update_fields=["name", "language", "removed_at"])
        return contact


def set_language(contact: Contact, tag: str) -> None:
    """Set a contact's language, which also applies to its mail that is still waiting."""
    if not is_tag(tag):
        raise UserError(_("Choose one of the languages listed."))
    contact.language = tag
    contact.save(update_fields=["language"])


@transaction.atomic
def remove_contact(contact: Contact) -> None:
    """Mark a contact as removed, and drop its waiting mail. What was sent stays on record."""
    Contact.objects.filter(pk=contact.pk, removed_at=None).update(removed_at=timezone.now())
    drop(contact.mails.all(), Cause.REMOVED)
    announce(contact.group.exercise_id, groups=[contact.group_id])
