"""Compare `coverage` with plain numpy, and measure how its time and memory grow."""

import json
import os
import subprocess
import sys

import numpy as np
from osgeo import gdal

from .common import (
    OUT,
    STATIONS,
    against_base,
    coverage_parameters,
    in_new_process,
    point_file,
    run,
    show,
    timed,
)
from .release import show_no_slower


def plain_rates():
    """Return the better rates of one BLAS thread and of the default, as threads can be slower."""
    command = [sys.executable, "-m", "benchmarks.plain"]
    runs = [
        json.loads(subprocess.check_output(command, env={**os.environ, **threads}))
        for threads in ({}, {"OPENBLAS_NUM_THREADS": "1"})
    ]
    return map(max, *runs)


def main(options):
    parameters = coverage_parameters()
    results = run("coverage", parameters)
    raster = gdal.Open(results["OUTPUT"])
    cells, raster = raster.RasterXSize * raster.RasterYSize / 1e6, None
    sea = results["SEA_KM2"] / parameters["CELL_SIZE"] ** 2
    rounds = np.array([[timed("coverage", parameters, 3), *plain_rates()] for _ in range(5)])
    base, planar, geodesic = np.median(rounds, axis=0)
    ratios = sea / rounds[:, 0] / rounds[:, 1]
    show(f"8 stations, {cells:.1f} million cells, {sea:.1f} million at sea", f"{base:.2f} s")
    show("Whole run, million sea cells a second", f"{sea / base:.1f}")
    figures = f"{np.median(ratios):.1f} × ({ratios.min():.1f} to {ratios.max():.1f})"
    show(f"Against the planar script ({planar:.2f}), in five turns", figures, "≥ 10")
    show(f"Against the geodesic script ({geodesic:.2f})", f"{sea / base / geodesic:.0f} ×")

    def compare(label, bar="", algorithm="coverage", **changes):
        show(label, against_base(algorithm, coverage_parameters(**changes)), bar)

    if options.coast:
        detailed = coverage_parameters(COASTLINE=os.path.abspath(options.coast))
        show_no_slower("With the detailed coastline", "coverage", detailed)
    else:
        show("With a detailed coastline", "skipped: give --coast FILE")
    limited = coverage_parameters(PROPAGATION=1, MIN_FIELD_DBUV=40)
    show_no_slower("Ground wave, 100 kHz, from 40 dBµV/m", "coverage", limited)
    compare("Ground wave, 100 kHz, no weakest field", "≤ 3", PROPAGATION=1)
    compare("eLoran, with SERVICE", "≤ 3", SYSTEM=2, SERVICE=str(OUT / "service.tif"))
    compare("Outage, with both rasters", "≤ 4", "outage", CRITICAL=str(OUT / "critical.tif"))
    for million in (32, 64):
        compare(f"{million} million cells", f"≤ {million // 16}", million_cells=million)
    for stations in (16, 32, 64):
        compare(f"{stations} stations", f"≤ {stations // 8}", stations=stations)
    beacons = np.random.default_rng(4).uniform([-180, -70], [100, 70], (392, 2)).tolist()
    near, world = (
        timed(
            "coverage", {**parameters, "STATIONS": point_file("beacons", p), "MAX_RANGE_KM": 900}, 3
        )
        for p in (STATIONS, STATIONS + beacons)
    )
    show("400 beacons world-wide, against the 8 in range alone", f"{world / near:.2f} ×")
    eloran = {"SYSTEM": 2, "SERVICE": str(OUT / "service.tif")}
    for label, million, more in (
        ("", 160, {}),
        (", eLoran", 16, eloran),
        (", eLoran", 160, eloran),
    ):
        taken, megabytes = in_new_process("coverage", coverage_parameters(million, **more))
        show(
            f"{million} million cells{label}, in a new process",
            f"{taken:.2f} s, {taken / base:.1f} ×",
        )
        show("  memory above an idle QGIS", f"{megabytes:.0f} MB", "≤ 500")
