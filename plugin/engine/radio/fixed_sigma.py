"""A ranging error that the user gives, the same at every place."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, ClassVar

from ..arrays import Array
from ..text import N_
from .paths import Paths

if TYPE_CHECKING:
    from ..plan.stations import Network


class FixedSigma:
    label: ClassVar[str] = N_("Fixed σ")
    uses: ClassVar[tuple[str, ...]] = ()

    def __init__(self, network: Network) -> None:
        self._variance_m2 = network.column("sigma_m")[:, None] ** 2

    def variance_m2(self, paths: Paths, field_dbuv: Callable[[], Array]) -> Array:
        return self._variance_m2[paths.stations]
