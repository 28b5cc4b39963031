"""The report of `routeprofile`."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..engine.fix.accuracy import ACCURACY_CAP_M
from ..engine.monitor import Monitor
from ..engine.plan.settings import Settings
from ..engine.studies import route as engine
from ..engine.studies.route import Profile, Stretch
from ..engine.text import tr
from ..outputs.route_tables import PROBLEM_COLOURS, problem_labels
from .page import Key, Number, Page, number
from .plots import BLUE, GREY, as_png, log_scale, new_plot
from .sections import dop

_MOST_PLOTS = 20


def route_page(profiles: Sequence[Profile], settings: Settings, monitor: Monitor) -> Page:
    page, labels = Page(tr("ShoreFix route profile")), problem_labels()
    fine_m = max(np.diff(profile.distance_m).max() for profile in profiles)
    page.text(
        tr("Legs are geodesics. Stretches are found at steps of {:,.0f} m.").format(np.ceil(fine_m))
    )
    if len(profiles) > _MOST_PLOTS:
        page.text(tr("The first {} routes are plotted.").format(_MOST_PLOTS))
    for index, profile in enumerate(profiles):
        monitor.step(index / len(profiles))
        stretches = profile.stretches(settings)
        page.heading(f"{profile.route.name}: {profile.route.length_m / 1000:,.1f} km")
        if index < _MOST_PLOTS:
            keys = [Key(PROBLEM_COLOURS[key] + "55", label) for key, label in labels.items()]
            page.picture(
                _plot(profile, stretches, settings), tr("Dashed lines are the limits."), keys
            )
        if not stretches:
            page.text(tr("The whole route is at sea, meets the limits and avoids near-far zones."))
            continue
        page.table(
            [tr("Problem"), tr("From (km)"), tr("To (km)"), tr("Length (km)"), tr("Worst")],
            [
                [labels[s.problem], number(s.start_km, 2), number(s.end_km, 2)]
                + [number(s.end_km - s.start_km, 2), _worst(s)]
                for s in stretches
            ],
        )
    return page


def _worst(stretch: Stretch) -> Number:
    if stretch.worst is None:
        return Number("")
    if stretch.problem == engine.NEAR_FAR:
        return Number(f"{stretch.worst:.1f} dB")
    if stretch.problem == engine.ACCURACY and stretch.worst < ACCURACY_CAP_M:
        return Number(f"{stretch.worst:,.1f} m")
    return dop(stretch.worst)


def _plot(profile: Profile, stretches: Sequence[Stretch], settings: Settings) -> bytes:
    panels = [
        ("GDOP", "gdop", engine.GDOP, settings.gdop_limit),
        (
            f"{settings.accuracy_measure.label} (m)",
            "accuracy",
            engine.ACCURACY,
            settings.accuracy_limit_m,
        ),
        (tr("Near-far (dB)"), "near_far_ratio", engine.NEAR_FAR, settings.near_far_db),
        (tr("Stations"), "station_count", None, settings.mode.fewest_stations),
    ]
    stack = new_plot(tr("Distance (km)"), *(panel[0] for panel in panels), height=6.4)
    km = profile.distance_m / 1000
    for axes, (_, key, problem, limit) in zip(stack, panels):
        values = profile.values[key]
        axes.plot(km, values, color=BLUE)
        axes.axhline(limit, color=GREY, linestyle="--", linewidth=1)
        known = np.append(values[np.isfinite(values)], limit)
        if problem in (engine.GDOP, engine.ACCURACY):
            log_scale(axes, known.min() / 1.3, known.max() * 1.3)
        else:
            axes.set_ylim(0, known.max() * 1.1 + 0.5)
            axes.yaxis.get_major_locator().set_params(integer=True)
        for s in stretches:
            if s.problem in (problem, engine.LAND):
                axes.axvspan(
                    s.start_km, s.end_km, color=PROBLEM_COLOURS[s.problem], alpha=0.33, lw=0
                )
    stack[0].set_xlim(0, km[-1])
    return as_png(stack[0])
