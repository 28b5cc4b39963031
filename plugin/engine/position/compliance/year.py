"""The share of the year in which some points are served, with given stations off the air.

Stanford's model of Loran availability also joins the noise with station outages (Lo and others,
2004). `docs/requirements.md` has the steps that are taken here.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array, lazy
from ...model.options import LIGHTNING_BELOW_KHZ, Corrections, Period
from ...model.stations import Network
from ...monitor import Monitor
from ...radio import sky_wave
from ...radio.corrections import DelayCorrections, delay_error
from ...radio.noise import normal, year
from ...radio.noise.level import Noise
from ...radio.ranging.base import fading_counts, signal_model_of
from ...radio.reach import floor_dbuv
from ...radio.signals import ErrorSource, Signals, all_of
from ..near_far import is_unmasked
from ..reception import Geometry
from .protection import Protection
from .references import ReferenceCoverage
from .tolerance import NEVER, DisturbedFixes, LevelRange, ToleranceSearch

_PER_DB = np.full((1, 1), math.log(10) / 10, np.float32)
# Lightning is measured in dB above the man-made floor, and fading in standard deviations.
_LIGHTNING = LevelRange(-30.0, 110.0, 0.06)
_NO_LIGHTNING = LevelRange(0.0, 0.0, 1.0)
_FADING = LevelRange(-5.0, 6.0, 0.008)
# The fading is tried at the noise that is not exceeded for these shares of the night.
_FADING_NOISE_SHARES = (0.5, 0.9, 0.99, 0.999, 0.9999)
# Other frequencies keep their offset from the lowest one at this share of the time.
_OFFSET_SHARE = 0.95


@dataclass(frozen=True)
class Assumptions:
    """Changes to the predicted year, by which a report shows what the result depends on."""

    extra_noise_db: float = 0.0
    """This is added to all the noise."""
    sky_wave: bool = True
    fading_db: float | None = None
    """This replaces the predicted upper decile of the sky wave. With 0, it keeps its median."""


@dataclass(frozen=True)
class ServedTime:
    """The service in some states, each of which is one point with some stations off the air."""

    by_night: Array
    """This is the share of each season's nights that is served, as (seasons, states)."""
    by_day: Array
    needed: Array
    """The shares stay as they are if any other station goes off. This is (units, states)."""
    masking: Array
    """This marks the station whose outage would free a masked one. It is (units, states) too."""

    @lazy
    def by_season(self) -> Array:
        night, day = year.share_of_year(Period.NIGHT), year.share_of_year(Period.DAY)
        return np.asarray(night * self.by_night + day * self.by_day)


