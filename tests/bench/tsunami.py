"""From a source to a scenario file and all its graphics, in a fresh process. Run as a module, it is that process."""

import json
import os
import subprocess
import sys
import time
from io import StringIO
from pathlib import Path
from statistics import median

import django

from tests.bench.figures import Figure, megabytes
from tests.support.server import MANAGE, environment, give_database

RUNS = 3
SOURCES = {
    "caribbean": (["--latitude", "15", "--longitude", "-60.5", "--magnitude", "8.4"], 15),
    "portugal": (["--latitude", "36.04", "--longitude", "-10.75", "--magnitude", "8.5"], 60),
}
MOST_MEGABYTES = 600


def make_and_draw(file, *source):
    from django.core.management import call_command

    from injects.graphics.kmz import write_kmz
    from injects.graphics.pictures import PICTURES, render_picture
    from injects.graphics.tables import figures
    from injects.graphics.view import View
    from injects.scenarios.files import read_scenario_file
    from injects.storage.forecasts import forecast_of
    from injects.storage.wave_store import import_waves

    call_command("scenario", "make", file, *source, stdout=StringIO())
    opened = read_scenario_file(Path(file).read_bytes())
    import_waves(opened.scenario, opened.contents)
    scenario, pictures = opened.scenario, 0
    for inject in scenario.injects:
        for graphic in inject.graphics:
            forecast = forecast_of(scenario, up_to=scenario.due(inject))
            if graphic == "kmz":
                write_kmz(forecast)
                continue
            figures(forecast, graphic, View())
            if graphic in PICTURES:
                render_picture(forecast, graphic)
                pictures += 1
    # Not ru_maxrss, which starts from the size of the process that started this one.
    return {"pictures": pictures, "megabytes": megabytes(os.getpid(), "VmHWM")}


def _timed(folder, source):
    command = [sys.executable, "-m", "tests.bench.tsunami", folder / "made.caribewave", *source]
    variables = environment(folder / "data", PYTHONDONTWRITEBYTECODE="")
    began = time.perf_counter()
    made = json.loads(subprocess.check_output(command, cwd=MANAGE.parent, env=variables))
    made["seconds"] = time.perf_counter() - began
    print("  {pictures} pictures after {seconds:.1f} s, {megabytes:.0f} MB".format(**made))
    return made


def measure(folder):
    give_database(folder)
    measured = []
    for name, (source, most_seconds) in SOURCES.items():
        runs = [_timed(folder, source) for _ in range(RUNS)]
        measured.append(Figure(f"make-{name}", median(run["seconds"] for run in runs), most_seconds, 1, "s"))
        measured.append(Figure(f"make-{name}-memory", max(run["megabytes"] for run in runs), MOST_MEGABYTES, 1, "MB"))
    return measured


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "caribewave_site.settings"
    django.setup()
    print(json.dumps(make_and_draw(*sys.argv[1:])))
