"""The planner's settings, as they are kept in the project."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass

from qgis.core import QgsProject

from ...engine.errors import ShoreFixError
from ...engine.plan.settings import Settings
from ...engine.plan.stations import Station
from ...engine.text import tr

VERSION = 1
_ENTRY = ("ShoreFix", "planner")


@dataclass(frozen=True)
class Stored:
    """Layers are by id, and empty if not chosen."""

    stations: str = ""
    coastline: str = ""
    coastline_is_sea: bool = False
    area: str = ""
    settings: Settings = Settings()
    pinned: tuple[Station, ...] = ()

    def save(self, project: QgsProject) -> None:
        values = {**asdict(self), "settings": self.settings.as_parameters(), "version": VERSION}
        values["pinned"] = [station.record() for station in self.pinned]
        project.writeEntry(*_ENTRY, json.dumps(values))


def load(project: QgsProject) -> Stored | None:
    text = project.readEntry(*_ENTRY)[0]
    if not text:
        return None
    try:
        values = json.loads(text)
        if values.pop("version") > VERSION:
            raise ShoreFixError(
                tr(
                    "This project's planner settings are from a newer ShoreFix. They are left as "
                    "they are, and changes made here are not saved. Update the plugin."
                )
            )
        values["settings"] = Settings.from_parameters(values["settings"])
        values["pinned"] = tuple(Station.of(**station) for station in values["pinned"])
        return Stored(**values)
    except (ValueError, KeyError, TypeError, AttributeError):
        return None
