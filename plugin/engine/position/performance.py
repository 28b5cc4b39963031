"""The performance of the positioning system at a set of points, in one period or in both."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce

import numpy as np

from ..arrays import Array, lazy
from ..radio.corrections import DelayCorrections, DelayError
from ..radio.signals import DayAndNightSignals, Signals, StrongSkyWaveSignals
from .least_squares import LeastSquares, at_points
from .near_far import in_near_far_zone, is_unmasked
from .reception import Geometry, Reception
from .service import worse_service
from .single_outages import SingleOutages, StationSet


class RangeErrors:
    """The errors of the ranges that go into a fix, with what the corrections leave of the delay."""

    def __init__(self, signals: Signals, corrections: DelayCorrections | None) -> None:
        self._signals, self._corrections = signals, corrections

    @lazy
    def delay(self) -> DelayError | None:
        """This is `None` if accuracy is repeatability alone."""
        return None if self._corrections is None else self._corrections.error(self._signals)

    @lazy
    def variance_m2(self) -> Array:
        ranging_m2 = self._signals.variance_m2
        if self.delay is None:
            return ranging_m2
        return np.add(self.delay.residual_m2, ranging_m2, dtype=self._signals.paths.range_m.dtype)

    @property
    def bias_m(self) -> Array | None:
        return None if self.delay is None else self.delay.bias_m


class PeriodPerformance(Reception):
    """The fixes at some points, either by night or by day."""

    def __init__(
        self, geometry: Geometry, signals: Signals, corrections: DelayCorrections | None
    ) -> None:
        super().__init__(geometry, signals)
        self.errors, self._corrections = RangeErrors(self.signals, corrections), corrections

    def with_strong_sky_wave(self, deviate: float) -> PeriodPerformance:
        """Return this night with each sky wave some standard deviations above its median."""
        signals = StrongSkyWaveSignals(self.signals, deviate)
        return PeriodPerformance(self.geometry, signals, self._corrections)

    @lazy
    def near_far_db(self) -> Array:
        """The strongest usable field over the weakest. It is 0 with fewer than two stations."""
        return np.maximum(self.strongest_dbuv - self.weakest_dbuv, 0)

    @lazy
    def near_far(self) -> Array:
        return in_near_far_zone(self.strongest_dbuv, self.weakest_dbuv, self.settings)

    @lazy
    def near_far_points(self) -> Array:
        """The indices of the points in a near-far zone."""
        return np.flatnonzero(self.near_far)

    @lazy
    def all_in_view(self) -> LeastSquares:
        """The fix of the DOP maps. It keeps masked stations, unless the settings drop them."""
        dropping = self.settings.drop_drowned and self.near_far.any()
        # The functions must not refer to `self`, or its arrays would wait for garbage collection.
        errors, used = self.errors, self.is_unmasked if dropping else self.usable
        variance_m2, bias_m = (lambda: errors.variance_m2), (lambda: errors.bias_m)
        return LeastSquares(self.east, self.north, used, variance_m2, self.settings, bias_m)

    @lazy
    def unmasked(self) -> LeastSquares:
        """The fix that a receiver is left with, at the `near_far_points` only."""
        at, errors = self.near_far_points, self.errors
        east, north, variance_m2, bias_m = (
            at_points(v, at) for v in (self.east, self.north, errors.variance_m2, errors.bias_m)
        )
        used = is_unmasked(self._near_far_dbuv, self.strongest_dbuv[at], self.settings)
        return LeastSquares(east, north, used, lambda: variance_m2, self.settings, lambda: bias_m)

    def as_received(self, read: Callable[[LeastSquares], Array]) -> Array:
        """Read a new array from the fix that a receiver gets, which has no masked station."""
        values = read(self.all_in_view)
        if len(self.near_far_points):
            values[..., self.near_far_points] = read(self.unmasked)
        return values

    @lazy
    def _near_far_dbuv(self) -> Array:
        return np.asarray(at_points(self.heard_dbuv, self.near_far_points))

    @property
    def interferer(self) -> Array:
        """The index in the network of the station that masks others, at the `near_far_points`."""
        strongest = self._near_far_dbuv == self.strongest_dbuv[self.near_far_points]
        # Of equally strong stations, this picks the first.
        countdown = np.arange(len(strongest), 0, -1, dtype=np.int16)[:, None]
        return np.asarray(self.stations[len(strongest) - (strongest * countdown).max(axis=0)])

    @lazy
    def count(self) -> Array:
        count = self.all_in_view.normal_matrix.count
        return np.broadcast_to(count, self.range_m.shape[1:]).astype(np.int16)

    @lazy
    def served(self) -> Array:
        return self.as_received(lambda fix: fix.criteria.served)

    @lazy
    def service(self) -> Array:
        whole, at = self.all_in_view, self.near_far_points
        codes = whole.criteria.service(whole.normal_matrix.count, whole.normal_matrix.count)
        if len(at):
            heard = len(self.stations) if self.usable is None else at_points(self.usable, at).sum(0)
            codes[at] = self.unmasked.criteria.service(self.unmasked.normal_matrix.count, heard)
        return codes

    @lazy
    def error_m(self) -> Array:
        return self.as_received(lambda fix: fix.accuracy.metres())

    @property
    def uncorrected_bias_m(self) -> Array:
        signals, used = self.signals, self.all_in_view.used
        variance_m2, delay_m = (lambda: signals.variance_m2), (lambda: signals.delay_m)
        fix = LeastSquares(self.east, self.north, used, variance_m2, self.settings, delay_m)
        return fix.offset_m

    @lazy
    def single_outages(self) -> SingleOutages:
        at, in_zones = self.near_far_points, None
        if len(at):
            strongest = self.stations[:, None] == self.strongest_station[at]
            in_zones = StationSet.in_zones(
                self.unmasked, self._near_far_dbuv, strongest, self.settings
            )
        heard = StationSet(self.east, self.north, self.usable)
        return SingleOutages(heard, in_zones, at, self.all_in_view, self.settings)


class PointPerformance(Reception):
    """What a receiver gets at some points. Under day and night, each value is the worse of the two.

    A station counts as heard only if it is heard in every period. Arrays are (points,).
    """

    def __init__(self, geometry: Geometry, corrections: DelayCorrections | None) -> None:
        single_periods = geometry.values.radio.network.single_periods
        signals = [Signals(geometry.values, period) for period in single_periods]
        self.periods = [PeriodPerformance(geometry, each, corrections) for each in signals]
        super().__init__(geometry, DayAndNightSignals(*signals) if signals[1:] else signals[0])

    def worst(self, read: Callable[[PeriodPerformance], Array], pick: np.ufunc) -> Array:
        """Read a value in each period, and pick the worse one with `np.maximum` or its like."""
        return reduce(pick, map(read, self.periods))

    def worse_period(self) -> Array:
        """Return each point's index in `periods`: the one that fails, or has the larger error."""
        return np.argmax([_badness(period) for period in self.periods], axis=0)

    @lazy
    def gdop(self) -> Array:
        return self.worst(lambda period: period.all_in_view.covariance.gdop, np.maximum)

    @property
    def hdop(self) -> Array:
        return self.worst(lambda period: period.all_in_view.covariance.hdop, np.maximum)

    @property
    def accuracy_m(self) -> Array:
        """The accuracy with the same stations as the GDOP, which may include masked ones."""
        return self.worst(lambda period: period.all_in_view.accuracy.metres(), np.maximum)

    @lazy
    def error_m(self) -> Array:
        """The accuracy that a receiver gets, with masked stations always left out."""
        return self.worst(lambda period: period.error_m, np.maximum)

    @property
    def bias_m(self) -> Array:
        """The position error that the delay over land causes if it is not corrected at all."""
        return self.worst(lambda period: period.uncorrected_bias_m, np.maximum)

    @property
    def count(self) -> Array:
        """The number of stations in the fix."""
        return self.worst(lambda period: period.count, np.minimum)

    @property
    def near_far_db(self) -> Array:
        return self.worst(lambda period: period.near_far_db, np.maximum)

    @property
    def near_far(self) -> Array:
        return self.worst(lambda period: period.near_far, np.logical_or)

    @property
    def covered(self) -> Array:
        return self.worst(lambda period: period.all_in_view.criteria.covered, np.logical_and)

    @property
    def accurate(self) -> Array:
        return self.worst(lambda period: period.all_in_view.criteria.accurate, np.logical_and)

    @lazy
    def served(self) -> Array:
        return self.worst(lambda period: period.served, np.logical_and)

    @lazy
    def service(self) -> Array:
        """The values of `Service`."""
        codes: Sequence[Array] = [period.service for period in self.periods]
        return reduce(worse_service, codes)


def _badness(period: PeriodPerformance) -> Array:
    """Return a number that puts causes of failure in their order, and then errors in theirs."""
    rank = np.where(period.service == 0, 0, 10 - period.service)
    return np.asarray(1e6 * rank + period.error_m)
