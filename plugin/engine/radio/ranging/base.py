"""What a ranging model must do. `pulses.py` is a short example."""

from __future__ import annotations

import math
from typing import Any, cast

import numpy as np

from ...arrays import Array
from ...model.settings import Settings
from ...model.stations import Network
from ...model.traits import RangingTraits
from ..noise.level import field_in_1_hz_dbuv

_NEPERS_PER_DB = math.log(10) / 10


class RangingModel(RangingTraits):
    """The terms of the ranging variance, σ² = J² + noise + sky wave, where J is the floor.

    Each term falls or grows in proportion to one power ratio, so a model only gives its factors.
    """

    noise_m2_at_0_db: Array | None = None
    """This is each station's variance from noise at a signal-to-noise ratio of 0 dB."""
    sky_wave_m2_at_0_db: Array | None = None
    """This is each station's variance from a sky wave that is as strong as the ground wave."""

    def __init__(self, network: Network) -> None:
        """Work out the factors for the network's stations."""

    @classmethod
    def check(cls, network: Network) -> None:
        """Refuse settings that the model cannot take."""

    @classmethod
    def noise_dbuv(cls, settings: Settings, khz: float, fa_db: Any) -> Any:
        """Return the field, in dBµV/m, at which the signal-to-noise ratio is 0 dB."""
        return field_in_1_hz_dbuv(fa_db, khz)


def ranging_of(settings: Settings) -> type[RangingModel]:
    """Return the class of the model that gives the ranging error."""
    return cast("type[RangingModel]", settings.ranging_model)


def signal_model_of(settings: Settings) -> type[RangingModel]:
    """Return the class of the model that defines the signal-to-noise ratio."""
    return cast("type[RangingModel]", settings.signal_model)


def fading_counts(network: Network) -> bool:
    """Return whether the receiver cannot tell the sky wave from the ground wave.

    Only then does the sky wave's fading about its median count for the availability.
    """
    return signal_model_of(network.settings)(network).sky_wave_m2_at_0_db is not None


def scaled_by_ratio(at_0_db: Array, ratio_db: Array, exponent: int) -> Array:
    """Return a column of factors times a power of a ratio. The result stays finite in float32."""
    values = ratio_db * (exponent * _NEPERS_PER_DB)
    values += np.log(at_0_db).astype(values.dtype)
    return np.asarray(np.exp(np.minimum(values, 40, out=values), out=values))
