"""Which of an inject's questions state a decision, and so fill the product."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Literal

from django.utils import translation
from django.utils.text import slugify

from injects.bulletins.bulletin import MessageKind
from injects.scenarios.questions import Kind, Question
from injects.scenarios.scenario import ScriptedInject
from injects.translations import LANGUAGES
from injects.vocabulary import Channel, Recipient

# Only a question on how a message came in would offer these.
INCOMING = {Channel.APP, Channel.EMWIN, Channel.GTS, Channel.NWWS, Channel.AISR, Channel.GEONETCAST}
CHANGES = {"raise", "hold", "lower"}
NEGATIVES = {"nobody", "nothing"}
# The library's keys for Puerto Rico's offices.
ALIASES = {"zones": Recipient.LOCAL_AUTHORITIES, "municipalities": Recipient.LOCAL_AUTHORITIES}


@dataclass(frozen=True)
class Filling:
    """What a question's answer gives the product form. See static/js/decision.js."""

    part: Literal["level", "change", "recipients", "channels"]
    # The form's value for each choice. One that is absent is an author's own, and an empty one stands for none.
    values: dict[str, str] = field(default_factory=dict)


def filling(question: Question, inject: ScriptedInject) -> Filling | None:
    """Return what a question fills, if anything. Its choices tell, so scenarios stored long ago need no marking."""
    if question.kind == Kind.ALERT_LEVEL:
        return Filling("level")
    if question.kind == Kind.ONE_CHOICE and question.choices.keys() == CHANGES:
        return Filling("change")
    if question.kind != Kind.MANY_CHOICES or (inject.bulletin and inject.bulletin.kind == MessageKind.DUMMY):
        return None
    if recipients := _matched(question, _keys(Recipient) | ALIASES):
        return Filling("recipients", recipients)
    channels = _matched(question, _keys(Channel))
    return Filling("channels", channels) if channels and INCOMING.isdisjoint(channels.values()) else None


def _matched(question: Question, known: Mapping[str, str]) -> dict[str, str]:
    """Return the form's values for a question's choices, if at least half of them have one."""
    values = {key: str(known[key]) for key in question.choices if key in known}
    negatives = dict.fromkeys(NEGATIVES.intersection(question.choices), "")
    return values | negatives if values and 2 * len(values) >= len(question.choices) - len(negatives) else {}


@cache
def _keys(choices: type[Channel | Recipient]) -> dict[str, str]:
    """Return each member by its key, and by those that the editor makes from its name in each language."""
    keys = {member.value: member.value for member in choices}
    for language in LANGUAGES:
        with translation.override(language):
            keys |= {slugify(member.label)[:40]: member.value for member in choices}
    return keys
