"""The published scenarios' waves, computed from their published faults."""

from collections.abc import Sequence
from textwrap import indent

import yaml

from injects.making.sources import past_sources
from injects.making.texts.reactions import reactions
from injects.scenarios.computed import Simulation
from injects.scenarios.documents import read_document
from injects.scenarios.scenario import ScriptedInject
from injects.tsunami.source import Felt, TsunamiSource

# Each scenario's key among the past sources.
SOURCES = {
    "gulf-of-honduras-2023": "2023-honduras",
    "gulf-of-honduras-tabletop": "2023-honduras",
    "venezuela-2016": "2016-venezuela",
}
# The intensities that their situation reports give: at Puerto Cortés and San Pedro Sula, and at San Juan.
FELT = {
    "2023-honduras": (
        Felt(latitude=15.83, longitude=-87.93, intensity=9),
        Felt(latitude=15.5, longitude=-88.03, intensity=8),
    ),
    "2016-venezuela": (Felt(latitude=18.47, longitude=-66.11, intensity=2),),
}
TABLETOPS = ("gulf-of-honduras-tabletop",)
MARK = "# `make library` writes everything below.\n"


def source_of(slug: str) -> TsunamiSource:
    source = next(each.source for each in past_sources() if each.key == SOURCES[slug])
    return source.model_copy(update={"felt": FELT[SOURCES[slug]]})


def reactions_for(slug: str, document: str) -> list[ScriptedInject]:
    """Return the reactions to add to a scenario's YAML. Only a tabletop has them."""
    typed = read_document(document.partition(MARK)[0].encode())
    return list(reactions(typed.rounds).values()) if slug in TABLETOPS else []


def with_simulation(document: str, simulation: Simulation, added: Sequence[ScriptedInject] = ()) -> str:
    """Return a scenario's YAML with this simulation at its foot, and the rest as it was typed.

    The `added` injects come just before it, where they continue the typed list.
    """
    injects = indent(_as_yaml([each.model_dump(mode="json", exclude_defaults=True) for each in added]), "  ")
    fields = {"simulations": [simulation.model_dump(mode="json", exclude_defaults=True)]}
    return f"{document.partition(MARK)[0].rstrip()}\n\n{MARK}{injects if added else ''}{_as_yaml(fields)}"


def _as_yaml(value: object) -> str:
    return yaml.safe_dump(value, sort_keys=False, default_flow_style=None, width=120, allow_unicode=True)
