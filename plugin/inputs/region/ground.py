"""Read a polygon layer or a raster layer as a map of ground conductivity."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np
from osgeo import gdal
from qgis.core import QgsFeature, QgsFeatureRequest, QgsRasterLayer

from ...engine.arrays import Array, lazy
from ...engine.earth import shapely_calls
from ...engine.earth.extent import Extent
from ...engine.earth.ground.polygons import GroundPolygons
from ...engine.earth.ground.raster import ConductivityGrid
from ...engine.earth.ground.segments import NO_VALUE, Radials, Segments
from ...engine.earth.height_grid import Read
from ...engine.earth.raster_grid import Window
from ...engine.errors import ShoreFixError
from ...engine.monitor import Monitor
from ...engine.text import listing, tr
from ...host.compat import plain
from ...host.gdal_calls import checked
from ..sources import Source
from .areas import check_first_feature, valid_polygons
from .raster_file import RasterFile, layer_values

DEFAULT_FIELDS = ("conductivity", "gnd_cond")
# A Shapefile cuts a field's name to ten letters.
_SHORTENED_FIELD = DEFAULT_FIELDS[0][:10]
_MILLISIEMENS = re.compile(r"mS\s*(/\s*m|m\^?-1)|(?i:ms/m|millisiemens.*|mmhos?/m)")


def read_ground_polygons(source: Source, column: str, monitor: Monitor) -> GroundPolygons:
    """Read every polygon that has a conductivity. `column` is the user's choice, or empty."""
    crs, warnings = source.crs, list[str]()
    noting = Monitor(monitor.cancelled, warn=warnings.append)
    check_first_feature(source)
    column = _field_of(source, column, noting)
    index, polygons, values = source.fields.indexOf(column), [], []
    unusable: list[int] = []
    shapeless: list[int] = []
    repaired: dict[int, None] = {}
    current = [math.nan]

    def with_values() -> Iterator[QgsFeature]:
        """Yield the usable features, and leave the value of the latest in `current`."""
        for feature in source.features(QgsFeatureRequest().setSubsetOfAttributes([index])):
            monitor.check()
            current[0] = _number(plain(feature.attribute(index)))
            if feature.geometry().isEmpty():
                shapeless.append(feature.id())
            elif 0 < current[0] < math.inf:
                yield feature
            else:
                unusable.append(feature.id())

    for geometry in valid_polygons(with_values(), source, repaired, noting):
        parts = shapely_calls.parts(shapely_calls.from_wkb(bytes(geometry.asWkb())))
        polygons += parts
        values += current * len(parts)
    if not polygons:
        raise ShoreFixError(
            tr(
                "{} has no polygon with a number above 0 in its field '{}'. Give the conductivity "
                "in mS/m, and check GROUND_FIELD and the layer's selection and filter."
            ).format(source.label, column)
        )
    no_number = tr(
        "{0}: these features are left out, because their field '{2}' is empty, is not a plain "
        "number, or is not above 0: {1}."
    )
    no_shape = tr("{0}: these features have no geometry, and are left out: {1}.")
    was_repaired = tr(
        "{}: invalid geometry was repaired for this run, in features {}. 'Fix geometries' "
        "mends it for good."
    )
    for text, ids in ((no_number, unusable), (no_shape, shapeless), (was_repaired, [*repaired])):
        if ids:
            warnings.append(text.format(source.label, listing(ids), column))
    return GroundPolygons(source.name, crs, polygons, values, warnings)


def _field_of(source: Source, chosen: str, monitor: Monitor) -> str:
    """Return the name of the field that holds the conductivity. Letter case does not count."""
    names = source.fields.names()
    if chosen in names:
        return chosen
    wanted = (
        [chosen.casefold()] if chosen else [DEFAULT_FIELDS[0], _SHORTENED_FIELD, DEFAULT_FIELDS[1]]
    )
    found: list[str] = [name for each in wanted for name in names if name.casefold() == each]
    if not found:
        raise ShoreFixError(
            tr(
                "{} has no field called {}. Set GROUND_FIELD to the field that holds the "
                "conductivity in mS/m. The layer's fields are: {}."
            ).format(
                source.label,
                " / ".join(f"'{name}'" for name in ([chosen] if chosen else DEFAULT_FIELDS)),
                listing(names, 30) or tr("none"),
            )
        )
    if len(found) > 1:
        text = tr("{} has the fields {}, and the first is used. Set GROUND_FIELD to choose.")
        monitor.warn(text.format(source.label, listing(found)))
    return found[0]


