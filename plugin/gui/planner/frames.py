"""Working out what the planner shows. This runs on the worker thread, and touches no widget."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
from qgis.PyQt.QtGui import QImage

from ...engine.fix.evaluator import Evaluator
from ...engine.fix.tile_sweep import Scene
from ...engine.monitor import Monitor
from ...engine.plan.checks import in_range
from ...engine.plan.plan import Plan
from ...engine.plan.region import Region, gridded_sea
from ...engine.plan.stations import Network, Station
from ...engine.radio.reach import reaching
from ...engine.radio.surroundings import FINEST
from ...engine.studies.coverage import survey
from ...engine.text import tr
from .probe import Probe, probe
from .screen import Screen, View

_COARSE_CELLS_ACROSS = 128
_COARSE_RADIALS = 128


@dataclass(frozen=True)
class Request:
    plan: Plan
    pinned: tuple[Station, ...]
    view: View
    place: tuple[float, float] | None
    """Where to probe."""
    sharp: bool


@dataclass(frozen=True)
class Shown:
    request: Request
    image: QImage | None = None
    numbers: dict[str, float] | None = None
    pinned_numbers: dict[str, float] | None = None
    probe: Probe | None = None
    notes: list[str] = field(default_factory=list)


@dataclass
class _Ground:
    """What stays the same while a station is dragged."""

    region: Region
    network: Network
    scene: Scene
    coarse: Scene
    notes: list[str]
    numbers: dict[tuple, dict[str, float]] = field(default_factory=dict)


class Framer:
    def __init__(self) -> None:
        self._ground: _Ground | None = None
        self._screen: Screen | None = None

    def frame(self, request: Request, monitor: Monitor) -> Shown:
        """A sharp frame measures just the sea and the grid that `coverage` would."""
        network, sharp = request.plan.network, request.sharp
        ground = self._ground_for(request, monitor)
        if self._screen is None or self._screen.view != request.view:
            self._screen = Screen(request.view, ground.scene.sea)
        scene = ground.scene if sharp else ground.coarse
        if not sharp:
            scene = self._with(ground, scene, network, sharp, monitor)
        image = self._screen.picture(scene.evaluator, sharp, monitor)
        numbers = ground.numbers.get((network.stations, sharp)) or survey(scene, monitor).numbers()
        if sharp:
            ground.numbers[network.stations, sharp] = numbers
        pinned = None
        if request.pinned:
            if (request.pinned, sharp) not in ground.numbers:
                before = self._with(
                    ground, scene, replace(network, stations=request.pinned), sharp, monitor
                )
                ground.numbers[request.pinned, sharp] = survey(before, monitor).numbers()
            pinned = ground.numbers[request.pinned, sharp]
        notes, found = list(ground.notes), None
        if request.place is not None:
            sea = replace(scene.sea, area=None)
            x, y = (np.atleast_1d(v) for v in sea.frame.from_lonlat(*request.place))
            if not sea.frame.holds(x, y)[0]:
                notes.append(tr("That place is outside the mapped sea."))
            elif not sea.contains(x, y)[0]:
                notes.append(tr("That place is on land."))
            else:
                found = probe(scene.evaluator, *request.place)
        return Shown(request, image, numbers, pinned, found, notes)

    def _ground_for(self, request: Request, monitor: Monitor) -> _Ground:
        network, region, ground = request.plan.network, request.plan.region, self._ground
        if (
            ground is not None
            and ground.region is region
            and ground.network.settings == network.settings
            and (not request.sharp or ground.network.stations == network.stations)
        ):
            return ground
        notes: list[str] = []
        noting = replace(monitor, warn=notes.append)
        grid, sea, mask = gridded_sea(network, region, noting)
        heard = in_range(network, grid.frame, noting)
        both = replace(network, stations=heard.stations + request.pinned)
        around = region.surroundings(both, sea)
        scene = Scene(Evaluator(heard, around, noting), grid, sea, mask)
        coarse_grid, coarse_mask = sea.coarser(grid, _COARSE_CELLS_ACROSS) or (grid, mask)
        coarse = replace(scene, grid=coarse_grid, mask=coarse_mask)
        self._ground, self._screen = _Ground(region, network, scene, coarse, notes), None
        return self._ground

    @staticmethod
    def _with(
        ground: _Ground, scene: Scene, network: Network, sharp: bool, monitor: Monitor
    ) -> Scene:
        frame, size = ground.scene.grid.frame, FINEST if sharp else _COARSE_RADIALS
        heard = network.only(reaching(network, frame))
        earlier = ground.scene.evaluator
        evaluator = Evaluator(heard, earlier.around, monitor, size, earlier)
        return replace(scene, evaluator=evaluator)
