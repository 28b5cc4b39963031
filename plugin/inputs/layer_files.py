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
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..engine.earth.projection import WGS84
from ..engine.monitor import Monitor
from ..engine.text import listing, tr
from ..host.compat import plain
from ..host.datums import Datums
from . import folders, rtz
from .lists.files import ENDINGS, MORE_ENDINGS
from .sources import Source
from .station_tables import list_as_points

POINTS = QgsWkbTypes.GeometryType.PointGeometry
LINES = QgsWkbTypes.GeometryType.LineGeometry
POLYGONS = QgsWkbTypes.GeometryType.PolygonGeometry

_ONE_LAYER = (".shp", ".geojson", ".json", ".fgb", ".csv")
_NOT_DATA = (*folders.VERTEX_LAYERS, "layer_styles", "qgis_projects")
_CHART_LAND = "LNDARE"


def _may_be_list(path: Path, kinds: Sequence[Any]) -> bool:
    return POINTS in kinds and path.suffix.lower() in ENDINGS + MORE_ENDINGS


def file_source(parameter: str, path: Path, kinds: Sequence[Any], datums: Datums) -> Source | None:
    """For geometry of those kinds, the likeliest first. `None` if the file cannot be opened."""
    if path.suffix.lower() in rtz.ENDINGS and LINES in kinds:
        return _unread(parameter, path, partial(rtz.read_rtz, path, parameter))
    if path.suffix.lower() in folders.ENDINGS:
        return _unread(parameter, path, partial(folders.read_folders, path, parameter, kinds))
    if _may_be_list(path, kinds):
        layer = _layer(str(path), path.stem)
        if not (layer.isValid() and layer.isSpatial() and layer.crs().isValid()):
            table = Source.of_layer(parameter, layer, datums) if layer.isValid() else None
            return _list_source(parameter, path, "", table)
    layers = _layers(path)
    if not layers:
        return None
    filled = [layer for layer in layers if _has_features(layer)] or layers

    def rank(layer: QgsVectorLayer) -> tuple[int, bool]:
        kind = layer.geometryType()
        return [*kinds, kind].index(kind), layer.name() != _CHART_LAND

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
    if not source.spatial and as_saved and _may_be_list(path, kinds):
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
