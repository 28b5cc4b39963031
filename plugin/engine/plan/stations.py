"""Stations and settings: everything that decides the fix at a place."""

from __future__ import annotations

from dataclasses import dataclass, fields
from enum import IntEnum
from typing import Any

import numpy as np

from ..arrays import Array, lazy
from ..earth.geodesy import Points
from ..errors import ShoreFixError
from ..text import tr

MAX_STATIONS = 10_000
MAX_STATIONS_IN_RANGE = 1_000
FREQUENCY_KHZ = (10.0, 30_000.0)


class Mode(IntEnum):
    PSEUDORANGE = 0
    RANGE_ONLY = 1

    @property
    def fewest_stations(self) -> int:
        return 3 if self is Mode.PSEUDORANGE else 2

    @property
    def label(self) -> str:
        return (tr("Pseudorange"), tr("Range only"))[self]


class Model(IntEnum):
    POWER_LAW = 0
    GROUND_WAVE = 1
    LINE_OF_SIGHT = 2

    @property
    def label(self) -> str:
        return (tr("Power law"), tr("LF/MF ground wave"), tr("Line of sight"))[self]


class Measure(IntEnum):
    R95 = 0
    TWO_DRMS = 1

    @property
    def label(self) -> str:
        return ("R95", "2DRMS")[self]


@dataclass(frozen=True)
class Settings:
    """Each field is the Processing parameter of the same name in capitals."""

    mode: Mode = Mode.PSEUDORANGE
    max_range_km: float = 0.0
    range_sigma_m: float = 10.0
    gdop_limit: float = 5.0
    near_far_db: float = 21.0
    drop_drowned: bool = False
    propagation: Model = Model.POWER_LAW
    path_loss_exponent: float = 2.0
    frequency_khz: float = 100.0
    land_type: int = 0
    sea_type: int = 0
    min_field_dbuv: float | None = None
    station_height_m: float = 50.0
    ship_height_m: float = 10.0
    accuracy_measure: Measure = Measure.R95
    accuracy_limit_m: float = 100.0

    def as_parameters(self) -> dict[str, float | bool | None]:
        values = {field.name.upper(): getattr(self, field.name) for field in fields(self)}
        return {key: int(v) if isinstance(v, IntEnum) else v for key, v in values.items()}

    @classmethod
    def from_parameters(cls, parameters: dict) -> Settings:
        """The reverse of `as_parameters`; a missing value takes its default."""
        values: dict[str, Any] = {}
        for name, default in vars(cls()).items():
            if parameters.get(name.upper()) is not None:
                kind: type = float if default is None else type(default)
                values[name] = kind(parameters[name.upper()])
        return cls(**values)


@dataclass(frozen=True)
class Station:
    """Position in WGS 84 degrees. `None` stands for the value in the settings."""

    name: str
    lon: float
    lat: float
    power_kw: float | None = None
    sigma_m: float | None = None
    range_km: float | None = None
    height_m: float | None = None
    freq_khz: float | None = None
    active: bool = True


NUMERIC_ATTRIBUTES = ("power_kw", "sigma_m", "range_km", "height_m", "freq_khz")
ATTRIBUTES = ("name", *NUMERIC_ATTRIBUTES, "active")


def check_attribute(attribute: str, value: float) -> None:
    """Raise `ValueError`, with the cure, for a value that no station can have."""
    if attribute == "power_kw" and value <= 0:
        raise ValueError(tr("it must be above 0; to switch a station off, set 'active' to no"))
    if attribute in ("sigma_m", "freq_khz") and value <= 0:
        raise ValueError(tr("it must be above 0; leave it empty to take the default"))
    if value < 0:
        raise ValueError(tr("it cannot be negative; leave it empty to take the default"))


@dataclass(frozen=True)
class Network:
    """Stations on the air. The arrays hold one value a station, with defaults filled in."""

    stations: tuple[Station, ...]
    settings: Settings = Settings()

    def __len__(self) -> int:
        return len(self.stations)

    def only(self, indices: Array | list[int]) -> Network:
        return Network(tuple(self.stations[i] for i in indices), self.settings)

    def numbered(self, part: Network) -> dict[int, str]:
        """The names of a part's stations, by their numbers in this network, which start at 1."""
        numbers = {station.name: number for number, station in enumerate(self.stations, 1)}
        return {numbers[station.name]: station.name for station in part.stations}

    def require_fix(self) -> None:
        mode = self.settings.mode
        if len(self) < mode.fewest_stations:
            cure = tr("Add stations, and check the layer's selection, filter and 'active' column.")
            if len(self) == Mode.RANGE_ONLY.fewest_stations:
                cure += " " + tr("Two are enough if MODE is range only.")
            raise ShoreFixError(
                tr(
                    "Too few stations: {} mode needs at least {} active stations, and STATIONS "
                    "gives {}. {}"
                ).format(mode.label.lower(), mode.fewest_stations, len(self), cure)
            )

    def _column(self, attribute: str, default: float) -> Array:
        values = (getattr(station, attribute) for station in self.stations)
        return np.array([default if value is None else value for value in values], float)

    @lazy
    def lon(self) -> Array:
        return self._column("lon", np.nan)

    @lazy
    def lat(self) -> Array:
        return self._column("lat", np.nan)

    @lazy
    def points(self) -> Points:
        return Points.at(self.lon, self.lat)

    @lazy
    def power_kw(self) -> Array:
        return self._column("power_kw", 1.0)

    @lazy
    def sigma_m(self) -> Array:
        return self._column("sigma_m", self.settings.range_sigma_m)

    @lazy
    def height_m(self) -> Array:
        return self._column("height_m", self.settings.station_height_m)

    @lazy
    def freq_khz(self) -> Array:
        return self._column("freq_khz", self.settings.frequency_khz)

    @lazy
    def range_m(self) -> Array:
        """The user's limit; infinite where there is none."""
        km = self._column("range_km", self.settings.max_range_km)
        return np.where(km > 0, km * 1000, np.inf)
