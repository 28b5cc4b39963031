"""`shorefix:optimisesites`."""

from __future__ import annotations

from typing import Any

from ...plugin.engine.errors import ShoreFixError
from ...plugin.engine.fix.dop import DOP_CAP
from ...plugin.engine.plan.declaring import Group
from ...plugin.engine.plan.plan import Plan
from ...plugin.engine.plan.region import gridded_sea
from ...plugin.engine.plan.stations import MAX_STATIONS, Network, with_distinct_names
from ...plugin.engine.radio.reach import reaching
from ...plugin.engine.studies.siting.candidates import coastal_candidates, surveyed_candidates
from ...plugin.engine.studies.siting.choice import Problem, choose_sites
from ...plugin.engine.studies.siting.goal import Goal, Objective
from ...plugin.engine.text import tr
from ...plugin.inputs.regions import areas_of
from ...plugin.inputs.stations import read_all
from ...plugin.outputs.products import network_table, tradeoff_table
from ...plugin.reports import plots
from ...plugin.reports.settings import region_facts
from ...plugin.reports.siting import before_and_after, method_text, siting_page
from .. import definitions as d
from .. import layer_parameters as layers
from .. import shared
from ..algorithm import Algorithm
from ..job import Job
from ..plans import picked_columns, plan_of
from ..reporting import write_report

_DEFAULT_COUNT, _MOST_FOR_TARGET, _MOST_SITES = 3, 12, 50


class OptimiseSites(Algorithm):
    def name(self) -> str:
        return "optimisesites"

    def displayName(self) -> str:
        return tr("Choose sites")

    def tags(self) -> list[str]:
        return tr("gdop,optimise,optimize,site,placement,search").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds where new stations should go to serve an area.\nGive the <b>service area</b> "
            "and the <b>number of new sites</b>, or a <b>target</b> to find the fewest that reach "
            "it. Sites are picked from your <b>candidates</b>, or else from points along the "
            "coast. Existing stations stay, and count.\nSea with no fix scores a GDOP of 1000, so "
            "giving up part of the area never improves a score. The log says whether every layout "
            "was tried.\nThe result goes straight into <b>Map coverage</b>; use the same settings "
            "there. The report shows what each station buys, and what to do if a site falls "
            "through."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        region = layers.region_parameters(area_required=True)
        region.sort(key=lambda definition: definition.name() != "AREA")
        self.add(
            region[0],
            *layers.station_parameters(optional=True),
            d.source(
                "CANDIDATES",
                tr("Candidate sites (empty: along the coast)"),
                tr("Points, taken as given, with the same columns as stations."),
                d.POINTS,
            ),
            d.source("EXCLUDE", tr("Excluded ground"), tr("No new site lies in it."), d.POLYGONS),
            d.number(
                "COUNT",
                tr("New sites"),
                tr("With a target, the most to use. Left empty: 3, or up to 12 with a target."),
                None,
                0,
                _MOST_SITES,
                whole=True,
            ),
            d.choice(
                "OBJECTIVE",
                tr("Objective"),
                tr("Over the sea of the service area, by true area."),
                (objective.label for objective in Objective),
            ),
            d.number(
                "TARGET_COVERED_PERCENT",
                tr("Target: covered sea (%)"),
                tr("Stop at the fewest sites that reach it."),
                None,
                0,
                100,
            ),
            d.number(
                "MAX_NEAR_FAR_PERCENT",
                tr("Most sea in near-far zones (%)"),
                tr("100 is no limit."),
                100,
                0,
                100,
            ),
            d.number(
                "MIN_SPACING_KM",
                tr("Least spacing (km)"),
                tr("From each new site to every other station."),
                None,
                0,
            ),
            *region[1:],
            layers.dem_parameter(),
            *shared.settings(Group.RECEIVER, Group.RADIO),
            *d.advanced(
                d.number(
                    "SEED", tr("Seed"), tr("The same seed repeats a search."), 0, 0, 2**31 - 1, True
                ),
                d.flag(
                    "EXHAUSTIVE",
                    tr("Try every layout where that is quick"),
                    tr("Up to 60,000 layouts. If off, the search is always heuristic."),
                    True,
                ),
                d.number(
                    "CANDIDATE_COUNT",
                    tr("Coastal candidates"),
                    tr("How many to space along the coast."),
                    500,
                    1,
                    MAX_STATIONS,
                    whole=True,
                ),
                d.number(
                    "SEARCH_KM",
                    tr("Coastal candidates: greatest distance from the area (km)"),
                    tr("Left empty: a station's reach, or else half the area's width."),
                    None,
                    0,
                ),
            ),
            d.vector_output(
                "OUTPUT",
                tr("Network"),
                tr("All stations, with name and role."),
                d.POINTS,
                main=True,
            ),
            d.vector_output(
                "TRADEOFF", tr("Trade-off"), tr("Scores by station count."), d.NO_GEOMETRY
            ),
            d.report_output(tr("Before and after, the trade-off and the runner-up layouts.")),
        )
        labels = shared.coverage_numbers()
        self.add_numbers({"SCORE": tr("Score"), "NEW_SITES": tr("New sites")})
        self.add_numbers({name: labels[name] for name in ("COVERED_PERCENT", "NEAR_FAR_PERCENT")})

    def execute(self, job: Job) -> dict[str, Any]:
        monitor, outputs = job.monitor, job.outputs
        if "REPORT" in outputs:
            plots.check_available()
        goal = Goal(
            Objective(job.value("OBJECTIVE")),
            job.value("MAX_NEAR_FAR_PERCENT"),
            1000 * (job.value("MIN_SPACING_KM") or 0),
            job.value("TARGET_COVERED_PERCENT") or 0,
        )
        plan = plan_of(job)
        problem = _problem(job, plan)
        search = (_most_sites(job, problem, goal), int(job.value("SEED")), job.value("EXHAUSTIVE"))
        choice = choose_sites(problem, goal, *search, monitor.part(0.05, 0.95))
        best = choice.steps[-1]
        monitor.info(method_text(choice))
        if not goal.reached(best.scores):
            monitor.warn(
                tr(
                    "TARGET_COVERED_PERCENT of {:g} was not reached: the best found with {} new "
                    "sites covers {:.1f} %. Raise COUNT or GDOP_LIMIT, or give more candidates."
                ).format(goal.target_percent, len(best.layout), best.scores.covered_percent)
            )
        elif best.scores.worst >= DOP_CAP:
            monitor.warn(tr("Part of the area has no fix with this layout."))
        new = [problem.network.stations[site] for site in best.layout]
        outputs.table("OUTPUT", network_table(plan.stations, new))
        outputs.table("TRADEOFF", tradeoff_table(problem, goal, choice))
        if "REPORT" in outputs:
            maps = before_and_after(
                problem, choice, plan.region.coast, outputs.scratch("map.tif"), monitor
            )
            page = siting_page(problem, goal, choice, maps)
            facts = region_facts(plan.region, problem.grid) + _goal_facts(job, problem, goal)
            write_report(job, page, problem.network.only(problem.sites(best.layout)), facts)
        return {
            "SCORE": float(best.scores.of(goal.objective)),
            "NEW_SITES": len(new),
            "COVERED_PERCENT": best.scores.covered_percent,
            "NEAR_FAR_PERCENT": best.scores.near_far_percent,
        }


