"""The models of an exercise: its people, its script, and the record of what happened."""

from exercises.models import delivery, duties, procedures, real_events
from exercises.models.allowance import Allowance
from exercises.models.chain import ProductHop
from exercises.models.entries import AnswerRevision, Entry, GroupQuestion, Hop, LogEntry, Product, Receipt
from exercises.models.exercise import (
    EarlierCoast,
    Exercise,
    ExerciseType,
    FormerMember,
    Group,
    Invitation,
    Member,
    ReactionMode,
    ReadingAid,
    Role,
    Screen,
    Status,
)
from exercises.models.reactions import PendingReaction
from exercises.models.script import ClockAnchor, Event, Inject, Note, Phase, Release, Round, Withheld

__all__ = [
    "Allowance",
    "AnswerRevision",
    "ClockAnchor",
    "EarlierCoast",
    "Entry",
    "Event",
    "Exercise",
    "ExerciseType",
    "FormerMember",
    "Group",
    "GroupQuestion",
    "Hop",
    "Inject",
    "Invitation",
    "LogEntry",
    "Member",
    "Note",
    "PendingReaction",
    "Phase",
    "Product",
    "ProductHop",
    "ReactionMode",
    "ReadingAid",
    "Receipt",
    "Release",
    "Role",
    "Round",
    "Screen",
    "Status",
    "Withheld",
    "delivery",
    "duties",
    "procedures",
    "real_events",
]
