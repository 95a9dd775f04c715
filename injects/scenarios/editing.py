"""Changes to a scenario. Each gives a new one, with its injects in order and its messages on their offsets."""

from collections.abc import Sequence
from datetime import UTC, datetime, time, timedelta
from hashlib import sha256
from math import inf
from typing import Any

from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import gettext as _
from pydantic import ValidationError

from injects.bulletins.bulletin import Bulletin, Source
from injects.bulletins.outlook import with_figures
from injects.common.errors import EditConflict, UserError
from injects.scenarios.limits import check_attached, check_injects, describe_errors
from injects.scenarios.scenario import FARTHEST_OFFSET, Scenario, ScriptedInject
from injects.scenarios.translating import after_edits, with_copy_title, with_entries
from injects.translations import active_language, in_every_language, texts_in

USUAL_ORIGIN = time(14)  # As in CARIBE WAVE.
USUAL_LENGTH = 90
USUAL_GAP = 10
REPORT_BACK_MINUTES = 3


def usual_origin() -> datetime:
    return datetime.combine(timezone.now().date(), USUAL_ORIGIN, UTC)


def blank_scenario(title: str, origin_time: datetime) -> Scenario:
    return Scenario(
        format=1,
        slug=slug_of(title),
        title=title,
        origin_time=origin_time,
        length_minutes=USUAL_LENGTH,
        language=active_language(),
    )


def slug_of(title: str) -> str:
    return slugify(title)[:60] or "scenario"


def with_fields(scenario: Scenario, **fields: Any) -> Scenario:
    """Return a validated copy of the scenario with these fields replaced.

    Raises UserError if it is invalid or over a limit.
    """
    check_injects(len(fields.get("injects", ())))
    # It is an estimate, which grows with every inject and track added.
    fields["length_minutes"] = min(fields.get("length_minutes", scenario.length_minutes), FARTHEST_OFFSET)
    try:
        result = Scenario(**(dict(scenario) | fields))
    except ValidationError as error:
        raise UserError(describe_errors(error)) from None
    check_attached(sum(attachment.size for attachment in result.attachments.values()))
    return result


def fingerprint(inject: ScriptedInject) -> str:
    """Return a hash that names an inject as somebody saw it, wherever another window has since moved it."""
    return sha256(inject.model_dump_json().encode()).hexdigest()[:16]


def find(scenario: Scenario, position: int, seen: str) -> int:
    """Return the position of the inject whose fingerprint is `seen`, trying `position` first.

    Raises EditConflict if there is none.
    """
    places = [position, *range(len(scenario.injects))]
    found = (
        place for place in places if place < len(scenario.injects) and fingerprint(scenario.injects[place]) == seen
    )
    if (place := next(found, None)) is None:
        raise EditConflict(_("That inject has been changed or removed in another window."))
    return place


def on_its_offset(inject: ScriptedInject, origin_time: datetime) -> ScriptedInject:
    """Return the inject with its bulletin issued at the inject's own time."""
    if inject.bulletin is None:
        return inject
    if inject.offset_minutes is None:
        raise UserError(_("An inject that carries a message needs a time, since the message prints it."))
    issued_at = origin_time + timedelta(minutes=inject.offset_minutes)
    if issued_at == inject.bulletin.issued_at:
        return inject
    bulletin = inject.bulletin.model_copy(update={"issued_at": issued_at, "revised": bool(inject.bulletin.original)})
    return inject.model_copy(update={"bulletin": bulletin})


def _place_for(injects: Sequence[ScriptedInject], inject: ScriptedInject, wanted: int) -> int:
    """Return the position for an inject: as near to `wanted` as its time allows."""
    if (offset := inject.offset_minutes) is None:
        return wanted
    timed = [(place, each.offset_minutes) for place, each in enumerate(injects) if each.offset_minutes is not None]
    earliest = max((place + 1 for place, other in timed if other < offset), default=0)
    latest = min((place for place, other in timed if other > offset), default=len(injects))
    return max(earliest, min(wanted, latest))


def with_inject(scenario: Scenario, inject: ScriptedInject, replacing: int | None = None) -> Scenario:
    injects = [each for place, each in enumerate(scenario.injects) if place != replacing]
    place = _place_for(injects, inject, len(injects) if replacing is None else replacing)
    injects.insert(place, on_its_offset(inject, scenario.origin_time))
    if replacing is not None:
        scenario = after_edits(scenario, [(texts_in(scenario.injects[replacing].reworded), texts_in(inject.reworded))])
    return _with_edits_noted(scenario, injects)


