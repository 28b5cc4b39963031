"""How far each station reaches, and how strong it is there."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Array
from ..earth.geodesy import EARTH_RADIUS_M, Points, ranges_m
from ..earth.map_frame import Frame
from ..plan.stations import Model, Network
from .ground_curves import REFERENCE_DBUV, furthest_m


def radio_horizon_m(height_m: Array | float) -> Array:
    """Over a smooth Earth of 4/3 its radius."""
    return np.sqrt(2 * 4 / 3 * EARTH_RADIUS_M * np.asarray(height_m))


def reach_m(network: Network) -> Array:
    """For each station, the range beyond which it is certainly unusable."""
    settings = network.settings
    if settings.propagation is Model.LINE_OF_SIGHT:
        horizon = radio_horizon_m(network.height_m) + radio_horizon_m(settings.ship_height_m)
        return np.minimum(network.range_m, horizon)
    if settings.propagation is Model.GROUND_WAVE and settings.min_field_dbuv is not None:
        return np.minimum(network.range_m, furthest_m(network, settings.min_field_dbuv))
    return network.range_m


def reaching(network: Network, frame: Frame, at_most_m: float = np.inf) -> Array:
    """The stations that may be usable somewhere in the frame."""
    reach = np.minimum(reach_m(network), at_most_m)
    lattice = Points.at(frame.lattice.x, frame.lattice.y)
    keep = np.isinf(reach)
    limited = np.flatnonzero(~keep)
    for start in range(0, len(limited), 256):
        some = limited[start : start + 256]
        nearest = ranges_m(lattice, network.points[some]).min(axis=1)
        keep[some] = nearest - frame.lattice_gap_m <= reach[some]
    return np.flatnonzero(keep)


class PowerLaw:
    """Power falls as 1/dⁿ from the field that a short monopole gives at 1 km."""

    floor_dbuv: float | None = None
    """The weakest usable field, for a model that has one."""

    def __init__(self, network: Network, exponent: float) -> None:
        self._db_per_neper = -10 * exponent / np.log(10)
        self._at_1_m = REFERENCE_DBUV + 10 * np.log10(network.power_kw) + 30 * exponent

    def field_dbuv(self, stations: Array, range_m: Array, outbound: Callable[[], Array]) -> Array:
        """Of shape (stations, places). `outbound` gives the sights from the stations."""
        field = np.log(range_m)
        field *= float(self._db_per_neper)
        field += self._at_1_m[stations, None].astype(field.dtype)
        return field
