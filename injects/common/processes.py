"""Starting child processes that run this same code."""

import os
from collections.abc import Mapping
from pathlib import Path


def child_environment(variables: Mapping[str, str] = os.environ) -> dict[str, str]:
    """Return an environment with this code on PYTHONPATH.

    With -P, a child then runs this code, whatever folder the server was started in.
    """
    paths = filter(None, [str(Path(__file__).parents[2]), variables.get("PYTHONPATH")])
    return {**variables, "PYTHONPATH": os.pathsep.join(paths)}
