"""The report of `outage`."""

from __future__ import annotations

from collections.abc import Iterable

from ..engine.fix.tile_sweep import Scene
from ..engine.monitor import Monitor
from ..engine.text import tr
from ..outputs.rasters import RasterFile
from ..outputs.tables import Table
from . import sections
from .page import Number, Page, area, number


def outage_page(
    scene: Scene,
    numbers: dict[str, float],
    ranking: Table,
    rasters: Iterable[RasterFile],
    verdict: str,
    monitor: Monitor,
) -> Page:
    page = Page(tr("ShoreFix outage study"))
    page.text(verdict)
    page.table(
        [],
        [
            (tr("Sea (km²)"), area(numbers["SEA_KM2"])),
            (tr("Covered with all stations (%)"), number(numbers["COVERED_PERCENT"])),
            (tr("Covered whichever one is off (%)"), number(numbers["ALWAYS_COVERED_PERCENT"])),
        ],
    )
    page.heading(tr("Stations, by the covered sea lost without each"))
    rows = (dict(zip(ranking.columns, values)) for _, values in ranking.rows)
    page.table(
        [
            tr("Rank"),
            tr("Station"),
            tr("Lost (km²)"),
            tr("Lost (% of the sea)"),
            tr("Left covered (%)"),
        ],
        [
            [Number(row["rank"]), row["name"], area(row["lost_km2"])]
            + [number(row["covered_loss_percent"]), number(row["covered_percent"])]
            for row in rows
        ],
    )
    captions = {
        "worst_gdop": tr("At each place, the worst GDOP with any one station off the air."),
        "critical_station": tr("At each place, the station whose loss does most harm."),
    }
    for raster in rasters:
        page.heading(raster.quantity.title)
        caption = captions[raster.quantity.key]
        page.picture(
            sections.raster_map(scene, raster, monitor), caption, sections.keys(raster.quantity)
        )
    return page
