"""Dilution of precision in closed form, from the sums that make up AᵀWA."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array, lazy
from ..plan.settings import Mode

DOP_CAP = 1000.0
# In float32 the relative error of a DOP is at most about 6e-8 × Σw × HDOP².
_FLOAT32_CONDITION = 3000.0


class NeedsFloat64(ArithmeticError):
    """The geometry is too near singular for float32."""


@dataclass(frozen=True)
class Sums:
    """Σ over stations of 1, w, we, wn, wee, wen and wnn, for unit lines of sight (e, n).

    Adding or removing a station is the rank-one update of AᵀWA, so these add and subtract.
    """

    count: Any
    w: Any
    e: Array
    n: Array
    ee: Array
    en: Array
    nn: Array

    @classmethod
    def of(
        cls, east: Array, north: Array, used: Array | None = None, weight: Array | None = None
    ) -> Sums:
        """Over the first axis. `used` has the shape of `east`; `weight` broadcasts to it."""
        count: Any = len(east)
        total: Any = count
        factor = None
        if used is not None:
            factor = used.astype(east.dtype)
            count = total = factor.sum(axis=0)
        if weight is not None:
            column = weight.astype(east.dtype, copy=False)
            factor = column if factor is None else factor * column
            total = factor.sum(axis=0)
        we, wn = (east, north) if factor is None else (east * factor, north * factor)
        products = (
            np.einsum("s...,s...->...", *pair) for pair in ((we, east), (we, north), (wn, north))
        )
        return cls(count, total, we.sum(axis=0), wn.sum(axis=0), *products)

    @classmethod
    def mended(
        cls, mode: Mode, east: Array, north: Array, used: Array | None, weight: Array | None
    ) -> Sums:
        """`of` float32 values, summed again in float64 at the places that need it."""
        rough = cls.of(east, north, used, weight)
        at = np.flatnonzero(Solution(rough, mode, rough=True).cancelling)
        if not len(at):
            return rough

        def part(values: Any) -> Any:
            return values if values is None or values.shape[1] == 1 else values.take(at, axis=1)

        exact = cls.of(
            part(east).astype(float), part(north).astype(float), part(used), part(weight)
        )
        terms = [np.broadcast_to(term, rough.e.shape).astype(float) for term in rough.terms]
        for term, better in zip(terms, exact.terms):
            term[at] = better
        return cls(*terms)

    @classmethod
    def each(
        cls, east: Array, north: Array, used: Array | None = None, weight: Array | None = None
    ) -> Sums:
        """Every station's own term, not added up."""
        one = np.ones_like(east) if used is None else used.astype(east.dtype)
        w = one if weight is None else one * weight
        we, wn = (east, north) if used is None and weight is None else (east * w, north * w)
        return cls(one, w, we, wn, we * east, we * north, wn * north)

    @property
    def terms(self) -> tuple[Any, ...]:
        return (self.count, self.w, self.e, self.n, self.ee, self.en, self.nn)

    def __add__(self, other: Sums) -> Sums:
        return Sums(*(a + b for a, b in zip(self.terms, other.terms)))

    def __sub__(self, other: Sums) -> Sums:
        return Sums(*(a - b for a, b in zip(self.terms, other.terms)))

    def __getitem__(self, which: Any) -> Sums:
        return Sums(*(term[which] for term in self.terms))


class Solution:
    """The horizontal information matrix [[a, b], [b, c]], with the clock eliminated.

    Raises `NeedsFloat64` for float32 sums that cancel too much, unless `rough` is set.
    """

    def __init__(self, sums: Sums, mode: Mode, rough: bool = False) -> None:
        self._sums, self._mode = sums, mode
        a, b, c = sums.ee, sums.en, sums.nn
        if mode is Mode.PSEUDORANGE:
            self._per_weight = (1 / np.maximum(sums.w, 1e-9)).astype(a.dtype)
            mean_e, mean_n = sums.e * self._per_weight, sums.n * self._per_weight
            a, b, c = a - sums.e * mean_e, b - sums.e * mean_n, c - sums.n * mean_n
        self.a, self.b, self.c = a, b, c
        self.trace = np.maximum(a + c, 1e-10)
        det = a * c - b * b
        enough = sums.count >= mode.fewest_stations
        if not np.all(enough):
            det *= enough
        self.det = np.maximum(det, 1e-28, out=det)
        self.variance = self.trace / self.det
        """Qee + Qnn; huge where there is no fix."""
        if a.dtype == np.float32 and not rough and self.cancelling.any():
            raise NeedsFloat64

    @property
    def cancelling(self) -> Array:
        """The places with enough stations at which float32 is too coarse."""
        sums = self._sums
        enough = sums.count >= self._mode.fewest_stations
        return np.asarray((self.variance * sums.w > _FLOAT32_CONDITION) & enough)

    def shift(self, total: Array, east: Array, north: Array) -> Array:
        """How far errors in the ranges move the fix, from their weighted sums: Σwr, Σwre, Σwrn."""
        if self._mode is Mode.PSEUDORANGE:
            mean = total * self._per_weight
            east, north = east - mean * self._sums.e, north - mean * self._sums.n
        moved = np.hypot(self.c * east - self.b * north, self.a * north - self.b * east)
        return np.asarray(moved / self.det)

    @lazy
    def hdop(self) -> Array:
        return _capped_root(self.variance)

    @lazy
    def gdop(self) -> Array:
        if self._mode is Mode.RANGE_ONLY:
            return self.hdop
        sums = self._sums
        clock = np.abs(sums.ee * sums.nn - sums.en * sums.en) * self._per_weight / self.det
        return _capped_root(self.variance + clock)


def _capped_root(square: Array) -> Array:
    return np.sqrt(np.minimum(square, DOP_CAP**2))
