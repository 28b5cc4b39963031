"""Millington's sums over paths that are part land and part sea."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .ground_curves import DISTANCES_M

_BATCHES = 4


def mixed_path(
    line: Array, position: Array, lines: int, ranges_m: Array, land: Array, sea: Array
) -> Array:
    """Loss or delay, shape (lines, ranges), from its curves over land and over sea.

    `line` and `position` give, in order, where each line comes to land and leaves it again.
    Millington's two sums, from each end, are the value over sea plus the land's extra
    taken between the ends of each stretch of land.
    """
    extra = land - sea
    at_range = np.interp(ranges_m, DISTANCES_M, extra)
    at_coast = np.interp(position, DISTANCES_M, extra)
    both_ways = np.zeros((lines, len(ranges_m)))
    ordinal = np.arange(len(line)) - np.searchsorted(line, line)
    passed = np.searchsorted(ranges_m, position, "right")
    # A coast changes only the ranges beyond it. A batch holds one coast of a line at most.
    batch = ordinal * _BATCHES + passed * _BATCHES // len(ranges_m)
    reached = np.flatnonzero(passed < len(ranges_m))
    reached = reached[np.argsort(batch[reached], kind="stable")]
    for some in np.split(reached, np.flatnonzero(np.diff(batch[reached])) + 1) * bool(len(reached)):
        first = passed[some].min()
        beyond = ranges_m[first:] - position[some, None]
        term = np.interp(beyond, DISTANCES_M, extra)
        term += at_range[first:]
        term -= at_coast[some, None]
        term *= (beyond > 0) * (-1.0 if ordinal[some[0]] % 2 else 1.0)
        both_ways[line[some], first:] += term
    return np.interp(ranges_m, DISTANCES_M, sea) + both_ways / 2
