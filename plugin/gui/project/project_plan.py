"""The project's one plan. The planner and the dialogs read it and change it here."""

from __future__ import annotations

import os
from dataclasses import replace
from typing import Any

from qgis.core import QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.studies.planner.probe import has_requirement
from .layers import POLYGONS, has_geometry_type
from .plan_layers import (
    CORRIDOR,
    EXTRA_LAYERS,
    STATION_PICKERS,
    declared_layers,
    dependent_parameters,
    roles,
)
from .saved_plan import COMPLIANCE, SERVICE, NewerPlanError, SavedPlan
from .scratch_layers import save_with_project

_ENTRY = ("ShoreFix", "planner")


class ProjectPlan(QObject):
    """Gives access to the plan in the project's entry, whichever project is open."""

    changed = pyqtSignal()
    """This is emitted by `change`, but not when another project is opened."""
    raster_loaded = pyqtSignal()
    """This is emitted when a run has put a raster on the map."""

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self.project = project
        self._text, self._saved = "", SavedPlan()
        self.read_only_reason = ""
        """If changes are not being saved, this message says why."""

    @property
    def saved(self) -> SavedPlan:
        text = self.project.readEntry(*_ENTRY)[0]
        if text != self._text:
            self._text, self.read_only_reason = text, ""
            try:
                self._saved = SavedPlan.parse(text)
            except NewerPlanError as error:
                self._saved, self.read_only_reason = SavedPlan(), str(error)
        return self._saved

    @property
    def is_empty(self) -> bool:
        """This is true until the user has chosen a layer, or a setting other than the period."""
        return self.parameters().keys() == {"PERIOD"}

    def layer(self, role: str) -> Any:
        """Return the layer that plays a role, or `None` if there is no valid one."""
        layer = self.project.mapLayer(self.saved.layers.get(role, ""))
        return layer if layer is not None and layer.isValid() else None

    def change(self, extras: dict[str, Any] | None = None, **values: Any) -> None:
        """Change the plan, and save it in the project.

        A keyword is either a role, with a layer's id or "", or a field of `SavedPlan`. In
        `extras`, the value `None` removes a parameter.
        """
        before = self.saved
        layers, kept = dict(before.layers), dict(before.extras)
        for role in roles().keys() & values.keys():
            layer_id = values.pop(role)
            if layer_id != layers.get(role, ""):
                kept.update(dict.fromkeys((role.upper(), *dependent_parameters(role))))
            layers[role] = layer_id
        kept = {name: v for name, v in {**kept, **(extras or {})}.items() if v is not None}
        layers = {role: layer_id for role, layer_id in layers.items() if layer_id}
        # Sea that is served may still fail a requirement, so the picture follows the requirement.
        judged = has_requirement(values.get("settings", before.settings))
        if judged != has_requirement(before.settings) and before.picture in (SERVICE, COMPLIANCE):
            values.setdefault("picture", COMPLIANCE if judged else SERVICE)
        self._saved = replace(before, layers=layers, extras=kept, **values)
        if not self.read_only_reason:
            self._text = self._saved.text()
            self.project.writeEntry(*_ENTRY, self._text)
        for layer in self.editable_layers():
            save_with_project(layer)
        self.changed.emit()

    def editable_layers(self) -> list[QgsMapLayer]:
        """Return the layers that the user may have drawn for the plan: all but the coastline."""
        saved = self.saved
        ids = [layer_id for role, layer_id in saved.layers.items() if role != "coastline"]
        ids += [each for name in EXTRA_LAYERS for each in _as_list(saved.extras.get(name))]
        return [layer for layer in map(self.project.mapLayer, ids) if layer is not None]

    def picked_columns(self) -> dict[str, str]:
        """Return the station layer's columns that the user picked, by the value that they hold."""
        extras = self.saved.extras
        return {column: extras[name] for name, column in STATION_PICKERS.items() if name in extras}

    def picked_column(self, role: str) -> str:
        """Return the column that the user picked in a declared layer, or "" for the default."""
        picker = declared_layers()[role].picker
        return "" if picker is None else self.saved.extras.get(picker.parameter, "")

    def parameters(self, with_requirement: bool = True) -> dict[str, Any]:
        """Return the plan as the parameters of an algorithm.

        A setting is left out if it follows the system or is not in use. The period is always
        given, since it comes into use as soon as a system is picked in a dialog. For an algorithm
        that takes no requirement, the accuracy and the corrections that it supplies are given.
        """
        saved = self.saved
        if not with_requirement:
            saved = replace(saved, settings=saved.settings.without_requirement())
        values = {
            name: value
            for name, value in saved.setting_parameters().items()
            if name == "PERIOD" or saved.settings.uses(name.lower())
        }
        for name, value in saved.extras.items():
            if name in EXTRA_LAYERS or name.lower() in roles():
                found = [each for each in _as_list(value) if self._exists(each)]
                value = found if isinstance(value, list) or not found else value
            if value != []:
                values[name] = value
        for role in roles():
            if (layer := self.layer(role)) is not None:
                values[role.upper()] = layer.id()
        if saved.coastline_is_sea and "COASTLINE" in values:
            values["COASTLINE_IS"] = 1
        # The width is kept for the next fairway, but only a fairway can use it.
        if "AREA" not in values or has_geometry_type(self.layer("area"), POLYGONS):
            values.pop(CORRIDOR, None)
        return values

    def _exists(self, layer: str) -> bool:
        """Return whether a layer's id is in the project, or a layer's file is on the disk."""
        return self.project.mapLayer(layer) is not None or os.path.exists(layer.partition("|")[0])


def _as_list(value: Any) -> list[str]:
    return value if isinstance(value, list) else [value] if value else []
