"""The plan as it is saved in the project's file, and the migrations from older versions."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ...engine.errors import ShoreFixError
from ...engine.model.options import Period
from ...engine.model.settings import Settings
from ...engine.model.stations import Station
from ...engine.text import tr

VERSION = 3
SERVICE, COMPLIANCE = "service", "compliance"
"""These name the planner's pictures of what is served and of what meets a requirement."""


class NewerPlanError(ShoreFixError):
    """The plan was saved by a later ShoreFix, and must not be overwritten."""


@dataclass(frozen=True)
class SavedPlan:
    """All that a project remembers of its plan. The defaults are those of a new plan."""

    layers: Mapping[str, str] = field(default_factory=dict)
    """These are the ids of the chosen layers, by role."""
    coastline_is_sea: bool = False
    settings: Settings = Settings(period=Period.DAY_AND_NIGHT)
    extras: Mapping[str, Any] = field(default_factory=dict)
    """These are the further parameters that dialogs share, by name."""
    pinned: tuple[Station, ...] = ()
    picture: str = SERVICE

    def setting_parameters(self) -> dict[str, Any]:
        """Return the settings that the user chose, and the period in any case.

        The period is always stated because algorithms differ in its default.
        """
        return {**self.settings.as_chosen(), "PERIOD": int(self.settings.period)}

    def text(self) -> str:
        """Return the plan as JSON, in the current version."""
        pinned = [station.record() for station in self.pinned]
        values = {**vars(self), "settings": self.setting_parameters(), "pinned": pinned}
        return json.dumps({**values, "version": VERSION})

    @classmethod
    def parse(cls, text: str) -> SavedPlan:
        """Read JSON of any version. Empty or damaged text gives a new plan."""
        try:
            values = json.loads(text)
            version = values.pop("version")
            if version <= VERSION:
                for migrate in _MIGRATIONS[version - 1 :]:
                    values = migrate(values)
                values["settings"] = Settings.from_parameters(values["settings"])
                values["pinned"] = tuple(Station(**station) for station in values["pinned"])
                return cls(**{**values, **{key: dict(values[key]) for key in ("layers", "extras")}})
        except (ValueError, LookupError, TypeError, AttributeError, ShoreFixError):
            return cls()
        raise NewerPlanError(
            tr(
                "This project's plan is from a newer ShoreFix. It is left as it is, and "
                "changes made here are not saved. Update the plugin."
            )
        )


def _version_1_to_2(values: dict[str, Any]) -> dict[str, Any]:
    """Version 1 stored every setting. Drop the defaults, so that they do not override a system."""
    defaults = Settings().as_parameters()
    chosen = {name: v for name, v in values["settings"].items() if v != defaults.get(name)}
    return {**values, "settings": chosen}


def _version_2_to_3(values: dict[str, Any]) -> dict[str, Any]:
    """Version 2 had one key for each layer, and stored no period if it was the night."""
    values = dict(values)
    ids = {role: values.pop(role, "") for role in ("stations", "coastline", "area", "dem")}
    values["layers"] = {role: layer_id for role, layer_id in ids.items() if layer_id}
    values["extras"] = values.pop("more", {})
    values["settings"] = {"PERIOD": int(Period.NIGHT), **values["settings"]}
    return values


_MIGRATIONS = (_version_1_to_2, _version_2_to_3)
