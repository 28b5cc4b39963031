"""The dock's tables, as rich text. Every name is escaped here."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

from ...engine.fix.dop import DOP_CAP
from ...engine.plan.settings import Settings
from ...engine.plan.stations import Station
from ...engine.text import tr
from ...outputs import legends
from ...reports.page import area
from ...reports.sections import dop
from .probe import DROWNED, UNUSABLE, USED, Probe, Sight

_MOST_ROWS = 12
_BETTER, _WORSE = "#2b7bd0", "#d9650f"


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Cells are HTML."""

    def line(cells: Sequence[str]) -> str:
        aligned = (
            f'<td align="{"right" if i else "left"}">{cell}</td>' for i, cell in enumerate(cells)
        )
        return "<tr>" + "".join(aligned) + "</tr>"

    lines = [line([f"<i>{escape(text)}</i>" for text in header]), *map(line, rows)]
    return '<table width="100%" cellspacing="2">' + "".join(lines) + "</table>"


def _name(station: Station) -> str:
    return escape(station.name if len(station.name) <= 16 else station.name[:15] + "…")


def numbers_text(numbers: dict[str, float] | None, pinned: dict[str, float] | None) -> str:
    rows = []
    for key, label, good in (
        ("COVERED_PERCENT", tr("Covered (%)"), 1),
        ("MEDIAN_GDOP", tr("Median GDOP"), -1),
        ("P95_GDOP", tr("95th percentile GDOP"), -1),
        ("NEAR_FAR_PERCENT", tr("Near-far (%)"), -1),
    ):
        value, change = "–", "–"
        if numbers is not None:
            value = dop(numbers[key]) if "GDOP" in key else f"{numbers[key]:.2f}"
        if numbers is not None and pinned is not None:
            step = round(numbers[key] - pinned[key], 2)
            change = f"{step:+.2f}" if step else "0"
            if step and max(numbers[key], pinned[key]) >= DOP_CAP:
                change = tr("from {}").format(dop(pinned[key]))
            if step:
                change = f'<font color="{_BETTER if step * good > 0 else _WORSE}">{change}</font>'
        rows.append([label, f"<b>{value}</b>", change])
    sea = tr("Of {} km² of sea").format(area(numbers["SEA_KM2"])) if numbers else ""
    return _table([sea, tr("Now"), tr("From pinned")], rows)


def legend_text(settings: Settings) -> str:
    keys = (
        f'<span style="background:{c.colour}">&nbsp;&nbsp;&nbsp;&nbsp;</span>&nbsp;'
        + c.label.replace(" – ", "-").replace(" ", "&nbsp;").replace("-", "&#8209;")
        for c in legends.gdop(settings).classes
    )
    return "<small>" + " &nbsp;".join(keys) + " &nbsp;" + tr("Hatched: near-far") + "</small>"


def station_text(station: Station | None, baselines: Sequence[Sight]) -> str:
    if station is None:
        return tr("Drag a station to move it. Double-click the map to add one.")
    rows = []
    for own, following in zip(baselines, [*baselines[1:], *baselines[:1]]):
        angle = (
            f"{(following.bearing_deg - own.bearing_deg) % 360:.1f}°" if len(baselines) > 1 else ""
        )
        rows.append([_name(own.station), f"{own.range_km:,.1f}", f"{own.bearing_deg:.1f}°", angle])
    state = "" if station.active else " " + tr("(off)")
    lead = f"<b>{_name(station)}</b>{state} &nbsp;{station.lat:.4f}, {station.lon:.4f}"
    return lead + _table([tr("Baseline to"), "km", tr("Bearing"), tr("To next")], rows)


def probe_text(probe: Probe | None, settings: Settings) -> str:
    if probe is None:
        return tr("Click the sea to see why it is good or bad.")
    states = {USED: "", DROWNED: tr("drowned"), UNUSABLE: tr("not heard")}
    rows = [
        [
            _name(s.station),
            f"{s.range_km:,.1f}",
            f"{s.bearing_deg:.0f}°",
            f"{s.field_dbuv:.1f}",
            states[s.state],
        ]
        for s in probe.sights[:_MOST_ROWS]
    ]
    if len(probe.sights) > _MOST_ROWS:
        rows.append([tr("{} more").format(len(probe.sights) - _MOST_ROWS)])
    lines = [
        f"<b>GDOP {dop(probe.gdop)}</b> &nbsp;HDOP {dop(probe.hdop)} "
        f"&nbsp;{probe.lat:.3f}, {probe.lon:.3f}",
        _verdict(probe, settings),
    ]
    if probe.ellipse is not None:
        text = tr(
            "{} {:,.1f} m. 95 % ellipse (drawn enlarged): ±{:,.1f} by ±{:,.1f} m, along {:.0f}°."
        )
        lines.append(text.format(settings.accuracy_measure.label, probe.accuracy_m, *probe.ellipse))
    return "<br>".join(lines) + _table([tr("Station"), "km", tr("Bearing"), "dBµV/m", ""], rows)


def _verdict(probe: Probe, settings: Settings) -> str:
    kept = (USED,) if settings.drop_drowned else (USED, DROWNED)
    bearings = sorted(sight.bearing_deg for sight in probe.sights if sight.state in kept)
    if len(bearings) < settings.mode.fewest_stations:
        text = tr("Stations in the fix: {}, of the {} needed.").format(
            len(bearings), settings.mode.fewest_stations
        )
    else:
        widest_gap = max(b - a for a, b in zip(bearings, [*bearings[1:], bearings[0] + 360]))
        text = tr("{} stations, spread over {:.0f}° of the horizon.").format(
            len(bearings), 360 - widest_gap
        )
    if probe.near_far_db > settings.near_far_db:
        text += " " + tr("Near-far ratio {:.1f} dB: over the limit.").format(probe.near_far_db)
    return text
