"""From candidates to a choice. The search proposes; the full grid, as in `coverage`, decides."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...earth.geodesy import ranges_m
from ...earth.raster_grid import Grid
from ...earth.sea_mask import Mask, Sea
from ...errors import ShoreFixError
from ...fix.evaluator import Evaluator
from ...fix.tile_sweep import Scene
from ...monitor import Monitor
from ...plan.stations import Network
from ...radio.surroundings import Surroundings
from ...text import tr
from ..coverage import survey
from .goal import Goal, Layout, Objective, Scores
from .samples import sample_points
from .scorer import Scorer, Sightings
from .search import Search

ROUNDS = 48
_FINALISTS = 12
_RUNNERS_UP = 3
_MEDIUM_CELLS_ACROSS = 400
_CANDIDATE_RADIALS = 200


@dataclass(frozen=True)
class Problem:
    network: Network
    """The existing stations first, and then the candidates."""
    existing: int
    grid: Grid
    sea: Sea
    mask: Mask
    around: Surroundings
    same_site_m: float = 0.0
    """Candidates this near a site that falls through are lost with it."""

    def sites(self, layout: Layout) -> list[int]:
        return [*range(self.existing), *layout]

    def scene(self, layout: Layout, monitor: Monitor) -> Scene:
        network = self.network.only(self.sites(layout))
        evaluator = Evaluator(network, self.around, monitor.part(0, 0))
        return Scene(evaluator, self.grid, self.sea, self.mask)


@dataclass(frozen=True)
class Result:
    layout: Layout
    scores: Scores


@dataclass(frozen=True)
class Choice:
    steps: list[Result]
    """The best found for each number of sites; the last is the answer."""
    runners_up: list[Result]
    fallbacks: dict[int, Result | None]
    """For each chosen site, the best found without it."""
    exhaustive: bool
    layouts: int
    samples: int


def choose_sites(
    problem: Problem, goal: Goal, most: int, seed: int, may_exhaust: bool, monitor: Monitor
) -> Choice:
    """Up to `most` sites; fewer if the goal has a target that fewer reach."""
    judge = _Judge(problem, goal, monitor)
    counts = range(
        max(problem.network.settings.mode.fewest_stations - problem.existing, 0), most + 1
    )
    steps: list[Result] = []
    for index, count in enumerate(counts):
        part = monitor.part(0.1 + 0.8 * index / len(counts), 0.1 + 0.8 * (index + 1) / len(counts))
        searcher = partial(Search, judge.scorer, count=count, seed=seed, may_exhaust=may_exhaust)
        final = count == most or bool(goal.target_percent)
        search, results = _best_of_count(judge, searcher, steps[-1:], final, part)
        steps.append(results[0])
        if goal.target_percent and goal.reached(results[0].scores):
            break
    if not goal.within_limits(steps[-1].scores):
        raise _unmet(goal, steps[-1], search.exhaustive)
    steps[-1], others, fallbacks = _with_fallbacks(judge, search, results, monitor)
    samples = judge.scorer.sightings.east.shape[1]
    return Choice(
        steps, others[:_RUNNERS_UP], fallbacks, search.exhaustive, search.layouts, samples
    )


def _best_of_count(
    judge: _Judge,
    searcher: Callable[[Goal], Search],
    earlier: Sequence[Result],
    final: bool,
    monitor: Monitor,
) -> tuple[Search, list[Result]]:
    """The leaders for one number of sites, best first. One that may be `final` gets more care."""
    starts, aim = [result.layout for result in earlier], judge.goal
    results: list[Result] = []
    for _ in range(3):
        search = searcher(aim)
        search.run(ROUNDS if final else ROUNDS // 3, starts, monitor)
        leaders = judge.leaders(search.best(_FINALISTS), 1 + _RUNNERS_UP * final)
        results = judge.ranked([*results, *leaders])
        stricter = judge.stricter(aim, results[0])
        if stricter is None:
            break
        starts, aim = [results[0].layout], stricter
    return search, results


def _with_fallbacks(
    judge: _Judge, search: Search, results: list[Result], monitor: Monitor
) -> tuple[Result, list[Result], dict[int, Result | None]]:
    """The winner, the others within the limits, and the best without each of the winner's sites.

    A fallback that beats the winner takes its place.
    """
    best = None
    while best is not results[0]:
        best = results[0]
        bans = {site: judge.lost_with(site) for site in best.layout}
        others = (search.without(best.layout, banned, monitor) for banned in bans.values())
        results = judge.ranked([*results, *judge.full([o for o in others if o is not None])])
    allowed = [result for result in results[1:] if judge.goal.within_limits(result.scores)]
    fallbacks = {
        site: next((r for r in allowed if set(banned).isdisjoint(r.layout)), None)
        for site, banned in bans.items()
    }
    return results[0], allowed, fallbacks


class _Judge:
    def __init__(self, problem: Problem, goal: Goal, monitor: Monitor) -> None:
        self._problem, self.goal, self._quiet = problem, goal, monitor.part(0, 0)
        grid, network = problem.grid, problem.network

        def evaluator_for(some: Network) -> Evaluator:
            return Evaluator(some, problem.around, self._quiet, _CANDIDATE_RADIALS)

        lon, lat = sample_points(grid, problem.mask, goal.objective is Objective.WORST)
        sightings = Sightings.of(network, lon, lat, evaluator_for, monitor.part(0, 0.1))
        self.scorer = Scorer(network, problem.existing, sightings)
        self._medium = None
        if max(grid.width, grid.height) > 1.5 * _MEDIUM_CELLS_ACROSS:
            self._medium = problem.sea.coarser(grid, _MEDIUM_CELLS_ACROSS)
        self._known: dict[Layout, Result] = {}

    def ranked(self, results: Sequence[Result]) -> list[Result]:
        distinct = {result.layout: result for result in results}.values()
        return sorted(distinct, key=lambda result: float(self.goal.cost(result.scores)))

    def leaders(self, layouts: list[Layout], most: int) -> list[Result]:
        if self._medium is not None and len(layouts) > most:
            layouts = [r.layout for r in self.ranked(self._on(*self._medium, layouts))[:most]]
        return self.full(layouts)

    def full(self, layouts: list[Layout]) -> list[Result]:
        new = [layout for layout in dict.fromkeys(layouts) if layout not in self._known]
        for result in self._on(self._problem.grid, self._problem.mask, new):
            self._known[result.layout] = result
        return [self._known[layout] for layout in layouts]

    def _on(self, grid: Grid, mask: Mask, layouts: list[Layout]) -> list[Result]:
        if not layouts:
            return []
        problem = self._problem
        sites = problem.sites(tuple(sorted({site for layout in layouts for site in layout})))
        network = problem.network.only(sites)
        evaluator = Evaluator(network, problem.around, self._quiet)
        results = []
        for layout in layouts:
            own = evaluator.only([sites.index(site) for site in problem.sites(layout)])
            coverage = survey(Scene(own, grid, problem.sea, mask), self._quiet)
            gdop = coverage.gdop
            shares = coverage.percent(coverage.covered_m2), coverage.percent(coverage.near_far_m2)
            spacing = float(self.scorer.spacing_m(layout, np.zeros((1, 0), int))[0])
            scores = Scores(gdop.mean(), gdop.quantile(0.95), gdop.quantile(1), *shares, spacing)
            results.append(Result(layout, scores))
        return results

    def stricter(self, aim: Goal, result: Result) -> Goal | None:
        """If the samples passed a layout that the grid fails, the aim that allows for that."""
        goal, real = self.goal, result.scores
        options = np.array(result.layout, int).reshape(1, -1)
        seen = self.scorer.scores(replace(aim, min_spacing_m=0), (), options)
        near_far, covered = float(seen.near_far_percent[0]), float(seen.covered_percent[0])
        over = real.near_far_percent - goal.max_near_far_percent
        short = goal.target_percent - real.covered_percent
        if over > 0 and 0 < near_far <= goal.max_near_far_percent:
            limit = min(near_far, aim.max_near_far_percent) - over - 0.1
            return replace(aim, max_near_far_percent=max(limit, 0))
        if short > 1e-9 and goal.target_percent <= covered < 100:
            return replace(
                aim, target_percent=min(max(covered, aim.target_percent) + short + 0.1, 100)
            )
        return None

    def lost_with(self, site: int) -> Layout:
        points, candidates = self._problem.network.points, self.scorer.candidates
        near = ranges_m(points[[site]], points[candidates])[:, 0] < self._problem.same_site_m
        return tuple(sorted({site, *candidates[near].tolist()}))


def _unmet(goal: Goal, nearest: Result, exhaustive: bool) -> ShoreFixError:
    lead = tr("No layout of {} new sites") if exhaustive else tr("No layout found of {} new sites")
    lead = lead.format(len(nearest.layout))
    if nearest.scores.spacing_m < goal.min_spacing_m:
        return ShoreFixError(
            tr(
                "{} keeps MIN_SPACING_KM of {:g}. The nearest has {:.4g} km between its closest "
                "stations. Lower the spacing or COUNT, or give more candidates."
            ).format(lead, goal.min_spacing_m / 1000, nearest.scores.spacing_m / 1000)
        )
    return ShoreFixError(
        tr(
            "{} keeps within MAX_NEAR_FAR_PERCENT of {:g}. The nearest has {:.3g} % of the sea in "
            "near-far zones. Raise that limit or NEAR_FAR_DB, or give candidates further inland."
        ).format(lead, goal.max_near_far_percent, nearest.scores.near_far_percent)
    )
