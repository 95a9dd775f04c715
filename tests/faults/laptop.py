"""One server on SQLite, with the same ways in as a region."""

import resource
import sqlite3
from contextlib import closing, contextmanager

from tests.caribewave_site.region.rig import Steps
from tests.support.server import Server, caribewave


class Laptop(Server, Steps):
    @property
    def ports(self):
        return [self.port]

    def caribewave(self, *arguments):
        return caribewave(self.folder, *arguments)

    def sql(self, query, *parameters):
        """The first column."""
        with closing(sqlite3.connect(self.folder / "data/caribewave.sqlite3", timeout=60)) as database:
            return [row[0] for row in database.execute(query.replace("%s", "?"), parameters)]

    @contextmanager
    def full_disk(self):
        """The kernel refuses the server's every write to a file. Unlike a small disk, this needs no root."""
        before = resource.prlimit(self.process.pid, resource.RLIMIT_FSIZE)
        resource.prlimit(self.process.pid, resource.RLIMIT_FSIZE, (0, before[1]))
        try:
            yield
        finally:
            resource.prlimit(self.process.pid, resource.RLIMIT_FSIZE, before)
