"""Reads the project's plan from its layers, and reads it again whenever they change."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...engine.errors import ShoreFixError
from ...engine.model.checks import check_requirement
from ...engine.model.layers import LayerKind, Layers, ReferenceStations
from ...engine.model.plan import Plan
from ...engine.model.region import Region
from ...engine.model.settings import Settings
from ...engine.model.stations import Station
from ...engine.monitor import Monitor
from ...engine.studies.planner.reference_stations import without_reference_stations
from ...engine.text import tr
from ...host.datums import Datums
from ...inputs.region.parts import warn_of_unused_limits
from ...inputs.region.reader import read_layers, read_region, take_raster
from ...inputs.sources import Source
from ..connections import Connections
from ..project.plan_layers import CORRIDOR, REFERENCES, STATIONS, declared_layers, roles
from ..project.project_plan import ProjectPlan
from .stations.layer_editor import StationKey, read_layer

_EDITED = (STATIONS, REFERENCES)


class Session(QObject):
    """Holds the engine's `Plan` for the project, with the warnings that reading it gave."""

    changed = pyqtSignal()
    """This is emitted after the plan has been read again."""
    interrupted = pyqtSignal()
    """This is emitted at once when one of the plan's layers, or the project, is about to go."""

    def __init__(self, project_plan: ProjectPlan) -> None:
        super().__init__()
        self._project_plan, project = project_plan, project_plan.project
        self.stations: dict[StationKey, Station] = {}
        self.references: dict[StationKey, Station] = {}
        self.plan: Plan | None = None
        self._region: Region | None = None
        self._region_of: tuple[object, ...] = ()
        self._watched: set[str] = set()
        self.notes: list[str] = []
        self.region_notes: list[str] = []
        """These warnings last as long as the region. A raster adds to them when it is read."""
        self._project_signals, self._layer_signals = Connections(), Connections()
        self._read_timer = QTimer(self)
        self._read_timer.setSingleShot(True)
        self._read_timer.timeout.connect(self.read)
        self._project_signals.on(self._interrupt, project.readProject, project.cleared)
        self._project_signals.connect(project.layerWillBeRemoved[str], self._layer_removed)
        self._project_signals.on(self._read_timer.start, project.layersAdded)
        self._project_signals.on(self._forget_region, project.transformContextChanged)
        self._project_signals.on(self.read, project_plan.changed)

    @property
    def settled(self) -> bool:
        """This is false while a change still waits to be read."""
        return not self._read_timer.isActive()

    def close(self) -> None:
        self._read_timer.stop()
        self._project_signals.disconnect_all()
        self._layer_signals.disconnect_all()
        self._region = self.plan = None

    def read(self) -> None:
        """Read the stations, and the region if it has changed. An error becomes a note."""
        self._read_timer.stop()
        project_plan, stations = self._project_plan, self._project_plan.layer(STATIONS)
        self._watch()
        self.stations, self.references, self.plan = {}, {}, None
        self.notes = [project_plan.read_only_reason] if project_plan.read_only_reason else []
        monitor = Monitor(warn=self.notes.append)
        try:
            if stations is not None:
                self.stations = read_layer(
                    stations, STATIONS, monitor, project_plan.picked_columns()
                )
            if (references := project_plan.layer(REFERENCES)) is not None:
                self.references = read_layer(references, REFERENCES, monitor, {})
            region = self._with_references(self._read_region(), self.references)
            settings = self._usable_settings(region)
            self.plan = Plan.checked(list(self.stations.values()), settings, region, monitor)
            # The planner can still show what is served while a limit is mistyped.
            check_requirement(self.plan.network)
        except ShoreFixError as error:
            self.notes.append(str(error))
        self.changed.emit()

    def plan_with(
        self, stations: dict[StationKey, Station], references: dict[StationKey, Station]
    ) -> Plan | None:
        """Return the plan with the active ones of these stations, of which one may have moved."""
        if self.plan is None:
            return None
        active = tuple(station for station in stations.values() if station.active)
        region = self._with_references(self.plan.region, references)
        return replace(self.plan, stations=active, region=region)

    def _with_references(self, region: Region, references: dict[StationKey, Station]) -> Region:
        """Return the region with the active reference stations. Its other parts are not copied."""
        active = tuple(station for station in references.values() if station.active)
        if not active:
            return region
        given = ReferenceStations(self._project_plan.layer(REFERENCES).name(), active)
        return replace(region, layers=replace(region.layers, reference_stations=given))

    def _usable_settings(self, region: Region) -> Settings:
        """Return the settings. Until there is a reference station, they count on none."""
        settings = self._project_plan.saved.settings
        lacking = (
            settings.corrections.needs_reference_stations and not region.layers.reference_stations
        )
        if not (lacking and settings.propagation_model.gives_delay):
            return settings
        settings = without_reference_stations(settings)
        text = tr(
            "There is no active reference station yet, so the results are for the corrections "
            "“{}”. Press Add beside “Reference stations”, and click the shore."
        )
        self.notes.append(text.format(settings.corrections.label))
        return settings

    def _watch(self) -> None:
        """Listen for changes in the layers that the plan now uses."""
        self._layer_signals.disconnect_all()
        self._watched = set(self._project_plan.saved.layers.values())
        for role in roles():
            layer = self._project_plan.layer(role)
            if layer is None:
                continue
            signals = [layer.dataChanged, layer.crsChanged, layer.dataSourceChanged]
            if isinstance(layer, QgsVectorLayer):
                signals += [
                    layer.layerModified,
                    layer.undoStack().indexChanged,
                    layer.afterRollBack,
                ]
                signals += [
                    layer.afterCommitChanges,
                    layer.updatedFields,
                    layer.subsetStringChanged,
                ]
            callback = self._read_timer.start if role in _EDITED else self._forget_region
            self._layer_signals.on(callback, *signals)

    def _read_region(self) -> Region:
        """Return the region, without its reference stations.

        It stays the same object while its layers do, so that the renderer can reuse its work.
        """
        plan = self._project_plan
        coast, area = plan.layer("coastline"), plan.layer("area")
        is_sea = plan.saved.coastline_is_sea and coast is not None
        layers = (plan.layer(role) for role in roles() if role not in _EDITED)
        ids = [None if layer is None else layer.id() for layer in layers]
        corridor_km = None if area is None else plan.parameters().get(CORRIDOR)
        wanted = (
            is_sea,
            ids,
            corridor_km,
            [plan.picked_column(role) for role in declared_layers()],
        )
        if self._region is None or wanted != self._region_of:
            self._region, self.region_notes = None, []
            monitor = Monitor(warn=self.region_notes.append)
            area_source = None if area is None else Source.of_layer("AREA", area)
            warn_of_unused_limits(area_source, monitor)
            self._region = read_region(
                None if coast is None else Source.of_layer("COASTLINE", coast),
                is_sea,
                area_source,
                monitor,
                self._read_declared_layers(monitor),
                corridor_km,
            )
            self._region_of = wanted
        return self._region

    def _read_declared_layers(self, monitor: Monitor) -> Layers:
        given, columns = {}, {}
        for role, declared in declared_layers().items():
            layer = self._project_plan.layer(role)
            if layer is None or role in _EDITED:
                continue
            take = take_raster if declared.kind is LayerKind.RASTER else Source.of_layer
            given[declared.parameter] = take(declared.parameter, layer, Datums.of_project())
            if declared.picker is not None:
                columns[declared.picker.parameter] = self._project_plan.picked_column(role)
        return read_layers(given, columns, monitor)

    def _forget_region(self) -> None:
        self._region = None
        self._read_timer.start()

    def _layer_removed(self, layer_id: str) -> None:
        # The plan cannot be asked: a project that is being cleared has already lost it.
        if layer_id in self._watched:
            self._interrupt()
        self._read_timer.start()

    def _interrupt(self) -> None:
        self._layer_signals.disconnect_all()
        self.stations, self._region, self.plan, self.region_notes = {}, None, None, []
        self.references = {}
        self.interrupted.emit()
        self._read_timer.start()
