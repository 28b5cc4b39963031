"""A sheet for each site: where it stands, what it radiates, and the sea that it reaches."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...engine.grid.cells import Rasters
from ...engine.grid.preview import PreviewRaster, preview_raster
from ...engine.model.declaration import Group
from ...engine.model.origins import label_of
from ...engine.model.plan import Plan
from ...engine.model.settings import DECLARED
from ...engine.model.stations import Station
from ...engine.monitor import Monitor
from ...engine.position.performance import PointPerformance
from ...engine.position.reception import NO_SIGNAL_DBUV
from ...engine.radio.propagation.diffraction.masts import antenna_heights
from ...engine.studies.coverage import PeriodCoverage
from ...engine.studies.diagnosis.findings import sample_grid
from ...engine.studies.siting.build_list import BuildList
from ...engine.text import listing, tr
from ...notation.angles import degrees_minutes
from ...outputs.style import legends
from ..render.maps import MapMaker, keys
from ..render.page import Page, share
from ..sections.settings import Facts, power_text
from ..siting.build_list import money

MOST_SHEETS = 40
_MAP_WIDTH = 300
"""At this width in screen pixels, four sheets fit on a page."""


def add_site_sheets(
    page: Page, plan: Plan, own: PeriodCoverage, build: BuildList, maker: MapMaker, monitor: Monitor
) -> None:
    """Add a sheet for each station that is heard in the area, and name those that are not."""
    stations = plan.network.stations
    heard = {row.station: row.heard_percent or 0.0 for row in build.rows if not row.is_reference}
    reaching = [station for station in stations if heard[station]]
    shown = reaching[:MOST_SHEETS]
    if shown:
        fields = _fields(own, shown, monitor.part(0, 0.2))
        levels = np.concatenate([each[each > NO_SIGNAL_DBUV] for each in fields.values.values()])
        quantity = legends.heard_field(levels)
        text = tr("Each map shows one station's field where it is heard, in these colours.")
        if len(plan.network.single_periods) > 1:
            text += " " + tr("It must be heard both by night and by day.")
        page.legend(text, keys(quantity))
    for number, station in enumerate(shown):
        monitor.step(0.2 + 0.8 * number / len(shown))
        preview = PreviewRaster(fields.grid, {quantity.key: fields.values[str(number)]})
        reached = tr("Share of the area that it reaches"), f"{share(heard[station])} %"
        facts = [*_facts(plan, stations.index(station)), reached]
        picture = maker.draw_site((preview, quantity), station, _MAP_WIDTH)
        page.picture(picture, tr("The field of {}.").format(station.name), (), facts)
    if len(reaching) > MOST_SHEETS:
        page.text(tr("Only the first {} sites have a sheet.").format(MOST_SHEETS))
    if unheard := [station.name for station in stations if not heard[station]]:
        text = tr("Heard nowhere in the area, and so given no sheet: {}.")
        if len(plan.network.single_periods) > 1:
            text = tr("Nowhere heard both by night and by day, and so given no sheet: {}.")
        page.warning(text.format(listing(unheard, 40)))


def _fields(own: PeriodCoverage, stations: list[Station], monitor: Monitor) -> PreviewRaster:
    """Return each station's field where it is heard, under its index in `stations` as text."""
    indices = [own.network.stations.index(station) for station in stations]

    def read(performance: PointPerformance) -> Rasters:
        rows = dict(zip(performance.stations.tolist(), performance.heard_dbuv))
        unheard = np.full(performance.range_m.shape[1], NO_SIGNAL_DBUV)
        return {
            str(number): np.maximum(rows.get(index, unheard), NO_SIGNAL_DBUV)
            for number, index in enumerate(indices)
        }

    grid = sample_grid(own.coverage_grid)
    return preview_raster(replace(grid, evaluator=grid.evaluator.only(indices)), read, monitor)


def _facts(plan: Plan, index: int) -> Facts:
    """Return the position, the heights and the radio settings of one station."""
    own, settings = plan.network.only([index]), plan.settings
    station, terrain = own.stations[0], plan.region.layers.terrain
    position = degrees_minutes(station.lat, "NS"), degrees_minutes(station.lon, "EW")
    facts = [
        (tr("Position, WGS 84"), f"{station.lat:.5f}, {station.lon:.5f} ({' '.join(position)})")
    ]
    if settings.propagation_model.needs_terrain:
        ground_m, antenna_m = (float(v[0]) for v in antenna_heights(own, terrain))
        facts.append(
            (tr("Ground above the sea"), tr("no DEM") if terrain is None else f"{ground_m:.0f} m")
        )
        facts.append((tr("Antenna above the sea"), f"{antenna_m:.0f} m"))
    for name, declared in DECLARED.items():
        column = declared.column
        if column is None or (
            settings.propagation_model.needs_terrain and column.name == "height_m"
        ):
            continue
        value = station.get(column.name)
        if value is not None and declared.group is Group.COST:
            facts.append((tr("Cost"), money(value)))
        elif value is not None:
            text = declared.text(value)
            facts.append(
                (
                    label_of(settings, name),
                    text if settings.uses(name) else tr("{}; not used by this model").format(text),
                )
            )
        elif name == "power_kw" and (rated_kw := own.rated_power_kw[0]):
            text = tr("{}, from the nominal range").format(power_text(rated_kw))
            facts.append((label_of(settings, name), text))
        elif settings.uses(name) and getattr(settings, name):
            facts.append((label_of(settings, name), declared.text(getattr(settings, name))))
    return facts
