"""A chain written as an outline: one office on each line, with a dash for each step down."""

import re
from dataclasses import dataclass

from django.utils.translation import gettext as _

from exercises.chain.passing import offices
from exercises.control.controls import take_turn
from exercises.models import Exercise, Group, Release
from exercises.record import Record
from exercises.setup.preparation import LONGEST_NAME, MAX_GROUPS, GroupPlan, add_groups
from injects.common.errors import UserError
from injects.geography.names import fold, territories_named, territory_printed

DEEPEST = 8
LINE = re.compile(r"(?P<lead>[\s*•–—-]*)(?P<name>.*)")
PUERTO_RICO = "PR"


@dataclass(frozen=True)
class Office:
    name: str
    above: str | None


def puerto_rico_outline() -> str:
    """Return an outline of the real chain's four steps.

    Its zones are an example, to be replaced by those that take part.
    """
    zones = {
        _("North zone"): ("San Juan", "Arecibo"),
        _("West zone"): ("Aguadilla", "Mayagüez"),
        _("South zone"): ("Ponce", "Peñuelas"),
        _("East zone"): ("Fajardo", "Yabucoa"),
    }
    lines = [_("Seismic network"), "- " + _("State control")]
    for zone, towns in zones.items():
        lines += [f"-- {zone}", *(f"--- {town}" for town in towns)]
    return "\n".join(lines)


def outline_of(record: Record) -> str:
    return "\n".join(f"{'-' * depth} {group}".strip() for group, depth in offices(record))


def read_outline(text: str) -> list[Office]:
    """Parse an outline into offices, or raise UserError. Indenting with spaces or tabs does as well as dashes."""
    found: dict[str, Office] = {}
    path: list[tuple[tuple[int, int], str]] = []
    has_dashes = re.search(r"^\s*--", text, re.MULTILINE) or not re.search(r"^[ \t]+\S", text, re.MULTILINE)
    for number, line in enumerate(text.splitlines(), 1):
        parts = LINE.match(line.expandtabs(4))
        if not parts or not (name := " ".join(parts["name"].split())):
            continue
        # A word processor turns two hyphens into one long dash.
        dashes = len("".join(parts["lead"].split()).replace("—", "--"))
        indent = (dashes, 0) if has_dashes else (len(parts["lead"]) - len(parts["lead"].lstrip()), dashes)
        path = [step for step in path if step[0] < indent]
        facts = {"line": number, "name": name[:40], "most": LONGEST_NAME, "deepest": DEEPEST}
        if len(name) > LONGEST_NAME:
            raise UserError(_("Line %(line)d: shorten the name to %(most)d characters.") % facts)
        if fold(name) in found:
            raise UserError(_("Line %(line)d: “%(name)s” is there twice. An office has one above it.") % facts)
        if len(path) >= DEEPEST:
            raise UserError(_("Line %(line)d: a chain has up to %(deepest)d steps.") % facts)
        found[fold(name)] = Office(name, path[-1][1] if path else None)
        path.append((indent, name))
    return list(found.values())


def _match_country_groups(outline: list[Office], existing: dict[str, Group]) -> list[Office]:
    """Rename offices to match existing country groups, in any language: Belice is Belize, and no new office."""
    typed = {fold(office.name) for office in outline}
    countries = {group.territory: str(group) for name, group in existing.items() if not (group.name or name in typed)}
    names = {
        office.name: countries.pop(territory)
        for office in outline
        if fold(office.name) not in existing
        and (territory := territory_printed(office.name))
        and territory in countries
    }
    return [
        Office(names.get(each.name, each.name), each.above and names.get(each.above, each.above)) for each in outline
    ]


def set_chain(exercise: Exercise, outline: list[Office], territory_key: str = "") -> list[Group]:
    """Arrange the groups as the outline says, and return those it had to create.

    Groups that it leaves out stand alone. New ones are put in this territory, unless their name gives another.
    """
    with take_turn(exercise, None, None):
        existing = {fold(str(group)): group for group in exercise.groups.all()}
        outline = _match_country_groups(outline, existing)
        fresh = [office.name for office in outline if fold(office.name) not in existing]
        if len(existing) + len(fresh) > MAX_GROUPS:
            raise UserError(_("An exercise takes up to %(most)d groups.") % {"most": MAX_GROUPS})
        keys = (next((each.key for each in territories_named(name)), territory_key) for name in fresh)
        made = add_groups(exercise, [GroupPlan(key, name) for key, name in zip(keys, fresh, strict=True)])
        groups = existing | {fold(str(group)): group for group in made}
        wanted = {fold(office.name): groups[fold(office.above)] for office in outline if office.above}
        begun = Release.objects.filter(inject__exercise=exercise).exists()
        for name in [*(fold(office.name) for office in outline), *groups]:
            group, above = groups[name], wanted.get(name)
            if group.above_id == (above and above.pk):
                continue
            if begun and group not in made:
                text = _("Messages have gone out, so %(group)s must stay where it is. New offices can still be added.")
                raise UserError(text % {"group": group})
            group.above, group.part = above, above.part if above and group in made else group.part
            group.save(update_fields=["above", "part"])
    return made
