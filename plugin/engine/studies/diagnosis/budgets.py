"""The error budget at the typical and the worst position, and what it says of more stations."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ...arrays import Array
from ...earth.geodesy import Points, ranges_m
from ...grid.coverage_grid import NODATA
from ...model.options import Period
from ...model.stations import Network
from ...position.accuracy import ACCURACY_CAP_M
from ...position.error_budget import (
    Hearing,
    best_geometry,
    error_budget,
    hearing_beyond_reach,
)
from ...position.evaluator import Evaluator
from ...position.service import WITH_USABLE_FIX
from ...radio.signals import ErrorSource
from ..coverage import PeriodCoverage


class Spot(Enum):
    """How a position was chosen."""

    TYPICAL = "typical"
    """It has the median error of the sea that has a fix."""
    WORST = "worst"
    """It has the largest error of the sea within the GDOP limit, or else of all that has a fix."""
    NO_FIX = "no fix"
    """It is the position with no fix that is nearest the middle of all such positions."""


class Outlook(Enum):
    """What it would take to meet the accuracy limit at a position that has a fix."""

    MET = "met"
    BETTER_GEOMETRY = "better geometry"
    """More stations with ranges as good as the present ones can meet it."""
    BETTER_RANGES = "better ranges"
    """Even the best geometry misses it with ranges like the present ones."""
    LOWER_FLOOR = "lower floor"
    """Even the best geometry misses it with the floor as the only error."""


@dataclass(frozen=True)
class SpotBudget:
    """The figures of `ErrorBudget` at one position. Its numbers are NaN if there is no fix."""

    lon: float
    lat: float
    period: Period
    error_m: float
    geometry: float
    range_error_m: dict[ErrorSource, float]
    largest: ErrorSource | None
    outlook: Outlook | None
    best_error_m: float
    """This is the error with the best geometry. Under `LOWER_FLOOR` it is that of the floor."""
    hearing: dict[Hearing, list[str]]
    """These are the names of the stations with each value of `Hearing`, the nearest first."""


def spot_budgets(network: Network, own: PeriodCoverage) -> dict[Spot, SpotBudget]:
    """Return the budgets of a map. `network` has all the plan's stations, in range or not."""
    grid, values = own.preview.grid, own.preview.values
    error_m, service = values["error"].ravel(), values["service"].ravel()
    has_fix = np.flatnonzero((error_m != NODATA) & (error_m < ACCURACY_CAP_M))
    no_fix, cells = np.flatnonzero(error_m >= ACCURACY_CAP_M), {}
    if len(has_fix):
        middle = len(has_fix) // 2
        cells[Spot.TYPICAL] = has_fix[np.argpartition(error_m[has_fix], middle)[middle]]
        covered = has_fix[np.isin(service[has_fix], WITH_USABLE_FIX)]
        among = covered if len(covered) else has_fix
        cells[Spot.WORST] = among[error_m[among].argmax()]
    if len(no_fix):
        cells[Spot.NO_FIX] = no_fix[_nearest_to_middle(*np.divmod(no_fix, grid.width))]
    xs, ys = grid.centres(grid.whole)
    found = {}
    for spot, cell in cells.items():
        lon, lat = grid.extent.to_lonlat(xs[cell % grid.width], ys[cell // grid.width])
        found[spot] = budget_at(network, own.coverage_grid.evaluator, float(lon), float(lat))
    return found


def budget_at(network: Network, evaluator: Evaluator, lon: float, lat: float) -> SpotBudget:
    """Return the budget at one position. The evaluator may lack stations that are out of reach."""
    budget, settings = error_budget(evaluator.at(lon, lat)), network.settings
    range_m = ranges_m(Points.at(lon, lat), network.points)
    codes = dict(zip(network.stations, hearing_beyond_reach(network, range_m)[:, 0]))
    codes.update(zip(evaluator.network.only(budget.stations).stations, budget.hearing[:, 0]))
    hearing: dict[Hearing, list[str]] = {}
    for station in network.only(np.argsort(range_m[:, 0], kind="stable")).stations:
        hearing.setdefault(Hearing(codes[station]), []).append(station.name)
    range_error_m = {cause: float(metres[0]) for cause, metres in budget.range_error_m.items()}
    error_m, best = float(budget.error_m[0]), best_geometry(settings)
    best_m, floor_m = best * budget.total_range_error_m[0], best * range_error_m[ErrorSource.FLOOR]
    outlook = _outlook(error_m, best_m, floor_m, settings.accuracy_limit_m)
    return SpotBudget(
        lon,
        lat,
        Period(budget.period[0]),
        error_m,
        float(budget.geometry[0]),
        range_error_m,
        None if outlook is None else ErrorSource(budget.largest[0]),
        outlook,
        float(floor_m if outlook is Outlook.LOWER_FLOOR else best_m),
        hearing,
    )


def _outlook(error_m: float, best_m: float, floor_m: float, limit_m: float) -> Outlook | None:
    if np.isnan(error_m):
        return None
    if error_m <= limit_m:
        return Outlook.MET
    if floor_m > limit_m:
        return Outlook.LOWER_FLOOR
    return Outlook.BETTER_RANGES if best_m > limit_m else Outlook.BETTER_GEOMETRY


def _nearest_to_middle(rows: Array, columns: Array) -> int:
    return int(np.hypot(rows - np.median(rows), columns - np.median(columns)).argmin())
