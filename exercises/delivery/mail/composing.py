"""Build the email for a letter: headers, text and HTML bodies, and attachments."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from email.header import Header
from email.message import EmailMessage
from email.policy import SMTP
from email.utils import format_datetime, formataddr
from hashlib import sha256
from pathlib import PureWindowsPath

from django.conf import settings
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.translation import gettext as _

from exercises.common.links import public_url
from exercises.delivery.addresses import one_line
from exercises.delivery.letters import (
    Letter,
    dated,
    inject_letter,
    notice_letter,
    product_letter,
    withdrawal_letter,
    withdrawn_product_letter,
)
from exercises.delivery.mail.graphics import File, graphic_files
from exercises.delivery.mail.products import product_caution
from exercises.delivery.mail.relaying import standing_of
from exercises.delivery.mail.server import Server
from exercises.graphics import as_released, own_coast
from exercises.models import Exercise, Group
from exercises.models.delivery import Mail
from exercises.record import Record
from exercises.setup.local_reports import reports_for
from injects.common.files import MB
from injects.common.preferences import reader_language
from injects.models import StoredFile
from injects.scenarios.scenario import Attachment
from injects.storage.marking import EXTENSIONS

# In one mail. Encoding adds a third, and many servers stop at 10 MB.
MAX_ATTACHED = 5 * MB
LONGEST_SUBJECT = 300
DELAYED = timedelta(minutes=2)
POLICY = SMTP.clone(cte_type="7bit", refold_source="none")

Link = tuple[str, str]


def compose(mail: Mail, exercise: Exercise, server: Server, now: datetime) -> bytes:
    """Return a queued mail as bytes ready to send, in its contact's language."""
    with translation.override(mail.contact.language):
        return _compose(mail, exercise, server, now)


def _compose(mail: Mail, exercise: Exercise, server: Server, now: datetime) -> bytes:
    contact, zone = mail.contact, mail.contact.group.zone
    files: list[tuple[Attachment, bytes]] = []
    graphics: list[File] = []
    links: list[Link] = []
    waiting: Sequence[Group] = ()
    remarks, confirm, graphics_page = [], "", ""
    if mail.event:
        letter = notice_letter(exercise, mail.event, zone)
    elif mail.product and mail.kind == Mail.Kind.WITHDRAWAL:
        letter = withdrawn_product_letter(exercise, mail.product)
    elif mail.product:
        letter = product_letter(exercise, mail.product, contact.group, product_caution(mail))
        confirm = _page_link("confirm-mail", mail)
    else:
        assert mail.release
        remarks.append(_("For: %(group)s") % {"group": contact.group})
        if mail.kind == Mail.Kind.WITHDRAWAL:
            letter = withdrawal_letter(exercise, mail.release, zone)
        else:
            standing = standing_of(mail)
            record = Record(exercise, only=[contact.group_id])
            reports = reports_for(record, mail.release.inject, contact.group)
            letter = inject_letter(exercise, mail.release, zone, standing.newer, reports)
            waiting = standing.waiting
            confirm = _page_link("confirm-mail", mail)
            files, too_large = _files(mail.release.inject.content.attachments)
            links = [(one_line(each.name), _link("mail-file", mail.token, each.digest)) for each in too_large]
            if mail.release.inject.written.graphics:
                shown = as_released(record, mail.release, record.releases_for(contact.group))
                room = MAX_ATTACHED - sum(len(content) for _attachment, content in files)
                graphics, is_whole = graphic_files(shown, own_coast(record, contact.group), room, len(record.groups))
                graphics_page = _page_link("mail-graphics", mail)
                if not is_whole:
                    remarks.append(_("Not all of this message’s graphics could be attached."))
    if now - mail.queued_at > DELAYED:
        late = _("This mail was delayed. It should have left at %(time)s, real time. Newer messages may exist.")
        remarks.append(late % {"time": dated(mail.queued_at, zone)})
    # The same on every attempt, so that a mailbox can discard a repeat. Hashed, as logs keep it.
    identity = sha256(mail.token.encode()).hexdigest()[:32]
    to = (contact.name, contact.email)
    message = as_email(letter, server, to, identity, now, remarks, confirm, links, waiting, graphics_page)
    for attachment, content in files:
        maintype, subtype = ("image/jpeg" if attachment.is_picture else attachment.media_type).split("/")
        message.add_attachment(content, maintype=maintype, subtype=subtype, filename=_file_name(attachment))
    for file in graphics:
        maintype, subtype = file.media_type.split("/")
        name, params = _marked_name(file.name), {"charset": "utf-8"} if maintype == "text" else {}
        message.add_attachment(file.content, maintype=maintype, subtype=subtype, filename=name, params=params)
    return as_bytes(message)


