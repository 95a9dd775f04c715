"""An organisation's siren protocol: our wording, filled in from its register."""

from typing import Any

from django.utils.translation import gettext_lazy as _

from evaluations.models.organisations import Organisation
from evaluations.sirens.register.coverage import PAPER, SirenMaps
from evaluations.sirens.register.listing import in_service
from evaluations.sirens.register.spoken import MESSAGES
from evaluations.sirens.register.wording import Standard, passages

# Each line is a paragraph. What is needed in a hurry comes first.
SECTIONS = (
    Standard(
        "purpose",
        _("Purpose"),
        _(
            "%(organisation)s keeps sirens to tell people near the shore that a tsunami may be coming. This protocol "
            "settles when they sound, who sounds them, and how they are kept ready.\n"
            "Sirens are for people outdoors. Wind, hills and tall buildings shorten their reach, so always use other "
            "channels as well."
        ),
    ),
    Standard(
        "authority",
        _("What justifies sounding"),
        _(
            "Outside tests and exercises, only an official tsunami warning or advisory does. It must come from the "
            "tsunami warning centre, the seismic network, the weather service or the national emergency agency. "
            "A rumour or a forwarded post is not enough.\n"
            "Act first. If the message needs confirming, call the office above once the sirens and the call tree "
            "are under way."
        ),
    ),
    Standard(
        "under-warning",
        _("Under a warning"),
        _(
            "The coast may flood. Everyone must leave the evacuation zone.\n"
            "1. Start the warning tone on every siren in the area at once.\n"
            "2. After each 30 seconds of tone, give the warning message.\n"
            "3. Keep alternating the two for as long as people need to hear them. There is no time limit.\n"
            "4. Give the reminder every half hour while the warning stands, which may be for hours.\n"
            "5. Log the activation as soon as you safely can."
        ),
    ),
    Standard(
        "under-advisory",
        _("Under an advisory"),
        _(
            "The danger is in the water and at its edge. Beaches and harbours are cleared; the evacuation zone "
            "is not.\n"
            "1. Decide whether to use the sirens. That choice is local, and the national emergency agency can advise.\n"
            "2. If you use them, never sound the tone alone. Give the advisory message with it.\n"
            "3. Follow each update, since an advisory can become a warning.\n"
            "4. Log any activation."
        ),
    ),
    Standard(
        "ending",
        _("When it ends"),
        _(
            "A cancellation from the warning centre is not an all clear. Give the all-clear message only when local "
            "authorities have decided that people may go back. Give it without the warning tone."
        ),
    ),
    Standard(
        "tones",
        _("Tones"),
        _(
            "Warning tone: the wail whoop. It means “go to high ground”. People hear it in a test each month, so "
            "that they know it when it matters.\n"
            "Test tone: the Westminster chimes. It asks nothing of the public."
        ),
    ),
    Standard(
        "tests",
        _("Test schedule"),
        _(
            "Silent test: every Monday at 10:00, and whenever maintenance calls for one. The public hears nothing.\n"
            "Warning-tone test: the second Thursday of each month.\n"
            "Chime test: the last Wednesday of each month at 10:00, for 1 to 5 minutes.\n"
            "Annual exercise: in CARIBE WAVE, when the exercise's warning arrives. Tell the public and the media "
            "beforehand. Give the exercise notice first, and only then the warning tone. The same goes for any "
            "other announced exercise."
        ),
    ),
    Standard(
        "records",
        _("The log"),
        _(
            "Every test and activation goes in the siren log: date and time, who did it, from where or by what "
            "means, for how long, and whether each siren worked or was heard. For a real event, add its cause and "
            "how the alert arrived.\n"
            "A siren that fails counts as out of order until it has passed again. Plan another way to reach its area."
        ),
    ),
)
SPOKEN_ORDER = ("warning", "reminder", "advisory", "all-clear", "exercise", "test")
STANDARDS = {standard.key: standard for standard in (*SECTIONS, *MESSAGES)}


def protocol_of(organisation: Organisation) -> dict[str, Any]:
    """Return the template context of the organisation's protocol."""
    worded = passages(organisation, list(STANDARDS.values()))
    operators = list(organisation.operators.filter(retired_on=None))
    return {
        "sections": {section.key: worded[section.key] for section in SECTIONS},
        "spoken": [worded[key] for key in SPOKEN_ORDER],
        "sirens": in_service(organisation),
        "methods": list(organisation.methods.filter(retired_on=None)),
        "operators": operators,
        "can_be_activated": any(operator.may_activate for operator in operators),
    }


def write_protocol(organisation: Organisation) -> tuple[str, dict[str, Any]]:
    """Return the template and context of the printed protocol."""
    context = protocol_of(organisation)
    extras = {"maps": SirenMaps(context["sirens"], PAPER), "today": organisation.today}
    return "sirens/register/document.html", context | extras
