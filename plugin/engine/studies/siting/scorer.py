"""Scores of many layouts at once, on sample points."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...earth.geodesy import ranges_m
from ...fix.dop import Solution, Sums
from ...fix.evaluator import Evaluator
from ...monitor import Monitor
from ...plan.stations import Network
from .goal import Goal, Layout, Objective, Scores

_SITES_AT_ONCE = 64
_VALUES_AT_ONCE = 1 << 15


@dataclass(frozen=True)
class Sightings:
    """Every site from every sample point, of shape (sites, points)."""

    east: Array
    north: Array
    heard_dbuv: Array

    @classmethod
    def of(
        cls,
        network: Network,
        lon: Array,
        lat: Array,
        evaluator_for: Callable[[Network], Evaluator],
        monitor: Monitor,
    ) -> Sightings:
        values = np.empty((3, len(network), len(lon)), np.float32)
        for start in range(0, len(network), _SITES_AT_ONCE):
            monitor.step(start / len(network))
            some = np.arange(start, min(start + _SITES_AT_ONCE, len(network)))
            fix = evaluator_for(network.only(some)).at(lon, lat)
            values[:, some] = fix.east, fix.north, fix.heard_dbuv
        return cls(*values)

    def thinned(self, step: int) -> Sightings:
        arrays = (self.east, self.north, self.heard_dbuv)
        return Sightings(*(np.ascontiguousarray(values[:, step // 2 :: step]) for values in arrays))


class Scorer:
    """The network holds the `existing` stations first, and then the candidates."""

    def __init__(self, network: Network, existing: int, sightings: Sightings) -> None:
        self.network, self.existing, self.sightings = network, existing, sightings
        self._all_usable = bool(np.isfinite(sightings.heard_dbuv).all())

    @property
    def candidates(self) -> Array:
        return np.arange(self.existing, len(self.network))

    def scores(self, goal: Goal, base: Layout, options: Array) -> Scores:
        """Of the existing stations and `base` with each row of `options`.

        What the goal does not need is left 0. The base is summed once, so each option costs only
        its rank-one update, unless drowning makes the set of stations depend on the option.
        """
        settings = self.network.settings
        kept = np.array([*range(self.existing), *base], int)
        shared = None if settings.drop_drowned else self._sums(kept[:, None], None)
        levels = self.sightings.heard_dbuv
        limited = settings.drop_drowned or goal.max_near_far_percent < 100
        kept_range = _level_range(levels[kept]) if limited else None
        points = levels.shape[1]
        size = max(_VALUES_AT_ONCE // points, 1)
        table = np.zeros((5, len(options)))
        for start in range(0, len(options), size):
            rows, sites = table[:, start : start + size], options[start : start + size].T
            if kept_range is not None:
                strongest, weakest = _level_range(levels[sites])
                strongest = np.maximum(strongest, kept_range[0])
                flagged = strongest - np.minimum(weakest, kept_range[1]) > settings.near_far_db
                rows[4] = 100 * flagged.mean(axis=1)
            if shared is None:
                every = np.concatenate([np.repeat(kept[:, None], sites.shape[1], 1), sites])
                sums = self._sums(every, np.maximum(strongest - settings.near_far_db, -1e30))
            else:
                sums = shared + self._sums(sites, None)
            gdop = Solution(sums, settings.mode).gdop
            rows[0] = gdop.mean(axis=1)
            if goal.objective is Objective.P95:
                rank = int(np.ceil(0.95 * points)) - 1
                rows[1] = np.partition(gdop, rank, axis=1)[:, rank]
            if goal.objective is Objective.WORST:
                rows[2] = gdop.max(axis=1)
            if goal.objective is Objective.COVERED or goal.target_percent:
                rows[3] = 100 * (gdop <= settings.gdop_limit).mean(axis=1)
        spacing = self.spacing_m(base, options) if goal.min_spacing_m else np.inf
        return Scores(table[0], table[1], table[2], table[3], table[4], spacing)

    def _sums(self, sites: Array, weakest_dbuv: Array | None) -> Sums:
        """Over the first axis of `sites`, of shape (layouts, points)."""
        sightings, used = self.sightings, None
        if weakest_dbuv is not None:
            used = sightings.heard_dbuv[sites] >= weakest_dbuv
        elif not self._all_usable:
            used = sightings.heard_dbuv[sites] > -np.inf
        east, north = sightings.east[sites].astype(float), sightings.north[sites].astype(float)
        if len(sites) == 1:
            return Sums.each(east[0], north[0], None if used is None else used[0])
        return Sums.of(east, north, used)

    def spacing_m(self, base: Layout, options: Array) -> Array:
        """Existing stations may be as close to each other as they are."""
        points, least = self.network.points, np.full(len(options), np.inf)
        kept = np.array([*range(self.existing), *base], int)
        if len(base):
            apart = ranges_m(points[kept], points[list(base)])
            apart[np.arange(len(base)), self.existing + np.arange(len(base))] = np.inf
            least[:] = apart.min()
        sites, place = np.unique(options, return_inverse=True)
        place = place.reshape(options.shape)
        if len(kept) and len(sites):
            nearest = ranges_m(points[kept], points[sites]).min(axis=1)
            least = np.minimum(least, nearest[place].min(axis=1))
        if options.shape[1] > 1:
            between = ranges_m(points[sites], points[sites])
            for first, second in zip(*np.triu_indices(options.shape[1], 1)):
                least = np.minimum(least, between[place[:, first], place[:, second]])
        return least


def _level_range(heard_dbuv: Array) -> tuple[Array, Array]:
    weakest = np.where(heard_dbuv > -np.inf, heard_dbuv, np.inf).min(axis=0, initial=np.inf)
    return heard_dbuv.max(axis=0, initial=-np.inf), weakest
