from tests.site.roles import COLLEAGUES

GETS = dict.fromkeys(["siren-log"], COLLEAGUES)
POSTS = {}
FILES = ()
FRAGMENTS = ()
VALUES = {}
