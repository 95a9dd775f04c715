"""The real settings, kept away from the data folder and the services of whoever runs the tests."""

import atexit
import os
import shutil
import tempfile

from tests.support.environment import use_only

use_only(tempfile.mkdtemp(prefix="caribewave-tests-"))
atexit.register(shutil.rmtree, os.environ["CARIBEWAVE_DATA_DIR"], ignore_errors=True)

from caribewave_site.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
