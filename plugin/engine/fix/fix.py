"""Everything that a receiver would find at a set of places. Each quantity is worked out once."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Array, lazy
from ..plan.stations import Network
from ..radio.power_law import PowerLaw
from .accuracy import Accuracy
from .dop import Solution, Sums

NO_SIGNAL_DBUV = -999.0
# Keeps a ship that is on a station from dividing by zero; its bearing then counts for nothing.
_NEAREST_M2 = 1e-6


class Fix:
    """Arrays for a station at a place have the shape (stations, places); the rest (places,)."""

    def __init__(
        self,
        network: Network,
        propagation: PowerLaw,
        stations: Array,
        sights: Array,
        reach_m: Array | None,
        outbound: Callable[[], Array],
    ) -> None:
        """Takes over `sights`. `reach_m` is `None` if every station reaches every place."""
        self.settings = network.settings
        self.stations = stations
        """For each row, the station's place in the network."""
        self._network, self._propagation = network, propagation
        self._reach_m, self._outbound = reach_m, outbound
        squares = np.einsum("csn,csn->sn", sights, sights)
        squares += _NEAREST_M2
        self.range_m = np.sqrt(squares, out=squares)
        sights /= self.range_m
        self.east, self.north = sights

    @lazy
    def field_dbuv(self) -> Array:
        return self._propagation.field_dbuv(self.stations, self.range_m, self._outbound)

    @lazy
    def usable(self) -> Array | None:
        """In range and strong enough. `None` stands for all true."""
        usable = None
        if self._reach_m is not None:
            usable = self.range_m <= self._reach_m[:, None].astype(self.range_m.dtype)
        if self._propagation.floor_dbuv is not None:
            strong = self.field_dbuv >= self._propagation.floor_dbuv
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
        sigma = self._network.sigma_m[self.stations]
        best = float(sigma.min()) if len(sigma) else 1.0
        if (sigma == best).all():
            weighted = self.solution
        else:
            sums = Sums.of(self.east, self.north, self.used, (best / sigma) ** 2)
            weighted = Solution(sums, self.settings.mode)
        return Accuracy(weighted, best, self.settings.accuracy_measure)
