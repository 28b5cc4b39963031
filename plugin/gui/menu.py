"""The plugin's menu and toolbar."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QAction

from ..engine.errors import ShoreFixError
from ..engine.text import tr
from .dialogs import likeliest_stations, open_algorithm
from .planner.planner import Planner
from .runs import CoverageRun
from .sample import run_sample

MENU = "&ShoreFix"
_IN_ORDER_OF_USE = (
    "importstations coverage signal outage routeprofile optimisesites layoutstudy comparelayouts "
    "exportchart chartsheet"
)


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._sample: CoverageRun | None = None
        self.planner: Planner | None = None
        self.actions: list[QAction] = []
        self._planner_action = self._add(tr("Planner"), self._open_planner)
        self._planner_action.setIcon(
            QgsApplication.processingRegistry().providerById("shorefix").icon()
        )
        self._planner_action.setToolTip(tr("ShoreFix planner: drag stations and watch coverage"))
        iface.addToolBarIcon(self._planner_action)
        self._add(tr("Load and run the sample"), self._run_sample)
        algorithms = QgsApplication.processingRegistry().providerById("shorefix").algorithms()
        places = {name: place for place, name in enumerate(_IN_ORDER_OF_USE.split())}
        for algorithm in sorted(algorithms, key=lambda a: places.get(a.name(), len(places))):
            self._add(algorithm.displayName() + "…", partial(self._open, algorithm.id()))

    def remove(self) -> None:
        if self._sample is not None:
            self._sample.cancel()
        if self.planner is not None:
            self.planner.close()
        self._iface.removeToolBarIcon(self._planner_action)
        for action in self.actions:
            self._iface.removePluginMenu(MENU, action)
            action.deleteLater()
        self.actions.clear()

    def _add(self, text: str, act: Callable[[], object]) -> QAction:
        def guarded() -> None:
            try:
                act()
            except ShoreFixError as error:
                self._iface.messageBar().pushWarning("ShoreFix", str(error))

        action = QAction(text, self._iface.mainWindow())
        action.triggered.connect(guarded)
        self._iface.addPluginToMenu(MENU, action)
        self.actions.append(action)
        return action

    def _open(self, algorithm: str) -> None:
        stations = likeliest_stations(self._iface)
        open_algorithm(algorithm, {"STATIONS": stations} if stations else {})

    def _open_planner(self) -> None:
        if self.planner is None or self.planner.closed:
            self.planner = Planner(self._iface)
        self.planner.show()

    def _run_sample(self) -> None:
        if self._sample is None or not self._sample.running:
            self._sample = run_sample(self._iface)
