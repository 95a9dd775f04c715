"""A condition read back in words, and what would keep it from ever holding."""

from collections.abc import Iterable, Mapping
from datetime import datetime, timedelta

from django.utils.text import get_text_list
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from injects.scenarios.conditions.model import (
    AnswerGiven,
    Clause,
    CoastThreatened,
    Condition,
    EarlyAllClear,
    LevelInForce,
    NoProduct,
    Where,
)
from injects.scenarios.questions import Question
from injects.vocabulary import Level

Questions = Mapping[str, Question]  # Those of the inject's track, by name.


def sentence(condition: Condition, questions: Questions, origin_time: datetime) -> str:
    """Return when an inject goes, to whom and how, in the reader's language."""
    clauses = [_clause(clause, questions, origin_time) for clause in condition.clauses]
    joined = (_(", and ") if condition.needs == "all" else _(", or ")).join(clauses)
    if minutes := condition.delay_minutes:
        text = ngettext(
            "Goes to a group %(minutes)d minute after this becomes true: %(condition)s.",
            "Goes to a group %(minutes)d minutes after this becomes true: %(condition)s.",
            minutes,
        )
    else:
        text = _("Goes to a group when %(condition)s.")
    said = [text % {"condition": joined, "minutes": minutes}]
    if condition.from_minutes is not None:
        said.append(_("Not before %(time)s.") % {"time": _time(origin_time, condition.from_minutes)})
    if condition.until_minutes is not None:
        said.append(_("Not after %(time)s.") % {"time": _time(origin_time, condition.until_minutes)})
    if condition.before_wave:
        said.append(_("Only before the first wave."))
    if not condition.automatic:
        said.append(_("The facilitator is asked first."))
    return " ".join(said)


def problems(condition: Condition, questions: Questions) -> list[str]:
    """Return what an edit elsewhere in the script has broken in a condition."""
    found = []
    for clause in condition.clauses:
        if not isinstance(clause, AnswerGiven):
            continue
        if (question := questions.get(clause.question)) is None:
            found.append(_("Its condition waits for an answer to a question that has been deleted."))
        elif not question.options.keys() >= set(clause.choices):
            text = _("Its condition waits for an answer that “%(question)s” no longer offers.")
            found.append(text % {"question": question.text})
    return list(dict.fromkeys(found))


def _clause(clause: Clause, questions: Questions, origin_time: datetime) -> str:
    match clause:
        case LevelInForce():
            return _("%(levels)s is in force in %(zone)s") % _levels_and_zone(clause)
        case NoProduct():
            return _silence(clause) % (_levels_and_zone(clause) | {"time": _time(origin_time, clause.by_minutes)})
        case AnswerGiven():
            return _answer(clause, questions.get(clause.question))
        case EarlyAllClear():
            return _("it has given the all clear while the threat stands")
        case CoastThreatened():
            return _("its coast is threatened") if clause.threatened else _("its coast is not threatened")


def _silence(clause: NoProduct) -> str:
    if clause.where == Where.ANY:
        if clause.levels:
            return _("it has not issued %(levels)s by %(time)s")
        return _("it has issued nothing by %(time)s")
    if clause.levels:
        return _("it has not issued %(levels)s for %(zone)s by %(time)s")
    return _("it has issued nothing for %(zone)s by %(time)s")


def _answer(clause: AnswerGiven, question: Question | None) -> str:
    if question is None:
        return _("it has answered a question that has been deleted")
    labels = (question.options.get(key, key) for key in clause.choices)
    facts = {"question": question.text, "answers": _either(labels)}
    if not clause.choices:
        return _("it has answered “%(question)s”") % facts
    if clause.without:
        return _("it has answered “%(question)s” without choosing %(answers)s") % facts
    return _("it has answered “%(question)s” with %(answers)s") % facts


def _levels_and_zone(clause: LevelInForce | NoProduct) -> dict[str, str]:
    zone = clause.zone if clause.where == Where.NAMED else str(clause.where.label)
    return {"levels": _either(str(Level(level).label) for level in clause.levels), "zone": zone}


def _either(labels: Iterable[str]) -> str:
    return str(get_text_list([_("“%(words)s”") % {"words": label} for label in labels], _("or")))


def _time(origin_time: datetime, minutes: int) -> str:
    return f"{origin_time + timedelta(minutes=minutes):%H:%M} UTC"
