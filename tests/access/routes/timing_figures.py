from tests.access.roles import STAFF

GETS = dict.fromkeys(["timing"], STAFF)
POSTS = {}
FILES = ()
FRAGMENTS = ()
# Parameters of its addresses, made from the play and the route's name.
VALUES = {}
