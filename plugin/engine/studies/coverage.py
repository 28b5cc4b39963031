"""The coverage rasters and their statistics, in one pass."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Array
from ..earth.map_frame import Box
from ..earth.raster_grid import Window
from ..fix.accuracy import ACCURACY_CAP_M
from ..fix.fix import Fix
from ..fix.solved import Service
from ..fix.tile_sweep import Cells, Rasters, Scene
from ..monitor import Monitor
from .histogram import Counts, Histogram

QUANTITIES: dict[str, Callable[[Fix], Array]] = {
    "gdop": lambda fix: fix.gdop,
    "hdop": lambda fix: fix.hdop,
    "accuracy": lambda fix: fix.accuracy.metres(),
    "station_count": lambda fix: fix.count,
    "near_far_ratio": lambda fix: fix.near_far_db,
    "service": lambda fix: fix.service,
    "error": lambda fix: fix.error_m,
    "bias": lambda fix: fix.bias_m,
}


@dataclass
class Coverage:
    """Areas are true areas of sea. Sea with no fix counts with the capped GDOP."""

    gdop: Histogram = field(default_factory=Histogram)
    error_m: Histogram = field(default_factory=lambda: Histogram(ACCURACY_CAP_M))
    service_m2: Array = field(default_factory=lambda: np.zeros(len(Service)))
    """By `Service`."""
    covered_m2: float = 0.0
    near_far_m2: float = 0.0
    accurate_m2: float = 0.0
    classes_m2: dict[str, Array] = field(default_factory=dict)
    """For each quantity that has breaks, the area at or below each."""
    loud_boxes: dict[int, list[Box]] = field(default_factory=dict)
    """For each station, boxes round the cells at which it drowns another."""

    def percent(self, area_m2: float) -> float:
        return min(100.0, float(100 * area_m2 / self.gdop.total_m2))

    @property
    def served_percent(self) -> float:
        return 100.0 if not self.service_m2[1:].any() else self.percent(self.service_m2[0])

    def numbers(self) -> dict[str, float]:
        """Under the names of the Processing outputs."""
        return {
            "SEA_KM2": self.gdop.total_m2 / 1e6,
            "COVERED_PERCENT": self.percent(self.covered_m2),
            "NEAR_FAR_PERCENT": self.percent(self.near_far_m2),
            "MEDIAN_GDOP": self.gdop.quantile(0.5),
            "P95_GDOP": self.gdop.quantile(0.95),
            "ACCURATE_PERCENT": self.percent(self.accurate_m2),
            "SERVED_PERCENT": self.served_percent,
            "P95_ACCURACY_M": self.error_m.quantile(0.95),
        }


@dataclass(frozen=True)
class _Tally:
    gdop: Counts
    error_m: Counts
    service_m2: Array
    covered_m2: float
    near_far_m2: float
    accurate_m2: float
    classes_m2: dict[str, Array]
    loud_boxes: dict[int, Box]


def survey(
    scene: Scene,
    monitor: Monitor,
    quantities: Collection[str] = (),
    write: Callable[[Window, Rasters], None] | None = None,
    breaks: Mapping[str, Sequence[float]] | None = None,
) -> Coverage:
    """Hand each tile of the `quantities` to `write`, and return the statistics."""
    class_breaks = breaks or {}

    def measure(fix: Fix, cells: Cells) -> tuple[Rasters, _Tally]:
        values = {name: QUANTITIES[name](fix) for name in {*quantities, *class_breaks}}
        flagged = len(fix.flagged) > 0
        tally = _Tally(
            Counts.of(fix.gdop, cells),
            Counts.of(fix.error_m, cells),
            _service_m2(fix, cells),
            cells.sea_m2(fix.kept.covered),
            cells.sea_m2(fix.near_far) if flagged else 0.0,
            cells.sea_m2(fix.kept.accurate),
            {
                name: np.array([cells.sea_m2(values[name] <= limit) for limit in limits])
                for name, limits in class_breaks.items()
            },
            _loud_boxes(fix, cells) if flagged else {},
        )
        return {name: values[name] for name in quantities}, tally

    result = Coverage()
    for tile in scene.sweep(measure, monitor):
        if write is not None:
            write(tile.window, tile.rasters)
        for tally in tile.tallies:
            result.gdop.add(tally.gdop)
            result.error_m.add(tally.error_m)
            result.service_m2 += tally.service_m2
            result.covered_m2 += tally.covered_m2
            result.near_far_m2 += tally.near_far_m2
            result.accurate_m2 += tally.accurate_m2
            for name, areas in tally.classes_m2.items():
                result.classes_m2[name] = result.classes_m2.get(name, 0) + areas
            for station, box in tally.loud_boxes.items():
                result.loud_boxes.setdefault(station, []).append(box)
    return result


def _service_m2(fix: Fix, cells: Cells) -> Array:
    if fix.served.all():
        return np.array([cells.sea_m2(), 0, 0, 0, 0])
    return np.array([cells.sea_m2(fix.service == cause.value) for cause in Service])


def _loud_boxes(fix: Fix, cells: Cells) -> dict[int, Box]:
    flagged = fix.near_far if cells.sea is None else fix.near_far & cells.sea
    loud = (fix.heard_dbuv == fix.strongest_dbuv) & flagged
    boxes = {}
    for row in np.flatnonzero(loud.any(axis=1)):
        where = loud[row].reshape(len(cells.ys), len(cells.xs))
        xs, ys = cells.xs[where.any(axis=0)], cells.ys[where.any(axis=1)]
        boxes[int(fix.stations[row])] = (xs[0], ys[-1], xs[-1], ys[0])
    return boxes
