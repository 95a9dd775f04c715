from exercises.models import Exercise


def registered(exercise: Exercise) -> tuple[int, int]:
    """How many registrations, and how many people they count."""
    return 0, 0


def registration_address(exercise: Exercise) -> str:
    """Blank unless registration is open."""
    return ""
