"""The injects with which the world answers a group, from injects/library/sets/reactions.yaml."""

from collections.abc import Mapping, Sequence
from functools import cache, partial
from importlib.resources import files
from typing import Any

import yaml

from injects.making.texts.questions import asked
from injects.scenarios.scenario import YAML_LOADER, ScriptedInject, library_translations
from injects.translations import look_up, phrasebook

REACTION_MINUTES = 3
SHORTEST_GAP = 15  # Minutes between two rounds, in which a reaction can fall due and lapse.


@cache
def _written() -> dict[str, Any]:
    document = files("injects").joinpath("library", "sets", "reactions.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(document, YAML_LOADER))


def reactions(rounds: Sequence[ScriptedInject]) -> dict[str, ScriptedInject]:
    """Return a tabletop's reactions by name, in the active language and timed by its rounds."""
    moments, translated = _moments(rounds), partial(look_up, phrasebook(library_translations().values()))
    found = {}
    for name, written in _written().items():
        fields = _timed(written, moments)
        question = asked(fields.pop("question"), fields.pop("example"))
        inject = ScriptedInject(reserve=True, discuss_minutes=REACTION_MINUTES, questions=(question,), **fields)
        found[name] = inject.reworded(lambda _role, text: translated(text))
    return found


def _moments(rounds: Sequence[ScriptedInject]) -> dict[str, int]:
    """Return the offsets by which reactions are timed.

    A short tabletop has no update. Its reactions then run on into its last round, and have no time at which they lapse.
    """
    first, *later = [each.offset_minutes or 0 for each in rounds if each.bulletin] or [0]
    forecast = later[0] if later else first
    if len(later) > 2 and min(forecast - first, later[1] - forecast, later[-1] - later[1]) >= SHORTEST_GAP:
        return {"first": first, "forecast": forecast, "update": later[1], "final": later[-1]}
    last = max((each.offset_minutes or 0 for each in rounds), default=0)
    return {"first": first, "forecast": forecast, "update": last}


def _timed(value: Any, moments: Mapping[str, int], name: str = "") -> Any:
    """Return a copy of a written value, with each [round, minutes] in it as minutes from the origin time."""
    if isinstance(value, dict):
        return {key: _timed(each, moments, key) for key, each in value.items()}
    if not isinstance(value, list):
        return value
    if not name.endswith("_minutes"):
        return [_timed(each, moments) for each in value]
    round, minutes = value
    return None if name == "until_minutes" and "final" not in moments else moments[round] + minutes
