"""Each station's signal at each point: its field, its ratio to the noise, and its ranging error."""

from __future__ import annotations

from collections.abc import Callable
from enum import IntEnum
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Array, lazy
from ..model.options import Period
from ..model.stations import Network
from ..monitor import Monitor
from ..text import tr
from . import sky_wave
from .antennas import Antennas
from .environment import Environment, PropagationContext
from .noise import normal
from .noise.level import Noise
from .paths import Paths
from .propagation.base import PropagationModel, propagation_of
from .ranging.base import ranging_of, scaled_by_ratio, signal_model_of
from .reach import floor_dbuv, reach_m

_NOISE_TOLERANCE_DB = 0.02


class ErrorSource(IntEnum):
    """The causes of a range's error. They are independent, so their variances add."""

    FLOOR = 0
    NOISE = 1
    SKY_WAVE = 2
    DELAY = 3
    DETOUR = 4

    @property
    def label(self) -> str:
        return (tr("Floor"), tr("Noise"), tr("Sky wave"), tr("Delay over land"), tr("Detour"))[self]


class Radio:
    """The radio models of a network, prepared for any paths into the environment's extent."""

    def __init__(
        self,
        network: Network,
        environment: Environment,
        monitor: Monitor,
        radials: int,
        earlier: Radio | None = None,
        include_weak: bool = False,
    ) -> None:
        """With `include_weak`, a station's field is followed however weak it gets."""
        self.network, settings = network, network.settings
        self.antennas = Antennas(network)
        self.reach_m = reach_m(network, environment.served, include_weak)
        known = None if earlier is None else earlier.propagation
        context = PropagationContext(environment, self.reach_m, monitor, radials, known)
        self.propagation: PropagationModel = propagation_of(settings)(network, context)
        self.ranging = ranging_of(settings)(network)
        self.frequencies_khz, self.channel = np.unique(
            network.column("freq_khz"), return_inverse=True
        )
        """`channel` holds the index of each station's frequency among those in use."""

    @lazy
    def geomagnetic_sine(self) -> Array:
        """The sine of each station's geomagnetic latitude."""
        return sky_wave.geomagnetic_sine(self.network.lon, self.network.lat)

    def sky_ceiling_dbuv(self, stations: Array, beyond_m: Array) -> Array:
        """Return a field that no sky wave of these stations exceeds, from those ranges on."""
        khz, power_kw, offset_db = (
            self.network.column(name)[stations] for name in ("freq_khz", "power_kw", "offset_db")
        )
        return np.asarray(
            sky_wave.strongest_dbuv(khz, beyond_m) + 10 * np.log10(power_kw) + offset_db
        )


class PathValues:
    """The values of some paths that do not depend on the time of day, or on the receiver.

    Arrays broadcast to (stations, points). Each is worked out when it is first asked for, and is
    `None` if the propagation model does not give it.
    """

    def __init__(self, radio: Radio, paths: Paths) -> None:
        self.radio, self.paths = radio, paths

    @lazy
    def gain_db(self) -> Array | None:
        """The station's offset and its antenna's pattern, or `None` if they are all zero."""
        return self.radio.antennas.gain_db(self.paths)

    @lazy
    def field_dbuv(self) -> Array:
        field = self.radio.propagation.field_dbuv(self.paths)
        if self.gain_db is not None:
            field += self.gain_db
        return field

    @lazy
    def delay_m(self) -> Array | None:
        """The delay over land (ASF)."""
        return self.radio.propagation.delay_m(self.paths)

    @lazy
    def detour_m(self) -> Array | None:
        """The length that bending over obstacles adds to the path."""
        return self.radio.propagation.detour_m(self.paths)

    @lazy
    def is_clear(self) -> Array | None:
        """Whether nothing blocks the straight ray."""
        return self.radio.propagation.is_clear(self.paths)


