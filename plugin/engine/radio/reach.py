"""How far each station can be used, under whichever models."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array
from ..earth.geodesy import ranges_m
from ..earth.map_frame import Frame

if TYPE_CHECKING:
    from ..plan.settings import Settings
    from ..plan.stations import Network


def floor_dbuv(settings: Settings) -> float | None:
    """The weakest usable field, if there is one and the model heeds it."""
    return settings.min_field_dbuv if settings.uses("min_field_dbuv") else None


def reach_m(network: Network) -> Array:
    """For each station, the range beyond which it is certainly unusable."""
    floor = floor_dbuv(network.settings)
    floors = None if floor is None else np.full(len(network), floor)
    return np.minimum(network.range_m, network.settings.propagation_model.reach_m(network, floors))


def reaching(network: Network, frame: Frame, at_most_m: float = np.inf) -> Array:
    """The stations that may be usable somewhere in the frame."""
    reach = np.minimum(reach_m(network), at_most_m)
    keep = np.isinf(reach)
    limited = np.flatnonzero(~keep)
    for start in range(0, len(limited), 256):
        some = limited[start : start + 256]
        nearest = ranges_m(frame.lattice_points, network.points[some]).min(axis=1)
        keep[some] = nearest - frame.lattice_gap_m <= reach[some]
    return np.flatnonzero(keep)
