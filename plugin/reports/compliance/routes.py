"""Integrity, availability and continuity along one route, as a plot and as a table."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.arrays import Array
from ...engine.model.requirements import Criterion
from ...engine.model.settings import Settings
from ...engine.position.compliance.protection import NO_PROTECTION_M
from ...engine.studies.route import CRITERION_KEYS, Profile
from ...engine.text import tr
from ...outputs.style.compliance import CRITERION_COLOURS, failure_label, interval_text
from ..render.page import Key, Page, number
from ..render.plots import BLUE, GREY, as_png, legible, log_scale, new_plot
from .criteria import value_text

# A percentage that lacks less than this from 100 is drawn at the top of its plot.
_LEAST_LOSS_PERCENT = 1e-5


def add_route_criteria(page: Page, settings: Settings, profile: Profile) -> None:
    """Add the plot of the three criteria beside accuracy."""
    caption = tr(
        "The protection level, the availability, and the continuity in {}. Grey dashed lines are "
        "the limits, and what misses a limit is shaded."
    )
    shades = [Key(CRITERION_COLOURS[c], failure_label(settings, c)) for c in settings.criteria[1:]]
    page.picture(_plot(settings, profile), caption.format(interval_text(settings)), shades)


def add_failures(page: Page, settings: Settings, profile: Profile) -> None:
    """Add the stretches that fail integrity, availability or continuity."""
    rows = [
        [
            failure_label(settings, criterion),
            *(number(km, 2) for km in (s.start_km, s.end_km, s.end_km - s.start_km)),
            value_text(criterion, s.worst),
        ]
        for criterion, s in profile.failures(settings)
    ]
    if rows:
        ends = tr("From (km)"), tr("To (km)"), tr("Length (km)")
        caption = tr("The stretches of “{}” that fail a criterion other than accuracy")
        header = [tr("Does not comply"), *ends, tr("Worst value")]
        page.table(header, rows, caption.format(profile.route.name))
    else:
        page.text(tr("All of this route that is at sea meets the criteria beside accuracy."))


@legible()
def _plot(settings: Settings, profile: Profile) -> bytes:
    labels = "HPL (m)", tr("Availability (%)"), tr("Continuity (%)")
    stack, km = new_plot(tr("Distance (km)"), *labels, height=4.6), profile.distance_m / 1000
    failures = profile.failures(settings)
    for axes, criterion in zip(stack, list(Criterion)[1:]):
        values, limit = (
            profile.values[CRITERION_KEYS[criterion]],
            getattr(settings, criterion.setting),
        )
        if criterion is Criterion.INTEGRITY:
            known = np.append(values[values < NO_PROTECTION_M], [limit] if limit else [])
            low, high = (known.min(), known.max()) if len(known) else (1, 1000)
            log_scale(axes, low / 1.3, min(high, 30 * (limit or low)) * 1.3)
        else:
            values = np.maximum(100 - values, _LEAST_LOSS_PERCENT)
            limit = limit and max(100 - limit, _LEAST_LOSS_PERCENT)
            _scale_in_nines(axes, np.append(values, limit or np.nan))
        axes.plot(km, values, color=BLUE, linewidth=1.3)
        if limit:
            axes.axhline(limit, color=GREY, linestyle="--", linewidth=1)
        for s in (stretch for failed, stretch in failures if failed is criterion):
            axes.axvspan(s.start_km, s.end_km, color=CRITERION_COLOURS[criterion], alpha=0.45, lw=0)
    stack[0].set_xlim(0, km[-1])
    return as_png(stack[0])


def _scale_in_nines(axes: Any, losses_percent: Array) -> None:
    """Scale an axis by the logarithm of what is lost, and label it by what is left."""
    known = losses_percent[losses_percent > 0]
    known = known if len(known) else np.ones(1)
    first, last = int(np.floor(np.log10(known.min()))), int(np.ceil(np.log10(known.max())))
    ticks = 10.0 ** np.arange(min(first, last - 1), last + 1)
    log_scale(axes, ticks[0] / 1.3, ticks[-1] * 1.3)
    axes.set_yticks(ticks)
    axes.set_yticklabels([f"{100 - tick:.10g}" for tick in ticks])
    axes.invert_yaxis()
