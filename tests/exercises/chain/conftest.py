import pytest

from tests.support.chain import MexicanChain


@pytest.fixture
def chain(facilitator):
    return MexicanChain(facilitator)
