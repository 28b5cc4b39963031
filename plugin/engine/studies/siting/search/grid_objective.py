"""The scores of a few layouts on the full grid, which decide among the search's best."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ....arrays import Array
from ....earth.geodesy import ranges_m
from ....grid.coverage_grid import CoverageGrid
from ....grid.preview import coarse
from ....model.plan import Plan
from ....model.requirements import Criterion
from ....model.stations import Network
from ....monitor import Monitor
from ....position.evaluator import Evaluator
from ....position.service import meets_target
from ....radio.propagation.base import propagation_of
from ...availability.study import ComplianceGrid, compute_compliance
from ...coverage import compute_coverage
from ...outage import compute_outage
from ..goal import Goal, Layout, Objective, Scores
from ..land_blocking import blocked_by_land, hidden_candidates, hidden_percent, ignores_land
from ..problem import Problem
from ..samples import sample_points, sample_signals, strong_night_deviate
from .sampled_objective import SampledObjective

# On a large grid, the finalists are first compared with this many cells and radials.
_COARSE_CELLS_ACROSS = 400
_COARSE_RADIALS = 200
_COARSE_ERROR_POINTS = 0.3
# The coarse grid gets the difference between two layouts' shares wrong too. These bounds are about
# three times the largest errors in 24 trials: 0.033 points with a smooth field, 0.22 over a DEM.
_SMOOTH_DOUBT_POINTS, _SHADOWED_DOUBT_POINTS = 0.1, 0.6


@dataclass(frozen=True)
class ScoredLayout:
    """A layout with its scores on the grid, as given by `coverage`, `outage` and `assess`."""

    layout: Layout
    scores: Scores
    most_failed: Criterion | None = None
    """Under a requirement, more sea fails this criterion than any other beside accuracy."""


class GridObjective:
    """The exact scorer of layouts. Its attribute `sampled` is the quick one, for the search."""

    def __init__(
        self,
        problem: Problem,
        goal: Goal,
        monitor: Monitor,
        needed: int = 1,
        prices: Array | None = None,
    ) -> None:
        """At least `needed` candidates stay in the search. `prices` are those of the candidates."""
        self._problem, self.goal = problem, goal
        network, environment, existing = problem.network, problem.environment, problem.existing
        # Some of the many candidates are sure to get warnings, but most will not be chosen.
        self._quiet = quiet = monitor.part(0, 0).quiet()
        radials = propagation_of(network.settings).quick_radials

        def evaluator_for(batch: Network) -> Evaluator:
            return Evaluator(batch, environment, quiet, radials)

        lon, lat = sample_points(problem.grid, problem.mask, goal.objective is Objective.WORST)
        deviate = strong_night_deviate(network)
        periods = sample_signals(network, lon, lat, evaluator_for, monitor, deviate)
        strong_night = None if deviate is None else periods.pop()
        prices = None if prices is None else np.append(np.zeros(existing), prices)
        self.sampled = SampledObjective(
            network, existing, periods, prices=prices, strong_night=strong_night
        )
        self._blocked = np.zeros((len(network), len(lon)), bool)
        if ignores_land(network.settings, environment):
            sites = network.only(self.sampled.candidates)
            self._blocked[existing:] = blocked_by_land(sites, lon, lat, environment, quiet)
            heard = np.any([period.heard_dbuv > -np.inf for period in periods], axis=0)
            hidden = hidden_percent(heard, self._blocked)
            left_out = existing + hidden_candidates(hidden[existing:], problem.is_coastal, needed)
            self.sampled = replace(self.sampled, left_out=tuple(left_out.tolist()), hidden=hidden)
        self._known: dict[Layout, ScoredLayout] = {}
        self._rough: dict[Layout, ScoredLayout] = {}
        self._confirmed: set[Layout] = set()
        self._earlier: Evaluator | None = None
        self._is_large = max(problem.grid.width, problem.grid.height) > 1.5 * _COARSE_CELLS_ACROSS

    @property
    def scored(self) -> list[ScoredLayout]:
        """All the layouts that have been scored on the full grid."""
        return list(self._known.values())

    def served_behind_land_points(self, layout: Layout) -> float:
        """Return the points of the served share that are lost if land blocks the new sites."""
        if not self._blocked[list(layout)].any():
            return 0.0
        periods = [
            replace(each, heard_dbuv=np.where(self._blocked, np.float32(-np.inf), each.heard_dbuv))
            for each in self.sampled.periods
        ]
        through, blocked = (
            _sampled_scores(objective, Goal(Objective.SERVED), layout).served_percent[0]
            for objective in (self.sampled, replace(self.sampled, periods=periods))
        )
        return float(through - blocked)

    def ranked(self, results: Sequence[ScoredLayout], monitor: Monitor) -> list[ScoredLayout]:
        """Return each layout of the full grid once, with the best first.

        Under corrections, the best has the scores of `Problem.coverage_grid`, which may differ a
        little. If they put it behind another layout, that one is scored in the same way.
        """
        layouts = dict.fromkeys(result.layout for result in results)
        confirms = self._problem.network.settings.true_position and not self.goal.by_compliance
        while True:
            ranked = sorted((self._known[layout] for layout in layouts), key=self.loss)
            if not confirms or not ranked or ranked[0].layout in self._confirmed:
                return ranked
            layout = ranked[0].layout
            coverage_grid = self._problem.coverage_grid(layout, self._quiet)
            self._known[layout] = self._measured(layout, coverage_grid, monitor.part(1, 1))
            self._confirmed.add(layout)

    def loss(self, result: ScoredLayout) -> float:
        return float(self.goal.loss(result.scores))

    def leaders(self, layouts: list[Layout], most: int, monitor: Monitor) -> list[ScoredLayout]:
        """Score layouts on the full grid. If it is large, a coarse one first picks `most`."""
        if len(layouts) > most and self._is_large:
            roughly, monitor = monitor.shares([1, 1])
            rough = sorted(self._on_coarse_grid(layouts, roughly), key=self.loss)
            layouts = [result.layout for result in rough[:most]]
        return self.on_full_grid(layouts, monitor)

    def rivals(self, best: Layout, layouts: list[Layout], monitor: Monitor) -> list[ScoredLayout]:
        """Score on the full grid the layouts that a coarse one does not put well behind `best`."""
        if layouts and self._is_large:
            roughly, monitor = monitor.shares([1, 1])
            own, *rough = self._on_coarse_grid([best, *layouts], roughly)
            smooth = self._problem.network.settings.propagation_model.smooth_field
            doubt_points = _SMOOTH_DOUBT_POINTS if smooth else _SHADOWED_DOUBT_POINTS
            layouts = [
                other.layout
                for other in rough
                if self.loss(other) < self.loss(own)
                or self.goal.is_close(other.scores, own.scores, doubt_points)
            ]
        return self.on_full_grid(layouts, monitor)

    def near_target(self, layouts: list[Layout], monitor: Monitor) -> list[ScoredLayout]:
        """Score on the full grid the layouts that a coarse one puts near the targets, or above."""
        if self._is_large:
            eased = self.goal.with_targets_lowered(_COARSE_ERROR_POINTS)
            rough = self._on_coarse_grid(layouts, monitor)
            layouts = [result.layout for result in rough if eased.reached(result.scores)]
        return self.on_full_grid(layouts, monitor)

    def on_full_grid(self, layouts: list[Layout], monitor: Monitor) -> list[ScoredLayout]:
        """Score layouts on the full grid. No layout is worked out twice."""
        return self._remembered(self._known, layouts, False, monitor)

    def _on_coarse_grid(self, layouts: list[Layout], monitor: Monitor) -> list[ScoredLayout]:
        return self._remembered(self._rough, layouts, True, monitor)

    def _remembered(
        self,
        known: dict[Layout, ScoredLayout],
        layouts: list[Layout],
        roughly: bool,
        monitor: Monitor,
    ) -> list[ScoredLayout]:
        new = [layout for layout in dict.fromkeys(layouts) if layout not in known]
        for layout, grid, part in zip(
            new, self._grids(new, roughly), monitor.shares([1] * len(new))
        ):
            known[layout] = self._measured(layout, grid, part)
        return [known[layout] for layout in layouts]

    def _grids(self, layouts: list[Layout], roughly: bool) -> Iterator[CoverageGrid]:
        """Yield each layout over the grid. A shared site is traced once, if possible."""
        problem = self._problem
        if self.goal.by_compliance:
            # The compliance study takes a network in which every station is on the air.
            for layout in layouts:
                own_grid = problem.coverage_grid(layout, self._quiet)
                yield coarse(own_grid, _COARSE_CELLS_ACROSS) if roughly else own_grid
            return
        sites = problem.sites(tuple(sorted({site for layout in layouts for site in layout})))
        network = problem.network.only(sites)
        if roughly:
            evaluator = Evaluator(network, problem.environment, self._quiet, _COARSE_RADIALS)
        else:
            evaluator = Evaluator(network, problem.environment, self._quiet, earlier=self._earlier)
            self._earlier = evaluator
        coverage_grid = CoverageGrid(evaluator, problem.grid, problem.sea, problem.mask)
        if roughly:
            coverage_grid = coarse(coverage_grid, _COARSE_CELLS_ACROSS)
        for layout in layouts:
            own = evaluator.only([sites.index(site) for site in problem.sites(layout)])
            yield replace(coverage_grid, evaluator=own)

    def _measured(self, layout: Layout, grid: CoverageGrid, monitor: Monitor) -> ScoredLayout:
        """Return a layout with the scores that the goal needs, from the studies that give them."""
        goal, nothing = self.goal, np.zeros((1, 0), int)
        always = goal.objective is Objective.ALWAYS_SERVED
        mapping, failing, judging = monitor.quiet().shares([1, 2 * always, 6 * goal.by_compliance])
        scores = _grid_scores(grid, float(self.sampled.spacing_m(layout, nothing)[0]), mapping)
        cost, most_failed = self.sampled.cost(layout, nothing), None
        always_percent, compliant_percent = 0.0, scores.served_percent
        if always and scores.served_percent:
            outage = compute_outage(grid.network, grid, failing)
            always_percent = float(outage.percent(outage.served.always))
        if goal.by_compliance and scores.served_percent:
            plan = Plan(grid.network.stations, grid.network.settings, self._problem.region)
            judged = compute_compliance(ComplianceGrid.over(plan, grid, self._quiet), judging)
            compliant_percent = judged.compliant_percent
            most_failed = max(plan.settings.criteria[1:], key=judged.failing_m2.__getitem__)
        scores = replace(
            scores,
            always_served_percent=always_percent,
            cost=None if cost is None else float(cost[0]),
            compliant_percent=compliant_percent,
            hidden_percent=float(self.sampled.hidden_percent(layout, nothing)[0]),
        )
        return ScoredLayout(layout, scores, most_failed)

    def stricter(self, tried: Goal, result: ScoredLayout) -> Goal | None:
        """Return a stricter goal than `tried`, if the samples passed a layout that the grid fails.

        The limit or the target moves by a little more than the miss. Otherwise this gives `None`.
        """
        goal, on_grid = self.goal, result.scores
        on_samples = _sampled_scores(self.sampled, tried, result.layout)
        near_far = float(on_samples.near_far_percent[0])
        over = on_grid.near_far_percent - goal.max_near_far_percent
        if over > 0 and 0 < near_far <= goal.max_near_far_percent:
            limit = min(near_far, tried.max_near_far_percent) - over - 0.1
            return replace(tried, max_near_far_percent=max(limit, 0))
        shares = {"target_covered_percent": Objective.COVERED}
        # A search for the greatest share would only find the same layouts under a higher target.
        if tried.objective not in (Objective.SERVED, Objective.ALWAYS_SERVED):
            shares["target_served_percent"] = Objective.SERVED
        for name, share in shares.items():
            target, sampled = getattr(goal, name), float(on_samples.of(share)[0])
            exact = on_grid.of(share)
            if meets_target(sampled, target) and sampled < 100 and not meets_target(exact, target):
                raised = max(sampled, getattr(tried, name)) + (target - exact) + 0.1
                change: dict[str, Any] = {name: min(raised, 100)}
                return replace(tried, **change)
        return None

    def lost_with(self, site: int) -> Layout:
        """Return a site and the candidates that are too near to stand in for it."""
        points, candidates = self._problem.network.points, self.sampled.candidates
        near = ranges_m(points[[site]], points[candidates])[:, 0] < self._problem.same_site_m
        return tuple(sorted({site, *candidates[near].tolist()}))

    def differs(self, layout: Layout, other: Layout) -> bool:
        """Return whether a layout gives up a site of the other, rather than just moving it."""
        return any(set(self.lost_with(site)).isdisjoint(layout) for site in other)


def _grid_scores(coverage_grid: CoverageGrid, spacing_m: float, monitor: Monitor) -> Scores:
    # The worst GDOP is that of one cell, so it is read from the map and not from the histogram.
    tile_maxima: list[float] = []
    found = compute_coverage(
        coverage_grid, monitor, ["gdop"], lambda _, maps: tile_maxima.append(maps["gdop"].max())
    )
    return Scores(
        found.gdop.mean(),
        found.gdop.quantile(0.95),
        found.gdop.rounded(max(tile_maxima)),
        found.percent(found.covered_m2),
        found.served_percent,
        found.error_m.quantile(0.95),
        0.0,
        found.error_m.mean(),
        found.percent(found.near_far_m2),
        spacing_m,
    )


def _sampled_scores(objective: SampledObjective, goal: Goal, layout: Layout) -> Scores:
    """Return the sampled scores of one layout, as arrays of one value, without its spacing."""
    options = np.array(layout, int).reshape(1, -1)
    return objective.scores(replace(goal, min_spacing_m=0), (), options)
