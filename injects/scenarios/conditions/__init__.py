"""The conditions that an inject can wait for, and how they read."""

from injects.scenarios.conditions.model import (
    LONGEST_WAIT,
    MAX_CLAUSES,
    ZONE_IN_TEXT,
    AnswerGiven,
    Clause,
    CoastThreatened,
    Condition,
    EarlyAllClear,
    LevelInForce,
    NoProduct,
    Where,
)

__all__ = [
    "LONGEST_WAIT",
    "MAX_CLAUSES",
    "ZONE_IN_TEXT",
    "AnswerGiven",
    "Clause",
    "CoastThreatened",
    "Condition",
    "EarlyAllClear",
    "LevelInForce",
    "NoProduct",
    "Where",
]
