FACILITATOR = {"facilitator"}
OWNER = FACILITATOR  # Of the saved scenario or upload in the address.
STAFF = FACILITATOR | {"evaluator"}
GROUP = {"group"}
CREATORS = FACILITATOR | {"other facilitator"}
EVERYONE = STAFF | GROUP | CREATORS | {"anonymous", "other group", "projector"}
