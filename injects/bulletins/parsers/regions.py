"""Parse the lists of regions under each threat band and alert level."""

import re

from django.utils import translation
from django.utils.translation import gettext as _

from injects.bulletins.bulletin import Alert, Threat
from injects.bulletins.parsers.lines import Prose
from injects.bulletins.parsers.places import is_region, split_at_and
from injects.bulletins.parsers.results import Problem
from injects.vocabulary import Band, Level

LONGEST_NAME = 100
THREAT = re.compile(r"WAVES (?P<claim>(?:(?!WAVES|(?<!\.)\. )[^*]){0,200}?)COASTS OF\b:?")
HEIGHT_FORECAST = re.compile(r"WAVES (?:REACHING|ARE FORECAST TO BE)")
BANDS = {
    Band.OVER_3M: re.compile(r"(?:MORE THAN|GREATER THAN|OVER) 3 ?M"),
    Band.FROM_1_TO_3M: re.compile(r"(?<![\w.,])1 ?(?:TO|-) ?3 ?M"),
    Band.FROM_03_TO_1M: re.compile(r"\b[0O][.,]3 ?(?:TO|-) ?1 ?M"),
    Band.UNDER_03M: re.compile(r"(?:LESS THAN|UNDER|BELOW) [0O][.,]3 ?M"),
    Band.POSSIBLE: re.compile(r"^(?!.*(?:REACHING|METER|METRE|FEET|\bNOT\b)).*POSSIBLE"),
}
LEVEL = re.compile(
    r"(?<!IF A )TSUNAMI (?P<level>WARNING|ADVISORY|WATCH) (?:IS|REMAINS|CONTINUES) (?:NOW )?(?:IN EFFECT|ISSUED)"
    r"(?P<listed> FOR\b:?| WHICH INCLUDES THE COASTAL AREAS OF)?"
    r"|(?:WARNING|ADVISORY|WATCH|CENTER) (?:IS|HAS BEEN) (?:NOW )?(?:CANCELL?ED|ENDED)(?P<cancelled> FOR\b:?)"
    r"|ALERT LEVEL: (?P<stated>WARNING|ADVISORY|WATCH|INFORMATION STATEMENT|NO ALERT|CANCELLATION|ALL CLEAR)"
)
LIST_END = re.compile(
    r"\*|\b(?:TEST ?\.\.\.|(?:A |THE )?TSUNAMI\b|WAVES\b|THIS (?:IS|BULLETIN|MESSAGE)|FOR (?:ALL|OTHER)"
    r"|ALL (?:OTHER )?AREAS|ORIGIN TIME"
    r"|ACTUAL AMPLITUDES|RECOMMENDED ACTIONS|WARNING\b|AN EARTHQUAKE|ALERT LEVEL)"
    # A full stop, but not an ellipsis or an abbreviation.
    r"|(?<=[^. ]{4})\.(?= |$)"
)
AREA_END = re.compile(
    r" EFFECTIVE| FROM |\.\.\.(?: ?\*| ?$| (?:IF|PERSONS|AUDIENCE|EVALUATION|THE|AN?) )|\*|(?<=\w{3})\. |$"
)
AREA = re.compile(
    r"COASTAL AREAS OF (?P<coasts>[^0-9*]{1,200}?) [0-9]|\bTO - [A-Z ]{0,40} IN (?P<state>THE STATE OF [A-Z]{1,20})"
    r"|INFORMATION STATEMENT FOR (?P<listed>[^*]{1,200}?)\.\.\.(?: \*|$)"
)
SEPARATOR = re.compile(r"\.\.\.(?!\.)| /(?= |$)")
UNFINISHED = re.compile(r"(?:\.\.\.|/|,|\bAND)$", re.IGNORECASE)
FULL_STOP = re.compile(r"(?<!\.\.)(?<!\bST)(?<!\bU\.S)\.$", re.IGNORECASE)


def read_threats(prose: Prose, problems: list[Problem]) -> tuple[Threat, ...]:
    threats = []
    seen = set()
    for found in THREAT.finditer(prose.key):
        seen.add(found.start())
        band = next((band for band, words in BANDS.items() if words.search(found["claim"])), None)
        regions = _listed(prose, found.end(), problems) if band else ()
        if band and regions:
            threats.append(Threat(band=band, regions=regions))
        elif band:
            problems.append(prose.problem(found.start(), _("no regions follow this forecast")))
        elif HEIGHT_FORECAST.match(found[0]) or "METER" in found["claim"]:
            problems.append(
                prose.problem(found.start(), _("this height is not a threat band, so its regions are left out"))
            )
    for found in HEIGHT_FORECAST.finditer(prose.key):
        if found.start() not in seen:
            problems.append(prose.problem(found.start(), _("this forecast could not be read")))
    return tuple(threats)


