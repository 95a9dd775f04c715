from tests.site.roles import COLLEAGUES

GETS = dict.fromkeys(["press-release"], COLLEAGUES)
POSTS = {}
FILES = ()
FRAGMENTS = ()
VALUES = {}
