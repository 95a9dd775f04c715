from tests.access.roles import FACILITATOR, GROUP, STAFF

GETS = {"zone-picker": GROUP | STAFF, "zones": FACILITATOR, "import-zones": FACILITATOR}
POSTS = {}
FILES = ()
FRAGMENTS = ("zone-picker",)
VALUES = {}
