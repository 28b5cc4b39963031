"""The objective, the limits and the targets, which make one layout better than another."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Any

import numpy as np

from ...position.service import meets_target
from ...text import tr

Layout = tuple[int, ...]
"""These are the new sites, as ascending indices in the network of stations and candidates."""

# These weigh a miss of the spacing, of the near-far limit and of each target. The rest of a loss
# is a few thousand at most, so any miss outweighs it.
_PENALTIES = (1e10, 1e7, 1e4, 1e4)
_ROUNDS = 48
# GDOPs or errors that differ by less than this part may change their order on a finer grid.
_CLOSE = 0.003


class Objective(IntEnum):
    """The score that the search makes best. These are the options of the parameter OBJECTIVE."""

    MEAN = 0
    P95 = 1
    WORST = 2
    COVERED = 3
    SERVED = 4
    P95_ACCURACY = 5
    ALWAYS_SERVED = 6

    @property
    def label(self) -> str:
        return (
            tr("Mean GDOP"),
            tr("95th percentile GDOP"),
            tr("Worst GDOP"),
            tr("Covered (%)"),
            tr("Served (%)"),
            tr("95th percentile accuracy (m)"),
            tr("Served with any one station off (%)"),
        )[self]

    @property
    def is_share(self) -> bool:
        """Whether the score is a percentage of the sea, so that higher is better."""
        return self in (Objective.COVERED, Objective.SERVED, Objective.ALWAYS_SERVED)

    @property
    def is_geometry(self) -> bool:
        """Whether the score depends on the GDOP alone, and not on the errors of the ranges."""
        return self < Objective.SERVED


@dataclass(frozen=True)
class Scores:
    """The statistics over the sea of one layout, or arrays of them for many layouts.

    Sea with no fix has the capped GDOP and error. The first seven are in the order of `Objective`.
    A statistic that the goal does not need may be 0.
    """

    mean_gdop: Any
    p95_gdop: Any
    worst_gdop: Any
    covered_percent: Any
    served_percent: Any
    p95_m: Any
    """This is the 95th percentile of the position error."""
    always_served_percent: Any
    """This share is served with all the stations, and with any one of them off the air."""
    mean_m: Any
    """This is the mean position error."""
    near_far_percent: Any
    spacing_m: Any
    """This is the least distance from a new site to any other station."""
    cost: Any = None
    """This is the price of all the new sites, or `None` if the candidates have no prices."""
    compliant_percent: Any = None
    """This share meets the whole requirement. Only the grid gives it."""
    hidden_percent: Any = 0.0
    """On average, land would hide this share of the sea from a new site, on a smooth Earth."""

    def of(self, objective: Objective) -> Any:
        """Return the score that an objective names."""
        return list(vars(self).values())[objective]


@dataclass(frozen=True)
class Goal:
    """What the search aims for. A limit must be kept, and a target of 0 is no target."""

    objective: Objective = Objective.MEAN
    max_near_far_percent: float = 100.0
    min_spacing_m: float = 0.0
    target_covered_percent: float = 0.0
    target_served_percent: float = 0.0
    """This applies to the share that `target_share` returns."""
    by_compliance: bool = False
    """Whether a requirement asks for more than accuracy. The compliant share then comes first."""
    by_cost: bool = False
    """Whether the cheapest of the layouts that meet the targets wins."""
    on_strong_night: bool = False
    """Whether the sample points must be served on a night with a strong sky wave too."""

    @property
    def has_target(self) -> bool:
        return bool(self.target_covered_percent or self.target_served_percent)

    @property
    def needs_geometry(self) -> bool:
        """Whether layouts must be scored by their GDOP."""
        return self.objective.is_geometry or bool(self.target_covered_percent)

    @property
    def needs_service(self) -> bool:
        """Whether layouts must be scored by the weighted fix that a receiver gets."""
        return not self.objective.is_geometry or bool(self.target_served_percent)

    @property
    def work_factor(self) -> int:
        """About how much longer a score takes than a GDOP. The search divides its effort by it."""
        return 2 if self.needs_service else 1

    @property
    def rounds(self) -> int:
        """The number of rounds in a full local search."""
        return (
            _ROUNDS // self.work_factor // (3 if self.objective is Objective.ALWAYS_SERVED else 1)
        )

    def search_goals(self, has_spare: bool, has_strong_night: bool) -> list[Goal]:
        """Return the goals by which the sample points propose layouts, whatever their price.

        The samples cannot judge a requirement. They propose the layouts that serve most, and also
        those that best survive an outage, if the layout `has_spare` stations. If the samples have
        a night with a strong sky wave, they also propose the layouts that serve most on it.
        """
        plain = replace(self, by_compliance=False, by_cost=False)
        if not self.by_compliance:
            return [plain]
        served = replace(plain, objective=Objective.SERVED)
        return [
            served,
            *[replace(plain, objective=Objective.ALWAYS_SERVED)] * has_spare,
            *[replace(served, on_strong_night=True)] * has_strong_night,
        ]

    def with_targets_lowered(self, points: float) -> Goal:
        """Return the goal with each of its targets some percentage points lower, but above 0."""
        covered, served = (
            target and max(target - points, 1e-12)
            for target in (self.target_covered_percent, self.target_served_percent)
        )
        return replace(self, target_covered_percent=covered, target_served_percent=served)

    def target_share(self, scores: Scores) -> Any:
        """Return the share to which `target_served_percent` applies."""
        if self.by_compliance:
            return scores.compliant_percent
        always = self.objective is Objective.ALWAYS_SERVED
        return scores.always_served_percent if always else scores.served_percent

    def loss(self, scores: Scores) -> Any:
        """Return the number that ranks layouts. Lower is better.

        The spacing, the near-far limit and the targets come first, in that order, and a narrow miss
        is better than a wide one. Then come the cost, the compliant share and the objective.
        """
        loss = self._objective_loss(scores)
        if self.by_compliance:
            loss = 10 * (100 - scores.compliant_percent) + 1e-6 * loss
        if self.by_cost:
            # The logarithm keeps the order of the prices, and brings any currency within range.
            by_price = 100 * np.log1p(scores.cost) + 1e-9 * loss
            loss = np.where(self.reached_by_each(scores), by_price, loss)
        for penalty, miss in zip(_PENALTIES, self._misses(scores)):
            if miss is not None:
                loss = loss + np.where(miss > 0, penalty * (1 + miss), 0)
        return loss

    def _objective_loss(self, scores: Scores) -> Any:
        """Return the objective as a loss. The mean GDOP or the mean error breaks ties."""
        value = scores.of(self.objective)
        loss = 100 - value if self.objective.is_share else value
        if self.objective.is_share:
            # Of the layouts that leave no sea out, the best is the one that land would hide least.
            loss = loss + 1e-5 * np.where(loss < 1e-9, scores.hidden_percent, 100)
        if self.objective.is_geometry:
            return loss + 1e-6 * scores.mean_gdop
        if self.objective is Objective.ALWAYS_SERVED:
            return loss + 1e-5 * (100 - scores.served_percent) + 1e-9 * scores.mean_m
        # Dividing by 100 brings metres within the range of a GDOP, and so below the penalties.
        return (loss if self.objective.is_share else loss / 100) + 1e-8 * scores.mean_m

    def is_close(self, scores: Scores, best: Scores, points: float) -> bool:
        """Return whether a layout is so near the best one that a finer grid may put it first.

        Two shares of the sea are near if they differ by at most `points`.
        """
        if self.by_cost and self.reached(best):
            return bool(scores.cost <= best.cost)
        if self.by_compliance or (self.target_served_percent and not self.reached(best)):
            return bool(0 < abs(self.target_share(scores) - self.target_share(best)) <= points)
        own, other = scores.of(self.objective), best.of(self.objective)
        # The worst GDOP is that of one cell, which a coarse grid may well miss.
        part = 30 * _CLOSE if self.objective is Objective.WORST else _CLOSE
        return bool(0 < abs(own - other) <= (points if self.objective.is_share else part * other))

    def _misses(self, scores: Scores) -> tuple[Any, ...]:
        """Return how far the two limits and the two targets are missed. Above 0 is a miss.

        A limit or a target that is not set gives `None`.
        """
        near_far = self.max_near_far_percent
        return (
            100 * (1 - scores.spacing_m / self.min_spacing_m) if self.min_spacing_m else None,
            scores.near_far_percent - near_far if near_far < 100 else None,
            _shortfall(scores.covered_percent, self.target_covered_percent),
            _shortfall(self.target_share(scores), self.target_served_percent),
        )

    def within_limits(self, scores: Scores) -> bool:
        """Return whether one layout keeps the spacing and the near-far limit."""
        return all(miss is None or miss <= 0 for miss in self._misses(scores)[:2])

    def reached(self, scores: Scores) -> bool:
        """Return whether one layout keeps the limits and meets the targets."""
        return bool(self.reached_by_each(scores))

    def reached_by_each(self, scores: Scores) -> Any:
        """Return for each layout whether it keeps the limits and meets the targets."""
        reached = np.ones(np.shape(scores.mean_m), bool)
        for miss in self._misses(scores):
            reached = reached if miss is None else reached & (miss <= 0)
        return reached


def _shortfall(percent: Any, target_percent: float) -> Any:
    """Return the percentage points by which each share misses a target, or 0 if it meets it."""
    if not target_percent:
        return None
    met = [meets_target(share, target_percent) for share in np.ravel(percent).tolist()]
    return np.where(np.reshape(met, np.shape(percent)), 0, target_percent - percent)
