"""Edits to a procedure. A rule is named by a hash of its content, so an edit holds whatever else has changed."""

from collections.abc import Mapping, Sequence
from hashlib import sha256

from django.utils.translation import gettext as _

from injects.alert_zones.coast import CoastZone
from injects.common.errors import EditConflict, UserError
from injects.common.values import Frozen
from injects.procedures.procedure import MAX_RULES, MAX_ZONE_TIMES, Procedure, ZoneTime
from injects.procedures.rules import Rule

LAST = "last"


def signature(document: Frozen) -> str:
    return sha256(document.model_dump_json().encode()).hexdigest()[:16]


def with_rule(rules: Sequence[Rule], rule: Rule, *, replacing: str = "", before: str = "") -> tuple[Rule, ...]:
    """Add a rule, or put it in place of the one whose signature is `replacing`. Doing so twice changes nothing.

    `before` is the signature of the rule that it goes ahead of, or `LAST`. Blank, it stays where it was.
    """
    by_signature = {signature(each): each for each in rules}
    if replacing and replacing not in by_signature and rule not in rules:
        raise EditConflict(
            _(
                "Not saved: somebody changed or removed this rule while you were editing it. "
                "Save again to add yours beside the rules below."
            )
        )
    old = by_signature.get(replacing)
    placed = list(dict.fromkeys([*(rule if each == old else each for each in rules), rule]))
    if len(placed) > MAX_RULES:
        raise UserError(_("A procedure can have at most %(most)d rules, which fill one page.") % {"most": MAX_RULES})
    follower = by_signature.get(before)
    if before == LAST or (follower in placed and follower != rule):
        placed.remove(rule)
        placed.insert(placed.index(follower) if follower else len(placed), rule)
    elif before and not follower:
        raise EditConflict(_("Not saved: the rules have changed meanwhile. Choose this one’s place again."))
    return tuple(placed)


def without_rule(rules: Sequence[Rule], removed: str) -> tuple[Rule, ...]:
    return tuple(each for each in rules if signature(each) != removed)


def with_zone_times(procedure: Procedure, minutes: Mapping[CoastZone, int | None]) -> Procedure:
    """Give these zones their evacuation times, where None is the usual one. Other coasts keep theirs."""
    others = [each for each in procedure.zone_times if not any(map(each.zone.overlaps, minutes))]
    times = (*(ZoneTime(zone=zone, minutes=its) for zone, its in minutes.items()), *others)[:MAX_ZONE_TIMES]
    return procedure.model_copy(update={"zone_times": times if any(each.minutes for each in times) else ()})
