"""The picture for a view of the map: which cell each pixel shows, and in what colour."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.PyQt.QtGui import QColor, QImage

from ...engine.arrays import Array
from ...engine.earth.projection import transform
from ...engine.earth.raster_grid import Grid
from ...engine.earth.sea_mask import Mask, Sea
from ...engine.fix.evaluator import Evaluator
from ...engine.fix.fix import Fix
from ...engine.fix.tile_sweep import Cells, Rasters, Scene
from ...engine.monitor import Monitor
from ...engine.studies.near_far_zones import DEGRADED, NO_FIX
from ...outputs import legends
from ...outputs.styles import ZONE_COLOURS

_LATTICE_PIXELS = 8
_COARSE_CELLS_ACROSS = 128
# A pixel's code: its class in the low bits, then its zone, then the hatch lines that cross it.
_CLEAR, _DEGRADED, _NO_FIX, _RISING, _FALLING = 15, 16, 32, 64, 128


@dataclass(frozen=True)
class View:
    crs: str
    width: int
    height: int
    to_map: tuple[float, ...]
    """x = m11·column + m21·row + dx, and y likewise: m11, m12, m21, m22, dx, dy."""


class Screen:
    """Made once for a view, so that a frame costs only the fixes and one look-up."""

    def __init__(self, view: View, sea: Sea) -> None:
        self.view, self._sea = view, sea
        self._lookups: dict[bool, tuple[Grid, Array]] = {}
        x, y = _pixel_positions(view, sea.frame.crs)
        inside = sea.frame.holds(x, y)
        if inside.sum() < 16:
            return
        x, y = x[inside], y[inside]
        frame = replace(sea.frame, box=(x.min(), y.min(), x.max(), y.max()))
        cell = float(np.sqrt(np.prod(frame.size) / len(x)))
        if not cell > 0:
            return
        fine = Grid.covering(frame.grown(cell), cell)
        coarse = Grid.covering(
            fine.frame, max(max(fine.frame.size) / _COARSE_CELLS_ACROSS * 1.001, cell)
        )
        at_sea = np.broadcast_to(sea.mask(fine).of(fine.whole), (fine.height, fine.width)).ravel()

        def cells_of(grid: Grid) -> Array:
            row = ((grid.frame.box[3] - y) / grid.cell).astype(np.intp)
            return row * grid.width + ((x - grid.frame.box[0]) / grid.cell).astype(np.intp)

        shown = at_sea[cells_of(fine)]
        for sharp, grid in ((True, fine), (False, coarse)):
            # One past the last cell stands for a clear pixel.
            lookup = np.full(inside.shape, grid.width * grid.height)
            lookup[inside] = np.where(shown, cells_of(grid), grid.width * grid.height)
            self._lookups[sharp] = grid, lookup
        rows, columns = np.ogrid[: view.height, : view.width]
        hatch = _RISING * ((rows + columns) % 8 == 0) + _FALLING * ((rows - columns) % 8 == 0)
        self._hatch = hatch.astype(np.uint8)

    def picture(self, evaluator: Evaluator, sharp: bool, monitor: Monitor) -> QImage | None:
        """The coast is sharp either way."""
        if not self._lookups:
            return None
        grid, lookup = self._lookups[sharp]
        settings = evaluator.network.settings
        quantity = legends.gdop(settings)

        def measure(fix: Fix, _: Cells) -> tuple[Rasters, None]:
            code = quantity.classify(fix.gdop)
            if fix.near_far.any():
                few = (
                    fix.audible_beside(fix.strongest_dbuv).sum(axis=0)
                    < settings.mode.fewest_stations
                )
                code = code + fix.near_far * np.where(few, _NO_FIX, _DEGRADED)
            return {"code": code}, None

        codes = np.full(grid.width * grid.height + 1, _CLEAR, np.uint8)
        cells = codes[:-1].reshape(grid.height, grid.width)
        everywhere = Mask(np.zeros(1, int), grid.width)
        for tile in Scene(evaluator, grid, self._sea, everywhere).sweep(measure, monitor):
            w = tile.window
            cells[w.row : w.row + w.height, w.column : w.column + w.width] = tile.rasters["code"]
        content = (codes.take(lookup, mode="clip") | self._hatch).tobytes()
        width, height = self.view.width, self.view.height
        image = QImage(content, width, height, width, QImage.Format.Format_Indexed8)
        image.setColorTable(_colour_table(quantity))
        return image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)


def _colour_table(quantity: legends.Quantity) -> list[int]:
    # Opaque, so that an older map underneath cannot tint one class into another.
    fills = [QColor(c.colour).rgb() for c in quantity.classes]
    fills += [0] * (16 - len(fills))
    degraded, no_fix = (QColor(ZONE_COLOURS[severity]).rgb() for severity in (DEGRADED, NO_FIX))
    table = []
    for code in range(256):
        if code & _NO_FIX and code & (_RISING | _FALLING):
            table.append(no_fix)
        else:
            table.append(degraded if code & _DEGRADED and code & _RISING else fills[code & 15])
    return table


def _pixel_positions(view: View, crs: str) -> tuple[Array, Array]:
    """Projected on a lattice, and interpolated. NaN off the Earth and on its far side."""
    columns, rows = (
        np.arange(0, n + 2 * _LATTICE_PIXELS, _LATTICE_PIXELS) for n in (view.width, view.height)
    )
    m11, m12, m21, m22, dx, dy = view.to_map
    column, row = np.meshgrid(columns, rows)
    xy = np.array(
        transform(view.crs, crs, m11 * column + m21 * row + dx, m12 * column + m22 * row + dy)
    )
    xy[:, ~(np.hypot(*xy) < 1.1e7)] = np.nan
    for axis, size in ((1, view.height), (2, view.width)):
        before, share = np.divmod((np.arange(size) + 0.5) / _LATTICE_PIXELS, 1)
        steps = np.diff(xy, axis=axis).take(before.astype(int), axis)
        xy = xy.take(before.astype(int), axis) + steps * (share[:, None] if axis == 1 else share)
    return xy[0], xy[1]
