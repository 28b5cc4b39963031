"""Candidate sites: the user's own, or found along the coast."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...earth.coast import Areas, Coast
from ...earth.map_frame import MAX_LOCAL_SPAN_M, Frame, Outline
from ...earth.projection import WGS84
from ...earth.raster_grid import Grid
from ...earth.sea_mask import Mask
from ...errors import ShoreFixError
from ...monitor import Monitor
from ...plan.settings import Settings
from ...plan.stations import Network, Station
from ...radio.reach import reach_m, reaching
from ...text import listing, tr
from .samples import sample_points
from .shore import outside, shore_points, spread_out

_FURTHEST_M = 2_000_000.0


def surveyed_candidates(
    listed: Sequence[Station],
    exclude: Areas | None,
    settings: Settings,
    served: Frame,
    monitor: Monitor,
) -> list[Station]:
    given = Network(tuple(s for s in listed if s.active), settings)
    sites = given.only(reaching(given, served))
    if len(sites) < len(given):
        monitor.info(tr("{} candidates cannot reach the area.").format(len(given) - len(sites)))
    if exclude is None or not len(sites):
        return list(sites.stations)
    frame = Frame.around(Outline(WGS84, sites.lon, sites.lat)).grown(1000)
    frame.check()
    free = outside(exclude.polygons_in(frame, monitor), *frame.from_lonlat(sites.lon, sites.lat))
    if not free.all():
        names = [s.name for s in sites.only(np.flatnonzero(~free)).stations]
        monitor.info(tr("Candidates inside EXCLUDE are left out: {}.").format(listing(names)))
    return list(sites.only(np.flatnonzero(free)).stations)


def coastal_candidates(
    coast: Coast,
    exclude: Areas | None,
    settings: Settings,
    grid: Grid,
    mask: Mask,
    count: int,
    search_m: float | None,
    monitor: Monitor,
) -> list[Station]:
    """Without `search_m`, the search starts at half the area's width and widens to find a coast."""
    lon, lat = sample_points(grid, mask, with_edges=True)
    area = Frame.around(Outline(WGS84, lon, lat))
    span_m = max(*area.size, grid.cell_m)
    limit_m = float(reach_m(Network((Station("", 0, 0),), settings))[0])
    radius_m = search_m or (limit_m if np.isfinite(limit_m) else span_m / 2)
    limit_m = min(limit_m, search_m or _FURTHEST_M, (MAX_LOCAL_SPAN_M - span_m) / 2.1)
    widened = False
    while True:
        radius_m = min(radius_m, limit_m)
        frame = area.grown(1.02 * radius_m)
        served = frame.from_lonlat(lon, lat)
        detail = max(20 * count, 20_000)
        x, y = shore_points(coast.sea_in(frame, monitor), served, radius_m, detail, monitor)
        free = outside(None if exclude is None else exclude.polygons_in(frame, monitor), x, y)
        # The first coast that comes into reach is a mere sliver of bearings, so look once more.
        if radius_m >= limit_m or (free.any() and not widened):
            break
        widened, radius_m = not free.any(), 2 * radius_m
    if not free.any():
        raise ShoreFixError(
            tr(
                "There is no coast{} within {:,.0f} km of AREA. Give CANDIDATES, or raise "
                "SEARCH_KM or the stations' range."
            ).format(tr(" outside EXCLUDE") if len(x) else "", radius_m / 1000)
        )
    picks = np.flatnonzero(free)[spread_out(x[free], y[free], count)]
    monitor.info(
        tr("{} candidates along the coast, within {:,.0f} km of the area.").format(
            len(picks), radius_m / 1000
        )
    )
    places = zip(*(values.tolist() for values in frame.to_lonlat(x[picks], y[picks])))
    return [Station(tr("Site {}").format(n), *place) for n, place in enumerate(places, 1)]
