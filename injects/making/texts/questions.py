"""Each round's questions: the stock ones and a few more, with what simulated groups answer."""

from django.utils.translation import gettext as _

from injects.scenarios import question_sets as stock
from injects.scenarios.question_sets import Questions, only_if
from injects.scenarios.questions import AskedIf, Examples, Kind, Question, Settles


def _answered(question: Question, threatened: str, others: str = "") -> Question:
    return question.model_copy(update={"examples": Examples(threatened=(threatened,), others=(others or threatened,))})


def asked(text: str, threatened: str, others: str = "") -> Question:
    return _answered(Question(text=text), threatened, others)


def _time_left(text: str) -> Question:
    none = _("It has already arrived, or none is forecast")
    question = Question(text=text, kind=Kind.NUMBER, unit=_("min"), not_applicable=none, key=Settles.TIME_LEFT)
    return only_if(AskedIf.WAVE_TO_COME, question)


def _public_update() -> Question:
    return asked(
        _("What is your update for the public and for other agencies?"),
        _("Waves are still arriving. Keep away from the shore; shelters have water and food."),
        _("Still no threat here. We are offering help to the countries hit."),
    )


def on_start(*, is_felt: bool, must_leave: bool) -> Questions:
    sources = {
        "ptwc": _("Pacific Tsunami Warning Center"),
        "seismic-network": _("National or regional seismic network"),
        "usgs": _("US Geological Survey"),
        "gauges": _("Sea-level gauges"),
        "local-reports": _("Reports from the coast"),
        "media": _("News and social media"),
    }
    return (
        asked(
            _("What are people in your country feeling and doing right now?"),
            _("Calls to the emergency line are rising, and rumours are spreading online."),
            _("Most have noticed nothing, and are going about their day."),
        ),
        Question(text=_("Going by what you know so far, could a tsunami threaten your coast?"), kind=Kind.YES_NO),
        Question(text=_("Where will you look for more information?"), kind=Kind.MANY_CHOICES, choices=sources),
        _answered(
            Question(text=_("Will you issue an alert at this point?"), kind=Kind.YES_NO),
            "yes" if must_leave else "no",
            "no",
        ),
        asked(
            _("What should people and agencies in your country do now?"),
            _("Anyone who felt long, heavy shaking should leave the shore. Duty staff report in and stand by.")
            if is_felt
            else _("Duty staff report in and stand by."),
            _("Duty staff report in and stand by."),
        ),
    )


def on_statement() -> Questions:
    issue, callers = stock.on_information()
    return issue, _answered(callers, _("That the warning centre expects no tsunami, and where to find our updates."))


def on_pending() -> Questions:
    issue, callers = stock.on_information()
    return (
        issue,
        _answered(
            callers, _("That it is too early to say, that any wave is hours away, and that we will update them.")
        ),
        asked(
            _("What do you get ready while you wait?"),
            _("We call in staff, test our channels and ask shelters and ports to stand by."),
        ),
    )


def on_first_threat() -> Questions:
    *choices, action = stock.on_first_threat()
    issuing = Question(
        text=_("At what time will your alert go out?"), kind=Kind.TIME, not_applicable=_("We are issuing nothing")
    )
    evacuate = _("Evacuate the coast on foot. Police clear the routes, and shelters open.")
    return (
        *stock.on_first_arrivals(),
        issuing,
        *choices,
        _answered(action, evacuate, _("Nothing yet. Agencies stand by for the next message.")),
    )


def on_forecast(*, has_heights: bool, has_damage: bool, is_first_threat: bool) -> Questions:
    left = _time_left(_("Counting from the time of this message, how long until the first wave reaches your country?"))
    if has_heights:
        hardest = asked(
            _(
                "Going by the forecast graphics, which community or stretch of your coast is hit "
                "hardest? What does that change?"
            ),
            _("The stretch that faces the source, by the coastal map. We send police and buses there first."),
            _("None. Harbours may notice small currents."),
        )
        questions: Questions = (stock.on_first_heights()[0], left, only_if(AskedIf.THREATENED, hardest))
    else:
        unmeasured = asked(
            _("With no forecast of heights, how do you choose which coasts to clear?"),
            _("We clear the beaches and harbours that the travel-time map shows are reached first."),
            _("We clear none, and watch the messages."),
        )
        questions = (left, unmeasured)
    if has_damage:
        damage = asked(
            _("How does the earthquake damage affect your response and your messages?"),
            _("Roads and phones may be down, so we repeat everything by radio and tell people to walk."),
            _("Not directly. We are preparing for requests for help."),
        )
        questions += (damage,)
    advice = asked(
        _("What else do the public and other agencies need to hear from you?"),
        _("The first wave may not be the highest. Stay away until we say it is over."),
        _("There is no threat to our coast. Please do not pass on rumours."),
    )
    if is_first_threat:
        return (*stock.on_first_arrivals(), *questions, *stock.on_first_threat()[:-1], advice)
    return (*questions, *stock.on_update(), advice)


def on_waves(*, has_readings: bool) -> Questions:
    arrived, meaning = stock.on_first_readings()
    meaning = _answered(
        meaning,
        _("They confirm the tsunami. A gauge may miss the highest wave, so we keep our alert."),
        _("They are small near us, as forecast."),
    )
    left = _time_left(_("If it has not, how long is left, counting from the time of this message?"))
    return (arrived, left, *[meaning] * has_readings, *stock.on_update(), _public_update())


def on_waiting() -> Questions:
    plan = asked(
        _("How do you use the time before the wave, and when must people start to move?"),
        _("Hospitals and care homes move first, and ships put to sea. Everyone is out an hour before the wave."),
        _("We keep watch, and tell the ports to expect currents."),
    )
    return (plan,)


def on_update(*, with_public: bool) -> Questions:
    return (*stock.on_update(), *[_public_update()] * with_public)


def on_final() -> Questions:
    issue, in_time, rescue, all_clear = stock.on_final()
    return (
        issue,
        in_time,
        _answered(
            rescue,
            _("To the flooded waterfronts, watching for currents and debris."),
            _("None is needed here. Our teams are ready to go abroad."),
        ),
        _answered(
            all_clear,
            _("The head of the disaster office, once gauges are calm and local teams have checked the coast."),
        ),
    )


def on_no_threat() -> Questions:
    explain = asked(
        _("How do you explain the change to people who left the coast?"),
        _("Leaving was right on what was known. The forecast now shows no danger, and we say when they may return."),
        _("Nobody left. We say that there is no threat."),
    )
    return stock.on_final()[0], only_if(AskedIf.ALERTED, explain)


def on_rumours() -> Questions:
    return (
        asked(
            _("What do you say, and through whom?"),
            _("Our spokesperson gives the warning centre’s finding on radio and social media, and repeats it hourly."),
        ),
        asked(
            _("What would make you alert the coast without a message?"),
            _("Long, heavy shaking, or a trusted report that the sea is drawing back."),
        ),
    )
