"""What a page costs the database: its queries, and the rows that they return."""

from dataclasses import dataclass

from django.db import connection


@dataclass(frozen=True)
class Cost:
    queries: int
    rows: int


def cost_of(client, url, **query):
    """Each SELECT is asked a second time, to count its rows."""
    selects = []

    def note(execute, sql, params, many, context):
        if sql.startswith("SELECT"):
            selects.append((sql, params))
        return execute(sql, params, many, context)

    with connection.execute_wrapper(note):
        assert client.get(url, query).status_code == 200
    rows = 0
    with connection.cursor() as cursor:
        for select in selects:
            cursor.execute(*select)
            rows += len(cursor.fetchall())
    return Cost(len(selects), rows)
