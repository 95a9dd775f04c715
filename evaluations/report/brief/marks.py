"""What a cell of the scorecard says."""

from dataclasses import dataclass
from enum import StrEnum


class Sign(StrEnum):
    """Its value is a CSS class."""

    MET = "met"
    MISSED = "missed"
    NEITHER = "neither"

    @property
    def shape(self) -> str:
        return {Sign.MET: "✔", Sign.MISSED: "✖", Sign.NEITHER: ""}[self]


@dataclass(frozen=True)
class Mark:
    sign: Sign = Sign.NEITHER
    word: str = ""  # Blank where there was nothing to judge.
    detail: str = ""
    is_excused: bool = False  # Past its target, through no fault of the group.

    @property
    def headline(self) -> str:
        return f"{self.sign.shape} {self.word}".strip() or "–"
