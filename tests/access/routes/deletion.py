from tests.access.roles import FACILITATOR

GETS = {"delete-exercise": FACILITATOR}
POSTS = {"delete-exercise": FACILITATOR}
FILES = ()
FRAGMENTS = ()
VALUES = {}
