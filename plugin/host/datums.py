"""The datum transformations chosen in the project, so that places are where QGIS draws them."""

from __future__ import annotations

import struct
from dataclasses import dataclass, field
from functools import partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsProcessingContext,
    QgsProject,
)

from ..engine.arrays import Array
from ..engine.earth.projection import WGS84, TiedCrs
from .crs import crs_text
from .geometry import from_wkb


@dataclass(frozen=True)
class Datums:
    """Made on the project's thread; then usable on any."""

    chosen: QgsCoordinateTransformContext = field(default_factory=QgsCoordinateTransformContext)
    map_crs: Crs = field(default_factory=Crs)

    @classmethod
    def of_project(cls, project: QgsProject | None = None) -> Datums:
        project = project or QgsProject.instance()
        return cls(project.transformContext(), project.crs())

    @classmethod
    def of_context(cls, context: QgsProcessingContext) -> Datums:
        project = context.project()
        chosen = QgsCoordinateTransformContext(context.transformContext())
        return cls(chosen, Crs() if project is None else project.crs())

    def text(self, crs: Crs) -> str:
        """As `crs_text`, and the engine's `transform` follows what was chosen for it."""
        stops = self._stops(crs)
        if not stops:
            return crs_text(crs)
        tied = TiedCrs(crs_text(crs))
        tied.shift = partial(_along, stops, self.chosen)
        return tied

    def _stops(self, crs: Crs) -> list[Crs]:
        """The CRSs on the way to WGS 84; none if nothing was chosen.

        QGIS keeps a choice for one pair of CRSs, and draws a layer by that to the map's CRS.
        """
        if not self.chosen.coordinateOperations() or crs.geographicCrsAuthId() == WGS84:
            return []
        has, shown, wgs84 = self.chosen.hasTransform, self.map_crs, Crs(WGS84)
        if has(crs, shown) and shown != wgs84:
            return [crs, shown, wgs84]
        if has(crs, wgs84):
            return [crs, wgs84]
        datum = crs.geographicCrsAuthId()
        same_datum = datum and datum == shown.geographicCrsAuthId()
        return [crs, shown, wgs84] if same_datum and has(shown, wgs84) else []


def _along(
    stops: list[Crs], chosen: QgsCoordinateTransformContext, x: Array, y: Array, forward: bool
) -> Array:
    """By QGIS itself, which knows of grid files that pyproj does not."""
    xy, stops = np.column_stack([x, y]), stops if forward else stops[::-1]
    for source, target in zip(stops, stops[1:]):
        known = np.isfinite(xy).all(axis=1)
        xy[known] = _moved(QgsCoordinateTransform(source, target, chosen), xy[known])
    return xy.T


def _moved(step: QgsCoordinateTransform, xy: Array) -> Array:
    line = from_wkb(struct.pack("<BII", 1, 2, len(xy)) + xy.astype("<f8").tobytes())
    try:
        line.transform(step)
    except QgsCsException:
        # One point that fails fails them all.
        if len(xy) == 1:
            return xy * np.nan
        return np.concatenate([_moved(step, half) for half in np.array_split(xy, 2)])
    return np.frombuffer(bytes(line.asWkb())[9:], "<f8").reshape(-1, 2)
