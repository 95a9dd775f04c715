"""Where the log departs from the protocol."""

from evaluations.models.organisations import Organisation
from evaluations.models.siren_log import Activation
from evaluations.models.sirens import Siren


def departures(organisation: Organisation) -> dict[int, list[str]]:
    """Sentences, by the activation's id."""
    return {}


def failing(organisation: Organisation) -> dict[Siren, Activation]:
    """Sirens in service that failed and have not passed since, each with that failure."""
    return {}


def corrections(organisation: Organisation) -> dict[int, list[str]]:
    """Sentences that give each earlier value, with who changed it and when, by the activation's id."""
    return {}
