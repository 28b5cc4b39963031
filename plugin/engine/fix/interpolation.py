"""Fixes on a rectangle of map positions, without projecting each one.

Lines of sight vary smoothly over the map, even across a station. So they are worked out exactly
on a small lattice and spread by polynomial interpolation, which is two matrix products. Probes
between the nodes test the result, and a patch that fails is projected cell by cell.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, TypeVar

import numpy as np

from ..arrays import Array, lazy
from ..earth.geodesy import Points, sights
from ..earth.map_frame import Frame
from .dop import NeedsFloat64
from .evaluator import Evaluator
from .fix import Fix

T = TypeVar("T")

# Nodes along each side: the first serves a small patch, and the second a whole ocean.
_ORDERS = (6, 12)
_SMALL_PATCH_M = 1_200_000.0
_PROBES = np.array([-0.55, 0.0, 0.55])
# The largest error of bearing that interpolation may bring, in radians.
_TOLERANCE = 1e-5
# Values in one array of a band: few enough to stay in the processor's cache. OpenBLAS starts
# threads of its own for a product of more steps than this, and they fight with ours.
_BAND_VALUES = 1 << 18


class _Lattice:
    """Chebyshev nodes on a square from -1 to 1, followed by the probes."""

    def __init__(self, order: int) -> None:
        self._order = order
        nodes = -np.cos(np.linspace(0, np.pi, order))
        self._to_powers = np.linalg.inv(np.vander(nodes))
        both = zip(np.meshgrid(nodes, nodes), np.meshgrid(_PROBES, _PROBES))
        self.x, self.y = (np.append(*pair) for pair in both)
        self.centre = order**2 + _PROBES.size**2 // 2
        self._at_probes = self.weights(_PROBES)

    def weights(self, places: Array) -> Array:
        """The matrix that takes values at the nodes of a side to values at `places`."""
        return np.vander(places, self._order) @ self._to_powers

    def on_nodes(self, values: Array) -> Array:
        return values[..., : self._order**2].reshape(*values.shape[:-1], self._order, self._order)

    def error(self, values: Array) -> Array:
        """Of interpolating to the probes, the largest along the last axis."""
        at_probes = values[..., self._order**2 :]
        spread = self._at_probes @ self.on_nodes(values) @ self._at_probes.T
        return np.abs(spread.reshape(at_probes.shape) - at_probes).max(axis=-1)


_LATTICES = [_Lattice(order) for order in _ORDERS]


class Patch:
    def __init__(
        self, evaluator: Evaluator, frame: Frame, xs: Array, ys: Array, finest: float
    ) -> None:
        """The places are every x with every y. Bearings hold down to `finest` from a station."""
        self._evaluator, self._frame, self._xs, self._ys = evaluator, frame, xs, ys
        self._dtype: Any = np.float32
        self._fields: dict[object, Array | None] = {}
        wide = max(abs(xs[-1] - xs[0]), abs(ys[-1] - ys[0])) * frame.unit_m > _SMALL_PATCH_M
        self._smooth = any(self._fit(lattice, finest) for lattice in _LATTICES[int(wide) :])

    def _fit(self, lattice: _Lattice, finest: float) -> bool:
        """Take up a lattice, and say whether it is good enough."""
        evaluator, frame, self._lattice = self._evaluator, self._frame, lattice
        x_span, self._across = _axis(self._xs, lattice, finest)
        y_span, self._down = _axis(self._ys, lattice, finest)
        self._node_x, self._node_y, self._nodes = _placed(lattice, frame, x_span, y_span)

        order = evaluator.order
        exact = sights(self._nodes, evaluator.network.points[order])
        ranges = np.hypot(*exact)
        offsets = self._nodes.xyz - self._nodes.xyz[:, lattice.centre, None]
        gap = 0.6 * np.sqrt((offsets**2).sum(axis=0).max())
        nearest, reach = ranges.min(axis=1) - gap, evaluator.reach_m[order]
        heard = ~(nearest > reach)
        self.stations = order[heard]
        within_all = (ranges.max(axis=1) + gap <= reach)[heard].all()
        self._reach_m = None if within_all else reach[heard]

        exact = exact[:, heard]
        self._inbound = lattice.on_nodes(exact) @ self._across.T
        allowed = _TOLERANCE * np.maximum(nearest[heard], finest * frame.unit_m)
        return bool((lattice.error(exact) <= allowed).all())

    def bands(self) -> Iterator[slice]:
        rows = _BAND_VALUES // (max(len(self.stations), self._down.shape[1]) * len(self._xs))
        rows = 1 << max(rows.bit_length() - 1, 0)
        for start in range(0, len(self._ys), rows):
            yield slice(start, min(start + rows, len(self._ys)))

    def measure(self, rows: slice, read: Callable[[Fix], T]) -> T:
        """Read the fix of some rows, row by row: in float32, or again in float64 if need be."""
        try:
            return read(self._fix(rows))
        except NeedsFloat64:
            self._dtype = np.float64
            return read(self._fix(rows))

    def area_scale(self, rows: slice) -> Array | float:
        """Square metres of ground for each square unit of the map."""
        if self._frame.local:
            return 1.0
        if not self._smooth:
            return self._frame.area_scale(*np.meshgrid(self._xs, self._ys[rows])).ravel()
        return (self._down[rows] @ self._area_scale).ravel()

    @lazy
    def _area_scale(self) -> Array:
        return (
            self._lattice.on_nodes(self._frame.area_scale(self._node_x, self._node_y))
            @ self._across.T
        )

    @lazy
    def outbound(self) -> Array:
        exact = sights(self._evaluator.network.points[self.stations], self._nodes)
        return self._lattice.on_nodes(exact.transpose(0, 2, 1)) @ self._across.T

    @lazy
    def up(self) -> Array:
        return self._lattice.on_nodes(self._nodes.up) @ self._across.T

    def smooth(self, field: Callable[[Array, Array], Array], tolerance: float) -> Array | None:
        """Spread across, or `None` if the probes find the field too rough for that."""
        if field not in self._fields:
            values = field(*_lonlat(self._nodes.up))
            # Maps of noise have a step along the equator, and a crease along Greenwich.
            x, y, z = self._nodes.up
            crossed = z.min() < 0 < z.max() or (y.min() < 0 < y.max() and x.max() > 0)
            good = not crossed and self._lattice.error(values) <= tolerance
            self._fields[field] = self._lattice.on_nodes(values) @ self._across.T if good else None
        return self._fields[field]

    def _fix(self, rows: slice) -> Fix:
        evaluator = self._evaluator
        if not self._smooth:
            lon, lat = self._frame.to_lonlat(*np.meshgrid(self._xs, self._ys[rows]))
            return evaluator.at(lon, lat, self.stations)
        band = _Band(self, self._down[rows].astype(self._dtype))
        return Fix(evaluator.radio, self.stations, band.spread(self._inbound), self._reach_m, band)


@dataclass(frozen=True)
class _Band:
    """Some rows of a patch, as places."""

    patch: Patch
    down: Array

    def spread(self, values: Array) -> Array:
        """From the rows of nodes to the band's, for values that are already spread across."""
        spread = self.down @ values.astype(self.down.dtype)
        return spread.reshape(*values.shape[:-2], len(self.down) * values.shape[-1])

    def outbound(self) -> Array:
        return self.spread(self.patch.outbound)

    def smooth(self, field: Callable[[Array, Array], Array], tolerance: float) -> Array:
        across = self.patch.smooth(field, tolerance)
        if across is not None:
            return self.spread(across)
        return field(*_lonlat(self.spread(self.patch.up))).astype(self.down.dtype)


def _lonlat(up: Array) -> tuple[Array, Array]:
    x, y, z = up
    return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))


def _axis(values: Array, lattice: _Lattice, finest: float) -> tuple[tuple[float, float], Array]:
    """The middle and half the length, and the weights that take the nodes to `values`."""
    middle, half = (values[0] + values[-1]) / 2, max(abs(values[-1] - values[0]), finest) / 2
    return (middle, half), lattice.weights((values - middle) / half)


@lru_cache(maxsize=64)
def _placed(
    lattice: _Lattice, frame: Frame, x_span: tuple[float, float], y_span: tuple[float, float]
) -> tuple[Array, Array, Points]:
    """Kept, since the planner and the site search go over the same tiles again and again."""
    x, y = x_span[0] + x_span[1] * lattice.x, y_span[0] + y_span[1] * lattice.y
    return x, y, Points.at(*frame.to_lonlat(x, y)).with_parallel_axes(lattice.centre)
