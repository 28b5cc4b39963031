"""The one way from a network to a fix, for every algorithm and for the planner."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..earth.geodesy import Points, sights
from ..monitor import Monitor
from ..plan.stations import Network
from ..radio.propagations import Propagation
from ..radio.reach import floor_dbuv, reach_m
from ..radio.surroundings import FINEST, Surroundings, Tracing
from .fix import Fix


class Evaluator:
    def __init__(
        self,
        network: Network,
        around: Surroundings | None = None,
        monitor: Monitor | None = None,
        radials: int = FINEST,
        earlier: Evaluator | None = None,
    ) -> None:
        """Valid over the frame that `around` serves; by default, open sea round the stations."""
        self.network, settings = network, network.settings
        self.around = around or Surroundings.open_sea(network.lon, network.lat)
        self.floor_dbuv, self.reach_m = floor_dbuv(settings), reach_m(network)
        known = None if earlier is None else earlier.propagation
        tracing = Tracing(self.around, self.reach_m, monitor or Monitor(), radials, known)
        self.propagation: Propagation = settings.propagation_model(network, tracing)
        self.ranging = settings.ranging_model(network)
        keys = network.column("sigma_m"), network.column("power_kw"), network.lat, network.lon
        self.order = np.lexsort(keys)
        """Stations are summed in this order, so that the order of a layer changes no digit."""

    def only(self, stations: Sequence[int]) -> Evaluator:
        """With the other stations off the air. Stations keep their places in the network."""
        part = copy.copy(self)
        part.order = self.order[np.isin(self.order, stations)]
        return part

    def at(self, lon: Any, lat: Any, stations: Array | None = None) -> Fix:
        """In float64, on true east and north. Rows are `stations`, by default all in order."""
        if stations is None:
            stations = np.sort(self.order)
        places = _Exact(Points.at(lon, lat), self.network.points[stations])
        inbound = sights(places.points, places.sites)
        return Fix(self, stations, inbound, self.reach_m[stations], places)


@dataclass(frozen=True)
class _Exact:
    points: Points
    sites: Points

    def outbound(self) -> Array:
        return sights(self.sites, self.points).transpose(0, 2, 1)
