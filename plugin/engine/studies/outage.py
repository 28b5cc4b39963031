"""Coverage with each station off the air in turn, by taking its term out of the sums."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array, lazy
from ..earth.raster_grid import Window
from ..fix.accuracy import Accuracy
from ..fix.dop import DOP_CAP, Solution, Sums
from ..fix.fix import Fix
from ..fix.solved import meets
from ..fix.tile_sweep import Cells, Rasters, Scene
from ..monitor import Monitor
from ..plan.stations import Network

NO_FIX_ANYWAY = 0
SEVERAL = -1
"""The loss of any one of several stations leaves no fix."""
ALWAYS_SERVED, SERVED_WITH_ALL, NOT_SERVED = range(3)


@dataclass(frozen=True)
class Shares:
    """Of the sea that passes one test, in m²."""

    with_all: float
    always: float
    """Whichever one station is off."""
    lost: Array
    """For each station of the scene. Negative if it drowns more than it gives."""

    def __add__(self, other: Shares) -> Shares:
        return Shares(*(a + b for a, b in zip(vars(self).values(), vars(other).values())))


@dataclass(frozen=True)
class Outage:
    sea_m2: float
    covered: Shares
    served: Shares

    def percent(self, area_m2: Any) -> Any:
        return np.minimum(100 * area_m2 / self.sea_m2, 100)

    def numbers(self) -> dict[str, float]:
        """Under the names of the Processing outputs."""
        shares = {
            "SERVED_PERCENT": self.served.with_all,
            "ALWAYS_SERVED_PERCENT": self.served.always,
            "COVERED_PERCENT": self.covered.with_all,
            "ALWAYS_COVERED_PERCENT": self.covered.always,
        }
        return {
            "SEA_KM2": self.sea_m2 / 1e6,
            **{k: float(self.percent(v)) for k, v in shares.items()},
        }


def _solve_without_each(
    fix: Fix, drop: bool, at: Any = slice(None), weight: Array | None = None
) -> Solution:
    """Of shape (stations, places), at some places. With `drop`, drowned stations are left out."""
    east, north, heard = fix.east[:, at], fix.north[:, at], fix.usable
    if weight is not None or not isinstance(at, slice):
        # A heavy station's term would take the others' digits with it.
        east, north = east.astype(float), north.astype(float)
    if not (drop and len(fix.flagged)):
        used = None if heard is None else heard[:, at]
        sums = Sums.of(east, north, used, weight) - Sums.each(east, north, used, weight)
        return Solution(sums, fix.settings.mode)
    levels = fix.heard_dbuv[:, at]

    def beside_the_strongest(levels: Array) -> Array:
        return np.asarray(
            levels >= np.maximum(levels.max(axis=0) - fix.settings.near_far_db, -1e30)
        )

    used = beside_the_strongest(levels)
    sums = Sums.of(east, north, used, weight) - Sums.each(east, north, used, weight)
    # With the loudest off, the stations that it drowned come back.
    loudest = fix.stations[:, None] == fix.loudest[at]
    freed = Sums.of(east, north, beside_the_strongest(np.where(loudest, -np.inf, levels)), weight)
    terms = (np.where(loudest, a, b) for a, b in zip(freed.terms, sums.terms))
    return Solution(Sums(*terms), fix.settings.mode)


class WithoutEach:
    """The fix with each station off in turn. Arrays are (stations, places)."""

    def __init__(self, fix: Fix) -> None:
        self._fix = fix
        self._solution = _solve_without_each(fix, fix.settings.drop_drowned)
        self.gdop = self._solution.gdop
        self.worst_gdop = self.gdop.max(axis=0, initial=0) if len(self.gdop) else fix.gdop

    @lazy
    def served(self) -> Array:
        fix = self._fix
        served = self._meets(self._solution, fix.settings.drop_drowned, slice(None))
        if len(fix.flagged) and not fix.settings.drop_drowned:
            served[:, fix.flagged] = self._meets(
                _solve_without_each(fix, True, fix.flagged), True, fix.flagged
            )
        return served

    def _meets(self, plain: Solution, drop: bool, at: Any) -> Array:
        settings, (weight, sigma_m) = self._fix.settings, self._fix.kept.weights
        weighted = plain
        if weight is not None:
            weighted = _solve_without_each(
                self._fix, drop, at, weight[:, at] if weight.shape[1] > 1 else weight
            )
        return meets(plain, Accuracy(weighted, sigma_m, settings.accuracy_measure), settings)

    @lazy
    def always_served(self) -> Array:
        return np.asarray(self.served.all(axis=0) & self._fix.served)

    def rasters(self, numbers: Array) -> Rasters:
        """`critical_station` holds the stations' `numbers`."""
        fix, worst = self._fix, self.worst_gdop
        critical = np.zeros(len(worst), np.int16)
        for station, gdop in zip(fix.stations, self.gdop):
            np.putmask(critical, gdop == worst, numbers[station])
        if worst.max() >= DOP_CAP:
            critical[(self.gdop >= DOP_CAP).sum(axis=0) > 1] = SEVERAL
            critical[fix.gdop >= DOP_CAP] = NO_FIX_ANYWAY
        redundancy = np.int8(NOT_SERVED) - fix.served - self.always_served
        return {"worst_gdop": worst, "critical_station": critical, "redundancy": redundancy}


def survey_outage(
    scene: Scene, numbers: Array, write: Callable[[Window, Rasters], None] | None, monitor: Monitor
) -> Outage:
    """Hands each tile of `WithoutEach.rasters` to `write`."""
    network = scene.evaluator.network
    limit = network.settings.gdop_limit

    def measure(fix: Fix, cells: Cells) -> tuple[Rasters, Outage]:
        def areas(with_all: Array, always: Array, without: Array) -> Shares:
            with_all_m2, lost_m2 = cells.sea_m2(with_all), np.zeros(len(network))
            lost_m2[fix.stations] = with_all_m2 - cells.sea_m2(without)
            return Shares(with_all_m2, cells.sea_m2(always), lost_m2)

        each = WithoutEach(fix)
        covered = areas(fix.kept.covered, each.worst_gdop <= limit, each.gdop <= limit)
        served = areas(fix.served, each.always_served, each.served)
        return each.rasters(numbers) if write else {}, Outage(cells.sea_m2(), covered, served)

    nothing = Shares(0.0, 0.0, np.zeros(len(network)))
    total = Outage(0.0, nothing, nothing)
    for tile in scene.sweep(measure, monitor):
        if write is not None:
            write(tile.window, tile.rasters)
        for t in tile.tallies:
            total = Outage(
                total.sea_m2 + t.sea_m2, total.covered + t.covered, total.served + t.served
            )
    return total


def losses_m2(network: Network, scene: Scene, areas: Shares) -> Array:
    """For each station of the whole network; one that is out of range loses nothing."""
    lost = np.zeros(len(network))
    lost[np.array(list(network.numbered(scene.evaluator.network)), int) - 1] = areas.lost
    return lost
