"""The verdict on one area under one requirement."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...grid.cells import Cells, Rasters
from ...grid.coverage_grid import NODATA, CoverageGrid
from ...grid.preview import PreviewRaster
from ...grid.sea_grid import FEWEST_SEA_CELLS, gridded_sea
from ...model.options import Period
from ...model.plan import Plan
from ...model.requirements import Criterion
from ...model.settings import Settings
from ...monitor import Monitor
from ...position.performance import PointPerformance
from ...position.service import meets_target
from ...text import tr
from ..availability.study import ComplianceGrid
from ..coverage import (
    PREVIEWED,
    Breaks,
    PeriodCoverage,
    compute_coverage,
    coverage_preview,
    prepare_coverage,
)
from ..diagnosis.findings import sample_grid
from ..judgement import Judgement, Scorecard, judge, with_the_whole_area
from ..outage import PeriodOutage, sampled_outage
from .shortfall import Shortfall, shortfall_of

# The rasters of a grid with no more cells than this are kept whole, and serve as the pictures.
_MOST_KEPT_CELLS = 3_000_000


@dataclass(frozen=True)
class AreaVerdict:
    """How one area meets its requirement."""

    name: str
    plan: Plan
    target_percent: float
    own: PeriodCoverage
    """This is the coverage in the plan's own period, exactly as the coverage study gives it."""
    served_by_period: Mapping[Period, float]
    """The share in the plan's own period comes first. Night and day follow if they differ."""
    errors_by_period: PreviewRaster | None
    """Under day and night, this has the error in metres in each, by the period's name."""
    outage: PeriodOutage
    judgement: Judgement | None = None
    """This is `None` if accuracy is the only criterion."""
    shortfall: Shortfall | None = None

    @property
    def settings(self) -> Settings:
        return self.plan.settings

    @property
    def scorecard(self) -> Scorecard:
        """The result of each criterion."""
        if self.judgement is not None:
            # The median of the error is known from every cell, and not only from a sample.
            card, median_m = self.judgement.scorecard, self.own.coverage.error_m.quantile(0.5)
            return replace(card, medians={**card.medians, Criterion.ACCURACY: median_m})
        percent = self.own.coverage.served_percent
        return Scorecard(self.settings, percent, {Criterion.ACCURACY: percent})

    @property
    def passed(self) -> bool:
        """Whether the compliant share meets the target, in the plan's own period."""
        return self.scorecard.passed(self.target_percent)

    @property
    def served_in_every_period(self) -> bool:
        return all(meets_target(p, self.target_percent) for p in self.served_by_period.values())

    @property
    def compliance_preview(self) -> PreviewRaster:
        """A small map whose raster "compliance" holds the first criterion that fails."""
        if self.judgement is not None:
            return self.judgement.preview
        service = self.own.preview.values["service"]
        codes = np.where(service == NODATA, service, np.minimum(service, Criterion.ACCURACY))
        return PreviewRaster(self.own.preview.grid, {"compliance": codes})


def cover_area(
    name: str, plan: Plan, target_percent: float, breaks: Breaks, monitor: Monitor
) -> AreaVerdict:
    """Return the verdict on accuracy alone, and the outages, over the whole service area."""
    plan = _over_the_whole_area(plan, monitor.part(0, 0))
    coverage_grid = prepare_coverage(plan, monitor.part(0, 0.3))
    own = _coverage_with_preview(coverage_grid, breaks, monitor.part(0.3, 0.75))
    sample = sample_grid(coverage_grid)
    outage = sampled_outage(plan.network, sample, own.coverage, monitor.part(0.75, 0.85))
    shares, errors = {plan.settings.period: own.coverage.served_percent}, None
    if len(plan.network.single_periods) > 1:
        night_and_day, errors = _night_and_day(own, monitor.part(0.85, 1))
        shares.update(night_and_day)
    else:
        for other in coverage_grid.in_each_period(plan, monitor.part(0.85, 0.9))[1:]:
            coverage = compute_coverage(other, monitor.part(0.9, 1))
            shares[other.network.settings.period] = coverage.served_percent
    return AreaVerdict(name, plan, target_percent, own, shares, errors, outage)


def with_other_criteria(verdict: AreaVerdict, monitor: Monitor) -> AreaVerdict:
    """Return the verdict with integrity, availability and continuity, if any has a limit."""
    if verdict.settings.criteria == [Criterion.ACCURACY]:
        return verdict
    grid = ComplianceGrid.over(verdict.plan, verdict.own.coverage_grid, monitor.part(0, 0.2))
    return replace(verdict, judgement=judge(grid, monitor.part(0.2, 1)))


def with_shortfall(verdict: AreaVerdict, monitor: Monitor) -> AreaVerdict:
    """Return a failing verdict with its causes, its gaps and the remedies that were tried."""
    found = verdict.judgement
    judged = (None, None) if found is None else (found.compliance, found.preview)
    shortfall = shortfall_of(verdict.plan, verdict.own, verdict.target_percent, monitor, *judged)
    return replace(verdict, shortfall=shortfall)


def _coverage_with_preview(grid: CoverageGrid, breaks: Breaks, monitor: Monitor) -> PeriodCoverage:
    if grid.grid.width * grid.grid.height <= _MOST_KEPT_CELLS:
        preview = PreviewRaster(grid.grid)
        coverage = compute_coverage(grid, monitor, PREVIEWED, preview.write, breaks)
        return PeriodCoverage(grid, coverage, preview)
    coverage = compute_coverage(grid, monitor.part(0, 0.7), breaks=breaks)
    return PeriodCoverage(grid, coverage, coverage_preview(grid, monitor.part(0.7, 1)))


def _night_and_day(
    own: PeriodCoverage, monitor: Monitor
) -> tuple[dict[Period, float], PreviewRaster]:
    """Return the served share and the map of the error in each period, from one coarse pass.

    The coarse grid only says how much of the unserved sea fails in each period. So no period ever
    seems to serve less than the two together.
    """
    grid, periods = sample_grid(own.coverage_grid), own.network.single_periods

    def measure(performance: PointPerformance, cells: Cells) -> tuple[Rasters, np.ndarray]:
        errors = {p.name: each.error_m for p, each in zip(periods, performance.periods)}
        served = np.array([performance.served, *(each.served for each in performance.periods)])
        return errors, cells.sea_m2(~served)

    preview, unserved_m2 = PreviewRaster(grid.grid), np.zeros(3)
    for tile in grid.sweep(measure, monitor):
        preview.write(tile.window, tile.rasters)
        unserved_m2 += np.sum(tile.tallies, axis=0)
    served = own.coverage.served_percent
    failing = unserved_m2[1:] / unserved_m2[0] if unserved_m2[0] else np.ones(len(periods))
    return dict(zip(periods, (served + (100 - served) * (1 - failing)).tolist())), preview


def _over_the_whole_area(plan: Plan, monitor: Monitor) -> Plan:
    """Return the plan without an extent or a cell size that would falsify the served share."""
    region = with_the_whole_area(plan, monitor).region
    if region.cell_m:
        grid, _, mask = gridded_sea(plan.network, region, monitor.quiet())
        if mask.count(grid) < FEWEST_SEA_CELLS:
            text = tr(
                "CELL_SIZE is ignored, as the number of cells at sea would be only {}, which is "
                "too few for a verdict. The default cell size is used."
            )
            monitor.warn(text.format(mask.count(grid)))
            region = replace(region, cell_m=0.0)
    return replace(plan, region=region)
