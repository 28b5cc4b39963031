"""Read the shared parameters of a run, once, into a plan."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

from ..plugin.engine.earth.extent import Outline
from ..plugin.engine.earth.projection import WGS84, describe
from ..plugin.engine.errors import ShoreFixError
from ..plugin.engine.model.layers import INPUT_LAYERS, LayerKind, Layers
from ..plugin.engine.model.plan import Plan
from ..plugin.engine.model.region import Region
from ..plugin.engine.model.settings import PARAMETERS, Settings
from ..plugin.engine.text import tr
from ..plugin.host.crs import crs_text
from ..plugin.inputs.region.parts import warn_of_unused_limits
from ..plugin.inputs.region.reader import read_layers, read_region
from ..plugin.inputs.stations import read_all
from .job import Job
from .layer_parameters import FIELD_PICKERS


def plan_of(
    job: Job, checked: Callable[..., Plan] = Plan.checked, judges_parts: bool = False
) -> Plan:
    """Return the plan of a run. A setting that the algorithm lacks takes its default.

    Unless the algorithm `judges_parts`, features of the area with their own limits get a warning.
    """
    sources = job.sources("STATIONS") + job.sources("MORE_STATIONS")
    stations = read_all(sources, job.monitor, picked_columns(job))
    settings = Settings.from_parameters({n.upper(): job.value(n.upper()) for n in PARAMETERS})
    region = region_of(job)
    if not judges_parts:
        warn_of_unused_limits(job.source("AREA"), job.monitor)
    return checked(stations, settings, region, job.monitor)


def picked_columns(job: Job) -> dict[str, str]:
    """Return the user's own name for each station column that was picked."""
    return {column: job.text(name) for name, column in FIELD_PICKERS.items() if job.given(name)}


def region_of(job: Job) -> Region:
    """Return the coast, the service area, the other layers and the grid of a run."""
    is_sea = job.value("COASTLINE_IS") == 1
    coastline, area = job.source("COASTLINE"), job.source("AREA")
    layers, corridor_km = _layers_of(job), job.value("CORRIDOR_KM")
    region = read_region(coastline, is_sea, area, job.monitor, layers, corridor_km)
    return replace(
        region,
        crs=_crs_of(job) if job.given("TARGET_CRS") else None,
        extent=_extent_of(job) if job.given("EXTENT") else None,
        cell_m=job.value("CELL_SIZE") or 0.0,
    )


def _layers_of(job: Job) -> Layers:
    given, columns = {}, {}
    for layer in INPUT_LAYERS.values():
        name, is_raster = layer.parameter, layer.kind is LayerKind.RASTER
        given[name] = job.input_raster(name) if is_raster else job.source(name)
        if layer.picker is not None:
            columns[layer.picker.parameter] = job.text(layer.picker.parameter)
    return read_layers(given, columns, job.monitor)


def _crs_of(job: Job) -> str:
    chosen = job.read("Crs", "TARGET_CRS")
    if not chosen.isValid() or not describe(crs_text(chosen)).projected:
        raise ShoreFixError(
            tr("TARGET_CRS must be a projected CRS. Choose one, or leave it empty.")
        )
    return job.datums.text(chosen)


def _extent_of(job: Job) -> Outline:
    box, crs = job.read("Extent", "EXTENT"), job.read("ExtentCrs", "EXTENT")
    if box.isEmpty():
        raise ShoreFixError(
            tr("EXTENT has no width or height. Write it as 'west,east,south,north [EPSG:4326]'.")
        )
    if crs.isValid():
        text = job.datums.text(crs)
    else:
        layers = (job.source(name) for name in ("STATIONS", "AREA"))
        text = next((layer.crs for layer in layers if layer is not None and layer.spatial), WGS84)
        job.monitor.info(
            tr("EXTENT names no CRS, so it is read in {}.").format(describe(text).name)
        )
    west, east = box.xMinimum(), box.xMaximum()
    # QGIS sorts the sides, which turns "170,-170" into the rest of the world.
    first = re.match(r"\s*([\d.]+)\s*,", str(job.parameters["EXTENT"]))
    turn = describe(text).turn
    if turn and first and float(first[1]) == east and east - west > turn / 2:
        west, east = east, west + turn
    if turn and max(-box.yMinimum(), box.yMaximum()) > turn / 4:
        raise ShoreFixError(
            tr(
                "EXTENT has a latitude beyond 90°. Write it as 'west,east,south,north', and check "
                "its CRS."
            )
        )
    return Outline.of_box(text, (west, box.yMinimum(), east, box.yMaximum()))
