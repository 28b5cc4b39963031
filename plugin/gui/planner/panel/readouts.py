"""Writes the tables of the dock's first tab as rich text: the numbers, legend and baselines."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from ....engine.model.options import Period
from ....engine.model.settings import Settings
from ....engine.model.stations import Network, Station
from ....engine.position.accuracy import ACCURACY_CAP_M
from ....engine.position.normal_matrix import DOP_CAP
from ....engine.studies.availability.study import Compliance
from ....engine.studies.planner.probe import StationPath, has_requirement
from ....engine.text import tr
from ....reports.render.page import area
from ....reports.sections.common import dop, metres
from ...project.saved_plan import COMPLIANCE
from ..preview.pictures import legend_of
from .rich_text import BETTER, WORSE, on_one_line, short_name, table


def _served_label(network: Network) -> str:
    """Return the headline's label, which names the period wherever day and night differ."""
    by_period = {
        Period.NIGHT: tr("Served to {:g} m by night (%)"),
        Period.DAY: tr("Served to {:g} m by day (%)"),
        Period.DAY_AND_NIGHT: tr("Served to {:g} m by day and night (%)"),
    }
    settings = network.settings
    text = by_period[settings.period] if network.periods_differ else tr("Served to {:g} m (%)")
    # If the label wraps, its unit must not stand alone on the second line.
    return text.format(settings.accuracy_limit_m).replace(" (", "&nbsp;(")


def _percent(value: float) -> str:
    """Format a percentage so that nearly 100 is never rounded up to 100."""
    return f"{min(value, 99.99) if value < 100 else value:.2f}"


def numbers_text(
    numbers: dict[str, float] | None, pinned: dict[str, float] | None, network: Network
) -> str:
    """Return the table of coverage numbers, with their changes from the pinned layout."""
    rows = []
    measures: list[tuple[str, str, Callable[[float], str], float, int]] = [
        ("SERVED_PERCENT", _served_label(network), _percent, math.inf, 1),
        ("P95_ACCURACY_M", tr("95th percentile error (m)"), metres, ACCURACY_CAP_M, -1),
        ("COVERED_PERCENT", tr("Covered, by geometry alone (%)"), _percent, math.inf, 1),
        ("MEDIAN_GDOP", tr("Median GDOP"), dop, DOP_CAP, -1),
        ("P95_GDOP", tr("95th percentile GDOP"), dop, DOP_CAP, -1),
        ("NEAR_FAR_PERCENT", tr("Near-far (%)"), _percent, math.inf, -1),
    ]
    for key, label, written, cap, good in measures:
        value, change = "–" if numbers is None else written(numbers[key]), ""
        if numbers is not None and pinned is not None:
            step = round(numbers[key] - pinned[key], 2)
            change = f"{step:+.2f}" if step else "0"
            if step and max(numbers[key], pinned[key]) >= cap:
                change = tr("from {}").format(written(pinned[key]))
            if step:
                change = f'<font color="{BETTER if step * good > 0 else WORSE}">{change}</font>'
        rows.append([label, value, change])
    rows[0][:2] = f"<b>{rows[0][0]}</b>", f"<big><big><b>{rows[0][1]}</b></big></big>"
    sea = tr("Of {} km² of sea").format(area(numbers["SEA_KM2"])) if numbers else ""
    return table([sea, "", tr("From pin") if pinned else ""], rows)


def _compliant_share(compliance: Compliance | None, rough: bool) -> str:
    if compliance is None:
        return "–"
    percent = compliance.compliant_percent
    return f"≈&nbsp;{math.floor(percent)}" if rough else _percent(percent)


def compliance_text(compliance: Compliance | None, rough: bool, settings: Settings) -> str:
    """Return the share that meets the whole requirement, and the share that meets each criterion.

    Until it is mapped the figures are dashes, so that the table keeps its height during a drag.
    """
    if not has_requirement(settings):
        return ""
    share = _compliant_share(compliance, rough)
    label = tr("Meets the whole requirement (%)").replace(" (", "&nbsp;(")
    parts = []
    for criterion in settings.criteria:
        percent = None if compliance is None or rough else compliance.passing_percent(criterion)
        parts.append(
            on_one_line(f"{criterion.label} {'–' if percent is None else _percent(percent)}")
        )
    row = [f"<b>{label}</b>", f"<big><big><b>{share}</b></big></big>"]
    return table([], [row]) + f"<small>{' · '.join(parts)}</small>"


def headline_text(
    numbers: dict[str, float] | None, compliance: Compliance | None, rough: bool, network: Network
) -> str:
    """Return the compliant share if it is known, or else the served share, on one line."""
    if compliance is not None:
        label = tr("Meets the whole requirement (%)")
        return f"{label}: <b>{_compliant_share(compliance, rough)}</b>"
    if numbers is None:
        return ""
    return f"{_served_label(network)}: <b>{_percent(numbers['SERVED_PERCENT'])}</b>"


def legend_text(picture: str, settings: Settings) -> str:
    """Return the picture's legend."""
    if not picture:
        return ""
    keys = (
        f'<span style="background:{c.colour}">&nbsp;&nbsp;&nbsp;&nbsp;</span>&nbsp;'
        + on_one_line(c.label.replace(" – ", "-"))
        for c in legend_of(picture, settings).classes
    )
    hatched = [] if picture == COMPLIANCE else [on_one_line(tr("Hatched: near-far"))]
    return "<small>" + "&nbsp; ".join([*keys, *hatched]) + "</small>"


def station_text(station: Station | None, baselines: Sequence[StationPath]) -> str:
    """Return the selected station's position, and its baselines with the angles between them."""
    if station is None:
        return ""
    rows = []
    for own, following in zip(baselines, [*baselines[1:], *baselines[:1]]):
        angle = (
            f"{(following.bearing_deg - own.bearing_deg) % 360:.1f}°" if len(baselines) > 1 else ""
        )
        rows.append(
            [short_name(own.station), f"{own.range_km:,.1f}", f"{own.bearing_deg:.1f}°", angle]
        )
    state = "" if station.active else " " + tr("(off)")
    lead = f"<b>{short_name(station)}</b>{state} &nbsp;{station.lat:.4f}, {station.lon:.4f}"
    if not rows:
        return lead
    return lead + table([tr("Baseline to"), "km", tr("Bearing"), tr("To next")], rows)
