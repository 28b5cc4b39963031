"""Where polygons come from: the coastline, the service area and excluded ground."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

from ..monitor import Monitor
from .map_frame import Frame, Outline
from .polygon_arrays import Polygons
from .sea_mask import Sea


class Areas(Protocol):
    """Polygons as they were when the plan was made. Readable on any thread."""

    @property
    def name(self) -> str: ...

    @property
    def label(self) -> str:
        """How a message names them."""

    @property
    def bundled(self) -> bool:
        """Whether they are the default coastline."""

    @property
    def credit(self) -> str:
        """What a map that draws them must say; empty if nothing."""

    @property
    def origin(self) -> str:
        """Their layer's data source; empty for the default coastline."""

    def polygons_in(self, frame: Frame, monitor: Monitor) -> Polygons:
        """In the frame and a little beyond, in the frame's CRS."""

    def outline(self, monitor: Monitor) -> Outline:
        """Points along the edges of all of them."""


@dataclass(frozen=True)
class Coast:
    source: Areas
    is_sea: bool = False

    def sea_in(self, frame: Frame, monitor: Monitor, area: Areas | None = None) -> Sea:
        served = None if area is None else area.polygons_in(frame, monitor)
        return Sea(frame, self.source.polygons_in(frame, monitor), self.is_sea, served)
