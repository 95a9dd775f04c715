"""The full report beside WeasyPrint on its answers alone, and at ten times the size."""

import json
import subprocess
import sys
import time
from html import escape
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from tests.bench.figures import Figure
from tests.support.server import MANAGE, environment

RUNS = 3
MOST_MEGABYTES = 1024
# The report's paper, margins and type.
PLAIN = """<!doctype html><meta charset="utf-8"><style>
@page { size: A4; margin: 22mm 18mm 20mm }
html { font: 9.5pt/1.4 "Liberation Sans", Arial, Helvetica, "DejaVu Sans", sans-serif }
body, p { margin: 0 }
</style>"""
BASELINE = "import sys, weasyprint; weasyprint.HTML(sys.argv[1]).write_pdf(sys.argv[2])"


def _run(folder, *arguments, **extra):
    command = [sys.executable, "-m", "tests.bench.report_exercise", *map(str, arguments)]
    # As once it is installed, and as for the baseline, the code is not compiled afresh at each start.
    variables = environment(folder / "data", PYTHONDONTWRITEBYTECODE="", **extra)
    return json.loads(subprocess.check_output(command, cwd=MANAGE.parent, env=variables))


def fill(folder, groups=48, **extra):
    """Adds the exercise to the database that `Server(folder, **extra)` uses. Gives `exercise`, an id, and `answers`."""
    return _run(folder, "fill", groups, **extra)


def make_report(folder, exercise):
    """Seconds from asking until the `pdf` can be downloaded, and until the `word` file; `pages` and `megabytes`."""
    made = _run(folder, "report", exercise)
    print("  {pages} pages: PDF after {pdf:.1f} s, Word after {word:.1f} s, {megabytes:.0f} MB".format(**made))
    return made


def plain_paragraphs(folder, answers):
    """Like the report's, these seconds run from starting a process until its PDF is stored."""
    page = folder / "plain.html"
    page.write_text(PLAIN + "".join(f"<p>{escape(answer)}</p>" for answer in answers))
    began = time.perf_counter()
    subprocess.run([sys.executable, "-c", BASELINE, page, folder / "plain.pdf"], check=True)
    return time.perf_counter() - began


def measure(folder):
    small, large = folder / "48", folder / "480"
    filled = fill(small)
    assert len(filled["answers"]) > 48 * 29  # With those to reactions.
    print(f"  {len(filled['answers'])} answers")
    runs = [(make_report(small, filled["exercise"]), plain_paragraphs(small, filled["answers"])) for _ in range(RUNS)]
    ours, baseline = median(made["pdf"] for made, _ in runs), median(plain for _, plain in runs)
    tenfold = make_report(large, fill(large, 480)["exercise"])
    return [
        Figure("report-48", ours, baseline, 3, "s"),
        Figure("report-480", tenfold["pdf"], ours, 11, "s"),
        Figure("report-480-memory", tenfold["megabytes"], MOST_MEGABYTES, 1, "MB"),
    ]


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        for each in measure(Path(scratch)):
            print(
                f"{each.name}: {each.ours:.1f} / {each.baseline:.1f} {each.unit} = {each.ratio:.2f} (≤ {each.target})"
            )
