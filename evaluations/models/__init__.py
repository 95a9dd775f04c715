"""The app's models, one module for each subject."""

from evaluations.models import (
    decisions,
    drills,
    findings,
    organisations,
    planning,
    press,
    public,
    siren_log,
    sirens,
    survey,
    timing_import,
)
from evaluations.models.jobs import Export, ExportPiece, GroupReport, Job, Pack, Paper, Printout, Report
from evaluations.models.runs import PaperRun, Rehearsal
from evaluations.models.timing import Passing, TimingEntry, TimingSetup

__all__ = [
    "Export",
    "ExportPiece",
    "GroupReport",
    "Job",
    "Pack",
    "Paper",
    "PaperRun",
    "Passing",
    "Printout",
    "Rehearsal",
    "Report",
    "TimingEntry",
    "TimingSetup",
    "decisions",
    "drills",
    "findings",
    "organisations",
    "planning",
    "press",
    "public",
    "siren_log",
    "sirens",
    "survey",
    "timing_import",
]
