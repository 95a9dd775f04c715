"""Read the services' addresses from the environment.

Errors come before translation works, and never quote a password.
"""

import os
import warnings
from typing import Any
from urllib.parse import urlsplit


class WrongSetting(Exception):
    pass


def _address(name: str, *schemes: str, example: str) -> str:
    url = os.environ.get(name, "").strip()
    try:
        parts = urlsplit(url)
        usable = parts.scheme in schemes and parts.port != 0
    except ValueError:
        usable = False
    if url and not usable:
        raise WrongSetting(f"{name} should look like {example}, with any / ? # or @ in the password percent-encoded.")
    return url


def postgresql() -> dict[str, Any] | None:
    """Return the database settings from DATABASE_URL, or None if it is not set."""
    url = _address("DATABASE_URL", "postgres", "postgresql", example="postgresql://user:password@host:5432/name")
    if not url:
        return None
    from environ import Env

    with warnings.catch_warnings(action="ignore"):
        database: dict[str, Any] = Env.db_url_config(url)
    if not database.get("NAME"):
        raise WrongSetting("DATABASE_URL should end with the name of a database, such as /caribewave.")
    # A machine that vanishes in the middle of a write must not keep its exercise locked.
    defaults = {"connect_timeout": 5, "options": "-c idle_in_transaction_session_timeout=60s"}
    return database | {"OPTIONS": defaults | database.get("OPTIONS", {}), "CONN_MAX_AGE": 0, "CONN_HEALTH_CHECKS": True}


def redis_url() -> str:
    url = _address("REDIS_URL", "redis", "rediss", example="redis://:password@host:6379/0")
    if url and not os.environ.get("DATABASE_URL", "").strip():
        raise WrongSetting("REDIS_URL needs DATABASE_URL too. Set both for a region, or neither for one laptop.")
    return url
