"""What communication timing hands to the report."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from math import ceil
from typing import Any, TypeVar

from django.utils.translation import gettext as _

from evaluations.common.results import DataTable, Indicator, Proposal
from evaluations.timing.figures import data, product_findings, wording
from evaluations.timing.figures import proposals as of_messages
from evaluations.timing.figures.chart import delay_chart
from evaluations.timing.figures.gather import Deliveries, Figures, figures_of
from evaluations.timing.figures.hops import first_passings, holds_of, hop_delays
from evaluations.timing.figures.products import spread_of
from evaluations.timing.figures.receipts import Standing, group_by
from evaluations.timing.figures.routes import hops_of
from evaluations.timing.imports.for_report import unsettled
from evaluations.timing.sheet import Line, sheet
from exercises.models import Group, Release
from exercises.record import Record
from injects.vocabulary import Channel

COUNTS_ACROSS = 9
DELAYS_ACROSS = 6
FEWEST_TO_COMPARE = 5  # With fewer groups, one could work out another's result from their median.
MAX_APP_ROWS = 20
WORST_APP_ROWS = 8

Row = TypeVar("Row")


@dataclass(frozen=True)
class Comment:
    text: str
    about: list[tuple[Release, Line]]


def section(record: Record, only: Group | None) -> dict[str, Any]:
    figures = figures_of(record, only)
    delays = [(str(each.channel.label), each.delays) for each in figures.channels]
    own = _for_group(record, figures, only) if only else _for_everyone(record, figures)
    away = set(figures.never_in_app)
    in_app = [row for row in figures.app_by_group if row[0] not in away]
    spread = spread_of(record, only)
    context = {
        "figures": figures,
        "is_empty": not (figures.replied or figures.app.sent or own["passed"] or spread.receivers),
        "unsettled": unsettled(record, only),
        "in_chain": any(each.group.above_id for each in figures.replied),
        "chart": delay_chart([*delays, (str(Channel.APP.label), figures.app.delays)]),
        "comments": [(each.group, said) for each in figures.replied if (said := _comments(record, each.group))],
        "on_app": list(wording.on_delivery(figures)),
        "app_by_message": _worst(figures.app_by_message),
        "app_by_group": _worst(in_app),
        "spread": spread,
        "on_spread": list(product_findings.on_spread(spread)),
        "is_cut": max(len(in_app), len(figures.app_by_message)) > MAX_APP_ROWS,
    }
    return {"timing": context | own}


def _for_everyone(record: Record, figures: Figures) -> dict[str, Any]:
    return {
        "summary": [*wording.on_replies(figures), *wording.on_first_receipts(figures)],
        "weak_spots": [*wording.on_weak_spots(figures, None), *wording.on_gaps(figures)],
        "grids": [
            (figures.channels[columns], [(each.group, each.receptions[columns]) for each in figures.replied])
            for columns in _across(figures, COUNTS_ACROSS)
        ],
        "passed": hops_of(record),
    }


def _for_group(record: Record, figures: Figures, only: Group) -> dict[str, Any]:
    """Return the context that only a group's own report has.

    Of its hops it gets only its own end: when the other office had a message is that office's result.
    """
    everyone = {each.channel: each for each in figures_of(record).channels}
    rows = [
        (release, [(by_channel.get(each.channel), each) for each in figures.channels])
        for release, lines in sheet(record, only)
        if (by_channel := {line.channel: line for line in lines if not line.is_automatic})
    ]
    passed = first_passings([hop for hop in hops_of(record) if hop.sender == only])
    medians = {key: each.delays.median for key, each in everyone.items() if len(each.reached) >= FEWEST_TO_COMPARE}
    return {
        "summary": list(wording.on_own_channels(figures.groups[0])),
        "medians": {key: medians[key] for each in figures.channels if (key := each.channel) in medians},
        "grids": [
            (figures.channels[columns], [(release, lines[columns]) for release, lines in rows])
            for columns in _across(figures, DELAYS_ACROSS)
        ],
        "passed": passed,
        "holds": holds_of(passed),
    }


def _across(figures: Figures, most: int) -> list[slice]:
    """Split the channels into as few grids as fit the page, of about equal width."""
    count = len(figures.channels)
    grids = ceil(count / most)
    return [slice(count * grid // grids, count * (grid + 1) // grids) for grid in range(grids)]


def _worst(rows: Sequence[tuple[Row, Deliveries]]) -> list[tuple[Row, Deliveries]]:
    """Return all the rows, or only the worst few if there are many.

    Pages of split seconds tell a director nothing; the data files have them all.
    """
    if len(rows) <= MAX_APP_ROWS:
        return list(rows)
    ranked = sorted(rows, key=lambda row: (row[1].unconfirmed, row[1].delays.longest or timedelta()), reverse=True)
    return ranked[:WORST_APP_ROWS]


def _comments(record: Record, group: Group) -> list[Comment]:
    """Return the group's comments, each text once: a spreadsheet's remark is often the same on every line."""
    said = [(release, line) for release, lines in sheet(record, group) for line in lines if line.comment.strip()]
    return [Comment(text, about) for text, about in group_by(said, lambda each: each[1].comment.strip()).items()]


def headlines(record: Record, only: Group | None) -> list[str]:
    figures = figures_of(record, only)
    on_products = product_findings.on_spread(spread_of(record, only))
    if only:
        return [*wording.on_own_channels(figures.groups[0]), *on_products, *wording.on_delivery(figures)]
    return [
        *wording.on_replies(figures),
        *wording.on_first_receipts(figures),
        *wording.on_weak_spots(figures),
        *on_products,
        *wording.on_delivery(figures),
    ]


def proposals(record: Record) -> list[Proposal]:
    return [*of_messages.proposals(record), *product_findings.proposals(record)]


def tables(record: Record) -> list[DataTable]:
    return [*data.tables(record), *product_findings.tables(record)]


def indicators(record: Record) -> list[Indicator]:
    figures = figures_of(record)
    found = []

    def add(key: str, label: str, value: str) -> None:
        found.append(Indicator(f"timing-{key}", label, value))

    def share(part: int, whole: int) -> str:
        return _("%(part)d of %(whole)d") % {"part": part, "whole": whole}

    if figures.readings:
        replied, delays = len(figures.replied), figures.delays
        add("replied", _("Groups that replied on timing"), share(replied, len(figures.groups)))
        add("missed", _("Deliveries missed outside the app"), share(delays.missed, delays.reported))
        add("nothing", _("Groups that got nothing"), share(len(figures.standing(Standing.NOTHING)), replied))
        add("depends", _("Groups that depend on one channel"), share(len(figures.standing(Standing.DEPENDS)), replied))
    if figures.firsts.received:
        add("first-median", _("First receipt outside the app, median"), wording.span(figures.firsts.median))
        add("first-p90", _("First receipt outside the app, 90th percentile"), wording.span(figures.firsts.p90))
    for each in figures.channels:
        # An exercise's own channels are numbered, so the same key may be another channel next year.
        if each.delays.received and isinstance(each.channel, Channel):
            label = _("Median delay: %(channel)s") % {"channel": each.channel.label}
            add(f"median-{each.channel.value}", label, wording.span(each.delays.median))
    hops = hop_delays(hops_of(record))
    if hops.received:
        add("hop-median", _("Median delay of a hop between offices"), wording.span(hops.median))
    if (below := spread_of(record).offices).each:
        add(
            "products-answered",
            _("Products acknowledged by offices below"),
            share(below.answers.received, len(below.each)),
        )
    if below.holds.received:
        add("products-hold", _("Median time to pass a product on"), wording.span(below.holds.median))
    if figures.app.delays.received:
        add("median-app", _("Median delay in the app"), wording.span(figures.app.delays.median))
    return found
