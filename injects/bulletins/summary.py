"""A read message as the JSON that `caribewave bulletin read` prints."""

from typing import Any

from injects.bulletins.parsers.results import ReadMessage

ARRIVAL_KEYS = ("place", "region", "latitude", "longitude", "eta")
OBSERVATION_KEYS = ("gauge", "latitude", "longitude", "measured_at", "height_m", "period_min")


def summary(read: ReadMessage, *, full: bool = False) -> dict[str, Any]:
    fields = read.message.model_dump(mode="json")
    brief = {
        **{key: fields[key] for key in ("number", "issued_at", "final")},
        "exercise": read.exercise,
        **{key: fields[key] for key in ("source", "threat")},
        "arrivals": [{key: row[key] for key in ARRIVAL_KEYS} for row in fields["arrivals"]],
        "observations": [{key: row[key] for key in OBSERVATION_KEYS} for row in fields["observations"]],
        "warnings": [str(problem) for problem in read.warnings],
    }
    return brief | fields | {"line": read.line} if full else brief
