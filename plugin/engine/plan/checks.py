"""Warnings about a set of stations that is allowed, but is probably not what was meant."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..earth.geodesy import Points, sights
from ..text import listing, tr
from .stations import Station


def layout_warnings(stations: Sequence[Station]) -> list[str]:
    warnings = []
    spots: dict[tuple[float, float], list[str]] = {}
    for station in stations:
        spots.setdefault((round(station.lon, 5), round(station.lat, 5)), []).append(station.name)
    shared = [" + ".join(names) for names in spots.values() if len(names) > 1]
    if shared:
        warnings.append(
            tr(
                "Stations at one spot: {}. Each counts as a measurement of its own, but they give "
                "only one bearing. Remove any that is listed twice."
            ).format(listing(shared))
        )
    if len(spots) >= 3 and _in_a_line(Points.at(*np.array(list(spots)).T)):
        warnings.append(
            tr(
                "All stations lie in a line. There is no fix along its extensions, and elsewhere a "
                "receiver cannot tell one side of the line from the other."
            )
        )
    return warnings


def _in_a_line(points: Points) -> bool:
    offsets = sights(points[[0]], points)[:, :, 0]
    spread = np.linalg.svd(offsets - offsets.mean(axis=1, keepdims=True), compute_uv=False)
    return bool(spread[1] < 0.02 * spread[0])


def stray_warnings(stations: Sequence[Station]) -> list[str]:
    """One station far from all the others often has a wrong sign or swapped coordinates."""
    if len(stations) < 3:
        return []
    xyz = Points.at([s.lon for s in stations], [s.lat for s in stations]).xyz
    suspect = int(np.linalg.norm(xyz - np.median(xyz, axis=1)[:, None], axis=0).argmax())
    others = np.delete(xyz, suspect, axis=1)
    gap_m = np.linalg.norm(others - xyz[:, suspect, None], axis=0).min()
    spread_m = np.linalg.norm(np.ptp(others, axis=1))
    if gap_m <= max((2 if len(stations) > 3 else 4) * spread_m, 50_000):
        return []
    return [
        tr(
            "Station '{}' is far from all the others. Check its signs and hemispheres, and that "
            "latitude and longitude are not swapped."
        ).format(stations[suspect].name)
    ]
