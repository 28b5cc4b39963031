"""The one error that users see, and optional libraries that may cause it."""

from __future__ import annotations

import importlib
from pathlib import Path
from types import ModuleType

from .text import tr


class ShoreFixError(Exception):
    """A fault that the user can cure. The message names the cause and the cure."""


class Cancelled(ShoreFixError):
    def __init__(self) -> None:
        super().__init__(tr("Cancelled. No output was written or changed."))


class WriteError(ShoreFixError):
    """For writers, which know the staged path but not the parameter."""

    def __init__(self, path: Path, reason: object) -> None:
        super().__init__(str(reason))
        self.path = path


def require(module: str) -> ModuleType:
    """Import a library that some QGIS installers leave out."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise ShoreFixError(
            tr(
                "This needs the Python package {0}, which this QGIS lacks. On Windows add "
                "python3-{0} in OSGeo4W Setup; on Debian or Ubuntu run 'sudo apt install "
                "python3-{0}'; on macOS use the official QGIS installer. Then restart QGIS."
            ).format(module.split(".")[0])
        ) from error
