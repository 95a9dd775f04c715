from tests.site.roles import COLLEAGUES

GETS = dict.fromkeys(["siren-calendar"], COLLEAGUES)
POSTS = {}
FILES = ()
FRAGMENTS = ()
VALUES = {}
