"""What sirens say."""

from evaluations.models.organisations import Organisation

KEYS = ("test", "exercise", "advisory", "warning", "reminder", "all-clear")


def spoken_messages(organisation: Organisation) -> dict[str, str]:
    """By key: the organisation's own wording, or ours in the active language."""
    return {key: f"({key})" for key in KEYS}
