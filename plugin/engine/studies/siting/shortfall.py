"""Why a site choice misses its target of served sea, and what could be reached instead."""

from __future__ import annotations

import math

import numpy as np

from ...grid.coverage_grid import CoverageGrid
from ...model.requirements import Criterion
from ...model.settings import Settings
from ...monitor import Monitor
from ...position.accuracy import ACCURACY_CAP_M
from ...position.error_budget import MANY_STATIONS, best_geometry, error_budget
from ...position.performance import PointPerformance
from ...position.service import WITH_USABLE_FIX, Service, meets_target
from ...radio.signals import ErrorSource
from ...text import tr
from ..coverage import compute_coverage
from ..outage import compute_outage
from .choice import USEFUL_POINTS, Choice
from .goal import Goal, Objective
from .problem import Problem
from .samples import sample_points
from .search.grid_objective import ScoredLayout

# An estimated limit of accuracy is raised by these factors in turn, until the grid confirms it.
_MARGINS = (1.02, 1.07, 1.15, 1.3, 1.5, 1.8, 2.2, 3, 5)


def explain_shortfall(problem: Problem, choice: Choice, monitor: Monitor) -> list[str]:
    """Return sentences on the largest cause of the miss, and on what would cure it.

    The cause is taken from the largest layout that was tried, since more sites did not cure it.
    """
    goal, monitor = choice.goal, monitor.quiet()
    steps = [step for step in choice.steps if goal.within_limits(step.scores)]
    largest, target = steps[-1], goal.target_served_percent
    served = largest.scores.served_percent
    if meets_target(served, target):
        return [_beyond_accuracy(largest), *_on_more_sites(problem, goal, steps, choice.best)]
    preparing, trying = monitor.shares([1, 3])
    coverage_grid = problem.coverage_grid(largest.layout, preparing)
    performance = coverage_grid.evaluator.at(*sample_points(problem.grid, problem.mask))
    sentences = [*_largest_cause(performance), *_on_more_sites(problem, goal, steps, choice.best)]
    limit_m = _reachable_accuracy_m(goal, coverage_grid, performance, trying)
    if limit_m is not None:
        text = tr(
            "With {} new sites, {:g} % of the sea can be served to {:g} m. To plan for that, set "
            "ACCURACY_LIMIT_M to it."
        )
        sentences.append(text.format(len(largest.layout), target, limit_m))
        if goal.by_compliance:
            sentences.append(tr("The requirement's other criteria may still fail there."))
    return sentences


def _beyond_accuracy(result: ScoredLayout) -> str:
    """Return the cause of a miss by a layout that serves enough sea with all its stations on."""
    criterion = result.most_failed
    if criterion is None:
        return tr("Enough sea is served with all the stations on, but not with one of them off.")
    cure = tr("It takes more stations in reach, a longer MTBF_H or a shorter MTTR_H.")
    if criterion is Criterion.INTEGRITY:
        cure = tr("It takes more stations in reach, better ranges or a higher ALERT_LIMIT_M.")
    elif criterion is Criterion.CONTINUITY:
        cure = tr("It takes more stations in reach, or a longer MTBF_H.")
    text = tr("Enough sea is served, but the criterion that fails on most sea is “{}”.")
    return f"{text.format(criterion.label)} {cure}"


def _largest_cause(performance: PointPerformance) -> list[str]:
    """Return the reason for which most of the unserved points fail, and its cure."""
    service, settings = performance.service, performance.settings
    counts = np.bincount(service[service != Service.SERVED], minlength=len(Service))
    if not counts.any():
        return []
    reason, text = Service(int(counts.argmax())), tr("The largest cause is “{}”.")
    if reason is not Service.ACCURACY:
        return [text.format(reason.label(settings)), _service_cure(reason)]
    budget, failing = error_budget(performance), service == Service.ACCURACY
    floor_m = best_geometry(settings) * np.median(budget.range_error_m[ErrorSource.FLOOR][failing])
    cause = ErrorSource(int(np.bincount(budget.largest[failing].clip(0)).argmax()))
    sentences = [text.format(cause.label), _range_cure(cause, settings)]
    if floor_m > settings.accuracy_limit_m:
        text = tr("Even with {} stations evenly round a ship, the floor alone gives {:.3g} m.")
        sentences.append(text.format(MANY_STATIONS, floor_m))
    return sentences


