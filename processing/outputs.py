"""A run's destinations: checked before the work, and filled only when all of it has succeeded."""

from __future__ import annotations

import os
import re
import uuid
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureSink,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsWkbTypes,
)

from ..plugin.engine.earth.projection import WGS84
from ..plugin.engine.errors import ShoreFixError, WriteError
from ..plugin.engine.monitor import Monitor
from ..plugin.engine.text import tr
from ..plugin.host.compat import plain
from ..plugin.outputs.legends import Quantity
from ..plugin.outputs.loading import dress_on_load
from ..plugin.outputs.rasters import RasterFile
from ..plugin.outputs.staging import Staging, write_bytes
from ..plugin.outputs.styles import joined_qml, raster_qml
from ..plugin.outputs.tables import Table, driver_for

# "memory:", "ogr:dbname=…" and the like, but not a drive letter.
_PROVIDER = re.compile(r"\w{2,}:")


@dataclass
class _Destination:
    text: str
    """What the user gets back."""
    staged: Path | None
    """`None` for a scratch layer or a database table, which QGIS writes at the end."""
    definition: QgsProcessingOutputLayerDefinition | None
    named: bool
    title: str = ""
    qml: str | None = None
    height: int = 0
    table: Table | None = None

    @property
    def stem(self) -> str:
        return os.path.splitext(os.path.realpath(self.text))[0]


class Outputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        monitor: Monitor,
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._monitor = monitor
        self._staging = Staging()
        self._wanted: dict[str, _Destination] = {}

    def __enter__(self) -> Outputs:
        try:
            for definition in self._algorithm.destinationParameterDefinitions():
                self._reserve(definition)
        except BaseException:
            self._staging.discard()
            raise
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> None:
        try:
            if isinstance(error, WriteError):
                raise self._staging.explain(error.path, error)
            if isinstance(error, OSError):
                raise self._staging.explain(error.filename, error)
        finally:
            self._staging.discard()

    def __contains__(self, name: str) -> bool:
        return name in self._wanted

    @property
    def files(self) -> list[str]:
        return [d.text for d in self._wanted.values() if d.staged is not None]

    def path(self, name: str) -> Path:
        """Where to write a file output."""
        staged = self._wanted[name].staged
        if staged is None:
            raise KeyError(name)
        return staged

    def target(self, name: str) -> Path:
        """Where a file output ends up."""
        return Path(self._wanted[name].text)

    def protect(self, parameter: str, source: str) -> None:
        """Refuse to write over an input, given as a path or as a layer's data source."""
        path = source.split("|")[0]
        for name, destination in self._wanted.items():
            if destination.staged and os.path.realpath(destination.text) == os.path.realpath(path):
                raise ShoreFixError(
                    tr("{} would replace {}. Give it a name of its own.").format(name, parameter)
                )

    def raster(self, name: str, quantity: Quantity) -> RasterFile:
        height = 1 if name == "OUTPUT" else 0
        self._dress(name, quantity.title, raster_qml(quantity), height)
        return RasterFile(self.path(name), quantity)

    def rasters(self, quantities: dict[str, Quantity]) -> dict[str, RasterFile]:
        """Those that were asked for, by quantity."""
        return {q.key: self.raster(name, q) for name, q in quantities.items() if name in self}

    def scratch(self, name: str) -> Path:
        """A file that the report is drawn from, which goes when the run ends."""
        return self.path("REPORT").parent.parent / name

    def table(self, name: str, table: Table, height: int | None = None) -> None:
        """Does nothing for an output that was not asked for."""
        if name not in self:
            return
        if height is None:
            height = 4 if table.kind == QgsWkbTypes.Type.Point else 3
        if self._wanted[name].staged is None:
            self._wanted[name].table = table
        else:
            table.write(self.path(name), self._monitor)
        self._dress(name, table.title, table.qml(), height)

    def commit(self) -> dict[str, str]:
        for name, destination in self._wanted.items():
            if destination.table is not None:
                destination.text = self._fill_sink(name, destination.table)
        self._staging.commit()
        run = uuid.uuid4().hex
        for name, destination in self._wanted.items():
            if destination.title:
                self._load(name, destination, run)
        return {name: destination.text for name, destination in self._wanted.items()}

    def _reserve(self, parameter: Any) -> None:
        name, value = parameter.name(), self._parameters.get(parameter.name())
        definition = value if isinstance(value, QgsProcessingOutputLayerDefinition) else None
        if definition is not None:
            value = definition.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext())[0]
        text = "" if plain(value) is None else str(value)
        if not text and parameter.flags() & parameter.Flag.FlagOptional:
            return
        named = text not in ("", QgsProcessing.TEMPORARY_OUTPUT)
        if parameter.type() == "sink":
            appended = definition is not None and definition.useRemapping()
            if not named or appended or _PROVIDER.match(text):
                self._wanted[name] = _Destination(text, None, definition, False)
                return
        if not named:
            text = QgsProcessingUtils.generateTempFilename(name)
        if not Path(text).suffix and not Path(text).is_dir():
            text += "." + parameter.defaultFileExtension()
        _check_format(parameter, Path(text))
        staged = self._staging.reserve(name, Path(text))
        self._wanted[name] = _Destination(text, staged, definition, named)

    def _dress(self, name: str, title: str, qml: str | None, height: int) -> None:
        destination = self._wanted[name]
        destination.title, destination.qml, destination.height = title, qml, height
        if qml is not None and destination.staged is not None:
            # plan.tif and plan.gpkg both look for plan.qml.
            sharing = [d for d in self._wanted.values() if d.qml and d.stem == destination.stem]
            for other in sharing:
                if other.staged is not None:
                    joined = joined_qml([d.qml or "" for d in sharing])
                    write_bytes(other.staged.with_suffix(".qml"), joined.encode())

    def _fill_sink(self, name: str, table: Table) -> str:
        parameters = {name: self._parameters.get(name) or QgsProcessing.TEMPORARY_OUTPUT}
        # A scratch layer would make its CRS again from text, on this thread: see `qgis_crs`.
        text = self._wanted[name].text
        in_memory = text in ("", QgsProcessing.TEMPORARY_OUTPUT) or text.startswith("memory:")
        late_crs = in_memory and table.crs_text != WGS84
        crs = QgsCoordinateReferenceSystem() if late_crs else table.crs
        sink, layer = self._algorithm.parameterAsSink(
            parameters, name, self._context, table.fields, table.kind, crs
        )
        features = list(table.features())
        if sink is None or not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            reason = "" if sink is None else sink.lastError()
            raise ShoreFixError(
                tr("{} cannot be written to {}. {} Choose another destination.").format(
                    name, self._wanted[name].text, reason
                )
            )
        sink.flushBuffer()
        scratch = self._context.getMapLayer(layer)
        if scratch is not None and late_crs:
            scratch.setCrs(table.crs)
        if scratch is not None and table.style is not None:
            # Scripts and later steps of a model get a scratch layer without its being loaded.
            table.style(scratch)
        return str(layer)

    def _load(self, name: str, destination: _Destination, run: str) -> None:
        definition, context = destination.definition, self._context
        title = destination.title
        if destination.named:
            title = f"{title} ({Path(destination.text).stem})"
        # A model gives its outputs the names that its author chose.
        title = (definition and definition.destinationName) or title
        if definition is not None and definition.destinationProject and destination.staged:
            details = QgsProcessingContext.LayerDetails(title, definition.destinationProject, name)
            context.addLayerToLoadOnCompletion(destination.text, details)
        dress_on_load(context, destination.text, title, destination.qml, run, destination.height)


def _check_format(parameter: Any, path: Path) -> None:
    if parameter.type() == "rasterDestination" and path.suffix.lower() not in (".tif", ".tiff", ""):
        raise ShoreFixError(
            tr("{} is written as GeoTIFF, so its name must end in .tif, not {}.").format(
                parameter.name(), path.suffix
            )
        )
    if parameter.type() == "sink" and path.suffix and not driver_for(path):
        raise ShoreFixError(
            tr("{} cannot be written as {}. End its name in .gpkg, for example.").format(
                parameter.name(), path.suffix
            )
        )
