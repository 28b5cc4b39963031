"""The parameters that `exportchart` and `chartsheet` share."""

from __future__ import annotations

from collections.abc import Collection

from qgis.core import QgsProcessingParameterRasterLayer, QgsProcessingParameterString

from ..plugin.charts.chart import Chart, open_chart
from ..plugin.charts.marks import read_marks
from ..plugin.engine.errors import ShoreFixError
from ..plugin.engine.text import tr
from . import definitions as d
from .job import Job
from .snapshot import DRAWN


def chart_parameters() -> list[d.Definition]:
    raster = QgsProcessingParameterRasterLayer("INPUT", tr("ShoreFix raster"))
    title = QgsProcessingParameterString("TITLE", tr("Title"), None, False, True)
    drawn = [
        d.source("ZONES", tr("Near-far zones"), tr("Drawn in the layer's style."), d.POLYGONS),
        d.source("STATIONS", tr("Stations"), tr("Drawn in the layer's style, named."), d.POINTS),
    ]
    for definition in drawn:
        definition.setMetadata({DRAWN: True})
    return [
        d.helped(raster, tr("GDOP or any other raster of this plugin, in its present style.")),
        *drawn,
        d.helped(title, tr("Left empty: the name of the quantity.")),
    ]


def chart_of(job: Job, endings: Collection[str]) -> Chart:
    target, raster = job.outputs.target("OUTPUT"), job.raster("INPUT")
    if raster is None:
        raise KeyError("INPUT")
    if target.suffix.lower() not in endings:
        raise ShoreFixError(
            tr("The ending of OUTPUT picks the format. '{}' is none of {}.").format(
                target.suffix, ", ".join(endings)
            )
        )
    stations, zones = ((job.source(name), job.look(name)) for name in ("STATIONS", "ZONES"))
    return open_chart(raster, job.text("TITLE"), read_marks(*stations, *zones, job.monitor))
