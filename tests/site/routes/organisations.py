from tests.site.roles import COLLEAGUES, OWNER

FRAGMENTS = ("printout-pdf", "printout-word")
GETS = {"programme": COLLEAGUES, **dict.fromkeys(["printout", *FRAGMENTS], OWNER)}
POSTS = {}
FILES = ()


def printout(play, name):
    return play.organisation.colleagues.first().printouts.create(state="ready", pdf=b"%PDF", word=b"PK").uid


VALUES = {"organisation_id": lambda play, name: play.organisation.pk, "printout_uid": printout}
