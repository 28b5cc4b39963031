"""The sample: the Chinese Loran chains, loaded and run in one click."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTimer

from ..engine.text import tr
from ..inputs.areas import world_layer
from ..outputs import styles
from .runs import CoverageRun

STATIONS = Path(__file__).resolve().parents[2] / "resources" / "sample" / "china_loran.geojson"


def add_world(iface: Any) -> None:
    """Land for a project that has nothing to show where the coast is.

    In Mercator: in a local CRS, QGIS draws the country at the antipode over the whole map.
    """
    project, land = QgsProject.instance(), world_layer()
    styles.style_land(land)
    project.addMapLayer(land)

    def frame() -> None:
        project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
        iface.mapCanvas().setExtent(QgsRectangle(-1.8e7, -7e6, 1.9e7, 1.1e7))
        iface.mapCanvas().refresh()

    # QGIS gives an empty project the CRS and the extent of its first layer a moment later.
    later(land, frame, 20)


def later(owner: QgsMapLayer, act: Any, milliseconds: int) -> None:
    """Unless the layer is removed first."""
    timer = QTimer(owner)
    timer.setSingleShot(True)
    timer.timeout.connect(act)
    timer.start(milliseconds)


def run_sample(iface: Any) -> CoverageRun:
    if not QgsProject.instance().mapLayers():
        add_world(iface)
    return CoverageRun(iface, {"STATIONS": str(STATIONS)}, partial(_show, iface))


def _show(iface: Any, gdop: QgsMapLayer, _zones: QgsMapLayer, results: dict[str, Any]) -> None:
    project, canvas = QgsProject.instance(), iface.mapCanvas()
    # A scratch copy, so that trying the planner on it cannot change the installed file.
    original = QgsVectorLayer(str(STATIONS), tr("Chinese Loran stations"), "ogr")
    stations = original.materialize(QgsFeatureRequest())
    styles.style_stations(stations)
    project.addMapLayer(stations, False)
    project.layerTreeRoot().insertLayer(0, stations)

    def zoom() -> None:
        canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(gdop, gdop.extent()))
        canvas.refresh()

    later(gdop, zoom, 60)
    message = tr("{:.0f} % of this sea has a GDOP of 5 or less, shown in blue.")
    iface.messageBar().pushSuccess("ShoreFix", message.format(results["COVERED_PERCENT"]))
