import pickle
import shutil

import pytest

from tests.support.server import caribewave, give_database


def step(folder, name, *arguments, **variables):
    """Calls a function of steps.py on the data in `folder`."""
    reply = folder / "reply.pickle"
    code = f"from tests.caribewave_site.backups.steps import run; run({name!r}, {arguments!r}, {str(reply)!r})"
    done = caribewave(folder, "shell", "-v0", "-c", code, **variables)
    assert (done.returncode, done.stderr) == (0, ""), done.stderr
    answer = pickle.loads(reply.read_bytes())
    reply.unlink()
    return answer


def said(folder, *arguments, **variables):
    done = caribewave(folder, *arguments, **variables)
    assert (done.returncode, done.stderr) == (0, ""), done.stderr
    return done.stdout


class Original:
    """An installation with a row in every table, and its backup."""

    def __init__(self, folder):
        self.folder, self.backup = folder, folder / "everything.zip"
        give_database(folder)
        self.made = step(folder, "fill")
        self.rows = self.made.pop("rows")
        self.output = said(folder, "backup", self.backup.name)

    def copy_to(self, folder):
        shutil.copytree(self.folder / "data", folder / "data")
        return folder


@pytest.fixture(scope="session")
def original(tmp_path_factory):
    return Original(tmp_path_factory.mktemp("original"))
