"""Every timing line and figure, for the xlsx and csv files. An unknown figure is an empty cell, never a zero."""

from collections.abc import Iterator
from datetime import timedelta

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from evaluations.common.results import Cell, DataTable
from evaluations.common.wording import yes_no
from evaluations.timing.delays import Delays
from evaluations.timing.figures.gather import Deliveries, figures_of, is_counted
from evaluations.timing.figures.routes import hops_of
from evaluations.timing.figures.wording import labels, message_name, receiver_name
from evaluations.timing.sheet import Line, passings, sent_at, sheet
from exercises.record import Record


def tables(record: Record) -> list[DataTable]:
    name = {release: message_name(release) for release in record.common_releases}
    receipts: list[list[Cell]] = []
    passed: list[list[Cell]] = []
    for group in record.groups.values():
        receipts += [
            [str(group), name[release], *_line(line)] for release, lines in sheet(record, group) for line in lines
        ]
        passed += [
            [str(group), name[release], each.recipient, each.passed_at, each.source]
            for release in record.common_releases
            for each in passings(record, group, release)
        ]
    about = [_("Group"), _("Message")]
    line = [_("Channel"), _("Outcome"), _("Sent"), _("Received at"), _("Delay (s)"), _("Counted"), _("Comment")]
    return [
        DataTable("timing-receipts", _("Timing receipts"), [*about, *line, _("File")], receipts),
        DataTable("timing-passings", _("Timing passings"), [*about, _("To"), _("Passed on at"), _("File")], passed),
        *_figures(record),
        *_hops(record),
    ]


def in_seconds(span: timedelta | None) -> float | None:
    return None if span is None else round(span.total_seconds(), 3)


def _headings() -> list[str]:
    counts = [pgettext("messages received", "Received"), pgettext("messages not received", "Missed")]
    return [*counts, _("Median (s)"), _("90th percentile (s)"), _("Longest (s)")]


def _spans(delays: Delays) -> list[Cell]:
    return [in_seconds(delays.median), in_seconds(delays.p90), in_seconds(delays.longest)]


def _cells(delays: Delays) -> list[Cell]:
    return [delays.received, delays.missed, *_spans(delays)] if delays.reported else [None] * 5


def _line(line: Line) -> list[Cell]:
    if line.absent:
        outcome = _("Does not have this channel")
    elif line.joined_later:
        outcome = _("On paper") if line.on_paper else _("Joined later")
    else:
        outcome = _("Received") if line.received_at else _("Not received")
    counted = is_counted(line)
    times: list[Cell] = [line.passed_at or sent_at(line.release), line.received_at]
    delay = in_seconds(line.delay) if counted else None
    return [
        str(line.channel.label),
        outcome,
        *times,
        delay,
        yes_no(counted),
        line.comment,
        line.source,
    ]


def _figures(record: Record) -> Iterator[DataTable]:
    figures = figures_of(record)
    yield DataTable(
        "timing-by-channel",
        _("Timing by channel"),
        [_("Channel"), *_headings(), _("Groups reached"), _("Groups without it")],
        [
            [str(each.channel.label), *_cells(each.delays), len(each.reached), len(each.absent_at)]
            for each in figures.channels
        ],
    )
    yield DataTable(
        "timing-by-message",
        _("Timing by message"),
        [_("Message"), *_headings(), _("Groups reached"), _("Groups that got nothing"), _("Groups with no reply")],
        [
            [message_name(each.message), *_cells(each.delays), each.firsts.received, each.firsts.missed, each.no_reply]
            for each in figures.messages
        ],
    )
    yield DataTable(
        "timing-by-group",
        _("Timing by group"),
        [_("Group"), _("Result"), *_headings(), _("First channel"), _("Median to first receipt (s)")],
        [
            [
                *(str(each.group), str(each.standing.label), *_cells(each.delays)),
                *(labels(each.first_channels), in_seconds(each.firsts.median)),
            ]
            for each in figures.groups
        ],
    )
    yield DataTable(
        "timing-by-group-and-channel",
        _("Timing by group and channel"),
        [_("Group"), _("Channel"), _("Has the channel"), *_headings()],
        [
            [str(row.group), str(each.channel.label), _has_it(each.state), *_cells(each.delays)]
            for row in figures.groups
            for each in row.receptions
            if each.state != "blank"
        ],
    )
    in_app = [_("Confirmed"), _("Unconfirmed"), *_headings()[2:]]
    by_message = [[message_name(release), *_delivered(each)] for release, each in figures.app_by_message]
    yield DataTable("timing-app-by-message", _("App delay by message"), [_("Message"), *in_app], by_message)
    by_group = [[str(group), *_delivered(each)] for group, each in figures.app_by_group]
    yield DataTable("timing-app-by-group", _("App delay by group"), [_("Group"), *in_app], by_group)


def _has_it(state: str) -> str:
    return _("No") if state == "absent" else _("Yes")


def _delivered(app: Deliveries) -> list[Cell]:
    return [app.delays.received, app.unconfirmed, *_spans(app.delays)]


def _hops(record: Record) -> Iterator[DataTable]:
    hops, ends = hops_of(record), [_("From"), _("To")]
    others = [_("No reply"), _("Had it already"), _("Not passed on"), _("Median hold (s)"), _("Longest hold (s)")]
    yield DataTable(
        "timing-by-hop",
        _("Timing by hop"),
        [*ends, _("Passed on"), *_headings(), *others],
        [
            [
                *(str(hop.sender), receiver_name(hop), hop.passed, *_cells(hop.delays)),
                *(hop.no_reply, hop.had_it, hop.kept, in_seconds(hop.holds.median), in_seconds(hop.holds.longest)),
            ]
            for hop in hops
        ],
    )
    times = [_("Sender had it at"), _("Passed on at"), _("Received at")]
    yield DataTable(
        "timing-hop-messages",
        _("Timing by hop and message"),
        [*ends, _("Message"), _("Outcome"), *times, _("Held (s)"), _("Delay (s)")],
        [
            [
                *(str(hop.sender), receiver_name(hop), message_name(each.message), str(each.outcome.label)),
                *(each.had_at, each.passed_at, each.arrived_at, in_seconds(each.held), in_seconds(each.delay)),
            ]
            for hop in hops
            for each in hop.crossings
        ],
    )
