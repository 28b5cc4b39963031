"""Maps from every fourth cell, wherever that is as good as from all.

The fix is worked out on nodes, and cubics fill in the squares between them. A square is worked out
cell by cell if the nodes round it differ in any whole value or in the stations used, if any other
value bends, or if the signal has detail that the nodes could miss.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Array
from ..monitor import Monitor
from .fix import Fix
from .interpolation import Patch

Rasters = dict[str, Array]
STEP = 4
# The largest second difference, as a share of the value. A straight line would be out by an eighth
# of it, and a cubic is out by far less.
_BEND = 2e-3
# With more squares than this to do again, it is quicker to do all the cells at once.
_MOST_ROUGH = 0.55
# For each cell of a square's side, the weights of the four nodes.
_CUBIC = (
    np.array([[0, 128, 0, 0], [-7, 105, 35, -5], [-8, 72, 72, -8], [-5, 35, 105, -7]], "f4") / 128
)
_STATIONS, _COARSE = "stations used", "too coarse"


def thinned(
    patch: Patch,
    xs: Array,
    ys: Array,
    cell_m: float,
    sea: Array,
    read: Callable[[Fix], Rasters],
    monitor: Monitor,
) -> Rasters | None:
    """Of shape (ys, xs), which are the patch's and whole squares. `None` if it does not pay."""
    node_xs, node_ys = (
        v[0] + (v[STEP] - v[0]) * np.arange(-1, len(v) // STEP + 2) for v in (xs, ys)
    )
    rows, parts = max(patch.places_at_once() // len(node_xs), 1), []
    for start in range(0, len(node_ys), rows):
        monitor.check()
        parts.append(
            patch.sample(
                node_xs, node_ys[start : start + rows], partial(_on_nodes, read, STEP * cell_m)
            )
        )
        if parts[-1] is None:
            return None
    nodes = {
        name: np.concatenate([p[name] for p in parts if p]).reshape(len(node_ys), -1)
        for name in parts[0] or ()
    }
    rough = _rough_squares(nodes)
    # The four cells of a square's row, read as one number.
    rough &= sea.view(np.uint32).reshape(len(rough), STEP, -1).any(axis=1)
    if rough.mean() > _MOST_ROUGH:
        return None
    rasters = {name: _filled(v) for name, v in nodes.items() if name not in (_STATIONS, _COARSE)}
    down, across = np.nonzero(rough)
    count = max(patch.places_at_once() // STEP**2, 1)
    for start in range(0, len(down), count):
        monitor.check()
        some = down[start : start + count], across[start : start + count]
        for name, values in patch.blocks(*some, STEP, read).items():
            squares = rasters[name].reshape(len(rough), STEP, -1, STEP)
            squares[some[0], :, some[1]] = values.reshape(-1, STEP, STEP)
    return rasters


def _on_nodes(read: Callable[[Fix], Rasters], step_m: float, fix: Fix) -> Rasters | None:
    coarse = fix.signals.finer_than(step_m)
    if coarse.mean() > _MOST_ROUGH:
        return None
    return {**read(fix), _STATIONS: fix.signature, _COARSE: coarse}


def _rough_squares(nodes: Rasters) -> Array:
    """Each square has its own four nodes, and the twelve round them."""
    rough = nodes[_COARSE][1:-1, 1:-1].copy()
    for name, values in nodes.items():
        own = values[1:-1, 1:-1]
        pairs = (values[1:-1, :-2], values[1:-1, 2:]), (values[:-2, 1:-1], values[2:, 1:-1])
        if values.dtype.kind == "f":
            allowed = _BEND * np.abs(own)
            for before, after in pairs:
                rough |= np.abs(before + after - 2 * own) > allowed
        elif name != _COARSE and values.min() != values.max():
            corners = values[:-2, :-2], values[:-2, 2:], values[2:, :-2], values[2:, 2:]
            for other in (*pairs[0], *pairs[1], *corners):
                rough |= other != own
    rough = rough[:-1] | rough[1:]
    return np.asarray(rough[:, :-1] | rough[:, 1:])


def _filled(nodes: Array) -> Array:
    if nodes.dtype.kind != "f":
        return np.repeat(np.repeat(nodes[1:-2, 1:-2], STEP, axis=1), STEP, axis=0)
    nodes = nodes.astype(np.float32)
    # The weights are multiples of 1/128, so a flat cap stays exactly the cap.
    wide = sliding_window_view(nodes, 4, axis=1) @ _CUBIC.T
    windows = sliding_window_view(wide.reshape(len(nodes), -1), 4, axis=0).transpose(0, 2, 1)
    # Beside a cap, a cubic would pass it.
    return np.asarray(np.minimum(_CUBIC @ windows, nodes.max())).reshape(-1, windows.shape[2])
