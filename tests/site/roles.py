FACILITATOR = {"facilitator"}
OWNER = FACILITATOR  # Of the saved scenario or upload in the address.
STAFF = FACILITATOR | {"evaluator"}
GROUP = {"group"}
CREATORS = FACILITATOR | {"other facilitator"}
COORDINATOR = FACILITATOR  # Of the organisation that hosts the exercise.
COLLEAGUES = COORDINATOR | {"colleague"}
EVERYONE = STAFF | GROUP | CREATORS | COLLEAGUES | {"anonymous", "other group", "projector"}
