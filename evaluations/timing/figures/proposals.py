"""Findings that the timing figures suggest. The app's own deliveries suggest none: it is not there on a real day."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import timedelta

from django.utils.translation import gettext as _
from django.utils.translation import ngettext, ngettext_lazy
from django_stubs_ext import StrOrPromise

from evaluations.common.results import Proposal, Subject, Verdict
from evaluations.common.sentences import about
from evaluations.common.wording import join_with_semicolons, labelled, names, spelled
from evaluations.timing.channels import AnyChannel
from evaluations.timing.delays import Delays
from evaluations.timing.figures.gather import Figures, figures_of
from evaluations.timing.figures.hops import HopFigures, first_passings, holds_of, hop_delays
from evaluations.timing.figures.receipts import ChannelFigures, GroupFigures, Reception, Standing, group_by
from evaluations.timing.figures.routes import hops_of, met_a_pause
from evaluations.timing.figures.wording import GOT_NOTHING, hop_name, span, spans, spoken
from exercises.models import Group
from exercises.record import Record

LOSS = 0.1  # The share of its reports that makes a channel a losing one,
FEWEST_LOST = 2  # given this many misses.
SLOW_MEDIAN = timedelta(minutes=5)
SLOW_P90 = timedelta(minutes=10)
QUICK = timedelta(minutes=2)
RELIABLE_LOSS = 0.05
FEWEST_TIMED = 3
FEWEST_FOR_PRAISE = 5
UNREPLIED = 0.25
MAX_CHANNELS = 3
MAX_EVIDENCE = 8


def proposals(record: Record) -> list[Proposal]:
    figures, hops = figures_of(record), hops_of(record)
    found = [*_on_groups(figures), *_on_channels(figures), *_on_hops(record, hops), *_strengths(figures)]
    by_sender = group_by(hops, lambda hop: hop.sender)
    for each in figures.groups:
        found += [*_for_group(each), *_on_holding(each.group, by_sender[each.group])]
    return found


def _loses(delays: Delays) -> bool:
    return delays.missed >= FEWEST_LOST and delays.missed / delays.reported >= LOSS


def is_slow(delays: Delays, fewest: int = FEWEST_TIMED) -> bool:
    if delays.median is None or delays.p90 is None or delays.received < fewest:
        return False
    return delays.median > SLOW_MEDIAN or delays.p90 > SLOW_P90


def is_quick(delays: Delays, fewest: int = FEWEST_FOR_PRAISE) -> bool:
    if delays.p90 is None or delays.received < fewest:
        return False
    return delays.p90 <= QUICK and delays.missed / delays.reported <= RELIABLE_LOSS


def to_improve(key: str, text: str, evidence: Iterable[str], remedy: str, group: Group | None = None) -> Proposal:
    return Proposal(_key(key, group), Verdict.IMPROVEMENT, text, _some(evidence), remedy, group)


def strength(key: str, text: str, evidence: Iterable[str], group: Group | None = None) -> Proposal:
    return Proposal(_key(key, group), Verdict.STRENGTH, text, _some(evidence), group=group)


def _key(key: str, group: Group | None) -> str:
    return f"timing-{key}-{group.pk.hex}" if group else f"timing-{key}"


def _some(evidence: Iterable[str]) -> tuple[str, ...]:
    lines = tuple(evidence)
    if (rest := len(lines) - MAX_EVIDENCE) <= 1:
        return lines
    more = ngettext("%(count)d more is in the timing tables.", "%(count)d more are in the timing tables.", rest)
    return (*lines[:MAX_EVIDENCE], more % {"count": rest})


def _measured(name: object, delays: Delays) -> str:
    facts = {"name": name, "received": delays.received, "reported": delays.reported, **spans(delays)}
    if delays.median is None:
        return _("%(name)s: %(received)d of %(reported)d received.") % facts
    text = _(
        "%(name)s: %(received)d of %(reported)d received; median %(median)s, 90th percentile %(p90)s, "
        "longest %(longest)s."
    )
    return text % facts


def _on_each(receptions: Iterable[Reception]) -> Iterator[str]:
    for each in receptions:
        if each.state == "absent":
            yield _("%(channel)s: the group does not have it.") % {"channel": each.channel.label}
        elif each.state != "blank":
            yield _measured(each.channel.label, each.delays)


def _in_brief(own: GroupFigures) -> str:
    def one(each: Reception) -> str:
        facts = {"channel": spoken([each.channel]), "received": each.delays.received, "reported": each.delays.reported}
        if each.state == "absent":
            return _("does not have %(channel)s") % facts
        return _("%(received)d of %(reported)d by %(channel)s") % facts

    return labelled(
        own.group, join_with_semicolons(one(each) for each in own.receptions if each.state != "blank") + "."
    )


def _reach_remedy() -> str:
    return _("Check the addresses, numbers and equipment on every channel, then repeat the communication test.")


def _second_channel_remedy() -> str:
    return _("Set up a second channel that does not share power or a network with the first, and test both monthly.")


def _loss_remedy() -> str:
    return _("Check the sender's contact list and the receiving equipment, then test the channel again.")


def _speed_remedy() -> str:
    return _("Find whether messages wait in sending, in transit or unread, and have each arrival sound an alarm.")


def holding_remedy() -> str:
    return _("Let the duty officer pass a message on without waiting for approval, from a list prepared beforehand.")


def _chain_caveat(groups: Iterable[Group]) -> Iterator[str]:
    if any(group.above_id for group in groups):
        yield _("In a chain, these figures include what happened to the message at the offices above.")


def _on_groups(figures: Figures) -> Iterator[Proposal]:
    def of_groups(key: str, some: list[GroupFigures], text: StrOrPromise, remedy: str) -> Proposal:
        found = to_improve(key, about([each.group for each in some], text), map(_in_brief, some), remedy)
        return replace(found, reach=len(some))

    if nothing := figures.standing(Standing.NOTHING):
        yield of_groups("nothing", nothing, GOT_NOTHING, _reach_remedy())
    if depend := figures.standing(Standing.DEPENDS):
        text = ngettext_lazy(
            "%(who)s reported only one working channel, with nothing to fall back on.",
            "%(who)s reported only one working channel, with nothing to fall back on.",
            "number",
        )
        yield of_groups("depends", depend, text, _second_channel_remedy())
    if figures.readings and len(figures.silent) >= UNREPLIED * len(figures.groups):
        silent = [each.group for each in figures.silent]
        text = ngettext_lazy(
            "%(who)s sent no timing form, so how messages reach it is not known.",
            "%(who)s sent no timing form, so how messages reach them is not known.",
            "number",
        )
        evidence = [_("No reply: %(names)s.") % {"names": names(silent)}]
        remedy = _("Ask these groups for their times now, and have each name a timekeeper before the next exercise.")
        yield replace(to_improve("no-reply", about(silent, text), evidence, remedy), subject=Subject.EXERCISE)


def _on_channels(figures: Figures) -> Iterator[Proposal]:
    losing = sorted((each for each in figures.channels if _loses(each.delays)), key=lambda each: -each.delays.missed)
    slow = [each for each in figures.channels if is_slow(each.delays)]
    slow.sort(key=lambda each: each.delays.p90 or timedelta(), reverse=True)
    for key, some, propose in (("lost", losing, _lost), ("slow", slow, _slow)):
        if some:
            parts = [propose(f"{key}-{each.channel.value}", [each]) for each in some[:MAX_CHANNELS]]
            whole = propose(f"channels-{key}", some)
            yield replace(whole, parts=tuple(parts))


def _of_channels(
    key: str, text: str, found: list[tuple[ChannelFigures, list[Group]]], where: str, remedy: str
) -> Proposal:
    """Return a finding on channels, each given with the groups at which it failed."""
    evidence = []
    for each, groups in found:
        evidence += [
            _measured(each.channel.label, each.delays),
            *([where % {"names": names(groups)}] if groups else []),
        ]
    touched = {group for _channel, groups in found for group in groups}
    return replace(to_improve(key, text, [*evidence, *_chain_caveat(touched)], remedy), reach=len(touched))


def _lost(key: str, some: Sequence[ChannelFigures]) -> Proposal:
    missed, reported = sum(each.delays.missed for each in some), sum(each.delays.reported for each in some)
    text = _("Of %(reported)s messages sent by %(channels)s, %(missed)s never arrived.")
    if missed == reported:
        text = _("No message sent by %(channels)s arrived.")
    text %= {
        "channels": spoken(each.channel for each in some),
        "missed": spelled(missed),
        "reported": spelled(reported),
    }
    found = [(each, [group for group, _delays in each.missed_by]) for each in some]
    return _of_channels(key, text, found, _("Missed by: %(names)s."), _loss_remedy())


def _slow(key: str, some: Sequence[ChannelFigures]) -> Proposal:
    longest = max(each.delays.longest or timedelta() for each in some)
    text = _("Messages sent by %(channels)s were slow, and took up to %(longest)s to arrive.")
    text %= {"channels": spoken(each.channel for each in some), "longest": span(longest)}
    found = [(each, [group for group, at in each.by_group if is_slow(at.delays, 1)]) for each in some]
    return _of_channels(key, text, found, _("Slow at: %(names)s."), _speed_remedy())


def _has_slow_delays(record: Record, hop: HopFigures) -> bool:
    """Return whether the hop's delays are slow, both as its table has them and without those that met a pause."""
    unpaused = [each for each in hop.crossings if not met_a_pause(record, each)]
    return is_slow(hop.delays, 1) and is_slow(replace(hop, crossings=unpaused).delays, 1)


