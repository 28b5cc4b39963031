"""The scores of many layouts at once, from the sample points."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from ....arrays import Array, lazy
from ....earth.geodesy import ranges_m
from ....model.stations import Network
from ....position.service import is_covered
from ..goal import Goal, Layout, Objective, Scores
from ..samples import UNIT_SIGMA_M, SampledSignals
from .sampled_fixes import LayoutSolver, SampledFixes, SampledOutages

_VALUES_AT_ONCE = 1 << 16


@dataclass(frozen=True)
class SampledObjective:
    """The quick scorer of the search. Under day and night, each point has the worse of the two."""

    network: Network
    """The existing stations come first, and then the candidates."""
    existing: int
    """This is the number of existing stations."""
    periods: Sequence[SampledSignals]
    rough: bool = False
    """A rough objective works in float32, which is good enough for a shortlist."""
    prices: Array | None = None
    """This is the price of each site in the network. Those of existing stations are not read."""
    left_out: Layout = ()
    """No layout may use these candidates."""
    hidden: Array | None = None
    """Land would hide this percentage of the sea from each site, though the model ignores it."""
    strong_night: SampledSignals | None = None
    """On this night the sky wave is as strong as the availability must bear, if fading counts."""

    @lazy
    def candidates(self) -> Array:
        """The indices in the network of the candidates that may be chosen."""
        return np.setdiff1d(np.arange(self.existing, len(self.network)), self.left_out)

    @property
    def point_count(self) -> int:
        return int(self.periods[0].east.shape[1])

    def thinned(self, step: int) -> SampledObjective:
        """Return a rough objective that uses one sample point in every `step`."""
        periods = [period.thinned(step) for period in self.periods]
        strong_night = self.strong_night and self.strong_night.thinned(step)
        return replace(self, periods=periods, strong_night=strong_night, rough=True)

    def scores(self, goal: Goal, base: Layout, options: Array) -> Scores:
        """Score the existing stations and `base`, with each row of sites in `options` added.

        Each score is an array with one value a row. A score that the goal does not need is 0.
        """
        solvers = self.solvers(goal, base, options.shape[1])
        outages = None
        if goal.objective is Objective.ALWAYS_SERVED:
            shared = np.array([*range(self.existing), *base], int)
            outages = SampledOutages(self.periods, self.network.settings, shared, options.shape[1])
        size = max(_VALUES_AT_ONCE // self.point_count, 1)
        spacing_m = self.spacing_m(base, options) if goal.min_spacing_m else np.inf
        scores = Scores(*[*np.zeros((9, len(options))), spacing_m, self.cost(base, options)])
        scores = replace(scores, hidden_percent=self.hidden_percent(base, options))
        for start in range(0, len(options), size):
            batch = slice(start, start + size)
            fixes = [solver.with_sites(options[batch].T) for solver in solvers]
            for name, values in self._summarised(goal, fixes).items():
                getattr(scores, name)[batch] = values
            if outages is not None:
                scores.always_served_percent[batch] = _percent(
                    outages.always_served(options[batch].T, fixes)
                )
        return scores

    def cost(self, base: Layout, options: Array) -> Array | None:
        """Return the price of each layout's new sites, or `None` if there are no prices."""
        if self.prices is None:
            return None
        # Rounding makes the sum independent of the order of the sites.
        return np.round(self.prices[list(base)].sum() + self.prices[options].sum(axis=1), 9)

    def hidden_percent(self, base: Layout, options: Array) -> Array:
        """Return the mean of `hidden` over each layout's new sites."""
        if self.hidden is None:
            return np.zeros(len(options))
        total = self.hidden[list(base)].sum() + self.hidden[options].sum(axis=1)
        return np.asarray(total / max(len(base) + options.shape[1], 1))

    def least_cost(self, count: int) -> float:
        """Return the price of the `count` cheapest candidates, or 0 if there are no prices."""
        prices = np.zeros(0) if self.prices is None else self.prices[self.candidates]
        return float(np.sort(prices)[:count].sum())

    def solvers(self, goal: Goal, base: Layout, added_count: int) -> list[LayoutSolver]:
        """Return each period's solver for layouts that add some sites to `base`."""
        shared = np.array([*range(self.existing), *base], int)
        # Service takes two solutions, so float32 wins back the time. The full grid decides anyway.
        dtype = np.float32 if goal.needs_service or self.rough else np.float64
        periods = self.periods
        if goal.on_strong_night and self.strong_night is not None:
            # That night takes the place of the usual one, which comes first.
            periods = [self.strong_night, *periods[1:]]
        return [
            LayoutSolver(period, self.network.settings, goal, shared, added_count, dtype)
            for period in periods
        ]

    def _summarised(self, goal: Goal, periods: list[SampledFixes]) -> dict[str, Array]:
        """Return the scores that the goal needs, by their names in `Scores`."""

        def worst(read: Callable[[SampledFixes], Array], pick: np.ufunc = np.maximum) -> Array:
            return reduce(pick, map(read, periods))

        found = {}
        if goal.max_near_far_percent < 100:
            found["near_far_percent"] = _percent(worst(lambda f: f.near_far, np.logical_or))
        if goal.needs_geometry:
            gdop = worst(lambda fixes: fixes.gdop)
            found["mean_gdop"] = gdop.mean(axis=1)
            if goal.objective is Objective.P95:
                found["p95_gdop"] = _p95(gdop)
            if goal.objective is Objective.WORST:
                found["worst_gdop"] = gdop.max(axis=1)
            if goal.objective is Objective.COVERED or goal.target_covered_percent:
                found["covered_percent"] = _percent(is_covered(gdop, self.network.settings))
        if goal.needs_service:
            if goal.objective.is_share or goal.target_served_percent:
                found["served_percent"] = _percent(worst(lambda f: f.served, np.logical_and))
            if goal.objective is Objective.P95_ACCURACY:
                found["p95_m"] = _p95(worst(lambda fixes: fixes.accuracy.metres()))
            # The mean error only breaks ties, so 2DRMS stands in for either measure.
            found["mean_m"] = 2 * UNIT_SIGMA_M * worst(lambda fixes: fixes.rms_error).mean(axis=1)
        return found

    def spacing_m(self, base: Layout, options: Array) -> Array:
        """Return each layout's least distance from a new site to any other station.

        The distances between existing stations do not count.
        """
        points, least = self.network.points, np.full(len(options), np.inf)
        shared = np.array([*range(self.existing), *base], int)
        if len(base):
            apart = ranges_m(points[shared], points[list(base)])
            apart[np.arange(len(base)), self.existing + np.arange(len(base))] = np.inf
            least[:] = apart.min()
        sites, indices = np.unique(options, return_inverse=True)
        indices = indices.reshape(options.shape)
        if len(shared) and len(sites):
            nearest = ranges_m(points[shared], points[sites]).min(axis=1)
            least = np.minimum(least, nearest[indices].min(axis=1))
        if options.shape[1] > 1:
            between = ranges_m(points[sites], points[sites])
            for first, second in zip(*np.triu_indices(options.shape[1], 1)):
                least = np.minimum(least, between[indices[:, first], indices[:, second]])
        return least


def _percent(flags: Array) -> Array:
    """Return the share of true values in each row."""
    return np.asarray(100 * (flags.view(np.uint8).sum(axis=1, dtype=np.uint32) / flags.shape[1]))


def _p95(values: Array) -> Array:
    """Return the 95th percentile of each row, by the nearest rank."""
    rank = int(np.ceil(0.95 * values.shape[1])) - 1
    return np.partition(values, rank, axis=1)[:, rank]