def _service_cure(reason: Service) -> str:
    return {
        Service.UNHEARD: tr("It takes stations that reach further, or candidates nearer that sea."),
        Service.DROWNED: tr("It takes a higher NEAR_FAR_DB, or sites further from that sea."),
        Service.GDOP: tr("It takes sites on other sides of that sea, or a higher GDOP_LIMIT."),
    }[reason]


def _range_cure(cause: ErrorSource, settings: Settings) -> str:
    floor = tr("It takes a better signal or receiver, with a RANGE_SIGMA_M below {:g} m.")
    return {
        ErrorSource.FLOOR: floor.format(settings.range_sigma_m),
        ErrorSource.NOISE: tr("It takes more power, nearer stations or a longer integration time."),
        ErrorSource.SKY_WAVE: tr("It takes nearer stations; more power does not help."),
        ErrorSource.DELAY: tr("It takes better corrections, or paths that cross less land."),
        ErrorSource.DETOUR: tr("It takes higher masts, or sites that see this sea."),
    }[cause]


def _on_more_sites(
    problem: Problem, goal: Goal, steps: list[ScoredLayout], best: ScoredLayout
) -> list[str]:
    """Return whether more sites helped, as far as the numbers of sites that were tried show it."""
    most = len(steps[-1].layout)
    if len(best.layout) < most:
        text = tr("Up to {} new sites were tried. The others add less than {:g} points together.")
        return [text.format(most, USEFUL_POINTS)]
    if len(steps) < 2 or most >= problem.candidate_count:
        return []
    gain = goal.target_share(steps[-1].scores) - goal.target_share(steps[-2].scores)
    text = tr("The last site still added {:.1f} points, so a higher COUNT may help.")
    return [text.format(gain)] if gain > 0 else []


def _reachable_accuracy_m(
    goal: Goal, coverage_grid: CoverageGrid, performance: PointPerformance, monitor: Monitor
) -> float | None:
    """Return a limit of accuracy at which the grid confirms the target, or `None` if none is."""
    usable = np.isin(performance.service, WITH_USABLE_FIX)
    errors_m = np.sort(np.where(usable, performance.error_m, np.inf))
    estimate_m = errors_m[math.ceil(goal.target_served_percent / 100 * len(errors_m)) - 1]

    def is_enough(limit_m: float, part: Monitor) -> bool:
        changed = coverage_grid.changed(part.part(0, 0), accuracy_limit_m=limit_m)
        if goal.objective is Objective.ALWAYS_SERVED and not goal.by_compliance:
            percent = compute_outage(changed.network, changed, part).numbers()[
                "ALWAYS_SERVED_PERCENT"
            ]
        else:
            percent = compute_coverage(changed, part).served_percent
        return meets_target(percent, goal.target_served_percent)

    first, *parts = monitor.shares([1] * (len(_MARGINS) + 1))
    if _MARGINS[-1] * estimate_m > ACCURACY_CAP_M / 2 or not is_enough(ACCURACY_CAP_M / 2, first):
        return None
    limits_m = dict.fromkeys(_rounded_up(margin * estimate_m) for margin in _MARGINS)
    return next((limit for limit, part in zip(limits_m, parts) if is_enough(limit, part)), None)


def _rounded_up(value: float) -> float:
    """Return a positive value, rounded up to two significant figures."""
    unit = 10.0 ** (math.floor(math.log10(value)) - 1)
    return float(f"{math.ceil(value / unit) * unit:.2g}")
