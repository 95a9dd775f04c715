"""The sirens' fragments on a linked group's page.

Of the organisation's data, only names and spoken messages may appear in them.
"""

from collections import defaultdict
from functools import partial
from hashlib import sha256
from itertools import takewhile
from typing import Any, TypeVar
from uuid import UUID

from evaluations.models.siren_log import SirenLink, Sounding
from evaluations.models.sirens import Method, Operator, Siren
from evaluations.sirens.exercise.broadcast import exercise_messages
from evaluations.sirens.exercise.forms import SoundingForm
from evaluations.sirens.exercise.links import links_in
from evaluations.sirens.exercise.review import Review, review_of
from evaluations.sirens.log.fields import Register, as_fields
from evaluations.sirens.log.soundings import typed_time
from exercises.models import Status
from exercises.record import Record
from exercises.screens.fragments import Fragments, render_element, shows
from exercises.screens.viewers import Kind, Viewer
from exercises.topics import CONTROLS, Topic
from injects.vocabulary import Level

Row = TypeVar("Row", Siren, Method, Operator)
PANEL = "sirens"


@shows(*CONTROLS, Topic.SIRENS, Topic.PRODUCTS, Topic.RECEIPTS, Topic.TIMING)
def siren_fragments(record: Record, viewer: Viewer) -> Fragments:
    assert viewer.group_id
    link = links_in(record).get(viewer.group_id)
    if link is None:
        return {}
    group, exercise = record.groups[viewer.group_id], record.exercise
    review = review_of(record, group)
    own = [each for each in review.logged if each.sounding.link_id == link.pk]
    under = review.levels[-1] if review.levels else None
    given = next((each for each in reversed(review.levels) if each.message), None)
    spoken = record.shared(
        ("spoken", link.organisation_id, viewer.language), partial(exercise_messages, link.organisation)
    )
    context = {
        "exercise": exercise,
        "group": group,
        "link": link,
        "preview": viewer.kind == Kind.PREVIEW,
        "under": under,
        "given": given if given and under and not under.is_from_above and given.level != under.level else None,
        "spoken": spoken,
        "logged": own[::-1],
    }
    form = render_element(
        PANEL, "sirens/exercise/fragments/form.html", context | {"form": SoundingForm(_register(record, link))}, 2
    )
    fragments = {
        "sirens-style": render_element(PANEL, "sirens/exercise/fragments/style.html", {}),
        "sirens-protocol": render_element(PANEL, "sirens/exercise/fragments/protocol.html", context, 1),
        # Named by its content, so that only a change to the register replaces it.
        f"sirens-form-{sha256(form['html'].encode()).hexdigest()[:12]}": form,
        "sirens-logged": render_element(PANEL, "sirens/exercise/fragments/logged.html", context, 3),
        "soundings": {"data": {str(each.sounding.uid): _fields(each.sounding) for each in own}},
    }
    if exercise.status == Status.RUNNING and _is_owed(review):
        fragments["sirens-owed"] = render_element("notices", "sirens/exercise/fragments/owed.html", {}, 1)
    return fragments


def _is_owed(review: Review) -> bool:
    """Return whether the group is under a warning and has logged nothing for it."""
    warnings = list(takewhile(lambda each: each.level == Level.WARNING, reversed(review.levels)))
    if not warnings or (warnings[-1] is review.alert and review.first):
        return False
    return not any(each.at.order >= warnings[-1].since.order for each in review.counted)


def _rows(record: Record, model: type[Row], link: SirenLink) -> list[Row]:
    def read() -> dict[UUID, list[Row]]:
        rows = defaultdict(list)
        for row in model.objects.filter(organisation__in={each.organisation_id for each in links_in(record).values()}):
            rows[row.organisation_id].append(row)
        return rows

    return record.shared(("register", model), read)[link.organisation_id]


def _register(record: Record, link: SirenLink) -> Register:
    today = link.organisation.today
    return Register(_rows(record, Siren, link), _rows(record, Method, link), _rows(record, Operator, link), today)


def _fields(sounding: Sounding) -> dict[str, Any]:
    """Return the values that static/js/soundings.js puts in the form to correct a sounding."""
    shown = {"time": typed_time(sounding, sounding.particulars), "seen": len(sounding.history)}
    return as_fields(sounding.particulars) | shown | {"corrects": str(sounding.uid)}
