"""Changes to the station layer. Each is one step in its edit buffer, for QGIS to undo or save."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from ...engine.earth.projection import WGS84, transform
from ...engine.errors import ShoreFixError
from ...engine.monitor import Monitor
from ...engine.plan.stations import Station, with_distinct_names
from ...engine.text import tr
from ...host import compat
from ...inputs.sources import Source
from ...inputs.stations import find_columns, read_stations

Key = tuple[int, int]
"""A feature's id, and which of its points."""


def read_layer(layer: QgsVectorLayer, monitor: Monitor) -> dict[Key, Station]:
    found = read_stations(Source.of_layer("STATIONS", layer), monitor)
    seen: Counter[int] = Counter()
    keys = []
    for fid, _ in found:
        keys.append((fid, seen[fid]))
        seen[fid] += 1
    return dict(zip(keys, with_distinct_names([station for _, station in found])))


def can_edit(layer: QgsVectorLayer) -> bool:
    return bool(layer.isEditable() or (layer.supportsEditing() and not layer.readOnly()))


def scratch_copy(layer: QgsVectorLayer) -> QgsVectorLayer:
    copy = layer.materialize(QgsFeatureRequest())
    copy.setName(tr("{} (scratch copy)").format(layer.name()))
    copy.setRenderer(layer.renderer().clone())
    return copy


@dataclass(frozen=True)
class Editor:
    layer: QgsVectorLayer

    def move(self, key: Key, lon: float, lat: float) -> None:
        place = self._own(lon, lat)
        with self._step(tr("Move station")):
            self._must(self.layer.moveVertex(place.x(), place.y(), *key))

    def add(self, name: str, lon: float, lat: float) -> None:
        column = self._columns().get("name")
        named = (
            {} if column is None or self.layer.fields().at(column).isNumeric() else {column: name}
        )
        point = QgsGeometry.fromPointXY(self._own(lon, lat))
        with self._step(tr("Add station")):
            shape = point.coerceToType(self.layer.wkbType())[0]
            self._must(
                self.layer.addFeature(QgsVectorLayerUtils.createFeature(self.layer, shape, named))
            )

    def remove(self, key: Key) -> None:
        shape = self.layer.getFeature(key[0]).geometry()
        with self._step(tr("Remove station")):
            if shape.constGet().nCoordinates() > 1:
                self._must(shape.deletePart(key[1]) and self.layer.changeGeometry(key[0], shape))
            else:
                self._must(self.layer.deleteFeature(key[0]))

    def switch(self, key: Key, on: bool) -> None:
        with self._step(tr("Switch station on") if on else tr("Switch station off")):
            if "active" not in self._columns():
                self._must(self.layer.addAttribute(compat.field("active", int)))
            column = self._columns()["active"]
            field = self.layer.fields().at(column)
            as_text = field.type() == compat.field("", str).type()
            value = ("no", "yes")[on] if as_text else int(on) if field.isNumeric() else on
            self._must(self.layer.changeAttributeValue(key[0], column, value))

    def _columns(self) -> dict[str, int]:
        return find_columns(Source.of_layer("STATIONS", self.layer), {})

    def _own(self, lon: float, lat: float) -> QgsPointXY:
        x, y = transform(WGS84, Source.of_layer("STATIONS", self.layer).crs, lon, lat)
        if x != x:
            raise ShoreFixError(tr("That place is outside the station layer's CRS."))
        return QgsPointXY(float(x), float(y))

    def _must(self, succeeded: bool) -> None:
        if not succeeded:
            raise ShoreFixError(
                tr("Layer '{}' does not allow that change. Work on a scratch copy.").format(
                    self.layer.name()
                )
            )

    @contextmanager
    def _step(self, text: str) -> Iterator[None]:
        self._must(can_edit(self.layer) and (self.layer.isEditable() or self.layer.startEditing()))
        self.layer.beginEditCommand(text)
        try:
            yield
        except BaseException:
            self.layer.destroyEditCommand()
            raise
        self.layer.endEditCommand()
        self.layer.triggerRepaint()
