"""Simulated groups follow their procedure by zone, and each makes the mistake of its habit."""

from collections import defaultdict

import pytest

from evaluations.decisions.reporting.results_file import results
from evaluations.rehearsal.play import rehearse_at_once
from exercises.models import Product, ProductHop
from exercises.record import Record
from tests.support.tabletop import SCENARIO

pytestmark = pytest.mark.slow


def test_each_habit_earns_its_flag_and_its_reactions_and_offices_pass_products_on(db):
    exercise = rehearse_at_once(SCENARIO, 7, offices=1)
    found = results(Record(exercise))
    flags, met = defaultdict(set), defaultdict(set)
    for row in found["decisions"]:
        flags[row["group"]].update(row["flags"])
    for row in found["reactions"]:
        met[row["group"]].add(row["title"])

    assert flags["Belize"] == flags["Corozal"] == set()
    assert flags["Guatemala"] == {"all-clear-too-soon"}
    assert "no-update" in flags["Honduras"]
    assert "incomplete" in flags["Cayman Islands"]
    assert "slow" in flags["Cuba"]
    assert flags["Jamaica"] == {"above"}
    late_in_mexico = [row["zone"] for row in found["decisions"] if row["group"] == "Mexico" and row["flags"]]
    assert late_in_mexico == ["Cancún–Isla Mujeres"]

    assert "The road inland is jammed" in met["Belize"]
    assert "The harbour master has had no alert" in met["Cuba"] - met["Belize"]
    assert "A mayor questions the evacuation" in met["Jamaica"] - met["Belize"]

    issued = Product.objects.filter(group__position=1)
    assert issued.last().level == "all-clear"
    assert ProductHop.objects.filter(group__name="Corozal", acknowledged_at__isnull=False).count() == issued.count()
