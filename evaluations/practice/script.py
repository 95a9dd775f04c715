"""A practice's script: a made tabletop, cut down to one country and a quarter of an hour."""

from datetime import UTC, datetime, time
from functools import cache
from hashlib import sha256

from django.utils import translation
from django.utils.translation import gettext as _

from evaluations.practice.surprises import Surprise, open_waves, waves_file
from injects.geography.names import refers_to
from injects.geography.territories import Territory
from injects.scenarios.adjusting import moved_to
from injects.scenarios.computed import Graphic
from injects.scenarios.conditions import AnswerGiven
from injects.scenarios.scenario import Scenario, ScriptedInject
from injects.scenarios.translating import with_entries, without_leftovers
from injects.translations import in_every_language

LENGTH_MINUTES = 15
# Those that tell zones apart. A shaking map would give away the earthquake's size before any message does.
GRAPHICS = (Graphic.TRAVEL_TIMES, Graphic.COASTAL, Graphic.STATISTICS)
# Added to the wait before an all clear, since that is counted from the officer's cancellation.
MINUTES_TO_CANCEL = 15
WRITTEN_FOR = datetime(2026, 1, 1, tzinfo=UTC)


def origin_time_on(now: datetime) -> datetime:
    """Return the origin time of a day's practices.

    Its hour moves round the clock from day to day. All of one day's share it, and so share their pictures.
    """
    day = now.astimezone(UTC).date()
    return datetime.combine(day, time(day.toordinal() * 7 % 24), UTC)


def practice_scenario(
    surprise: Surprise, territory: Territory, origin_time: datetime, all_clear_wait_minutes: int
) -> Scenario:
    """Return a practice's scenario. Its last round is the moment for an all clear."""
    whole = _tabletop(surprise.key)
    entries = in_every_language(_own_texts, whole.language)
    title, first_title, last_title, last_body = (entry.text for entry in entries)
    first, *rounds = whole.rounds
    if surprise.is_harmless:
        # An update on other countries' waves leaves nothing to decide.
        rounds = [each for each in rounds if not (each.bulletin and _is_update(each, whole))]
    last_minute = (rounds[-1].offset_minutes or 0) + all_clear_wait_minutes + MINUTES_TO_CANCEL
    injects = [
        first.model_copy(update={"title": first_title}),
        *rounds,
        ScriptedInject(title=last_title, body=last_body, offset_minutes=last_minute),
        *filter(_is_reaction_to_products, whole.injects),
    ]
    cut = Scenario(
        format=1,
        slug="practice",
        title=title,
        origin_time=whole.origin_time,
        length_minutes=LENGTH_MINUTES,
        injects=tuple(_for_country(each, territory) for each in injects),
        simulations=whole.simulations,
        translations=whole.translations,
    )
    return moved_to(with_entries(without_leftovers(cut, whole), entries, whole.language), origin_time)


def _own_texts() -> list[str]:
    return [
        _("Practice"),
        _("An earthquake"),
        _("People want to go back"),
        _(
            "The sea is calm, and local authorities have inspected the coast. "
            "People who left it are asking whether they may go back."
        ),
    ]


@cache
def _tabletop(key: str) -> Scenario:
    from injects.making.script import write_scenario

    digest = sha256(waves_file(key)).hexdigest()
    with translation.override("en"):
        return write_scenario(open_waves(key), digest, layout="tabletop", origin_time=WRITTEN_FOR)


def _is_update(inject: ScriptedInject, scenario: Scenario) -> bool:
    """Return whether an inject's message comes between the forecast and the final one."""
    return inject.bulletin in scenario.bulletins[2:-1]


def _is_reaction_to_products(inject: ScriptedInject) -> bool:
    """Return whether an inject waits for a condition that can come to hold here, where no question is asked."""
    condition = inject.condition
    return condition is not None and not any(isinstance(clause, AnswerGiven) for clause in condition.clauses)


def _for_country(inject: ScriptedInject, territory: Territory) -> ScriptedInject:
    reports = tuple(
        report
        for report in inject.reports
        if not report.recipients or any(refers_to(name, territory) for name in report.recipients)
    )
    graphics = tuple(each for each in inject.graphics if each in GRAPHICS)
    for_a_room = {"questions": (), "guidance": "", "expected_action": ""}
    return inject.model_copy(update=for_a_room | {"reports": reports, "graphics": graphics})
