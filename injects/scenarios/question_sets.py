"""The questions that go with each turn of events, for messages that come with none."""

from django.utils import translation
from django.utils.translation import gettext as _

from injects.bulletins.outlook import BAND_FLOORS
from injects.common.preferences import reader_language
from injects.scenarios.keys import NO_THREAT
from injects.scenarios.questions import AskedIf, Kind, Question, Settles
from injects.vocabulary import PUBLIC_CHANNELS, Channel, Recipient

INCOMING_CHANNELS = (Channel.EMAIL, Channel.FAX, Channel.SMS, Channel.PHONE, Channel.RADIO, Channel.WEB, Channel.APP)
Questions = tuple[Question, ...]


def keyed_choices(key: Settles | None) -> dict[str, str]:
    """Return the choices that a key is set against, for the keys that need particular ones."""
    if key == Settles.BAND:
        # They are stored for every reader, so not in this one's feet.
        with translation.override(reader_language()):
            return {band.value: str(band.label) for band in BAND_FLOORS} | {NO_THREAT: _("No threat forecast")}
    if key == Settles.IN_TIME:
        return {
            "before": _("Yes, before it"),
            "after": _("No, after it"),
            "no-alert": _("We issued no alert"),
            "no-wave": _("No wave was forecast for us"),
        }
    return {}


def _ticks(text: str, offered: tuple[Channel | Recipient, ...]) -> Question:
    return Question(text=text, kind=Kind.MANY_CHOICES, choices={each.value: str(each.label) for each in offered})


def _keyed_choice(text: str, key: Settles) -> Question:
    return Question(text=text, kind=Kind.ONE_CHOICE, choices=keyed_choices(key), key=key)


def only_if(condition: AskedIf, question: Question) -> Question:
    return question.model_copy(update={"asked_if": condition})


def _passing_on() -> Questions:
    questions = _ticks(_("Who do you tell?"), tuple(Recipient)), _ticks(_("By which means?"), PUBLIC_CHANNELS)
    return tuple(only_if(AskedIf.CHOSE_LEVEL, each) for each in questions)


def on_any_event() -> Questions:
    return (Question(text=_("What do you do about this?")),)


def on_dummy() -> Questions:
    return (_ticks(_("On which channels did this test reach you?"), INCOMING_CHANNELS),)


def on_information() -> Questions:
    return (
        Question(text=_("Do you put out anything on this message?"), kind=Kind.YES_NO),
        Question(text=_("What do you tell people who call to ask about a tsunami?")),
    )


def on_first_arrivals() -> Questions:
    text, no_time = _("When is the first wave due on your coast?"), _("No time is given for our country")
    return (Question(text=text, kind=Kind.TIME, not_applicable=no_time, key=Settles.FIRST_ARRIVAL),)


def on_first_threat() -> Questions:
    return (
        Question(text=_("Which alert level do you choose?"), kind=Kind.ALERT_LEVEL),
        *_passing_on(),
        Question(text=_("What should people and agencies do now?")),
    )


def on_new_level() -> Questions:
    return (
        Question(text=_("Which level do you pass on?"), kind=Kind.ALERT_LEVEL),
        *_passing_on(),
        Question(text=_("What do you tell people to do at this level?")),
    )


def on_first_heights() -> Questions:
    return (
        _keyed_choice(_("How high are the waves forecast for your coast?"), Settles.BAND),
        Question(
            text=_("Which of your communities do you expect to be hit hardest, and why?"), asked_if=AskedIf.THREATENED
        ),
    )


def on_first_readings() -> Questions:
    return (
        Question(
            text=_("Going by the messages so far, has the first wave reached your coast?"),
            kind=Kind.YES_NO,
            key=Settles.ARRIVED,
        ),
        Question(text=_("What do the gauge readings mean for your coast?")),
    )


def on_update() -> Questions:
    choices = {"raise": _("Raise it"), "hold": _("Hold it"), "lower": _("Lower it")}
    return (
        Question(
            text=_("What do you do with your alert level?"),
            kind=Kind.ONE_CHOICE,
            choices=choices,
            asked_if=AskedIf.ALERTED,
        ),
    )


def on_final() -> Questions:
    return (
        Question(text=_("What do you issue now?"), kind=Kind.ALERT_LEVEL),
        only_if(AskedIf.THREATENED, _keyed_choice(_("Did your alert go out before the first wave?"), Settles.IN_TIME)),
        Question(text=_("Where should search and rescue go first?"), asked_if=AskedIf.THREATENED),
        Question(text=_("Who gives the all clear, and on what evidence?")),
    )


def every_question() -> Questions:
    firsts = (on_first_arrivals, on_first_threat, on_first_heights, on_first_readings)
    sets = (on_any_event, on_dummy, on_information, *firsts, on_new_level, on_update, on_final)
    return tuple(question for ask in sets for question in ask())
