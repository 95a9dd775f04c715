"""How messages, hops and lists of groups are named, and the sentences that state the main figures."""

import re
from collections.abc import Iterable, Iterator
from datetime import timedelta

from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import ngettext, ngettext_lazy
from django_stubs_ext import StrOrPromise

from evaluations.common.sentences import about, about_some
from evaluations.common.wording import MAX_NAMES, listed, spelled
from evaluations.timing.channels import AnyChannel
from evaluations.timing.delays import Delays
from evaluations.timing.figures.gather import Figures
from evaluations.timing.figures.hops import HopFigures
from evaluations.timing.figures.receipts import GroupFigures, Standing, group_by
from exercises.models import Release
from injects.common.formatting import duration
from injects.vocabulary import Channel

PROPER_NAMES = (Channel.EAS, Channel.NOAA_RADIO)
GOT_NOTHING = ngettext_lazy(
    "%(who)s reported no working channel: no message got through.",
    "%(who)s reported no working channel: no message got through.",
    "number",
)


def message_name(release: Release) -> str:
    """Return a release's name, with its bulletin's number and its inject's.

    Offices know a bulletin by its own number, which is seldom its inject's.
    """
    content = release.inject.content
    name, number = content.title, content.bulletin and content.bulletin.number
    if number and not re.match(rf"\D{{0,12}}{number}(?![.,]?\d)", name):
        name = _("Message %(number)d: %(title)s") % {"number": number, "title": name}
    if not release.inject.has_round:
        return _("%(message)s (extra inject)") % {"message": name}
    return _("%(message)s (inject %(number)d)") % {"message": name, "number": release.inject.number}


def receiver_name(hop: HopFigures) -> str:
    return str(hop.receiver) or _("Recipient not named")


def hop_name(hop: HopFigures) -> str:
    return _("%(sender)s to %(receiver)s") % {"sender": hop.sender, "receiver": receiver_name(hop)}


def span(delay: timedelta | None) -> str:
    """Format a delay, or a dash if it is unknown."""
    return "–" if delay is None else duration(delay)


def spans(delays: Delays) -> dict[str, str]:
    """Format the median, 90th percentile and longest delay, as placeholders for a sentence."""
    return {"median": span(delays.median), "p90": span(delays.p90), "longest": span(delays.longest)}


def labels(channels: Iterable[AnyChannel]) -> str:
    return ", ".join(str(channel.label) for channel in channels)


def spoken(channels: Iterable[AnyChannel]) -> str:
    """Return channels as a sentence has them after "by": "fax and email"."""

    def one(channel: AnyChannel) -> str:
        label = str(channel.label)
        is_common = isinstance(channel, Channel) and channel not in PROPER_NAMES and label[1].islower()
        return label[0].lower() + label[1:] if is_common else label

    return listed(map(one, channels))


def with_channel(each: GroupFigures) -> str:
    return f"{each.group} ({labels(each.working)})"


def on_delivery(figures: Figures) -> Iterator[str]:
    app = figures.app
    if app.delays.received:
        facts = {"received": app.delays.received, "sent": app.sent, **spans(app.delays)}
        text = _("The app confirmed %(received)d of %(sent)d inject deliveries; the median delay was %(median)s.")
        if app.delays.received == app.sent:
            text = _("The app confirmed every inject’s delivery; the median delay was %(median)s.")
        yield " ".join([text % facts, *_on_never_in_app(len(figures.never_in_app))])
    elif app.sent:
        yield _("No inject was confirmed as received in the app.")


def _on_never_in_app(count: int) -> Iterator[str]:
    """Yield the sentence on groups that never opened the app.

    Otherwise offices that only sent spreadsheets would read as failures of the app.
    """
    if count:
        text = ngettext(
            "One group that was sent injects never opened the app.",
            "%(count)s groups that were sent injects never opened the app.",
            count,
        )
        yield capfirst(text % {"count": spelled(count)})


def on_first_receipts(figures: Figures) -> Iterator[str]:
    if figures.firsts.received:
        yield _(
            "Outside the app, a message first reached a group after a median of %(median)s; "
            "the longest wait was %(longest)s."
        ) % spans(figures.firsts)


def on_replies(figures: Figures) -> Iterator[str]:
    if figures.readings and figures.replied:
        text = ngettext_lazy(
            "%(who)s reported when messages arrived.", "%(who)s reported when messages arrived.", "number"
        )
        yield " ".join(
            [
                about_some([each.group for each in figures.replied], len(figures.groups), text),
                *_on_misses(figures.delays),
            ]
        )


def _on_misses(delays: Delays) -> Iterator[str]:
    if 0 < delays.missed < delays.reported:
        yield ngettext(
            "Of the %(count)s deliveries reported outside the app, one did not arrive.",
            "Of the %(count)s deliveries reported outside the app, %(missed)s did not arrive.",
            delays.missed,
        ) % {"count": spelled(delays.reported), "missed": spelled(delays.missed)}
    elif delays.missed:
        yield _("No delivery that was reported outside the app arrived.")
    elif delays.reported:
        yield _("Every delivery that was reported outside the app arrived.")


def _by_channel(some: list[GroupFigures], text: StrOrPromise, most: int | None) -> Iterator[str]:
    for channel, alike in group_by(some, lambda each: spoken(each.working)).items():
        yield about([each.group for each in alike], text, most, channel=channel)


def on_weak_spots(figures: Figures, most: int | None = MAX_NAMES) -> Iterator[str]:
    if nothing := [each.group for each in figures.standing(Standing.NOTHING)]:
        yield about(nothing, GOT_NOTHING, most)
    text = ngettext_lazy(
        "%(who)s reported only one working channel: %(channel)s.",
        "%(who)s reported only one working channel: %(channel)s.",
        "number",
    )
    yield from _by_channel(figures.standing(Standing.DEPENDS), text, most)


def on_gaps(figures: Figures) -> Iterator[str]:
    """Yield the sentences on what is not known of groups that did reply."""
    text = ngettext_lazy(
        "%(who)s reported on %(channel)s alone, and may depend on it.",
        "%(who)s reported on %(channel)s alone, and may depend on it.",
        "number",
    )
    yield from _by_channel(figures.standing(Standing.ONE_REPORTED), text, None)
    if unsettled := [each.group for each in figures.standing(Standing.UNSETTLED)]:
        text = ngettext_lazy(
            "%(who)s reported receipts that are flagged or cannot be timed, so its channels are not judged.",
            "%(who)s reported receipts that are flagged or cannot be timed, so their channels are not judged.",
            "number",
        )
        yield about(unsettled, text, None)
    if no_times := [each.group for each in figures.standing(Standing.NO_TIMES)]:
        yield about(
            no_times,
            ngettext_lazy(
                "%(who)s replied, but reported no receipt or miss.",
                "%(who)s replied, but reported no receipt or miss.",
                "number",
            ),
            None,
        )


def on_own_channels(own: GroupFigures) -> Iterator[str]:
    """Yield the sentences on a group's channels, for its own report."""
    if own.standing == Standing.NOTHING:
        yield _("The group reported no working channel: no message got through.")
    elif own.working:
        facts = {"channel": spoken(own.first_channels), **spans(own.firsts)}
        text = _("Outside the app, messages first arrived after a median of %(median)s, most often by %(channel)s.")
        yield " ".join([text % facts, *_on_misses(own.delays)])
        if own.standing == Standing.DEPENDS:
            yield _("The group reported only one working channel: %(channel)s.") % facts
        elif own.standing == Standing.ONE_REPORTED:
            yield _("The group reported on %(channel)s alone, and may depend on it.") % facts
