"""What a file that is given for a layer stands for. QGIS alone would take its first layer."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsGeometry,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..engine.earth.projection import WGS84
from ..engine.monitor import Monitor
from ..engine.text import listing, tr
from ..host.compat import plain
from ..host.datums import Datums
from ..host.geometry import flat
from . import rtz
from .lists.files import ENDINGS, MORE_ENDINGS
from .sources import Source
from .station_tables import list_as_points

POINTS = QgsWkbTypes.GeometryType.PointGeometry
LINES = QgsWkbTypes.GeometryType.LineGeometry
POLYGONS = QgsWkbTypes.GeometryType.PolygonGeometry

# Their layers are only folders of one collection.
_FOLDERED = (".kml", ".kmz", ".gpx")
_ONE_LAYER = (".shp", ".geojson", ".json", ".fgb", ".csv")
_NOT_DATA = ("route_points", "track_points", "layer_styles", "qgis_projects")
_CHART_LAND = "LNDARE"


def read_by_plugin(path: Path, kinds: Sequence[Any]) -> bool:
    """Whether the file may be sound although QGIS cannot open it."""
    ending = path.suffix.lower()
    if ending in rtz.ENDINGS:
        return LINES in kinds
    return POINTS in kinds and ending in ENDINGS + MORE_ENDINGS and ending not in _FOLDERED


def file_source(parameter: str, path: Path, kinds: Sequence[Any], datums: Datums) -> Source | None:
    """For geometry of those kinds, the likeliest first. `None` if the file cannot be opened."""
    if path.suffix.lower() in rtz.ENDINGS and LINES in kinds:
        return _unread(parameter, path, partial(rtz.read_rtz, path, parameter))
    if read_by_plugin(path, kinds):
        layer = _layer(str(path), path.stem)
        if not (layer.isValid() and layer.isSpatial() and layer.crs().isValid()):
            table = Source.of_layer(parameter, layer, datums) if layer.isValid() else None
            return _list_source(parameter, path, "", table)
    layers = _layers(path)
    if not layers:
        return None
    if path.suffix.lower() in _FOLDERED:
        merged = _merged(parameter, path, layers, kinds)
        if merged is not None:
            return merged
    filled = [layer for layer in layers if _has_features(layer)] or layers

    def rank(layer: QgsVectorLayer) -> tuple[int, bool]:
        return [*kinds, layer.geometryType()].index(
            layer.geometryType()
        ), layer.name() != _CHART_LAND

    chosen = min(filled, key=rank)
    source = Source.of_layer(parameter, chosen, datums)
    others = [layer.name() for layer in filled if layer is not chosen]
    return replace(source, notes=_only_one(source, path, others))


def _list_source(parameter: str, path: Path, sheet: str, table: Source | None) -> Source:
    return _unread(parameter, path, partial(list_as_points, path, parameter, sheet, table))


def layer_source(
    source: Source, layer: QgsVectorLayer, kinds: Sequence[Any], whole: bool
) -> Source:
    """Of a layer that is open already. `whole` is false where only some features are asked for."""
    source = source.described_by(layer)
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path, sheet = Path(parts.get("path") or ""), plain(parts.get("layerName")) or ""
    if layer.providerType() != "ogr" or not path.is_file():
        return source
    as_saved = whole and not (layer.subsetString() or layer.isModified() or layer.vectorJoins())
    if not source.spatial and as_saved and read_by_plugin(path, kinds):
        # The file says more than QGIS's reading of it: its titles, separator and encoding.
        return _list_source(source.parameter, path, sheet, source)
    if sheet or plain(parts.get("layerId")) is not None or path.suffix.lower() in _ONE_LAYER:
        return source
    first, *others = _layers(path) or [layer]
    names = [o.name() for o in others if o.name() != first.name() and _has_features(o)]
    return replace(source, notes=_only_one(source, path, names))


def _unread(parameter: str, path: Path, load: Callable[[Monitor], Source]) -> Source:
    crs = QgsCoordinateReferenceSystem(WGS84)
    return Source(parameter, path.stem, crs, QgsFields(), lambda _: [], origin=str(path), load=load)


def _layer(uri: str, name: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    return QgsVectorLayer(uri, name, "ogr", options)


def _layers(path: Path) -> list[QgsVectorLayer]:
    provider = QgsProviderRegistry.instance().providerMetadata("ogr")
    several = path.suffix.lower() not in _ONE_LAYER
    found = provider.querySublayers(str(path)) if several else []
    found = [part for part in found if part.name() not in _NOT_DATA]
    if len(found) < 2:
        layers = [_layer(found[0].uri() if found else str(path), path.stem)]
    elif path.suffix.lower() in _FOLDERED:
        # By number, as two folders may have one name.
        layers = [_layer(f"{path}|layerid={part.layerNumber()}", part.name()) for part in found]
    else:
        layers = [_layer(part.uri(), part.name()) for part in found]
    return [layer for layer in layers if layer.isValid()]


def _has_features(layer: QgsVectorLayer) -> bool:
    return next(iter(layer.getFeatures()), None) is not None


def _only_one(source: Source, path: Path, others: Sequence[str]) -> tuple[str, ...]:
    note = tr(
        "{} is one layer of '{}'. Left out: {}. To choose, add the layer to the project, or write "
        "'{}|layername=NAME'."
    )
    return (note.format(source.label, path.name, listing(others), path.name),) if others else ()


def _merged(
    parameter: str, path: Path, layers: Sequence[QgsVectorLayer], kinds: Sequence[Any]
) -> Source | None:
    """All the features of the first kind that the file has."""
    found = []
    for layer in layers:
        for feature in layer.getFeatures():
            values = dict(zip(layer.fields().names(), map(plain, feature.attributes())))
            name = values.get("Name") or values.get("name") or layer.name()
            by_kind: dict[Any, list[QgsGeometry]] = {}
            for part in flat(feature.geometry()).asGeometryCollection():
                by_kind.setdefault(part.type(), []).append(part)
            found += [(kind, parts, values, name) for kind, parts in by_kind.items()]
            found += [] if by_kind else [(None, [], values, name)]
    wanted = next((kind for kind in kinds if any(kind == row[0] for row in found)), None)
    if wanted is None:
        return None
    rows = [(QgsGeometry.collectGeometry(p), values) for k, p, values, _ in found if k == wanted]
    source = replace(Source.of_rows(parameter, path.stem, rows), origin=str(path))
    others = list(dict.fromkeys(name for kind, _, _, name in found if kind != wanted))
    note = tr("{}: features of another geometry are left out: {}.")
    return replace(source, notes=(note.format(source.label, listing(others)),) if others else ())
