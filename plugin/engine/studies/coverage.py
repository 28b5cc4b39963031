"""The coverage rasters and their statistics, in one pass over the grid."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Array
from ..earth.extent import Box
from ..errors import ShoreFixError
from ..grid.cells import Cells, Rasters, TileWriter
from ..grid.coverage_grid import CoverageGrid
from ..grid.histogram import Histogram, HistogramPart
from ..grid.preview import PreviewRaster, preview_raster
from ..grid.raster_spec import RasterSpec
from ..model.plan import Plan
from ..model.settings import Settings
from ..model.stations import Network
from ..monitor import Monitor
from ..position.accuracy import ACCURACY_CAP_M
from ..position.normal_matrix import DOP_CAP
from ..position.performance import PointPerformance
from ..position.quantities import QUANTITIES
from ..position.service import Service
from ..text import tr

Breaks = Mapping[str, Sequence[float]]
"""For some quantities, these are the upper limits of the classes whose areas are wanted."""

# A cell's state packs its `Service`, three flags, and the number of the station that masks others.
_SERVICE, _COVERED, _ACCURATE, _NEAR_FAR, _INTERFERER = 7, 8, 16, 32, 64
PREVIEWED = ("service", "error", "gdop", "near_far_ratio")
"""A `PeriodCoverage` has a small map of each of these quantities."""


@dataclass
class Coverage:
    """The statistics of a map. Areas are true areas of sea, and no fix has the capped values."""

    gdop: Histogram = field(default_factory=Histogram)
    error_m: Histogram = field(default_factory=lambda: Histogram(ACCURACY_CAP_M))
    service_m2: Array = field(default_factory=lambda: np.zeros(len(Service)))
    """This is the area with each value of `Service`."""
    covered_m2: float = 0.0
    near_far_m2: float = 0.0
    accurate_m2: float = 0.0
    classes_m2: dict[str, Array] = field(default_factory=dict)
    """For each quantity that has breaks, this is the area at or below each break."""
    interferer_boxes: dict[int, list[Box]] = field(default_factory=dict)
    """For each station, these boxes hold the cells at which it masks another."""

    @property
    def sea_m2(self) -> float:
        return float(self.service_m2.sum())

    def percent(self, area_m2: float) -> float:
        return min(100.0, float(100 * area_m2 / self.sea_m2))

    @property
    def served_percent(self) -> float:
        return 100.0 if not self.service_m2[1:].any() else self.percent(self.service_m2[0])

    def numbers(self) -> dict[str, float]:
        """Return the results under the names of the Processing outputs."""
        return {
            "SEA_KM2": self.sea_m2 / 1e6,
            "COVERED_PERCENT": self.percent(self.covered_m2),
            "NEAR_FAR_PERCENT": self.percent(self.near_far_m2),
            "MEDIAN_GDOP": self.gdop.quantile(0.5),
            "P95_GDOP": self.gdop.quantile(0.95),
            "ACCURATE_PERCENT": self.percent(self.accurate_m2),
            "SERVED_PERCENT": self.served_percent,
            "P95_ACCURACY_M": self.error_m.quantile(0.95),
        }


@dataclass(frozen=True)
class PeriodResult:
    """The base of a study's result in one period."""

    coverage_grid: CoverageGrid

    @property
    def network(self) -> Network:
        return self.coverage_grid.network

    @property
    def settings(self) -> Settings:
        return self.network.settings


@dataclass(frozen=True)
class PeriodCoverage(PeriodResult):
    """A plan's coverage in one period, with small maps for a report."""

    coverage: Coverage
    preview: PreviewRaster


def prepare_coverage(plan: Plan, monitor: Monitor, with_bias: bool = False) -> CoverageGrid:
    """Return the plan's network over its grid, after refusing a plan that can give no fix."""
    plan.network.require_fix()
    if with_bias:
        require_delay("BIAS", plan.settings)
    coverage_grid = CoverageGrid.of(plan, monitor)
    if with_bias:
        coverage_grid.evaluator.radio.propagation.prepare_delay(monitor.part(0, 0))
    return coverage_grid


def require_delay(output: str, settings: Settings) -> None:
    """Refuse an output that needs the delay over land, if the model does not give it."""
    if not settings.propagation_model.gives_delay:
        raise ShoreFixError(
            tr(
                "{} needs the delay over land, which only the ground wave gives. Set PROPAGATION "
                "to the ground wave or choose an LF or MF SYSTEM, or leave this output empty."
            ).format(output)
        )


def warn_if_no_fix(coverage: Coverage, monitor: Monitor) -> None:
    if coverage.gdop.quantile(1e-12) >= DOP_CAP:
        monitor.warn(tr("No part of this sea has a fix. Check the stations' places and reach."))