def as_bytes(message: EmailMessage) -> bytes:
    # Last, since adding a part moves every Content- header down into the first.
    message["Content-Language"] = reader_language()
    return message.as_bytes()


def as_email(
    letter: Letter,
    server: Server,
    to: tuple[str, str],
    identity: str,
    now: datetime,
    remarks: Sequence[str] = (),
    confirm: str = "",
    links: Sequence[Link] = (),
    waiting: Sequence[Group] = (),
    graphics_page: str = "",
) -> EmailMessage:
    message = EmailMessage(POLICY)
    headers = {
        "Subject": _as_text(letter.subject[:LONGEST_SUBJECT], "Subject"),
        "From": _mailbox(server.from_name, server.from_address),
        "To": _mailbox(one_line(to[0]), to[1]),
        "Date": format_datetime(now),
        "Message-ID": f"<{identity}@{server.domain}>",
        "Auto-Submitted": "auto-generated",
    }
    for name, value in (headers | ({"Importance": "high"} if letter.is_real else {})).items():
        # Raw, since the email package would decode anything typed that looks like =?utf-8?…?=.
        message.set_raw(name, value)
    linked = [_("Too large to attach: %(name)s") % {"name": name} + f"\n{url}".rstrip() for name, url in links]
    if graphics_page:
        linked.append("\n".join([_("Maps and figures for every coast"), graphics_page]))
    relay = _who_waits(waiting, has_link=bool(confirm))
    asking = _("Confirm this message and pass it on:") if relay else _("Confirm that you received this message:")
    message.set_content(letter.text(*remarks, relay, confirm and f"{asking}\n{confirm}", *linked))
    context = {"letter": letter, "remarks": remarks, "relay": relay, "confirm": confirm, "links": links}
    html = render_to_string("delivery/mail.html", context | {"graphics": graphics_page, "language": reader_language()})
    message.add_alternative(html, subtype="html")
    return message


def _who_waits(offices: Sequence[Group], *, has_link: bool) -> str:
    if not offices:
        return ""
    words = _("Waiting for you to pass this message on: %(offices)s.") % {"offices": ", ".join(map(str, offices))}
    return words if has_link else " ".join([words, _("Press “Pass it on” on your group's page.")])


def _is_plain(text: str) -> bool:
    return text.isascii() and "=?" not in text


def _as_text(text: str, header: str) -> str:
    return Header(text, "us-ascii" if _is_plain(text) else "utf-8", header_name=header).encode()


def _mailbox(name: str, address: str) -> str:
    return formataddr((name, address)) if _is_plain(name) else f"{_as_text(name, 'From')}\n <{address}>"


def _link(route: str, *args: str) -> str:
    """Return a route's public URL, or "" if this process does not know the server's address."""
    return public_url(None, route, *args) if settings.PUBLIC_URL else ""


def _page_link(route: str, mail: Mail) -> str:
    page = _link(route, mail.token)
    return page and f"{page}?language={mail.contact.language}"


def _files(attachments: Sequence[Attachment]) -> tuple[list[tuple[Attachment, bytes]], list[Attachment]]:
    """Split attachments into those that fit in one mail, each with its marked copy, and those that do not."""
    files, too_large, room = [], [], MAX_ATTACHED
    for attachment in attachments:
        content = bytes(StoredFile.objects.values_list("marked", flat=True).get(pk=attachment.digest))
        if len(content) <= room:
            files.append((attachment, content))
            room -= len(content)
        else:
            too_large.append(attachment)
    return files, too_large


def _file_name(attachment: Attachment) -> str:
    return _marked_name(PureWindowsPath(attachment.name).stem) + EXTENSIONS.get(attachment.media_type, ".jpg")


def _marked_name(name: str) -> str:
    return "-".join([_("EXERCISE"), one_line(name).replace("=?", "= ?")])
