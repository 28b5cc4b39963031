"""The one reader of polygon layers: coastlines, service areas and exclusions."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsGeometry,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..engine.earth import shapely_calls
from ..engine.earth.map_frame import Box, Frame, Outline
from ..engine.earth.polygon_arrays import Polygons
from ..engine.earth.projection import WGS84, describe, transform
from ..engine.errors import ShoreFixError
from ..engine.monitor import Monitor
from ..engine.text import listing, tr
from ..host.geometry import flat
from .sources import Source

_POLYGON = QgsWkbTypes.GeometryType.PolygonGeometry
_STRAIGHT_2D = (QgsWkbTypes.Type.Polygon, QgsWkbTypes.Type.MultiPolygon)


def world_layer() -> QgsVectorLayer:
    path = Path(QgsApplication.pkgDataPath()) / "resources" / "data" / "world_map.gpkg"
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsVectorLayer(f"{path}|layername=countries", tr("World map"), "ogr", options)
    if not layer.isValid():
        raise ShoreFixError(
            tr("This QGIS lacks its world map ({}). Give a COASTLINE layer.").format(path)
        )
    return layer


def world_coastline() -> AreaLayer:
    return AreaLayer(replace(Source.of_layer("COASTLINE", world_layer()), bundled=True))


@dataclass(frozen=True)
class AreaLayer:
    """A layer's polygons, as the engine asks for them."""

    source: Source

    @property
    def name(self) -> str:
        return self.source.name

    @property
    def label(self) -> str:
        return self.source.label

    @property
    def bundled(self) -> bool:
        return self.source.bundled

    @property
    def credit(self) -> str:
        return self.source.credit

    @property
    def origin(self) -> str:
        return "" if self.bundled else self.source.origin

    def polygons_in(self, frame: Frame, monitor: Monitor) -> Polygons:
        return _read_polygons(self.source, frame, monitor)

    def outline(self, monitor: Monitor) -> Outline:
        return _read_outline(self.source, monitor)


def _read_polygons(source: Source, frame: Frame, monitor: Monitor) -> Polygons:
    """What the source has in the frame, and a little beyond, in the frame's CRS."""
    crs = source.crs
    _check_first_feature(source)
    repaired: dict[int, None] = {}
    blobs: list[bytes] = []
    for box in frame.windows(crs):
        window = QgsRectangle(*box)
        for geometry in _geometries(source, window, repaired, monitor):
            blobs += _clipped(geometry, window, box)
    if repaired:
        monitor.warn(
            tr(
                "{}: invalid geometry was repaired for this run, in features {}. 'Fix geometries' "
                "mends it for good."
            ).format(source.label, listing(list(repaired)))
        )
    polygons = Polygons.from_wkb(blobs)
    if source.bundled:
        # It stops 0.1° short of 180° and of the South Pole, which would leave a strip of sea.
        x = np.where(np.abs(polygons.x) > 179.8998, np.sign(polygons.x) * 180, polygons.x)
        polygons = replace(polygons, x=x, y=np.where(polygons.y < -89.8998, -90, polygons.y))
    elif source.parameter == "COASTLINE" and _cut_off_inside(polygons, crs, frame):
        monitor.warn(
            tr(
                "{} seems to be cut off inside the area, along a straight edge. Beyond that edge "
                "land and sea are not known: use a wider coastline, or a smaller AREA."
            ).format(source.label)
        )
    monitor.check()
    polygons = polygons.projected(crs, frame.crs)
    longest_m = 0 if crs == frame.crs or frame.local else polygons.longest_edge() * frame.unit_m
    if longest_m > 2e6 or not np.isfinite(polygons.x).all():
        raise frame.cut_error()
    return polygons


def _cut_off_inside(polygons: Polygons, crs: str, frame: Frame) -> bool:
    """Whether a detailed coast runs along its own bounding box, as a clipped layer's does."""
    if len(polygons.x) < 200:
        return False
    turn = describe(crs).turn or np.inf
    for along, across in ((polygons.x, polygons.y), (polygons.y, polygons.x)):
        for side in {across.min(), across.max()} - {-turn / 2, turn / 2, -turn / 4, turn / 4}:
            edges = np.flatnonzero((across[1:] == side) & (across[:-1] == side) & polygons.edges)
            if np.abs(np.diff(along)[edges]).sum() > np.ptp(along) / 5:
                x, y = ((v[edges] + v[edges + 1]) / 2 for v in (polygons.x, polygons.y))
                if (
                    frame.grown(-0.01 * min(frame.size))
                    .holds(*transform(crs, frame.crs, x, y))
                    .any()
                ):
                    return True
    return False


def _read_outline(source: Source, monitor: Monitor) -> Outline:
    """Points along the edges of all the source's polygons."""
    _check_first_feature(source)
    blobs = [bytes(g.asWkb()) for g in _geometries(source, None, {}, monitor)]
    polygons = Polygons.from_wkb(blobs)
    if not len(polygons):
        raise ShoreFixError(
            tr("{} has no polygons. Check its selection and its filter.").format(source.label)
        )
    polygons = polygons.densified(max(np.ptp(polygons.x), np.ptp(polygons.y)) / 200)
    return Outline(WGS84, *source.to_lonlat(polygons.x, polygons.y))


def _check_first_feature(source: Source) -> None:
    """A layer of the wrong kind, or in the wrong units, would else just seem far away."""
    geometries = (f.geometry() for f in source.features(QgsFeatureRequest().setNoAttributes()))
    first = next((geometry for geometry in geometries if not geometry.isEmpty()), None)
    if first is not None:
        _polygon_parts(source, flat(first))
        box = first.boundingBox()
        corners = [[box.xMinimum(), box.xMaximum()], [box.yMinimum(), box.yMaximum()]]
        source.check_units(*np.array(corners))


def _polygon_parts(source: Source, geometry: QgsGeometry) -> list[QgsGeometry]:
    parts = [part for part in geometry.asGeometryCollection() if part.type() == _POLYGON]
    if not parts:
        raise ShoreFixError(
            tr(
                "{} holds lines or points, and polygons are needed to tell inside from outside. "
                "Close the lines and run 'Polygonize' or 'Lines to polygons', or use a layer of "
                "land polygons."
            ).format(source.label)
        )
    return parts


def _geometries(
    source: Source, window: QgsRectangle | None, repaired: dict[int, None], monitor: Monitor
) -> Iterator[QgsGeometry]:
    request = QgsFeatureRequest().setNoAttributes()
    if window is not None:
        request.setFilterRect(window)
    for feature in source.features(request):
        monitor.check()
        geometry = feature.geometry()
        if geometry.isEmpty():
            continue
        if geometry.wkbType() not in _STRAIGHT_2D:
            geometry = QgsGeometry.collectGeometry(_polygon_parts(source, flat(geometry)))
        if source.bundled or geometry.isGeosValid():
            yield geometry
            continue
        repaired[feature.id()] = None
        # Part by part: repairing the whole would turn land where parts overlap into sea.
        for part in geometry.asGeometryCollection():
            mended = part.makeValid()
            if not mended.isEmpty():
                yield mended


def _clipped(geometry: QgsGeometry, window: QgsRectangle, box: Box) -> list[bytes]:
    if window.contains(geometry.boundingBox()):
        return [bytes(geometry.asWkb())]
    return [shapely_calls.clipped(shapely_calls.from_wkb(bytes(geometry.asWkb())), box).wkb]
