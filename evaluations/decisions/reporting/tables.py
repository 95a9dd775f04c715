"""The decisions, as tables for the data files."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _

from evaluations.common.results import Cell, DataTable
from evaluations.common.wording import yes_no
from evaluations.decisions.course import Gap
from evaluations.decisions.reference import Reference
from evaluations.decisions.review import Review
from exercises.reactions.history import Fired
from injects.vocabulary import Level


def tables(everyone: Sequence[Review], reference: Reference) -> list[DataTable]:
    group, level, issued_at = _("Group"), _("Level"), _("Issued (scenario time)")
    gap = [_("Scenario time taken (min)"), _("Real time taken (s)")]
    return [
        DataTable(
            "products",
            _("Products"),
            [
                *(group, level, issued_at, _("Issued (real time)"), _("Counted"), _("Areas"), _("To"), _("By")),
                *(_("Text"), _("Withdrawn (real time)"), _("After the end"), _("Made offline")),
                *(_("From paper, typed in by"), _("Corrected from (scenario time)"), _("Reason for the correction")),
                _("Marked unsafe"),
            ],
            [row for each in everyone for row in _products(each)],
        ),
        DataTable(
            "lead-times",
            _("Lead times"),
            [
                *(group, _("Threat"), _("First wave (scenario time)"), _("Place"), _("First alert"), issued_at),
                *(_("Lead time (min)"), _("Lead time of the first warning (min)"), _("No lead time was possible")),
                *(_("Told of the threat (scenario time)"), *gap, _("Notes")),
                *(_("Threatened zones"), _("Threatened zones alerted"), _("Procedure")),
            ],
            [_lead_time(each) for each in everyone],
        ),
        DataTable(
            "zones",
            _("Zones"),
            [
                *(group, _("Zone"), _("Threat"), _("First wave (scenario time)"), _("Computed"), level, issued_at),
                *(_("Lead time (min)"), _("Flags")),
            ],
            [row for each in everyone for row in _zones(each)],
        ),
        DataTable(
            "message-to-product",
            _("Message to product"),
            [group, level, issued_at, _("Last message"), _("Reached it (scenario time)"), *gap, _("Procedure")],
            [row for each in everyone for row in _responses(each)],
        ),
        DataTable(
            "reference-levels",
            _("Reference levels"),
            [_("Threat"), _("Reference")],
            [[str(band.label), str(expected.label)] for band, expected in reference.levels.items()],
        ),
        DataTable(
            "reference-by-message",
            _("Reference by message"),
            [group, _("Message"), _("Reached it (scenario time)"), _("Threat"), _("Procedure")],
            [
                [str(its.group), each.name, each.at.time, each.standing.reason, str(each.standing.expected.label)]
                for its in everyone
                for each in its.course.heard
            ],
        ),
        DataTable(
            "decision-flags",
            _("Flags on decisions"),
            [group, _("Flag"), _("Detail")],
            [[str(its.group), str(flag.concern.label), flag.text] for its in everyone for flag in its.flags],
        ),
    ]


def reactions(fired: Sequence[Fired]) -> DataTable:
    headings = [_("Group"), _("Reaction"), _("Reached it (scenario time)")]
    return DataTable("reactions", _("Reactions"), headings, [[str(each.group), each.title, each.at] for each in fired])


def _zones(its: Review) -> Iterator[list[Cell]]:
    for each in its.zones:
        threat = each.threat
        yield [
            *(str(its.group), each.zone.name, str(threat.band.label) if threat.band else None, threat.first_wave),
            yes_no(threat.has_computed_time or threat.height_m is not None),
            str(each.level.label) if each.level else None,
            each.alert.scenario_time if each.alert else None,
            each.lead,
            "; ".join(str(concern.label) for concern in its.concerns_in(each.zone)),
        ]


def _taken(gap: Gap | None) -> list[Cell]:
    return [gap.minutes, None if gap.real is None else round(gap.real.total_seconds())] if gap else [None, None]


def _products(its: Review) -> Iterator[list[Cell]]:
    for each, _room_time in its.decided.products:
        yield [
            *(str(its.group), each.get_level_display(), each.scenario_time),
            *(None if each.from_paper else each.wall_time, yes_no(each.counts), "; ".join(each.area_names(its.group))),
            *("; ".join(each.recipient_names), "; ".join(each.channel_names), each.text, each.withdrawn_at),
            *(yes_no(each.after_end), yes_no(each.made_offline), each.typed_by, each.stamped_at, each.reason),
            yes_no(each.unsafe),
        ]


def _lead_time(its: Review) -> list[Cell]:
    decided, wave, told = its.decided, its.decided.first_wave, its.course.told
    return [
        str(its.group),
        str(decided.band.label) if decided.band else None,
        wave.eta if wave else None,
        wave.name if wave else None,
        str(Level(decided.alerts[0].product.level).label) if decided.alerts else None,
        decided.alerted_at,
        decided.lead,
        next((each.lead for each in decided.alerts if each.product.level == Level.WARNING), None),
        yes_no(its.no_lead_possible),
        told.at.time if told else None,
        *_taken(its.to_alert),
        " ".join(its.notes),
        len(its.zones_in_need),
        its.zones_alerted,
        _("Our default") if its.procedure.is_default else _("Its own"),
    ]


def _responses(its: Review) -> Iterator[list[Cell]]:
    for each in its.course.issued:
        message: list[Cell] = [each.after.name, each.after.at.time] if each.after else [None, None]
        level, reference = str(Level(each.product.level).label), str(each.standing.expected.label)
        yield [str(its.group), level, each.at.time, *message, *_taken(each.gap), reference]
