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

# A cell's state is its service, three flags, and above them which station drowns another there.
_SERVICE, _COVERED, _ACCURATE, _NEAR_FAR, _LOUD = 7, 8, 16, 32, 64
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
    by_flags_m2: Array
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

    names = {"gdop", "error", *quantities, *class_breaks} - {"service"}

    def read(fix: Fix) -> Rasters:
        return {"state": _state(fix), **{name: QUANTITIES[name](fix) for name in names}}

    def count(values: Rasters, cells: Cells) -> tuple[Rasters, _Tally]:
        state = values["state"]
        areas = _areas_by_flags(state, cells)
        tally = _Tally(
            Counts.of(values["gdop"], cells),
            Counts.of(values["error"], cells),
            areas,
            {
                name: np.array([cells.sea_m2(values[name] <= limit) for limit in limits])
                for name, limits in class_breaks.items()
            },
            _loud_boxes(state // _LOUD, cells) if areas[_NEAR_FAR:].any() else {},
        )
        return {n: state & _SERVICE if n == "service" else values[n] for n in quantities}, tally

    result = Coverage()
    flags, by_flags = np.arange(_LOUD), np.zeros(_LOUD)
    for tile in scene.sweep_smooth(read, count, monitor):
        if write is not None:
            write(tile.window, tile.rasters)
        for tally in tile.tallies:
            result.gdop.add(tally.gdop)
            result.error_m.add(tally.error_m)
            by_flags += tally.by_flags_m2
            for name, areas in tally.classes_m2.items():
                result.classes_m2[name] = result.classes_m2.get(name, 0) + areas
            for station, box in tally.loud_boxes.items():
                result.loud_boxes.setdefault(station, []).append(box)
    result.service_m2 = np.bincount(flags & _SERVICE, by_flags)[: len(Service)]
    result.covered_m2, result.accurate_m2, result.near_far_m2 = (
        float(by_flags[flags & flag > 0].sum()) for flag in (_COVERED, _ACCURATE, _NEAR_FAR)
    )
    return result


def _state(fix: Fix) -> Array:
    state = fix.service.astype(np.int32)
    state += fix.kept.covered * np.int8(_COVERED) + fix.kept.accurate * np.int8(_ACCURATE)
    if len(fix.flagged):
        state[fix.flagged] += (_NEAR_FAR + _LOUD * (fix.drowner + 1)).astype(np.int32)
    return state


def _areas_by_flags(state: Array, cells: Cells) -> Array:
    if state.min() == state.max():
        return np.bincount(state[:1] % _LOUD, [cells.sea_m2()], _LOUD)
    flags, area = state & (_LOUD - 1), cells.area_m2
    if cells.sea is not None:
        flags, area = flags[cells.sea], area if isinstance(area, float) else area[cells.sea]
    if isinstance(area, float):
        return np.bincount(flags, minlength=_LOUD) * area
    return np.bincount(flags, area, _LOUD)


def _loud_boxes(loud: Array, cells: Cells) -> dict[int, Box]:
    """`loud` holds a station's place in the network plus one, or else 0."""
    loud = (loud if cells.sea is None else loud * cells.sea).reshape(len(cells.ys), len(cells.xs))
    boxes = {}
    for station in np.flatnonzero(np.bincount(loud[loud > 0])).tolist():
        where = loud == station
        xs, ys = cells.xs[where.any(axis=0)], cells.ys[where.any(axis=1)]
        boxes[station - 1] = (xs[0], ys[-1], xs[-1], ys[0])
    return boxes
