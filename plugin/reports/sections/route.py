"""The report of `routeprofile`, which the dossier uses too."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.earth.extent import Extent, Outline
from ...engine.earth.projection import WGS84
from ...engine.model.plan import Plan
from ...engine.model.settings import Settings
from ...engine.monitor import Monitor
from ...engine.position.accuracy import ACCURACY_CAP_M
from ...engine.position.accuracy_basis import basis_sentence
from ...engine.position.normal_matrix import DOP_CAP
from ...engine.radio.signals import ErrorSource
from ...engine.studies import route as engine
from ...engine.studies.route import PeriodRoutes, Profile, Stretch
from ...engine.text import tr
from ...outputs.style import compliance, legends
from ...outputs.vector.route_tables import coloured_routes, problem_labels
from ..compliance.criteria import add_criteria, add_not_assessed, compliance_headline
from ..compliance.routes import add_failures, add_route_criteria
from ..render.maps import BESIDE_LEGEND, HALF, WHOLE, keys
from ..render.page import Number, Page, number, share
from ..render.plots import BLUE, DASHES, GREY, SERIES, as_png, legible, log_scale, new_plot
from . import common
from .diagnosis import add_alternatives, twins_text

_MOST_PLOTS = 20
# These are by `ErrorSource`, and differ from the colours of the night and the day.
_PART_COLOURS = ("#111111", "#44aa99", "#aa4499", "#d9650f", "#882255")


def route_headline(periods: Sequence[PeriodRoutes]) -> str:
    """Return the verdict on the routes. All of their length at sea must meet every criterion."""
    if len(periods[0].settings.criteria) == 1:
        return _served_text(periods)
    return compliance_headline(periods[0].scorecard(), 100, of_sea=False)


def _served_text(periods: Sequence[PeriodRoutes]) -> str:
    """Return the served share of the routes in each period, and what its accuracy includes."""
    settings = periods[0].settings
    shares = [(period.network, period.numbers()["SERVED_PERCENT"]) for period in periods]
    text = tr("Length at sea served to {:g} m: {}.")
    text = text.format(settings.accuracy_limit_m, common.shares_text(shares))
    return f"{text} {basis_sentence(settings)}"


def route_page(periods: Sequence[PeriodRoutes], plan: Plan, monitor: Monitor) -> Page:
    """Return the report, without the closing settings. The plan's own period comes first."""
    page = Page(tr("ShoreFix route profile"))
    add_routes(page, periods, plan, monitor)
    if len(plan.settings.criteria) > 1:
        page.heading(tr("What was not assessed"))
        add_not_assessed(page, plan.settings)
    return page


def add_routes(page: Page, periods: Sequence[PeriodRoutes], plan: Plan, monitor: Monitor) -> None:
    """Add the verdict, the map, and the plot and stretches of each route, for all periods."""
    settings, profiles = periods[0].settings, periods[0].profiles
    judged = len(settings.criteria) > 1
    if judged:
        card = periods[0].scorecard()
        page.verdict(route_headline(periods), card.passed(100))
        add_criteria(page, card, 100, of_sea=False)
        page.text(_served_text(periods))
    else:
        page.verdict(route_headline(periods), all(period.all_served for period in periods))
    _add_map(page, periods, plan, monitor.part(0, 0.3))
    fine_m = max(np.diff(profile.distance_m).max() for profile in profiles)
    page.text(
        tr(
            "Covered by geometry alone: {} %. Legs are geodesics. Stretches are found at steps of "
            "{:,.0f} m."
        ).format(share(periods[0].numbers()["COVERED_PERCENT"]), np.ceil(fine_m))
    )
    page.text(twins_text(periods[0].twins(), of_sea=False))
    add_alternatives(page, periods[0].alternatives(), settings, of_sea=False)
    if len(profiles) > _MOST_PLOTS:
        page.text(tr("The first {} routes are plotted.").format(_MOST_PLOTS))
    for index, profile in enumerate(profiles):
        monitor.step(index / len(profiles))
        own = [(period.settings, period.profiles[index]) for period in periods]
        page.heading(f"{profile.route.name}: {profile.route.length_m / 1000:,.1f} km")
        if index < _MOST_PLOTS:
            shades = keys(legends.service(settings))[1:-1]
            caption = tr(
                "Grey dashed lines are the limits, and what is not served is shaded. The parts of "
                "the error add by their squares."
            )
            if len(periods) > 1:
                caption += " " + _period_of_parts(settings)
            page.picture(_plot(own), f"{caption} {basis_sentence(settings)}", shades)
        _add_stretches(page, own)
        if judged and index < _MOST_PLOTS:
            add_route_criteria(page, settings, profile)
        if judged:
            add_failures(page, settings, profile)


def _period_of_parts(settings: Settings) -> str:
    return (
        tr("They are for the night."),
        tr("They are for the day."),
        tr("They are for the worse period at each point."),
    )[settings.period]


