"""From a user's layers to the scene that the engine works on."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...inputs.areas import read_outline, read_polygons
from ...inputs.sources import Source
from ..earth.map_frame import Frame, Outline
from ..earth.projection import WGS84
from ..earth.raster_grid import Grid
from ..earth.sea_mask import Mask, Sea
from ..errors import ShoreFixError
from ..fix.evaluator import Evaluator
from ..fix.tile_sweep import Scene
from ..monitor import Monitor
from ..radio.power_law import reach_m, reaching
from ..text import tr
from .stations import MAX_STATIONS_IN_RANGE, Model, Network

# The world map's vertices are several kilometres apart.
_WORLD_MAP_DETAIL_M = 500.0
_FAR_M = 4_000_000.0


@dataclass(frozen=True)
class Coast:
    source: Source
    is_sea: bool = False

    def sea_in(self, frame: Frame, monitor: Monitor, area: Source | None = None) -> Sea:
        served = None if area is None else read_polygons(area, frame, monitor)
        return Sea(frame, read_polygons(self.source, frame, monitor), self.is_sea, served)


@dataclass(frozen=True)
class Region:
    """Where to map, and how finely. `None` and 0 ask for the defaults."""

    coast: Coast
    area: Source | None = None
    extent: Outline | None = None
    cell_m: float = 0.0
    crs: str | None = None

    def frame(self, network: Network, monitor: Monitor) -> Frame:
        if self.extent is not None:
            return Frame.around(self.extent, self.crs)
        if self.area is not None:
            return Frame.around(read_outline(self.area, monitor), self.crs)
        return frame_round(network, self.crs)

    def no_sea(self) -> ShoreFixError:
        return ShoreFixError(
            tr(
                "There is no sea in {}: by {}, read as {}, every cell centre is on land. Move it, "
                "make CELL_SIZE smaller, or check COASTLINE_IS."
            ).format(
                tr("the extent") if self.area is None else self.area.label,
                self.coast.source.label,
                tr("sea") if self.coast.is_sea else tr("land"),
            )
        )


def frame_round(network: Network, crs: str | None = None) -> Frame:
    """The stations, with enough sea to show coverage fade."""
    frame = Frame.around(Outline(WGS84, network.lon, network.lat), crs)
    span_m, reach = max(frame.size) * frame.unit_m, float(reach_m(network).max())
    if span_m < 1:
        margin_m = reach if np.isfinite(reach) else 10_000.0
    elif np.isfinite(reach):
        margin_m = min(1.05 * reach, 2 * span_m)
    else:
        margin_m = max(min(span_m, 1_000_000.0), 0.4 * span_m)
    return frame.grown(min(margin_m, 2_000_000.0) / frame.unit_m)


def build_scene(
    network: Network, region: Region, monitor: Monitor, faint_too: bool = False
) -> Scene:
    """With `faint_too`, a station that matters in the region is followed however weak it gets."""
    grid, sea, mask = gridded_sea(network, region, monitor.part(0, 0.5))
    heard = in_range(network, grid.frame, monitor)
    if faint_too:
        heard = Network((heard or network).stations, replace(network.settings, min_field_dbuv=None))
    return Scene(build_evaluator(heard, sea, region.coast, monitor.part(0.5, 1)), grid, sea, mask)


def gridded_sea(network: Network, region: Region, monitor: Monitor) -> tuple[Grid, Sea, Mask]:
    grid = Grid.covering(region.frame(network, monitor), region.cell_m)
    monitor.info(
        tr("Grid: {:,} × {:,} cells of {:g} m.").format(grid.width, grid.height, grid.cell_m)
    )
    _warn_of_scale(grid, region, monitor)
    sea = region.coast.sea_in(grid.frame, monitor, region.area)
    if not len(sea.coast) and not region.coast.source.bundled and not sea.coast_is_sea:
        monitor.warn(
            tr("{} has no land in the extent, so all of it counts as sea.").format(
                region.coast.source.label
            )
        )
    monitor.step(0.8)
    mask = sea.mask(grid)
    if mask.empty:
        raise region.no_sea()
    return grid, sea, mask


def in_range(network: Network, frame: Frame, monitor: Monitor) -> Network:
    heard = network.only(reaching(network, frame))
    if len(heard) > MAX_STATIONS_IN_RANGE:
        raise ShoreFixError(
            tr(
                "{:,} stations are in range of the area; the limit is {:,}. Set MAX_RANGE_KM or "
                "'range_km', or select fewer."
            ).format(len(heard), MAX_STATIONS_IN_RANGE)
        )
    if len(heard) < len(network):
        monitor.info(tr("{} of {} stations are in range.").format(len(heard), len(network)))
    if len(heard) < min(network.settings.mode.fewest_stations, len(network)):
        monitor.warn(
            tr("Too few stations reach the area for a fix. Check its place, and their ranges.")
        )
    elif len(heard) and not len(reaching(heard, frame, _FAR_M)):
        monitor.warn(
            tr(
                "The area is over {:,.0f} km from every station. Check its place and its CRS."
            ).format(_FAR_M / 1000)
        )
    return heard


def build_evaluator(network: Network, sea: Sea, coast: Coast, monitor: Monitor) -> Evaluator:
    """Valid over the sea's frame."""
    return Evaluator.over(network, sea.frame, land_on_paths(network, sea, coast, monitor), monitor)


def land_on_paths(network: Network, sea: Sea, coast: Coast, monitor: Monitor) -> Sea | None:
    """For the ground wave, the coastline between the stations and the sea's frame."""
    if network.settings.propagation is not Model.GROUND_WAVE:
        return None
    served = sea.frame
    if served.local and served.holds(*served.from_lonlat(network.lon, network.lat)).all():
        return sea
    lon, lat = np.append(served.lattice.x, network.lon), np.append(served.lattice.y, network.lat)
    frame = Frame.around(Outline(WGS84, lon, lat))
    # Paths bow outside a frame that holds their ends.
    frame = frame.grown(0.05 * max(frame.size))
    if not frame.fits:
        raise ShoreFixError(
            tr(
                "Some stations are too far from the area to trace the ground wave's path. Set "
                "MIN_FIELD_DBUV or MAX_RANGE_KM, so that those that cannot be heard are left out."
            )
        )
    return coast.sea_in(frame, monitor)


def _warn_of_scale(grid: Grid, region: Region, monitor: Monitor) -> None:
    if region.coast.source.bundled and grid.cell_m < _WORLD_MAP_DETAIL_M:
        monitor.warn(
            tr(
                "The default coastline is coarse: it can be kilometres out, and lacks small "
                "islands. For cells of {:g} m, give a detailed COASTLINE."
            ).format(grid.cell_m)
        )
    if not grid.frame.local:
        x, y = (np.array([sum(grid.frame.box[axis::2]) / 2]) for axis in (0, 1))
        ground_m = grid.cell * float(grid.frame.area_scale(x, y)[0]) ** 0.5
        if abs(ground_m / grid.cell_m - 1) > 0.05:
            monitor.warn(
                tr(
                    "TARGET_CRS stretches this area: a cell of {:g} map metres is {:,.1f} m on the "
                    "ground at the centre. Values and areas are still true."
                ).format(grid.cell_m, ground_m)
            )
