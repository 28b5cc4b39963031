"""The engine's results as tables: their columns, geometry and style."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsWkbTypes

from ..engine.earth import shapely_calls
from ..engine.earth.sea_mask import Sea
from ..engine.plan.settings import COLUMNS
from ..engine.plan.stations import Station
from ..engine.studies.near_far_zones import Zone
from ..engine.studies.siting.choice import Choice, Problem
from ..engine.studies.siting.goal import Goal
from ..engine.text import tr
from ..host.geometry import from_wkb, point
from . import styles
from .tables import Row, Table

_ALWAYS = ("power_kw", "sigma_m", "range_km", "height_m", "freq_khz")
"""A station layer's other numeric columns are written only where a station has a value."""


def stations_table(
    stations: Sequence[Station],
    title: str | None = None,
    extra: Mapping[str, tuple[type, Sequence[Any]]] | None = None,
) -> Table:
    """A layer that every algorithm takes as `STATIONS`. `extra` columns follow the name."""
    extra = extra or {}
    columns: dict[str, type] = {"name": str, **{name: kind for name, (kind, _) in extra.items()}}
    filled = {column for station in stations for column, _ in station.own}
    numeric = [*_ALWAYS, *(column for column in COLUMNS if column in filled - set(_ALWAYS))]
    columns.update(dict.fromkeys(numeric, float), active=int)
    rows = []
    for index, station in enumerate(stations):
        more = [values[index] for _, values in extra.values()]
        numbers = [station.get(column) for column in numeric]
        rows.append(
            (point(station.lon, station.lat), [station.name, *more, *numbers, station.active])
        )
    kind = QgsWkbTypes.Type.Point
    return Table(title or tr("Stations"), columns, rows, kind, style=styles.style_stations)


def zones_table(zones: Sequence[Zone], crs: str) -> Table:
    return Table(
        tr("Near-far zones"),
        {"station": str, "severity": str, "area_km2": float},
        [(from_wkb(z.shape.wkb), [z.station, z.severity, z.area_km2]) for z in zones],
        QgsWkbTypes.Type.MultiPolygon,
        crs,
        styles.style_zones,
    )


def land_table(sea: Sea, tolerance: float = 0.0) -> Table:
    """The land of the frame, to draw.

    Qt cannot be stopped in the middle of one outline, so very long ones are thinned to `tolerance`.
    """
    frame = sea.frame.grown(0.005 * max(sea.frame.size))
    if sea.coast_is_sea:
        box = shapely_calls.geometry().box(*frame.box)
        blob = box.difference(replace(sea, area=None).part_of(box)).wkb
    else:
        blob = sea.coast.wkb_near(frame.box)
    rows: list[Row] = []
    for part in from_wkb(blob).asGeometryCollection():
        long = tolerance and part.constGet().nCoordinates() > 20_000
        rows.append((part.simplify(tolerance) if long else part, []))
    kind = QgsWkbTypes.Type.MultiPolygon
    return Table(tr("Land"), {}, rows, kind, frame.crs, styles.style_land)


def network_table(existing: Sequence[Station], new: Sequence[Station]) -> Table:
    roles = ["existing"] * len(existing) + ["new"] * len(new)
    return stations_table([*existing, *new], tr("Network"), {"role": (str, roles)})


def tradeoff_table(problem: Problem, goal: Goal, choice: Choice) -> Table:
    numbers = "score mean_gdop p95_gdop worst_gdop covered_percent near_far_percent".split()
    columns: dict[str, type] = {"stations": int, "new_sites": int, **dict.fromkeys(numbers, float)}
    columns.update(within_limits=int, sites=str)
    rows: list[Row] = []
    for step in choice.steps:
        s, count = step.scores, len(step.layout)
        values = [
            s.of(goal.objective),
            s.mean,
            s.p95,
            s.worst,
            s.covered_percent,
            s.near_far_percent,
        ]
        names = ", ".join(problem.network.stations[site].name for site in step.layout)
        rows.append(
            (None, [problem.existing + count, count, *values, goal.within_limits(s), names])
        )
    return Table(tr("Trade-off"), columns, rows)
