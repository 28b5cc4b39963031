"""A chart's values on the pixels of an export, a block at a time.

A pixel is never larger than a cell, and takes the cell at its centre. Each coarser level keeps
the worst of four pixels. So no level shows a value that is better, or that is not there.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np
from osgeo import gdal

from ..engine.arrays import Array
from ..engine.earth.map_frame import Box, Outline
from ..engine.earth.projection import describe
from ..engine.earth.raster_grid import Window
from ..engine.errors import ShoreFixError
from ..engine.monitor import Monitor
from ..engine.text import tr
from ..host.gdal_calls import checked
from ..outputs.rasters import read_window
from .chart import Chart, unreadable

BLOCK = 1024
MERCATOR_LIMIT_DEG = 85.0511
# A coarse raster is enlarged to this, so that hatching and names have room.
LEAST_PIXELS = 1400


@dataclass(frozen=True)
class Canvas:
    crs: str
    west: float
    north: float
    pixel: float
    width: int
    height: int
    filled: list[Box] = field(default_factory=list)
    """Where there may be values; left empty, anywhere."""

    @classmethod
    def over(cls, crs: str, box: Box, pixel: float) -> Canvas:
        width, height = (math.ceil((box[i + 2] - box[i]) / pixel - 1e-6) for i in (0, 1))
        return cls(crs, box[0], box[3], pixel, width, height)

    @classmethod
    def native(cls, chart: Chart, enlarge: int = 1) -> Canvas:
        return cls.over(chart.grid.frame.crs, chart.grid.frame.box, chart.grid.cell / enlarge)

    def coarser(self, levels: int) -> Canvas:
        width, height = (-(-side >> levels) for side in (self.width, self.height))
        return replace(self, pixel=self.pixel * 2**levels, width=width, height=height)

    def levels_to_fit(self, pixels: int) -> int:
        return max(math.ceil(math.log2(max(self.width, self.height) / pixels)), 0)

    def box(self, window: Window) -> Box:
        west, north = self.west + window.column * self.pixel, self.north - window.row * self.pixel
        return west, north - window.height * self.pixel, west + window.width * self.pixel, north

    @property
    def whole(self) -> Window:
        return Window(0, 0, self.height, self.width)

    @property
    def geotransform(self) -> tuple[float, ...]:
        return (self.west, self.pixel, 0.0, self.north, 0.0, -self.pixel)

    def block(self, row: int, column: int) -> Window:
        top, left = row * BLOCK, column * BLOCK
        return Window(top, left, min(BLOCK, self.height - top), min(BLOCK, self.width - left))

    def share_filled(self, window: Window) -> float:
        """Of all the filled area, the share that is in the window."""
        boxes, box = np.array(self.filled or [self.box(self.whole)]), self.box(window)
        sides = np.minimum(boxes[:, 2:], box[2:]) - np.maximum(boxes[:, :2], box[:2])
        overlap = np.maximum(sides, 0).prod(axis=1).sum()
        return float(overlap / (boxes[:, 2:] - boxes[:, :2]).prod(axis=1).sum())


def footprint(chart: Chart, crs: str) -> tuple[Box, float]:
    """The raster's bounds in another CRS, and the largest pixel there that loses no cell."""
    grid = chart.grid
    x, y = (
        v.reshape(129, 129) for v in Outline.of_box(grid.frame.crs, grid.frame.box, 129).to(crs)
    )
    box = (np.nanmin(x), np.nanmin(y), np.nanmax(x), np.nanmax(y))
    steps = (
        np.nanmin(np.hypot(np.diff(x, axis=axis), np.diff(y, axis=axis))) * 128 / cells
        for axis, cells in enumerate((grid.height, grid.width))
    )
    return box, float(min(*steps, max(box[2] - box[0], box[3] - box[1]) / LEAST_PIXELS))


