"""The LF/MF ground wave over land and sea, tabulated along radials."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

import numpy as np

from ..arrays import Array
from ..errors import ShoreFixError
from ..text import N_, tr
from .ground_curves import DISTANCES_M, FREQUENCY_KHZ, LANDS, SEAS, field_dbuv, loss_curve_db
from .millington import path_loss_db
from .paths import Paths
from .power_law import Spreading
from .radials import Fan, radials_each, trace_all
from .surroundings import Tracing

if TYPE_CHECKING:
    from ..plan.settings import Settings
    from ..plan.stations import Network


@dataclass(frozen=True)
class _Table:
    fan: Fan
    loss_db: Array


class GroundWave:
    label: ClassVar[str] = N_("LF/MF ground wave")
    uses: ClassVar[tuple[str, ...]] = ("frequency_khz", "land_type", "sea_type", "min_field_dbuv")

    @staticmethod
    def describe(settings: Settings) -> str:
        return tr("Ground wave at {:g} kHz; {}; {}").format(
            settings.frequency_khz, LANDS[settings.land_type].label, SEAS[settings.sea_type].label
        )

    @staticmethod
    def reach_m(network: Network, floor_dbuv: Array | None) -> Array:
        frequencies = network.column("freq_khz")
        _check_frequencies(network)
        reach = np.full(len(network), np.inf)
        if floor_dbuv is None:
            return reach
        grounds = LANDS[network.settings.land_type], SEAS[network.settings.sea_type]
        ranges = DISTANCES_M[1:]
        # A mixed path can be a little stronger than either ground alone.
        needed = floor_dbuv - 10 * np.log10(network.column("power_kw")) - 3
        for khz in np.unique(frequencies):
            best = np.maximum(*(field_dbuv(ground, khz, ranges) for ground in grounds))
            same = frequencies == khz
            reach[same] = ranges[np.minimum(np.searchsorted(-best, -needed[same]), len(ranges) - 1)]
        return reach

    def __init__(self, network: Network, tracing: Tracing) -> None:
        self._network, self._spreading = network, Spreading(network.column("power_kw"), 2.0)
        settings, land = network.settings, tracing.around.land(tracing.monitor)
        size, earlier = radials_each(network, tracing), tracing.earlier
        self._grounds = [LANDS[settings.land_type], SEAS[settings.sea_type]]
        if land.coast_is_sea:
            self._grounds.reverse()
        _ = land.coast_points

        def trace(station: int) -> _Table:
            site, khz = network.points[[station]], float(network.column("freq_khz")[station])
            fan = Fan.over(tracing.around.served, site, tracing.reach_m[station], size, size)
            curves = (loss_curve_db(ground, khz) for ground in self._grounds)
            loss = path_loss_db(*fan.coast_crossings(site, land), size, fan.ranges_m, *curves)
            return _Table(fan, loss.astype(np.float32))

        known = {}
        if isinstance(earlier, GroundWave):
            known = dict(zip(earlier._network.stations, earlier._tables))
        self._tables: list[_Table] = trace_all(network, tracing, trace, known)

    def field_dbuv(self, paths: Paths) -> Array:
        field = self._spreading.field_dbuv(paths)
        for row, (east, north) in enumerate(zip(*paths.outbound)):
            table = self._tables[paths.stations[row]]
            field[row] -= table.fan.read(table.loss_db, east, north, paths.range_m[row])
        return field


def _check_frequencies(network: Network) -> None:
    for station, khz in zip(network.stations, network.column("freq_khz")):
        if not FREQUENCY_KHZ[0] <= khz <= FREQUENCY_KHZ[1]:
            raise ShoreFixError(
                tr(
                    "Station '{}' has a freq_khz of {:g}, and the ground-wave model holds from 10 "
                    "to 30,000 kHz. Correct it, or set PROPAGATION to line of sight."
                ).format(station.name, khz)
            )
