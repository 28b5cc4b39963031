"""One run of an algorithm: its checked parameter values, its monitor and its outputs."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
    QgsVectorLayer,
)

from ..plugin.charts.looks import Look
from ..plugin.engine.errors import ShoreFixError
from ..plugin.engine.monitor import Monitor
from ..plugin.engine.text import tr
from ..plugin.host.compat import plain
from ..plugin.inputs.sources import Source
from .outputs import Outputs

FILES = "input files"
DRAWN = "shorefix_drawn"
"""The metadata key of a source whose style is wanted too."""


def snapshot_layers(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Any]:
    """Take what the run needs from the project's layers, while still on their thread."""
    layers: dict[str, Any] = {FILES: []}
    for definition in algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if _is_empty(parameters.get(name)):
            continue
        if kind == "source":
            source = algorithm.parameterAsSource(parameters, name, context)
            layers[name] = None if source is None else Source.of_input(name, source)
        elif kind == "multilayer":
            found = algorithm.parameterAsLayerList(parameters, name, context)
            vectors = [layer for layer in found if isinstance(layer, QgsVectorLayer)]
            given = len(parameters[name]) if isinstance(parameters[name], list) else 1
            whole = len(vectors) >= given
            layers[name] = [Source.of_layer(name, layer) for layer in vectors] if whole else None
            layers[FILES] += [(name, layer.source()) for layer in vectors]
        if kind in ("source", "raster"):
            value = parameters[name]
            value = (
                value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
            )
            layer = algorithm.parameterAsLayer({name: value}, name, context)
            layers[FILES] += [] if layer is None else [(name, layer.source())]
            if kind == "raster" or definition.metadata().get(DRAWN):
                key = name if kind == "raster" else f"{name} look"
                layers[key] = None if layer is None else Look.of(layer, _on_show(layer, context))
    return layers


def _on_show(layer: QgsMapLayer, context: QgsProcessingContext) -> bool:
    """Whether it is the project's or a script's, rather than opened just for this run."""
    return context.temporaryLayerStore().mapLayer(layer.id()) is None


def without_numpy(parameters: dict[str, Any]) -> dict[str, Any]:
    """QGIS would read a script's numpy number as 0."""
    return {k: v.item() if isinstance(v, np.generic) else v for k, v in parameters.items()}


def range_fault(definition: QgsProcessingParameterDefinition, value: Any) -> str:
    """Why a number is not allowed, or nothing. QGIS's own message does not say."""
    if not isinstance(definition, QgsProcessingParameterNumber):
        return ""
    try:
        number = float(value)
    except (TypeError, ValueError):
        return ""
    least, most = definition.minimum(), definition.maximum()
    if math.isfinite(number) and least <= number <= most:
        return ""
    allowed = tr("from {:g} to {:g}").format(least, most)
    if most > 1e30:
        allowed = tr("{:g} or more").format(least)
    return tr("{} ({}) is {:g}, but must be {}.").format(
        definition.name(), definition.description(), number, allowed
    )


def _is_empty(value: Any) -> bool:
    if isinstance(value, QgsCoordinateReferenceSystem):
        return not value.isValid()
    return value is None or (isinstance(value, (str, list)) and not value) or plain(value) is None


class _Log:
    """Apart from `Job`, as a cycle would leave QGIS's objects to be collected on any thread."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback, self._percent = feedback, -1
        self.warnings: list[str] = []

    def progress(self, fraction: float) -> None:
        if int(100 * fraction) > self._percent:
            self._percent = int(100 * fraction)
            self._feedback.setProgress(self._percent)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)
            self._feedback.pushWarning(text)


class Job:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        layers: dict[str, Any],
    ) -> None:
        self.algorithm, self.context, self._layers = algorithm, context, layers
        self.parameters = without_numpy(parameters)
        log = _Log(feedback)
        self.warnings = log.warnings
        self.monitor = Monitor(feedback.isCanceled, log.progress, feedback.pushInfo, log.warn)
        self.outputs = Outputs(algorithm, parameters, context, self.monitor)

    def has(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def given(self, name: str) -> bool:
        return not _is_empty(self.parameters.get(name))

    def read(self, kind: str, name: str) -> Any:
        """By QGIS's `parameterAs…` of that kind."""
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)

    def value(self, name: str) -> Any:
        """A number, option or flag; its default, which may be `None`, if it is left empty."""
        definition = self.algorithm.parameterDefinition(name)
        if not self.given(name):
            return plain(definition.defaultValue())
        kind = {"number": "Double", "enum": "Enum", "boolean": "Boolean"}[definition.type()]
        value, given = self.read(kind, name), self.parameters[name]
        fault = range_fault(definition, value)
        if not fault and not definition.checkValueIsAcceptable(given, self.context):
            fault = tr("{} cannot be '{}'. See its help.").format(name, given)
        if fault:
            raise ShoreFixError(fault)
        return value

    def text(self, name: str) -> str:
        return str(self.read("String", name)) if self.given(name) else ""

    def layer(self, name: str) -> Any:
        """A `Source`, a list of them, or a raster's `Look`; `None` if optional and left empty."""
        flags = self.algorithm.parameterDefinition(name).flags()
        if name not in self._layers:
            if flags & QgsProcessingParameterDefinition.Flag.FlagOptional:
                return None
            raise ShoreFixError(tr("{} is required. Choose a layer for it.").format(name))
        if self._layers[name] is None:
            raise ShoreFixError(
                tr("{} cannot be opened: {}. Check the name or the path.").format(
                    name, self.parameters[name]
                )
            )
        return self._layers[name]

    def look(self, name: str) -> Look | None:
        """How a source that is marked as drawn looks in the project."""
        return self._layers.get(f"{name} look")
