"""`shorefix:coverage`."""

from __future__ import annotations

from typing import Any

from ...plugin.engine.fix.dop import DOP_CAP
from ...plugin.engine.fix.tile_sweep import Scene
from ...plugin.engine.studies.coverage import survey
from ...plugin.engine.studies.near_far_zones import near_far_zones
from ...plugin.engine.text import tr
from ...plugin.outputs import legends
from ...plugin.outputs.bands import bands_table
from ...plugin.outputs.metadata import describe_run
from ...plugin.outputs.products import zones_table
from ...plugin.outputs.rasters import raster_writer
from ...plugin.reports.coverage import coverage_page
from ...plugin.reports.settings import region_facts
from .. import definitions as d
from .. import layer_parameters as layers
from .. import shared
from ..algorithm import Algorithm
from ..job import Job
from ..plans import plan_of
from ..reporting import write_report


class Coverage(Algorithm):
    def name(self) -> str:
        return "coverage"

    def displayName(self) -> str:
        return tr("Map coverage")

    def tags(self) -> list[str]:
        return tr("gdop,hdop,accuracy,near-far,loran,eloran,r-mode,positioning").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Maps how well a ship can fix its position from your shore stations.\n"
            "<b>Pick the station layer and press Run.</b> Everything else has a default.\n"
            "<b>GDOP</b> is how many times the stations' geometry magnifies the ranging error, so "
            "lower is better. Blues meet your limit, oranges miss it, and dark grey is sea with no "
            "fix. Land is left clear.\n"
            "<b>Near-far zones</b> are hatched: there a near station drowns a far one. Where they "
            "are cross-hatched, too few stations are left for a fix.\n"
            "For a real plan, give a <b>service area</b>, so that the percentages are of the sea "
            "that you must serve; a detailed <b>coastline</b>; and a <b>greatest range</b> or a "
            "<b>propagation</b> model, without which every station is heard everywhere.\n"
            "Columns called power_kw, sigma_m, range_km, height_m, freq_khz and active set each "
            "station's own values. Hold the pointer over a parameter for its help."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            *layers.station_parameters(),
            *layers.region_parameters(),
            layers.dem_parameter(),
            *shared.settings(),
            d.raster_output("OUTPUT", tr("GDOP"), tr("Land is NoData; no fix is 1000."), main=True),
            d.vector_output(
                "NEAR_FAR_ZONES",
                tr("Near-far zones"),
                tr("Sea polygons with station, severity and area_km2."),
                d.POLYGONS,
                offered=True,
            ),
            d.raster_output("HDOP", tr("HDOP"), tr("GDOP without the clock's part.")),
            d.raster_output("ACCURACY", tr("Accuracy"), tr("Metres at 95 %; no fix is 100000.")),
            d.raster_output("STATION_COUNT", tr("Stations in the fix"), tr("How many are used.")),
            d.raster_output(
                "NEAR_FAR_RATIO", tr("Near-far ratio"), tr("Strongest over weakest usable, in dB.")
            ),
            d.vector_output(
                "COVERAGE_ZONES",
                tr("GDOP bands"),
                tr("Polygons with band, gdop_min, gdop_max and area_km2."),
                d.POLYGONS,
            ),
            d.report_output(tr("The map, coverage by class, zones by station and the settings.")),
        )
        self.add_numbers(shared.coverage_numbers())

    def execute(self, job: Job) -> dict[str, Any]:
        monitor, outputs = job.monitor, job.outputs
        plan = plan_of(job)
        network = plan.network
        network.require_fix()
        settings = plan.settings
        scene = Scene.of(plan, monitor.part(0, 0.15))
        quantities = {
            "OUTPUT": legends.gdop(settings),
            "HDOP": legends.hdop(settings),
            "ACCURACY": legends.accuracy(settings),
            "STATION_COUNT": legends.station_count(scene.evaluator.network),
            "NEAR_FAR_RATIO": legends.near_far_ratio(settings),
        }
        files = outputs.rasters(quantities)
        tabled = [quantities["OUTPUT"], quantities["ACCURACY"]] if "REPORT" in outputs else []
        with raster_writer(files, scene.grid, describe_run(plan, scene.grid)) as write:
            breaks = {quantity.key: quantity.tops for quantity in tabled}
            coverage = survey(scene, monitor.part(0.15, 0.8), files, write, breaks)

        if coverage.gdop.quantile(1e-12) >= DOP_CAP:
            monitor.warn(tr("No part of this sea has a fix. Check the stations' places and reach."))
        zones = []
        if "NEAR_FAR_ZONES" in outputs or "REPORT" in outputs:
            zones = near_far_zones(scene, coverage.loud_boxes, monitor.part(0.8, 0.9))
            outputs.table("NEAR_FAR_ZONES", zones_table(zones, scene.grid.frame.crs))
        if "COVERAGE_ZONES" in outputs:
            bands = bands_table(files["gdop"], scene.grid, monitor.part(0.9, 0.97))
            outputs.table("COVERAGE_ZONES", bands, height=2)
        if "REPORT" in outputs:
            page = coverage_page(scene, coverage, zones, files["gdop"], monitor)
            facts = region_facts(plan.region, scene.grid)
            write_report(job, page, scene.evaluator.network, facts)
        return coverage.numbers()
