from tests.access.roles import ACCOUNTS, FACILITATOR

GETS = {"correct-inject": FACILITATOR, "origin-in-utc": ACCOUNTS}
POSTS = {}
FILES = ()
FRAGMENTS = ("origin-in-utc",)
VALUES = {}
