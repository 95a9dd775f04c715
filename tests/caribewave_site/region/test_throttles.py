from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from uuid import uuid4

from django.utils import timezone

from caribewave_site.accounts.throttle import PER_ACCOUNT_AND_ADDRESS as LIMIT
from tests.caribewave_site.region.rig import fetch, until


def test_wrong_passwords_sent_together_to_two_servers_share_one_limit(region):
    def within_one_period():
        form, ends = {"username": uuid4().hex, "password": "wrong"}, LIMIT.end(timezone.now())
        with ThreadPoolExecutor(24) as pool:
            statuses = Counter(pool.map(lambda port: fetch(port, "/sign-in/", form).status, [*region.ports] * 12))
        return timezone.now() < ends and statuses

    assert until(within_one_period) == {200: 10, 429: 14}
