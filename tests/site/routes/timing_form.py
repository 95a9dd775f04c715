from tests.site.roles import GROUP, STAFF

GETS = dict.fromkeys(["timing-form", "timing-setup"], STAFF)
POSTS = {"timing-by-group": GROUP, "timing-by-staff": STAFF}
FILES = ()
FRAGMENTS = ()
# Parameters of its addresses, made from the play and the route's name.
VALUES = {}