def compute_coverage(
    coverage_grid: CoverageGrid,
    monitor: Monitor,
    quantities: Collection[str] = (),
    write: TileWriter | None = None,
    breaks: Breaks | None = None,
) -> Coverage:
    """Hand each tile of the `quantities` to `write`, and return the statistics."""
    classes = breaks or {}

    def read(performance: PointPerformance) -> Rasters:
        names = {"gdop", "error", *quantities, *classes}
        values = {name: QUANTITIES[name](performance) for name in names}
        for name, limits in classes.items():
            values[f"class of {name}"] = sum(
                (values[name] > limit for limit in limits), np.zeros(len(values[name]), np.int8)
            )
        return {"state": _state(performance), **values}

    def count(values: Rasters, cells: Cells) -> _Tally:
        state = values["state"]
        areas = _areas(state & (_INTERFERER - 1), cells, _INTERFERER)
        return _Tally(
            HistogramPart.of(values["gdop"], cells),
            HistogramPart.of(values["error"], cells),
            areas,
            {
                name: _areas(values[f"class of {name}"], cells, len(limits) + 1).cumsum()[:-1]
                for name, limits in classes.items()
            },
            _interferer_boxes(state // _INTERFERER, cells) if areas[_NEAR_FAR:].any() else {},
        )

    result, flags, by_flags = Coverage(), np.arange(_INTERFERER), np.zeros(_INTERFERER)
    spec = RasterSpec(read, quantities, ("state", "gdop", "error"))
    for tile in coverage_grid.map_and_tally(spec, count, monitor):
        if write is not None:
            write(tile.window, tile.rasters)
        for tally in tile.tallies:
            result.gdop.add(tally.gdop)
            result.error_m.add(tally.error_m)
            by_flags += tally.by_flags_m2
            for name, areas in tally.classes_m2.items():
                result.classes_m2[name] = result.classes_m2.get(name, 0) + areas
            for station, box in tally.interferer_boxes.items():
                result.interferer_boxes.setdefault(station, []).append(box)
    result.service_m2 = np.bincount(flags & _SERVICE, by_flags)[: len(Service)]
    result.covered_m2, result.accurate_m2, result.near_far_m2 = (
        float(by_flags[flags & flag > 0].sum()) for flag in (_COVERED, _ACCURATE, _NEAR_FAR)
    )
    return result


def coverage_preview(coverage_grid: CoverageGrid, monitor: Monitor) -> PreviewRaster:
    """Return the small maps of a `PeriodCoverage`."""

    def read(performance: PointPerformance) -> Rasters:
        return {name: QUANTITIES[name](performance) for name in PREVIEWED}

    return preview_raster(coverage_grid, read, monitor)


def coverage_by_period(
    plan: Plan, own_grid: CoverageGrid, own: Coverage | None, breaks: Breaks, monitor: Monitor
) -> list[PeriodCoverage]:
    """Return the coverage in the plan's own period, and then by night and by day if they differ.

    `own` is the coverage of `own_grid` with these `breaks`, if the caller already has it.
    """
    grids, found = own_grid.in_each_period(plan, monitor.part(0, 0.1)), []
    known = [own if each is own_grid else None for each in grids]
    parts = monitor.part(0.1, 1).shares([0.3 if coverage else 1.3 for coverage in known])
    for each, coverage, part in zip(grids, known, parts):
        computing, previewing = part.shares([0 if coverage else 1, 0.3])
        coverage = coverage or compute_coverage(each, computing, breaks=breaks)
        found.append(PeriodCoverage(each, coverage, coverage_preview(each, previewing)))
    return found


@dataclass(frozen=True)
class _Tally:
    """The statistics of some cells, which are added to those of the whole map."""

    gdop: HistogramPart
    error_m: HistogramPart
    by_flags_m2: Array
    classes_m2: dict[str, Array]
    interferer_boxes: dict[int, Box]


def _state(performance: PointPerformance) -> Array:
    state = performance.service.astype(np.int32)
    state += performance.covered * np.int8(_COVERED) + performance.accurate * np.int8(_ACCURATE)
    for period in performance.periods:
        at = period.near_far_points
        if len(at):
            zone = _NEAR_FAR + _INTERFERER * (period.interferer + 1)
            state[at] = (state[at] & (_NEAR_FAR - 1)) + zone.astype(np.int32)
    return state


def _areas(codes: Array, cells: Cells, count: int) -> Array:
    """Return the area of sea that has each code from 0 to `count` − 1."""
    codes, area = cells.at_sea(codes)
    if len(codes) and codes.min() == codes.max():
        return np.bincount(codes[:1], [cells.sea_m2()], count)
    if isinstance(area, float):
        return np.bincount(codes, minlength=count) * area
    return np.bincount(codes, area, count)


def _interferer_boxes(numbers: Array, cells: Cells) -> dict[int, Box]:
    """`numbers` holds the masking station's index in the network plus one, or else 0."""
    at = np.flatnonzero(numbers > 0 if cells.sea is None else (numbers > 0) & cells.sea)
    numbers = numbers[at]
    present = np.flatnonzero(np.bincount(numbers)).tolist()
    return {number - 1: cells.box(at[numbers == number]) for number in present}
