"""What a run needs of the project's layers, taken while still on their thread."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)

from ..plugin.charts.looks import Look
from ..plugin.host.compat import plain
from ..plugin.inputs.dem import Dem
from ..plugin.inputs.sources import Source

DRAWN = "shorefix_drawn"
"""The metadata key of a source whose style is wanted too."""


@dataclass
class Snapshot:
    """By parameter. One that was given, but cannot be opened, is missing."""

    sources: dict[str, list[Source]] = field(default_factory=dict)
    looks: dict[str, Look] = field(default_factory=dict)
    """Of rasters, and of sources that are marked as drawn."""
    dem: dict[str, Dem] = field(default_factory=dict)
    origins: list[tuple[str, str]] = field(default_factory=list)
    """Each layer's parameter and data source, which no output may replace."""

    @classmethod
    def of(
        cls,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> Snapshot:
        taken = cls()
        for definition in algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            value = parameters.get(name)
            if is_empty(value):
                continue
            if kind == "source":
                source = algorithm.parameterAsSource(parameters, name, context)
                if source is not None:
                    taken.sources[name] = [Source.of_input(name, source)]
            elif kind == "multilayer":
                found = algorithm.parameterAsLayerList(parameters, name, context)
                vectors = [layer for layer in found if isinstance(layer, QgsVectorLayer)]
                if len(vectors) >= (len(value) if isinstance(value, list) else 1):
                    taken.sources[name] = [Source.of_layer(name, layer) for layer in vectors]
                taken.origins += [(name, layer.source()) for layer in vectors]
            if kind in ("source", "raster"):
                if isinstance(value, QgsProcessingFeatureSourceDefinition):
                    value = value.source
                layer = algorithm.parameterAsLayer({name: value}, name, context)
                if layer is not None:
                    taken.origins.append((name, layer.source()))
                    if name in taken.sources:
                        taken.sources[name] = [s.described_by(layer) for s in taken.sources[name]]
                    if name == "DEM":
                        taken.dem[name] = Dem.of_layer(layer)
                    elif kind == "raster" or definition.metadata().get(DRAWN):
                        taken.looks[name] = Look.of(layer, _on_show(layer, context))
        return taken


def _on_show(layer: QgsMapLayer, context: QgsProcessingContext) -> bool:
    """Whether it is the project's or a script's, rather than opened just for this run."""
    return context.temporaryLayerStore().mapLayer(layer.id()) is None


def is_empty(value: Any) -> bool:
    if isinstance(value, QgsCoordinateReferenceSystem):
        return not value.isValid()
    return value is None or (isinstance(value, (str, list)) and not value) or plain(value) is None
