from tests.access.roles import EVERYONE

GETS = dict.fromkeys(["help", "help-page", "help-picture"], EVERYONE)
POSTS = {}
FILES = ()
FRAGMENTS = ("help-picture",)
VALUES = {
    "page": lambda play, route: "card",
    "language": lambda play, route: "es",
    "picture": lambda play, route: "group",
}
