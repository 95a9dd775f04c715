import statistics
from datetime import timedelta
from random import Random

import pytest

from evaluations.timing.delays import Delays
from evaluations.timing.figures import receipts
from evaluations.timing.figures.chart import delay_chart
from evaluations.timing.figures.hops import Crossing, HopFigures
from evaluations.timing.figures.receipts import Reading
from tests.support.tabletop import at

CHANNELS = ["email", "fax", "sms"]


def span(seconds):
    return None if seconds is None else timedelta(seconds=seconds)


def delays(received, missed, *seconds):
    return Delays(received, missed, *map(span, seconds or [None] * 3))


def of_group(rows, absent=(), **options):
    readings = [Reading("A", message, channel, span(seconds)) for message, channel, seconds in rows]
    return receipts.group_figures("A", readings, CHANNELS, absent, **options)


@pytest.mark.parametrize(
    ("rows", "absent", "standing"),
    [
        ([], [], "no-reply"),
        ([], ["fax"], "no-times"),
        ([(1, "email", None)], [], "nothing"),
        ([(1, "email", 0)], [], "one-reported"),
        ([(1, "email", 0)], ["fax"], "depends"),
        ([(1, "email", 0), (1, "fax", None)], [], "depends"),
        ([(1, "email", 0), (1, "fax", None), (2, "fax", 9)], [], "several"),
    ],
)
def test_silence_misses_and_absent_channels_are_told_apart(rows, absent, standing):
    assert of_group(rows, absent).standing == standing


def test_the_first_channel_is_the_one_most_often_first_and_not_the_one_with_the_record():
    own = of_group([(1, "sms", 0), (1, "email", 60), (2, "email", 60), (2, "sms", 90), (3, "email", 60)])
    assert (own.first_channels, own.times_first, own.firsts) == (["email"], 2, delays(3, 0, 60, 60, 60))


def test_a_dead_heat_counts_for_both_channels():
    assert of_group([(1, "sms", 60), (1, "email", 60), (1, "fax", 61)]).first_channels == ["email", "sms"]


def reference(seconds):
    got = [each for each in seconds if each is not None]
    if not got:
        return delays(0, len(seconds))
    p90 = min(each for each in got if 10 * sum(other <= each for other in got) >= 9 * len(got))
    return delays(len(got), len(seconds) - len(got), statistics.median(got), p90, max(got))


@pytest.mark.parametrize("seed", range(40))
def test_random_forms_agree_with_the_statistics_module(seed):
    chance = Random(seed)
    groups, messages = range(chance.randint(1, 12)), range(chance.randint(1, 10))
    cells = {
        (group, message, channel): chance.choice([None, 0, 60, chance.randrange(7200), chance.randrange(300)])
        for group in groups
        for message in messages
        for channel in CHANNELS
        if chance.random() < 0.6
    }
    readings = [Reading(*key, span(seconds)) for key, seconds in cells.items()]

    def where(place, value):
        return [seconds for key, seconds in cells.items() if key[place] == value]

    rows = [receipts.group_figures(n, [each for each in readings if each.group == n], CHANNELS) for n in groups]
    assert [each.delays for each in rows] == [reference(where(0, group)) for group in groups]
    by_channel = receipts.channel_figures(readings, CHANNELS, rows)
    assert [each.delays for each in by_channel] == [reference(where(2, channel)) for channel in CHANNELS]
    for message in messages:
        figures = receipts.message_figures(message, [each for each in readings if each.message == message], groups)
        said = [[cells[key] for c in CHANNELS if (key := (group, message, c)) in cells] for group in groups]
        firsts = [min(set(own) - {None}, default=None) for own in said if own]
        assert (figures.delays, figures.firsts) == (reference(where(1, message)), reference(firsts))
        assert figures.no_reply == said.count([])


@pytest.mark.parametrize(
    ("had", "passed", "got", "outcome", "held", "delay"),
    [
        (at(14, 1), at(14, 4), [at(14, 6)], "received", 180, 300),
        (at(14, 1), None, [at(14, 9), at(14, 6)], "received", None, 300),
        (at(14, 1), at(14, 4), [at(14, 2), at(14, 5)], "received", 180, 240),  # 14:02 came some other way.
        (at(14, 1), at(14, 4), [at(14, 2)], "had-it", 180, None),
        (at(14, 5), None, [at(14, 2), at(14, 9)], "had-it", None, None),
        (at(14, 5), None, [at(14, 5)], "had-it", None, None),
        (at(14, 1, 20), at(14, 1, 40), [at(14, 1)], "received", 20, 0),  # Typed to the minute.
        (None, at(14, 4), [at(14, 6)], "received", None, None),
        (at(14, 5), at(14, 3), [at(14, 6)], "received", None, None),
        (at(14, 1), at(14, 4), [], "no-reply", 180, None),
    ],
)
def test_a_hop_has_no_negative_or_invented_delay(had, passed, got, outcome, held, delay):
    crossing = Crossing(1, had, passed, tuple(got))
    assert (crossing.outcome, crossing.held, crossing.delay) == (outcome, span(held), span(delay))


def test_a_hop_counts_an_untimed_receipt_but_not_as_a_zero():
    crossings = [
        Crossing(1, at(14, 1), None, (at(14, 3),)),
        Crossing(2, None, at(14, 4), (at(14, 6),)),
        Crossing(3, at(14, 1), reported_missed=True),
        Crossing(4, at(14, 1)),
    ]
    hop = HopFigures("A", "B", crossings)
    assert (hop.delays, hop.no_reply) == (delays(2, 1, 120, 120, 120), 1)


def test_the_chart_holds_a_zero_and_hours_on_one_axis():
    chart = delay_chart([("Email", delays(3, 0, 0, 60, 3600)), ("Fax", delays(0, 2))])
    assert [label for _, label in chart.ticks] == ["≤ 0.1 s", "1 s", "10 s", "1 min", "10 min", "1 h"]
    # log 600 / log 36000
    assert [(row.label, row.median, row.p90, row.longest) for row in chart.rows] == [("Email", 0, 60.97, 100)]
