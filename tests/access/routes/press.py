from tests.access.roles import COLLEAGUES, COORDINATOR

GETS = dict.fromkeys(["press-release"], COLLEAGUES)
POSTS = {"press-release": COORDINATOR}
FILES = ()
FRAGMENTS = ()
VALUES = {}