def read_alerts(prose: Prose, problems: list[Problem], *, domestic: bool) -> tuple[Alert, ...]:
    with translation.override(None):
        stated_levels = {str(level.label).upper(): level for level in Level}
    stated = []
    printed: dict[Level, dict[str, None]] = {}
    for found in LEVEL.finditer(prose.key):
        if found["stated"]:
            stated.append(Alert(level=stated_levels[found["stated"]], regions=_listed(prose, found.end(), problems)))
            continue
        regions: tuple[str, ...] = ()
        if found["listed"] or found["cancelled"]:
            regions = _areas_from(prose, found.end()) if domestic else _listed(prose, found.end(), problems)
        level = Level.CANCELLATION if found["cancelled"] else Level(found["level"].lower())
        # A level is announced in the headline and again with its regions.
        printed.setdefault(level, {}).update(dict.fromkeys(regions))
    whole_area = area_served(prose) if domestic and len(printed) == 1 else ()
    return (*stated, *(Alert(level=level, regions=tuple(names) or whole_area) for level, names in printed.items()))


def area_served(prose: Prose) -> tuple[str, ...]:
    """Return the areas that a domestic message is addressed to."""
    found = AREA.search(prose.key)
    return areas_in(prose.printed(found, found.lastgroup or "")) if found else ()


def areas_in(text: str) -> tuple[str, ...]:
    """Split areas as a sentence lists them: FLORIDA, GEORGIA AND THE STATE OF MAINE."""
    *names, last = re.split(r",|\.\.\.| - ", text.strip(" ."))
    last = re.sub(r"(?i)^AND ", "", last.strip())
    names += (split_at_and(last) if len(last) <= LONGEST_NAME else None) or [last]
    return tuple(filter(None, (re.sub(r"(?i)^THE (?:STATE OF )?", "", name.strip()) for name in names)))


def _areas_from(prose: Prose, start: int) -> tuple[str, ...]:
    end = AREA_END.search(prose.key, start, start + 600)
    return areas_in(prose.text[start : end.start() if end else start])


def _listed(prose: Prose, start: int, problems: list[Problem]) -> tuple[str, ...]:
    end = LIST_END.search(prose.key, start)
    pieces: list[str] = []
    for line, text in prose.between(start, len(prose.key) if not end else end.start() + (end[0] == ".")):
        if pieces and (FULL_STOP.search(pieces[-1]) or not _goes_on(pieces[-1], text, line.after_blank)):
            break
        pieces.append(text)
    if not pieces:
        return ()
    names, causes = names_in(" ".join(pieces))
    problems += [prose.problem(start + 1, cause) for cause in causes]
    return names


def _goes_on(before: str, after: str, after_blank: bool) -> bool:
    """Return whether a list of regions continues on the next line.

    Pasting puts blank lines inside a list and takes away the one after it, so they settle little.
    """
    last = re.sub(r"(?i)^.*\bAND ", "", SEPARATOR.split(before)[-1][-LONGEST_NAME:])
    broken_name = is_region(f"{last} {after[:LONGEST_NAME]}") or not (after_blank or is_region(last.strip()))
    return bool(UNFINISHED.search(before) or SEPARATOR.search(after) or after.upper().startswith("AND ") or broken_name)


def names_in(listed: str) -> tuple[tuple[str, ...], list[str]]:
    """Return the regions of a list such as BELIZE... CUBA AND HAITI, and any warnings about them."""
    text = FULL_STOP.sub("", listed).strip(" -")
    separated = SEPARATOR.split(text)
    *names, last = (name.strip() for name in (separated if len(separated) > 1 else text.split(", ")))
    causes = []
    if len(names) > 1 and not last:
        causes.append(_("this list of regions stops short"))
    if names and last.upper().startswith("AND "):
        names.append(last[4:])
    elif " /" in text or len(last) > LONGEST_NAME:
        names.append(last)
    elif parted := split_at_and(last):
        names += parted
    else:
        names.append(last)
        causes.append(_("“%(name)s” may be one region or two, and is kept as one") % {"name": last})
    if any(len(name) > LONGEST_NAME for name in names):
        causes.append(_("part of this list is too long to be a region, and is left out"))
    return tuple(name for name in names if 0 < len(name) <= LONGEST_NAME), causes
