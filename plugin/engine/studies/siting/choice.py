"""The choice of a layout. The search proposes, and the full grid decides, as in `coverage`."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from ...errors import ShoreFixError
from ...monitor import Monitor
from ...text import tr
from .goal import Goal, Layout, Objective
from .prices import prices_of
from .problem import Problem
from .search.cheapest import cheap_layouts
from .search.grid_objective import GridObjective, ScoredLayout
from .search.layout_search import Search

USEFUL_POINTS = 0.5
"""If a target is missed, sites that together add fewer percentage points are not chosen."""
_FINALISTS, _JUDGED_FINALISTS = 12, 3
_RUNNERS_UP = 3


@dataclass(frozen=True)
class Alternatives:
    """The next best layouts that keep the limits."""

    runners_up: list[ScoredLayout]
    fallbacks: dict[int, ScoredLayout | None]
    """For each chosen site, this is the best layout found without it, if there is one."""


@dataclass(frozen=True)
class Choice:
    """The best layout found, with the best for other numbers of sites and the search's size."""

    goal: Goal
    steps: list[ScoredLayout]
    """These are the best layouts for each number of sites that was scored on the grid."""
    best: ScoredLayout
    alternatives: Callable[[Monitor], Alternatives]
    """This scores the alternatives on the grid, which is done only if they are wanted."""
    exhaustive: bool
    """Whether every layout was scored on the sample points."""
    layout_count: int
    sample_count: int
    scored: list[ScoredLayout]
    """These are all the layouts that were scored on the full grid."""
    hidden: Layout
    """These candidates were left out, because land would hide them from the sea."""
    behind_land_points: float
    """The best layout serves about this many percentage points only by paths through land."""


@dataclass(frozen=True)
class _CountResult:
    """What was found for one number of sites."""

    search: Search
    ranked: list[ScoredLayout]
    complete: bool
    """Whether no layout of this many sites was passed over."""


def fewest_sites(problem: Problem, goal: Goal) -> int:
    """Return the least number of new sites with which the objective can be met anywhere."""
    spare = goal.objective is Objective.ALWAYS_SERVED
    return max(problem.network.settings.mode.fewest_stations + spare - problem.existing, 0)


def choose_layout(
    problem: Problem,
    goal: Goal,
    most: int,
    seed: int,
    may_exhaust: bool,
    every_count: bool,
    monitor: Monitor,
) -> Choice:
    """Choose `most` sites, or with a target the cheapest or fewest sites that reach it.

    With `every_count`, the best layout of each smaller number is scored on the grid too. That does
    not change the choice. If no layout keeps the goal's limits, this raises `ShoreFixError`.
    """
    settings, fewest = problem.network.settings, fewest_sites(problem, goal)
    prices = prices_of(problem.network.stations[problem.existing :], settings)
    by_cost = goal.has_target and prices is not None and len(set(prices.tolist())) > 1
    goal = replace(goal, by_cost=by_cost, by_compliance=len(settings.criteria) > 1)
    needed = max(fewest, 1) if goal.has_target and not problem.is_coastal else most
    objective = GridObjective(problem, goal, monitor.part(0, 0.15), needed, prices)
    counts = range(fewest, min(most, len(objective.sampled.candidates)) + 1)
    search_for = partial(Search, objective.sampled, seed=seed, may_exhaust=may_exhaust)
    found = _search_counts(
        problem, objective, counts, search_for, every_count, monitor.part(0.15, 0.9)
    )
    steps = [each.ranked[0] for each in found]
    answer = _answer(objective, steps)
    search, results = found[answer].search, found[answer].ranked
    if not goal.within_limits(steps[answer].scores):
        raise _limit_error(goal, steps[answer], search.exhaustive)
    compared = found[answer : answer + 1]
    if by_cost and goal.reached(steps[answer].scores):
        compared, results = found, [result for each in found for result in each.ranked]
    best, alternatives = _with_fallbacks(objective, search, results, monitor.part(0.9, 1))
    steps = [best if len(step.layout) == len(best.layout) else step for step in steps]
    return Choice(
        goal,
        steps,
        best,
        alternatives,
        all(each.complete for each in compared),
        sum(each.search.layout_count for each in compared),
        objective.sampled.point_count,
        objective.scored,
        objective.sampled.left_out,
        objective.served_behind_land_points(best.layout),
    )


