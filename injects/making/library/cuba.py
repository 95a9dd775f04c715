"""The southern Cuba tabletop: a published format's five rounds, filled with computed figures."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from injects.bulletins.bulletin import METRES_PER_FOOT, Observation
from injects.making.event import Event, printed
from injects.making.messages import HOUR, Sent, Step, series
from injects.making.sources import FaultZone
from injects.making.texts.overview import overview
from injects.making.texts.reactions import reactions
from injects.making.texts.rounds import Rounds
from injects.making.texts.wording import contracted
from injects.scenarios.computed import Simulation
from injects.scenarios.editing import with_fields
from injects.scenarios.scenario import Scenario, with_library_translations
from injects.scenarios.translating import with_entries
from injects.translations import in_every_language, texts_in
from injects.tsunami.readings import reading
from injects.tsunami.source import TsunamiSource
from injects.tsunami.waves import Waves

SLUG = "southern-cuba-tabletop"
MAGNITUDE = 7.6
# Model-made: a thrust under the Santiago Deformed Belt.
FAULT = FaultZone(((19.6, -76.1), (19.5, -77.0)), dip=30, width_km=35)
SOURCE = TsunamiSource(latitude=19.6, longitude=-76.6, magnitude=MAGNITUDE, depth_km=11, faults=FAULT.faults(MAGNITUDE))
# The format's messages, for the rounds after the first.
MESSAGES = ((Step.FIRST, 1), (Step.FORECAST, 2), (Step.UPDATE, 6), (Step.FINAL, 9))


def write(outline: Scenario, waves: Waves, digest: str) -> Scenario:
    """Return the outline with whatever it leaves out written from the waves, in English and with its translations."""
    event = Event(waves)
    sent = _at_the_outlines_times(event, outline)

    def filled() -> Scenario:
        written = [each for each in Rounds(event, sent, "tabletop").injects() if not each.reserve]
        rounds = [
            each.model_copy(update={name: getattr(own, name) for name in {*own.model_fields_set, "graphics"}})
            for each, own in zip(written, outline.rounds, strict=True)
        ]
        reserves = [*(each for each in outline.injects if each.reserve), *reactions(rounds).values()]
        return with_fields(outline, injects=rounds + reserves, method=overview(event, sent, "tabletop")["method"])

    typed = with_library_translations(outline).translations
    entries = in_every_language(lambda: [contracted(text) for _role, text in texts_in(filled().reworded)], "en")
    simulation = Simulation(source=waves.summary.source, waves=digest, layout="tabletop")
    return with_entries(with_fields(filled(), simulations=[simulation], translations=typed), entries, "en")


def _at_the_outlines_times(event: Event, outline: Scenario) -> list[Sent]:
    """Return the warning centre's usual messages, sent at the format's times and under its numbers."""
    usual, sent = series(event, outline.origin_time), []
    figures = {each.step: each.bulletin for each in reversed(usual)}
    for (step, number), inject in zip(MESSAGES, outline.rounds[1:], strict=True):
        minute, time = inject.offset_minutes or 0, outline.time_of(inject)
        latest = [each.bulletin for each in usual if each.minute <= minute][-1]
        changes = {
            "number": number,
            "issued_at": time,
            "arrivals": tuple(row for row in figures[step].arrivals if row.eta + timedelta(minutes=HOUR) >= time),
            "observations": _read_again(event, latest.observations, outline.origin_time, minute),
        }
        sent.append(Sent(step, minute, figures[step].model_copy(update=changes)))
    return sent


def _read_again(
    event: Event, rows: Sequence[Observation], origin_time: datetime, minute: int
) -> tuple[Observation, ...]:
    """Return what the same gauges have read by a later minute, the latest first."""
    traces = dict(zip((printed(each.name) for each in event.waves.summary.gauges), event.waves.traces, strict=True))
    read = [
        row.model_copy(
            update={
                "measured_at": origin_time + timedelta(minutes=found.minute),
                "height_m": found.height_m,
                "height_ft": round(found.height_m / METRES_PER_FOOT, 1),
                "period_min": found.period_minutes,
            }
        )
        for row in rows
        if (found := reading(traces[row.gauge], minute))
    ]
    return tuple(sorted(read, key=lambda row: row.measured_at, reverse=True))
