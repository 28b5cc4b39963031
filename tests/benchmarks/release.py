"""Compare today's speed with that of earlier commits, which are taken from the git history.

Each checkout runs in a process of its own. They take turns, because the machine's speed drifts.
"""

import json
import os
import re
import subprocess
import sys
from contextlib import ExitStack, contextmanager
from functools import lru_cache

import numpy as np

from support import ROOT

from .common import OUT, coverage_parameters, geometry_file, show, station_file

FIRST_RELEASE = "58dd066"
LAST_RELEASE = "0d73e64"
NO_SLOWER = "≤ 1"

# This runs the algorithm once for each line that it reads.
_TIMER = """
import json, sys, time
from support import app
app.start()
from benchmarks.common import run
for _ in sys.stdin:
    wall, cpu = time.perf_counter(), time.process_time()
    run(sys.argv[1], json.loads(sys.argv[2]))
    print("seconds", time.perf_counter() - wall, time.process_time() - cpu, flush=True)
"""
# This holds a checkout's planner benchmark in its first two drags: the power law and eLoran. It
# times a few frames for each empty line that it reads, and goes on to the next drag at any other.
_FRAMES = """
import os, sys
from support import app
app.start()
from benchmarks import planner
median = planner.seconds
def seconds(work, repeats):
    while work.__name__ == "frame" and (line := sys.stdin.readline()) != "next\\n":
        if not line:
            os._exit(0)
        print("seconds", median(work, 9), flush=True)
    return median(work, 1)
planner.seconds, planner.release.planner_frame = seconds, lambda: 1.0
planner.main(None)
"""


@lru_cache
def root(commit=FIRST_RELEASE):
    """Return a folder that holds the files of a commit."""
    folder = OUT / f"commit_{commit}"
    folder.mkdir()
    archive = subprocess.check_output(["git", "-C", ROOT, "archive", commit])
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    return folder


def _options(checkout):
    """Return the options of a process that uses a checkout's plugin and benchmarks."""
    paths = str(checkout / "tests"), os.environ.get("PYTHONPATH", "")
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(paths), "TMPDIR": str(OUT)}
    return {"env": environment, "cwd": OUT, "text": True}


def printed_in(checkout, *arguments):
    """Run Python with a checkout's plugin and benchmarks, and return what it prints."""
    command = [sys.executable, *arguments]
    return subprocess.check_output(command, stderr=subprocess.DEVNULL, **_options(checkout))


def _seconds_in(lines):
    for line in lines:
        if line.startswith("seconds "):
            return [float(word) for word in line.split()[1:]]
    raise RuntimeError("The timed process ended without a result.")


@contextmanager
def _both(*arguments):
    """Yield two Python processes that wait for lines: today's, and that of the last release."""
    command = [sys.executable, "-c", *arguments]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with ExitStack() as stack:
        yield [
            stack.enter_context(subprocess.Popen(command, **pipes, **_options(checkout)))
            for checkout in (ROOT, root(LAST_RELEASE))
        ]


def _in_turns(processes, turns, column=0):
    """Return the seconds of each turn, as (2, turns).

    With several turns, one more comes first and is not counted, because it fills the caches.
    """

    def once(process):
        print(file=process.stdin, flush=True)
        return _seconds_in(process.stdout)[column]

    times = [[once(process) for process in processes] for _ in range(turns + (turns > 1))]
    return np.transpose(times[-turns:])


def side_by_side(algorithm, parameters, turns=3, cpu=False):
    """Return the seconds of each turn, as (2, turns): today's, and those of the last release."""
    with _both(_TIMER, algorithm, json.dumps(parameters)) as processes:
        return _in_turns(processes, turns, int(cpu))


def show_no_slower(label, algorithm, parameters, turns=11):
    """Print a run's wall time, and its ratio to the time of the last release."""
    now, before = side_by_side(algorithm, parameters, turns)
    figures = f"{np.median(now):.2f} s, {np.median(now / before):.2f} ×"
    show(f"{label}; against {LAST_RELEASE}", figures, NO_SLOWER)


def planner_frame():
    """Return the seconds that a frame of the first release takes under the power law."""
    printed = printed_in(root(), "-m", "benchmarks", "planner")
    return float(re.search(r"power law\s+([\d.]+) ms", printed)[1]) / 1000


def _planner_frames(turns=61):
    """Return the seconds of a frame, as (power law and eLoran, today and last release, turns)."""
    with _both(_FRAMES) as processes:
        plain = _in_turns(processes, turns)
        for process in processes:
            print("next", file=process.stdin, flush=True)
        return plain, _in_turns(processes, turns)


def main(options):
    def compare(label, times, least):
        (now, before), ratio = np.median(times, axis=1), np.median(times[1] / times[0])
        show(label, f"{now:.3f}, {before:.3f} s: {ratio:.2f} ×", f"≥ {least:g}")

    ring = [[119, 32], [127, 32], [127, 40], [119, 40], [119, 32]]
    area = geometry_file("yellow_sea_box", "Polygon", [ring])
    plan = {"STATIONS": station_file(), "AREA": area, "SYSTEM": 2}
    rasters = {"OUTPUT": str(OUT / "gdop.tif"), "SERVICE": str(OUT / "service.tif")}
    show(f"Wall time today and at {LAST_RELEASE}, and how many times as fast", "")
    compare("The base run", side_by_side("coverage", coverage_parameters(), 15), 1)
    label = "coverage, 8 eLoran stations over the Yellow Sea"
    compare(label, side_by_side("coverage", {**plan, **rasters}, 15), 1.5)
    dossier = {**plan, "OUTPUT": str(OUT / "dossier.pdf")}
    compare("dossier, the same plan", side_by_side("dossier", dossier, 2), 2)
    for model, times in zip(("the power law", "eLoran"), _planner_frames()):
        compare(f"A frame of a drag under {model}", times, 1)
