"""The default coastline against QGIS's world map, which release 1.0.0 used."""

import json
import os
import subprocess
import sys

import numpy as np

from support import ROOT

from .common import OUT, point_file, show, station_file

RELEASE = "58dd066"
ATLANTIC = [(-52.7, 47.5), (-22, 64), (-9, 38.7), (-64.7, 32.3), (-17, 14.7), (-5, 58.5)]


def released_copy():
    folder = OUT / "release"
    folder.mkdir(exist_ok=True)
    archive = subprocess.check_output(["git", "-C", ROOT, "archive", RELEASE])
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    return folder


def seconds_in(root, parameters):
    """A first run in a new process, so that nothing is cached."""
    command = [sys.executable, "-m", "benchmarks.alone", "coverage", json.dumps(parameters)]
    environment = {**os.environ, "PYTHONPATH": str(root / "tests")}
    output = subprocess.check_output(command, env=environment, cwd=OUT, stderr=subprocess.DEVNULL)
    return json.loads(output.splitlines()[-1])[0]


def main(options):
    roots = (ROOT, released_copy())
    outputs = {"OUTPUT": str(OUT / "gdop.tif"), "NEAR_FAR_ZONES": str(OUT / "zones.gpkg")}
    atlantic = {"STATIONS": point_file("atlantic", ATLANTIC), "EXTENT": "-80,10,5,70 [EPSG:4326]"}
    for label, parameters in {
        "North Atlantic": atlantic,
        "North Atlantic, ground wave": {**atlantic, "PROPAGATION": 1, "MIN_FIELD_DBUV": -20},
        "China's seas": {"STATIONS": station_file(4)},
    }.items():
        runs = [[seconds_in(root, {**parameters, **outputs}) for root in roots] for _ in range(3)]
        now, before = np.min(runs, axis=0)
        show(f"{label}, against release 1.0.0", f"{now / before:.2f} × ({now:.1f} s)", "≤ 1.2")