def _number(value: object) -> float:
    """Return an attribute as a number, or NaN. Text must be a number with a decimal point."""
    if isinstance(value, bool) or not isinstance(value, (int, float, str)):
        return math.nan
    try:
        return float(value)
    except ValueError:
        return math.nan


@dataclass(frozen=True)
class GroundRaster(RasterFile):
    """The `GroundMap` of a raster layer, whose protocol describes the members."""

    @classmethod
    def of_layer(cls, layer: QgsRasterLayer) -> GroundRaster:
        """Copy the layer's settings, on the layer's own thread."""
        return cls(*layer_values(layer))

    @property
    def warnings(self) -> Sequence[str]:
        return self._grid.warnings

    def along(self, radials: Radials, extents: Sequence[Extent], monitor: Monitor) -> Segments:
        return self._grid.segments(radials, monitor)

    @lazy
    def _grid(self) -> ConductivityGrid:
        if self.provider != "gdal":
            raise self._refusal(tr("it is a map service or a virtual layer, not a file"))
        with checked(self._unreadable):
            data = self._open()
            warnings = self._checked_band(data)
            affine = data.GetGeoTransform(can_return_null=True)
            size = data.RasterXSize, data.RasterYSize
        if self.crs and affine and affine[1] * affine[5] != affine[2] * affine[4]:
            grid = ConductivityGrid(self.name, self.crs, affine, size, self._opened)
            grid.warnings = warnings
            if grid.cell_m > 0:
                return grid
        raise self._refusal(tr("it has no position on the Earth, or a wrong CRS"))

    def _checked_band(self, data: gdal.Dataset) -> list[str]:
        """Refuse a raster that cannot hold conductivities, or return the warnings about it."""
        if not data.RasterCount:
            raise self._refusal(tr("it holds several rasters, and none was chosen"))
        band, warnings = data.GetRasterBand(1), []
        if gdal.GCI_RedBand <= band.GetColorInterpretation() <= gdal.GCI_BlueBand:
            raise self._refusal(tr("it is a picture, whose values are colours"))
        if data.RasterCount > 1 and not band.GetMaskFlags() & gdal.GMF_ALPHA:
            warnings.append(tr("Ground '{0}' has several bands, and only the first is used."))
        if band.GetColorTable() is not None:
            warnings.append(
                tr(
                    "Ground '{0}' has a table of colours, so its values may be the numbers of "
                    "classes. They are read as mS/m."
                )
            )
        unit = band.GetUnitType().strip()
        if unit and not _MILLISIEMENS.fullmatch(unit):
            warnings.append(tr("Ground '{0}' has the unit '{1}', but its values are read as mS/m."))
        return [warning.format(self.name, unit) for warning in warnings]

    @contextmanager
    def _opened(self) -> Iterator[Read]:
        """Open the file for reading its cells in mS/m, or `NO_VALUE`."""

        def conductivities(window: Window, level: int) -> Array:
            values = read(window, level)
            return np.where(values > 0, values, NO_VALUE).astype(np.float32)

        with self._values() as read:
            yield conductivities

    def _refusal(self, reason: str) -> ShoreFixError:
        return ShoreFixError(
            tr(
                "GROUND_RASTER '{}' cannot give conductivities: {}. Give one georeferenced raster "
                "file whose values are in mS/m."
            ).format(self.name, reason)
        )

    def _unreadable(self, reason: str) -> ShoreFixError:
        return ShoreFixError(
            tr(
                "GROUND_RASTER '{}' cannot be read ({}). Check that its files are all there and "
                "whole."
            ).format(self.name, reason)
        )
