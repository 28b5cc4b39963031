"""The performance on a rectangle of map positions, without projecting each position.

Lines of sight vary smoothly over the map, even across a station. So they are worked out exactly
on a small lattice and spread by polynomial interpolation, which is two matrix products. Probes
between the nodes test the result, and a tile that fails is projected cell by cell.
"""

from __future__ import annotations

from bisect import bisect
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, TypeVar

import numpy as np

from ..arrays import PRODUCT_STEPS, Array, lazy
from ..earth.extent import Extent
from ..earth.geodesy import Points, line_of_sight_vectors
from ..position.evaluator import Evaluator
from ..position.performance import PointPerformance

T = TypeVar("T")

# A side gets these numbers of nodes: up to each of the lengths below, and beyond the last.
_ORDERS = (6, 8, 12)
_SIDES_M = (400_000.0, 1_500_000.0)
_PROBES = np.array([-0.55, 0.0, 0.55])
# Interpolation may change a bearing by at most this many radians.
_TOLERANCE = 1e-5
# One array of a band of rows has at most this many values, to stay in the processor's cache.
_BAND_VALUES = 1 << 19


def _product(rows: Array, right: Array) -> Array:
    """Return `rows @ right`, from parts that are too small for OpenBLAS to start its threads."""
    product = np.empty((*right.shape[:-2], len(rows), right.shape[-1]), right.dtype)
    together = max(PRODUCT_STEPS // (right.shape[-2] * right.shape[-1]), 1)
    for start in range(0, len(rows), together):
        some = slice(start, start + together)
        np.matmul(rows[some], right, out=product[..., some, :])
    return product


class _ChebyshevAxis:
    """Polynomial interpolation along one axis, through Chebyshev nodes from -1 to 1."""

    def __init__(self, order: int) -> None:
        self.nodes = -np.cos(np.linspace(0, np.pi, order))
        self._to_powers = np.linalg.inv(np.vander(self.nodes))
        self.at_probes = self.weights(_PROBES)

    def weights(self, points: Array) -> Array:
        """Return the matrix that takes values at the nodes to values at `points`."""
        return _product(np.vander(points, len(self.nodes)), self._to_powers)


class _Lattice:
    """The nodes on a square from -1 to 1, followed by the probes that test the interpolation."""

    def __init__(self, across: int, down: int) -> None:
        self.sides, self._shape = (_ChebyshevAxis(across), _ChebyshevAxis(down)), (down, across)
        both = zip(np.meshgrid(*(s.nodes for s in self.sides)), np.meshgrid(_PROBES, _PROBES))
        self.x, self.y = (np.append(*pair) for pair in both)
        self.centre = across * down + _PROBES.size**2 // 2

    def on_nodes(self, values: Array) -> Array:
        return values[..., : -(_PROBES.size**2)].reshape(*values.shape[:-1], *self._shape)

    def error(self, values: Array) -> Array:
        """Return the largest error of interpolating the values at the nodes to the probes."""
        at_probes = values[..., -(_PROBES.size**2) :]
        spread = self.sides[1].at_probes @ self.on_nodes(values) @ self.sides[0].at_probes.T
        return np.abs(spread.reshape(at_probes.shape) - at_probes).max(axis=-1)


_lattice = lru_cache(maxsize=None)(_Lattice)


class TileInterpolator:
    """The performance over one tile of a map, from lines of sight that are interpolated."""

    def __init__(
        self, evaluator: Evaluator, extent: Extent, xs: Array, ys: Array, finest: float
    ) -> None:
        """The points are every x with every y. Bearings hold as near as `finest` to a station."""
        self._evaluator, self._extent, self._xs, self._ys = evaluator, extent, xs, ys
        self.settings = evaluator.network.settings
        self._towards: dict[int, Array] = {}
        self._fields: dict[object, Array | None] = {}
        self._spans = _span(xs, finest), _span(ys, finest)
        least = [_ORDERS[bisect(_SIDES_M, 2 * half * extent.unit_m)] for _, half in self._spans]
        lattices = dict.fromkeys([_lattice(*least), _lattice(_ORDERS[-1], _ORDERS[-1])])
        self.smooth = any(self._fit(lattice, finest) for lattice in lattices)
        """This says whether the tile is interpolated. `sample` and `blocks` need that."""
        self._columns = _Columns(self._weights(0, xs))

    def _fit(self, lattice: _Lattice, finest: float) -> bool:
        """Work out the lines of sight on a lattice, and return whether it is fine enough."""
        evaluator, extent, self._lattice = self._evaluator, self._extent, lattice
        self._node_x, self._node_y, self._nodes = _lattice_points(lattice, extent, *self._spans)

        order = evaluator.order
        exact = line_of_sight_vectors(self._nodes, evaluator.network.points[order])
        ranges = np.hypot(*exact)
        offsets = self._nodes.xyz - self._nodes.xyz[:, lattice.centre, None]
        gap = 0.6 * np.sqrt((offsets**2).sum(axis=0).max())
        nearest, reach = ranges.min(axis=1) - gap, evaluator.reach_m[order]
        heard = ~(nearest > reach)
        self.stations = order[heard]
        within_all = (ranges.max(axis=1) + gap <= reach)[heard].all()
        self._reach_m = None if within_all else reach[heard]

        exact = exact[:, heard]
        self.inbound = lattice.on_nodes(exact)
        allowed = _TOLERANCE * np.maximum(nearest[heard], finest * extent.unit_m)
        return bool((lattice.error(exact) <= allowed).all())

    def _weights(self, axis: int, values: Array) -> Array:
        middle, half = self._spans[axis]
        return self._lattice.sides[axis].weights((values - middle) / half)

    @lazy
    def _down(self) -> Array:
        return self._weights(1, self._ys)

    def points_at_once(self) -> int:
        return min(_BAND_VALUES // max(len(self.stations), 1), PRODUCT_STEPS // self._down.shape[1])

    def bands(self) -> Iterator[slice]:
        points = _BAND_VALUES // max(len(self.stations), 1)
        rows = 1 << max((points // len(self._xs)).bit_length() - 1, 0)
        for start in range(0, len(self._ys), rows):
            yield slice(start, min(start + rows, len(self._ys)))

    def measure(
        self, rows: slice, read: Callable[[PointPerformance], T], picked: Array | None = None
    ) -> T:
        """Return `read` of the performance in some rows of the tile, with the points row by row.

        If `picked` is given, only the points with those indices are solved.
        """
        if self.smooth:
            band = self, self._down[rows], self._columns
            return self._read(_Rows(*band) if picked is None else _Picked(*band, picked), read)
        x, y = np.meshgrid(self._xs, self._ys[rows])
        if picked is not None:
            x, y = x.take(picked), y.take(picked)
        return read(self._evaluator.at(*self._extent.to_lonlat(x, y), self.stations))

    def sample(self, xs: Array, ys: Array, read: Callable[[PointPerformance], T]) -> T:
        """Do as `measure` does, at every x with every y inside the tile or just outside it."""
        return self._read(_Rows(self, self._weights(1, ys), _Columns(self._weights(0, xs))), read)

    def blocks(
        self, rows: Array, columns: Array, side: int, read: Callable[[PointPerformance], T]
    ) -> T:
        """Do as `measure` does, in some squares of cells. The tile must hold whole squares."""
        down = self._down.reshape(-1, side, self._down.shape[1])[rows]
        return self._read(_Squares(self, down, self._columns, columns), read)

    def _read(self, points: _Rows, read: Callable[[PointPerformance], T]) -> T:
        own = replace(points, down=points.down.astype(np.float32))
        inbound = own.spread(self.inbound)
        return read(self._evaluator.along(self.stations, inbound, self._reach_m, own))

    def area_scale(self, rows: slice) -> Array | float:
        """Return the square metres of ground for each square unit of the map."""
        if self._extent.local:
            return 1.0
        if not self.smooth:
            return self._extent.area_scale(*np.meshgrid(self._xs, self._ys[rows])).ravel()
        return _Rows(self, self._down[rows], self._columns).spread(self._area_scale)

    @lazy
    def _area_scale(self) -> Array:
        return self._lattice.on_nodes(self._extent.area_scale(self._node_x, self._node_y))

    @lazy
    def outbound(self) -> Array:
        exact = line_of_sight_vectors(self._evaluator.network.points[self.stations], self._nodes)
        return self._lattice.on_nodes(exact.transpose(0, 2, 1))

    def towards(self, others: Points) -> Array:
        """Return the lines of sight from the nodes to some positions, which must stay alive."""
        if id(others) not in self._towards:
            exact = line_of_sight_vectors(self._nodes, others)
            self._towards[id(others)] = self._lattice.on_nodes(exact)
        return self._towards[id(others)]

    @lazy
    def up(self) -> Array:
        return self._lattice.on_nodes(self._nodes.up)

    def on_nodes(self, field: Callable[[Array, Array], Array], tolerance: float) -> Array | None:
        """Return a field at the nodes, or `None` if it is too uneven to be interpolated."""
        if field not in self._fields:
            values = field(*_lonlat(self._nodes.up))
            # Maps of noise have a step along the equator, and a crease along Greenwich.
            x, y, z = self._nodes.up
            crossed = z.min() < 0 < z.max() or (y.min() < 0 < y.max() and x.max() > 0)
            good = not crossed and self._lattice.error(values) <= tolerance
            self._fields[field] = self._lattice.on_nodes(values) if good else None
        return self._fields[field]


class _Columns:
    """The interpolation from the nodes to some columns, which is done once for all the rows."""

    def __init__(self, weights: Array) -> None:
        self._weights = weights
        self._done: dict[tuple[int, Any], Array] = {}

    def spread(self, values: Array, dtype: Any) -> Array:
        """Return the values at the columns. `values` must stay alive, as its id is a key."""
        key = id(values), dtype
        if key not in self._done:
            self._done[key] = (values @ self._weights.T).astype(dtype, copy=False)
        return self._done[key]

    def by_square(self, values: Array, dtype: Any, side: int) -> Array:
        """Return the values at the columns as (squares across, nodes down, layers × side)."""
        key = id(values), (dtype, side)
        if key not in self._done:
            order, across = values.shape[-2:]
            by_node = values.reshape(-1, order, across).transpose(1, 0, 2).reshape(-1, across)
            wide = by_node @ self._weights.reshape(-1, side, across).transpose(0, 2, 1)
            self._done[key] = wide.astype(dtype, copy=False).reshape(len(wide), order, -1)
        return self._done[key]


@dataclass(frozen=True)
class _Rows:
    """The `Receivers` in some whole rows of a tile."""

    interpolator: TileInterpolator
    down: Array
    columns: _Columns

    def spread(self, values: Array) -> Array:
        """Interpolate values from the nodes to the points."""
        spread = _product(self.down, self.columns.spread(values, self.down.dtype))
        return spread.reshape(*values.shape[:-2], spread.shape[-2] * spread.shape[-1])

    def outbound(self) -> Array:
        return self.spread(self.interpolator.outbound)

    def ranges_to(self, others: Points) -> Array:
        return np.asarray(np.hypot(*self.spread(self.interpolator.towards(others))))

    def smooth(self, field: Callable[[Array, Array], Array], tolerance: float) -> Array:
        values = self.interpolator.on_nodes(field, tolerance)
        if values is not None:
            return self.spread(values)
        return field(*_lonlat(self.spread(self.interpolator.up))).astype(self.down.dtype)


@dataclass(frozen=True)
class _Picked(_Rows):
    """The `Receivers` at some of the points in some rows of a tile."""

    picked: Array

    def spread(self, values: Array) -> Array:
        return super().spread(values).take(self.picked, axis=-1, mode="wrap")


@dataclass(frozen=True)
class _Squares(_Rows):
    """The `Receivers` in some squares of cells, square by square. `down` has each one's rows."""

    across: Array
    """For each square, this is the number of squares to its left."""

    def spread(self, values: Array) -> Array:
        count, side, _ = self.down.shape
        spread = self.down @ self.columns.by_square(values, self.down.dtype, side)[self.across]
        spread = _whole_rows(spread.reshape(count * side, spread.shape[-1]), side).T
        return (
            np.ascontiguousarray(spread)
            .view(self.down.dtype)
            .reshape(*values.shape[:-2], count * side * side)
        )


def _whole_rows(values: Array, side: int) -> Array:
    """Return a view with each row of a square as one item, which numpy moves much faster."""
    return values.view(np.dtype((np.void, side * values.itemsize)))


def _lonlat(up: Array) -> tuple[Array, Array]:
    x, y, z = up
    return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))


def _span(values: Array, finest: float) -> tuple[float, float]:
    """Return the middle of some coordinates, and half their span."""
    return (values[0] + values[-1]) / 2, max(abs(values[-1] - values[0]), finest) / 2


@lru_cache(maxsize=64)
def _lattice_points(
    lattice: _Lattice, extent: Extent, x_span: tuple[float, float], y_span: tuple[float, float]
) -> tuple[Array, Array, Points]:
    """Return a lattice's x, y and positions. The planner and the site search ask for them often."""
    x, y = x_span[0] + x_span[1] * lattice.x, y_span[0] + y_span[1] * lattice.y
    return x, y, Points.at(*extent.to_lonlat(x, y)).with_parallel_axes(lattice.centre)
