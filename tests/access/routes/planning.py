from datetime import date
from uuid import UUID

from evaluations.programme.planning.editing import start_timeline
from tests.access.roles import COLLEAGUES, COORDINATOR, EVERYONE

FORMS = dict.fromkeys(["new-timeline", "edit-timeline", "add-milestone", "edit-milestone"], COORDINATOR)
GETS = {**FORMS, "planning": COLLEAGUES, "timeline": COLLEAGUES, "planning-feed": EVERYONE}
POSTS = {
    **FORMS,
    **dict.fromkeys(["delete-timeline", "remove-milestone"], COORDINATOR),
    **dict.fromkeys(["keep-default-milestones", "forget-default-milestones"], COORDINATOR),
    "tick-milestone": COLLEAGUES,
}
FILES = ("planning-feed",)
FRAGMENTS = ()


def timeline(play):
    return start_timeline(play.organisation, UUID(int=1), name="Annual exercise", day=date(2027, 3, 18))


VALUES = {
    "timeline_uid": lambda play, name: timeline(play).uid,
    "milestone_uid": lambda play, name: timeline(play).milestones.first().uid,
}
