"""The `shorefix` provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithm import ICON
from .algorithms.chartsheet import ChartSheet
from .algorithms.comparelayouts import CompareLayouts
from .algorithms.coverage import Coverage
from .algorithms.exportchart import ExportChart
from .algorithms.importstations import ImportStations
from .algorithms.layoutstudy import LayoutStudy
from .algorithms.optimisesites import OptimiseSites
from .algorithms.outage import Outage
from .algorithms.routeprofile import RouteProfile
from .algorithms.signal import Signal

ALGORITHMS = (
    Coverage,
    LayoutStudy,
    RouteProfile,
    Outage,
    Signal,
    OptimiseSites,
    ExportChart,
    ChartSheet,
    ImportStations,
    CompareLayouts,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "shorefix"

    def name(self) -> str:
        return "ShoreFix"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
