from tests.site.roles import COLLEAGUES

GETS = dict.fromkeys(["planning"], COLLEAGUES)
POSTS = {}
FILES = ()
FRAGMENTS = ()
VALUES = {}
