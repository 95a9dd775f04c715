"""The real settings for `make dev`: Django's error pages, and none of the data or services of whoever runs it."""

import warnings
from pathlib import Path

from tests.support.environment import use_only

use_only(Path(__file__).parents[2] / ".dev-data")

from caribewave_site.settings import *  # noqa: E402, F403

DEBUG = True
# Its checks look for its own middleware, which ours wraps.
warnings.filterwarnings("ignore", "Django checks for ServeStatic")
