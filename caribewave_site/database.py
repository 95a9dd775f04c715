"""Locks and connection pooling, for several processes that share a database."""

from collections.abc import Iterator
from contextlib import contextmanager
from zlib import crc32

from django.db import connection, transaction

MAX_CONNECTIONS = 16


@contextmanager
def named_lock(name: str) -> Iterator[None]:
    """Open a transaction that waits for others of that name, where there is no row to lock. On SQLite, all wait."""
    with transaction.atomic():
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_xact_lock(%s)", [crc32(name.encode())])
        yield


@contextmanager
def migration_lock() -> Iterator[None]:
    """Hold PostgreSQL's migration lock. The connection holds it, since each migration has its own transaction."""
    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [crc32(b"migrate")])
    try:
        yield
    finally:
        connection.close()


def enable_pooling() -> None:
    """Turn on PostgreSQL's connection pool.

    It is for servers and workers, whose threads come and go, and would outnumber PostgreSQL's connections. It is not on
    from the start, because a pool reports a wrong address or password only as a timeout.
    """
    if connection.vendor == "postgresql":
        connection.close()
        # Its pauses between attempts double, so it gives up early and lets the next query try afresh.
        pool = {"min_size": 2, "max_size": MAX_CONNECTIONS, "timeout": 10, "reconnect_timeout": 3, "max_idle": 60}
        connection.settings_dict["OPTIONS"]["pool"] = pool
