"""Why one place at sea is good or bad, and how a station stands to its neighbours."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.earth.geodesy import geod
from ...engine.fix.dop import DOP_CAP
from ...engine.fix.evaluator import Evaluator
from ...engine.plan.stations import Station

USED, DROWNED, UNUSABLE = "used", "drowned", "unusable"
_MOST_NEIGHBOURS = 8


@dataclass(frozen=True)
class Sight:
    station: Station
    range_km: float
    bearing_deg: float
    field_dbuv: float = np.nan
    state: str = USED


@dataclass(frozen=True)
class Probe:
    lon: float
    lat: float
    sights: list[Sight]
    gdop: float
    hdop: float
    accuracy_m: float
    near_far_db: float
    ellipse: tuple[float, float, float] | None
    """At 95 %: the semi-axes in metres, and the major one's bearing. `None` with no fix."""


def probe(evaluator: Evaluator, lon: float, lat: float) -> Probe:
    fix, sights = evaluator.at(lon, lat), []
    audible = fix.audible_beside(fix.strongest_dbuv)[:, 0]
    for row, station in enumerate(evaluator.network.only(fix.stations).stations):
        state = USED if audible[row] else DROWNED if fix.heard_dbuv[row, 0] > -np.inf else UNUSABLE
        bearing = float(np.degrees(np.arctan2(fix.east[row, 0], fix.north[row, 0])) % 360)
        sights.append(
            Sight(station, fix.range_m[row, 0] / 1000, bearing, fix.field_dbuv[row, 0], state)
        )
    ellipse = fix.accuracy.ellipse(0) if fix.gdop[0] < DOP_CAP else None
    values = (fix.gdop, fix.hdop, fix.accuracy.metres(), fix.near_far_db)
    gdop, hdop, accuracy_m, near_far_db = (float(value[0]) for value in values)
    sights.sort(key=lambda sight: sight.range_km)
    return Probe(lon, lat, sights, gdop, hdop, accuracy_m, near_far_db, ellipse)


def baselines(station: Station, others: Sequence[Station]) -> list[Sight]:
    """To the nearest stations, clockwise from north."""
    legs = ((other, geod().inv(station.lon, station.lat, other.lon, other.lat)) for other in others)
    sights = [Sight(other, leg[2] / 1000, leg[0] % 360) for other, leg in legs]
    nearest = sorted(sights, key=lambda sight: sight.range_km)[:_MOST_NEIGHBOURS]
    return sorted(nearest, key=lambda sight: sight.bearing_deg)
