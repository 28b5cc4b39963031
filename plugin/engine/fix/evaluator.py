"""The one way from a network to a fix, for every algorithm and for the planner."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Array
from ..earth.geodesy import Points, sights
from ..earth.map_frame import Frame
from ..earth.sea_mask import Sea
from ..monitor import Monitor
from ..plan.stations import Network
from ..radio.millington import FINEST, GroundWave
from ..radio.power_law import PowerLaw, reach_m
from .fix import Fix


class Evaluator:
    def __init__(self, network: Network, propagation: PowerLaw | None = None) -> None:
        self.network = network
        self.propagation = propagation or PowerLaw(network, network.settings.path_loss_exponent)
        self.reach_m = reach_m(network)
        self.order = np.lexsort((network.sigma_m, network.power_kw, network.lat, network.lon))
        """Stations are summed in this order, so that the order of a layer changes no digit."""

    @classmethod
    def over(
        cls,
        network: Network,
        served: Frame,
        land: Sea | None,
        monitor: Monitor,
        size: int = FINEST,
        earlier: Evaluator | None = None,
    ) -> Evaluator:
        """`land` is the coastline on the paths for the ground wave, and `None` otherwise."""
        if land is None:
            return cls(network)
        known = None if earlier is None else earlier.propagation
        return cls(network, GroundWave(network, land, served, monitor, size, known))

    def only(self, stations: Sequence[int]) -> Evaluator:
        """With the other stations off the air. Stations keep their places in the network."""
        part = copy.copy(self)
        part.order = self.order[np.isin(self.order, stations)]
        return part

    def at(self, lon: Any, lat: Any, stations: Array | None = None) -> Fix:
        """In float64, on true east and north. Rows are `stations`, by default all in order."""
        if stations is None:
            stations = np.sort(self.order)
        places, sites = Points.at(lon, lat), self.network.points[stations]
        return Fix(
            self.network,
            self.propagation,
            stations,
            sights(places, sites),
            self.reach_m[stations],
            lambda: sights(sites, places).transpose(0, 2, 1),
        )
