"""The report's timeline: what happened, in the order in which the room saw it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.utils.translation import gettext as _

from evaluations.common.wording import labelled
from exercises.common.labels import inject_name
from exercises.models import Event, Group, Inject, Note, Release
from exercises.real_events.stops import lifted_stop_text
from exercises.record import Record
from injects.common.formatting import duration, hhmm
from injects.scenarios.scenario import Scenario


@dataclass(frozen=True)
class Moment:
    """One line of the timeline."""

    wall_time: datetime | None  # None where nobody noted it.
    scenario_time: datetime
    what: str
    detail: str = ""
    major: bool = False
    on_paper: bool = False


def timeline(record: Record, only: Group | None = None) -> list[Moment]:
    """Return the exercise's timeline, or with `only`, the timeline as that group saw it."""
    scenario = record.exercise.scenario
    events = list(
        record.exercise.events.exclude(kind=Event.Kind.PAPER)
        .select_related("inject__round", "inject__cause")
        .prefetch_related("inject__groups")
    )
    events = [event for event in events if not only or _concerns(event, only)]
    late = {(each.inject_id, each.wall_time): each.late_by for each in record.all_releases}
    moments, reactions = [], defaultdict(list)
    for event in events:
        if event.kind == Event.Kind.RELEASE and event.inject and event.inject.is_reaction:
            reactions[event.inject.cause_id].append(event)
        else:
            moments.append(_of_event(event, scenario, late.get((event.inject_id or 0, event.wall_time)), only))
    moments += [_of_reaction(sendings, scenario, only) for sendings in reactions.values()]
    moments += [
        Moment(
            note.wall_time, note.scenario_time, _("Note to %(groups)s") % {"groups": _audience(note, only)}, note.text
        )
        for note in record.notes
        if not note.reply_to_id and (not only or note.is_for(only))
    ]
    envelopes = [
        _of_envelope(release, scenario, only)
        for release in record.releases
        if release.on_paper and (not only or release.inject.is_for(only))
    ]
    moments += [*envelopes, *_of_products(record, only)]
    ordered = sorted((each for each in moments if not each.on_paper), key=lambda each: each.wall_time or 0)
    # A product written in the exercise's last minute still comes before its end.
    ending = [ordered.pop()] if events and not envelopes and _is_end(ordered[-1], events[-1]) else []
    for moment in sorted((each for each in moments if each.on_paper), key=lambda each: each.scenario_time):
        no_later = (index for index, each in enumerate(ordered, 1) if each.scenario_time <= moment.scenario_time)
        ordered.insert(max(no_later, default=0), moment)
    return ordered + ending


def _concerns(event: Event, group: Group) -> bool:
    if event.kind in (Event.Kind.FALSE_ALARM, Event.Kind.HOLD, Event.Kind.SKIP, Event.Kind.RESTORE):
        return False
    return event.inject is None or event.inject.is_for(group)


def _is_end(moment: Moment, event: Event) -> bool:
    return event.kind == Event.Kind.END and moment.what == event.get_kind_display()


def _of_products(record: Record, only: Group | None) -> Iterator[Moment]:
    """Yield the timeline's lines for products. Groups that issued the same level in the same minute share a line."""
    lines = defaultdict(list)
    for group in [only] if only else record.groups.values():
        for product in record.products(group):
            if product.counts:
                real_minute = None if product.from_paper else hhmm(product.wall_time)
                lines[product.level, hhmm(product.scenario_time), real_minute].append((product, str(group)))
    for issued in lines.values():
        first = min((product for product, _name in issued), key=lambda product: product.wall_time)
        names = ", ".join(dict.fromkeys(name for _product, name in issued))
        wall_time = None if first.from_paper else first.wall_time
        yield Moment(
            wall_time, first.scenario_time, labelled(first.get_level_display(), names), on_paper=first.from_paper
        )


def _of_reaction(sendings: list[Event], scenario: Scenario, only: Group | None) -> Moment:
    """Return one line for a reaction, where it first went out, however many groups it went to."""
    sent, first = [(event.inject, event.scenario_time) for event in sendings if event.inject], sendings[0]
    inject = sent[0][0]
    what, detail = inject_name(inject), _about(inject, scenario, only)
    if len(sent) > 1 and inject.cause:
        groups = ", ".join(f"{_audience(each, only)} ({hhmm(time)})" for each, time in sent)
        what, detail = inject_name(inject.cause), _("To %(groups)s.") % {"groups": groups}
    return Moment(first.wall_time, first.scenario_time, what, detail)


def _of_envelope(release: Release, scenario: Scenario, only: Group | None) -> Moment:
    what, detail = inject_name(release.inject), _about(release.inject, scenario, only)
    return Moment(release.opened_at, release.scenario_time, what, detail, major=True, on_paper=True)


def _about(inject: Inject, scenario: Scenario, only: Group | None) -> str:
    detail = ""
    if not inject.has_round and inject.content.body:
        detail = _("To %(groups)s: %(text)s") % {"groups": _audience(inject, only), "text": inject.content.body}
    elif not inject.to_everyone:
        detail = _("To %(groups)s.") % {"groups": _audience(inject, only)}
    if inject.part is not None:
        detail = f"{scenario.parts[inject.part].title}. {detail}".strip()
    if inject.position is not None and (expected := scenario.injects[inject.position].expected_action):
        detail += " " + _("Expected: %(action)s") % {"action": scenario.with_times(expected)}
    return detail.strip()


def _of_event(event: Event, scenario: Scenario, late_by: timedelta | None, only: Group | None) -> Moment:
    what, detail, inject = event.get_kind_display(), lifted_stop_text(event) or event.text, event.inject
    if inject and event.kind == Event.Kind.RELEASE:
        what, detail = inject_name(inject), _about(inject, scenario, only)
        if late_by:
            detail = " ".join([_("Sent %(delay)s late.") % {"delay": duration(late_by)}, detail]).strip()
    elif inject and event.kind in (Event.Kind.HOLD, Event.Kind.SKIP, Event.Kind.RESTORE):
        detail = inject_name(inject)
    elif inject and event.kind == Event.Kind.RECALL:
        what = _("Recalled: %(inject)s") % {"inject": inject_name(inject)}
    elif event.kind == Event.Kind.EXTEND:
        what = _("Time extended by %(minutes)d min") % {"minutes": event.minutes or 0}
    return Moment(event.wall_time, event.scenario_time, what, detail, major=event.kind == Event.Kind.RELEASE)


def _audience(sent: Inject | Note, only: Group | None) -> str:
    if only and not sent.to_everyone:
        return str(only)
    return _("all groups") if sent.to_everyone else ", ".join(map(str, sent.groups.all())) or _("no group")
