"""Release 1.0.0, taken from this repository's history and run in processes of its own."""

import os
import re
import subprocess
import sys
from functools import lru_cache

from support import ROOT

from .common import OUT

COMMIT = "58dd066"


@lru_cache
def root():
    folder = OUT / "release"
    folder.mkdir()
    archive = subprocess.check_output(["git", "-C", ROOT, "archive", COMMIT])
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    return folder


def printed_in(checkout, *arguments):
    """What Python prints, with that checkout's benchmarks and plugin."""
    paths = str(checkout / "tests"), os.environ.get("PYTHONPATH", "")
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(paths)}
    return subprocess.check_output(
        [sys.executable, *arguments], env=environment, cwd=OUT, stderr=subprocess.DEVNULL, text=True
    )


def planner_frame():
    """Seconds, under the power law."""
    printed = printed_in(root(), "-m", "benchmarks", "planner")
    return float(re.search(r"power law\s+([\d.]+) ms", printed)[1]) / 1000