def _with_edits_noted(scenario: Scenario, injects: Sequence[ScriptedInject]) -> Scenario:
    """Return the scenario with these injects, adding a note if a credited message was edited.

    The report credits the figures to their source, so it must also say when they are no longer quite its own.
    """
    before = scenario.bulletins
    edited = scenario.credit and any(each.bulletin and each.bulletin not in before for each in injects)
    if edited:
        [note] = in_every_language(
            lambda: [_("Messages were edited after they were taken from their source.")], scenario.language
        )
        if not {note.text, *note.versions.values()}.intersection(scenario.changes):
            scenario = with_fields(
                with_entries(scenario, [note], scenario.language), changes=(*scenario.changes, note.text)
            )
    return with_fields(scenario, injects=injects)


def with_injects(scenario: Scenario, added: Sequence[ScriptedInject]) -> Scenario:
    """Return the scenario with more injects, merged by time. An untimed inject stays behind the one it followed."""
    keyed = []
    has_times = any(each.offset_minutes is not None for each in added)
    for script, last in ((scenario.injects, -inf), (added, -inf if has_times else inf)):
        for inject in script:
            last = last if inject.offset_minutes is None else inject.offset_minutes
            keyed.append((last, on_its_offset(inject, scenario.origin_time)))
    merged = with_fields(scenario, injects=[inject for _offset, inject in sorted(keyed, key=lambda pair: pair[0])])
    needed = sum(
        each.discuss_minutes + REPORT_BACK_MINUTES * bool(each.questions) for each in added if not each.reserve
    )
    return with_fields(merged, length_minutes=max(1, needed + (scenario.length_minutes if scenario.rounds else 0)))


def without_inject(scenario: Scenario, position: int) -> Scenario:
    return with_fields(scenario, injects=[each for place, each in enumerate(scenario.injects) if place != position])


def with_copy(scenario: Scenario, position: int) -> Scenario:
    inject = scenario.injects[position]
    scenario, title = with_copy_title(scenario, inject.title)
    # Conditions go on waiting for the original's questions.
    questions = tuple(question.model_copy(update={"name": ""}) for question in inject.questions)
    copy = inject.model_copy(update={"title": title, "questions": questions})
    return with_fields(scenario, injects=[*scenario.injects[: position + 1], copy, *scenario.injects[position + 1 :]])


def swapped(scenario: Scenario, position: int, step: int) -> Scenario:
    """Return the scenario with an inject swapped with the one before (-1) or after (1) it.

    It moves among rounds or among reserves. Two timed ones trade times.
    """
    injects = list(scenario.injects)
    moving = injects[position]
    beyond = range(position + step, len(injects) if step > 0 else -1, step)
    place = next((place for place in beyond if injects[place].reserve == moving.reserve), None)
    if place is None:
        return scenario
    other = injects[place]
    if moving.offset_minutes is not None and other.offset_minutes is not None:
        moving, other = (
            on_its_offset(inject.model_copy(update={"offset_minutes": partner.offset_minutes}), scenario.origin_time)
            for inject, partner in ((moving, other), (other, moving))
        )
    injects[position], injects[place] = other, moving
    return _with_edits_noted(scenario, injects)


def next_inject(scenario: Scenario) -> ScriptedInject:
    """Return the inject that the form for a new one starts from."""
    offsets = [inject.offset_minutes for inject in scenario.injects if inject.offset_minutes is not None]
    return ScriptedInject(title="?", offset_minutes=min(offsets[-1] + USUAL_GAP, FARTHEST_OFFSET) if offsets else 0)


def next_bulletin(scenario: Scenario, inject: ScriptedInject) -> Bulletin:
    """Return a new message for an inject. It starts from the one before it, as a warning centre's does."""
    issued_at = scenario.time_of(inject)
    earlier = [each for each in with_figures(scenario.bulletins) if each.issued_at <= issued_at]
    if not earlier:
        return Bulletin(
            number=1, issued_at=issued_at, source=Source(origin_time=scenario.origin_time), illustrative=True
        )
    fresh = {"number": (earlier[-1].number or 0) + 1, "issued_at": issued_at, "original": "", "revised": False}
    return earlier[-1].model_copy(update=fresh | {"computed": False})
