"""Scores of many layouts at once, on sample points."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Array
from ...earth.geodesy import ranges_m
from ...fix.accuracy import ACCURACY_CAP_M, Accuracy
from ...fix.dop import Solution, Sums
from ...fix.evaluator import Evaluator
from ...fix.solved import meets
from ...monitor import Monitor
from ...plan.stations import Network
from .goal import Goal, Layout, Objective, Scores

_SITES_AT_ONCE = 64
_VALUES_AT_ONCE = 1 << 15


# A ranging error of this many metres has a weight of 1.
_SIGMA_M = 10.0


@dataclass(frozen=True)
class Sightings:
    """Every site from every sample point, of shape (sites, points)."""

    east: Array
    north: Array
    heard_dbuv: Array
    weight: Array

    @classmethod
    def of(
        cls,
        network: Network,
        lon: Array,
        lat: Array,
        evaluator_for: Callable[[Network], Evaluator],
        monitor: Monitor,
    ) -> Sightings:
        values = np.empty((4, len(network), len(lon)), np.float32)
        for start in range(0, len(network), _SITES_AT_ONCE):
            monitor.step(start / len(network))
            some = np.arange(start, min(start + _SITES_AT_ONCE, len(network)))
            fix = evaluator_for(network.only(some)).at(lon, lat)
            values[:3, some] = fix.east, fix.north, fix.heard_dbuv
            values[3, some] = _SIGMA_M**2 / fix.signals.variance_m2
        return cls(*values)

    def thinned(self, step: int) -> Sightings:
        return Sightings(
            *(np.ascontiguousarray(v[:, step // 2 :: step]) for v in vars(self).values())
        )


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
        its rank-one update, except at the points where a station is drowned.
        """
        settings, levels = self.network.settings, self.sightings.heard_dbuv
        kept = np.array([*range(self.existing), *base], int)
        weighings = (False, True) if goal.needs_service else (False,)
        # Two solutions take twice as long, so they are rougher: the grid has the last word.
        dtype = np.float32 if goal.needs_service else np.float64
        shared = [self._sums(kept[:, None], weighted, dtype) for weighted in weighings]
        drops = settings.drop_drowned or goal.needs_service
        kept_range = (
            _level_range(levels[kept]) if drops or goal.max_near_far_percent < 100 else None
        )
        size = max(_VALUES_AT_ONCE // levels.shape[1], 1)
        table = np.zeros((8, len(options)))
        for start in range(0, len(options), size):
            rows, sites = table[:, start : start + size], options[start : start + size].T
            heard = [
                own + self._sums(sites, weighted, dtype) for own, weighted in zip(shared, weighings)
            ]
            undrowned = heard
            if kept_range is not None:
                strongest, weakest = _level_range(levels[sites])
                strongest = np.maximum(strongest, kept_range[0])
                flagged = strongest - np.minimum(weakest, kept_range[1]) > settings.near_far_db
                rows[7] = 100 * flagged.mean(axis=1)
                if drops and flagged.any():
                    undrowned = self._undrowned(heard, kept, sites, flagged, strongest)
            if goal.needs_geometry:
                self._score_geometry(goal, (undrowned if settings.drop_drowned else heard)[0], rows)
            if goal.needs_service:
                self._score_service(goal, undrowned[0], undrowned[1], rows)
        spacing = self.spacing_m(base, options) if goal.min_spacing_m else np.inf
        return Scores(*[*table, spacing])

    def _score_geometry(self, goal: Goal, sums: Sums, rows: Array) -> None:
        settings = self.network.settings
        gdop = Solution(sums, settings.mode).gdop
        rows[0] = gdop.mean(axis=1)
        if goal.objective is Objective.P95:
            rows[1] = _p95(gdop)
        if goal.objective is Objective.WORST:
            rows[2] = gdop.max(axis=1)
        if goal.objective is Objective.COVERED or goal.target_percent:
            rows[3] = 100 * (gdop <= settings.gdop_limit).mean(axis=1)

    def _score_service(self, goal: Goal, plain: Sums, weighted: Sums, rows: Array) -> None:
        settings = self.network.settings
        accuracy = Accuracy(Solution(weighted, settings.mode), _SIGMA_M, settings.accuracy_measure)
        if goal.objective is Objective.SERVED or goal.target_served_percent:
            rows[4] = 100 * meets(Solution(plain, settings.mode), accuracy, settings).mean(axis=1)
        if goal.objective is Objective.P95_ACCURACY:
            rows[5] = _p95(accuracy.metres())
        # It only breaks ties, so 2DRMS stands for either measure.
        two_drms = 2 * _SIGMA_M * np.sqrt(accuracy.weighted.variance)
        rows[6] = np.minimum(two_drms, ACCURACY_CAP_M).mean(axis=1)

    def _sums(self, sites: Array, weighted: bool, dtype: Any) -> Sums:
        """Over the first axis of `sites`, of shape (layouts, points)."""
        seen = self.sightings
        used = None if self._all_usable else seen.heard_dbuv[sites] > -np.inf
        east, north = (v[sites].astype(dtype, copy=False) for v in (seen.east, seen.north))
        parts: tuple[Any, ...] = east, north, used, seen.weight[sites] if weighted else None
        if len(sites) == 1:
            return Sums.each(
                east[0], north[0], *(part if part is None else part[0] for part in parts[2:])
            )
        return Sums.of(*parts)

    def _undrowned(
        self, heard: list[Sums], kept: Array, sites: Array, flagged: Array, strongest: Array
    ) -> list[Sums]:
        """The plain sums and any weighted ones, made again at the flagged layouts and points."""
        layout, point = np.nonzero(flagged)
        at = np.concatenate([np.repeat(kept[:, None], len(layout), 1), sites[:, layout]]), point
        seen, found = self.sightings, []
        used = seen.heard_dbuv[at] >= strongest[flagged] - self.network.settings.near_far_db
        east, north = seen.east[at].astype(float), seen.north[at].astype(float)
        for sums, weight in zip(heard, (None, seen.weight[at])):
            terms = [
                np.array(np.broadcast_to(term, flagged.shape), sums.e.dtype) for term in sums.terms
            ]
            for term, new in zip(terms, Sums.of(east, north, used, weight).terms):
                term[layout, point] = new
            found.append(Sums(*terms))
        return found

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


def _p95(values: Array) -> Array:
    rank = int(np.ceil(0.95 * values.shape[1])) - 1
    return np.partition(values, rank, axis=1)[:, rank]
