"""The ground wave over land and sea by Millington's method, tabulated along radials."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..earth import scanline
from ..earth.geodesy import Points, sights
from ..earth.map_frame import Frame
from ..earth.polygon_arrays import Polygons
from ..earth.sea_mask import Sea
from ..monitor import Monitor
from ..plan.stations import Network
from ..workers import in_parallel
from .ground_curves import DISTANCES_M, LANDS, SEAS, check_frequencies, loss_curve_db
from .power_law import PowerLaw, reach_m

# Radials and steps along each, for one station; fewer where all tables would pass the budget.
FINEST = 900
_BUDGET_VALUES = 40_000_000
_BATCHES = 4


def path_loss_db(
    line: Array, position: Array, lines: int, ranges_m: Array, land_db: Array, sea_db: Array
) -> Array:
    """Loss beyond the 1/d law, shape (lines, ranges).

    `line` and `position` give, in order, where each line comes to land and leaves it again.
    Millington's two sums, from each end, are the loss over sea plus the land's extra loss
    taken between the ends of each stretch of land.
    """
    extra = land_db - sea_db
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
    return np.interp(ranges_m, DISTANCES_M, sea_db) + both_ways / 2


@dataclass(frozen=True)
class _Radials:
    """Loss by bearing and by the square root of range, so steps are short near the station."""

    middle: float
    half_angle: float
    root_near: float
    root_far: float
    loss_db: Array

    def at(self, east: Array, north: Array, range_m: Array) -> Array:
        rays, steps = self.loss_db.shape
        sin, cos = float(np.sin(self.middle)), float(np.cos(self.middle))
        ray = np.arctan2(east * cos - north * sin, east * sin + north * cos)
        ray += self.half_angle
        ray *= (rays - 1) / (2 * self.half_angle)
        step = np.sqrt(range_m)
        step -= self.root_near
        step *= (steps - 1) / (self.root_far - self.root_near)
        for place, count in ((ray, rays), (step, steps)):
            # Before numpy 2, `clip` is several times slower than this.
            np.minimum(np.maximum(place, 0, out=place), count - 1.001, out=place)
        whole_ray, whole_step = np.floor(ray), np.floor(step)
        ray -= whole_ray
        step -= whole_step
        index = (whole_ray * steps + whole_step).astype(np.intp)
        flat = self.loss_db.ravel()
        a, b, c, d = (flat[shift:].take(index, mode="wrap") for shift in (0, 1, steps, steps + 1))
        a += (b - a) * step
        c += (d - c) * step
        a += (c - a) * ray
        return a


class GroundWave(PowerLaw):
    def __init__(
        self,
        network: Network,
        land: Sea,
        served: Frame,
        monitor: Monitor,
        size: int = FINEST,
        earlier: PowerLaw | None = None,
    ) -> None:
        """Valid over `served`. The frame of `land` must hold that and the stations too.

        Stations that `earlier` has, for the same land and settings, keep their radials.
        """
        super().__init__(network, 2.0)
        check_frequencies(network)
        self.floor_dbuv = network.settings.min_field_dbuv
        self._network, self._land, self._reach_m = network, land, reach_m(network)
        self._size = min(size, int((_BUDGET_VALUES / max(len(network), 1)) ** 0.5))
        self._coast = land.coast_points
        self._lattice = Points.at(served.lattice.x, served.lattice.y)
        self._gap_m = served.lattice_gap_m
        known = {}
        if isinstance(earlier, GroundWave):
            known = dict(zip(earlier._network.stations, earlier._tables))

        def radials(station: int) -> _Radials:
            monitor.check()
            return known.get(network.stations[station]) or self._radials(station)

        self._tables: list[_Radials] = []
        for table in in_parallel(radials, range(len(network))):
            self._tables.append(table)
            monitor.step(len(self._tables) / len(network))

    def field_dbuv(self, stations: Array, range_m: Array, outbound: Callable[[], Array]) -> Array:
        field = super().field_dbuv(stations, range_m, outbound)
        for row, (east, north) in enumerate(zip(*outbound())):
            field[row] -= self._tables[stations[row]].at(east, north, range_m[row])
        return field

    def _radials(self, station: int) -> _Radials:
        network, size = self._network, self._size
        site = network.points[[station]]
        east, north = sights(site, self._lattice)[:, :, 0]
        ranges = np.hypot(east, north)
        near = max(ranges.min() - self._gap_m, 0.0)
        far = max(min(ranges.max() + self._gap_m, self._reach_m[station]), near + 1)
        middle = float(np.arctan2(east.mean(), north.mean()))
        half_angle = np.pi
        if near > 0:
            turned = (np.arctan2(east, north) - middle + np.pi) % (2 * np.pi) - np.pi
            half_angle = min(np.abs(turned).max() + self._gap_m / ranges.min(), np.pi)
        # Just short of a whole turn, so that the first and the last radial are distinct.
        bearings = middle + np.linspace(-half_angle, half_angle, size) * (1 - 1e-9)
        roots = np.linspace(near**0.5, far**0.5, size)

        x, y = sights(site, self._coast)[:, :, 0]
        coast: Polygons = replace(self._land.coast, x=x, y=y)
        line, position = scanline.along_rays(coast, bearings).edges()
        settings, khz = network.settings, float(network.freq_khz[station])
        curves = [loss_curve_db(LANDS[settings.land_type], khz)]
        curves.append(loss_curve_db(SEAS[settings.sea_type], khz))
        inside, outside = curves[::-1] if self._land.coast_is_sea else curves
        loss = path_loss_db(line, position, size, roots**2, inside, outside)
        limits = float(half_angle), float(roots[0]), float(roots[-1])
        return _Radials(middle, *limits, loss.astype(np.float32))
