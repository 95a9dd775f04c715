"""A recipient's use of the links in a mail: confirming that it arrived, and fetching its attachments."""

from datetime import datetime

from django.db import transaction
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils import timezone

from exercises.live.changes import announce
from exercises.models.delivery import Mail
from exercises.topics import Topic
from injects.scenarios.scenario import Attachment


def get_mail_or_404(token: str) -> Mail:
    """Return the mail of an inject or a product that has this token, or raise Http404."""
    mails = Mail.objects.select_related("exercise", "contact__group", "release__inject", "product__group")
    return get_object_or_404(mails, token=token, kind__in=Mail.CONFIRMABLE)


def attachment_of(mail: Mail, digest: str) -> Attachment:
    if mail.release and not (mail.release.recalled_at or mail.contact.removed_at):
        for attachment in mail.release.inject.content.attachments:
            if attachment.digest == digest:
                return attachment
    raise Http404


@transaction.atomic
def confirm(mail: Mail, now: datetime | None = None) -> None:
    """Record that a mail was received. Only the first confirmation counts."""
    now, own = now or timezone.now(), Mail.objects.filter(pk=mail.pk)
    if own.filter(confirmed_at=None).update(confirmed_at=now):
        # It arrived although its sender never heard so, and need not go again.
        own.filter(sent_at=None).update(state=Mail.State.SENT, sent_at=now, cause="", detail="")
        announce(mail.exercise_id, groups=[], about=[Topic.MAIL])
        if mail.product_id:
            announce(mail.exercise_id, groups=[mail.contact.group_id], about=[Topic.PRODUCT_HOPS])
