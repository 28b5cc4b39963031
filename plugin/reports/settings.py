"""The closing sections of a report: the stations, and what the run was told."""

from __future__ import annotations

from collections.abc import Sequence

from ..engine.earth.projection import describe
from ..engine.earth.raster_grid import Grid
from ..engine.plan.region import Region
from ..engine.plan.settings import DECLARED, PARAMETERS, Settings
from ..engine.plan.stations import Network
from ..engine.text import tr
from .page import Number, Page, number

Facts = list[tuple[str, str]]


def settings_facts(settings: Settings) -> Facts:
    """In brief, for a sheet."""
    drowned = tr("left out of the fix") if settings.drop_drowned else tr("kept in the fix")
    return [
        _fact(settings, "mode"),
        (tr("Propagation"), settings.propagation_model.describe(settings)),
        *(_fact(settings, name) for name in ("max_range_km", "range_sigma_m", "gdop_limit")),
        (
            tr("Near-far limit"),
            tr("{:g} dB; drowned stations {}").format(settings.near_far_db, drowned),
        ),
    ]


def _fact(settings: Settings, name: str) -> tuple[str, str]:
    return tr(DECLARED[name].label), DECLARED[name].text(getattr(settings, name))


def region_facts(region: Region, grid: Grid | None = None) -> Facts:
    coast = region.coast
    name = tr("QGIS's world map (coarse)") if coast.source.bundled else coast.source.name
    facts = [(tr("Coastline"), tr("{}, as sea").format(name) if coast.is_sea else name)]
    if region.area is not None:
        facts.append((tr("Service area"), region.area.name))
    if grid is not None:
        crs = tr("local, equal-area") if grid.frame.local else describe(grid.frame.crs).name
        size = tr("{:,} × {:,} cells of {:g} m; CRS {}")
        facts.append((tr("Grid"), size.format(grid.width, grid.height, grid.cell_m, crs)))
    return facts


def add_settings(page: Page, network: Network, facts: Facts, warnings: Sequence[str]) -> None:
    settings = network.settings
    page.heading(tr("Stations"))
    header = [tr("Name"), tr("Latitude"), tr("Longitude")]
    rows: list[list[str]] = [[s.name, number(s.lat, 5), number(s.lon, 5)] for s in network.stations]
    for name, declared in DECLARED.items():
        column = declared.column
        if (
            column
            and settings.uses(name)
            and any(s.get(column.name) is not None for s in network.stations)
        ):
            header.append(tr(declared.label))
            for row, station in zip(rows, network.stations):
                own = station.get(column.name)
                row.append(Number(declared.text(getattr(settings, name) if own is None else own)))
    page.table(header, rows)
    page.heading(tr("Settings"))
    page.table([], [_fact(settings, name) for name in PARAMETERS if settings.uses(name)] + facts)
    page.text(
        tr(
            "A station's own attributes override these. Not modelled: sky wave, terrain, "
            "propagation delay bias and atmospheric noise."
        )
    )
    for warning in warnings:
        page.warning(warning)
