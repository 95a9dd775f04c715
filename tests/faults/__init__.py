"""What can fail on the day, against real processes and browsers. Each fault ends in `Day.check_nothing_is_lost`.

test_laptop.py   the server killed; the PDF process killed; a full disk
test_devices.py  websockets blocked; a silently dead connection; a wrong clock; two devices on one answer
test_region.py   Redis stopped; PostgreSQL restarted; a worker killed; two controllers together
"""

import pytest

pytest.register_assert_rewrite("tests.faults.day", "tests.faults.reports")
