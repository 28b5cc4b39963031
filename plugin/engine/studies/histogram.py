"""Sea area by a value that has a cap, in flat memory however many cells there are."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..fix.dop import DOP_CAP
from ..fix.tile_sweep import Cells

# A bin is the leading bits of a float32: 2,048 to the octave, so 0.05 % wide at most.
_DROPPED_BITS = 12
_LEAST = 2.0**-16


def _bins(values: Array) -> Array:
    """Bins are closed at the top, as classes are."""
    return (np.asarray(values, np.float32).view(np.int32) - 1) >> _DROPPED_BITS


@dataclass(frozen=True)
class Counts:
    """The stretch of a histogram that some cells fall in."""

    first: int
    area_m2: Array

    @classmethod
    def of(cls, dop: Array, cells: Cells) -> Counts:
        area = cells.area_m2
        if cells.sea is not None:
            dop = dop[cells.sea]
            area = area if isinstance(area, float) else area[cells.sea]
        bins = _bins(dop)
        first = int(bins.min())
        bins -= first
        if isinstance(area, float):
            return cls(first, np.bincount(bins) * area)
        return cls(first, np.bincount(bins, area))


class Histogram:
    def __init__(self, cap: float = DOP_CAP) -> None:
        self._cap = cap
        self._first, last = _bins(np.array([_LEAST, cap])).tolist()
        self._area_m2 = np.zeros(last - self._first + 1)

    def add(self, counts: Counts) -> None:
        start = counts.first - self._first
        self._area_m2[start : start + len(counts.area_m2)] += counts.area_m2

    @property
    def total_m2(self) -> float:
        return float(self._area_m2.sum())

    def _values(self, at: Array) -> Array:
        bins = (at + self._first).astype(np.int32)
        middles = ((bins << _DROPPED_BITS) + (1 << _DROPPED_BITS - 1)).view(np.float32)
        return np.where(at == len(self._area_m2) - 1, self._cap, middles.astype(float))

    def quantile(self, share: float) -> float:
        at = np.flatnonzero(self._area_m2 > 0)
        if not len(at):
            return self._cap
        running = np.cumsum(self._area_m2[at])
        return float(self._values(at)[np.searchsorted(running, share * running[-1] * (1 - 1e-12))])

    def mean(self) -> float:
        return float(np.average(self._values(np.arange(len(self._area_m2))), weights=self._area_m2))
