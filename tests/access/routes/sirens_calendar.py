from tests.access.roles import COLLEAGUES, EVERYONE

FRAGMENTS = ("siren-calendar-feed",)
# A feed opens for whoever holds its address. tests/evaluations/sirens/ tries a wrong one.
GETS = {**dict.fromkeys(["siren-calendar", "print-siren-log"], COLLEAGUES), "siren-calendar-feed": EVERYONE}
POSTS = dict.fromkeys(["print-siren-log", "renew-calendars"], COLLEAGUES)
FILES = ()
VALUES = {"calendar_token": lambda play, name: play.organisation.colleagues.first().feed_token}
