"""The planner: it joins the session, the map tool, the worker and the dock."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import count
from typing import Any

from qgis.core import QgsMapLayer, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtWidgets import QMenu

from ...engine.earth.geodesy import wrap
from ...engine.earth.projection import WGS84, transform
from ...engine.errors import ShoreFixError
from ...engine.plan.stations import Network, Station
from ...engine.text import tr
from ...host.crs import crs_text
from ...outputs.products import stations_table
from ..dialogs import likeliest_stations, open_algorithm
from ..runs import CoverageRun
from ..sample import add_world
from . import readouts
from .dock import Dock
from .editing import Editor, Key, can_edit, scratch_copy
from .frames import Request, Shown
from .overlay import Overlay, view_of
from .probe import baselines
from .session import Session
from .tool import Tool
from .wiring import Wiring
from .worker import Worker


class Planner:
    """It lives from the dock's opening to its closing."""

    def __init__(self, iface: Any) -> None:
        self._iface, self._canvas, self._project = iface, iface.mapCanvas(), QgsProject.instance()
        self.closed = False
        self.shown: Shown | None = None
        self.in_hand: Key | None = None
        self._dragged_to: tuple[float, float] | None = None
        self._place: tuple[float, float] | None = None
        self._chart_run: CoverageRun | None = None
        self.session, self.worker = Session(self._project), Worker()
        self.dock, self.overlay = Dock(iface.mainWindow()), Overlay(self._canvas)
        self.tool = Tool(self._canvas, self.overlay)
        self._view_settled = QTimer(self.dock)
        self._view_settled.setSingleShot(True)
        self._view_settled.setInterval(60)
        self._wiring = Wiring()
        self._wire()
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self._start()

    def show(self) -> None:
        self.dock.setUserVisible(True)
        self._canvas.setMapTool(self.tool)

    @property
    def idle(self) -> bool:
        return self.session.settled and self.worker.idle and not self._view_settled.isActive()

    def close(self) -> None:
        if self.closed:
            return
        self.closed = True
        self._wiring.undo()
        self.worker.stop()
        self.session.close()
        if self._chart_run is not None:
            self._chart_run.cancel()
        self._canvas.unsetMapTool(self.tool)
        self._canvas.scene().removeItem(self.overlay)
        self._iface.removeDockWidget(self.dock)
        for thing in (self.tool, self.dock, self.session, self.worker):
            thing.deleteLater()
        self.shown = None

    def _wire(self) -> None:
        dock, tool, session, canvas = self.dock, self.tool, self.session, self._canvas
        on, connect = self._wiring.on, self._wiring.connect
        on(self.close, dock.closed)
        on(self._refresh, session.changed)
        on(self._clear, session.interrupted, canvas.destinationCrsChanged)
        on(
            self._view_settled.start,
            canvas.extentsChanged,
            canvas.rotationChanged,
            canvas.destinationCrsChanged,
        )
        on(self._redraw, self._view_settled.timeout)
        on(self._show_buttons, canvas.mapToolSet, tool.deactivated)
        connect(self.worker.ready, self._show)
        # While a button is down, the canvas keeps keys from its tool.
        connect(canvas.keyPressed, tool.keyPressEvent)
        connect(tool.picked, self._pick)
        connect(tool.dragged, self._drag)
        connect(tool.dropped, self._drop)
        connect(tool.clicked, self._click)
        connect(tool.add_asked, self._add)
        connect(tool.menu_asked, self._menu)
        for role in ("stations", "coastline", "area"):
            on(partial(self._choose, role), getattr(dock, role).activated)
        on(
            lambda: session.change(coastline_is_sea=dock.coastline_is_sea.isChecked()),
            dock.coastline_is_sea.clicked,
        )
        on(lambda: session.change(settings=dock.form.settings), dock.form.changed)
        on(lambda: session.change(pinned=self._network().stations), dock.pin.clicked)
        on(partial(self._use_tool, False), dock.plan.clicked)
        on(lambda: self._use_tool(dock.add.isChecked()), dock.add.clicked)
        on(self._switch, dock.switch.clicked)
        on(self._remove, dock.remove.clicked)
        on(lambda: self._adopt(scratch_copy(session.layer("stations"))), dock.copy.clicked)
        on(lambda: open_algorithm("shorefix:coverage", session.parameters()), dock.coverage.clicked)
        on(
            lambda: open_algorithm("shorefix:optimisesites", session.parameters()),
            dock.sites.clicked,
        )
        on(self._chart, dock.chart.clicked)

    def _start(self) -> None:
        """With the likeliest station layer, or on an empty map with the world's land."""
        if not self.session.stored.stations:
            self.session.stored = replace(
                self.session.stored, stations=likeliest_stations(self._iface)
            )
        if not self._project.mapLayers():
            add_world(self._iface)
        self.session.read()

    @property
    def _crs(self) -> str:
        """A project with no CRS draws each layer in its own."""
        crs, layer = self._canvas.mapSettings().destinationCrs(), self.session.layer("stations")
        if not crs.isValid() and layer is not None:
            crs = layer.crs()
        return crs_text(crs) if crs.isValid() else WGS84

    def _degrees(self, point: QgsPointXY | None) -> tuple[float, float] | None:
        if point is None:
            return None
        lon, lat = transform(self._crs, WGS84, point.x(), point.y())
        return (float(wrap(lon)), float(lat)) if abs(lat) <= 90 else None

    def _stations(self) -> dict[Key, Station]:
        stations = dict(self.session.stations)
        if self._dragged_to is not None and self.in_hand in stations:
            lon, lat = self._dragged_to
            stations[self.in_hand] = replace(stations[self.in_hand], lon=lon, lat=lat)
        return stations

    def _network(self) -> Network:
        active = tuple(station for station in self._stations().values() if station.active)
        return Network(active, self.session.stored.settings)

    def _refresh(self) -> None:
        dock, stored, layer = self.dock, self.session.stored, self.session.layer("stations")
        for role in ("stations", "coastline", "area"):
            box = getattr(dock, role)
            box.setLayer(self.session.layer(role))
            # With no layer QGIS may show a blank, instead of the entry that says what that means.
            box.setCurrentIndex(max(box.currentIndex(), 0))
        dock.coastline_is_sea.setChecked(stored.coastline_is_sea)
        dock.form.show_settings(stored.settings)
        dock.legend.setText(readouts.legend_text(stored.settings))
        dock.copy.setVisible(layer is not None and not can_edit(layer))
        if self.in_hand not in self.session.stations:
            self.tool.abandon()
            self.in_hand = None
        self._redraw()

    def _redraw(self) -> None:
        self._view_settled.stop()
        # In a drag the station is drawn with its frame, which saves painting the map twice.
        if self._dragged_to is None:
            self._show_stations()
        network, plan = self._network(), self.session.plan
        missing = network.settings.mode.fewest_stations - len(network)
        if missing > 0 or plan is None:
            self.worker.ask(None)
            hint = tr("A fix needs {} more on the air. Double-click the map to add a station.")
            self._show(None, [hint.format(missing)] * (missing > 0))
            return
        view, sharp = view_of(self._canvas, self._crs), self._dragged_to is None
        self.worker.ask(
            Request(
                replace(plan, stations=network.stations),
                self.session.stored.pinned,
                view,
                self._place,
                sharp,
            )
        )

    def _clear(self) -> None:
        self._dragged_to = None
        self.tool.abandon()
        self.worker.ask(None)
        self.overlay.show_stations(WGS84, {}, None, [])
        self._show(None)

    def _show_stations(self) -> None:
        stations = self._stations()
        held = None if self.in_hand is None else stations.get(self.in_hand)
        others = [s for key, s in stations.items() if s.active and key != self.in_hand]
        sights = [] if held is None else baselines(held, others)
        self.overlay.show_stations(self._crs, stations, self.in_hand, sights)
        self.dock.station.setText(readouts.station_text(held, sights))
        self.dock.switch.setText(tr("Switch on") if held and not held.active else tr("Switch off"))
        for button in (self.dock.switch, self.dock.remove):
            button.setEnabled(held is not None)

    def _show(self, shown: Shown | None, notes: list[str] | None = None) -> None:
        dock, self.shown = self.dock, shown
        if self._dragged_to is not None:
            self._show_stations()
        numbers, pinned, probe = (
            (shown.numbers, shown.pinned_numbers, shown.probe) if shown else (None, None, None)
        )
        self.overlay.show_picture(*(shown.image, shown.request.view) if shown else (None, None))
        self.overlay.show_probe(shown.request.view.crs if shown else WGS84, probe)
        dock.numbers.setText(readouts.numbers_text(numbers, pinned))
        dock.probe.setText(readouts.probe_text(probe, self.session.stored.settings))
        for button in (dock.pin, dock.coverage, dock.chart):
            button.setEnabled(numbers is not None)
        self._note(*(shown.notes if shown else notes or []))

    def _note(self, *notes: str) -> None:
        self.dock.notes.setText("\n".join([*self.session.notes, *notes]))
        self.dock.notes.setVisible(bool(self.dock.notes.text()))

    def _use_tool(self, adding: bool) -> None:
        self._canvas.setMapTool(self.tool)
        self.dock.add.setChecked(adding)
        self._show_buttons()

    def _show_buttons(self) -> None:
        active = self._canvas.mapTool() is self.tool
        self.dock.add.setChecked(active and self.dock.add.isChecked())
        self.dock.plan.setChecked(active and not self.dock.add.isChecked())

    def _choose(self, role: str) -> None:
        layer = getattr(self.dock, role).currentLayer()
        self.in_hand = None
        self.session.change(**{role: "" if layer is None else layer.id()})

    def _adopt(self, layer: QgsVectorLayer) -> None:
        self._project.addMapLayer(layer)
        self.in_hand = None
        self.session.change(stations=layer.id())

    def _pick(self, key: Key) -> None:
        self.in_hand = key
        self._show_stations()

    def _drag(self, point: QgsPointXY) -> None:
        self._dragged_to = self._degrees(point) or self._dragged_to
        self._redraw()

    def _drop(self, point: QgsPointXY | None) -> None:
        place, key, self._dragged_to = self._degrees(point), self.in_hand, None
        if place is None or key is None:
            self._view_settled.start()
        else:
            self._edit(lambda editor: editor.move(key, *place))

    def _click(self, point: QgsPointXY) -> None:
        if self.dock.add.isChecked():
            self._add(point)
        else:
            self._place, self.in_hand = self._degrees(point), None
            self._redraw()

    def _add(self, point: QgsPointXY) -> None:
        place, self._place = self._degrees(point), None
        if place is None:
            return
        if self.session.layer("stations") is None:
            layer = stations_table([], tr("Planned stations")).layer()
            layer.setLabelsEnabled(False)
            self._adopt(layer)
        before = self.session.stations
        names = {station.name for station in before.values()}
        name = next(
            n for n in map(tr("Station {}").format, count(len(before) + 1)) if n not in names
        )
        self._edit(lambda editor: editor.add(name, *place))
        for key in self.session.stations.keys() - before.keys():
            self._pick(key)

    def _switch(self) -> None:
        if (key := self.in_hand) in self.session.stations:
            self._edit(lambda editor: editor.switch(key, not self.session.stations[key].active))

    def _remove(self) -> None:
        if (key := self.in_hand) in self.session.stations:
            self.in_hand = None
            self._edit(lambda editor: editor.remove(key))

    def _edit(self, change: Callable[[Editor], None]) -> None:
        layer = self.session.layer("stations")
        if layer is None:
            return
        # QGIS's Undo acts on the active layer.
        self._iface.setActiveLayer(layer)
        refusal = []
        try:
            change(Editor(layer))
        except ShoreFixError as error:
            refusal.append(str(error))
        self.session.read()
        if refusal:
            self.session.notes += refusal
            self.dock.copy.show()
            self._note()

    def _menu(self, where: QPoint) -> None:
        menu = QMenu(self.dock)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for button in (self.dock.switch, self.dock.remove):
            menu.addAction(button.text(), button.click)
        menu.popup(where)

    def _chart(self) -> None:
        """A chart is made from a raster, so the layout is mapped first."""
        parameters = self.session.parameters()

        def export(gdop: QgsMapLayer, zones: QgsMapLayer, _: dict[str, Any]) -> None:
            layers = {"INPUT": gdop.id(), "ZONES": zones.id(), "STATIONS": parameters["STATIONS"]}
            open_algorithm("shorefix:exportchart", layers)

        if self._chart_run is None or not self._chart_run.running:
            self._chart_run = CoverageRun(self._iface, parameters, export)
