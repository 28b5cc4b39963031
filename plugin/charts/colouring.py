"""A raster layer's style, applied to arrays of values."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsColorRampShader,
    QgsPalettedRasterRenderer,
    QgsRasterBlock,
    QgsRasterInterface,
    QgsRasterLayer,
    QgsRectangle,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtCore import QByteArray

from ..engine.arrays import Array
from ..engine.fix.tile_sweep import NODATA
from ..outputs.legends import Class


class _Feed(QgsRasterInterface):
    """Stands where the data provider would, and hands the renderer one array."""

    values: Array

    def clone(self) -> _Feed:
        return _Feed()

    def bandCount(self) -> int:
        return 1

    def dataType(self, band: int) -> Any:
        return Qgis.DataType.Float32

    def block(
        self, band: int, extent: QgsRectangle, width: int, height: int, feedback: Any = None
    ) -> QgsRasterBlock:
        block = QgsRasterBlock(Qgis.DataType.Float32, width, height)
        block.setData(QByteArray(self.values.tobytes()))
        block.setNoDataValue(NODATA)
        return block


class Colouring:
    """Whatever the renderer, with the layer's opacity, brightness and saturation."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        self._renderer = layer.renderer().clone()
        stages = (
            self._renderer,
            layer.brightnessFilter().clone(),
            layer.hueSaturationFilter().clone(),
        )
        self._pipe = [_Feed(), *stages]
        for earlier, later in zip(self._pipe, stages):
            later.setInput(earlier)

    def pixels(self, values: Array) -> Array:
        """Premultiplied ARGB as uint32, of the same two-dimensional shape. NaN is clear."""
        blank = np.isnan(values)
        self._pipe[0].values = np.where(blank, NODATA, values).astype(np.float32)
        height, width = values.shape
        block = self._pipe[-1].block(1, QgsRectangle(0, 0, width, height), width, height)
        pixels = np.frombuffer(bytes(block.data()), np.uint32).reshape(values.shape)
        return np.where(blank, np.uint32(0), pixels)

    def colour(self, value: float) -> str:
        alpha, *rgb = int(self.pixels(np.array([[value]]))[0, 0]).to_bytes(4, "big")
        return "#" + bytes(round(255 * channel / alpha) if alpha else 255 for channel in rgb).hex()

    def classes(self, otherwise: tuple[Class, ...]) -> tuple[Class, ...]:
        """The style's own breaks and labels where it has any, in the colours that it draws."""
        renderer, stops = self._renderer, [(c.top, c.label) for c in otherwise]
        if isinstance(renderer, QgsPalettedRasterRenderer):
            stops = [(c.value, c.label) for c in renderer.classes()] or stops
        elif isinstance(renderer, QgsSingleBandPseudoColorRenderer) and renderer.shader():
            ramp = renderer.shader().rasterShaderFunction()
            if isinstance(ramp, QgsColorRampShader):
                stops = [(item.value, item.label) for item in ramp.colorRampItemList()] or stops
        return tuple(
            Class(top, self.colour(_at_most(top)), label or f"{top:g}")
            for top, label in sorted(stops)
        )


def _at_most(top: float) -> float:
    """The greatest float32 that is still in the class."""
    value = np.float32(min(top, 1e30))
    return float(value if float(value) <= top else np.nextafter(value, np.float32(-np.inf)))
