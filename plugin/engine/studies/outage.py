"""Coverage with each station off the air in turn, by taking its term out of the sums."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..earth.raster_grid import Window
from ..fix.dop import DOP_CAP, Solution, Sums
from ..fix.fix import Fix
from ..fix.tile_sweep import Cells, Rasters, Scene
from ..monitor import Monitor

NO_FIX_ANYWAY = 0
SEVERAL = -1
"""The loss of any one of several stations leaves no fix."""


@dataclass
class Outage:
    sea_m2: float
    covered_m2: float
    always_covered_m2: float
    lost_m2: Array
    """For each station of the scene. Negative if it drowns more than it covers."""


def gdop_without_each(fix: Fix) -> Array:
    """Of shape (stations, places)."""
    sums = fix.kept.sums - Sums.each(fix.east, fix.north, fix.used)
    if fix.settings.drop_drowned and fix.near_far.any():
        # With the loudest off, the stations that it drowned come back.
        loudest = fix.stations[:, None] == fix.loudest
        next_dbuv = np.where(loudest, -np.inf, fix.heard_dbuv).max(axis=0)
        freed = Sums.of(fix.east, fix.north, fix.audible_beside(next_dbuv) & ~loudest)
        sums = Sums(*(np.where(loudest, a, b) for a, b in zip(freed.terms, sums.terms)))
    return Solution(sums, fix.settings.mode).gdop


def survey_outage(
    scene: Scene, numbers: Array, write: Callable[[Window, Rasters], None], monitor: Monitor
) -> Outage:
    """Writes `worst_gdop`, and `critical_station`, which holds the stations' `numbers`."""
    network = scene.evaluator.network
    limit = network.settings.gdop_limit

    def measure(fix: Fix, cells: Cells) -> tuple[Rasters, Outage]:
        without = gdop_without_each(fix)
        worst = without.max(axis=0, initial=0) if len(without) else fix.gdop
        critical = np.zeros(len(worst), np.int16)
        for station, gdop in zip(fix.stations, without):
            np.putmask(critical, gdop == worst, numbers[station])
        if worst.max() >= DOP_CAP:
            critical[(without >= DOP_CAP).sum(axis=0) > 1] = SEVERAL
            critical[fix.gdop >= DOP_CAP] = NO_FIX_ANYWAY
        covered_m2, lost_m2 = cells.sea_m2(fix.gdop <= limit), np.zeros(len(network))
        lost_m2[fix.stations] = covered_m2 - cells.sea_m2(without <= limit)
        tally = Outage(cells.sea_m2(), covered_m2, cells.sea_m2(worst <= limit), lost_m2)
        return {"worst_gdop": worst, "critical_station": critical}, tally

    total = Outage(0.0, 0.0, 0.0, np.zeros(len(network)))
    for tile in scene.sweep(measure, monitor):
        write(tile.window, tile.rasters)
        for tally in tile.tallies:
            total.sea_m2 += tally.sea_m2
            total.covered_m2 += tally.covered_m2
            total.always_covered_m2 += tally.always_covered_m2
            total.lost_m2 += tally.lost_m2
    return total
