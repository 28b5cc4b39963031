"""Find the parts of many lines that lie inside polygons, by the non-zero winding rule.

With this rule, overlapping and tiled polygons need no union. The cost grows with the length of the
coast, not with the number of cells.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, expand
from .polygon_arrays import Polygons

# On the azimuthal plane round a station, a ring round the antipode turns inside out, and would seem
# to enclose the whole Earth. No signal is usable at this range, so such rings are left out.
_FURTHEST_RING_M = 14_000_000.0


@dataclass(frozen=True)
class Crossings:
    """The points at which lines cross polygon edges: the line's index, and the position on it."""

    line: Array
    position: Array
    step: Array
    """This is +1 where the line enters a polygon, and -1 where it leaves.

    Each line's steps add up to 0.
    """

    def edges(self) -> tuple[Array, Array]:
        """Return the line and the position of each entry to the polygons' union and each exit.

        They are sorted by line and position, so entries and exits alternate.
        """
        # Rounding closes the hairline that projection leaves between polygons that touch.
        position = np.round(self.position, 3)
        # This equals `lexsort` in a third of the time, as small line numbers allow a radix sort.
        order = np.argsort(position - 1e-4 * self.step)
        small = np.uint16 if self.line.max(initial=0) < 1 << 16 else np.intp
        order = order[np.argsort(self.line[order].astype(small), kind="stable")]
        inside = np.cumsum(self.step[order]) > 0
        order = order[np.diff(inside, prepend=False)]
        return self.line[order], position[order]


def along_rows(polygons: Polygons, ys: Array) -> Crossings:
    """Return the crossings of the horizontal lines at `ys`, which must ascend.

    Positions are x.
    """
    x, y = polygons.x, polygons.y
    above = np.searchsorted(ys, y)
    edge = np.flatnonzero((above[1:] != above[:-1]) & polygons.edges)
    item, number = expand(np.abs(above[edge + 1] - above[edge]))
    step = (np.where(y[edge + 1] < y[edge], 1, -1) * polygons.orientation_at(edge))[item]
    edge = edge[item]
    line = np.minimum(above[edge], above[edge + 1]) + number
    along = (ys[line] - y[edge]) / (y[edge + 1] - y[edge])
    return Crossings(line, x[edge] + along * (x[edge + 1] - x[edge]), step)


def along_rays(polygons: Polygons, bearings: Array) -> Crossings:
    """Return the crossings of rays from the origin. Positions are distances from the origin.

    Bearings are radians clockwise from +y. They must ascend in even steps, and span less than a
    turn. Rings that lie wholly beyond 14,000 km are ignored.
    """
    polygons = _without_far_rings(polygons)
    x, y, count = polygons.x, polygons.y, len(bearings)
    angle = np.arctan2(x, y) - bearings[0]
    # The `%` operator would take as long as the arctangent does.
    angle -= 2 * np.pi * np.floor(angle / (2 * np.pi))
    spacing = (bearings[-1] - bearings[0]) / (count - 1) if count > 1 else 2 * np.pi
    after = np.minimum(np.ceil(angle / spacing), count).astype(np.intp)
    # An edge goes the short way round, which may be across the first ray.
    turned = np.diff(angle)
    passed = np.diff(after) - count * np.round(turned / (2 * np.pi)).astype(int)
    edge = np.flatnonzero((passed != 0) & polygons.edges)
    item, number = expand(np.abs(passed[edge]))
    step = (np.sign(passed[edge]) * polygons.orientation_at(edge))[item]
    edge = edge[item]
    line = (after[edge] + np.minimum(passed[edge], 0) + number) % count
    dx, dy = x[edge + 1] - x[edge], y[edge + 1] - y[edge]
    across = np.sin(bearings[line]) * dy - np.cos(bearings[line]) * dx
    distance = np.abs((x[edge] * dy - y[edge] * dx) / np.where(across == 0, np.inf, across))
    # Every ray ends outside, so what is left over is the winding number at the origin.
    at_origin = -np.bincount(line, step, count).astype(int)
    return Crossings(
        np.concatenate([line, np.arange(count)]),
        np.concatenate([distance, np.zeros(count)]),
        np.concatenate([step, at_origin]),
    )


def _without_far_rings(polygons: Polygons) -> Polygons:
    """Return the polygons without the rings that lie wholly beyond `_FURTHEST_RING_M`."""
    squares = polygons.x**2 + polygons.y**2
    if squares.max(initial=0) <= _FURTHEST_RING_M**2:
        return polygons
    nearest = np.minimum.reduceat(squares, polygons.starts[:-1])
    return polygons.only(np.flatnonzero(nearest <= _FURTHEST_RING_M**2))


def contains(polygons: Polygons, x: Array, y: Array) -> Array:
    """Return whether each point lies inside a polygon."""
    inside = np.zeros(len(x), bool)
    order = np.argsort(y)
    for start in range(0, len(x), 8192):
        chunk = order[start : start + 8192]
        crossings = along_rows(polygons, y[chunk])
        passed = crossings.position <= x[chunk][crossings.line]
        inside[chunk] = np.bincount(crossings.line, crossings.step * passed, len(chunk)) > 0
    return inside


def in_rings(polygons: Polygons, rings: Array, x: Array, y: Array) -> Array:
    """Return whether each point lies inside its own ring, whose index `rings` gives."""
    if not len(rings):
        return np.zeros(0, bool)
    used, own = np.unique(rings, return_inverse=True)
    lines = polygons.only(used)
    # Each ring and its points are moved north, clear of the one before.
    gap = 2 * np.ptp(np.append(lines.y, y))
    lines = replace(lines, y=lines.y + gap * expand(np.diff(lines.starts))[0])
    return contains(replace(lines, exterior=np.ones(len(used), bool)), x, y + gap * own)
