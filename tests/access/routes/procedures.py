from tests.access.roles import ACCOUNTS, COLLEAGUES, COORDINATOR, FACILITATOR, GROUP, STAFF

READERS = {"procedure": GROUP | STAFF, "organisation-procedure": COLLEAGUES, "my-procedure": ACCOUNTS}
EDITORS = {"procedure": GROUP | FACILITATOR, "organisation-procedure": COORDINATOR, "my-procedure": ACCOUNTS}

GETS = READERS | {f"{name}-part": roles for name, roles in EDITORS.items()}
POSTS = EDITORS
FILES = ()
FRAGMENTS = ()
# Parameters of its addresses, made from the play and the route's name.
VALUES = {"territory_key": lambda play, name: "BZ", "section": lambda play, name: "rule"}
