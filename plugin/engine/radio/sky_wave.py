"""The night sky wave: the annual median of ITU-R P.1147, without sea gain or solar loss."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..arrays import Array
from ..earth.geodesy import EARTH_RADIUS_M, Points

_GEOMAGNETIC_AXIS = Points.at(-69.0, 78.5).up[:, 0]
# The constant is higher at LF. The beacon band, from 283.5 kHz, has MF's throughout.
_LF_BELOW_KHZ = 280.0
_DB_PER_NEPER = 20 / math.log(10)


def geomagnetic_sine(lon: Array, lat: Array) -> Array:
    return np.asarray(_GEOMAGNETIC_AXIS @ Points.at(lon, lat).up)


def midpoint_sine(at_station: Array, at_ship: Array, range_m: Array) -> Array:
    """Of the geomagnetic latitude half way along each path."""
    return np.asarray((at_station + at_ship) / (2 * np.cos(range_m / (2 * EARTH_RADIUS_M))))


def field_dbuv(khz: Any, range_m: Array, sine: Any) -> Array:
    """For 1 kW from a short monopole. `sine` is of the midpoint's geomagnetic latitude."""
    km = range_m / 1000
    slant_2 = km * km + 200**2
    # Held within 60°.
    sine_2 = np.minimum(sine * sine, 0.75)
    absorbed = (2 * np.pi + 4.95 * sine_2 / (1 - sine_2)) * np.sqrt(np.sqrt(slant_2) / 1000)
    constant = np.where(khz < _LF_BELOW_KHZ, 110.2, 107.0).astype(range_m.dtype)
    return np.asarray(constant + _DB_PER_NEPER * np.log(km / slant_2) - absorbed)


def strongest_dbuv(khz: Array, beyond_m: Array) -> Array:
    """For 1 kW, at any latitude and any range from `beyond_m` on. Past 200 km it only falls."""
    ranges_m = np.maximum(np.linspace(100e3, 250e3, 31), beyond_m[:, None])
    return field_dbuv(khz[:, None], ranges_m, 0.0).max(axis=1) + 0.01
