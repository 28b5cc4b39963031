"""The plan in the project: its stored settings, its layers and its stations."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...engine.errors import ShoreFixError
from ...engine.monitor import Monitor
from ...engine.plan.plan import Plan
from ...engine.plan.region import Region
from ...engine.plan.stations import Station
from ...inputs.regions import read_region
from ...inputs.sources import Source
from . import stored
from .editing import Key, read_layer
from .stored import Stored
from .wiring import Wiring

_ROLES = ("stations", "coastline", "area")


class Session(QObject):
    changed = pyqtSignal()
    """Once the project and its layers have settled."""
    interrupted = pyqtSignal()
    """At once, when a layer or the project is about to go."""

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self._project = project
        self.stored = Stored()
        self.stations: dict[Key, Station] = {}
        self.plan: Plan | None = None
        self._region: Region | None = None
        self.notes: list[str] = []
        self._locked = ""
        self._to_project, self._to_layers = Wiring(), Wiring()
        self._settle = QTimer(self)
        self._settle.setSingleShot(True)
        self._settle.timeout.connect(self.read)
        self._to_project.on(self._load, project.readProject, project.cleared)
        self._to_project.connect(project.layerWillBeRemoved[str], self._losing)
        self._to_project.on(self._settle.start, project.layersAdded)
        self._load()

    @property
    def settled(self) -> bool:
        return not self._settle.isActive()

    def close(self) -> None:
        self._settle.stop()
        self._to_project.undo()
        self._to_layers.undo()
        self._region = self.plan = None

    def layer(self, role: str) -> QgsVectorLayer | None:
        layer = self._project.mapLayer(getattr(self.stored, role))
        return layer if isinstance(layer, QgsVectorLayer) and layer.isValid() else None

    def change(self, **values: Any) -> None:
        self.stored = replace(self.stored, **values)
        if not self._locked:
            self.stored.save(self._project)
        if values.keys() & {"coastline", "coastline_is_sea", "area"}:
            self._region = None
        self.read()

    def parameters(self) -> dict[str, Any]:
        """For the algorithms."""
        layers = {
            role.upper(): layer.id() for role in _ROLES if (layer := self.layer(role)) is not None
        }
        values = {**layers, **self.stored.settings.as_parameters()}
        return {
            **values,
            "COASTLINE_IS": int(self.stored.coastline_is_sea and "COASTLINE" in layers),
        }

    def read(self) -> None:
        self._settle.stop()
        self._to_layers.undo()
        stations, coastline, area = map(self.layer, _ROLES)
        for layer in (stations, coastline, area):
            if layer is not None:
                edits = (layer.layerModified, layer.dataChanged, layer.undoStack().indexChanged)
                ends = (layer.afterRollBack, layer.afterCommitChanges, layer.updatedFields)
                act = self._settle.start if layer is stations else self._forget_region
                self._to_layers.on(act, *edits, *ends, layer.subsetStringChanged, layer.crsChanged)
        self.stations, self.notes = {}, [self._locked] if self._locked else []
        self.plan = None
        monitor = Monitor(warn=self.notes.append)
        try:
            if stations is not None:
                self.stations = read_layer(stations, monitor)
            if self._region is None:
                coast, served = (
                    None if layer is None else Source.of_layer(name, layer)
                    for name, layer in (("COASTLINE", coastline), ("AREA", area))
                )
                is_sea = self.stored.coastline_is_sea and coast is not None
                self._region = read_region(coast, is_sea, served, monitor)
            listed = list(self.stations.values())
            self.plan = Plan.checked(listed, self.stored.settings, self._region, monitor)
        except ShoreFixError as error:
            self.notes.append(str(error))
        self.changed.emit()

    def _forget_region(self) -> None:
        self._region = None
        self._settle.start()

    def _losing(self, layer_id: str) -> None:
        if layer_id in (getattr(self.stored, role) for role in _ROLES):
            self._interrupt()
        self._settle.start()

    def _interrupt(self) -> None:
        self._to_layers.undo()
        self.stations, self._region, self.plan = {}, None, None
        self.interrupted.emit()

    def _load(self) -> None:
        self._interrupt()
        self._locked = ""
        try:
            self.stored = stored.load(self._project) or Stored()
        except ShoreFixError as error:
            self.stored, self._locked = Stored(), str(error)
        self._settle.start()
