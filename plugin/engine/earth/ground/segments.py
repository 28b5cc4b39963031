"""The ground along radials as segments, and the interface to the maps that give it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ...arrays import Array, lazy
from ...monitor import Monitor
from ..extent import Extent
from ..geodesy import Points

NO_VALUE = 0.0
"""This stands for the conductivity where a map gives none."""
SEA_WATER_MS_M = 1000.0
"""Sea of low salinity has this conductivity (ITU-R P.368). No land comes near it."""

# This is longer than any path, so the radials can be laid end to end and sorted as one line.
_RADIAL_M = float(1 << 25)


@dataclass(frozen=True)
class Radials:
    """The radials from one station along which the ground is wanted."""

    lon: float
    lat: float
    bearings: Array
    """These are radians clockwise from true north. They ascend evenly, within one turn."""
    ranges_m: Array
    """These ascend from 0 to the radials' end. A raster is read once between each two."""

    @lazy
    def site(self) -> Points:
        return Points.at(self.lon, self.lat)


def chainage(radial: Array, range_m: Array | float) -> Array:
    """Return the distance of points along one long line, made of all the radials end to end."""
    return np.asarray(radial * _RADIAL_M + np.minimum(range_m, _RADIAL_M - 1))


def radial_and_range(chainage_m: Array) -> tuple[Array, Array]:
    """Return the index of each point's radial and its range in metres. This undoes `chainage`."""
    radial = (chainage_m / _RADIAL_M).astype(np.intp)
    return radial, chainage_m - radial * _RADIAL_M


@dataclass(frozen=True)
class Segments:
    """A value that is constant on each segment of some radials.

    Every radial has a segment that starts at the station. A segment ends where the next starts.
    """

    starts_m: Array
    """This is the `chainage` of each segment's start, in ascending order."""
    values: Array

    def at(self, chainage_m: Array) -> Array:
        """Return the value at each point. A boundary belongs to the segment beyond it."""
        return np.asarray(self.values[np.searchsorted(self.starts_m, chainage_m, "right") - 1])

    def joined(self) -> Segments:
        """Return the same values, with equal neighbours on a radial joined into one segment."""
        keep = radial_and_range(self.starts_m)[1] == 0
        keep[1:] |= self.values[1:] != self.values[:-1]
        return Segments(self.starts_m[keep], self.values[keep])

    def combined(self, other: Segments, combine: Callable[[Array, Array], Array]) -> Segments:
        """Return the segments of a function of this value and another on the same radials."""
        starts_m = sorted_union(self.starts_m, other.starts_m)
        return Segments(starts_m, combine(self.at(starts_m), other.at(starts_m))).joined()


def sorted_union(*parts: Array) -> Array:
    """Return the distinct values in order. This is quicker than `np.unique` for sorted parts."""
    values = np.sort(np.concatenate(parts), kind="stable")
    return np.asarray(values[np.diff(values, prepend=-np.inf) > 0])


def is_land_value(ms_m: Array) -> Array:
    """Return whether each value of a map, in mS/m, can be the conductivity of land."""
    return np.asarray((ms_m > NO_VALUE) & (ms_m < SEA_WATER_MS_M))


class GroundMap(Protocol):
    """A map of ground conductivity, as it was when the plan was made. Any thread may read it."""

    @property
    def name(self) -> str: ...

    @property
    def warnings(self) -> Sequence[str]:
        """Warnings about what had to be assumed or left out to read the map."""

    def along(self, radials: Radials, extents: Sequence[Extent], monitor: Monitor) -> Segments:
        """Return the conductivity in mS/m, or `NO_VALUE`, whether there is land or not.

        The `extents` are local, and together they hold every path that matters.
        """