def _on_hops(record: Record, hops: Sequence[HopFigures]) -> Iterator[Proposal]:
    if broken := [hop for hop in hops if hop.delays.missed or hop.kept]:
        text = ngettext(
            "Messages did not get through on one hop between offices.",
            "Messages did not get through on %(count)s hops between offices.",
            len(broken),
        )
        line = _("%(hop)s: %(received)d received, %(missed)d missed, %(kept)d not passed on.")
        evidence = [
            line
            % {"hop": hop_name(hop), "received": hop.delays.received, "missed": hop.delays.missed, "kept": hop.kept}
            for hop in sorted(broken, key=lambda hop: -hop.delays.missed - hop.kept)
        ]
        remedy = _("Agree who passes each message to whom, and have the receiver acknowledge it or be called again.")
        found = to_improve("broken-hops", text % {"count": spelled(len(broken))}, evidence, remedy)
        yield replace(found, reach=len({hop.sender for hop in broken}))

    if slow := [hop for hop in hops if _has_slow_delays(record, hop) or is_slow(hop.holds, 1)]:
        text = ngettext(
            "Messages were slow on one hop between offices.",
            "Messages were slow on %(count)s hops between offices.",
            len(slow),
        )
        slow.sort(key=lambda hop: hop.delays.longest or hop.holds.longest or timedelta(), reverse=True)
        found = to_improve("slow-hops", text % {"count": spelled(len(slow))}, map(_on_hop, slow), holding_remedy())
        yield replace(found, reach=len({hop.sender for hop in slow}))

    together = hop_delays(hops)
    if not (broken or slow) and is_quick(together):
        text = _("Offices passed messages on quickly: nine in ten timed hops took at most %(p90)s.")
        yield strength("quick-hops", text % spans(together), [_measured(_("All timed hops"), together)])