def _problem(job: Job, plan: Plan) -> Problem:
    monitor, settings, region = job.monitor.part(0, 0.05), plan.settings, plan.region
    existing, active = plan.stations, plan.network
    grid, sea, mask = gridded_sea(active, region, monitor)
    heard = active.only(reaching(active, grid.frame)).stations
    source, exclude, same_site_m = job.source("CANDIDATES"), areas_of(job.source("EXCLUDE")), 0.0
    if source is None:
        search = int(job.value("CANDIDATE_COUNT")), 1000 * (job.value("SEARCH_KM") or 0)
        sites = coastal_candidates(region.coast, exclude, settings, grid, mask, *search, monitor)
        same_site_m = float(f"{max(grid.width, grid.height) * grid.cell_m / 40:.1g}")
    else:
        listed = read_all([source], monitor, picked_columns(job))
        sites = surveyed_candidates(listed, exclude, settings, grid.frame, monitor)
    sites = with_distinct_names([*existing, *sites])[len(existing) :]
    network = Network((*heard, *sites), settings)
    around = region.surroundings(network, sea)
    return Problem(network, len(heard), grid, sea, mask, around, same_site_m)


def _most_sites(job: Job, problem: Problem, goal: Goal) -> int:
    available, count = len(problem.network) - problem.existing, job.value("COUNT")
    if count is None:
        count = _MOST_FOR_TARGET if goal.target_percent else _DEFAULT_COUNT
    count = min(int(count), available) if goal.target_percent and available else int(count)
    if count > available:
        raise ShoreFixError(
            tr(
                "COUNT is {}, but only {} candidates are active, outside EXCLUDE and in range of "
                "the area. Lower COUNT, or give more CANDIDATES."
            ).format(count, available)
        )
    mode = problem.network.settings.mode
    if problem.existing + count < mode.fewest_stations:
        raise ShoreFixError(
            tr(
                "Too few stations: {} mode needs at least {}, and {} existing in range with {} new "
                "fall short. Raise COUNT, or give more CANDIDATES."
            ).format(mode.label.lower(), mode.fewest_stations, problem.existing, count)
        )
    return count


def _goal_facts(job: Job, problem: Problem, goal: Goal) -> list[tuple[str, str]]:
    return [
        (tr("Candidates"), str(len(problem.network) - problem.existing)),
        (tr("Most sea in near-far zones"), f"{goal.max_near_far_percent:g} %"),
        (tr("Least spacing"), f"{goal.min_spacing_m / 1000:g} km"),
        (tr("Target"), f"{goal.target_percent:g} %" if goal.target_percent else tr("none")),
        (tr("Seed"), f"{job.value('SEED'):.0f}"),
    ]
