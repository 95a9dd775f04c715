from tests.access.roles import FACILITATOR, STAFF

GETS = {"prepare": STAFF, "evaluate": STAFF, "copy-exercise": FACILITATOR}
POSTS = {"copy-exercise": FACILITATOR}
FILES = ()
FRAGMENTS = ()
VALUES = {}
