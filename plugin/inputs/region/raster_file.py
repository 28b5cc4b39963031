"""Read the cells of a raster layer's file, on any thread."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import ClassVar

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterLayer

from ...engine.arrays import Array
from ...engine.earth.height_grid import Read
from ...engine.earth.raster_grid import Window
from ...engine.errors import ShoreFixError
from ...engine.monitor import Monitor
from ...host.crs import crs_text
from ...host.gdal_calls import checked

_OPEN_OPTION = re.compile(r"\|option:([^|]*)")
# GDAL holds the blocks of a read until it ends, so one read takes only this many rows.
_ROWS_AT_ONCE = 256
_MOST_CACHED_BYTES = 6 << 20
# Files often mark no data by the largest float, without declaring it.
_LARGEST_VALUE = 1e30

Voids = tuple[tuple[float, float], ...]


def layer_values(layer: QgsRasterLayer, band: int = 1) -> tuple[str, str, str | None, str, Voids]:
    """Return the first fields of a `RasterFile`. Call this on the layer's own thread."""
    crs = crs_text(layer.crs()) if layer.crs().isValid() else None
    ranges = layer.dataProvider().userNoDataValues(band) if layer.isValid() else []
    voids = tuple((each.min(), each.max()) for each in ranges)
    return layer.name(), layer.source(), crs, layer.providerType(), voids


@dataclass(frozen=True)
class RasterFile(ABC):
    """A copy of a raster layer's settings, from which its file is opened when it is needed."""

    name: str
    source: str
    crs: str | None
    provider: str = "gdal"
    voids: Voids = ()
    """The ranges of values that the layer's properties add to the file's no-data value."""
    monitor: Monitor = field(default_factory=Monitor, compare=False)
    """One read of a large compressed file can take seconds, so it checks this for a cancel."""

    usual_voids: ClassVar[tuple[float, ...]] = ()
    """These values stand for no data in a file that declares none."""

    @abstractmethod
    def _unreadable(self, reason: str) -> ShoreFixError:
        """Return the error for a file that GDAL cannot read."""

    def _open(self) -> gdal.Dataset:
        """Open the file with the open options that QGIS keeps in the layer's source."""
        options, flags = _OPEN_OPTION.findall(self.source), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR
        return gdal.OpenEx(_OPEN_OPTION.sub("", self.source), flags, open_options=options)

    def _band(self, data: gdal.Dataset) -> gdal.Band:
        return data.GetRasterBand(1)

    @contextmanager
    def _values(self) -> Iterator[Read]:
        """Open the file for one use, because a dataset belongs to one thread and locks its file."""
        with checked(self._unreadable):
            data = self._open()
            self._band(data)
        yield partial(self._read, data, gdal.GetCacheUsed() + _MOST_CACHED_BYTES)

    def _read(self, data: gdal.Dataset, most_cached: int, window: Window, level: int) -> Array:
        """Return every `level`-th cell of the window with the band's scale, or NaN for no data."""
        with checked(self._unreadable), np.errstate(over="ignore", invalid="ignore"):
            band = self._band(data)
            values = _cells(band, window, level, most_cached, self.monitor)
            declared = band.GetNoDataValue()
            marks = self.usual_voids if declared is None else [declared]
            void = np.isin(values, np.array(marks, np.float32)) | (np.abs(values) > _LARGEST_VALUE)
            if band.GetMaskFlags() & gdal.GMF_PER_DATASET:
                void |= _cells(band.GetMaskBand(), window, level, most_cached, self.monitor) == 0
            values = values * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)
            for low, high in self.voids:
                void |= ~(values < low) & ~(values > high)
        values[void] = np.nan
        return np.asarray(values)


def _cells(
    band: gdal.Band, window: Window, level: int, most_cached: int, monitor: Monitor
) -> Array:
    """Read every `level`-th cell of the window as float32.

    GDAL takes an overview if there is one, and else skips cells, so ridges keep their height.
    GDAL's cache is flushed above `most_cached` bytes, because it would keep all that is read, up to
    a twentieth of the machine's memory.
    """
    values = np.empty((window.height // level, window.width // level), np.float32)
    at_once = max(_ROWS_AT_ONCE // max(level, 8), 1)
    for row in range(0, len(values), at_once):
        monitor.check()
        rows = values[row : row + at_once]
        region = window.column, window.row + row * level, window.width, len(rows) * level
        content = band.ReadRaster(*region, *rows.shape[::-1], buf_type=gdal.GDT_Float32)
        rows[:] = np.frombuffer(content, np.float32).reshape(rows.shape)
        if gdal.GetCacheUsed() > most_cached:
            band.FlushCache()
    return values
