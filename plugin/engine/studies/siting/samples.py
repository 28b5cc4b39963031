"""The sample points that stand for the whole sea in a search, and each site's signal at them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Array, drawn_evenly, lazy
from ...earth.coastline.sea_mask import Mask
from ...earth.raster_grid import Grid
from ...model.options import Period
from ...model.requirements import Criterion
from ...model.stations import Network
from ...monitor import Monitor
from ...position.evaluator import Evaluator
from ...radio.noise import normal, year
from ...radio.ranging.base import fading_counts

SAMPLES = 1536
UNIT_SIGMA_M = 10.0
"""A range with this σ has a weight of 1.

`weights_of` scales the weights by the best station of one fix. The search combines sites freely,
so all its weights need the same scale.
"""
_MOST_CELLS_DRAWN = 100_000
_SITES_AT_ONCE = 64
SKY_WAVE_PART = 0.5
"""The sky wave may take this part of the time that can be lost, and noise and outages the rest."""


def sample_points(grid: Grid, mask: Mask, with_edges: bool = False) -> tuple[Array, Array]:
    """Return the longitudes and latitudes of points that each stand for the same true area of sea.

    They follow a Z-order curve, so every nth point is an even sample too. `with_edges` adds points
    along the sea's edge, where the worst GDOP usually is.
    """
    flips = np.append(mask.flips, [grid.width * grid.height] * (len(mask.flips) % 2)).astype(int)
    starts, lengths = flips[::2], flips[1::2] - flips[::2]
    total = int(lengths.sum())
    ranks = drawn_evenly(total, _MOST_CELLS_DRAWN)
    run = np.searchsorted(np.cumsum(lengths), ranks, "right")
    cells = starts[run] + ranks - (np.cumsum(lengths) - lengths)[run]
    cells = cells[np.argsort(_z_order(*np.divmod(cells, grid.width)))]
    row, column = np.divmod(cells, grid.width)
    xs, ys = grid.centres(grid.whole)
    x, y = xs[column], ys[row]

    area = np.cumsum(np.ones(len(x)) if grid.extent.local else grid.extent.area_scale(x, y))
    count = min(SAMPLES, len(x)) if grid.extent.local else SAMPLES
    picks = np.searchsorted(area, (np.arange(count) + 0.5) / count * area[-1])
    if with_edges:
        gap = int(np.ceil((total / _MOST_CELLS_DRAWN) ** 0.5))
        inner = (column >= gap) & (column < grid.width - gap) & (row < grid.height - gap)
        for shift in (gap, -gap, gap * grid.width, -gap * grid.width):
            inner &= mask.holds(cells + shift)
        edge = np.flatnonzero(~inner)
        picks = np.sort(np.append(picks, edge[:: max(len(edge) // SAMPLES, 1)]))
    return grid.extent.to_lonlat(x[picks], y[picks])


def _z_order(row: Array, column: Array) -> Array:
    """Return each cell's Morton code, which interleaves the bits of its row and its column."""
    key = np.zeros(len(row), np.int64)
    for bit in range(int(max(row.max(), column.max())).bit_length()):
        key |= (row >> bit & 1) << 2 * bit + 1 | (column >> bit & 1) << 2 * bit
    return key


@dataclass(frozen=True)
class SampledSignals:
    """Each site's signal at each sample point, in one period. Arrays are (sites, points)."""

    east: Array
    north: Array
    """With `east`, this is the unit line of sight from the point to the site."""
    heard_dbuv: Array
    """This is the field, or minus infinity where the site is not usable."""
    weight: Array
    """This is (`UNIT_SIGMA_M` / σ)², where σ includes the residual of the delay over land."""
    bias_m: Array | None = None
    """This is the range's uncorrected bias, or `None` if the corrections leave none."""

    @lazy
    def all_heard(self) -> bool:
        return bool(np.isfinite(self.heard_dbuv).all())

    @lazy
    def _heard_or_infinite_dbuv(self) -> Array:
        return np.where(self.heard_dbuv > -np.inf, self.heard_dbuv, np.float32(np.inf))

    def strongest_and_weakest(self, sites: Array) -> tuple[Array, Array]:
        """Return the extremes of the usable fields over the first axis of `sites`.

        Where no site is usable, the strongest is minus infinity and the weakest is infinity.
        """
        strongest = self.heard_dbuv[sites]
        weakest = strongest if self.all_heard else self._heard_or_infinite_dbuv[sites]
        if len(sites) == 1:
            return strongest[0], weakest[0]
        return strongest.max(axis=0, initial=-np.inf), weakest.min(axis=0, initial=np.inf)

    def thinned(self, step: int) -> SampledSignals:
        """Return the signals at one point in every `step`."""
        return self.at_points(np.arange(step // 2, self.east.shape[1], step))

    def at_points(self, points: Array) -> SampledSignals:
        """Return the signals at the points with these indices."""

        def thin(values: Array) -> Array:
            return values.take(points, axis=1)

        east, north, heard, weight = map(
            thin, (self.east, self.north, self.heard_dbuv, self.weight)
        )
        bias_m = None if self.bias_m is None else thin(self.bias_m)
        return SampledSignals(east, north, heard, weight, bias_m)


def strong_night_deviate(network: Network) -> float | None:
    """Return how strong a sky wave the service must bear to meet its availability.

    The result is in standard deviations above the median. It is `None` if fading does not count.
    """
    settings = network.settings
    has_night = network.single_periods[0] is Period.NIGHT
    if not (has_night and settings.assesses(Criterion.AVAILABILITY) and fading_counts(network)):
        return None
    lost = SKY_WAVE_PART * (1 - settings.availability_percent / 100)
    return normal.quantile(1 - min(max(lost / year.share_of_year(Period.NIGHT), 1e-9), 0.5))


def sample_signals(
    network: Network,
    lon: Array,
    lat: Array,
    evaluator_for: Callable[[Network], Evaluator],
    monitor: Monitor,
    deviate: float | None = None,
) -> list[SampledSignals]:
    """Return the signals of all the sites, in float32, for each of `network.single_periods`.

    With a `deviate`, the list ends with a night on which the sky wave is that strong. A site's
    signal does not depend on the other sites, so they are evaluated in batches, to bound the memory
    of the models' tables.
    """
    shape, own_count = (len(network), len(lon)), len(network.single_periods)
    period_count = own_count + (deviate is not None)
    east, north = np.empty((2, *shape), np.float32)
    heard_dbuv, weight = np.empty((2, period_count, *shape), np.float32)
    biases_m: dict[int, Array] = {}
    for start in range(0, len(network), _SITES_AT_ONCE):
        monitor.step(start / len(network))
        batch = np.arange(start, min(start + _SITES_AT_ONCE, len(network)))
        performance = evaluator_for(network.only(batch)).at(lon, lat)
        east[batch], north[batch] = performance.east, performance.north
        # A batch has only one period if day and night are alike on all its frequencies.
        periods = (performance.periods * own_count)[:own_count]
        if deviate is not None:
            periods.append(periods[0].with_strong_sky_wave(deviate))
        for index, period in enumerate(periods):
            heard_dbuv[index, batch] = period.heard_dbuv
            weight[index, batch] = UNIT_SIGMA_M**2 / period.errors.variance_m2
            if period.errors.bias_m is not None:
                biases_m.setdefault(index, np.zeros(shape, np.float32))[batch] = (
                    period.errors.bias_m
                )
    return [
        SampledSignals(east, north, heard_dbuv[index], weight[index], biases_m.get(index))
        for index in range(period_count)
    ]
