"""A network over a gridded sea, and the pass over its tiles."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Generic, TypeVar

import numpy as np

from ..arrays import Array
from ..earth.raster_grid import TILE, Grid, Window
from ..earth.sea_mask import Mask, Sea
from ..monitor import Monitor
from ..plan.checks import in_range
from ..plan.plan import Plan
from ..plan.region import Region, gridded_sea
from ..plan.stations import Network
from ..radio.noise import DAY
from ..radio.reach import reaching
from ..workers import in_parallel
from .evaluator import Evaluator
from .fix import Fix
from .interpolation import Patch
from .thinning import STEP, Rasters, thinned

T = TypeVar("T")
NODATA = -9999
# Tiles side by side that `sweep_smooth` takes at once: each has little to do.
_STRIP_TILES = 4


@dataclass(frozen=True)
class Cells:
    """The cells that one `Fix` is for: every x with every y, row by row."""

    xs: Array
    ys: Array
    sea: Array | None
    """`None` if all are at sea."""
    area_m2: Array | float

    def sea_m2(self, where: Array | None = None) -> Any:
        """The true area of the sea cells where `where`, along its last axis, is true."""
        if where is None:
            where = np.ones(len(self.xs) * len(self.ys), bool)
        if self.sea is not None:
            where = where & self.sea
        if not isinstance(self.area_m2, float):
            return (where * self.area_m2).sum(axis=-1)
        if where.ndim == 1:
            return np.count_nonzero(where) * self.area_m2
        return np.array([np.count_nonzero(row) for row in where]) * self.area_m2


@dataclass(frozen=True)
class Tile(Generic[T]):
    window: Window
    rasters: Rasters
    """float32 or int16, with `NODATA` off the sea."""
    tallies: list[T]

    def add(self, rows: slice, cells: Cells, rasters: Rasters, tally: T) -> None:
        self.tallies.append(tally)
        for name, values in rasters.items():
            if name not in self.rasters:
                dtype = np.float32 if values.dtype.kind == "f" else np.int16
                self.rasters[name] = np.full((self.window.height, self.window.width), NODATA, dtype)
            target = self.rasters[name][rows].reshape(-1)
            np.copyto(target, values, where=True if cells.sea is None else cells.sea)


@dataclass(frozen=True)
class Scene:
    evaluator: Evaluator
    grid: Grid
    sea: Sea
    mask: Mask

    @classmethod
    def of(cls, plan: Plan, monitor: Monitor, faint: Network | None = None) -> Scene:
        """`faint` stands in for the plan's stations, and is followed however weak it gets."""
        grid, sea, mask = gridded_sea(plan.network, plan.region, monitor.part(0, 0.5))
        if faint is None:
            heard = in_range(plan.network, grid.frame, monitor)
        else:
            # By day a station is heard further, and a report shows both periods.
            by_day = replace(faint, settings=faint.settings.changed(period=DAY))
            some = in_range(by_day, grid.frame, monitor, 1) or by_day
            heard = replace(faint, stations=some.stations)
        around = plan.region.surroundings(heard, sea)
        evaluator = Evaluator(heard, around, monitor.part(0.5, 1), faint_too=faint is not None)
        return cls(evaluator, grid, sea, mask)

    def under(self, network: Network, region: Region, monitor: Monitor) -> Scene:
        """Other stations or settings, over the same cells."""
        heard = network.only(reaching(network, self.grid.frame))
        around = self.evaluator.around
        if not set(heard.stations) <= set(self.evaluator.network.stations):
            around = region.surroundings(heard, self.sea)
        return replace(self, evaluator=Evaluator(heard, around, monitor))

    def sweep(
        self, measure: Callable[[Fix, Cells], tuple[Rasters, T]], monitor: Monitor
    ) -> Iterator[Tile[T]]:
        """Measure each tile that has sea, while the caller writes the earlier ones.

        `measure` runs on other threads, perhaps twice for the same cells, so it changes nothing.
        """
        tiles = in_parallel(partial(self._tile, measure, monitor), self.grid.tiles())
        return self._paced(([] if tile is None else [tile] for tile in tiles), monitor)

    def sweep_smooth(
        self,
        read: Callable[[Fix], Rasters],
        tally: Callable[[Rasters, Cells], tuple[Rasters, T]],
        monitor: Monitor,
    ) -> Iterator[Tile[T]]:
        """As `sweep`, for values that vary smoothly between the places where a whole one changes.

        `read` may see only some of the cells: see `thinning`. `tally` gets the values of all.
        """
        strips = self.grid.tiles(_STRIP_TILES * TILE)
        return self._paced(in_parallel(partial(self._strip, read, tally, monitor), strips), monitor)

    def _paced(self, groups: Iterator[list[Tile[T]]], monitor: Monitor) -> Iterator[Tile[T]]:
        grid = self.grid
        for group in groups:
            monitor.check()
            for tile in group:
                window = tile.window
                done = window.row * grid.width + window.height * (window.column + window.width)
                monitor.progress(done / (grid.width * grid.height))
                yield tile

    def _tile(
        self, measure: Callable[[Fix, Cells], tuple[Rasters, T]], monitor: Monitor, window: Window
    ) -> Tile[T] | None:
        mask = self.mask.of(window)
        if mask is False:
            return None
        xs, ys = self.grid.centres(window)
        patch = Patch(self.evaluator, self.grid.frame, xs, ys, self.grid.cell / 2)
        tile: Tile[T] = Tile(window, {}, [])
        for rows in patch.bands():
            monitor.check()
            sea = None if isinstance(mask, bool) or mask[rows].all() else mask[rows].ravel()
            if sea is not None and not sea.any():
                continue
            cells = Cells(xs, ys[rows], sea, patch.area_scale(rows) * float(self.grid.cell) ** 2)
            tile.add(rows, cells, *patch.measure(rows, partial(_read, measure, cells)))
        return tile

    def _strip(
        self,
        read: Callable[[Fix], Rasters],
        tally: Callable[[Rasters, Cells], tuple[Rasters, T]],
        monitor: Monitor,
        strip: Window,
    ) -> list[Tile[T]]:
        starts = range(strip.column, strip.column + strip.width, TILE)
        windows = [
            Window(strip.row, c, strip.height, min(TILE, self.grid.width - c)) for c in starts
        ]
        masks = {window: mask for window in windows if (mask := self.mask.of(window)) is not False}
        found = self._thinned(masks, read, monitor) if masks else None
        if found is None:
            tiles = (
                self._tile(lambda fix, cells: tally(read(fix), cells), monitor, w) for w in masks
            )
            return [tile for tile in tiles if tile is not None]
        (rasters, area_m2), first = found, next(iter(masks)).column
        done: list[Tile[T]] = []
        for window, mask in masks.items():
            own = (
                slice(window.height),
                slice(window.column - first, window.column - first + window.width),
            )
            area = area_m2 if isinstance(area_m2, float) else area_m2[own].ravel()
            cells = Cells(
                *self.grid.centres(window), None if isinstance(mask, bool) else mask.ravel(), area
            )
            done.append(Tile(window, {}, []))
            done[-1].add(
                slice(None), cells, *tally({n: v[own].ravel() for n, v in rasters.items()}, cells)
            )
        return done

    def _thinned(
        self, masks: Mapping[Window, Array | bool], read: Callable[[Fix], Rasters], monitor: Monitor
    ) -> tuple[Rasters, Array | float] | None:
        """Values and true areas over some tiles of one row, filled out to whole squares."""
        first, *_, last = [*masks, *masks]
        height, width = (
            -(-n // STEP) * STEP for n in (first.height, last.column + last.width - first.column)
        )
        if min(height, width) < 8 * STEP or not self.evaluator.radio.smooth:
            return None
        xs, ys = self.grid.centres(Window(first.row, first.column, height, width))
        patch = Patch(self.evaluator, self.grid.frame, xs, ys, self.grid.cell / 2)
        if not patch.smooth:
            return None
        sea = np.zeros((height, width), bool)
        for window, mask in masks.items():
            sea[: window.height, window.column - first.column :][:, : window.width] = mask
        scale = patch.area_scale(slice(None))
        area_m2 = scale * float(self.grid.cell) ** 2
        cell_m = float(np.max(area_m2)) ** 0.5
        rasters = thinned(patch, xs, ys, cell_m, sea, read, monitor)
        if rasters is None:
            return None
        return rasters, area_m2 if isinstance(area_m2, float) else area_m2.reshape(height, width)


def _read(measure: Callable[[Fix, Cells], T], cells: Cells, fix: Fix) -> T:
    return measure(fix, cells)
