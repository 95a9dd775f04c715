from tests.access.roles import GROUP, STAFF

GETS = {"product-arrivals": GROUP | STAFF}
POSTS = {"judge-text": STAFF}
FILES = ()
FRAGMENTS = ("product-arrivals",)
VALUES = {}
