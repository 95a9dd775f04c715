from tests.access.roles import FACILITATOR, STAFF

GETS = dict.fromkeys(["decisions", "country-decisions", "reference-levels"], STAFF)
POSTS = {"reference-levels": STAFF, "hot-wash": FACILITATOR}
FILES = ()
FRAGMENTS = ()
# Parameters of its addresses, made from the play and the route's name.
VALUES = {}
