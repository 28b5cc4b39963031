"""The sample: the Chinese Loran-C chains, loaded and run in one click."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsFeatureRequest, QgsMapLayer, QgsVectorLayer

from ..engine.plan.settings import Settings
from ..engine.text import tr
from ..outputs import styles
from ..reports.sections import headline
from .presenting import add_land, frame
from .project_plan import ProjectPlan
from .runs import CoverageRun
from .scratch import keep

STATIONS = Path(__file__).resolve().parents[2] / "resources" / "sample" / "china_loran.geojson"
_LORAN_C = {"SYSTEM": 1}


def run_sample(iface: Any, plan: ProjectPlan) -> CoverageRun:
    """It becomes the project's plan, unless there is one."""
    add_land(iface, plan)
    settings = Settings.from_parameters(_LORAN_C)

    def show(service: QgsMapLayer, _zones: QgsMapLayer, results: dict[str, Any]) -> None:
        # A scratch copy, so that trying the planner on it cannot change the installed file.
        original = QgsVectorLayer(str(STATIONS), tr("Chinese Loran stations"), "ogr")
        stations = original.materialize(QgsFeatureRequest())
        styles.style_stations(stations)
        keep(stations)
        plan.project.addMapLayer(stations, False)
        plan.project.layerTreeRoot().insertLayer(0, stations)
        if plan.parameters():
            plan.mapped.emit()
        else:
            plan.change(stations=stations.id(), settings=settings)
        frame(iface, service, new=False, always=True)
        served = headline([(settings, results["SERVED_PERCENT"])])
        iface.messageBar().pushSuccess("ShoreFix", tr("Loran-C. {} It is blue.").format(served))

    return CoverageRun(iface, {"STATIONS": str(STATIONS), **_LORAN_C}, show)
