"""Expected values the plain way: geodesic azimuths and a matrix inverse. No plugin code."""

import csv

import numpy as np
from pyproj import Geod

from . import DATA

GEOD = Geod(ellps="WGS84")


def rows(name):
    with (DATA / name).open() as file:
        return list(csv.DictReader(line for line in file if not line.startswith("#")))


def chain(name="china_loran.csv"):
    return [(float(row["lon"]), float(row["lat"])) for row in rows(name)]


CHINA = chain()


def towards(stations, lon, lat):
    """Azimuths in radians and ranges in metres, shape (places, stations)."""
    lon, lat = (np.atleast_1d(np.asarray(v, float)) for v in (lon, lat))
    legs = [
        GEOD.inv(lon.tolist(), lat.tolist(), [s[0]] * len(lon), [s[1]] * len(lon)) for s in stations
    ]
    return np.radians([leg[0] for leg in legs]).T, np.array([leg[2] for leg in legs]).T


def covariance(azimuth, clock=True, weight=1.0):
    """Infinite where there is no fix."""
    design = np.stack([np.sin(azimuth), np.cos(azimuth)] + [np.ones_like(azimuth)] * clock, -1)
    weight = np.broadcast_to(weight, azimuth.shape).astype(float)
    normal = design.transpose(0, 2, 1) @ (design * weight[..., None])
    good = np.linalg.cond(normal) < 1e13
    result = np.full(normal.shape, np.inf)
    result[good] = np.linalg.inv(normal[good])
    return result


def dops(stations, lon, lat, clock=True, used=1.0):
    """GDOP and HDOP, capped at 1000."""
    q = covariance(towards(stations, lon, lat)[0], clock, used)
    squares = np.trace(q, axis1=1, axis2=2), q[:, 0, 0] + q[:, 1, 1]
    return [np.minimum(np.sqrt(square), 1000) for square in squares]


def offset(place, bearing, km):
    return GEOD.fwd(*place, bearing, km * 1000)[:2]


def ring(centre, count, km, first=0.0):
    return [offset(centre, first + 360 * i / count, km) for i in range(count)]


def box_km2(west, south, east, north):
    side = np.linspace(0, 1, 200)
    lon = np.r_[west + (east - west) * side, east - (east - west) * side]
    lat = np.r_[np.full(200, south), np.full(200, north)]
    return abs(GEOD.polygon_area_perimeter(lon, lat)[0]) / 1e6


def fixes(stations, measured, sigma, start, rounds):
    """Longitudes and latitudes by weighted least squares, one for each row of pseudoranges."""
    lon, lat, clock = (np.full(len(measured), value, float) for value in (*start, 0))
    for _ in range(rounds):
        azimuth, ranges = towards(stations, lon, lat)
        design = np.stack([-np.sin(azimuth), -np.cos(azimuth), np.ones_like(azimuth)], -1)
        residual = (measured - ranges - clock[:, None]) / sigma
        step = np.linalg.pinv(design / sigma[:, None]) @ residual[..., None]
        east, north, tick = step[..., 0].T
        lon, lat, _ = GEOD.fwd(lon, lat, np.degrees(np.arctan2(east, north)), np.hypot(east, north))
        clock += tick
    return lon, lat
