"""A route's profile as tables."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsWkbTypes

from ..engine.monitor import Monitor
from ..engine.plan.settings import Settings
from ..engine.studies import route as engine
from ..engine.studies.route import Profile
from ..engine.text import tr
from ..host.geometry import point
from ..outputs import legends, styles
from ..outputs.tables import Row, Table

_COLUMNS = {
    "gdop": "gdop",
    "hdop": "hdop",
    "accuracy_m": "accuracy",
    "stations": "station_count",
    "near_far_db": "near_far_ratio",
}


def problem_labels() -> dict[str, str]:
    return {
        engine.GDOP: tr("Misses the GDOP limit"),
        engine.ACCURACY: tr("Misses the accuracy limit"),
        engine.NEAR_FAR: tr("In a near-far zone"),
        engine.LAND: tr("Crosses land"),
    }


PROBLEM_COLOURS = {
    engine.GDOP: "#f08c33",
    engine.ACCURACY: "#a8440c",
    engine.NEAR_FAR: "#ff2d6f",
    engine.LAND: legends.COAST_COLOUR,
}


def points_table(profiles: Sequence[Profile], settings: Settings, monitor: Monitor) -> Table:
    rows: list[Row] = []
    for profile in profiles:
        for at in profile.shown:
            monitor.check()
            on_land = np.isnan(profile.values["gdop"][at])
            values = [None if on_land else profile.values[key][at] for key in _COLUMNS.values()]
            place = [profile.route.name, round(profile.distance_m[at] / 1000, 6)]
            rows.append((point(profile.lon[at], profile.lat[at]), [*place, *values, on_land]))
    columns: dict[str, type] = {
        "route": str,
        "distance_km": float,
        **dict.fromkeys(_COLUMNS, float),
    }
    columns.update(stations=int, on_land=int)
    style = partial(styles.style_points, legends.gdop(settings), "gdop")
    return Table(tr("Route profile"), columns, rows, QgsWkbTypes.Type.Point, style=style)


def stretches_table(profiles: Sequence[Profile], settings: Settings) -> Table:
    rows: list[Row] = []
    for profile in profiles:
        for s in profile.stretches(settings):
            count = min(s.points.stop - s.points.start + 1, 500)
            lon, lat = profile.route.at(np.linspace(s.start_km, s.end_km, count) * 1000)
            line = QgsLineString(np.degrees(np.unwrap(np.radians(lon))).tolist(), lat.tolist())
            values = [profile.route.name, s.problem, s.start_km, s.end_km, s.worst]
            rows.append((QgsGeometry(line), values))
    looks = {key: (PROBLEM_COLOURS[key], label) for key, label in problem_labels().items()}
    return Table(
        tr("Route problems"),
        {"route": str, "problem": str, "from_km": float, "to_km": float, "worst": float},
        rows,
        QgsWkbTypes.Type.LineString,
        style=partial(styles.style_lines, "problem", looks),
    )