def _on_hop(hop: HopFigures) -> str:
    if not is_slow(hop.delays, 1):
        return _("%(hop)s: held for a median of %(median)s, and up to %(longest)s.") % {
            "hop": hop_name(hop),
            **spans(hop.holds),
        }
    return _measured(hop_name(hop), hop.delays)


def _strengths(figures: Figures) -> Iterator[Proposal]:
    if quick := [each for each in figures.channels if is_quick(each.delays)]:
        if any(each.delays.missed or (each.delays.longest or QUICK) > SLOW_MEDIAN for each in quick):
            text = _("Most messages arrived quickly by %(channels)s.")
        else:
            text = _("Messages arrived quickly and reliably by %(channels)s.")
        evidence = [_measured(each.channel.label, each.delays) for each in quick]
        yield strength("quick-channels", text % {"channels": spoken(each.channel for each in quick)}, evidence)
    several = figures.standing(Standing.SEVERAL)
    if 1 < len(several) == len(figures.replied) and len(several) > len(figures.silent):
        text = _("Every group that replied had at least two working channels.")
        facts = {"replied": len(several), "all": len(figures.groups)}
        yield strength("redundant", text, [_("Groups that replied: %(replied)d of %(all)d.") % facts])


def _for_group(own: GroupFigures) -> Iterator[Proposal]:
    group, caveat = own.group, list(_chain_caveat([own.group]))
    evidence = [*_on_each(own.receptions), *caveat]

    def some(channels: list[AnyChannel]) -> list[str]:
        return [*_on_each(each for each in own.receptions if each.channel in channels), *caveat]

    if own.standing == Standing.NOTHING:
        text = _("The group reported no working channel: no message got through.")
        yield to_improve("nothing", text, evidence, _reach_remedy(), group)
    elif own.standing == Standing.DEPENDS:
        text = _("The group reported only one working channel: %(channel)s.")
        yield to_improve("depends", text % {"channel": spoken(own.working)}, evidence, _second_channel_remedy(), group)
    elif losing := [each.channel for each in own.receptions if _loses(each.delays)]:
        text = _("Some messages sent by %(channels)s never arrived.") % {"channels": spoken(losing)}
        yield to_improve("lost", text, some(losing), _loss_remedy(), group)
    if is_slow(own.firsts, 1):
        text = _("Even on the quickest channel, messages took a median of %(median)s to arrive, and up to %(longest)s.")
        yield to_improve("slow", text % spans(own.firsts), evidence, _speed_remedy(), group)
    elif (
        own.standing == Standing.SEVERAL
        and is_quick(own.firsts, FEWEST_TIMED)
        and not (own.delays.missed or own.uncounted)
    ):
        text = _("The group reported no lost message, and each came within %(longest)s on its quickest channel.")
        yield strength("reached", text % spans(own.firsts), some(own.working), group)


def _on_holding(group: Group, hops: Sequence[HopFigures]) -> Iterator[Proposal]:
    holds = holds_of(first_passings(hops))
    evidence = ngettext(
        "%(count)d message was timed from receipt to passing on, and took %(longest)s.",
        "%(count)d messages were timed from receipt to passing on; the longest took %(longest)s.",
        holds.received,
    ) % {"count": holds.received, "longest": span(holds.longest)}
    if is_slow(holds, 1):
        text = _("The group held messages for a median of %(median)s, and up to %(longest)s, before passing them on.")
        yield to_improve("slow-passing", text % spans(holds), [evidence], holding_remedy(), group)
    elif is_quick(holds, FEWEST_TIMED) and not any(hop.kept or is_slow(hop.holds, 1) for hop in hops):
        text = _("The group passed messages on quickly, after a median of %(median)s.") % spans(holds)
        yield strength("quick-passing", text, [evidence], group)
