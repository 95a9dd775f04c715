"""What a change can be about. Writers announce topics, and a live screen redraws the fragments that show them."""

from enum import StrEnum, auto


class Topic(StrEnum):
    """A change with no topic, such as a new group or an edited script, redraws everything."""

    STATUS = auto()  # Started, paused, ended.
    CLOCK = auto()  # With the round's timer.
    ROUNDS = auto()  # Their phases, who has the floor, and what is held back.
    RELEASES = auto()  # Which injects have reached which groups.
    REACTIONS = auto()  # Those that wait for the facilitator.
    NOTES = auto()  # With the groups' questions.
    REAL_EVENTS = auto()  # With false alarms.
    ANSWERS = auto()
    CHOSEN_LEVELS = auto()  # The answers that name an alert level.
    ARRIVALS_READ = auto()  # The answers on when the first wave comes.
    PRODUCTS = auto()
    PRODUCT_HOPS = auto()  # Who has acknowledged a product, or passed it on.
    LOG = auto()
    RECEIPTS = auto()
    DUTIES = auto()
    TIMING = auto()
    SIRENS = auto()
    FORMS = auto()  # The survey and drills.
    PRESENCE = auto()
    MAIL = auto()


CONTROLS = (Topic.STATUS, Topic.CLOCK, Topic.ROUNDS, Topic.RELEASES, Topic.REAL_EVENTS)
