"""The algorithm `shorefix:dossier`, which writes the verdict on a plan as one document."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)

from ...plugin.engine.errors import ShoreFixError
from ...plugin.engine.model.declaration import JUDGING_GROUPS
from ...plugin.engine.model.options import Period
from ...plugin.engine.model.plan import Plan
from ...plugin.engine.monitor import Monitor
from ...plugin.engine.studies.assessment.verdict import Assessment, assess_plan
from ...plugin.engine.studies.siting.build_list import build_list
from ...plugin.engine.studies.trial.calibration import served_percent
from ...plugin.engine.studies.trial.comparison import Trial
from ...plugin.engine.text import tr
from ...plugin.inputs.region.parts import read_parts
from ...plugin.inputs.routes import read_routes
from ...plugin.notation.plain_text import one_line
from ...plugin.outputs.staging.files import write_bytes
from ...plugin.reports.dossier.contents import dossier_page
from ...plugin.reports.dossier.control import Control
from ...plugin.reports.dossier.first_page import verdict_text
from ...plugin.reports.render import plots
from ...plugin.reports.render.html import write_html
from ...plugin.reports.render.odt import odt_of
from ...plugin.reports.render.page import Page
from ...plugin.reports.render.pdf import pdf_of
from ...plugin.reports.sections import common
from ...plugin.reports.sections.trial import add_survey
from .. import definitions as d
from .. import layer_parameters as layers
from .. import shared
from ..algorithm import Algorithm
from ..job import Job
from ..plans import plan_of
from ..trial_parameters import log_parameters, table_parameters, trial_of


class Dossier(Algorithm):
    def name(self) -> str:
        return "dossier"

    def displayName(self) -> str:
        return tr("Write a dossier")

    def tags(self) -> list[str]:
        return tr("report,pdf,tender,verdict,requirement,served").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Says whether a service area meets a requirement, by night and by day, in one document "
            "that can be signed.\n<b>Pick the stations, the system, the area and the requirement, "
            "and press Run.</b>\nThe first page has the verdict on each criterion, the worst "
            "outage, the routes, the guessed values and the map. Then come the details, the build "
            "list, the method, a sheet for each site, and every setting. If the plan fails, it "
            "says where and why, and which change would help most.\nA feature of the area with a "
            "value in the column 'requirement' or 'accuracy_m' gets its own verdict."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        kinds = tr("PDF (*.pdf);;HTML files (*.html);;OpenDocument text (*.odt)")
        output = QgsProcessingParameterFileDestination("OUTPUT", tr("Dossier"), kinds)
        self.add(
            *shared.in_view(
                "STATIONS SYSTEM AREA REQUIREMENT ACCURACY_LIMIT_M TARGET_SERVED_PERCENT TITLE "
                "ROUTE DEM",
                _text("TITLE", tr("Title")),
                _text("CLIENT", tr("Client")),
                _text("AUTHOR", tr("Author")),
                _text("REVISION", tr("Revision")),
                d.number(
                    "TARGET_SERVED_PERCENT",
                    tr("Share of the area to be served (%)"),
                    tr("The plan passes if this share meets every criterion that has a limit."),
                    95,
                    0,
                    100,
                ),
                d.source(
                    "ROUTE", tr("Routes"), tr("Lines; they get a verdict of their own."), d.LINES
                ),
                *log_parameters(optional=True),
                *table_parameters(),
                *shared.settings(*JUDGING_GROUPS),
                *layers.station_parameters(),
                *layers.region_parameters(area_required=True),
                *layers.input_layer_parameters(),
            ),
            d.helped(output, tr("Its ending picks the format. An .odt file can be edited.")),
        )
        self.parameterDefinition("PERIOD").setDefaultValue(int(Period.DAY_AND_NIGHT))
        self.addOutput(QgsProcessingOutputBoolean("PASSED", tr("The requirement is met")))
        self.add_numbers(
            {
                "SERVED_PERCENT": shared.coverage_numbers()["SERVED_PERCENT"],
                "COMPLIANT_PERCENT": tr("Compliant (%)"),
            }
        )

    def execute(self, job: Job) -> dict[str, Any]:
        monitor, ending = job.monitor, job.outputs.target("OUTPUT").suffix.lower()
        if ending not in (".pdf", ".odt", ".html", ".htm"):
            text = tr("OUTPUT must end in .pdf, .odt or .html, not '{}'.")
            raise ShoreFixError(text.format(ending))
        plan = plan_of(job, judges_parts=True)
        plan.network.require_fix()
        parts = read_parts(job.source("AREA"), job.value("CORRIDOR_KM"), monitor)
        routes = [r for source in job.sources("ROUTE") for r in read_routes(source, monitor)]
        if routes:
            plots.check_available()
        trial = _trial(job, plan)
        target, breaks = job.value("TARGET_SERVED_PERCENT"), common.report_breaks(plan.settings)
        found = assess_plan(plan, target, routes, breaks, monitor.part(0, 0.7), parts)
        build = build_list(found.plan, found.whole.own.coverage_grid, monitor.part(0.7, 0.75))
        title, *identity = (
            one_line(job.text(n)) for n in ("TITLE", "CLIENT", "AUTHOR", "REVISION")
        )
        control = Control(title or tr("Coverage dossier"), *identity)
        more = None if trial is None else partial(_add_trial, trial, found, monitor.part(0, 0))
        page = dossier_page(control, found, build, job.warnings, monitor.part(0.75, 0.92), more)
        if ending in (".pdf", ".odt"):
            written = (pdf_of if ending == ".pdf" else odt_of)(page, monitor.part(0.92, 1))
            write_bytes(job.outputs.path("OUTPUT"), written)
        else:
            write_html(page, job.outputs.path("OUTPUT"))
        monitor.info(verdict_text(found))
        return {
            "PASSED": found.passed,
            "SERVED_PERCENT": found.served_percent,
            "COMPLIANT_PERCENT": found.compliant_percent,
        }


def _text(name: str, label: str) -> d.Definition:
    parameter = QgsProcessingParameterString(name, label, None, False, True)
    return d.helped(parameter, tr("For the first page."))


def _trial(job: Job, plan: Plan) -> Trial | None:
    """Return the sea trial if there is a log, and otherwise warn of its unused parameters."""
    if job.given("LOG"):
        plots.check_available()
        return trial_of(job, plan, job.monitor.part(0, 0.03))
    for name in filter(job.given, ("REFERENCE", "STATION")):
        job.monitor.warn(tr("{} is ignored, as there is no LOG.").format(name))
    return None


def _add_trial(trial: Trial, found: Assessment, monitor: Monitor, page: Page) -> None:
    served = [found.served_percent]
    if trial.calibration.changed:
        served.append(served_percent(trial.calibration.plan, monitor))
    with page.section(tr("The sea trial")):
        page.text(
            tr("The rest of this dossier is of the stations as given, and not as fitted here.")
        )
        add_survey(page, trial, served, monitor)
