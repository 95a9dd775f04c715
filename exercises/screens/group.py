"""The fragments of a group's page that follow the exercise. Nothing unreleased may enter them."""

from functools import partial
from hashlib import sha256

from django.urls import reverse
from django.utils.html import format_html
from pydantic_core import to_json

from exercises.chain.lateness import latest_bulletin
from exercises.chain.products import leading_product, products_from_above, unissued_level
from exercises.common.reading_aid import aid_is_due
from exercises.models import Group, Note, Phase, Release, Status
from exercises.procedures.store import procedure_of
from exercises.record import Record
from exercises.screens.fragments import Fragments, Renderer, element, region, region_from_html, render_html, shows
from exercises.screens.injects import kept
from exercises.screens.viewers import Kind, Viewer, group_of
from exercises.topics import Topic

NOTES_AS_NOTICES = 10


def in_use(**features: bool) -> Fragments:
    """Return the fragments that show the tabs of the features that a group uses. See static/js/sections.js."""
    return {f"uses-{name}": {"data": True} for name, is_used in features.items() if is_used}


def notes_for(record: Record, group: Group) -> list[Note]:
    return record.shared(("notes", group.pk), lambda: [note for note in record.notes if note.is_for(group)])


@shows(Topic.CLOCK, first=True)
def zone_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Return the group's time zone as an offset: an old phone's own table of zones may be out of date."""
    offset = record.anchor.scenario_time.astimezone(group_of(record, viewer).zone).utcoffset()
    return {"zone": {"data": {"offset": offset.total_seconds() * 1000 if offset else 0}}}


@shows(Topic.PRODUCTS)
def standing_fragments(record: Record, viewer: Viewer) -> Fragments:
    group = group_of(record, viewer)
    context = {"group": group, "product": leading_product(record, group, received=True)}
    return region("standing", "group/fragments/standing.html", context)


@shows()
def name_fragments(record: Record, viewer: Viewer) -> Fragments:
    return region_from_html("group-name", format_html("<h1>{}</h1>", group_of(record, viewer)))


@shows(Topic.STATUS, Topic.CLOCK, Topic.ROUNDS)
def phase_fragments(record: Record, viewer: Viewer) -> Fragments:
    context = {"exercise": record.exercise, "round": record.current_round, "speed": record.anchor.speed}
    return record.shared(("phase", viewer.language), partial(region, "phase", "group/fragments/phase.html", context))


@shows(Topic.STATUS, Topic.ROUNDS, Topic.RELEASES, Topic.NOTES)
def news_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Render what a group must see wherever it has scrolled. It goes in the header."""
    group, exercise, round = group_of(record, viewer), record.exercise, record.current_round
    is_running = exercise.status == Status.RUNNING
    own = {
        "paused": exercise.status == Status.PAUSED,
        "speaks": is_running and round.phase == Phase.REPORT_BACK and round.speaker_id == group.pk,
        "recalled": _just_recalled(record, group),
        "notes": tuple(notes_for(record, group)[::-1][:NOTES_AS_NOTICES]),
    }
    render = partial(region, "news", "group/fragments/news.html", own)
    return record.shared(("news", *own.values(), viewer.language), render)


@shows(Topic.STATUS, Topic.ROUNDS, Topic.RELEASES, Topic.PRODUCTS, Topic.CHOSEN_LEVELS)
def notice_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Render the notices that can wait until a group scrolls to them."""
    group, exercise, round = group_of(record, viewer), record.exercise, record.current_round
    # While a group discusses, it may be about to issue what it has chosen.
    reminds = exercise.status != Status.ENDED and (exercise.scheduled or round.phase != Phase.DISCUSSION)
    still_to_report = record.shared("still to report", lambda: round.still_to_report)
    own = {
        "will_report": group in still_to_report and round.speaker_id != group.pk,
        "zone": group.zone if exercise.status == Status.DRAFT and exercise.starts_at else None,
        "unissued": unissued_level(record, group) if reminds else None,
    }
    render = partial(region, "notices", "group/fragments/notices.html", own | {"exercise": exercise, "round": round})
    return record.shared(("notices", *own.values(), viewer.language), render)


@shows(Topic.STATUS)
def slot_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Render the notices of the apps above this one."""
    context = {"exercise": record.exercise, "group": group_of(record, viewer), "preview": viewer.kind == Kind.PREVIEW}
    return {"other-notices": element("notices", render_html("group/fragments/other_notices.html", context), 1)}


@shows(Topic.RELEASES)
def step_fragments(record: Record, viewer: Viewer) -> Fragments:
    group = group_of(record, viewer)
    releases = record.releases_for(group)
    render = partial(region, "steps", "group/fragments/steps.html", {"group": group, "releases": releases})
    return record.shared(("steps", tuple(release.pk for release in releases) or group.pk, viewer.language), render)


@shows(Topic.STATUS, Topic.ROUNDS, Topic.RELEASES)
def aid_fragments(record: Record, viewer: Viewer) -> Fragments:
    group = group_of(record, viewer)
    releases, aided = record.releases_for(group), latest_bulletin(record, group)
    if aided is None or not aid_is_due(record.exercise, record.round_of(aided.inject)):
        return {}
    had = tuple(each.inject.edition for each in releases[: releases.index(aided) + 1])
    key = ("aid", aided.pk, had, str(group), group.name, group.territory, group.time_zone, viewer.language)
    return kept.get(key, partial(_render_aid, record, group, aided))


def _render_aid(record: Record, group: Group, aided: Release) -> Fragments:
    bulletins = record.bulletins(group, aided.inject)
    has_own_point = group.own_figures(bulletins) != bulletins
    aid = {"group": group, "outlook": group.outlook(bulletins), "place": group if has_own_point else None}
    return region(f"aid-{aided.pk}", "scenario/aid.html", aid) if aid["outlook"] else {}


@shows(Topic.STATUS, Topic.PRODUCTS, Topic.RELEASES)
def outcome_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Return the outcome's address, with a version that changes when a product or a procedure is put right.

    The page fetches it, since fitting the waves would hold up a push.
    """
    if record.exercise.status != Status.ENDED:
        return {}
    group = group_of(record, viewer)
    products = [
        (each.pk, each.scenario_time, each.zones, each.reaches_people, each.unsafe)
        for each in (*record.products(group), *products_from_above(record, group))
    ]
    procedure = procedure_of(record, group)
    zones = [(zone, procedure.evacuation_minutes(zone)) for zone in group.coast]
    releases = [release.pk for release in record.releases_for(group)]
    version = sha256(to_json([products, zones, releases, group.time_zone])).hexdigest()[:12]
    return {"outcome": {"data": reverse("outcome", args=[group.pk], query={"version": version})}}


def _just_recalled(record: Record, group: Group) -> Release | None:
    """Return the last release recalled from this group, until another arrives."""
    own = record.shared(
        ("ever had", group.pk), lambda: [each for each in record.all_releases if record.has(group, each)]
    )
    recalls = [(release.recalled_at, release) for release in own if release.recalled_at]
    if not recalls:
        return None
    recalled_at, release = max(recalls, key=lambda recall: recall[0])
    return release if recalled_at >= own[-1].wall_time else None


RENDERERS: list[Renderer] = [
    zone_fragments,
    name_fragments,
    standing_fragments,
    phase_fragments,
    news_fragments,
    notice_fragments,
    slot_fragments,
    step_fragments,
    aid_fragments,
    outcome_fragments,
]
