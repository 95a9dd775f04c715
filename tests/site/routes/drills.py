from tests.site.roles import STAFF

GETS = dict.fromkeys(["drills"], STAFF)
POSTS = {}
FILES = ()
FRAGMENTS = ()
# Parameters of its addresses, made from the play and the route's name.
VALUES = {}