def _search_counts(
    problem: Problem,
    objective: GridObjective,
    counts: range,
    search_for: Callable[..., Search],
    every_count: bool,
    monitor: Monitor,
) -> list[_CountResult]:
    """Search each number of sites in turn, until no greater number can give a better answer."""
    goal, sampled = objective.goal, objective.sampled
    found: list[_CountResult] = []
    starts: list[Layout] = []
    least_cost = math.inf
    work = [3 if count == counts[-1] or goal.has_target else 1 for count in counts]
    for count, part in zip(counts, monitor.shares(work)):
        if goal.by_cost and sampled.least_cost(count) >= least_cost:
            break
        new_search = partial(search_for, count=count)
        final = count == counts[-1] or goal.has_target
        has_spare = problem.existing + count > problem.network.settings.mode.fewest_stations
        goals = goal.search_goals(has_spare, sampled.strong_night is not None)
        searching, scoring, pricing = part.shares([7, 3 * (final or every_count), 7 * goal.by_cost])
        searches = [new_search(each) for each in goals]
        for search, each, own in zip(searches, goals, searching.shares([1] * len(goals))):
            search.run(each.rounds // (1 if final else 3), starts, own)
        starts = [search.best(1)[0] for search in searches]
        if not (final or every_count):
            continue
        result = _best_of_count(objective, searches, goals[0], new_search, final, scoring)
        if final:
            starts = [result.ranked[0].layout]
        if goal.by_cost and count and goal.reached(result.ranked[0].scores):
            result = _cheapest_of_count(objective, result, goals, new_search, least_cost, pricing)
        found.append(result)
        scores = result.ranked[0].scores
        if goal.by_cost and goal.reached(scores):
            least_cost = min(least_cost, scores.cost)
        elif goal.has_target and (goal.reached(scores) or scores.spacing_m < goal.min_spacing_m):
            break
    return found


def _answer(objective: GridObjective, steps: list[ScoredLayout]) -> int:
    """Return the index of the winner among the best layouts of each number of sites."""
    goal = objective.goal
    allowed = [index for index, step in enumerate(steps) if goal.within_limits(step.scores)]
    if not goal.has_target or not allowed:
        return len(steps) - 1
    best = min(allowed, key=lambda index: objective.loss(steps[index]))
    if goal.reached(steps[best].scores) or goal.target_covered_percent:
        return best
    # The target is out of reach, so sites that serve next to nothing more are not worth building.
    enough = goal.target_share(steps[best].scores) - USEFUL_POINTS
    return next(index for index in allowed if goal.target_share(steps[index].scores) > enough)


def _best_of_count(
    objective: GridObjective,
    searches: list[Search],
    goal: Goal,
    new_search: Callable[[Goal], Search],
    final: bool,
    monitor: Monitor,
) -> _CountResult:
    """Score the leaders of some finished searches on the grid. `goal` is that of the first.

    If the grid fails the best of them, that search is repeated with a stricter goal, at most twice.
    """
    results: list[ScoredLayout] = []
    finalists, most = _FINALISTS // goal.work_factor, 1 + _RUNNERS_UP // goal.work_factor * final
    if objective.goal.by_compliance:
        finalists, most = _JUDGED_FINALISTS, 1
    for tries_left in (2, 1, 0):
        layouts = list(
            dict.fromkeys(each for search in searches for each in search.best(finalists))
        )
        results = objective.ranked([*results, *objective.leaders(layouts, most, monitor)], monitor)
        stricter = objective.stricter(goal, results[0]) if tries_left else None
        if stricter is None:
            break
        goal, searches = stricter, [new_search(stricter)]
        searches[0].run(goal.rounds // (1 if final else 3), [results[0].layout], monitor)
    search = next((s for s in searches if results[0].layout in s.best(finalists)), searches[0])
    return _CountResult(search, results, search.exhaustive)


def _cheapest_of_count(
    objective: GridObjective,
    found: _CountResult,
    goals: list[Goal],
    new_search: Callable[[Goal], Search],
    least_cost: float,
    monitor: Monitor,
) -> _CountResult:
    """Add cheaper layouts to a result whose best meets the target. None costs over `least_cost`."""
    results, cheap = found.ranked, []
    for goal, part in zip(goals, monitor.shares([1] * len(goals))):
        most_cost = min(least_cost, results[0].scores.cost)
        cheap.append(cheap_layouts(objective, goal, new_search, results[0].layout, most_cost, part))
        results = objective.ranked([*results, *cheap[-1].scored], part)
    return _CountResult(cheap[0].search, results, cheap[0].complete)


def _with_fallbacks(
    objective: GridObjective, search: Search, results: list[ScoredLayout], monitor: Monitor
) -> tuple[ScoredLayout, Callable[[Monitor], Alternatives]]:
    """Return the winner, and a function that scores its alternatives.

    The search is repeated without each of the winner's sites. A better layout that this finds
    becomes the winner.
    """
    goal, best, results = objective.goal, None, objective.ranked(results, monitor)
    while best != results[0].layout:
        best = results[0].layout
        bans = {site: objective.lost_with(site) for site in best}
        found = (search.without(best, banned, monitor) for banned in bans.values())
        others = [layout for layout in found if layout is not None]
        results = objective.ranked([*results, *objective.rivals(best, others, monitor)], monitor)
    winner = results[0]

    def alternatives(measuring: Monitor) -> Alternatives:
        rest = {r.layout: r for r in (*results, *objective.on_full_grid(others, measuring))}
        # A layout that the coarse grid put well behind the winner stays behind it.
        allowed = [
            other
            for other in sorted(rest.values(), key=objective.loss)
            if goal.within_limits(other.scores)
            and other.layout != winner.layout
            and objective.loss(other) >= objective.loss(winner)
        ]
        shown = [winner]
        for other in allowed:
            if goal.reached(other.scores) or not goal.reached(winner.scores):
                shown += [other] * all(objective.differs(other.layout, r.layout) for r in shown)
        fallbacks = {
            site: next((r for r in allowed if set(banned).isdisjoint(r.layout)), None)
            for site, banned in bans.items()
        }
        return Alternatives(shown[1 : 1 + _RUNNERS_UP], fallbacks)

    return winner, alternatives


def _limit_error(goal: Goal, nearest: ScoredLayout, exhaustive: bool) -> ShoreFixError:
    """Return the error that names the limit which no layout keeps."""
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