class YearAtPoints:
    """The signals at some points over a whole year.

    A unit is whatever can fail: first the `stations`, and then the reference stations. Arrays are
    (stations, points), in float32.
    """

    def __init__(
        self,
        network: Network,
        geometry: Geometry,
        positions: tuple[Array, Array],
        corrections: DelayCorrections | None,
        protection: Protection,
        assumptions: Assumptions,
        monitor: Monitor,
    ) -> None:
        """`network` has the plan's own settings. `geometry` must reach as far as in quiet hours."""
        self._network, self._settings, self._positions = network, network.settings, positions
        self._protection, self._assumptions = protection, assumptions
        self._search = ToleranceSearch(self._settings, protection, monitor)
        self._levels = _LIGHTNING if len(network) and network.hears_lightning else _NO_LIGHTNING
        values, self._radio = geometry.values, geometry.values.radio
        self._shape = values.paths.range_m.shape
        floor_snr_db = values.field_dbuv - self._floor_noise_dbuv[values.paths.stations, None]
        heard = self._heard_in_quiet(geometry, floor_snr_db)
        self._rows = np.flatnonzero(heard.any(axis=1))
        self.stations = values.paths.stations[self._rows]
        """This holds the index in the network of each station that is ever heard at the points."""
        self._east, self._north = self._kept(geometry.east), self._kept(geometry.north)
        self._heard_dbuv = self._kept(np.where(heard, values.field_dbuv, -np.inf))
        self._floor_snr_db = np.clip(self._kept(floor_snr_db), -100, 200)
        self._read_errors(Signals(values, Period.NIGHT))
        self._references = None
        if corrections is not None and self._settings.corrections.needs_reference_stations:
            self._references = ReferenceCoverage(corrections, values.paths, self._rows)
        self.reference_count = 0 if self._references is None else len(self._references)
        self._periods = {period: self._period(period) for period in (Period.NIGHT, Period.DAY)}

    def served_time(self, points: Array, off: Array) -> ServedTime:
        """Return the service in some states. `points` is (states,) and `off` (units, states)."""
        count = len(self.stations)
        heard_dbuv = np.where(off[:count], NEVER, self._heard_dbuv.take(points, axis=1))
        strongest_dbuv = heard_dbuv.max(axis=0, initial=NEVER)
        unmasked = is_unmasked(heard_dbuv, strongest_dbuv, self._settings)
        day, day_reference = self._fixes(Period.DAY, points, off[count:], unmasked)
        night, night_reference = self._fixes(Period.NIGHT, points, off[count:], unmasked)
        if self._fading_db is None:
            night = self._with_median_sky_wave(night, points)
            night_level = self._search.highest_level(night, self._levels)
            day_level = self._level_by_day(day, night, night_level)
            by_night = self._share_below(Period.NIGHT, night_level, points)
            used_by_night = _used(night, night_level)
        else:
            day_level = self._search.highest_level(day, self._levels)
            by_night, used_by_night, night_level = self._fading_night(night, points)
        used_by_day = _used(day, day_level)

        needed, masking = np.zeros(off.shape, bool), np.zeros(off.shape, bool)
        masked = (heard_dbuv > NEVER) & ~unmasked
        if masked.any():
            audible = np.zeros(masked.shape, bool)
            for period, level in ((Period.NIGHT, night_level), (Period.DAY, day_level)):
                audible |= self._periods[period].usable_to.take(points, axis=1) >= level
            masking[:count] = (heard_dbuv == strongest_dbuv) & (masked & audible).any(axis=0)
        needed[:count] = used_by_night | used_by_day | masking[:count]
        for reference, used in ((night_reference, used_by_night), (day_reference, used_by_day)):
            if reference is not None:
                row, state = np.nonzero(used & (reference >= 0))
                needed[count + reference[row, state], state] = True
        by_day = self._share_below(Period.DAY, day_level, points)
        return ServedTime(by_night, by_day, needed, masking)

    def _kept(self, values: Array) -> Array:
        return np.broadcast_to(values, self._shape)[self._rows].astype(np.float32)

    @lazy
    def _floor_fa_db(self) -> Array:
        """The steady noise at each frequency, which is the measured noise or the man-made floor."""
        noises = (Noise.of(self._settings, khz, Period.DAY) for khz in self._radio.frequencies_khz)
        steady = [n.floor_db if n.uniform_db is None else n.uniform_db for n in noises]
        return np.array(steady) + self._assumptions.extra_noise_db

    def _noise_dbuv(self, fa_db: Array) -> Array:
        """Return each station's noise field, from the Fa at each frequency."""
        model, pairs = signal_model_of(self._settings), zip(self._radio.frequencies_khz, fa_db)
        fields = [model.noise_dbuv(self._settings, khz, fa) for khz, fa in pairs]
        return np.asarray(np.array(fields, float)[self._radio.channel])

    @lazy
    def _floor_noise_dbuv(self) -> Array:
        return self._noise_dbuv(self._floor_fa_db)

    def _heard_in_quiet(self, geometry: Geometry, floor_snr_db: Array) -> Array:
        """Return whether each station is heard when there is no lightning and no sky wave."""
        settings, least_dbuv = self._settings, floor_dbuv(self._settings)
        heard: Array | None = np.ones(self._shape, bool)
        for condition in (
            geometry.in_range,
            None if least_dbuv is None else geometry.values.field_dbuv >= least_dbuv,
            None if settings.min_snr_db is None else floor_snr_db >= settings.min_snr_db,
            geometry.values.is_clear if settings.line_of_sight_only else None,
        ):
            heard = all_of(heard, condition)
        return np.asarray(heard)

    def _read_errors(self, night: Signals) -> None:
        """Keep the parts of the ranging error that do not depend on the noise."""
        terms, paths, zero = night.variance_terms_m2(), night.paths, np.zeros((1, 1))
        terms.pop(ErrorSource.NOISE, None)
        self._sky_m2 = self._kept(terms.pop(ErrorSource.SKY_WAVE, zero))
        self._steady_m2 = self._kept(sum(terms.values(), zero))
        if self._settings.true_position:
            self._asf_m = self._kept(np.asarray(night.delay_m))
            self._range_km = self._kept(paths.range_m / 1000)
        self._sky_margin_db = self._fading_db = None
        if night.sky_over_ground_db is None or not self._assumptions.sky_wave:
            return
        self._sky_margin_db = self._settings.sky_wave_limit_db - self._kept(
            night.sky_over_ground_db
        )
        if fading_counts(self._network) and self._assumptions.fading_db != 0:
            at_ship = sky_wave.geomagnetic_sine(*self._positions)
            at_station = paths.column(self._radio.geomagnetic_sine)
            decile_db = sky_wave.upper_decile_db(
                sky_wave.midpoint_sine(at_station, at_ship, paths.range_m)
            )
            given_db = self._assumptions.fading_db
            self._fading_db = self._kept(decile_db if given_db is None else zero + given_db)
            self._fading_db /= normal.DECILE

    def _period(self, period: Period) -> DisturbedFixes:
        """Return the fixes with all stations on, as functions of the level of lightning."""
        # The noise over the signal is `floor + lightning × 10^(level / 10)`.
        floor = np.exp(-_PER_DB * self._floor_snr_db)
        lightning = floor * self._lightning_over_floor(period)

        def level_at(snr_db: Array) -> Array:
            spare = np.exp(-_PER_DB * snr_db.astype(np.float32)) - floor
            with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
                return np.where(
                    spare >= 0, np.nan_to_num(np.log(spare / lightning)) / _PER_DB, NEVER
                )

        usable_to, protected_to = np.full(floor.shape, -NEVER), None
        if self._settings.min_snr_db is not None:
            usable_to = level_at(np.full((1, 1), self._settings.min_snr_db))
        cycle_db = self._protection.least_snr_db
        if cycle_db is not None:
            protected_to = level_at(cycle_db[self.stations, None])
        at_0_db = self._radio.ranging.noise_m2_at_0_db
        factor = 0 if at_0_db is None else at_0_db[self.stations, None].astype(np.float32)
        steady_m2, growing_m2 = self._steady_m2 + factor * floor, factor * lightning
        return DisturbedFixes(
            self._east, self._north, steady_m2, growing_m2, _PER_DB, None, usable_to, protected_to
        )

    def _lightning_over_floor(self, period: Period) -> Array:
        """Return each station's noise from lightning at the level 0, over its floor's noise."""
        if self._levels is _NO_LIGHTNING:
            return np.zeros((1, 1), np.float32)
        frequencies_khz, channels = self._radio.frequencies_khz, self._radio.channel[self.stations]
        # A receiver's own noise does not grow with Fa, so the slope is taken from two values.
        doubled_dbuv = self._noise_dbuv(self._floor_fa_db + 10 * math.log10(2))
        slope = 10 ** ((doubled_dbuv - self._floor_noise_dbuv) / 10) - 1
        offset_db = np.zeros(
            (len(frequencies_khz), len(self._positions[0]) if channels.any() else 1)
        )
        for channel in set(channels.tolist()) - {0}:
            own, lowest = (
                year.percentile_db(khz, period, _OFFSET_SHARE, *self._positions)
                for khz in (min(frequencies_khz[channel], LIGHTNING_BELOW_KHZ), frequencies_khz[0])
            )
            audible = frequencies_khz[channel] <= LIGHTNING_BELOW_KHZ
            offset_db[channel] = own - lowest if audible else -200
        offset_db += (self._floor_fa_db[0] - self._floor_fa_db)[:, None]
        return np.asarray(slope[self.stations, None] * 10 ** (offset_db[channels] / 10), np.float32)

    def _fixes(
        self, period: Period, points: Array, references_off: Array, unmasked: Array
    ) -> tuple[DisturbedFixes, Array | None]:
        """Return the fixes of some states with no sky wave, and each range's reference station."""
        fixes, reference, settings = self._periods[period].only(points), None, self._settings
        fixes = replace(fixes, usable_to=np.where(unmasked, fixes.usable_to, NEVER))
        if not settings.true_position:
            return fixes, None
        corrected: list[Array] = []
        if self._references is not None:
            reference, *corrected = self._references.nearest(period, points, references_off)
        paths = self._asf_m.take(points, axis=1), self._range_km.take(points, axis=1)
        error = delay_error(settings, *paths, *corrected)
        steady_m2 = np.add(fixes.steady_m2, error.residual_m2, dtype=np.float32)
        fixes = replace(fixes, steady_m2=steady_m2, bias_m=error.bias_m)
        if settings.corrections in (Corrections.NONE, Corrections.REFERENCE_STATIONS):
            # A range whose delay is not corrected at all has no integrity.
            limit = fixes.usable_to if fixes.protected_to is None else fixes.protected_to
            trusted = False if reference is None else reference >= 0
            fixes = replace(fixes, protected_to=np.where(trusted, limit, NEVER))
        return fixes, reference

    def _with_median_sky_wave(self, fixes: DisturbedFixes, points: Array) -> DisturbedFixes:
        if self._sky_margin_db is None:
            return fixes
        usable_to = np.where(self._sky_margin_db.take(points, axis=1) >= 0, fixes.usable_to, NEVER)
        steady_m2 = fixes.steady_m2 + self._sky_m2.take(points, axis=1)
        return replace(fixes, usable_to=usable_to, steady_m2=steady_m2)

    def _level_by_day(
        self, day: DisturbedFixes, night: DisturbedFixes, night_level: Array
    ) -> Array:
        """Return the highest level by day. It is the night's where the same ranges decide it."""
        differs = day.usable_to != night.usable_to
        differs |= (day.steady_m2 != night.steady_m2) | (day.growing_m2 != night.growing_m2)
        if day.bias_m is None:
            differs &= np.maximum(day.usable_to, night.usable_to) >= night_level
        level, at = night_level.copy(), np.flatnonzero(differs.any(axis=0))
        if len(at):
            level[at] = self._search.highest_level(day.only(at), self._levels)
        return level

    def _fading_night(self, fixes: DisturbedFixes, points: Array) -> tuple[Array, Array, Array]:
        """Return the served share of the nights, the stations used, and the least noise tried.

        All the sky waves fade together. The time between two noise levels counts as the louder one.
        """
        spread_db, sky_m2, margin_db = (
            np.asarray(values).take(points, axis=1)
            for values in (self._fading_db, self._sky_m2, self._sky_margin_db)
        )
        share, below = np.zeros((len(year.SEASONS), len(points))), np.zeros(1)
        used = np.zeros(fixes.east.shape, bool)
        for noise_level in self._fading_noise_levels:
            level = noise_level[points]
            trusted = None if fixes.protected_to is None else fixes.protected_to >= level
            fading = replace(
                fixes,
                steady_m2=fixes.steady_m2 + fixes.growing_m2 * np.exp(_PER_DB * level),
                growing_m2=sky_m2,
                growth=_PER_DB * spread_db,
                usable_to=np.where(fixes.usable_to >= level, margin_db / spread_db, NEVER),
                protected_to=None if trusted is None else np.where(trusted, -NEVER, NEVER),
            )
            deviate = self._search.highest_level(fading, _FADING)
            below, before = self._share_below(Period.NIGHT, level, points), below
            share += (below - before) * np.where(deviate > NEVER, 1 - normal.upper_tail(deviate), 0)
            used |= _used(fading, deviate)
        return share, used, self._fading_noise_levels[0][points]

    @lazy
    def _fading_noise_levels(self) -> list[Array]:
        if self._levels is _NO_LIGHTNING:
            return [np.zeros(len(self._positions[0]), np.float32)]
        khz = self._radio.frequencies_khz[0]
        fa_db = (
            year.percentile_db(khz, Period.NIGHT, share, *self._positions)
            for share in _FADING_NOISE_SHARES
        )
        return [(values - self._level_0_fa_db).astype(np.float32) for values in fa_db]

    @property
    def _level_0_fa_db(self) -> float:
        """Return the atlas's Fa that, once blanked, equals the floor at the lowest frequency."""
        floor_db = self._floor_fa_db[0] - self._assumptions.extra_noise_db
        return float(floor_db + self._settings.blanking_db)

    @lazy
    def _lightning(self) -> dict[Period, year.LightningDistribution]:
        khz = self._radio.frequencies_khz[0]
        return {p: year.LightningDistribution(khz, p, *self._positions) for p in self._periods}

    def _share_below(self, period: Period, level: Array, points: Array) -> Array:
        """Return the share of each season's nights or days with no more lightning than a level."""
        share, at = np.zeros((len(year.SEASONS), len(points))), np.flatnonzero(level > NEVER)
        if self._levels is _NO_LIGHTNING:
            share[:, at] = 1
        elif len(at):
            fa_db = level[at] + self._level_0_fa_db
            share[:, at] = self._lightning[period].share_below(fa_db, points[at])
        return share


def _used(fixes: DisturbedFixes, level: Array) -> Array:
    """Return the stations on which it depends that each fix is served up to its level."""
    # A biased fix is not sure to stay served when a weak station goes off, so all of them count.
    used = fixes.usable_to >= level if fixes.bias_m is None else fixes.usable_to > NEVER
    return np.asarray(used & (level > NEVER))
