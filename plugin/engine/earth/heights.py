"""Where the ground's heights come from."""

from __future__ import annotations

from typing import Protocol


class Heights(Protocol):
    """A DEM as it was when the plan was made. Readable on any thread."""

    @property
    def name(self) -> str: ...
