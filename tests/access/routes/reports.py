from exercises.control import controls
from tests.access.roles import GROUP, STAFF

OWN = ("own-report", "own-report-word")
FILES = (
    "results-json",
    "report",
    "report-word",
    "group-reports",
    "group-report",
    "group-report-word",
    "data-xlsx",
    "data-csv",
    *OWN,
)
GETS = dict.fromkeys(["reports", "verdict", "results-json", *FILES], STAFF) | dict.fromkeys(OWN, GROUP | STAFF)
POSTS = {"share-reports": STAFF}
FRAGMENTS = ()


def shared_copy(play):
    files = {"pdf": b"%PDF", "word": b"PK"}
    report = play.exercise.reports.create(state="ready", group_ids=[str(play.belize.pk)], shared=True, **files)
    return report.copies.create(group=play.belize, name="Belize", pages=1, **files)


def own_group(play, name):
    if name in OWN:
        play.do(controls.end)
        shared_copy(play)
    return play.belize.pk


VALUES = {
    "report_id": lambda play, name: shared_copy(play).report_id,
    "copy_id": lambda play, name: shared_copy(play).pk,
    "group_id": own_group,
}
