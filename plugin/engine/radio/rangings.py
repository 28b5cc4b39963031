"""What a ranging model must do, and the table of them."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, ClassVar, Protocol

from ..arrays import Array
from .fixed_sigma import FixedSigma
from .paths import Paths

if TYPE_CHECKING:
    from ..plan.stations import Network


class Ranging(Protocol):
    label: ClassVar[str]
    uses: ClassVar[tuple[str, ...]]
    """Which it reads of the settings that not every model does."""

    def __init__(self, network: Network) -> None: ...

    def variance_m2(self, paths: Paths, field_dbuv: Callable[[], Array]) -> Array:
        """σ² of each range: (stations, places), or (stations, 1) if the place does not matter."""


RANGINGS: tuple[type[Ranging], ...] = (FixedSigma,)
