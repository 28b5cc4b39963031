"""`shorefix:routeprofile`."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...plugin.engine.earth.map_frame import Frame
from ...plugin.engine.earth.sea_mask import Sea
from ...plugin.engine.errors import ShoreFixError
from ...plugin.engine.fix.evaluator import Evaluator
from ...plugin.engine.plan.checks import in_range
from ...plugin.engine.studies.route import default_step_m, profiles
from ...plugin.engine.text import tr
from ...plugin.inputs.routes import read_routes
from ...plugin.outputs.route_tables import points_table, stretches_table
from ...plugin.reports import plots
from ...plugin.reports.route import route_page
from ...plugin.reports.settings import region_facts
from .. import definitions as d
from .. import layer_parameters as layers
from .. import shared
from ..algorithm import Algorithm
from ..job import Job
from ..plans import plan_of
from ..reporting import write_report


class RouteProfile(Algorithm):
    def name(self) -> str:
        return "routeprofile"

    def displayName(self) -> str:
        return tr("Profile a route")

    def tags(self) -> list[str]:
        return tr("gdop,accuracy,route,track,fairway,passage").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Gives GDOP, accuracy and the near-far ratio along shipping routes, and lists the "
            "stretches that miss a limit, lie in a near-far zone or cross land.\nEach leg is the "
            "shortest path on the ellipsoid between two vertices. To follow a rhumb line, "
            "densify the route in a Mercator CRS first. Points on land have no values."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            *layers.station_parameters(),
            d.source(
                "ROUTE", tr("Routes"), tr("Lines; a 'name' column names them."), d.LINES, False
            ),
            d.number(
                "STEP_KM", tr("Step (km)"), tr("Left empty or 0: some hundreds of points."), None, 0
            ),
            *layers.coast_parameters(),
            layers.dem_parameter(),
            *shared.settings(),
            d.vector_output(
                "OUTPUT", tr("Route profile"), tr("A point at each step."), d.POINTS, main=True
            ),
            d.vector_output(
                "STRETCHES", tr("Route problems"), tr("A line for each stretch."), d.LINES
            ),
            d.report_output(tr("A plot against distance, and the list of stretches.")),
        )
        self.add_numbers(
            {
                "SEA_KM": tr("Length at sea (km)"),
                "COVERED_PERCENT": tr("Covered (% of that length)"),
                "ACCURATE_PERCENT": tr("Accurate enough (% of that length)"),
                "WORST_GDOP": tr("Worst GDOP"),
            }
        )

    def execute(self, job: Job) -> dict[str, Any]:
        monitor, outputs = job.monitor, job.outputs
        if "REPORT" in outputs:
            plots.check_available()
        plan = plan_of(job)
        network = plan.network
        network.require_fix()
        settings, region = plan.settings, plan.region
        routes = [r for source in job.sources("ROUTE") for r in read_routes(source, monitor)]
        step_m = (job.value("STEP_KM") or 0) * 1000 or default_step_m(routes)

        def prepare(frame: Frame) -> tuple[Sea, Evaluator]:
            sea, heard = region.coast.sea_in(frame, monitor), in_range(network, frame, monitor)
            return sea, Evaluator(heard, region.surroundings(heard, sea), monitor.part(0, 0))

        found = profiles(routes, step_m, prepare, monitor.part(0, 0.6))

        def km_within(key: str, limit: float) -> float:
            return sum(profile.length_km(profile.values[key] <= limit) for profile in found)

        sea_km = km_within("gdop", np.inf)
        if not sea_km:
            raise ShoreFixError(
                tr("All of ROUTE is on land. Check its place, COASTLINE and COASTLINE_IS.")
            )
        if sea_km < 0.999999 * sum(route.length_m for route in routes) / 1000:
            monitor.warn(tr("A route crosses land. Its points there have no values."))
        outputs.table("OUTPUT", points_table(found, settings, monitor))
        if "STRETCHES" in outputs:
            outputs.table("STRETCHES", stretches_table(found, settings))
        if "REPORT" in outputs:
            page = route_page(found, settings, monitor.part(0.7, 1))
            write_report(job, page, network, region_facts(region))
        return {
            "SEA_KM": sea_km,
            "COVERED_PERCENT": 100 * km_within("gdop", settings.gdop_limit) / sea_km,
            "ACCURATE_PERCENT": 100 * km_within("accuracy", settings.accuracy_limit_m) / sea_km,
            "WORST_GDOP": float(np.nanmax(np.concatenate([p.values["gdop"] for p in found]))),
        }
