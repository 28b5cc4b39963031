"""What makes one layout better than another."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np

from ...text import tr

Layout = tuple[int, ...]
"""The new sites, as ascending places in the network of existing stations and candidates."""


class Objective(IntEnum):
    MEAN = 0
    P95 = 1
    WORST = 2
    COVERED = 3

    @property
    def label(self) -> str:
        labels = tr("Mean GDOP"), tr("95th percentile GDOP"), tr("Worst GDOP"), tr("Covered (%)")
        return labels[self]


@dataclass(frozen=True)
class Scores:
    """Of one layout, or arrays for many. Sea with no fix has the capped GDOP."""

    mean: Any
    p95: Any
    worst: Any
    covered_percent: Any
    near_far_percent: Any
    spacing_m: Any
    """From a new site to the nearest other station."""

    def of(self, objective: Objective) -> Any:
        return (self.mean, self.p95, self.worst, self.covered_percent)[objective]


@dataclass(frozen=True)
class Goal:
    objective: Objective = Objective.MEAN
    max_near_far_percent: float = 100.0
    min_spacing_m: float = 0.0
    target_percent: float = 0.0

    def cost(self, scores: Scores) -> Any:
        """Lower is better. The spacing, the near-far limit and the target outrank the objective,
        in that order, and a near miss outranks a wide one. The mean breaks ties."""
        value = scores.of(self.objective)
        cost = (100 - value if self.objective is Objective.COVERED else value) + 1e-6 * scores.mean
        for weight, miss in zip((1e10, 1e7, 1e4), self._misses(scores)):
            cost = cost + np.where(miss > 0, weight * (1 + miss), 0)
        return cost

    def _misses(self, scores: Scores) -> tuple[Any, Any, Any]:
        spacing = 100 * (1 - scores.spacing_m / self.min_spacing_m) if self.min_spacing_m else 0
        near_far = scores.near_far_percent - self.max_near_far_percent
        return spacing, near_far, self.target_percent - scores.covered_percent - 1e-9

    def within_limits(self, scores: Scores) -> bool:
        return bool(max(self._misses(scores)[:2]) <= 0)

    def reached(self, scores: Scores) -> bool:
        return bool(max(self._misses(scores)) <= 0)
