"""Vector outputs, held as rows until they are written to a file, a sink or a scratch layer."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..engine.earth.projection import WGS84
from ..engine.errors import WriteError
from ..engine.monitor import Monitor
from ..host import compat
from ..host.crs import qgis_crs
from ..host.gdal_calls import memory_files, memory_folder
from ..notation.formulas import FORMULA_START
from .staging import write_bytes
from .styles import layer_qml

Row = tuple[Any, Sequence[Any]]
"""A `QgsGeometry` or `None`, and the attributes."""


@dataclass(frozen=True)
class Table:
    title: str
    columns: dict[str, type]
    rows: Sequence[Row]
    kind: Any = QgsWkbTypes.Type.NoGeometry
    crs_text: str = WGS84
    style: Callable[[QgsVectorLayer], None] | None = None

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        if self.kind == QgsWkbTypes.Type.NoGeometry:
            return QgsCoordinateReferenceSystem()
        return qgis_crs(self.crs_text)

    @property
    def fields(self) -> QgsFields:
        fields = QgsFields()
        for name, kind in self.columns.items():
            fields.append(compat.field(name, kind))
        return fields

    def features(self) -> Iterator[QgsFeature]:
        fields, kinds = self.fields, list(self.columns.values())
        for geometry, values in self.rows:
            feature = QgsFeature(fields)
            feature.setAttributes([v if v is None else kind(v) for kind, v in zip(kinds, values)])
            if geometry is not None:
                geometry = QgsGeometry(geometry)
                if QgsWkbTypes.isMultiType(self.kind):
                    geometry.convertToMultiType()
                feature.setGeometry(geometry)
            yield feature

    def layer(self, monitor: Monitor | None = None) -> QgsVectorLayer:
        """A styled scratch layer.

        Python makes it and never sees its provider. When an object that C++ made dies on a worker
        thread, PyQt hears of it late, and takes whatever has its address by then for dead.
        """
        options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
        options.skipCrsValidation = True
        spatial = self.kind != QgsWkbTypes.Type.NoGeometry
        kind = QgsWkbTypes.displayString(self.kind) if spatial else "None"
        layer = QgsVectorLayer(kind, self.title, "memory", options)
        layer.setCrs(self.crs)
        layer.startEditing()
        for field in self.fields:
            layer.addAttribute(field)
        for feature in self.features():
            layer.addFeature(feature)
            if monitor is not None:
                monitor.check()
        layer.commitChanges()
        layer.updateExtents()
        if self.style is not None:
            self.style(layer)
        return layer

    def qml(self) -> str | None:
        return None if self.style is None else layer_qml(replace(self, rows=[]).layer())

    def write(self, path: Path, monitor: Monitor) -> None:
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = driver = driver_for(path)
        options.fileEncoding = "UTF-8"
        options.layerOptions = _layer_options(driver, self.kind)
        options.datasourceOptions = ["GPX_USE_EXTENSIONS=YES"] if driver == "GPX" else []
        table = self._defused() if driver in ("CSV", "ODS") else self
        # QGIS reports no failure of the last flush, which is where a full disk shows.
        with memory_folder() as folder:
            context = QgsCoordinateTransformContext()
            writer = QgsVectorFileWriter.create(
                f"{folder}/{path.name}", self.fields, self.kind, self.crs, context, options
            )
            try:
                if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
                    raise WriteError(path, writer.errorMessage())
                for feature in table.features():
                    monitor.check()
                    if not writer.addFeature(feature):
                        raise WriteError(path, writer.errorMessage())
            finally:
                del writer
            for name, content in memory_files(folder).items():
                write_bytes(path.with_name(name), content)

    def _defused(self) -> Table:
        """Spreadsheets run text that looks like a formula; an apostrophe keeps it text."""

        def safe(value: Any) -> Any:
            return f"'{value}" if isinstance(value, str) and FORMULA_START.match(value) else value

        return replace(self, rows=[(g, [safe(v) for v in values]) for g, values in self.rows])


def driver_for(path: Path) -> str:
    """Empty if OGR writes no such format."""
    return str(QgsVectorFileWriter.driverForExtension(path.suffix.lower()))


def _layer_options(driver: str, kind: Any) -> list[str]:
    if driver == "GeoJSON" and kind != QgsWkbTypes.Type.NoGeometry:
        # GeoJSON cannot name a local CRS; this reprojects to WGS 84 and cuts at 180°.
        return ["RFC7946=YES", "COORDINATE_PRECISION=9"]
    if driver == "CSV" and kind != QgsWkbTypes.Type.NoGeometry:
        return ["GEOMETRY=AS_XY" if kind == QgsWkbTypes.Type.Point else "GEOMETRY=AS_WKT"]
    return []