def require_mercator(chart: Chart) -> None:
    _, south, _, north = chart.grid.frame.degrees
    if max(north, -south) > MERCATOR_LIMIT_DEG:
        raise ShoreFixError(
            tr(
                "INPUT reaches latitude {:.1f}°, and this format is in Mercator, which ends at "
                "85°. Export as .tif, .kmz or .gpx, or map a smaller EXTENT."
            ).format(max(north, south, key=abs))
        )


def values_in(chart: Chart, canvas: Canvas, window: Window) -> Array:
    """float32, with NaN where there is no value."""
    with checked(unreadable):
        warped = gdal.Warp(
            "",
            chart.data,
            options=["-ovr", "NONE"],
            format="MEM",
            dstSRS=describe(canvas.crs).wkt,
            outputBounds=canvas.box(window),
            width=window.width,
            height=window.height,
            outputType=gdal.GDT_Float32,
            dstNodata=float("nan"),
            errorThreshold=0.03,
            warpOptions=["SAMPLE_GRID=YES", "SOURCE_EXTRA=8"],
        )
        values = read_window(warped.GetRasterBand(1), replace(window, row=0, column=0))
        # Else GDAL keeps every tile that it has read.
        chart.data.FlushCache()
    return values


def pyramid(
    chart: Chart, canvas: Canvas, levels: int, monitor: Monitor
) -> Iterator[tuple[int, Window, Array]]:
    """Level, window and values of each block, from level 0, the finest, to `levels`."""
    done, top = 0.0, canvas.coarser(levels)
    for row in range(math.ceil(top.height / BLOCK)):
        for column in range(math.ceil(top.width / BLOCK)):
            for level, window, values in _blocks(chart, canvas, levels, row, column):
                done += 0 if level else canvas.share_filled(window)
                monitor.step(done)
                yield level, window, values


def _blocks(
    chart: Chart, canvas: Canvas, level: int, row: int, column: int
) -> Iterator[tuple[int, Window, Array]]:
    """The blocks under one block, depth first, and then that block."""
    own = canvas.coarser(level)
    window = own.block(row, column)
    if min(window.width, window.height) <= 0 or not own.share_filled(window):
        return
    if level == 0:
        yield level, window, values_in(chart, canvas, window)
        return
    values = np.full((window.height, window.width), np.nan, np.float32)
    for down, across in ((0, 0), (0, 1), (1, 0), (1, 1)):
        for found in _blocks(chart, canvas, level - 1, 2 * row + down, 2 * column + across):
            yield found
            if found[0] == level - 1:
                half = _halved(found[2], chart.worse)
                top, left = down * BLOCK // 2, across * BLOCK // 2
                values[top : top + half.shape[0], left : left + half.shape[1]] = half
    yield level, window, values


def reduced(chart: Chart, canvas: Canvas, pixels: int, monitor: Monitor) -> tuple[Canvas, Array]:
    """The whole canvas at the finest level that is at most `pixels` across."""
    levels = canvas.levels_to_fit(pixels)
    coarse = canvas.coarser(levels)
    whole = np.full((coarse.height, coarse.width), np.nan, np.float32)
    for level, w, values in pyramid(chart, canvas, levels, monitor):
        if level == levels:
            whole[w.row : w.row + w.height, w.column : w.column + w.width] = values
    return coarse, whole


def _halved(values: Array, worse: int) -> Array:
    """A pixel that is mostly land stays clear."""
    values = np.pad(values, [(0, side % 2) for side in values.shape], "edge")
    quarters = [values[down::2, across::2] for down in (0, 1) for across in (0, 1)]
    result = quarters[0]
    for quarter in quarters[1:]:
        if worse:
            result = (np.fmax if worse > 0 else np.fmin)(result, quarter)
        else:
            result = np.where(np.isnan(result), quarter, result)
    blank = sum(np.isnan(quarter).view(np.uint8) for quarter in quarters)
    return np.where(blank > 2, np.float32(np.nan), result)
