from tests.access.roles import FACILITATOR, OWNER

GETS = {
    **dict.fromkeys(["translate-scenario", "translate-inject"], OWNER),
    **dict.fromkeys(["translate-script", "translate-script-inject"], FACILITATOR),
}
POSTS = {}
FILES = ()
FRAGMENTS = ()
VALUES = {}
