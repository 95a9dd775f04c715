from itertools import combinations
from math import dist

import pytest

from injects.alert_zones.chart import BADGE_RADIUS, ZoneChart
from injects.alert_zones.coast import built_in_zones
from injects.geography.territories import TERRITORIES


@pytest.mark.slow
def test_on_a_phone_every_built_in_zone_has_a_number_that_no_other_hides():
    for key in (key for key in TERRITORIES if len(built_in_zones(key)) > 1):
        chart = ZoneChart(built_in_zones(key), 300)
        badges = [mark.badge for mark in chart.marks]
        assert all(badges), key
        assert all(dist(*pair) >= 2 * BADGE_RADIUS for pair in combinations(badges, 2)), key
        assert all(12 <= x <= 288 and 12 <= y <= chart.frame.height - 12 for x, y in badges), key
