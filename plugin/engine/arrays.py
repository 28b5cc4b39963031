"""Array types, and small tools that the whole engine uses."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Generic, TypeVar

import numpy as np

Array = np.ndarray
T = TypeVar("T")
PRODUCT_STEPS = 1 << 18
"""OpenBLAS starts threads for a matrix product of more steps than this, and they fight ours."""


class lazy(Generic[T]):
    """A cached property. Unlike that of `functools` before Python 3.12, it takes no lock."""

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self._compute = compute
        self.__doc__ = compute.__doc__

    def __get__(self, instance: Any, owner: type | None = None) -> T:
        if instance is None:
            return self  # type: ignore[return-value]
        value = instance.__dict__[self._compute.__name__] = self._compute(instance)
        return value


def expand(counts: Array) -> tuple[Array, Array]:
    """Repeat item i `counts[i]` times. Return each copy's item, and its index among the copies."""
    item = np.repeat(np.arange(len(counts)), counts)
    return item, np.arange(len(item)) - (np.cumsum(counts) - counts)[item]


def drawn_evenly(count: int, most: int) -> Array:
    """Return all the indices below `count`, or one from each of `most` equal stretches of them."""
    if count <= most:
        return np.arange(count)
    # Offsets by the golden ratio keep the drawn cells of a grid from lining up with its rows.
    steps = np.arange(most)
    return np.asarray((steps + steps * 0.6180339887 % 1) * count / most).astype(int)


def repeated(values: Array, counts: Array) -> Array:
    """Return what `np.repeat` does for a flat array, but several times faster for long runs.

    The steps between the values' bits are summed as whole numbers, so the result is exact.
    """
    values, counts = values[counts > 0], counts[counts > 0]
    bits = values.view(f"u{values.itemsize}")
    steps = np.zeros(counts.sum(), bits.dtype)
    steps[np.cumsum(counts) - counts] = np.diff(bits, prepend=bits.dtype.type(0))
    return np.asarray(np.cumsum(steps, dtype=bits.dtype, out=steps).view(values.dtype))


def runs(flags: Array) -> list[tuple[int, int]]:
    """Return the start and the stop of each unbroken stretch of true values."""
    edges = np.flatnonzero(np.diff(np.concatenate([[0], flags.astype(np.int8), [0]])))
    return list(zip(edges[::2].tolist(), edges[1::2].tolist()))
