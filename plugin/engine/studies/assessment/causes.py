"""The physical causes of a plan's failure, from the error budget at sample points."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from ...arrays import Array
from ...earth.geodesy import Points, ranges_m
from ...grid.cells import Cells, Rasters
from ...grid.coverage_grid import CoverageGrid
from ...grid.histogram import Histogram, HistogramPart
from ...model.requirements import Criterion
from ...model.stations import Network
from ...monitor import Monitor
from ...position.accuracy import ACCURACY_CAP_M
from ...position.error_budget import ErrorBudget, Hearing, error_budget, hearing_beyond_reach
from ...position.evaluator import Evaluator
from ...position.performance import PointPerformance
from ...position.service import WITH_USABLE_FIX, Service, meets_target
from ...radio.signals import ErrorSource
from ..availability import diagnosis as yearly
from ..availability.study import ComplianceGrid
from ..coverage import Coverage
from .samples import Samples

K = TypeVar("K")
# Where the geometry is poor, a station is missed only within this many times the range of the
# furthest one that is heard. The figure is a guess.
_FURTHER_FACTOR = 2.0


@dataclass(frozen=True)
class Causes:
    """Why the failing sea fails. Each mapping holds percentages, with the largest first."""

    service: Mapping[Service, float]
    """This is the share of the whole sea that is not served for each reason."""
    missing: Mapping[Hearing, float]
    """Where there is no usable fix, this says why the nearest missing stations are missing.

    `Hearing.HEARD` stands for the sea where no near station is missing, but the geometry is poor.
    """
    error: Mapping[ErrorSource, float]
    """Where a fix is not good enough, this is each source's mean share of the squared error."""
    range_error_m: Mapping[ErrorSource, float]
    """This is the median error of a range from each source, in that same sea."""
    masking: bool
    """Whether a near station masks another anywhere in the failing sea."""
    criteria: Mapping[Criterion, float]
    """This is the share of the whole sea that fails each criterion, whatever else fails."""
    lost_time: yearly.Causes | None
    """This says why time is lost, where the sea is served at times but availability fails."""


def causes_of(
    network: Network,
    evaluator: Evaluator,
    compliance_grid: ComplianceGrid | None,
    samples: Samples,
    monitor: Monitor,
) -> Causes:
    """Return the causes of failure. The evaluator may lack stations that are out of reach."""
    lon, lat, weight = samples.lon, samples.lat, samples.weight
    performance = evaluator.at(lon, lat)
    service, budget = performance.service, error_budget(performance)
    has_fix = np.isin(service, WITH_USABLE_FIX)
    fails, lost_time = {Criterion.ACCURACY: service != Service.SERVED}, None
    if compliance_grid is not None:
        assessor, allowance = compliance_grid.assessor, compliance_grid.allowance
        points = assessor.at(lon, lat, monitor.part(0, 0.3), allowance)
        fails = {criterion: ~points.meets(criterion) for criterion in network.settings.criteria}
        if np.any(fails.get(Criterion.AVAILABILITY, False)):
            lost = assessor.lost_time(lon, lat, monitor.part(0.3, 1), allowance)
            lost_time = yearly.Diagnosis(lon, lat, weight / 100, points, lost).causes()
    failing = np.any(list(fails.values()), axis=0)
    too_rough = fails[Criterion.ACCURACY] | fails.get(Criterion.INTEGRITY, False)
    too_rough &= has_fix & np.isfinite(budget.error_m)
    errors_m = {s: metres[too_rough] for s, metres in budget.range_error_m.items()}
    total_m2 = np.square(budget.total_range_error_m[too_rough])
    return Causes(
        _ranked({cause: samples.percent(service == cause) for cause in list(Service)[1:]}),
        _why_missing(network, evaluator, budget, samples, ~has_fix),
        _as_shares({s: weight[too_rough] @ (m * m / total_m2) for s, m in errors_m.items()}),
        {source: float(np.median(metres)) for source, metres in errors_m.items() if len(metres)},
        bool((performance.near_far & failing).any()),
        _ranked({criterion: samples.percent(where) for criterion, where in fails.items()}),
        lost_time,
    )


def _why_missing(
    network: Network, evaluator: Evaluator, budget: ErrorBudget, samples: Samples, where: Array
) -> dict[Hearing, float]:
    """Count the reasons of the nearest stations that would complete a fix, or else of the next."""
    if not where.any():
        return {}
    range_m = ranges_m(Points.at(samples.lon[where], samples.lat[where]), network.points)
    codes = hearing_beyond_reach(network, range_m)
    index_of = {station: index for index, station in enumerate(network.stations)}
    rows = [index_of[evaluator.network.stations[own]] for own in budget.stations]
    codes[rows] = budget.hearing[:, where]
    codes = np.take_along_axis(codes, np.argsort(range_m, axis=0), axis=0)
    range_m, heard = np.sort(range_m, axis=0), codes == Hearing.HEARD
    needed = network.settings.mode.fewest_stations - heard.sum(axis=0)
    near = range_m <= _FURTHER_FACTOR * range_m.max(axis=0, where=heard, initial=0)
    missing = ~heard & ((needed > 0) | near | (codes == Hearing.DROWNED))
    needed = np.maximum(needed, 1)
    weight = (missing & (missing.cumsum(axis=0) <= needed)) * samples.weight[where] / needed
    found = {reason: weight[codes == reason].sum() for reason in Hearing}
    return _as_shares({**found, Hearing.HEARD: samples.weight[where] @ ~missing.any(axis=0)})


def _ranked(values: Mapping[K, float]) -> dict[K, float]:
    """Return the values that are above 0, with the largest first."""
    return {k: float(v) for k, v in sorted(values.items(), key=lambda pair: -pair[1]) if v > 0}


def _as_shares(values: Mapping[K, float]) -> dict[K, float]:
    total = sum(values.values())
    return {key: 100 * value / total for key, value in _ranked(values).items()}


def usable_fix_percent(coverage: Coverage) -> float:
    """Return the share of the sea that has a fix within the GDOP limit, however large its error."""
    return coverage.percent(coverage.service_m2[WITH_USABLE_FIX].sum())


def reachable_accuracy_m(
    coverage_grid: CoverageGrid, coverage: Coverage, target_percent: float, monitor: Monitor
) -> float | None:
    """Return the least accuracy limit under which the target share is served, rounded up.

    The result is `None` if too little of the sea has a usable fix.
    """

    def measure(performance: PointPerformance, cells: Cells) -> tuple[Rasters, HistogramPart]:
        has_fix = np.isin(performance.service, WITH_USABLE_FIX)
        return {}, HistogramPart.of(np.where(has_fix, performance.error_m, ACCURACY_CAP_M), cells)

    if not meets_target(usable_fix_percent(coverage), target_percent):
        return None
    errors_m = coverage.error_m
    if coverage.service_m2[Service.UNHEARD : Service.ACCURACY].any():
        # The map's own histogram includes the fixes that miss the GDOP limit.
        errors_m = Histogram(ACCURACY_CAP_M)
        for tile in coverage_grid.sweep(measure, monitor):
            for part in tile.tallies:
                errors_m.add(part)
    # The factor covers the width of the histogram's bins.
    metres = 1.001 * errors_m.quantile(target_percent / 100)
    step = 10 ** (np.floor(np.log10(metres)) - 2)
    return None if metres >= ACCURACY_CAP_M else float(f"{np.ceil(metres / step) * step:.3g}")
