"""`make dev`: the real server on loopback, started again whenever a source file changes."""

import argparse
import os
import shlex
import sys
from pathlib import Path

import django
from watchfiles import DefaultFilter, run_process

ROOT = Path(__file__).parents[2]
# Not static/, whose files are read at each request.
WATCHED = ["caribewave_site", "evaluations", "exercises", "injects", "templates", "docs"]
SOURCE = (".py", ".html", ".css", ".po", ".yaml", ".md")
NAME = PASSWORD = "dev"


class SourceFiles(DefaultFilter):
    def __call__(self, change, path):
        return path.endswith(SOURCE) and super().__call__(change, path)


def seed():
    """Give an empty database an account, a finished rehearsal, and an exercise that is ready to start."""
    from django.contrib.auth.models import User
    from django.db import connection, transaction

    from caribewave_site.backups.upgrade import migrate
    from evaluations.rehearsal.play import rehearse_at_once
    from exercises.setup.preparation import GroupPlan, create_exercise
    from injects.scenarios.scenario import FIRST_SCENARIO, library

    migrate()
    if not User.objects.exists():
        with transaction.atomic():
            user, scenario = User.objects.create_superuser(NAME, password=PASSWORD), library()[FIRST_SCENARIO]
            rehearse_at_once(scenario, 6, by=user)
            create_exercise(scenario, scenario.title, [GroupPlan(key) for key in ("BZ", "HN", "CU")], by=user)
    connection.close()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--port", default="8000")
    port = parser.parse_args().port
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.dev.settings"
    django.setup()
    seed()
    print(f"Sign in as {NAME}, with the password {PASSWORD}.", flush=True)
    serve = shlex.join([sys.executable, str(ROOT / "manage.py"), "serve", "--port", port])
    run_process(*(ROOT / folder for folder in WATCHED), target=serve, target_type="command", watch_filter=SourceFiles())


if __name__ == "__main__":
    main()
