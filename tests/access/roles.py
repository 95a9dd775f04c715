FACILITATOR = {"facilitator"}
OWNER = FACILITATOR  # Of the saved scenario or upload in the address.
STAFF = FACILITATOR | {"evaluator"}
GROUP = {"group"}
CREATORS = FACILITATOR | {"other facilitator"}
COORDINATOR = FACILITATOR  # Of the organisation that hosts the exercise.
COLLEAGUES = COORDINATOR | {"colleague"}
ACCOUNTS = STAFF | CREATORS | COLLEAGUES
EVERYONE = ACCOUNTS | GROUP | {"anonymous", "other group", "projector"}
SCREENS = {
    "group": GROUP,
    "preview": STAFF,
    "timing": STAFF,
    "staff": STAFF,
    "console": STAFF,
    "projector": STAFF | {"projector"},
}
