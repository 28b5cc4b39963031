"""Computes the planner's picture, numbers and probe. It runs on the worker thread."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np
from qgis.PyQt.QtGui import QImage

from ....engine.arrays import Array
from ....engine.earth.raster_grid import Window
from ....engine.grid.cells import Rasters
from ....engine.grid.coverage_grid import CoverageGrid
from ....engine.grid.drag_preview import DragPreview
from ....engine.grid.preview import PreviewRaster
from ....engine.grid.sea_grid import gridded_sea
from ....engine.model.declaration import Group
from ....engine.model.plan import Plan
from ....engine.model.region import Region
from ....engine.model.settings import PARAMETERS
from ....engine.model.stations import Network, Station
from ....engine.monitor import Monitor
from ....engine.position.evaluator import Evaluator
from ....engine.radio.environment import Environment
from ....engine.radio.reach import in_range, reaching
from ....engine.studies.availability.study import Compliance, ComplianceGrid, compute_compliance
from ....engine.studies.coverage import compute_coverage
from ....engine.studies.planner.probe import (
    Probe,
    has_requirement,
    probe,
    with_twin,
    with_weak_signals,
)
from ....engine.studies.planner.reference_stations import (
    ReferenceDrag,
    same_but_for_reference_stations,
    tables_to_sea,
)
from ....engine.text import tr
from ...project.saved_plan import COMPLIANCE, SERVICE
from .pictures import legend_of, pixel_codes, required_quantities
from .viewport import COARSE_CELLS_ACROSS, Viewport, ViewportPainter


@dataclass(frozen=True)
class PreviewRequest:
    """All that one preview depends on."""

    plan: Plan
    pinned: tuple[Station, ...]
    view: Viewport
    position: tuple[float, float] | None
    """This is the longitude and latitude to probe, if the user has clicked the sea."""
    final: bool
    """This is false during a drag, when a coarse preview is enough."""
    picture: str = SERVICE

    @property
    def quick_picture(self) -> str:
        """This picture is painted first, and during a drag. That of compliance is too slow."""
        return SERVICE if self.picture == COMPLIANCE else self.picture


@dataclass(frozen=True)
class Preview:
    """The answer to a request. If the plan cannot be evaluated, it has only notes."""

    request: PreviewRequest
    image: QImage | None = None
    numbers: dict[str, float] | None = None
    pinned_numbers: dict[str, float] | None = None
    probe: Probe | None = None
    notes: list[str] = field(default_factory=list)
    compliance: Compliance | None = None
    """If this is given, the image is the map of compliance."""
    rough: bool = False
    """This is true if compliance was judged on coarse cells only."""
    complete: bool = True
    """This is false if a fuller preview for the same request will follow."""

    @property
    def picture(self) -> str:
        """This names what the image shows."""
        return self.request.quick_picture if self.compliance is None else COMPLIANCE

    @property
    def awaits_compliance(self) -> bool:
        """This is true while the map of compliance is being made."""
        unmapped = self.compliance is None or self.rough
        return unmapped and not self.complete and self.request.picture == COMPLIANCE


@dataclass(frozen=True)
class _ComplianceMap:
    """The first criterion that fails in each cell of a grid. It serves for every view."""

    statistics: Compliance
    raster: PreviewRaster
    notes: list[str]
    rough: bool


@dataclass
class _Context:
    """The grids and the evaluator, which stay the same while a station is dragged."""

    region: Region
    network: Network
    coverage_grid: CoverageGrid
    coarse: CoverageGrid
    notes: list[str]
    sea_notes: list[str]
    numbers: dict[tuple, dict[str, float]] = field(default_factory=dict)
    probes: dict[tuple[float, float], Probe] = field(default_factory=dict)
    compliance_grid: ComplianceGrid | None = None
    compliance: _ComplianceMap | None = None

    def judging(self, plan: Plan, monitor: Monitor) -> ComplianceGrid:
        """Return the grid on which the requirement is judged. It is prepared when first needed."""
        if self.compliance_grid is None:
            self.compliance_grid = ComplianceGrid.over(plan, self.coverage_grid, monitor)
        return self.compliance_grid


class Renderer:
    """Computes previews, and keeps whatever the next request can use again."""

    def __init__(self) -> None:
        self._context: _Context | None = None
        self._painter: ViewportPainter | None = None
        self._drag: DragPreview | None = None
        self._reference_drag: ReferenceDrag | None = None

    def previews(self, request: PreviewRequest, monitor: Monitor) -> Iterator[Preview]:
        """Yield ever fuller previews, so that the slow parts never hold up the quick ones.

        The twin, the criteria and the map of compliance are worked out only at rest. Only that map
        reports its progress.
        """
        unwatched = replace(monitor, progress=lambda _: None)
        preview = self._quick_preview(request, unwatched)
        context, plan = self._context, request.plan
        if not request.final or context is None or self._painter is None:
            yield preview
            return
        wants_map = request.picture == COMPLIANCE
        if wants_map and context.compliance is not None:
            preview = _with_compliance(preview, context.compliance, self._painter)
        if (found := preview.probe) is not None and found.twin_km is None:
            yield replace(preview, complete=False)
            found = with_twin(found, context.coverage_grid.evaluator, plan.region, unwatched)
            if has_requirement(plan.settings):
                assessor = context.judging(plan, unwatched).assessor
                found = replace(found, criteria=assessor.at(found.lon, found.lat, unwatched))
            context.probes[found.lon, found.lat] = found
            preview = replace(preview, probe=found)
        while wants_map and (context.compliance is None or context.compliance.rough):
            yield replace(preview, complete=False)
            context.compliance = _map_compliance(context, plan, monitor)
            preview = _with_compliance(preview, context.compliance, self._painter)
        yield preview

    def _quick_preview(self, request: PreviewRequest, monitor: Monitor) -> Preview:
        """Return the first preview. A final one has the sea and the grid that `coverage` uses."""
        network, final = request.plan.network, request.final
        context = self._context_for(request, monitor)
        if self._painter is None or self._painter.view != request.view:
            self._painter = ViewportPainter(request.view, context.coarse)
        coverage_grid = self._grid_for(request, context, monitor)
        image, numbers = self._measure(request, context, self._painter, coverage_grid, monitor)
        pinned = None
        # The pin holds no reference stations, so there is nothing to compare while one moves.
        if request.pinned and self._reference_drag is None:
            if (request.pinned, final) not in context.numbers:
                grid_for = (
                    partial(_full_grid_for, context)
                    if self._drag is None
                    else self._drag.coverage_grid
                )
                before = grid_for(replace(network, stations=request.pinned), monitor)
                context.numbers[request.pinned, final] = compute_coverage(before, monitor).numbers()
            pinned = context.numbers[request.pinned, final]
        notes, probed = context.sea_notes + context.notes, None
        if request.position is not None:
            sea = replace(coverage_grid.sea, area=None)
            x, y = (np.atleast_1d(v) for v in sea.extent.from_lonlat(*request.position))
            if not sea.extent.holds(x, y)[0]:
                notes.append(tr("That position is outside the mapped sea."))
            elif not sea.contains(x, y)[0]:
                notes.append(tr("That position is on land."))
            elif not final:
                probed = probe(coverage_grid.evaluator, network, *request.position)
            elif (probed := context.probes.get(request.position)) is None:
                probed = probe(coverage_grid.evaluator, network, *request.position)
                probed = with_weak_signals(probed, request.plan, monitor)
                context.probes[request.position] = probed
        return Preview(request, image, numbers, pinned, probed, notes)

    def _grid_for(
        self, request: PreviewRequest, context: _Context, monitor: Monitor
    ) -> CoverageGrid:
        """Return the full grid at rest, or the coarse grid of one frame of a drag."""
        region = request.plan.region
        if request.final:
            self._drag = self._reference_drag = None
            return context.coverage_grid
        moved = region.layers.reference_stations != context.region.layers.reference_stations
        if moved and request.plan.settings.corrections.needs_reference_stations:
            self._reference_drag = self._reference_drag or ReferenceDrag(context.coarse)
            return self._reference_drag.coverage_grid(region, monitor)
        self._drag = self._drag or DragPreview(context.coarse)
        return self._drag.coverage_grid(request.plan.network, monitor)

    @staticmethod
    def _measure(
        request: PreviewRequest,
        context: _Context,
        painter: ViewportPainter,
        coverage_grid: CoverageGrid,
        monitor: Monitor,
    ) -> tuple[QImage | None, dict[str, float]]:
        """Return the picture and the coverage numbers. In a drag, one sweep may give both."""
        settings, final = request.plan.settings, request.final
        quantity, key = (
            legend_of(request.quick_picture, settings),
            (request.plan.network.stations, final),
        )
        if request.picture and not final and painter.shares_cells:
            tiles: list[tuple[Window, Array]] = []

            def paint(window: Window, values: Rasters) -> None:
                tiles.append((window, pixel_codes(values, quantity, settings)))

            numbers = compute_coverage(
                coverage_grid, monitor, required_quantities(quantity), paint
            ).numbers()
            return painter.paint_tiles(tiles, quantity, final), numbers
        image, is_mapped = None, final and context.compliance is not None
        if request.picture and not (request.picture == COMPLIANCE and is_mapped):
            image = painter.picture(coverage_grid.evaluator, quantity, final, monitor)
        if not final:
            return image, compute_coverage(coverage_grid, monitor).numbers()
        if key not in context.numbers:
            context.numbers[key] = compute_coverage(coverage_grid, monitor).numbers()
        return image, context.numbers[key]

    def _context_for(self, request: PreviewRequest, monitor: Monitor) -> _Context:
        """Return the previous context if it still fits the request, and otherwise build one."""
        network, region, old = request.plan.network, request.plan.region, self._context
        if old is not None and not same_but_for_reference_stations(old.region, region):
            old = None
        if old is not None and old.network.settings == network.settings:
            references = old.region.layers.reference_stations, region.layers.reference_stations
            changes = (old.network.stations != network.stations) + (references[0] != references[1])
            # A drag moves either a station or a reference station. If both differ, an earlier
            # move has not been taken in yet.
            if changes <= (0 if request.final else 1):
                return old
        earlier, painter = None, None
        # A service area fixes the cells, so unchanged stations keep their propagation tables.
        if old is not None and region.area is not None:
            grid, sea, mask = old.coverage_grid.grid, old.coverage_grid.sea, old.coverage_grid.mask
            coarse, sea_notes = (old.coarse.grid, old.coarse.mask), old.sea_notes
            if _radio_settings(old.network) == _radio_settings(network):
                earlier = old.coverage_grid.evaluator
                if old.region.layers.reference_stations != region.layers.reference_stations:
                    earlier = tables_to_sea(earlier)
            painter = self._painter
        else:
            sea_notes = []
            grid, sea, mask = gridded_sea(network, region, replace(monitor, warn=sea_notes.append))
            coarse = sea.coarser(grid, COARSE_CELLS_ACROSS) or (grid, mask)
        notes: list[str] = []
        noting_monitor = replace(monitor, warn=notes.append)
        heard = in_range(network, grid.extent, noting_monitor)
        environment = Environment.of(
            region, replace(heard, stations=heard.stations + request.pinned), sea
        )
        coverage_grid = CoverageGrid(
            Evaluator(heard, environment, noting_monitor, earlier=earlier), grid, sea, mask
        )
        coarse_grid = replace(coverage_grid, grid=coarse[0], mask=coarse[1])
        self._context, self._painter = (
            _Context(region, network, coverage_grid, coarse_grid, notes, sea_notes),
            painter,
        )
        self._drag = self._reference_drag = None
        return self._context


def _map_compliance(context: _Context, plan: Plan, monitor: Monitor) -> _ComplianceMap:
    """Judge the coarse cells first. If that has been done, judge those that `assess` would use."""
    grid, notes = context.judging(plan, replace(monitor, progress=lambda _: None)), list[str]()
    rough = context.compliance is None and context.coarse.grid is not context.coverage_grid.grid
    if rough:
        grid = replace(grid, coverage_grid=replace(context.coarse, every_cell=True))
        monitor = monitor.part(0, 0)
    raster, noting_monitor = (
        PreviewRaster(grid.coverage_grid.grid),
        replace(monitor, warn=notes.append),
    )
    statistics = compute_compliance(grid, noting_monitor, [COMPLIANCE], raster.write)
    return _ComplianceMap(statistics, raster, notes, rough)


def _with_compliance(preview: Preview, mapped: _ComplianceMap, painter: ViewportPainter) -> Preview:
    legend = legend_of(COMPLIANCE, preview.request.plan.settings)
    image = painter.paint_raster(mapped.raster.grid, mapped.raster.values[COMPLIANCE], legend)
    notes = list(dict.fromkeys(preview.notes + mapped.notes))
    return replace(
        preview, image=image, compliance=mapped.statistics, rough=mapped.rough, notes=notes
    )


def _full_grid_for(context: _Context, network: Network, monitor: Monitor) -> CoverageGrid:
    """Return the context's full grid with other stations, for the pinned layout."""
    heard, earlier = (
        network.only(reaching(network, context.coverage_grid.grid.extent)),
        context.coverage_grid.evaluator,
    )
    return replace(
        context.coverage_grid,
        evaluator=Evaluator(heard, earlier.environment, monitor, earlier=earlier),
    )


def _radio_settings(network: Network) -> list[object]:
    """Return the values of the settings on which a station's propagation tables depend."""
    return [getattr(network.settings, n) for n, d in PARAMETERS.items() if d.group is Group.RADIO]
