"""Read a raster layer as a digital elevation model (DEM)."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterLayer

from ...engine.arrays import Array, lazy
from ...engine.earth.extent import Extent
from ...engine.earth.height_grid import HeightGrid, Read
from ...engine.earth.heights import HIGHEST_M
from ...engine.earth.projection import describe
from ...engine.earth.raster_grid import Window
from ...engine.errors import ShoreFixError
from ...engine.monitor import Monitor
from ...engine.text import tr
from ...host.crs import crs_text
from ...host.gdal_calls import checked
from .dem_units import HeightUnit, height_unit, same_length
from .raster_file import RasterFile, layer_values

_DEEPEST_M = -11_100.0


@dataclass(frozen=True)
class Dem(RasterFile):
    """The `Heights` of a raster layer, whose protocol describes the methods."""

    usual_voids = (-9999, -32767, -32768, 32767, 65535)

    band_number: int = 0
    """The band that the layer's elevation properties name, or 0 if they name none."""
    z_scale: float = 1.0
    z_offset_m: float = 0.0
    """The scale and the offset of the layer's elevation properties."""
    vertical_crs: str | None = None
    """The vertical CRS that is set on the layer, from QGIS 3.38."""

    @classmethod
    def of_layer(cls, layer: QgsRasterLayer) -> Dem:
        """Copy the layer's settings, on the layer's own thread.

        Any thread may open the file later.
        """
        band, scale, offset = _elevation_properties(layer)
        has_vertical = hasattr(layer, "verticalCrs") and layer.verticalCrs().isValid()
        vertical = crs_text(layer.verticalCrs()) if has_vertical else None
        return cls(*layer_values(layer, band or 1), Monitor(), band, scale, offset, vertical)

    @property
    def cell_m(self) -> float:
        return self._grid.cell_m

    @property
    def warnings(self) -> list[str]:
        return self._grid.warnings

    def touches(self, extent: Extent) -> bool:
        return self._grid.touches(extent)

    def at(self, lon: Any, lat: Any, detail_m: float = 0.0) -> Array:
        return self._grid.at(lon, lat, detail_m)

    def depth_m(self, lon: Any, lat: Any) -> Array:
        return self._grid.depth_m(lon, lat)

    def along(self, lon: Array, lat: Array, steps: Array, detail_m: float = 0.0) -> Array:
        return self._grid.along(lon, lat, steps, detail_m)

    def highest(self, lon: Any, lat: Any, radius_m: Any) -> tuple[Array, Array, Array]:
        return self._grid.highest(lon, lat, radius_m)

    @lazy
    def _grid(self) -> HeightGrid:
        if self.provider != "gdal":
            raise self._refusal(tr("it is a map service or a virtual layer, not a file"))
        with checked(self._unreadable), _reporting_vertical_crs():
            data = self._open()
            self._check_is_heights(data)
            affine = data.GetGeoTransform(can_return_null=True)
            layer_crs = self.vertical_crs or self.crs
            unit = height_unit(data, self.band_number or 1, layer_crs, self.name, self.monitor)
            size, warnings = (data.RasterXSize, data.RasterYSize), self._value_warnings(data, unit)
        if self.crs is None or affine is None or affine[1] * affine[5] == affine[2] * affine[4]:
            raise self._not_georeferenced()
        opened = partial(self._opened, self._factor(unit))
        grid = HeightGrid(self.name, self.crs, affine, size, opened)
        if not grid.cell_m > 0:
            raise self._not_georeferenced()
        grid.warnings = warnings
        return grid

    def _check_is_heights(self, data: gdal.Dataset) -> None:
        if not data.RasterCount:
            raise self._refusal(tr("it holds several rasters, and none was chosen"))
        band = self._band(data)
        coloured = gdal.GCI_RedBand <= band.GetColorInterpretation() <= gdal.GCI_BlueBand
        if band.DataType == gdal.GDT_Byte:
            coloured |= data.RasterCount >= 3 or band.GetColorTable() is not None
        if coloured:
            raise self._refusal(tr("it is a picture, whose values are colours"))

    def _value_warnings(self, data: gdal.Dataset, unit: HeightUnit) -> list[str]:
        """Return a warning for each thing that had to be assumed about the values."""
        band, warnings = self._band(data), list(unit.warnings)
        unit_text, scaled = band.GetUnitType().strip(), abs(self.z_scale) != 1
        several = data.RasterCount > 1 and band.GetMaskFlags() & gdal.GMF_ALPHA == 0
        if several and self.band_number <= 1:
            warnings.append(tr("DEM '{}' has several bands; the first is taken as the heights."))
        is_plain = not (unit_text or scaled) and band.GetScale() in (None, 1)
        if band.DataType == gdal.GDT_Byte and is_plain:
            warnings.append(
                tr(
                    "DEM '{}' holds only values from 0 to 255, which are taken as metres. Check "
                    "that it is not a hillshade or another grey picture."
                )
            )
        crs = describe(self.crs) if self.crs else None
        in_feet = crs is not None and crs.projected and crs.unit_m != 1
        if unit.metres is None and not scaled and (unit_text or in_feet):
            warnings.append(
                tr(
                    "DEM '{}' does not say that its heights are in metres, but they are taken so. "
                    "If they are in feet, run 'gdal_edit -units ft' on it."
                )
            )
        if scaled and unit.metres is not None and not same_length(unit.metres, self.z_scale):
            warnings.append(
                tr(
                    "DEM '{}' has an elevation scale that does not match the unit in its file. The "
                    "scale is used. If it is only an exaggeration for display, set it to 1 under "
                    "Layer Properties > Elevation."
                )
            )
        return [warning.format(self.name) for warning in warnings]

    def _factor(self, unit: HeightUnit) -> float:
        """Return the number that turns a stored value into metres above the sea.

        Users set the layer's scale to convert feet or depths themselves. So it replaces the file's
        unit and direction, and they are not applied twice.
        """
        length = abs(unit.factor if abs(self.z_scale) == 1 else self.z_scale)
        return -length if unit.positive_down or self.z_scale < 0 else length

    def _band(self, data: gdal.Dataset) -> gdal.Band:
        return data.GetRasterBand(self.band_number or 1)

    @contextmanager
    def _opened(self, factor: float) -> Iterator[Read]:
        """Open the file for reading its cells in metres, or NaN for no data."""

        def heights_m(window: Window, level: int) -> Array:
            values = read(window, level) * factor + self.z_offset_m
            values[(values < _DEEPEST_M) | (values > HIGHEST_M)] = np.nan
            return values.astype(np.float32)

        with self._values() as read:
            yield heights_m

    def _refusal(self, reason: str) -> ShoreFixError:
        return ShoreFixError(
            tr(
                "DEM '{}' cannot give heights: {}. Give one raster of heights, such as an SRTM or "
                "Copernicus tile, or a VRT of several."
            ).format(self.name, reason)
        )

    def _unreadable(self, reason: str) -> ShoreFixError:
        return ShoreFixError(
            tr(
                "DEM '{}' cannot be read ({}). Check that its files are all there and whole."
            ).format(self.name, reason)
        )

    def _not_georeferenced(self) -> ShoreFixError:
        return ShoreFixError(
            tr(
                "DEM '{}' has no place on the Earth. Set its true CRS in the layer's properties, "
                "or georeference it and warp it to a regular grid."
            ).format(self.name)
        )


def _elevation_properties(layer: QgsRasterLayer) -> tuple[int, float, float]:
    """Return the band, scale and offset of the layer's Elevation tab, which came in QGIS 3.26."""
    properties = layer.elevationProperties()
    if not (hasattr(properties, "bandNumber") and properties.isEnabled()):
        return 0, 1.0, 0.0
    # From QGIS 3.38 the tab has other modes, in which the values are not a surface.
    if hasattr(properties, "mode"):
        surface = type(properties.mode()).RepresentsElevationSurface
        if properties.mode() != surface:
            return 0, 1.0, 0.0
    return max(properties.bandNumber(), 0), properties.zScale(), properties.zOffset()


@contextmanager
def _reporting_vertical_crs() -> Iterator[None]:
    """Make GDAL report the vertical CRS of a GeoTIFF 1.0 file, which it hides by default."""
    before = gdal.GetThreadLocalConfigOption("GTIFF_REPORT_COMPD_CS", None)
    gdal.SetThreadLocalConfigOption("GTIFF_REPORT_COMPD_CS", "YES")
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption("GTIFF_REPORT_COMPD_CS", before)
