"""What a raster says of the plan that it was made from."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from ..engine.earth.raster_grid import Grid
from ..engine.plan.plan import Plan
from ..engine.plan.settings import Settings

FORMAT_VERSION = 1
PREFIX = "SHOREFIX_"


def describe_run(plan: Plan, grid: Grid) -> dict[str, str]:
    """The metadata that all the rasters of one run share."""
    region = plan.region
    values = {
        "FORMAT": FORMAT_VERSION,
        **plan.settings.as_parameters(),
        "COASTLINE": region.coast.source.name,
        "COASTLINE_IS": int(region.coast.is_sea),
        "AREA": region.area and region.area.name,
        "CELL_SIZE": f"{grid.cell_m:g}",
        "STATIONS": json.dumps([station.record() for station in plan.network.stations]),
    }
    return {PREFIX + key: str(value) for key, value in values.items() if value is not None}


def settings_in(metadata: Mapping[str, str]) -> Settings:
    """From items without their prefix."""
    values: dict[str, Any] = {}
    for name in Settings().as_parameters().keys() & metadata.keys():
        text = metadata[name]
        values[name] = text == "True" if text in ("True", "False") else float(text)
    return Settings.from_parameters(values)
