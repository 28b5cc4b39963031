"""The new transmitters and reference stations that the advice tries."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...arrays import Array
from ...errors import Cancelled, ShoreFixError
from ...grid.coverage_grid import CoverageGrid
from ...model.options import Corrections
from ...model.plan import Plan
from ...model.settings import DECLARED
from ...model.stations import Network, Station, with_distinct_names
from ...monitor import Monitor
from ...text import tr
from ..reference_siting.request import ReferenceRequest, with_references
from ..reference_siting.study import choose_reference_stations
from ..siting.goal import Goal, Objective
from ..siting.problem import Problem, build_problem
from ..siting.search.grid_objective import GridObjective
from .changes import Change, Kind, rounded

_MOST_SITES, _MOST_RECHOSEN = 8, 4
_CANDIDATES, _REFERENCE_CANDIDATES = 120, 60
# Against the sky wave, sites are sought within this distance of the area.
_NEAR_M = 40_000.0
# A spare station is chosen against the outages of this many stations, which are heard most widely.
_MOST_OUTAGES = 8
# Reference stations are chosen on a grid with about this many cells at sea.
_REFERENCE_CELLS = 3000
# With a DEM, no site stands on higher ground than this, as summits are hard to build on.
_HIGHEST_GROUND_M = 300.0


class SiteFinder:
    """Candidates along the coast, which are like the existing stations, and the best of them."""

    def __init__(self, plan: Plan, near: bool, monitor: Monitor) -> None:
        """With `near`, the sites answer the sky wave. No usable coast raises `ShoreFixError`."""
        self._plan, self._monitor = plan, monitor
        problem, self._near = _coastal_problem(plan, near, monitor.part(0, 0.2))
        stations, count = problem.network.stations, problem.existing
        sites = map(_as_printed, stations[count:])
        network = replace(problem.network, stations=(*stations[:count], *sites))
        self._goal = Goal(Objective.SERVED, on_strong_night=near)
        problem = replace(problem, network=network)
        objective = GridObjective(problem, self._goal, monitor.part(0.2, 1))
        self._existing, self._candidates = list(range(count)), objective.sampled.candidates
        # With no station fixed as existing, any of them can be left out of a layout.
        self._sampled = replace(objective.sampled.thinned(2), existing=0)
        self._heard = np.isfinite(self._sampled.periods[0].heard_dbuv).mean(axis=1)
        self.on_strong_night = near and self._sampled.strong_night is not None
        """Whether the sites are chosen for a night with a strong sky wave."""

    def steps(self, spare: bool, most: int = _MOST_SITES) -> list[Change]:
        """Return the changes that add one site, two sites and so on.

        With `spare`, a site is chosen for the sea that is served while another station is off.
        """
        chosen, changes = list[int](), []
        for count in range(1, min(most, len(self._candidates)) + 1):
            chosen.append(self._best_beside(chosen, spare))
            # The first sites may have been chosen before there was any fix to judge them by.
            for _ in range(count - 1 if count <= _MOST_RECHOSEN else 0):
                chosen = [*chosen[1:], self._best_beside(chosen[1:], spare)]
            sites = enumerate(self._sampled.network.only(chosen).stations, 1)
            named = [replace(site, name=tr("New site {}").format(n)) for n, site in sites]
            named = with_distinct_names([*self._plan.stations, *named])[-count:]
            changes.append(self._change(named, spare))
        return changes

    def _best_beside(self, chosen: list[int], spare: bool) -> int:
        options = np.setdiff1d(self._candidates, chosen)
        costs = self._costs([*self._existing, *chosen], options, spare)
        return int(options[np.lexsort((-self._heard[options], costs))[0]])

    def _costs(self, base: list[int], options: Array, spare: bool) -> Array:
        layouts = [base]
        if spare and base:
            failing = sorted(base, key=lambda station: -self._heard[station])[:_MOST_OUTAGES]
            layouts = [[station for station in base if station != off] for off in failing]
        costs = np.zeros(len(options))
        for layout in layouts:
            self._monitor.check()
            scores = self._sampled.scores(self._goal, tuple(layout), options[:, None])
            costs += self._goal.loss(scores)
        return costs

    def _change(self, sites: Sequence[Station], spare: bool) -> Change:
        power_kw = Network(tuple(sites), self._plan.settings).column("power_kw")[0]
        power = DECLARED["power_kw"].text(float(f"{power_kw:.6g}"))
        if len(sites) == 1:
            text = tr("One more site of {}, on the coast at {:.4f}, {:.4f}")
            if spare:
                text = tr("A spare station of {}, on the coast at {:.4f}, {:.4f}")
            text = text.format(power, sites[0].lat, sites[0].lon)
        else:
            text = tr("{} more sites of {}, on the coast")
            if self._near:
                text = tr("{} more sites of {}, on the coast close to the area")
            text = text.format(len(sites), power)
        return Change(Kind.SITES, text, lambda p: replace(p, stations=(*p.stations, *sites)))


def _coastal_problem(plan: Plan, near: bool, monitor: Monitor) -> tuple[Problem, bool]:
    """Return the candidates, and whether they are close to the area, which needs a coast there."""
    limits = _CANDIDATES, _NEAR_M * near, monitor
    try:
        return build_problem(plan, None, None, *limits, max_elevation_m=_HIGHEST_GROUND_M), near
    except Cancelled:
        raise
    except ShoreFixError:
        if not near:
            raise
    return _coastal_problem(plan, False, monitor)


def _as_printed(site: Station) -> Station:
    """Return a site with its position and its values rounded as the advice gives them."""
    own = {c: v if c == "freq_khz" else rounded(v) for c, v in site.own if c != "cost"}
    return Station(site.name, round(site.lon, 4), round(site.lat, 4), is_new=True).having(**own)


def new_reference_stations(
    plan: Plan, own_grid: CoverageGrid, target_percent: float, monitor: Monitor
) -> Change | None:
    """Return a change to a surveyed map and new reference stations, or `None` if none helps."""
    grid, level = own_grid.grid, Corrections.SURVEYED_MAP_AND_REFERENCE_STATIONS
    scale = max((own_grid.mask.count(grid) / _REFERENCE_CELLS) ** 0.5, 1)
    region = replace(plan.region, cell_m=grid.cell_m * scale)
    # The aim is above the target, as the coarse grid may flatter a layout.
    aim = target_percent + (100 - target_percent) / 4
    request = ReferenceRequest(target_served_percent=aim, candidate_count=_REFERENCE_CANDIDATES)
    try:
        coarse_plan = replace(plan.changed(corrections=level), region=region)
        found = choose_reference_stations(coarse_plan, request, monitor)
    except Cancelled:
        raise
    except ShoreFixError:
        return None
    if not found.new:
        return None
    sites = [
        _as_printed(Station(tr("New reference station {}").format(n), r.station.lon, r.station.lat))
        for n, r in enumerate(found.new, 1)
    ]
    text = tr("A surveyed map, and new reference stations ({})").format(len(sites))
    stations = with_distinct_names([*found.existing, *sites])
    return Change(Kind.CORRECTIONS, text, partial(_with_reference_stations, level, stations))


def _with_reference_stations(level: Corrections, stations: Sequence[Station], plan: Plan) -> Plan:
    return replace(plan.changed(corrections=level), region=with_references(plan.region, stations))
