"""The warnings that leave a row out of the statistics.

Only their keys are stored, so the cause is worded in the reader's language.
"""

from collections.abc import Mapping

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _


class RowWarning(TextChoices):
    UNREADABLE = "unreadable", _("Unreadable time")
    NO_TIME = "no-time", _("No time")
    DATE_UNREADABLE = "date-unreadable", _("Unreadable date")
    ZONE_UNREADABLE = "zone-unreadable", _("Unknown time zone")
    HALF = "half", _("Morning or afternoon")
    TWO_TIMES = "two-times", _("Ambiguous time")
    SKIPPED_HOUR = "skipped-hour", _("No such time")
    DATE = "date", _("Another date")
    BEFORE = "before", _("Before its message")
    ZONE = "zone", _("Wrong time zone?")
    ZONE_BEFORE = "zone-before", _("Before its message: wrong time zone?")
    ZONE_OF_REST = "zone-of-rest", _("Wrong time zone, like the rest?")
    LATE = "late", _("Very late")
    FUTURE = "future", _("Still to come")
    NO_MESSAGE = "no-message", _("No message")
    MESSAGE = "message", _("Unknown message")
    TWO_MESSAGES = "two-messages", _("Ambiguous message")
    NOT_SENT = "not-sent", _("Message not sent")
    NO_CHANNEL = "no-channel", _("No channel")
    CHANNEL = "channel", _("Unknown channel")
    APP = "app", _("Timed by the app")
    DUPLICATE = "duplicate", _("Rows disagree")
    CONTRADICTS = "contradicts", _("Differs from the record")


CAUSES = {
    RowWarning.UNREADABLE: _("“%(text)s” is unreadable as a time. Write it like 10:06, 2:22 pm or 1408Z."),
    RowWarning.NO_TIME: _("It says that this happened, but gives no time."),
    RowWarning.DATE_UNREADABLE: _("“%(date)s” is unreadable as a date. Write it like 2026-03-19."),
    RowWarning.ZONE_UNREADABLE: _(
        "“%(zone)s” is not a known time zone. Write it like UTC, UTC-4 or America/Puerto_Rico."
    ),
    RowWarning.HALF: _("“%(text)s” is ambiguous: it has no am or pm, and the message was sent at %(sent)s."),
    RowWarning.TWO_TIMES: _("“%(text)s” is ambiguous: it could be hours and minutes, or a fraction of a day."),
    RowWarning.SKIPPED_HOUR: _("“%(text)s” falls in the hour that was skipped when the clocks went forward."),
    RowWarning.DATE: _("“%(text)s” is dated %(day)s, before the message was sent on %(sent_day)s at %(sent)s."),
    RowWarning.BEFORE: _("“%(text)s” is before the message was sent, at %(sent)s."),
    RowWarning.ZONE: _(
        "“%(text)s” is %(span)s after the message was sent at %(sent)s, which looks like the wrong time zone: "
        "%(other)s in place of %(used)s."
    ),
    RowWarning.ZONE_BEFORE: _(
        "“%(text)s” is %(span)s before the message was sent at %(sent)s, which looks like the wrong time zone: "
        "%(other)s in place of %(used)s."
    ),
    RowWarning.ZONE_OF_REST: _(
        "“%(text)s” may be in the wrong time zone, like most of this office's times: %(other)s in place of %(used)s."
    ),
    RowWarning.LATE: _(
        "“%(text)s” is %(span)s after the message was sent on %(sent_day)s at %(sent)s. Check its date."
    ),
    RowWarning.FUTURE: _("“%(text)s” was still to come when it was read."),
    RowWarning.NO_MESSAGE: _("It does not say which message it is about."),
    RowWarning.MESSAGE: _("“%(message)s” is an unknown message: the scenario has none by that number or name."),
    RowWarning.TWO_MESSAGES: _("“%(message)s” is ambiguous: more than one message has that number."),
    RowWarning.NOT_SENT: _("“%(message)s” was not sent, or has no time of sending to count a delay from."),
    RowWarning.NO_CHANNEL: _("It does not say which channel it is about."),
    RowWarning.CHANNEL: _("“%(channel)s” is an unknown channel, or names more than one."),
    RowWarning.APP: _("The app times its own deliveries, so a sheet cannot."),
    RowWarning.DUPLICATE: _("“%(text)s” conflicts with “%(rival)s” in row %(row)s, for the same message and channel."),
    RowWarning.CONTRADICTS: _("“%(text)s” contradicts what was recorded earlier: %(rival)s."),
}
ZONE_WARNINGS = (RowWarning.ZONE, RowWarning.ZONE_BEFORE, RowWarning.ZONE_OF_REST)
MESSAGE_WARNINGS = (RowWarning.NO_MESSAGE, RowWarning.MESSAGE, RowWarning.TWO_MESSAGES, RowWarning.NOT_SENT)
CHANNEL_WARNINGS = (RowWarning.NO_CHANNEL, RowWarning.CHANNEL, RowWarning.APP)


def cause_of(doubt: str, facts: Mapping[str, object]) -> str:
    return str(CAUSES[RowWarning(doubt)]) % facts
