"""The report of `optimisesites`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..engine.earth.coast import Coast
from ..engine.earth.map_frame import Frame, Outline
from ..engine.earth.projection import WGS84
from ..engine.fix.dop import DOP_CAP
from ..engine.monitor import Monitor
from ..engine.studies.coverage import survey
from ..engine.studies.siting.choice import Choice, Problem, Result
from ..engine.studies.siting.goal import Goal, Objective
from ..engine.text import tr
from ..outputs import legends
from ..outputs.products import network_table
from ..outputs.rasters import RasterFile, raster_writer
from . import sections
from .page import Number, Page, number
from .plots import BLUE, ORANGE, as_png, log_scale, new_plot


def method_text(choice: Choice) -> str:
    if choice.exhaustive:
        return tr(
            "The search was exhaustive: all {:,} layouts were scored on {:,} points of the sea, "
            "and the leaders on the full grid."
        ).format(choice.layouts, choice.samples)
    return tr(
        "The search was heuristic: this is the best layout found, and a better one may exist. "
        "Another SEED searches differently."
    )


def before_and_after(
    problem: Problem, choice: Choice, coast: Coast, scratch: Path, monitor: Monitor
) -> list[tuple[str, bytes]]:
    """Titled maps, both on one frame that shows the new sites too."""
    monitor, stations, best = monitor.part(0, 0), problem.network.stations, choice.steps[-1].layout
    area, new = problem.grid.frame.lattice, problem.network.only(list(best))
    frame = Frame.around(Outline(WGS84, np.append(area.x, new.lon), np.append(area.y, new.lat)))
    frame = frame.grown(0.08 * max(frame.size))
    view = coast.sea_in(frame, monitor) if frame.fits else problem.sea
    raster, maps = RasterFile(scratch, legends.gdop(new.settings)), []
    for title, layout in ((tr("Before"), ()), (tr("After"), best)):
        scene = problem.scene(layout, monitor)
        with raster_writer({"gdop": raster}, scene.grid, {}) as write:
            survey(scene, monitor, ["gdop"], write)
        table = network_table(stations[: problem.existing], [stations[site] for site in layout])
        shown = replace(scene, sea=view)
        maps.append((title, sections.raster_map(shown, raster, monitor, [table.layer()], 700)))
    return maps


def siting_page(
    problem: Problem, goal: Goal, choice: Choice, maps: Sequence[tuple[str, bytes]]
) -> Page:
    stations, best = problem.network.stations, choice.steps[-1]
    page = Page(tr("ShoreFix site choice"))
    page.text(method_text(choice))
    page.text(
        tr("Objective: {}. Sea with no fix scores a GDOP of 1000, the worst there is.").format(
            goal.objective.label
        )
    )

    def place(site: int) -> str:
        return f"{stations[site].name} ({stations[site].lat:.4f}, {stations[site].lon:.4f})"

    page.table([tr("New sites (latitude, longitude)")], [[place(site)] for site in best.layout])
    keys = sections.keys(legends.gdop(problem.network.settings))
    for title, picture in maps:
        page.heading(title)
        page.picture(picture, tr("GDOP. Existing stations are white, and new ones yellow."), keys)

    header = [objective.label for objective in Objective] + [tr("Near-far (%)")]
    page.heading(tr("What each further station buys"))
    if len(choice.steps) > 1:
        page.picture(_tradeoff(problem, goal, choice), tr("Each count has its own best layout."))
    page.table(
        [tr("Stations"), tr("New"), *header, tr("Within the limits")],
        [
            [Number(problem.existing + len(step.layout)), Number(len(step.layout)), *_cells(step)]
            + [tr("yes") if goal.within_limits(step.scores) else tr("no")]
            for step in choice.steps
        ],
    )

    def changes(result: Result) -> list[str]:
        dropped = [stations[site].name for site in best.layout if site not in result.layout]
        added = [place(site) for site in result.layout if site not in best.layout]
        return [", ".join(dropped), ", ".join(added)]

    page.heading(tr("Runner-up layouts"))
    if choice.runners_up:
        rows = [[*changes(result), *_cells(result)] for result in choice.runners_up]
        page.table([tr("Leave out"), tr("Use instead"), *header], rows)
    else:
        page.text(tr("No other layout was found within the limits."))
    if choice.fallbacks:
        page.heading(tr("If a site falls through"))
        if problem.same_site_m:
            text = tr("The coast within {:.3g} km of the site is taken to be lost with it.")
            page.text(text.format(problem.same_site_m / 1000))
        none = ["", tr("none found"), *[""] * len(header)]
        page.table(
            [tr("Lost"), tr("Leave out"), tr("Use instead"), *header],
            [
                [stations[site].name, *([*changes(result), *_cells(result)] if result else none)]
                for site, result in choice.fallbacks.items()
            ],
        )
    return page


def _cells(result: Result) -> list[Number]:
    s = result.scores
    dops = [number(v, 3) if v < DOP_CAP else sections.dop(v) for v in (s.mean, s.p95, s.worst)]
    return [*dops, number(s.covered_percent), number(s.near_far_percent, 2)]


def _tradeoff(problem: Problem, goal: Goal, choice: Choice) -> bytes:
    objective = Objective.MEAN if goal.objective is Objective.COVERED else goal.objective
    top, bottom = new_plot(tr("Stations"), objective.label, Objective.COVERED.label, height=4.6)
    counts = [problem.existing + len(step.layout) for step in choice.steps]
    values = [step.scores.of(objective) for step in choice.steps]
    top.plot(counts, values, "-o", color=BLUE)
    log_scale(top, min(values) / 1.15, max(values) * 1.15)
    bottom.plot(counts, [step.scores.covered_percent for step in choice.steps], "-s", color=ORANGE)
    bottom.set_ylim(0, 105)
    bottom.set_xticks(counts)
    return as_png(top)
