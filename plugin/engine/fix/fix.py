"""Everything that a receiver would find at a set of places. Each quantity is worked out once."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array, lazy
from ..radio.paths import Paths, Places
from .accuracy import Accuracy
from .dop import Solution, Sums

if TYPE_CHECKING:
    from .evaluator import Evaluator

NO_SIGNAL_DBUV = -999.0
# Keeps a ship that is on a station from dividing by zero; its bearing then counts for nothing.
_NEAREST_M2 = 1e-6


class Fix:
    """Arrays for a station at a place have the shape (stations, places); the rest (places,)."""

    def __init__(
        self,
        evaluator: Evaluator,
        stations: Array,
        sights: Array,
        reach_m: Array | None,
        places: Places,
    ) -> None:
        """Takes over `sights`. `reach_m` is `None` if every station reaches every place."""
        self.settings = evaluator.network.settings
        self.stations = stations
        """For each row, the station's place in the network."""
        self._evaluator, self._reach_m = evaluator, reach_m
        squares = np.einsum("csn,csn->sn", sights, sights)
        squares += _NEAREST_M2
        self.range_m = np.sqrt(squares, out=squares)
        sights /= self.range_m
        self.east, self.north = sights
        self.paths = Paths(stations, self.range_m, places)

    @lazy
    def field_dbuv(self) -> Array:
        return self._evaluator.propagation.field_dbuv(self.paths)

    @lazy
    def usable(self) -> Array | None:
        """In range and strong enough. `None` stands for all true."""
        usable = None
        if self._reach_m is not None:
            usable = self.range_m <= self._reach_m[:, None].astype(self.range_m.dtype)
        if self._evaluator.floor_dbuv is not None:
            strong = self.field_dbuv >= self._evaluator.floor_dbuv
            usable = strong if usable is None else usable & strong
        return None if usable is None or usable.all() else usable

    @lazy
    def heard_dbuv(self) -> Array:
        """The field of usable stations, and minus infinity for the others."""
        return self._field_or(-np.inf)

    def _field_or(self, unusable: float) -> Array:
        if self.usable is None:
            return self.field_dbuv
        return np.where(self.usable, self.field_dbuv, self.field_dbuv.dtype.type(unusable))

    @lazy
    def strongest_dbuv(self) -> Array:
        return self.heard_dbuv.max(axis=0, initial=-np.inf)

    @lazy
    def weakest_dbuv(self) -> Array:
        return self._field_or(np.inf).min(axis=0, initial=np.inf)

    @lazy
    def loudest(self) -> Array:
        """The strongest usable station's place in the network, or -1."""
        loudest = np.full(self.range_m.shape[1], -1, np.int16)
        for station, heard in zip(self.stations, self.heard_dbuv):
            loudest[heard == self.strongest_dbuv] = station
        loudest[self.strongest_dbuv == -np.inf] = -1
        return loudest

    @lazy
    def near_far_db(self) -> Array:
        """0 where fewer than two stations are usable."""
        return np.maximum(self.strongest_dbuv - self.weakest_dbuv, 0)

    @lazy
    def near_far(self) -> Array:
        return self.near_far_db > self.settings.near_far_db

    def audible_beside(self, strongest_dbuv: Array) -> Array:
        """Usable, and not drowned by a signal of that strength."""
        threshold = np.maximum(strongest_dbuv - self.settings.near_far_db, -1e30)
        return self.heard_dbuv >= threshold

    @lazy
    def used(self) -> Array | None:
        """In the fix. `None` stands for all true."""
        if self.settings.drop_drowned and self.near_far.any():
            return self.audible_beside(self.strongest_dbuv)
        return self.usable

    @lazy
    def sums(self) -> Sums:
        return Sums.of(self.east, self.north, self.used)

    @lazy
    def count(self) -> Array:
        return np.broadcast_to(self.sums.count, self.range_m.shape[1:]).astype(np.int16)

    @lazy
    def solution(self) -> Solution:
        return Solution(self.sums, self.settings.mode)

    @property
    def gdop(self) -> Array:
        return self.solution.gdop

    @property
    def hdop(self) -> Array:
        return self.solution.hdop

    @lazy
    def accuracy(self) -> Accuracy:
        variance = self._evaluator.ranging.variance_m2(self.paths, lambda: self.field_dbuv)
        best = float(variance.min()) if variance.size else 1.0
        if variance.shape[1] == 1 and (variance == best).all():
            weighted = self.solution
        else:
            sums = Sums.of(self.east, self.north, self.used, best / variance)
            weighted = Solution(sums, self.settings.mode)
        return Accuracy(weighted, best**0.5, self.settings.accuracy_measure)
