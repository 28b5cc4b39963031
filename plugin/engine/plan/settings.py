"""Every setting, each declared once. A field's name in capitals is its Processing parameter."""

from __future__ import annotations

from dataclasses import dataclass, fields
from enum import IntEnum
from typing import Any

from ..radio.ground_curves import LANDS, SEAS
from ..radio.propagations import PROPAGATIONS, Propagation
from ..radio.rangings import RANGINGS, Ranging
from ..text import N_, tr
from .declaring import Column, Group, Setting, setting

_EMPTY = N_("leave it empty to take the default")

_OF_SOME_MODELS = {name for table in (PROPAGATIONS, RANGINGS) for m in table for name in m.uses}


class Mode(IntEnum):
    PSEUDORANGE = 0
    RANGE_ONLY = 1

    @property
    def fewest_stations(self) -> int:
        return 3 if self is Mode.PSEUDORANGE else 2

    @property
    def label(self) -> str:
        return (tr("Pseudorange"), tr("Range only"))[self]


class Measure(IntEnum):
    R95 = 0
    TWO_DRMS = 1

    @property
    def label(self) -> str:
        return ("R95", "2DRMS")[self]


@dataclass(frozen=True)
class Settings:
    mode: Mode = setting(
        Group.RECEIVER,
        N_("Mode"),
        N_(
            "Pseudorange, which also serves time-difference systems, needs three stations. "
            "Range only, for two-way ranging or a synchronised clock, needs two."
        ),
        Mode.PSEUDORANGE,
        options=lambda: [mode.label for mode in Mode],
        advanced=False,
    )
    gdop_limit: float = setting(
        Group.RECEIVER,
        N_("GDOP limit"),
        N_("Sea counts as covered at or below this."),
        5.0,
        least=0.01,
        most=999,
        advanced=False,
    )
    near_far_db: float = setting(
        Group.RECEIVER,
        N_("Near-far limit of the receiver"),
        N_("A station this much weaker than the strongest is drowned. 21 suits Gold codes."),
        21.0,
        "dB",
        most=1000,
        advanced=False,
    )
    range_sigma_m: float = setting(
        Group.RECEIVER,
        N_("Ranging error, 1σ"),
        N_("It sets accuracy in metres, and leaves GDOP alone."),
        10.0,
        "m",
        0.001,
        column=Column("sigma_m", "SIGMA_FIELD", zero=_EMPTY),
        advanced=False,
    )
    drop_drowned: bool = setting(
        Group.RECEIVER,
        N_("Leave drowned stations out of the fix"),
        N_("If off, near-far zones are only flagged."),
        False,
    )
    accuracy_limit_m: float = setting(
        Group.ACCURACY,
        N_("Accuracy needed at 95 %"),
        N_("The IMO asks 100 m in ocean waters, and 10 m in coastal and harbour waters."),
        100.0,
        "m",
        0.001,
        99_999,
        advanced=False,
    )
    accuracy_measure: Measure = setting(
        Group.ACCURACY,
        N_("Accuracy measure"),
        N_("R95 is the circle that holds 95 % of fixes. 2DRMS holds 95 to 98 %."),
        Measure.R95,
        options=lambda: [measure.label for measure in Measure],
    )
    max_range_km: float = setting(
        Group.RADIO,
        N_("Greatest range"),
        N_("A station is unusable beyond this; 0 is no limit."),
        0.0,
        "km",
        column=Column("range_km", "RANGE_FIELD"),
        advanced=False,
        unset=N_("no limit"),
    )
    propagation: int = setting(
        Group.RADIO,
        N_("Propagation"),
        N_("Ground wave suits Loran and MF R-Mode; line of sight suits VHF and above."),
        0,
        options=lambda: [tr(model.label) for model in PROPAGATIONS],
        advanced=False,
    )
    power_kw: float = setting(
        None,
        N_("Radiated power"),
        "",
        1.0,
        "kW",
        column=Column(
            "power_kw", "POWER_FIELD", zero=N_("to switch a station off, set 'active' to no")
        ),
    )
    path_loss_exponent: float = setting(
        Group.RADIO,
        N_("Path loss exponent"),
        N_("Power falls as 1/dⁿ: 2 in free space. For the power law and line of sight."),
        2.0,
        least=0.5,
        most=10,
    )
    frequency_khz: float = setting(
        Group.RADIO,
        N_("Frequency"),
        N_("100 for Loran; about 300 for MF R-Mode."),
        100.0,
        "kHz",
        10,
        6_000_000,
        column=Column("freq_khz", "FREQUENCY_FIELD", zero=_EMPTY),
    )
    land_type: int = setting(
        Group.RADIO,
        N_("Ground wave: land"),
        N_("The permittivity and conductivity of all land on the paths."),
        0,
        options=lambda: [ground.label for ground in LANDS],
    )
    sea_type: int = setting(
        Group.RADIO,
        N_("Ground wave: water"),
        N_("The permittivity and conductivity of all water on the paths."),
        0,
        options=lambda: [ground.label for ground in SEAS],
    )
    min_field_dbuv: float | None = setting(
        Group.RADIO,
        N_("Weakest usable field"),
        N_("A station is unusable below this. Not for the power law or line of sight."),
        None,
        "dBµV/m",
        -200,
        200,
        unset=N_("none"),
    )
    station_height_m: float = setting(
        Group.RADIO,
        N_("Station antenna above the sea"),
        N_("For VHF and above."),
        50.0,
        "m",
        column=Column("height_m", "HEIGHT_FIELD"),
    )
    mast_height_m: float | None = setting(
        Group.RADIO,
        N_("Station antenna above the ground"),
        N_(
            "For diffraction over terrain. If given, it takes the place of the height above the sea."
        ),
        None,
        "m",
        column=Column("mast_m", "MAST_FIELD", most=3000),
        most=3000,
        unset=N_("none"),
    )
    ship_height_m: float = setting(
        Group.RADIO, N_("Ship antenna above the sea"), N_("For VHF and above."), 10.0, "m"
    )

    @property
    def propagation_model(self) -> type[Propagation]:
        return PROPAGATIONS[self.propagation]

    @property
    def ranging_model(self) -> type[Ranging]:
        return RANGINGS[0]

    def uses(self, name: str) -> bool:
        """False for a setting that only other models than the chosen ones read."""
        own = self.propagation_model.uses + self.ranging_model.uses
        return name in own or name not in _OF_SOME_MODELS

    def as_parameters(self) -> dict[str, Any]:
        values = {name.upper(): getattr(self, name) for name in PARAMETERS}
        return {key: int(v) if isinstance(v, IntEnum) else v for key, v in values.items()}

    @classmethod
    def from_parameters(cls, parameters: dict[str, Any]) -> Settings:
        """The reverse of `as_parameters`; a missing value takes its default."""
        return cls(
            **{
                name: declared.kind(parameters[name.upper()])
                for name, declared in PARAMETERS.items()
                if parameters.get(name.upper()) is not None
            }
        )


DECLARED: dict[str, Setting] = {
    f.name: f.metadata["setting"] for f in fields(Settings) if f.metadata
}
PARAMETERS = {name: declared for name, declared in DECLARED.items() if declared.group}
COLUMNS = {d.column.name: d.column for d in DECLARED.values() if d.column}
SETTING_OF_COLUMN = {d.column.name: name for name, d in DECLARED.items() if d.column}
