"""The sections of a dossier, in their order."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ...engine.grid.preview import PreviewRaster
from ...engine.model.origins import settings_rows
from ...engine.monitor import Monitor
from ...engine.position.accuracy_basis import basis_sentence
from ...engine.position.service import Service
from ...engine.studies.assessment.area_verdict import AreaVerdict
from ...engine.studies.assessment.verdict import MOST_ADVISED, Assessment
from ...engine.studies.siting.build_list import BuildList
from ...engine.text import tr
from ...outputs.style import legends
from ..advice.shortfall import add_shortfall
from ..compliance.report import add_criterion_sections
from ..render.maps import BESIDE_LEGEND, HALF, MapMaker
from ..render.page import Contents, Page, share
from ..sections import common
from ..sections.coverage import add_zones
from ..sections.diagnosis import add_alternatives, add_budget, add_twins
from ..sections.outage import add_costs, costliest_outage, outage_headline
from ..sections.route import add_routes
from ..sections.settings import Facts, add_values, region_facts
from ..siting.build_list import add_build_list
from .control import Control, add_signatures, controlled_page
from .first_page import add_first_page, add_scorecard, add_verdict_map, share_text
from .method import add_method
from .site_sheets import add_site_sheets


def dossier_page(
    control: Control,
    found: Assessment,
    build: BuildList,
    warnings: Sequence[str],
    monitor: Monitor,
    more: Callable[[Page], None] | None = None,
) -> Page:
    """Return the dossier. `more` adds a section before the method."""
    page, plan, whole = controlled_page(control), found.plan, found.whole
    drawing, parting, routing, siting = monitor.shares([3, len(found.parts), len(found.routes), 2])
    maker = _maker(whole, drawing)
    add_first_page(page, found, maker, len(warnings))
    page.blocks.append(Contents())
    add_signatures(page, control)
    if whole.shortfall is not None:
        add_shortfall(page, whole.shortfall, new_sheet=False)
    for part, step in zip(found.parts, parting.shares([1] * len(found.parts))):
        _add_part(page, part, step)
    with page.section(tr("Accuracy")):
        _add_accuracy(page, found, maker)
    if whole.judgement is not None:
        add_criterion_sections(page, whole.judgement, maker, only_assessed=True)
    with page.section(tr("Geometry")):
        _add_geometry(page, found, maker)
    with page.section(tr("If a station fails")):
        _add_outages(page, whole, maker)
    if found.routes:
        with page.section(tr("Routes")):
            add_routes(page, found.routes, plan, routing)
    # The first page's map already shows the sites, unless they are of several kinds.
    kinds = {(row.is_reference, row.station.is_new) for row in build.rows}
    add_build_list(
        page, build, plan, whole.own.preview if len(kinds) > 1 else None, siting.part(0, 0)
    )
    if more is not None:
        more(page)
    add_method(page, found)
    with page.section(tr("Site sheets"), appendix=True):
        add_site_sheets(page, plan, whole.own, build, maker, siting)
    with page.section(tr("Settings"), appendix=True):
        for warning in warnings:
            page.warning(warning)
        facts = region_facts(plan.region, whole.own.coverage_grid.grid)
        add_values(page, plan.network, [*_settings_of_parts(found), *facts])
    return page


def _maker(verdict: AreaVerdict, monitor: Monitor) -> MapMaker:
    extent = verdict.own.coverage_grid.grid.extent
    return common.PlanMaps(extent, verdict.plan, monitor, BESIDE_LEGEND)


def _add_part(page: Page, part: AreaVerdict, monitor: Monitor) -> None:
    with page.section(tr("Part “{}”").format(part.name)):
        page.verdict(f"{share_text(part)} {basis_sentence(part.settings)}", part.passed)
        add_scorecard(page, part)
        add_verdict_map(page, part, _maker(part, monitor))
        if part.shortfall is not None:
            add_shortfall(page, part.shortfall, new_sheet=False)
        elif not part.passed:
            text = tr("Remedies were tried only for the {} parts that comply least.")
            page.text(text.format(MOST_ADVISED))


def _add_outages(page: Page, whole: AreaVerdict, maker: MapMaker) -> None:
    network, outage = whole.plan.network, whole.outage.outage
    if len(network) == network.settings.mode.fewest_stations:
        page.text(costliest_outage(network, outage.served.lost))
    else:
        page.text(outage_headline([(network, outage)]))
        add_costs(page, network, [whole.outage], maker)


def _settings_of_parts(found: Assessment) -> Facts:
    """Return the settings that only parts use, or that they have at another value."""
    shared = {row[:2] for row in settings_rows(found.plan.network)}
    return [
        (tr("{}: {}").format(part.name, label), f"{value} ({origin})")
        for part in found.parts
        for label, value, origin in settings_rows(part.plan.network)
        if (label, value) not in shared
    ]


def _add_accuracy(page: Page, found: Assessment, maker: MapMaker) -> None:
    whole, settings = found.whole, found.plan.settings
    if found.parts:
        text = tr(
            "From here on, the dossier is of the whole area, and “served” means served to {:g} m. "
            "These figures do not decide the verdict on any part."
        )
        page.text(text.format(settings.accuracy_limit_m))
    _add_error_maps(page, whole, maker)
    median_m, most_m = (common.metres(whole.own.coverage.error_m.quantile(q)) for q in (0.5, 0.95))
    text = tr("The error in metres ({}) has a median of {}, and a 95th percentile of {}.")
    page.text(text.format(settings.accuracy_measure.label, median_m, most_m))
    quantity = common.error_legend(settings)
    common.add_classes(page, [whole.own], quantity, settings.accuracy_measure.label)
    add_alternatives(page, found.diagnosis.alternatives, settings, True, found.target_percent)
    add_budget(page, found.diagnosis.budgets, found.plan.network)


def _add_error_maps(page: Page, whole: AreaVerdict, maker: MapMaker) -> None:
    """Add the maps of the error by night and by day, or one map if there is only one period."""
    settings = whole.settings
    quantity, errors = common.error_legend(settings), whole.errors_by_period
    caption = tr("The error of a fix. Blues meet the limit in metres.")
    caption, keys = f"{caption} {basis_sentence(settings)}", common.map_keys(maker, quantity)
    if errors is None:
        page.picture(maker.draw((whole.own.preview, quantity)), caption, keys)
        return
    pictures = []
    for period in whole.plan.network.single_periods:
        preview = PreviewRaster(errors.grid, {quantity.key: errors.values[period.name]})
        pictures.append((period.label, maker.draw((preview, quantity), width=HALF)))
    page.pictures(pictures, caption, keys)


def _add_geometry(page: Page, found: Assessment, maker: MapMaker) -> None:
    """Add GDOP, near-far zones and twin fixes. Each has a map only if it affects some sea."""
    own, settings = found.whole.own, found.plan.settings
    numbers = own.coverage.numbers()
    text = tr(
        "GDOP is {:g} or less on {} % of the area. Its median is {}, and its 95th percentile is {}."
    )
    quantiles = (common.dop(numbers[name]) for name in ("MEDIAN_GDOP", "P95_GDOP"))
    text = text.format(settings.gdop_limit, share(numbers["COVERED_PERCENT"]), *quantiles)
    if own.coverage.near_far_m2 and not settings.drop_drowned:
        text += " " + tr("These figures count drowned stations, which the verdict leaves out.")
    page.text(text)
    is_uncovered = 100 - numbers["COVERED_PERCENT"] >= common.LEAST_MAPPED_PERCENT
    if own.coverage.service_m2[Service.GDOP] and is_uncovered:
        quantity = legends.gdop(settings)
        picture = maker.draw((own.preview, quantity))
        page.picture(picture, tr("GDOP, geometry alone"), common.map_keys(maker, quantity))
    page.heading(tr("Near-far zones"))
    if found.zones or own.coverage.near_far_m2:
        is_visible = numbers["NEAR_FAR_PERCENT"] >= common.LEAST_MAPPED_PERCENT
        add_zones(page, [own], found.zones, maker if is_visible else None)
    else:
        page.text(tr("No station drowns another anywhere in the area."))
    add_twins(page, found.diagnosis, maker)
