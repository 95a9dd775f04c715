"""What an officer is told after a decision: what the procedure asks in each zone and why, beside what they did."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import timedelta
from itertools import takewhile

from django.utils.translation import gettext as _

from evaluations.decisions.course import to_the_minute
from evaluations.decisions.reference import Expected, Standing, standings
from evaluations.practice.steps import Step, only_group
from exercises.models import Product
from exercises.procedures.store import procedure_of
from exercises.record import Record, bulletins_of
from exercises.responses.levels import in_force
from injects.alert_zones.coast import CoastZone
from injects.common.formatting import duration
from injects.procedures.procedure import Procedure
from injects.vocabulary import PROTECTIVE_LEVELS, Band, Level, level_rank


@dataclass(frozen=True)
class Comparison:
    """What is asked of a zone, and what the officer left in force there."""

    asked: Expected | Level
    why: str
    level: Level | None
    agrees: bool | None  # None: the procedure leaves it to the officer.


@dataclass(frozen=True)
class Feedback:
    step: Step
    zones: dict[Comparison, list[CoastZone]]  # Highest level first.
    remarks: list[str]

    @property
    def agrees(self) -> bool | None:
        verdicts = [each.agrees for each in self.zones if each.agrees is not None]
        return all(verdicts) if verdicts else None

    @property
    def asked(self) -> list[Expected | Level]:
        return list(dict.fromkeys(each.asked for each in self.zones))

    @property
    def levels(self) -> list[Level | None]:
        return list(dict.fromkeys(each.level for each in self.zones))


def feedback_on(record: Record, step: Step) -> Feedback:
    """Compare a decided step with the procedure. It uses nothing that came after that step."""
    group = only_group(record)
    procedure = procedure_of(record, group)
    zones = defaultdict(list)
    asked = standings(record, group, step.had).items()
    for zone, standing in sorted(asked, key=lambda pair: list(Band).index(pair[1].band or Band.POSSIBLE)):
        zones[_compared(step, zone, standing, procedure)].append(zone)
    in_order = dict(sorted(zones.items(), key=lambda pair: -_rank(pair[0].asked)))
    return Feedback(step, in_order, _remarks(step, in_order, procedure))


def _rank(asked: Expected | Level) -> float:
    return level_rank(Level.ADVISORY) + 0.5 if asked == Expected.EITHER else level_rank(asked)


def _sent_to(zone: CoastZone, products: list[Product]) -> list[Product]:
    """Return the products that reached a zone's people. A decision for no alert need reach nobody."""
    return [each for each in products if each.covers(zone) and (each.reaches_people or each.level == Level.NONE)]


def _compared(step: Step, zone: CoastZone, standing: Standing, procedure: Procedure) -> Comparison:
    earlier, sent = _sent_to(zone, step.earlier), _sent_to(zone, step.earlier + step.products)
    level = Level(sent[-1].level) if sent else None
    before = Level(earlier[-1].level) if earlier else Level.NONE
    if step.is_last and is_evacuated(earlier):
        why = _("People who left wait for an all clear. A cancellation does not send them back.")
        if minutes := _minutes_still_to_wait(step, sent, procedure):
            why = _("The wait after the cancellation had %(minutes)d min still to run.") % {"minutes": minutes}
            return Comparison(Level.CANCELLATION, why, level, agrees=level == Level.CANCELLATION)
        return Comparison(Level.ALL_CLEAR, why, level, agrees=level == Level.ALL_CLEAR)
    if standing.over and level_rank(before):
        why = _("The warning centre has ended the threat. An all clear comes later, once the coast has been checked.")
        is_hasty = level == Level.ALL_CLEAR and before in PROTECTIVE_LEVELS and procedure.all_clear_wait_minutes
        is_ended = level in (Level.CANCELLATION, Level.ALL_CLEAR)
        return Comparison(Level.CANCELLATION, why, level, agrees=is_ended and not is_hasty)
    agrees = None if standing.expected == Expected.OPEN else standing.compare(level or Level.NONE) == 0
    return Comparison(standing.expected, _why(step, standing), level, agrees)


def is_evacuated(products: list[Product]) -> bool:
    """Return whether these products have told people to move, and not yet that they may go back."""
    moves = [each.level for each in products if each.level in (*PROTECTIVE_LEVELS, Level.ALL_CLEAR)]
    return bool(moves) and moves[-1] != Level.ALL_CLEAR


def awaits_all_clear(record: Record) -> bool:
    group = only_group(record)
    return any(is_evacuated(_sent_to(zone, record.products(group))) for zone in group.coast)


def _minutes_still_to_wait(step: Step, sent: list[Product], procedure: Procedure) -> int:
    """Return what was left of the wait after a cancellation: at the all clear, or as the step opened if none came."""
    is_cleared = sent[-1].level == Level.ALL_CLEAR
    before = sent[:-1] if is_cleared else sent
    if not (cancellations := list(takewhile(lambda each: each.level == Level.CANCELLATION, reversed(before)))):
        return 0
    # From the first, since a repeated cancellation does not start the wait again.
    began = cancellations[-1].scenario_time
    until = sent[-1].scenario_time if is_cleared else max(began, step.release.scenario_time)
    waited = (to_the_minute(until) - to_the_minute(began)) // timedelta(minutes=1)
    return max(0, (procedure.all_clear_wait_minutes or 0) - waited)


def _why(step: Step, standing: Standing) -> str:
    if standing.rule or standing.over:
        return f"{standing.reason}."
    if not bulletins_of(step.had):
        return _(
            "No rule covers what is known so far. If the shaking was strong or long, that is reason enough to leave "
            "the shore, since a nearby wave can come before any message. If not, watch for the first message."
        )
    if standing.by_own_rules:
        return f"{standing.reason}."
    if standing.band == Band.POSSIBLE:
        return _("The message names your coast. It has no heights yet, and the wave may not wait for them.")
    if standing.band:
        return _("Forecast height there: %(band)s.") % {"band": standing.band.label}
    if standing.expected == Expected.OPEN:
        return _("The message does not name your coast, nor does it rule a threat out. Stand by for the next one.")
    return _("The warning centre expects no dangerous wave on your coast.")


def _remarks(step: Step, zones: dict[Comparison, list[CoastZone]], procedure: Procedure) -> list[str]:
    """Return sentences on the procedure's targets for time, where this step had one to meet."""
    alerted = [zone for each, own in zones.items() if each.level in PROTECTIVE_LEVELS and each.agrees for zone in own]
    before = in_force([each for each in step.earlier if each.reaches_people], alerted)
    alerts = [each for each in step.products if each.reaches_people and each.level in PROTECTIVE_LEVELS]
    is_new = any(not product or product.level not in PROTECTIVE_LEVELS for product in before.values())
    if is_new and alerts and procedure.issue_within_minutes:
        text = _("You issued it in %(span)s. The target is %(minutes)d min.")
        span = alerts[0].wall_time - step.release.wall_time
        return [text % {"span": duration(span), "minutes": procedure.issue_within_minutes}]
    if alerted and not alerts and procedure.update_every_minutes:
        last = max(product.scenario_time for product in before.values() if product)
        if step.release.scenario_time - last >= timedelta(minutes=procedure.update_every_minutes):
            text = _("An update was due: the target is one every %(minutes)d min, even if nothing has changed.")
            return [text % {"minutes": procedure.update_every_minutes}]
    return []
