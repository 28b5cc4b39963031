"""The report of `coverage`."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..engine.fix.tile_sweep import Scene
from ..engine.monitor import Monitor
from ..engine.studies.coverage import Coverage
from ..engine.studies.near_far_zones import DEGRADED, NO_FIX, Zone
from ..engine.text import tr
from ..outputs import legends
from ..outputs.legends import Quantity
from ..outputs.products import stations_table, zones_table
from ..outputs.rasters import RasterFile
from . import sections
from .page import Key, Page, area, number


def coverage_page(
    scene: Scene, coverage: Coverage, zones: Sequence[Zone], gdop: RasterFile, monitor: Monitor
) -> Page:
    network = scene.evaluator.network
    settings, numbers = network.settings, coverage.numbers()
    page = Page(tr("ShoreFix coverage"))
    accurate = tr("Accurate to {:g} m, {} (%)").format(
        settings.accuracy_limit_m, settings.accuracy_measure.label
    )
    covered = tr("Covered, GDOP ≤ {:g} (%)").format(settings.gdop_limit)
    page.table(
        [],
        [
            (tr("Sea (km²)"), area(numbers["SEA_KM2"])),
            (covered, number(numbers["COVERED_PERCENT"])),
            (accurate, number(numbers["ACCURATE_PERCENT"])),
            (tr("In near-far zones (%)"), number(numbers["NEAR_FAR_PERCENT"], 2)),
            (tr("Median GDOP"), sections.dop(numbers["MEDIAN_GDOP"])),
            (tr("95th percentile GDOP"), sections.dop(numbers["P95_GDOP"])),
        ],
    )
    above = [stations_table(network.stations), zones_table(zones, scene.grid.frame.crs)]
    page.picture(
        sections.raster_map(scene, gdop, monitor, [table.layer() for table in above]),
        tr("GDOP over the sea. Blues meet the limit; oranges miss it."),
        sections.keys(gdop.quantity) + sections.zone_keys(),
    )
    page.heading(tr("Coverage by GDOP class"))
    _class_table(page, coverage, gdop.quantity)
    page.heading(tr("Coverage by accuracy"))
    _class_table(page, coverage, legends.accuracy(settings))

    page.heading(tr("Near-far zones by station"))
    areas = {(zone.station, zone.severity): zone.area_km2 for zone in zones}
    if zones:
        page.text(tr("Degraded: a far station is drowned. No fix: too few are left to give one."))
        page.table(
            [tr("Loud station"), tr("Degraded (km²)"), tr("No fix (km²)")],
            [
                [name, *(area(areas.get((name, kind), 0)) for kind in (DEGRADED, NO_FIX))]
                for name in dict.fromkeys(zone.station for zone in zones)
            ],
        )
    else:
        page.text(tr("No near-far zone reaches this sea."))
    return page


def _class_table(page: Page, coverage: Coverage, quantity: Quantity) -> None:
    up_to = coverage.classes_m2[quantity.key]
    page.table(
        [quantity.title, tr("Sea (km²)"), tr("Share (%)"), tr("This or better (%)")],
        [
            [Key(c.colour, c.label), area(m2 / 1e6)]
            + [number(coverage.percent(m2)), number(coverage.percent(total))]
            for c, m2, total in zip(quantity.classes, np.diff(up_to, prepend=0), up_to)
        ],
    )
