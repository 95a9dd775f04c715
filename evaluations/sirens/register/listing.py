"""The register as its page, its map and the protocol show it."""

from collections.abc import Collection
from dataclasses import dataclass

from evaluations.models.organisations import Organisation
from evaluations.models.sirens import Siren
from evaluations.sirens.register.coordinates import as_decimal, as_minutes


@dataclass(frozen=True)
class Listed:
    siren: Siren
    number: int = 0  # On the map.
    has_failed: bool = False

    @property
    def decimal(self) -> str:
        return as_decimal(self.siren.position)

    @property
    def minutes(self) -> str:
        return as_minutes(self.siren.position)

    @property
    def range(self) -> str:
        return self.siren.range_typed or self._metres

    @property
    def metric_range(self) -> str:
        """Empty where the range was given in metres or kilometres."""
        return self._metres if self.range.endswith(("ft", "mi")) else ""

    @property
    def _metres(self) -> str:
        return f"{self.siren.range_metres} m" if self.siren.range_metres else ""


def in_service(organisation: Organisation, failed: Collection[Siren] = ()) -> list[Listed]:
    sirens = organisation.sirens.filter(retired_on=None)
    return [Listed(siren, number, siren in failed) for number, siren in enumerate(sirens, 1)]
