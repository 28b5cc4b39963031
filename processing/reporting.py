"""Closing a report with what the run was told, and writing it."""

from __future__ import annotations

from ..plugin.engine.plan.stations import Network
from ..plugin.reports.html import write_html
from ..plugin.reports.page import Page
from ..plugin.reports.settings import Facts, add_settings
from .job import Job


def write_report(job: Job, page: Page, network: Network, facts: Facts) -> None:
    add_settings(page, network, facts, job.warnings)
    write_html(page, job.outputs.path("REPORT"))
