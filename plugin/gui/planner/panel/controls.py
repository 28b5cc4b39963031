"""Connects the dock's layer choosers, settings and dialog buttons to the project's plan."""

from __future__ import annotations

from collections.abc import Collection
from functools import partial
from typing import Any

from qgis.core import QgsProcessingUtils
from qgis.gui import QgsFieldComboBox

from ....engine.model.requirements import REQUIREMENTS
from ....engine.model.settings import PARAMETERS
from ....engine.model.systems import SUPPLIED
from ....engine.studies.planner.probe import Probe, has_requirement
from ....engine.text import listing, tr
from ...connections import Connections
from ...dialogs.algorithm_dialogs import open_algorithm
from ...dialogs.labels import label_rewriter
from ...help import show_help
from ...project.layers import LINES, has_geometry_type
from ...project.plan_layers import GRID_PARAMETERS, roles
from ...project.project_plan import ProjectPlan
from ...project.runs import CoverageRun
from ...project.saved_plan import COMPLIANCE, SERVICE
from ..stations.layer_editor import can_edit
from .dock import Dock
from .settings_form import EXTRAS

_RASTERS = {"error": "ACCURACY", "gdop": "OUTPUT"}


def _dialog_only() -> list[str]:
    """Return the parameters that dialogs can put in the plan, but that the planner does not use.

    A role is among them because a dialog can give it a file that is no layer of the project.
    """
    return ["MORE_STATIONS", *GRID_PARAMETERS, *(role.upper() for role in roles())]


