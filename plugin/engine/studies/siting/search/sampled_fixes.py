"""The fixes of many layouts at the sample points, where the layouts share most of their sites.

This is the search's faster form of `PeriodPerformance`. It takes the rules for service and for
masking from `position`, and a property test holds its results equal to those of `Evaluator.at`.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....arrays import Array
from ....model.settings import Settings
from ....position.accuracy import ACCURACY_CAP_M, Accuracy
from ....position.added_station import RankOneUpdate
from ....position.near_far import in_near_far_zone, is_unmasked
from ....position.normal_matrix import Covariance, NormalMatrix
from ....position.service import Criteria, is_covered
from ..goal import Goal, Objective
from ..samples import UNIT_SIGMA_M, SampledSignals


@dataclass(frozen=True)
class SampledFixes:
    """The fixes in one period. Arrays are (layouts, points).

    A value that the goal does not need may be `None`.
    """

    gdop: Array
    """This is the GDOP of the maps, which keeps masked stations unless the settings drop them.

    If the goal does not need the geometry, a GDOP within the limit may be too high.
    """
    near_far: Any
    unmasked_gdop: Array
    accuracy: Any
    """This is the `Accuracy` that a receiver gets, which has no masked station."""
    settings: Settings

    @property
    def served(self) -> Array:
        return Criteria(self.unmasked_gdop, self.accuracy, self.settings).served

    @property
    def rms_error(self) -> Array:
        """The root mean square error with its bias, in units of `UNIT_SIGMA_M`. It is capped."""
        weighted = self.accuracy.weighted
        square = weighted.variance
        if weighted.is_biased:
            east_m, north_m = weighted.offset_m
            square = square + (east_m * east_m + north_m * north_m) / UNIT_SIGMA_M**2
        return np.asarray(np.minimum(np.sqrt(square), ACCURACY_CAP_M / (2 * UNIT_SIGMA_M)))


class LayoutSolver:
    """Some shared stations in one period, prepared for adding the other sites of many layouts."""

    def __init__(
        self,
        signals: SampledSignals,
        settings: Settings,
        goal: Goal,
        shared: Array,
        added_count: int,
        dtype: Any,
    ) -> None:
        """`shared` holds indices of sites. The rank-one update, where it applies, is in `dtype`."""
        self._signals, self._settings, self._shared = signals, settings, shared
        self._gdop = self._gdop_solver(goal, added_count, dtype)
        self._weighted = None
        if goal.needs_service:
            weighted = NormalMatrix.of(*self._rows(shared, True))
            self._weighted = self._solver(weighted, added_count, True, dtype)
        self._drops_masked = settings.drop_drowned or goal.needs_service
        self._shared_extremes = None
        if self._drops_masked or goal.max_near_far_percent < 100:
            self._shared_extremes = signals.strongest_and_weakest(shared)

    def with_sites(self, sites: Array) -> SampledFixes:
        """Return the fixes with each column of `sites` added. It is (added sites, layouts)."""
        settings, near_far, accuracy = self._settings, None, None
        gdop = unmasked_gdop = self._gdop(sites)
        weighted = None if self._weighted is None else self._weighted(sites)
        if self._shared_extremes is not None:
            strongest, weakest = self._signals.strongest_and_weakest(sites)
            strongest = np.maximum(strongest, self._shared_extremes[0])
            weakest = np.minimum(weakest, self._shared_extremes[1])
            near_far = in_near_far_zone(strongest, weakest, settings)
            if self._drops_masked and near_far.any():
                unmasked_gdop = gdop if settings.drop_drowned else gdop.copy()
                self._leave_out_masked(unmasked_gdop, weighted, sites, near_far, strongest)
        if weighted is not None:
            accuracy = Accuracy(weighted, UNIT_SIGMA_M, settings.accuracy_measure)
        return SampledFixes(gdop, near_far, unmasked_gdop, accuracy, settings)

    def _gdop_solver(self, goal: Goal, added_count: int, dtype: Any) -> Callable[[Array], Array]:
        """Return a function from added sites to the GDOP."""
        shared = NormalMatrix.of(*self._rows(self._shared, False))
        if not goal.needs_geometry and len(self._shared) >= self._settings.mode.fewest_stations:
            # An added station never raises the GDOP, so what the shared ones cover stays covered.
            alone = Covariance(shared, self._settings.mode).gdop.astype(dtype)
            if is_covered(alone, self._settings).all():
                return lambda sites: np.tile(alone, (sites.shape[1], 1))
        solver = self._solver(shared, added_count, False, dtype)
        return lambda sites: np.asarray(solver(sites).gdop)

    def _solver(
        self, shared: NormalMatrix, added_count: int, weighted: bool, dtype: Any
    ) -> Callable[[Array], Any]:
        """Return a function from added sites to the covariance, given the shared sum."""
        mode = self._settings.mode
        if added_count == 1 and not shared.right_side:
            update = RankOneUpdate(shared, mode, not weighted, dtype)
            return lambda sites: update.with_each(*self._rows(sites[0], weighted, dtype)[:4])
        if added_count == 1:
            return lambda sites: Covariance(
                shared + NormalMatrix.each(*self._rows(sites[0], weighted)), mode
            )
        return lambda sites: Covariance(
            shared + NormalMatrix.of(*self._rows(sites, weighted)), mode
        )

    def _rows(self, sites: Array, weighted: bool, dtype: Any = float) -> tuple[Any, ...]:
        """Return the arguments of `NormalMatrix.of` for some sites."""
        signals = self._signals
        east, north = (v[sites].astype(dtype, copy=False) for v in (signals.east, signals.north))
        used = None if signals.all_heard else signals.heard_dbuv[sites] > -np.inf
        errors = (signals.weight, signals.bias_m)
        return (
            east,
            north,
            used,
            *(v[sites] if weighted and v is not None else None for v in errors),
        )

    def _leave_out_masked(
        self, gdop: Array, weighted: Any, sites: Array, near_far: Array, strongest_dbuv: Array
    ) -> None:
        """Solve again in the near-far zones, and overwrite `gdop` and `weighted` there."""
        signals, mode, point_count = self._signals, self._settings.mode, near_far.shape[1]
        at = layout, point = np.divmod(np.flatnonzero(near_far), point_count)
        rows = np.concatenate([np.repeat(self._shared[:, None], len(layout), 1), sites[:, layout]])
        indices = rows * point_count + point
        east, north = (v.take(indices).astype(float) for v in (signals.east, signals.north))
        used = is_unmasked(signals.heard_dbuv.take(indices), strongest_dbuv[at], self._settings)
        gdop[at] = Covariance(NormalMatrix.of(east, north, used), mode).gdop
        if weighted is not None:
            errors = (v if v is None else v.take(indices) for v in (signals.weight, signals.bias_m))
            unmasked = Covariance(NormalMatrix.of(east, north, used, *errors), mode)
            for whole, part in zip(_read_by_accuracy(weighted), _read_by_accuracy(unmasked)):
                whole[at] = part


class SampledOutages:
    """Some shared stations, prepared for finding what many layouts serve with any one site off."""

    def __init__(
        self, periods: Sequence[SampledSignals], settings: Settings, shared: Array, added_count: int
    ) -> None:
        def solvers(
            signals: Sequence[SampledSignals], sites: Array, added: int
        ) -> list[LayoutSolver]:
            goal = Goal(Objective.SERVED)
            return [
                LayoutSolver(each, settings, goal, sites, added, np.float32) for each in signals
            ]

        self._points = np.arange(periods[0].east.shape[1])
        self._without_added: list[LayoutSolver] = []
        if added_count == 1:
            # With the added site off, every layout is the shared stations alone. So only the
            # points that those serve can be served through every outage.
            alone = _served_by(solvers(periods, shared, 0), np.zeros((0, 1), int))[0]
            self._points = np.flatnonzero(alone)
            periods = [period.at_points(self._points) for period in periods]
        elif added_count:
            self._without_added = solvers(periods, shared, added_count - 1)
        self._without_shared = [
            solvers(periods, np.delete(shared, index), added_count)
            for index in range(len(shared) if len(self._points) else 0)
        ]

    def always_served(self, sites: Array, with_all: Sequence[SampledFixes]) -> Array:
        """Return as (layouts, points) what each column of `sites` serves through every outage."""
        served = np.logical_and.reduce([fixes.served for fixes in with_all])
        kept = served[:, self._points]
        for solvers in self._without_shared:
            kept &= _served_by(solvers, sites)
        for index in range(len(sites) if self._without_added else 0):
            kept &= _served_by(self._without_added, np.delete(sites, index, axis=0))
        always = np.zeros_like(served)
        always[:, self._points] = kept
        return np.asarray(always)


def _served_by(solvers: Sequence[LayoutSolver], sites: Array) -> Array:
    """Return what each column of `sites` serves in all the periods of the solvers."""
    return np.asarray(np.logical_and.reduce([each.with_sites(sites).served for each in solvers]))


def _read_by_accuracy(solved: Any) -> tuple[Array, ...]:
    """Return the arrays of a covariance from which `Accuracy` works out an error."""
    if not solved.is_biased:
        return solved.variance, solved.trace
    return solved.variance, solved.trace, *solved.offset_m, solved.a, solved.b, solved.c, solved.det