class Signals:
    """What a receiver gets from each station, in one period.

    Arrays broadcast to (stations, points). Each is worked out when it is first asked for.
    """

    def __init__(self, values: PathValues, period: Period) -> None:
        self.values, self.paths, self.period = values, values.paths, period
        self._radio, self._settings = values.radio, values.radio.network.settings

    @property
    def gain_db(self) -> Array | None:
        return self.values.gain_db

    @property
    def field_dbuv(self) -> Array:
        return self.values.field_dbuv

    @property
    def delay_m(self) -> Array | None:
        return self.values.delay_m

    @property
    def _has_sky_wave(self) -> bool:
        return self.period is Period.NIGHT and self._settings.signal_model.has_sky_wave

    def _by_channel(self, convert: Callable[[float, Any], Any]) -> Array:
        """Return `convert(khz, fa_db)` of the noise at each station's frequency."""
        channels = self._radio.channel[self.paths.stations].tolist()
        found = {}
        for channel in set(channels):
            noise = Noise.of(self._settings, self._radio.frequencies_khz[channel], self.period)
            if noise.uniform_db is None:
                fa_db = self.paths.receivers.smooth(noise.fa_db, _NOISE_TOLERANCE_DB)
            else:
                fa_db = np.full(1, noise.uniform_db, float)
            found[channel] = convert(noise.khz, fa_db)
        rows = list(found.values()) if len(found) == 1 else [found[c] for c in channels]
        dtype = self.paths.range_m.dtype
        return np.array(np.broadcast_arrays(*rows), dtype) if rows else np.zeros((0, 1), dtype)

    @lazy
    def noise_fa_db(self) -> Array:
        return self._by_channel(lambda _, fa_db: fa_db)

    @lazy
    def snr_db(self) -> Array:
        """The signal-to-noise ratio, in the `snr_unit` of the signal model."""
        noise_dbuv = partial(signal_model_of(self._settings).noise_dbuv, self._settings)
        return np.asarray(self.field_dbuv - self._by_channel(noise_dbuv))

    @lazy
    def sky_over_ground_db(self) -> Array | None:
        """The sky wave's field less the ground wave's, or `None` if there is no sky wave."""
        if not self._has_sky_wave:
            return None
        paths, column, sine = self.paths, self._radio.network.column, self._midpoint_sine()
        ratio = sky_wave.field_dbuv(paths.column(column("freq_khz")), paths.range_m, sine)
        ratio += paths.column(10 * np.log10(column("power_kw")))
        ratio -= self.field_dbuv
        # Both waves leave by the same antenna.
        return ratio if self.gain_db is None else ratio + self.gain_db

    def _midpoint_sine(self) -> Array:
        """Return the sine of the geomagnetic latitude at the middle of each path."""
        at_ship = self.paths.receivers.smooth(sky_wave.geomagnetic_sine, 1e-4)
        at_station = self.paths.column(self._radio.geomagnetic_sine)
        return sky_wave.midpoint_sine(at_station, at_ship, self.paths.range_m)

    @lazy
    def strong(self) -> Array | None:
        """Whether the field and the SNR reach their limits, or `None` if there are no limits."""
        floor, least_db = floor_dbuv(self._settings), self._settings.min_snr_db
        return all_of(
            None if floor is None else self.field_dbuv >= floor,
            None if least_db is None else self.snr_db >= least_db,
        )

    @lazy
    def heard(self) -> Array | None:
        """Whether the signal is strong, not swamped by its sky wave, and on an allowed path.

        `None` stands for all true.
        """
        heard = self.strong
        if self._settings.line_of_sight_only:
            heard = all_of(heard, self.values.is_clear)
        if not self._has_sky_wave:
            return heard
        limit_db = self._settings.sky_wave_limit_db
        # Loran sinks into the noise long before its sky wave matters, which saves working it out.
        if heard is not None and not self._may_be_swamped(heard, limit_db):
            return heard
        return all_of(heard, np.asarray(self.sky_over_ground_db) <= limit_db)

    def _may_be_swamped(self, doubtful: Array, limit_db: float) -> bool:
        """Return false only if no sky wave can exceed its limit on the `doubtful` paths.

        Each pass keeps only the weaker signals. They are further out, where the ceiling is lower.
        """
        paths = self.paths
        beyond_m = np.zeros(len(paths.stations))
        for _ in range(3):
            ceiling = self._radio.sky_ceiling_dbuv(paths.stations, beyond_m) - limit_db
            doubtful = doubtful & (self.field_dbuv < ceiling[:, None].astype(paths.range_m.dtype))
            if not doubtful.any():
                return False
            beyond_m = paths.range_m.min(axis=1, where=doubtful, initial=1e8)
        return True

    def variance_terms_m2(self) -> dict[ErrorSource, Array]:
        """Return the terms of the ranging variance that the models give, as new arrays."""
        ranging, rows = self._radio.ranging, (self.paths.stations, None)
        terms = {ErrorSource.FLOOR: self._radio.network.column("sigma_m")[rows] ** 2}
        if ranging.noise_m2_at_0_db is not None:
            factor = ranging.noise_m2_at_0_db[rows]
            terms[ErrorSource.NOISE] = scaled_by_ratio(factor, self.snr_db, -1)
        if ranging.sky_wave_m2_at_0_db is not None and self.sky_over_ground_db is not None:
            factor = ranging.sky_wave_m2_at_0_db[rows]
            terms[ErrorSource.SKY_WAVE] = scaled_by_ratio(factor, self.sky_over_ground_db, 1)
        if self.values.detour_m is not None:
            terms[ErrorSource.DETOUR] = np.square(self.values.detour_m)
        return terms

    @lazy
    def variance_m2(self) -> Array:
        """σ² of each range, without the delay over land. It is one column if it is uniform."""
        floor, *others = self.variance_terms_m2().values()
        if not others:
            return floor
        total = others[0]
        for term in (floor.astype(total.dtype), *others[1:]):
            total += term
        return total


class DayAndNightSignals(Signals):
    """The worse of the night's and the day's value on each path."""

    def __init__(self, night: Signals, day: Signals) -> None:
        super().__init__(night.values, Period.NIGHT)
        self._night, self._day = night, day

    def _by_channel(self, convert: Callable[[float, Any], Any]) -> Array:
        return np.maximum(self._night._by_channel(convert), self._day._by_channel(convert))

    @lazy
    def variance_m2(self) -> Array:
        return np.maximum(self._night.variance_m2, self._day.variance_m2)


class StrongSkyWaveSignals(Signals):
    """The signals of a night on which every sky wave is stronger than its median."""

    def __init__(self, night: Signals, deviate: float) -> None:
        """Each sky wave is `deviate` standard deviations above its median."""
        super().__init__(night.values, Period.NIGHT)
        self._night, self._deviate = night, deviate

    @lazy
    def sky_over_ground_db(self) -> Array | None:
        median_db = self._night.sky_over_ground_db
        spread_db = sky_wave.upper_decile_db(self._midpoint_sine()) / normal.DECILE
        return None if median_db is None else median_db + self._deviate * spread_db

    def _may_be_swamped(self, doubtful: Array, limit_db: float) -> bool:
        return True


def all_of(first: Array | None, second: Array | None) -> Array | None:
    """Return where two conditions both hold. `None` stands for all true."""
    return second if first is None else first if second is None else first & second
