"""A press release filled in from the exercise: an announcement before it, and an account once it has ended."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime

from django.utils.dateformat import format as format_date
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.models.organisations import Organisation
from evaluations.year.programme import day_of, start_of
from evaluations.year.public.totals import registered, registration_address
from exercises.models import Exercise, ExerciseType, Status
from exercises.templatetags.display import hhmm, utc

MOST_NAMED = 12
WITH_THE_PUBLIC = (ExerciseType.DRILL, ExerciseType.FUNCTIONAL, ExerciseType.FULL_SCALE)


@dataclass(frozen=True)
class Facts:
    organisation: str
    name: str
    is_over: bool
    day: date | None
    time: str
    scenarios: tuple[str, ...]
    groups: tuple[str, ...]
    people: int
    address: str
    may_be_noticed: bool


def facts_of(exercise: Exercise, organisation: Organisation) -> Facts:
    is_over, scenario = exercise.status == Status.ENDED, exercise.scenario
    return Facts(
        organisation=organisation.name,
        name=exercise.name,
        is_over=is_over,
        day=day_of(exercise, organisation),
        time=_time(start_of(exercise), organisation),
        # Only the titles: a summary tells the players what is coming.
        scenarios=tuple(part.title for part in scenario.parts or [scenario]),
        groups=tuple(map(str, exercise.groups.all())),
        people=registered(exercise)[1] if is_over else 0,
        address="" if is_over else registration_address(exercise),
        may_be_noticed=exercise.type in WITH_THE_PUBLIC,
    )


def _time(start: datetime | None, organisation: Organisation) -> str:
    if start is None:
        return _("[time]")
    return _("%(local)s local time (%(utc)s)") % {"local": hhmm(start, organisation.zone), "utc": utc(start)}


def _blanks(facts: Facts) -> dict[str, object]:
    return vars(facts) | {"date": format_date(facts.day, "l j F Y") if facts.day else _("[date]")}


def headline(facts: Facts) -> str:
    if facts.is_over:
        return _("%(organisation)s has held a tsunami exercise") % _blanks(facts)
    return _("Tsunami exercise on %(date)s: it is only a practice") % _blanks(facts)


def body(facts: Facts) -> str:
    return "\n\n".join(_paragraphs(facts))


def _paragraphs(facts: Facts) -> Iterator[str]:
    blanks = _blanks(facts)
    if facts.is_over:
        yield _("%(organisation)s held the exercise “%(name)s” on %(date)s. There was no real tsunami.") % blanks
    else:
        yield (
            _(
                "%(organisation)s will hold the exercise “%(name)s” on %(date)s, from %(time)s. "
                "The tsunami in it is invented, and nobody will be in danger."
            )
            % blanks
        )
    purpose = _(
        "An exercise shows whether tsunami messages reach the right people, and how soon they can decide what to do "
        "and tell the coast."
    )
    scenarios = ngettext("This one's scenario: %(titles)s.", "This one's scenarios: %(titles)s.", len(facts.scenarios))
    yield f"{purpose} {scenarios % {'titles': '; '.join(facts.scenarios)}}"
    if taking_part := " ".join(_taking_part(facts)):
        yield taking_part
    if facts.is_over:
        yield _("Evaluators are now going through the results, and what they find will be used to improve the plans.")
    else:
        yield from _on_the_day(facts)
    yield _(
        "In a real tsunami the first warning may come from nature. If the ground shakes hard or for a long time, or "
        "the sea suddenly draws back or roars, walk to high ground at once. Stay there until the authorities give the "
        "all clear."
    )


def _taking_part(facts: Facts) -> Iterator[str]:
    if count := len(facts.groups):
        if count <= MOST_NAMED:
            text = _("Those who took part: %(names)s.") if facts.is_over else _("Taking part: %(names)s.")
        elif facts.is_over:
            text = ngettext(
                "%(count)d country or office took part.", "%(count)d countries and offices took part.", count
            )
        else:
            text = ngettext(
                "%(count)d country or office takes part.", "%(count)d countries and offices take part.", count
            )
        yield text % {"names": ", ".join(facts.groups), "count": count}
    if facts.people:
        text = ngettext(
            "%(count)d person was registered to join in.", "%(count)d people were registered to join in.", facts.people
        )
        yield text % {"count": facts.people}


def _on_the_day(facts: Facts) -> Iterator[str]:
    if facts.may_be_noticed:
        yield _(
            "You may hear sirens, receive test messages or see people walking to high ground. There is no need to call "
            "the emergency services. If a real emergency happens that day, the exercise will be stopped."
        )
    else:
        yield _("The exercise takes place among officials. No alert will be sent to the public.")
    if facts.address:
        yield _("Families, schools and workplaces can join in by registering at %(address)s") % _blanks(facts)