class Controls:
    """Writes the user's choices in the dock to the plan, and shows the plan in the dock."""

    def __init__(self, iface: Any, plan: ProjectPlan, dock: Dock, connections: Connections) -> None:
        self._iface, self._plan, self._dock = iface, plan, dock
        self._chart_run: CoverageRun | None = None
        self._probe: Probe | None = None
        self.reword = label_rewriter()
        on, change = connections.on, plan.change
        for role, box in dock.layer_boxes.items():
            on(partial(self._choose, role), box.activated)
        for chooser in dock.choosers.values():
            if chooser.declared.picker is not None and chooser.column_box is not None:
                pick = partial(
                    self._pick_column, chooser.declared.picker.parameter, chooser.column_box
                )
                on(pick, chooser.column_box.activated)
        is_sea = dock.coastline_is_sea
        on(lambda: change(coastline_is_sea=is_sea.isChecked()), is_sea.clicked)
        on(lambda: change(picture=dock.picture.currentData()), dock.picture.activated)
        on(lambda: change(picture=SERVICE), dock.stop.clicked)
        connections.connect(dock.form.changed, self._set)
        on(partial(self._unset, SUPPLIED), dock.reset.clicked)
        on(lambda: self._unset(self._limits()), dock.reset_limits.clicked)
        on(lambda: change(dict.fromkeys(_dialog_only())), dock.forget.clicked)
        buttons = (dock.coverage, dock.sites, dock.dossier, dock.chart, dock.path)
        on(dock.form.commit, *(button.clicked for button in buttons))
        on(self._map, dock.coverage.clicked)
        on(partial(open_algorithm, "shorefix:optimisesites"), dock.sites.clicked)
        on(partial(open_algorithm, "shorefix:dossier"), dock.dossier.clicked)
        on(self._chart, dock.chart.clicked)
        on(self._path, dock.path.clicked)
        on(partial(show_help, iface.mainWindow(), "planner.md"), dock.help.clicked)

    def close(self) -> None:
        if self._chart_run is not None:
            self._chart_run.cancel()

    def show_plan(self) -> None:
        dock, plan, saved = self._dock, self._plan, self._plan.saved
        for role, box in dock.layer_boxes.items():
            box.setLayer(plan.layer(role))
            # With no layer QGIS may show a blank, instead of the entry that says what that means.
            box.setCurrentIndex(max(box.currentIndex(), 0))
        for role, chooser in dock.choosers.items():
            chooser.show(plan.layer(role), plan.picked_column(role), saved.settings)
        judged = has_requirement(saved.settings)
        dock.coverage.setText(tr("Assess…") if judged else tr("Coverage…"))
        dock.coverage.setToolTip(
            tr("Map and report compliance with these settings.")
            if judged
            else tr("Map coverage with these settings.")
        )
        dock.coastline_is_sea.setChecked(saved.coastline_is_sea)
        is_fairway = has_geometry_type(plan.layer("area"), LINES)
        dock.form.show_settings(saved.settings, saved.extras, is_fairway)
        dock.reset_limits.setVisible(bool(saved.settings.chosen & self._limits()))
        dock.reset.setEnabled(bool(saved.settings.chosen & SUPPLIED))
        layer = plan.layer("stations")
        dock.copy.setVisible(layer is not None and not can_edit(layer))
        dock.back.setEnabled(bool(saved.pinned) and layer is not None)
        names = [
            name for name in _dialog_only() if name in saved.extras and name in plan.parameters()
        ]
        text = tr("Dialogs also start with {}, which the planner does not use.")
        dock.extras.setText(self.reword(text.format(listing(names))))
        dock.extras_box.setVisible(bool(names))

    def overrides(self) -> list[str]:
        """Return notes that name the user's values that override the system's or the requirement's.

        A value that was typed for one system is easily forgotten under the next.
        """
        settings, notes = self._plan.saved.settings, []
        for supplied, text in (
            (
                SUPPLIED if settings.system else set(),
                tr("Your own values override the system's: {}."),
            ),
            (self._limits(), tr("Your own values override the requirement's: {}.")),
        ):
            own = [
                n for n in PARAMETERS if n in supplied and n in settings.chosen and settings.uses(n)
            ]
            free = settings.changed(**dict.fromkeys(supplied)) if own else settings
            names = [
                tr(PARAMETERS[n].label) for n in own if getattr(settings, n) != getattr(free, n)
            ]
            notes += [text.format("; ".join(names))] if names else []
        return notes

    def _limits(self) -> set[str]:
        """Return the names of the settings that the plan's requirement supplies."""
        return set(REQUIREMENTS[self._plan.saved.settings.requirement].values)

    def show_probe(self, probe: Probe | None) -> None:
        """Offer the probe's stations as the start of a path profile."""
        box, self._probe = self._dock.path_from, probe
        names = [] if probe is None else [path.station.name for path in probe.paths]
        if names and names != [box.itemText(index) for index in range(box.count())]:
            chosen = box.currentText()
            box.clear()
            box.addItems(names)
            box.setCurrentText(chosen)

    def _choose(self, role: str) -> None:
        layer = self._dock.layer_boxes[role].currentLayer()
        self._plan.change({role.upper(): None}, **{role: "" if layer is None else layer.id()})

    def _pick_column(self, parameter: str, box: QgsFieldComboBox) -> None:
        self._plan.change({parameter: box.currentField() or None})

    def _set(self, name: str, value: Any) -> None:
        if name in EXTRAS:
            self._plan.change({name.upper(): value})
            return
        self._plan.change(settings=self._plan.saved.settings.changed(**{name: value}))

    def _unset(self, names: Collection[str]) -> None:
        self._plan.change(settings=self._plan.saved.settings.changed(**dict.fromkeys(names)))

    def _map(self) -> None:
        """Open the dialog that maps the plan. Under a requirement, it maps compliance."""
        judged = has_requirement(self._plan.saved.settings)
        open_algorithm("shorefix:assess" if judged else "shorefix:coverage")

    def _path(self) -> None:
        if self._probe is not None:
            ship = f"{self._probe.lon:.6f},{self._probe.lat:.6f} [EPSG:4326]"
            station = self._dock.path_from.currentText()
            open_algorithm("shorefix:pathprofile", {"STATION": station, "SHIP": ship})

    def _chart(self) -> None:
        """Map the picture on show into temporary files, and open the chart dialog on those.

        The files are not added to the project, which may already show the same map.
        """
        if self._chart_run is not None and self._chart_run.running:
            return
        picture, temporary = self._plan.saved.picture, QgsProcessingUtils.generateTempFilename
        raster, judged = temporary("planner_map.tif"), picture == COMPLIANCE
        parameters = self._plan.parameters(with_requirement=judged)
        if judged:
            algorithm, zones = "shorefix:assess", None
            parameters.update(OUTPUT=raster, REPORT=None)
        else:
            algorithm, zones = "shorefix:coverage", temporary("near_far_zones.gpkg")
            parameters.update({_RASTERS.get(picture, "SERVICE"): raster, "NEAR_FAR_ZONES": zones})
        export = partial(open_algorithm, "shorefix:exportchart", {"INPUT": raster, "ZONES": zones})
        self._chart_run = CoverageRun(self._iface, parameters, lambda _: export(), algorithm)
