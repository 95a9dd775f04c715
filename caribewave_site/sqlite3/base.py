"""Django's SQLite backend, with a pool. Django opens the file for each request, which costs more than a save."""

import atexit
from collections import deque
from contextlib import suppress
from sqlite3 import Connection
from typing import Any, cast

from django.db.backends.sqlite3 import base

_idle: deque[Connection] = deque()


class DatabaseWrapper(base.DatabaseWrapper):
    def get_new_connection(self, conn_params: dict[str, Any]) -> Connection:
        with suppress(IndexError):
            return _idle.pop()
        return cast(Connection, super().get_new_connection(conn_params))

    def _close(self) -> None:
        is_clean = self.connection and not (self.connection.in_transaction or self.errors_occurred)
        if is_clean and len(_idle) < self.settings_dict.get("MOST_IDLE", 0):
            _idle.append(self.connection)
        else:
            super()._close()  # type: ignore[misc]


@atexit.register
def _close_idle() -> None:
    """Close the pooled connections. The last to close folds the write-ahead log into the database file."""
    while _idle:
        _idle.pop().close()
