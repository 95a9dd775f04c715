"""The standard messages that sirens speak."""

from django.utils.translation import gettext_lazy as _

from evaluations.models.organisations import Organisation
from evaluations.sirens.register.wording import Standard, passages

MESSAGES = (
    Standard(
        "test",
        _("Test message"),
        _("This is a test. %(organisation)s is checking its tsunami sirens. You need do nothing. This is only a test."),
        _("With a monthly test."),
    ),
    Standard(
        "exercise",
        _("Exercise notice"),
        _(
            "This is an exercise. There is no tsunami. The siren that follows is part of a tsunami exercise. "
            "If you are taking part, walk to your assembly point. This is only an exercise."
        ),
        _("In an exercise, always before the tone."),
    ),
    Standard(
        "advisory",
        _("Advisory message"),
        _(
            "Tsunami advisory. Dangerous currents and waves are possible. Get out of the water. "
            "Leave beaches, harbours and marinas, and stay away until officials say that it is safe."
        ),
        _("With the tone, if sirens are used under an advisory."),
    ),
    Standard(
        "warning",
        _("Warning message"),
        # Translators: a tsunami warning is “aviso” in Spanish, never “advertencia”.
        _(
            "Tsunami warning. This is not a test. Go to high ground or inland now, on foot if you can. "
            "Do not come back until officials give the all clear. Tsunami warning. Go to high ground now."
        ),
        _("Under a warning, after each 30 seconds of tone."),
    ),
    Standard(
        "reminder",
        _("Reminder"),
        _(
            "The tsunami warning is not over. This is not a test. More waves may come, and they may be larger. "
            "Stay on high ground until officials give the all clear."
        ),
        _("Every half hour while the warning stands."),
    ),
    Standard(
        "all-clear",
        _("All-clear message"),
        _(
            "All clear. Local officials say that the tsunami danger has passed. You may go back. "
            "Keep away from damaged buildings, fallen cables and floodwater."
        ),
        _("Only once local authorities give the all clear."),
    ),
)
KEYS = tuple(message.key for message in MESSAGES)


def spoken_messages(organisation: Organisation) -> dict[str, str]:
    """Return each message by key: the organisation's own wording, or ours in the active language."""
    return {key: passage.text for key, passage in passages(organisation, MESSAGES).items()}
