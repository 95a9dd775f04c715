from tests.site.roles import COLLEAGUES

GETS = dict.fromkeys(["registrations"], COLLEAGUES)
POSTS = {}
FILES = ()
FRAGMENTS = ()
VALUES = {}
