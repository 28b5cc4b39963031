"""`shorefix:outage`."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...plugin.engine.arrays import Array
from ...plugin.engine.fix.tile_sweep import Scene
from ...plugin.engine.plan.declaring import Group
from ...plugin.engine.plan.stations import Network
from ...plugin.engine.studies.outage import Outage as Result
from ...plugin.engine.studies.outage import survey_outage
from ...plugin.engine.text import tr
from ...plugin.outputs import legends
from ...plugin.outputs.metadata import describe_run
from ...plugin.outputs.products import stations_table
from ...plugin.outputs.rasters import RasterFile, raster_writer
from ...plugin.outputs.tables import Table
from ...plugin.reports.outage import outage_page
from ...plugin.reports.settings import region_facts
from .. import definitions as d
from .. import layer_parameters as layers
from .. import shared
from ..algorithm import Algorithm
from ..job import Job
from ..plans import plan_of
from ..reporting import write_report


class Outage(Algorithm):
    def name(self) -> str:
        return "outage"

    def displayName(self) -> str:
        return tr("Map station outages")

    def tags(self) -> list[str]:
        return tr("gdop,outage,failure,redundancy,critical,availability").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Takes each station off the air in turn. It maps the worst GDOP that results and the "
            "station that causes it, and ranks the stations by the covered sea lost without "
            "each.\nSea that is still blue is covered whichever one station fails."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            *layers.station_parameters(),
            *layers.region_parameters(),
            layers.dem_parameter(),
            *shared.settings(Group.RECEIVER, Group.RADIO),
            d.raster_output(
                "OUTPUT", tr("GDOP with one station off"), tr("The worst case."), main=True
            ),
            d.raster_output(
                "CRITICAL",
                tr("Critical station"),
                tr("Its number; 0 is no fix even with all, and -1 is any of several."),
            ),
            d.vector_output(
                "RANKING", tr("Station ranking"), tr("Points with covered_loss_percent."), d.POINTS
            ),
            d.report_output(tr("Both maps and the ranking.")),
        )
        labels = shared.coverage_numbers()
        self.add_numbers({name: labels[name] for name in ("SEA_KM2", "COVERED_PERCENT")})
        self.add_numbers({"ALWAYS_COVERED_PERCENT": tr("Covered whichever one is off (%)")})

    def execute(self, job: Job) -> dict[str, Any]:
        monitor, outputs = job.monitor, job.outputs
        plan = plan_of(job)
        network = plan.network
        network.require_fix()
        scene = Scene.of(plan, monitor.part(0, 0.1))
        names = network.numbered(scene.evaluator.network)
        worst, critical = legends.worst_gdop(network.settings), legends.critical_station(names)
        files = {worst.key: outputs.raster("OUTPUT", worst)}
        if "CRITICAL" in outputs:
            files[critical.key] = outputs.raster("CRITICAL", critical)
        elif "REPORT" in outputs:
            files[critical.key] = RasterFile(outputs.scratch("critical.tif"), critical)
        with raster_writer(files, scene.grid, describe_run(plan, scene.grid)) as write:
            result = survey_outage(scene, np.array(list(names)), write, monitor.part(0.1, 0.9))

        ranking = _ranking(network, list(names), result)
        outputs.table("RANKING", ranking)
        mode = network.settings.mode
        if len(network) == mode.fewest_stations:
            verdict = tr(
                "Every station is critical: {} mode needs all {}, so there is no fix anywhere "
                "with any one of them off. Add a station for redundancy."
            ).format(mode.label.lower(), len(network))
            monitor.warn(verdict)
        elif result.lost_m2.max(initial=0) > 0:
            verdict = tr("The loss of {} costs the most covered sea.").format(ranking.rows[0][1][0])
            monitor.info(verdict)
        else:
            verdict = tr("No single outage costs any covered sea.")
            monitor.info(verdict)
        numbers = {
            "SEA_KM2": float(result.sea_m2 / 1e6),
            "COVERED_PERCENT": float(100 * result.covered_m2 / result.sea_m2),
            "ALWAYS_COVERED_PERCENT": float(100 * result.always_covered_m2 / result.sea_m2),
        }
        if "REPORT" in outputs:
            page = outage_page(scene, numbers, ranking, files.values(), verdict, monitor)
            facts = region_facts(plan.region, scene.grid)
            write_report(job, page, scene.evaluator.network, facts)
        return numbers


def _ranking(network: Network, in_range: list[int], result: Result) -> Table:
    lost: Array = np.zeros(len(network))
    lost[np.array(in_range, int) - 1] = result.lost_m2
    order = np.argsort(-lost, kind="stable")
    lost = lost[order]
    columns = {
        "rank": (int, (np.searchsorted(-lost, -lost) + 1).tolist()),
        "number": (int, (order + 1).tolist()),
        "covered_loss_percent": (float, 100 * lost / result.sea_m2),
        "lost_km2": (float, lost / 1e6),
        "covered_percent": (float, 100 * (result.covered_m2 - lost) / result.sea_m2),
    }
    return stations_table(network.only(order).stations, tr("Station ranking"), columns)
