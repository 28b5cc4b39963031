"""Parts that several reports and charts share: maps and their keys."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsMapLayer

from ..engine.fix.dop import DOP_CAP
from ..engine.fix.tile_sweep import Scene
from ..engine.monitor import Monitor
from ..engine.text import tr
from ..outputs import styles
from ..outputs.legends import LAND_COLOUR, Quantity
from ..outputs.pictures import map_png, raster_layer
from ..outputs.products import land_table, stations_table
from ..outputs.rasters import RasterFile, preview
from .page import Key, Number, number


def dop(value: float) -> Number:
    return Number(tr("no fix")) if value >= DOP_CAP else number(value, 2)


def keys(quantity: Quantity) -> list[Key]:
    return [*(Key(c.colour, c.label) for c in quantity.classes), Key(LAND_COLOUR, tr("Land"))]


def zone_keys() -> list[Key]:
    def hatch(angle: int, colour: str) -> str:
        return f"repeating-linear-gradient({angle}deg,{colour} 0 1px,transparent 1px 5px)"

    (mild, dark), (severe, red) = styles.ZONE_COLOURS.items()
    labels = styles.zone_labels()
    crossed = f"{hatch(135, red)},{hatch(45, red)}"
    return [Key(hatch(135, dark), labels[mild]), Key(crossed, labels[severe])]


def raster_map(
    scene: Scene,
    raster: RasterFile,
    monitor: Monitor,
    above: Sequence[QgsMapLayer] | None = None,
    pixels: int = 900,
) -> bytes:
    """The raster between the land and `above`, by default the stations."""
    if above is None:
        above = [stations_table(scene.evaluator.network.stations).layer()]
    with preview(raster, scene.grid, 2 * pixels, monitor) as path:
        layers = [
            *above,
            land_table(scene.sea, max(scene.sea.frame.size) / pixels / 2).layer(monitor),
        ]
        layers.append(
            raster_layer(path, "", styles.raster_qml(raster.quantity), scene.grid.frame.crs)
        )
        try:
            return map_png(layers, scene.sea.frame, monitor, pixels)
        finally:
            # The layer writes statistics beside its file as it goes, so it must go first.
            layers.clear()
