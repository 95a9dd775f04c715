from evaluations.models import decisions, drills, judgement, survey, timing_import
from evaluations.models.jobs import GroupReport, Job, Pack, Paper, Report
from evaluations.models.runs import PaperRun, Rehearsal
from evaluations.models.timing import Passing, TimingEntry, TimingSetup

__all__ = [
    "GroupReport",
    "Job",
    "Pack",
    "Paper",
    "PaperRun",
    "Passing",
    "Rehearsal",
    "Report",
    "TimingEntry",
    "TimingSetup",
    "decisions",
    "drills",
    "judgement",
    "survey",
    "timing_import",
]
