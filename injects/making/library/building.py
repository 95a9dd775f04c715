"""Recompute the library's waves and made tabletops, for `make library`."""

from collections.abc import Mapping
from functools import cache
from hashlib import sha256
from pathlib import Path

from injects.making import suggestions
from injects.making.library import cuba, published, tabletops
from injects.scenarios.computed import Simulation
from injects.scenarios.documents import read_document
from injects.scenarios.scenario import Scenario, library
from injects.tsunami.simulation import simulate
from injects.tsunami.source import TsunamiSource
from injects.tsunami.waves import Waves

LIBRARY = Path(__file__).resolve().parents[2] / "library"
# Any other file in these folders is stale.
COMPUTED_FOLDERS = ("made", "waves")


def library_files(folder: Path, *, keep_waves: bool = False) -> dict[str, bytes]:
    """Compute each file that is written, by its path in the library. With `keep_waves` the model is not run."""
    files, run = {}, cache(lambda source: simulate(source).to_bytes())

    def computed(slug: str, source: TsunamiSource) -> tuple[Waves, str]:
        if keep_waves and (shipped := library()[slug].simulation()):
            content = (folder / "waves" / f"{shipped.waves}.waves").read_bytes()
        else:
            content = run(source)
        digest = sha256(content).hexdigest()
        files[f"waves/{digest}.waves"] = content
        return Waves.from_bytes(content), digest

    for slug in published.SOURCES:
        source, name = published.source_of(slug), f"{slug}.yaml"
        simulation = Simulation(source=source.model_copy(update={"felt": ()}), waves=computed(slug, source)[1])
        typed = (folder / name).read_text(encoding="utf-8")
        files[name] = published.with_simulation(typed, simulation, published.reactions_for(slug, typed)).encode()
    outline = read_document((folder / "outlines" / f"{cuba.SLUG}.yaml").read_bytes())
    made = [cuba.write(outline, *computed(cuba.SLUG, cuba.SOURCE))]
    made += [tabletops.write(slug, *computed(slug, tabletops.source_of(slug))) for slug in tabletops.TABLETOPS]
    return files | {f"made/{each.slug}.json": _as_json(each) for each in made}


def _as_json(scenario: Scenario) -> bytes:
    """Return JSON, which loads far faster than YAML, with a line for each value so that a rebuild's changes show."""
    return scenario.model_dump_json(indent=1, exclude_defaults=True).encode() + b"\n"


def replace_files(folder: Path, files: Mapping[str, bytes]) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(content)
    for path in [path for name in COMPUTED_FOLDERS for path in (folder / name).glob("*")]:
        if path.relative_to(folder).as_posix() not in files:
            path.unlink()


def rewrite() -> None:
    """Write the scenarios again from the waves that they have, which is all that a change to their words needs."""
    replace_files(LIBRARY, library_files(LIBRARY, keep_waves=True))


def rebuild() -> None:
    replace_files(LIBRARY, library_files(LIBRARY))
    suggestions.rebuild()
