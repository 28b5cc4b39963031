"""The paths from some stations to some places: what every radio model is asked about."""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol

from ..arrays import Array, lazy


class Places(Protocol):
    def outbound(self) -> Array:
        """East and north in metres on each station's own axes: (2, stations, places)."""

    def smooth(self, field: Callable[[Array, Array], Array], tolerance: float) -> Array:
        """A function of longitude and latitude, at the places. It may be interpolated."""


class Paths:
    """Arrays have the shape (stations, places), and all one dtype."""

    def __init__(self, stations: Array, range_m: Array, places: Places) -> None:
        self.stations = stations
        """For each row, the station's place in the network."""
        self.range_m, self.places = range_m, places

    @lazy
    def outbound(self) -> Array:
        return self.places.outbound()
