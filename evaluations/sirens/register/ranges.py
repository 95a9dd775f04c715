"""Parsing a siren's range: how far it is heard."""

import re
from decimal import Decimal
from typing import NamedTuple

from django.utils.translation import gettext as _

from injects.common.errors import UserError

METRES_IN = {"m": Decimal(1), "km": Decimal(1000), "ft": Decimal("0.3048"), "mi": Decimal("1609.344")}
_NAMES = {
    "m": "m mt mts metre metres meter meters metro metros mètre mètres",
    "km": "km kms kilometre kilometres kilometer kilometers kilómetro kilómetros kilometro kilometros kilomètre "
    "kilomètres",
    "ft": "ft foot feet pie pies pi pied pieds ' ′ ’",
    "mi": "mi mile miles milla millas",
}
UNITS = {name: unit for unit, names in _NAMES.items() for name in names.split()}
# Less than a thousandfold apart, so 1,500 never fits both as thousands and as decimals.
SHORTEST, LONGEST = 25, 20_000
RANGE = re.compile(r"(?P<number>[0-9.,][0-9.,' ]{0,24}?|(?:[0-9] )?[0-9]/[1-9]) ?(?P<unit>[^\W\d]+|['′’])?\.?")
GROUPED = re.compile(r"([1-9][0-9]?)([.,' ])([0-9]{3})(?:(?!\2)[.,]([0-9]+))?")
PLAIN = re.compile(r"[0-9]*[.,]?[0-9]+")


class NoUnit(UserError):
    pass


class Range(NamedTuple):
    metres: int
    typed: str


def read_range(text: str, unit: str = "") -> Range:
    """Parse a range such as 800 m or 0.5 mi.

    `unit` is for a bare number, where a heading or the person has said which.
    """
    found = RANGE.fullmatch(" ".join(text.lower().split()))
    numbers = _readings(found["number"]) if found else []
    if not found or not numbers or (found["unit"] and found["unit"] not in UNITS):
        message = _("“%(text)s” cannot be read as a range. Write it like 800 m, 1.2 km, 2600 ft or 0.5 mi.")
        raise UserError(message % {"text": text[:60]})
    if not (unit := UNITS.get(found["unit"], unit)):
        raise NoUnit(_("Say whether the range of %(number)s is in m, km, ft or mi.") % {"number": found["number"]})
    for number in numbers:
        if SHORTEST <= (metres := round(number * METRES_IN[unit])) <= LONGEST:
            return Range(metres, f"{round(number, 4).normalize():f} {unit}")
    message = _("A range of %(number)s %(unit)s is not between %(least)d m and %(most)d km. Check the unit.")
    raise UserError(message % {"number": found["number"], "unit": unit, "least": SHORTEST, "most": LONGEST // 1000})


def _readings(text: str) -> list[Decimal]:
    if "/" in text:
        whole, _space, fraction = text.rpartition(" ")
        return [int(whole or 0) + Decimal(fraction[0]) / int(fraction[2])]
    numbers = [Decimal(text.replace(",", "."))] if PLAIN.fullmatch(text) else []
    if grouped := GROUPED.fullmatch(text):
        numbers.append(Decimal(f"{grouped[1]}{grouped[3]}.{grouped[4] or 0}"))
    return numbers