def _add_map(page: Page, periods: Sequence[PeriodRoutes], plan: Plan, monitor: Monitor) -> None:
    settings, profiles = periods[0].settings, periods[0].profiles
    lon, lat = (np.concatenate([getattr(p, axis) for p in profiles]) for axis in ("lon", "lat"))
    extent = Extent.around(Outline(WGS84, lon, lat))
    extent = extent.grown(0.08 * max(extent.size))
    if not extent.fits:
        page.text(tr("The routes span too much of the Earth for one map."))
        return
    maker = common.PlanMaps(extent, plan, monitor, BESIDE_LEGEND if page.numbered else WHOLE)
    if len(settings.criteria) > 1:
        legend = compliance.compliance(settings)
        page.picture(
            maker.draw(None, [coloured_routes(profiles, legend)]),
            tr("Where the routes comply, and elsewhere the first criterion that fails."),
            keys(legend)[:-1] + common.reference_keys(maker),
        )
        # In a dossier, maps of the service would only show the same routes again in one colour.
        if page.numbered and all(period.all_served for period in periods):
            return
    periods, legend = common.night_and_day(periods), legends.service(settings)
    width = WHOLE if len(periods) == 1 else HALF
    pictures = [maker.draw(None, [coloured_routes(p.profiles, legend)], width) for p in periods]
    titled = list(zip(common.titles([p.settings for p in periods]), pictures))
    page.pictures(
        titled,
        tr("Where the routes are served, and elsewhere why not."),
        keys(legend)[:-1] + common.reference_keys(maker),
    )


def _add_stretches(page: Page, periods: Sequence[tuple[Settings, Profile]]) -> None:
    (settings, profile), labels = periods[0], problem_labels()
    periods = common.night_and_day(periods)
    rows = [
        _row(
            f"{title}: {cause.label(each)}" if title else cause.label(each),
            s,
            common.metres(s.worst or 0),
        )
        for title, (each, own) in zip(common.titles([each for each, _ in periods]), periods)
        for cause, s in own.unserved()
    ]
    ends = [tr("From (km)"), tr("To (km)"), tr("Length (km)")]
    if rows:
        caption = tr("The stretches of “{}” that are not served").format(profile.route.name)
        page.table([tr("Not served"), *ends, tr("Worst error (m)")], rows, caption)
    else:
        page.text(tr("All of this route that is at sea is served."))
    notes = [s for s in profile.stretches(settings) if s.problem in (engine.NEAR_FAR, engine.LAND)]
    if notes:
        rows = [
            _row(labels[s.problem], s, Number("") if s.worst is None else number(s.worst))
            for s in notes
        ]
        caption = tr("Land and near-far zones on “{}”").format(profile.route.name)
        page.table([tr("Stretch"), *ends, tr("Worst ratio (dB)")], rows, caption)


def _row(label: str, s: Stretch, worst: Number) -> list[str]:
    return [label, *(number(km, 2) for km in (s.start_km, s.end_km, s.end_km - s.start_km)), worst]


@legible()
def _plot(periods: Sequence[tuple[Settings, Profile]]) -> bytes:
    """Return a PNG of the error, its parts, GDOP, the near-far ratio and the station count."""
    settings, profile = periods[0]
    panels = [
        (f"{settings.accuracy_measure.label} (m)", "error", settings.accuracy_limit_m),
        ("GDOP", "gdop", settings.gdop_limit),
        (tr("Near-far (dB)"), "near_far_ratio", settings.near_far_db),
        (tr("Stations"), "station_count", settings.mode.fewest_stations),
    ]
    labels = [panel[0] for panel in panels]
    labels.insert(1, tr("Parts (m)"))
    stack = new_plot(tr("Distance (km)"), *labels, height=6.2)
    _plot_budget(stack.pop(1), settings, profile)
    km, classes = profile.distance_m / 1000, legends.service(settings).classes
    shades = [(classes[cause].colour, s) for cause, s in profile.unserved()]
    shades += [
        (legends.LAND_COLOUR, s) for s in profile.stretches(settings) if s.problem == engine.LAND
    ]
    for axes, (_, key, limit) in zip(stack, panels):
        for (each, own), colour in zip(common.night_and_day(periods), (BLUE, SERIES[2])):
            axes.plot(km, own.values[key], color=colour, label=each.period.label, linewidth=1.3)
        axes.axhline(limit, color=GREY, linestyle="--", linewidth=1)
        values = np.concatenate([own.values[key] for _, own in periods])
        known = np.append(values[values < (ACCURACY_CAP_M if key == "error" else DOP_CAP)], limit)
        if key in ("error", "gdop"):
            log_scale(axes, known.min() / 1.3, min(known.max(), 30 * limit) * 1.3)
        else:
            axes.set_ylim(0, known.max() * 1.1 + 0.5)
            axes.yaxis.get_major_locator().set_params(integer=True)
        for colour, s in shades:
            axes.axvspan(s.start_km, s.end_km, color=colour, alpha=0.45, lw=0)
    if len(periods) > 1:
        _add_legend(stack[0])
    stack[0].set_xlim(0, km[-1])
    return as_png(stack[0])


def _plot_budget(axes: Any, settings: Settings, profile: Profile) -> None:
    """Draw the part of the position's error that each cause gives."""
    limit_m, km = settings.accuracy_limit_m, profile.distance_m / 1000
    parts = {cause: profile.values[engine.PARTS[cause]] for cause in ErrorSource}
    parts = {cause: metres for cause, metres in parts.items() if (metres > 0).any()}
    for cause, metres in parts.items():
        style = {"color": _PART_COLOURS[cause], "linestyle": DASHES[cause], "linewidth": 1.3}
        axes.plot(km, metres, label=cause.label, **style)
    axes.axhline(limit_m, color=GREY, linestyle="--", linewidth=1)
    known = np.concatenate([[limit_m], *(metres[metres > 0] for metres in parts.values())])
    high = min(known.max(), 30 * limit_m)
    log_scale(axes, max(known.min(), min(high / 300, limit_m / 10)) / 1.3, high * 1.3)
    if parts:
        _add_legend(axes)


def _add_legend(axes: Any) -> None:
    """Put the names of the lines in one row above the axes."""
    axes.legend(
        fontsize=9, ncol=5, loc="lower right", bbox_to_anchor=(1, 1), frameon=False, borderaxespad=0
    )
