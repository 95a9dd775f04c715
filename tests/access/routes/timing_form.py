from tests.access.roles import GROUP, STAFF

GETS = {
    **dict.fromkeys(["timing-form", "timing-setup", "timing-blank"], STAFF),
    **dict.fromkeys(["timing-blank-for-group", "timing-earlier"], GROUP | STAFF),
}
POSTS = {"timing-by-group": GROUP, "timing-by-staff": STAFF, "timing-setup": STAFF}
FILES = ()
FRAGMENTS = ("timing-earlier",)
# Parameters of its addresses, made from the play and the route's name.
VALUES = {}
