"""The one rule for "served": a fix from the unmasked stations meets both GDOP and accuracy."""

from __future__ import annotations

from enum import IntEnum
from typing import Any

import numpy as np

from ..arrays import Array, lazy
from ..model.settings import Settings
from ..text import tr
from .accuracy import Accuracy


class Service(IntEnum):
    """Served, or the first reason why not. These are the values of the SERVICE raster."""

    SERVED = 0
    UNHEARD = 1
    DROWNED = 2
    GDOP = 3
    ACCURACY = 4

    def label(self, settings: Settings) -> str:
        return (
            tr("Served"),
            tr("Too few stations heard"),
            tr("Too many drowned"),
            tr("GDOP above {:g}").format(settings.gdop_limit),
            tr("Error above {:g} m").format(settings.accuracy_limit_m),
        )[self]


WITH_USABLE_FIX = [Service.SERVED, Service.ACCURACY]
"""These places have a fix within the GDOP limit, however large its error."""


def is_covered(gdop: Array, settings: Settings) -> Array:
    """Return whether the geometry alone is good enough."""
    return np.asarray(gdop <= settings.gdop_limit)


class Criteria:
    """Whether the fixes from one choice of stations meet the limits. Arrays have any one shape."""

    def __init__(self, gdop: Array, accuracy: Accuracy, settings: Settings) -> None:
        self._gdop, self._accuracy, self._settings = gdop, accuracy, settings

    @lazy
    def covered(self) -> Array:
        return is_covered(self._gdop, self._settings)

    @lazy
    def accurate(self) -> Array:
        return self._accuracy.within(self._settings.accuracy_limit_m)

    @property
    def served(self) -> Array:
        return np.asarray(self.covered & self.accurate)

    def service(self, used_count: Any, heard_count: Any) -> Array:
        """Return values of `Service`, given how many stations are in the fix and are heard."""
        codes = np.where(self.served, np.int8(Service.SERVED), np.int8(Service.ACCURACY))
        codes[~self.covered] = Service.GDOP
        for count, cause in ((used_count, Service.DROWNED), (heard_count, Service.UNHEARD)):
            too_few = count < self._settings.mode.fewest_stations
            if np.any(too_few):
                codes[np.broadcast_to(too_few, codes.shape)] = cause
        return codes


def worse_service(first: Array, second: Array) -> Array:
    """Combine the `Service` of two periods: served only in both, or else the earlier cause."""
    return np.where((first == 0) | (second == 0), first + second, np.minimum(first, second))


def meets_target(percent: float, target_percent: float) -> bool:
    """Return whether a share of the sea reaches a target, allowing for rounding."""
    return bool(percent >= target_percent - 1e-9)
