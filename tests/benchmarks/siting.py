"""Site choice in the Yellow Sea against simpler methods, and how it grows."""

import json
import time

import numpy as np
from qgis.core import QgsVectorLayer

from shorefix.plugin.engine.earth.coastline.coast import Coast
from shorefix.plugin.engine.earth.extent import Extent
from shorefix.plugin.engine.earth.geodesy import Points, line_of_sight_vectors
from shorefix.plugin.engine.earth.raster_grid import Grid
from shorefix.plugin.engine.model.region import Region
from shorefix.plugin.engine.model.settings import Settings
from shorefix.plugin.engine.monitor import Monitor
from shorefix.plugin.engine.studies.siting.candidates import coastal_candidates
from shorefix.plugin.engine.studies.siting.samples import sample_points
from shorefix.plugin.inputs.region.areas import AreaLayer, world_coastline
from shorefix.plugin.inputs.sources import Source
from support.layers import Raster, places

from .common import (
    OUT,
    against_base,
    in_new_process,
    point_file,
    run,
    show,
)
from .release import show_no_slower

YELLOW_SEA = [[119, 32], [126.5, 33.5], [127, 40], [121.2, 40], [119, 35], [119, 32]]


def problem(area):
    """The same candidates as the algorithm finds, and each one's rows of the design matrix."""
    monitor, coast, layer = Monitor(), Coast(world_coastline()), QgsVectorLayer(area)
    source = AreaLayer(Source.of_layer("AREA", layer))
    outline = source.outline(monitor)
    grid = Grid.covering(Extent.around(outline))
    mask = coast.sea_in(grid.extent, monitor, source).mask(grid)
    sites = coastal_candidates(Region(coast), None, Settings(), grid, mask, 500, None, monitor)
    sites = np.array([(site.lon, site.lat) for site in sites])
    lines = line_of_sight_vectors(Points.at(*sample_points(grid, mask))[::3], Points.at(*sites.T))
    rows = np.stack([*(lines / np.hypot(*lines)), np.ones_like(lines[0])], axis=-1)
    return sites, rows[..., :, None] * rows[..., None, :]


def mean_gdop(normal):
    """A small ridge lets the greedy choice start from fewer than three stations."""
    inverse = np.linalg.inv(normal + 1e-6 * np.eye(3))
    return np.sqrt(np.trace(inverse, axis1=-2, axis2=-1)).mean(axis=-1)


def main(options):
    area = OUT / "yellow_sea.geojson"
    area.write_text(json.dumps({"type": "Polygon", "coordinates": [YELLOW_SEA]}))
    parameters = {"AREA": str(area), "COUNT": 6, "OUTPUT": str(OUT / "network.gpkg")}
    figures = against_base("optimisesites", parameters, 3)
    show("500 candidates, 6 sites, against the base run", figures, "≤ 10")
    served = {
        "SYSTEM": 2,
        "OBJECTIVE": 4,
        "ACCURACY_LIMIT_M": 10,
        "OUTPUT": str(OUT / "served.gpkg"),
    }
    label = "The same for the share that eLoran serves to 10 m"
    show_no_slower(label, "optimisesites", {**parameters, **served}, 5)
    seconds = {}
    for objective in (4, 6):
        start = time.process_time()
        run("optimisesites", {**parameters, **served, "OBJECTIVE": objective})
        seconds[objective] = time.process_time() - start
    ratio = f"{seconds[6] / seconds[4]:.1f} times the processor time"
    show("The same with any one station off, against the served share", ratio, "≤ 3")

    sites, terms = problem(str(area))
    greedy = []
    for _ in range(6):
        costs = mean_gdop(terms[greedy].sum(axis=0) + terms)
        costs[greedy] = np.inf
        greedy.append(int(costs.argmin()))
    random = np.random.default_rng(0)
    draws = (random.choice(len(sites), 6, replace=False) for _ in range(10_000))
    lucky = min(draws, key=lambda layout: mean_gdop(terms[layout].sum(axis=0)))
    for label, layout in (
        ("ShoreFix", places(parameters["OUTPUT"])),
        ("plain greedy choice", sites[greedy].tolist()),
        ("the best of 10,000 random layouts", sites[lucky].tolist()),
    ):
        given = {
            "STATIONS": point_file(label, layout),
            "AREA": str(area),
            "OUTPUT": str(OUT / "g.tif"),
        }
        raster = Raster(run("coverage", given)["OUTPUT"])
        show(
            f"Mean GDOP by coverage: {label}", f"{raster.values[raster.sea].mean(dtype=float):.4f}"
        )
    for count in (500, 2500, 5000):
        taken, megabytes = in_new_process("optimisesites", {**parameters, "CANDIDATE_COUNT": count})
        show(f"{count:,} candidates, in a new process", f"{taken:.2f} s, {megabytes:.0f} MB")
