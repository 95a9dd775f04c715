from tests.site.roles import COLLEAGUES

GETS = dict.fromkeys(["sirens", "siren-protocol"], COLLEAGUES)
POSTS = {}
FILES = ()
FRAGMENTS = ()
VALUES = {}
