"""Sample points of the sea, half of which lie where a plan fails."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array, drawn_evenly
from ...grid.coverage_grid import NODATA
from ...grid.preview import PreviewRaster


@dataclass(frozen=True)
class Samples:
    """Positions at sea. Each weight is the percentage of the sea that its position stands for."""

    lon: Array
    lat: Array
    weight: Array

    def percent(self, where: Array) -> float:
        """Return the share of the sea in which a condition holds."""
        return 100.0 if where.all() else float(self.weight[where].sum())


def stratified_samples(
    preview: PreviewRaster, quantity: str, passing_percent: float, count: int
) -> Samples:
    """Return up to `count` points from a map on which a quantity is 0 where the plan passes.

    The sea that passes and the sea that fails each get half, so a small gap is well sampled.
    """
    grid, codes = preview.grid, preview.values[quantity].ravel()
    xs, ys = grid.centres(grid.whole)
    strata = [(codes == 0, passing_percent), (codes > 0, 100 - passing_percent)]
    if not all(where.any() for where, _ in strata):
        strata = [(codes != NODATA, 100.0)]
    parts, each = [], count // len(strata)
    for where, percent in strata:
        cells = np.flatnonzero(where)
        cells = cells[drawn_evenly(len(cells), each)]
        x, y = xs[cells % grid.width], ys[cells // grid.width]
        area = np.ones(len(x)) if grid.extent.local else grid.extent.area_scale(x, y)
        parts.append([*grid.extent.to_lonlat(x, y), percent * area / area.sum()])
    return Samples(*np.concatenate(parts, axis=1))
