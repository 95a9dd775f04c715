from tests.access.roles import GROUP, STAFF

GETS = {
    **dict.fromkeys(["drills", "drill-blank", "drill-typing"], STAFF),
    "drill-form": GROUP,
    "drill-state": GROUP | STAFF,
}
POSTS = {"drill-by-group": GROUP, "drill-by-staff": STAFF, "drill-removal": GROUP | STAFF}
FILES = ()
FRAGMENTS = ("drill-state",)
# Parameters of its addresses, made from the play and the route's name.
VALUES = {}
