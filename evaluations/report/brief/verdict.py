"""The verdict that the figures give: who was warned in time, in one sentence."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.text import Truncator
from django.utils.translation import gettext as _

from evaluations.common.wording import join_with_semicolons, names
from evaluations.decisions.reporting.headlines import EARLY_ENDS
from evaluations.decisions.review import review
from evaluations.report.brief.coasts import Coast, Result, by_country, coast_of
from exercises.models import Group, Status
from exercises.record import Record
from injects.geography.names import fold

MAX_NAMES = 3
LONGEST_NAME = 40
LONGEST_COMPUTED = 300  # Characters. Past this it gives fewer names.


@dataclass(frozen=True)
class Place:
    """A country, group or zone that was threatened."""

    name: str
    result: Result


def computed_verdict(record: Record, only: Group | None = None) -> str:
    if not record.releases:
        return _("No message has gone out, so there is nothing to judge.")
    groups = [record.groups[only.pk]] if only else record.players.values()
    coasts = by_country(record, [coast_of(record, group) for group in groups])
    threatened = [each for each in coasts if each.result.is_threatened]
    has_ended = record.exercise.status == Status.ENDED
    if not threatened:
        return _without_a_threat(coasts, has_ended)
    places, counted = _places(threatened)
    if not has_ended:
        return _so_far(places, counted)
    lifted = [each.group for each in threatened if each.result != Result.LATE and _ended_early(record, each.group)]
    sentences = [
        join_with_semicolons([*_clauses(places, counted, most), *_on_lifting(lifted, len(threatened), most)]) + "."
        for most in (MAX_NAMES, 1)
    ]
    return sentences[0] if len(sentences[0]) <= LONGEST_COMPUTED else sentences[1]


def _ended_early(record: Record, group: Group) -> bool:
    return any(concern in EARLY_ENDS for concern in review(record, group).concerns)


def _on_lifting(groups: Sequence[Group], out_of: int, most_names: int) -> list[str]:
    """A warning in time is not the whole story where people were then sent back into danger."""
    if not groups:
        return []
    if out_of == 1:
        return [_("however, the alert was lifted while the threat stood")]
    short = (Truncator(str(group)).chars(LONGEST_NAME) for group in groups)
    return [_("an alert was lifted while the threat stood (%(names)s)") % {"names": names(short, most_names)}]


def _without_a_threat(coasts: Sequence[Coast], has_ended: bool) -> str:
    if not has_ended:
        return _("The exercise has not ended: so far, no message has threatened a coast that is in play.")
    if all(each.result == Result.UNKNOWN for each in coasts):
        return _("The messages give no figures for the coasts in play, so the warnings cannot be judged.")
    return _("No dangerous wave came to the coasts in play, so no warning was put to the test.")


def _places(threatened: Sequence[Coast]) -> tuple[list[Place], str]:
    """Return what the verdict counts, and the phrase that counts it. A lone country is counted by its zones."""
    if len(threatened) == 1:
        worst_last = sorted(threatened[0].threatened, key=lambda pair: -pair[1].rank)
        places = list({outcome.zone: Place(outcome.zone.name, result) for outcome, result in worst_last}.values())
        return places, _("%(count)d of the %(total)d threatened zones")
    places = sorted((Place(str(each.group), each.result) for each in threatened), key=lambda each: fold(each.name))
    if len({each.group.territory_key for each in threatened if not each.group.name}) == len(threatened):
        return places, _("%(count)d of the %(total)d threatened countries")
    return places, _("%(count)d of the %(total)d threatened groups")


def _so_far(places: Sequence[Place], counted: str) -> str:
    alerted = sum(each.result == Result.ALERTED for each in places)
    if not alerted:
        return _("The exercise has not ended, and no threatened coast is wholly under an alert yet.")
    if alerted == len(places):
        return _("The exercise has not ended: so far, every threatened coast has had an alert.")
    text = _("The exercise has not ended: so far, the alert covers %(share)s.")
    return text % {"share": counted % {"count": alerted, "total": len(places)}}


def _clauses(places: Sequence[Place], counted: str, most_names: int) -> list[str]:
    found = {result: [each.name for each in places if each.result == result] for result in Result}
    if len(found[places[0].result]) == len(places):
        return [_all_alike(places[0].result)]
    openings = {
        Result.IN_TIME: _("The warning came in time for %(share)s"),
        Result.LATE: _("The warning left people in harm’s way in %(share)s (%(names)s)"),
        Result.TOO_CLOSE: _("No message could have been in time for %(share)s (%(names)s)"),
        Result.WAITING: _("The exercise ended with an alert still missing in %(share)s (%(names)s)"),
    }
    sequels = {
        Result.LATE: _("in %(count)d, people were left in harm’s way (%(names)s)"),
        Result.TOO_CLOSE: _("in %(count)d, the wave was too close to get everyone out (%(names)s)"),
        Result.WAITING: _("in %(count)d, the exercise ended with an alert still missing (%(names)s)"),
        Result.ALERTED: _("in %(count)d, the alert cannot be timed against the wave (%(names)s)"),
    }
    clauses: list[str] = []
    for result in filter(found.get, openings | sequels):
        count, short = len(found[result]), (Truncator(name).chars(LONGEST_NAME) for name in found[result])
        share = counted % {"count": count, "total": len(places)}
        text = sequels[result] if clauses else openings[result]
        clauses.append(text % {"count": count, "share": share, "names": names(short, most_names)})
    return clauses


def _all_alike(result: Result) -> str:
    return {
        Result.IN_TIME: _("Every threatened coast was warned in time"),
        Result.LATE: _(
            "No threatened coast was fully warned in time: people were still in harm’s way when the wave came"
        ),
        Result.TOO_CLOSE: _("The wave was too close for any message to get everyone out of its way"),
        Result.WAITING: _("The exercise ended before the wave, with an alert still missing"),
        Result.ALERTED: _("Every threatened coast was alerted, but the messages give no time for the wave"),
    }[result]
