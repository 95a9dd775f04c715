from tests.access.roles import GROUP, STAFF

GETS = {
    **dict.fromkeys(["survey", "survey-questions", "survey-reword", "survey-blank", "survey-typing"], STAFF),
    "survey-reply": GROUP,
    "survey-state": GROUP | STAFF,
}
POSTS = {
    **dict.fromkeys(["survey-opening", "survey-arrange", "survey-questions", "survey-reword"], STAFF),
    "survey-by-staff": STAFF,
    "survey-by-group": GROUP,
}
FILES = ()
FRAGMENTS = ("survey-state",)
# Parameters of its addresses, made from the play and the route's name.
VALUES = {"survey_item": lambda play, name: "plan"}
