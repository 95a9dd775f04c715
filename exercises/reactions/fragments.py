"""Reactions on live screens: a line for each on the console, however many groups it has, and a group's notices."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from exercises.common.labels import cause_title
from exercises.models import Group, Inject, PendingReaction, ReactionMode, Status
from exercises.record import MAX_NEARBY, Record
from exercises.screens.console import console_context, shared_by_consoles
from exercises.screens.fragments import Fragments, region, render_element, shows
from exercises.screens.viewers import Viewer, group_of
from exercises.topics import Topic

# After the facilitator's notes.
NOTICE_ORDER = 2


@dataclass(frozen=True)
class Summary:
    cause: Inject
    title: str
    sent: int
    waiting: list[Group]


@shows(Topic.STATUS, Topic.RELEASES, Topic.REACTIONS)
@shared_by_consoles
def console_fragments(record: Record, viewer: Viewer) -> Fragments:
    exercise = record.exercise
    if not any(inject.condition for inject in exercise.written.injects):
        return {}
    sent, waiting = Counter(release.inject.cause_id for release in record.releases), defaultdict(list)
    if exercise.status != Status.ENDED and exercise.reaction_mode != ReactionMode.NEVER:
        for row in record.rows(PendingReaction).filter(state=PendingReaction.State.WAITING):
            waiting[row.cause_id].append(record.groups[row.group_id])
    causes = exercise.injects.filter(has_condition=True).order_by("position")
    every = [Summary(cause, cause_title(cause), sent[cause.pk], waiting[cause.pk]) for cause in causes]
    context = console_context(record, viewer) | {
        "waiting": [each for each in every if each.waiting],
        "listed": [each for place, each in enumerate(every) if each.sent or place < MAX_NEARBY],
        "sent": sum(each.sent for each in every),
        "modes": ReactionMode.choices,
    }
    return {
        **region("waiting-reactions", "reactions/waiting.html", context),
        **region("reactions", "reactions/console.html", context),
    }


@shows(Topic.RELEASES)
def notice_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Render a notice of each of a group's reactions. static/js/reactions.js shows the first that is unread."""
    own = [release for release in record.releases_for(group_of(record, viewer)) if release.inject.is_reaction]
    if not own:
        return {}
    return {"reaction-notices": render_element("news", "reactions/notices.html", {"releases": own}, NOTICE_ORDER)}
