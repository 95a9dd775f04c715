"""The stock template of each level, and the placeholders that any template may hold."""

import re
from collections.abc import Mapping

from django.utils import translation
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, gettext_noop

from injects.common.errors import UserError
from injects.vocabulary import EXERCISE_MARK, Level

PLACEHOLDERS = {
    "office": gettext_lazy("The group’s name"),
    "zones": gettext_lazy("The zones picked"),
    "arrivals": gettext_lazy("When the first wave is due in each, in local time"),
    "next_update": gettext_lazy("A sentence that says when the next message will come"),
}
PLACEHOLDER = re.compile(r"\{([^{}]*)\}")

STOCK: dict[str, str] = {
    Level.WARNING: gettext_noop(
        "EXERCISE – TSUNAMI WARNING – {office}\n"
        "Areas: {zones}.\n"
        "Dangerous flooding is expected. Leave the evacuation zone now. Walk to high ground or inland. If you cannot, "
        "go as high as you can in a strong concrete building. The first wave may not be the largest. Do not go back "
        "until the authorities give the all clear.\n"
        "{arrivals}\n"
        "{next_update} This is an exercise."
    ),
    Level.ADVISORY: gettext_noop(
        "EXERCISE – TSUNAMI ADVISORY – {office}\n"
        "Areas: {zones}.\n"
        "Strong currents and dangerous waves are expected at the shore. Get out of the water now, and leave beaches, "
        "harbours and river mouths. Do not go to the shore to watch. The danger may last for hours.\n"
        "{arrivals}\n"
        "{next_update} This is an exercise."
    ),
    Level.WATCH: gettext_noop(
        "EXERCISE – TSUNAMI WATCH – {office}\n"
        "Areas: {zones}.\n"
        "A tsunami is possible, and we are assessing the danger. Be ready to leave the coast, and follow official "
        "messages. If you feel strong or long shaking, or the sea suddenly rises or falls, go to high ground at once.\n"
        "{arrivals}\n"
        "{next_update} This is an exercise."
    ),
    Level.INFORMATION: gettext_noop(
        "EXERCISE – TSUNAMI INFORMATION STATEMENT – {office}\n"
        "Areas: {zones}.\n"
        "We are following an event in the region. On present information, no dangerous tsunami is expected in these "
        "areas, and you need take no action. Follow official messages, and do not pass on rumours.\n"
        "{next_update} This is an exercise."
    ),
    Level.NONE: gettext_noop(
        "EXERCISE – NO TSUNAMI ALERT – {office}\n"
        "Areas: {zones}.\n"
        "No tsunami alert is in force for these areas at this time. If you feel strong or long shaking, or the sea "
        "suddenly rises or falls, go to high ground without waiting for a message.\n"
        "{next_update} This is an exercise."
    ),
    Level.CANCELLATION: gettext_noop(
        "EXERCISE – TSUNAMI ALERT CANCELLED – {office}\n"
        "Areas: {zones}.\n"
        "No more dangerous waves are expected, but strong currents may go on for hours. This is not the all clear. "
        "Stay out of the water and of evacuated areas until the local authorities say that it is safe to go back.\n"
        "{next_update} This is an exercise."
    ),
    Level.ALL_CLEAR: gettext_noop(
        "EXERCISE – ALL CLEAR – {office}\n"
        "Areas: {zones}.\n"
        "The authorities have checked the coast, and the tsunami danger has passed. You may go back, except to places "
        "that are closed off. Keep away from damaged buildings, debris and fallen power lines.\n"
        "This is the last message for these areas. This is an exercise."
    ),
}


def stock_template(level: str, language: str) -> str:
    with translation.override(language):
        return _(STOCK[level])


def marked(template: str) -> str:
    """Return a template that opens with the word EXERCISE, added in the active language if it is missing."""
    return template if EXERCISE_MARK.match(template) else _("EXERCISE") + "\n" + template


def check_placeholders(template: str) -> None:
    """Raise UserError if a template has a placeholder that nothing fills, or a brace on its own."""
    known = {"known": ", ".join(f"{{{name}}}" for name in PLACEHOLDERS)}
    for found in PLACEHOLDER.finditer(template):
        if found[1] not in PLACEHOLDERS:
            words = _("Nothing can fill %(typed)s. Use one of these: %(known)s.")
            raise UserError(words % (known | {"typed": found[0][:40]}))
    if {"{", "}"} & set(PLACEHOLDER.sub("", template)):
        raise UserError(_("A brace is missing or left over. Write each of these with both: %(known)s.") % known)


def fill(template: str, values: Mapping[str, str]) -> str:
    """Put values in place of their placeholders. Braces in a value stay as they are."""
    return PLACEHOLDER.sub(lambda found: values.get(found[1], found[0]), template)
