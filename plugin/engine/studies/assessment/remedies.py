"""The search for changes that help a plan. Samples screen them, and the plan's own grid decides."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...errors import Cancelled, ShoreFixError
from ...grid.coverage_grid import CoverageGrid
from ...model.options import Corrections, Integrity
from ...model.plan import Plan
from ...model.requirements import Criterion
from ...model.stations import Network, Station
from ...monitor import Monitor
from ...position.compliance.outage_states import Reliability
from ...position.service import meets_target
from ...radio.signals import ErrorSource
from ..siting.samples import SKY_WAVE_PART
from .causes import Causes
from .changes import Change, Kind, Steps, answering, equipment_steps, sky_wave_matters, with_changes
from .new_sites import SiteFinder, new_reference_stations
from .samples import Samples
from .scoring import Scorer

# A smaller gain is 0.0 in a report, and does not count as help.
_LEAST_GAIN_POINTS = 0.05
# Each of these takes a pass over the plan's own grid.
_MOST_ALONE, _MOST_SETS = 4, 3
# If the target is out of reach, a smaller set may give up a tenth of the gain, to this limit.
_SLACK_POINTS = 1.0


@dataclass(frozen=True)
class Remedy:
    """One or more changes to a plan, with the values to enter and the share that they give."""

    change: str
    served_percent: float | None = None
    """This is the share on the plan's own grid. Under a requirement, it is the compliant share."""
    gain_points: float = 0.0
    meets_target: bool = False
    parameters: Mapping[str, float] = field(default_factory=dict)
    """These are the new values, by the names of their Processing parameters."""
    columns: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    """These are the new values in the columns of existing stations, by each station's name."""
    new_stations: tuple[Station, ...] = ()
    new_reference_stations: tuple[Station, ...] = ()


@dataclass(frozen=True)
class Advice:
    """The changes that help a plan, and those that do not."""

    alone: list[Remedy]
    """These single changes help. The one that gains most comes first."""
    together: Remedy | None
    """If none is enough alone, this is the smallest set found that is, or else the best set."""
    lesser: list[str]
    """These single changes seem to gain no more than those in `alone`, and were not measured."""
    useless: list[str]
    """These single changes answer a cause, but gain nothing alone."""
    has_coast: bool
    """Whether any coast was found for a new site."""
    remaining: Causes | None
    """If nothing meets the target, this says why the plan fails with the strongest changes."""


def best_remedy(remedies: Sequence[Remedy]) -> Remedy | None:
    """Return the remedy that gains most, or `None` if none gains anything."""
    return max(filter(_helps, remedies), key=lambda remedy: remedy.gain_points, default=None)


def _helps(remedy: Remedy) -> bool:
    return remedy.meets_target or remedy.gain_points >= _LEAST_GAIN_POINTS


@dataclass(frozen=True)
class FailingPlan:
    """A plan that misses its target, with what is already known of it."""

    plan: Plan
    grid: CoverageGrid
    percent: float
    target_percent: float
    by_compliance: bool
    samples: Samples
    causes: Causes


def advise(failing: FailingPlan, monitor: Monitor) -> Advice:
    """Try alone each change that answers a cause. If none is enough, try changes together."""
    siting, singly, jointly = monitor.quiet().shares([3, 4, 3])
    steps, wanted = equipment_steps(failing.plan), answering(failing.causes)
    # The levels of corrections differ in kind, so each is tried. Of others, the mildest step is.
    singles = [
        change
        for kind, own in steps.items()
        for change in (own if kind is Kind.CORRECTIONS else own[:1])
        if kind in wanted
    ]
    single_sites, site_steps = _site_changes(failing, siting)
    steps.update({Kind.SITES: site_steps} if site_steps else {})
    search = _Search(failing, steps, [*single_sites, *site_steps], singly)
    singles += single_sites
    if not any(map(search.seems_enough, ([change] for change in singles))):
        singles += search.more_references([], singly.part(0, 0))
    alone, lesser, useless = search.alone(singles, singly)
    together, remaining = None, None
    if not any(remedy.meets_target for remedy in alone):
        together, remaining = search.together(alone, jointly)
    return Advice(alone, together, lesser, useless, bool(site_steps), remaining)


def _site_changes(failing: FailingPlan, monitor: Monitor) -> tuple[list[Change], list[Change]]:
    """Return the single sites to try alone, and the ever longer lists of sites for a set."""
    settings, causes = failing.plan.settings, failing.causes
    try:
        finder = SiteFinder(failing.plan, sky_wave_matters(causes), monitor)
    except Cancelled:
        raise
    except ShoreFixError:
        return [], []
    by_outage = {Criterion.AVAILABILITY, Criterion.CONTINUITY}
    by_outage.update([Criterion.INTEGRITY] if settings.integrity is Integrity.RAIM else [])
    if finder.on_strong_night and _outages_are_short(failing.plan.network):
        # Sites that bore both a strong sky wave and an outage would be more than are needed.
        by_outage.remove(Criterion.AVAILABILITY)
    spare = failing.by_compliance and not by_outage.isdisjoint(settings.criteria)
    steps = finder.steps(spare)
    plain = finder.steps(False, 1) if spare and Criterion.ACCURACY in causes.criteria else []
    # The best site for the accuracy may be the best spare too, and is then tried only once.
    singles = {change.apply(failing.plan).stations: change for change in plain + steps[:1]}
    return list(singles.values()), steps


def _outages_are_short(network: Network) -> bool:
    """Return whether each station is off for less time than the sky wave leaves to be lost."""
    share_off = Reliability(network.column("mtbf_h"), network.column("mttr_h")).share_off
    lost = 1 - network.settings.availability_percent / 100
    return bool((share_off < (1 - SKY_WAVE_PART) * lost).all())


def _strongest(steps: Steps) -> list[Change]:
    return [own[-1] for own in steps.values() if own]


class _Search:
    """The screening and the measuring of changes to one plan."""

    def __init__(
        self, failing: FailingPlan, steps: Steps, sites: Sequence[Change], monitor: Monitor
    ) -> None:
        self._failing, self._steps = failing, dict(steps)
        equipment = [change for change in _strongest(steps) if change.kind is not Kind.SITES]
        widest = [equipment, *([*equipment, site] for site in sites)]
        known = failing.plan, failing.grid, failing.samples, failing.by_compliance
        self._scorer = Scorer(*known, widest, monitor)
        self._measured: dict[frozenset[Change], Remedy] = {}

    def seems_enough(self, changes: Sequence[Change]) -> bool:
        return meets_target(self._scorer.estimate(changes), self._failing.target_percent)

    def more_references(self, changes: Sequence[Change], monitor: Monitor) -> list[Change]:
        """Return a change that adds reference stations, if the delay is what holds a plan back."""
        failing = self._failing
        if not failing.plan.settings.true_position:
            return []
        causes = self._scorer.causes(changes) if changes else failing.causes
        # Alone, they can only help much against the largest source of error.
        largest = next(iter(causes.error), None) is ErrorSource.DELAY
        if not (Kind.CORRECTIONS in answering(causes) if changes else largest):
            return []
        plan = with_changes(failing.plan, changes).changed(corrections=Corrections.SURVEYED_MAP)
        change = new_reference_stations(plan, failing.grid, failing.target_percent, monitor)
        return [] if change is None else [change]

    def alone(
        self, changes: Sequence[Change], monitor: Monitor
    ) -> tuple[list[Remedy], list[str], list[str]]:
        """Return the remedies that help, and the texts of the lesser and of the useless changes."""
        before = self._scorer.estimate([])
        gains = {change: self._scorer.estimate([change]) - before for change in changes}
        ranked = sorted((c for c in changes if gains[c] > 1e-9), key=lambda change: -gains[change])
        leaders = ranked[:_MOST_ALONE]
        parts = monitor.shares([1] * len(leaders))
        measured = [self._measure([change], part) for change, part in zip(leaders, parts)]
        useless = [change.text for change in changes if change not in ranked]
        return (
            sorted(filter(_helps, measured), key=lambda remedy: -remedy.gain_points),
            [change.text for change in ranked[_MOST_ALONE:]],
            useless + [remedy.change for remedy in measured if not _helps(remedy)],
        )

    def together(
        self, alone: Sequence[Remedy], monitor: Monitor
    ) -> tuple[Remedy | None, Causes | None]:
        """Return the best set of changes, and if it misses the target, the causes that remain."""
        target, estimate = self._failing.target_percent, self._scorer.estimate
        if not self.seems_enough(_strongest(self._steps)):
            for change in self.more_references(_strongest(self._steps), monitor.part(0, 0)):
                self._steps[change.kind] = [*self._steps.get(change.kind, ()), change]
        start = self._best_start()
        most = estimate(start)
        # The aim is a little above the target, as the samples may flatter a set.
        reachable = meets_target(most, target)
        aim = min(target + (100 - target) / 10, most)
        if not reachable:
            aim -= min(_SLACK_POINTS, max(most - estimate([]), 0) / 10)
        for attempt, part in enumerate(monitor.shares([4, 1, 1]), 1):
            changes = self._smallest(start, aim) if attempt < _MOST_SETS else start
            if not changes and not reachable:
                return None, self._scorer.causes(start)
            remedy = self._measure(changes, part)
            if remedy.meets_target:
                return remedy, None
            if not reachable:
                break
            aim = min(estimate(changes) + 1.5 * (target - (remedy.served_percent or 0)), most)
        best_alone = max((each.gain_points for each in alone), default=0.0)
        better = remedy.gain_points >= best_alone + _LEAST_GAIN_POINTS
        return remedy if better else None, self._scorer.causes(start)

    def _best_start(self) -> list[Change]:
        """Return the strongest step of each kind, less any that does harm, as by masking."""
        changes, estimate = _strongest(self._steps), self._scorer.estimate
        # The lowest floor is the least likely to be had, so it is a last resort.
        modest = _strongest({**self._steps, Kind.FLOOR: self._steps.get(Kind.FLOOR, ())[:-1]})
        if self.seems_enough(modest):
            return modest
        for change in [] if self.seems_enough(changes) else list(changes):
            others = [other for other in changes if other is not change]
            changes = others if estimate(others) > estimate(changes) else changes
        return changes

    def _smallest(self, changes: list[Change], aim: float) -> list[Change]:
        """Drop the changes that matter least, and then weaken the rest, while the aim is met."""
        estimate = self._scorer.estimate

        def without(change: Change) -> list[Change]:
            return [other for other in changes if other is not change]

        # New sites cost most, so they go first if the other changes can do without them.
        order = sorted(changes, key=lambda c: (c.kind is not Kind.SITES, -estimate(without(c))))
        for change in order:
            if meets_target(estimate(without(change)), aim):
                changes = without(change)
        for change in sorted(changes, key=lambda change: change.kind.value):
            weaker = ([*without(change), step] for step in self._steps[change.kind])
            changes = next(each for each in weaker if meets_target(estimate(each), aim))
        return changes

    def _measure(self, changes: Sequence[Change], monitor: Monitor) -> Remedy:
        """Return the remedy that some changes make, with its share on the plan's own grid."""
        key, failing = frozenset(changes), self._failing
        if key not in self._measured:
            before, after = failing.plan, with_changes(failing.plan, changes)
            percent = self._scorer.on_grid(after, monitor)
            old, counted = (
                before.settings.as_parameters(),
                set(self._scorer.in_reach(after).stations),
            )
            self._measured[key] = Remedy(
                " + ".join(c.text for c in sorted(changes, key=lambda c: c.kind.value)),
                percent,
                percent - failing.percent,
                meets_target(percent, failing.target_percent),
                {
                    n: value
                    for n, value in after.settings.as_parameters().items()
                    if value != old[n]
                },
                {
                    new.name: {column: v for column, v in new.own if v != station.get(column)}
                    for station, new in zip(before.stations, after.stations)
                    if new != station and new in counted
                },
                after.stations[len(before.stations) :],
                _references(after)[len(_references(before)) :],
            )
        return self._measured[key]


def _references(plan: Plan) -> tuple[Station, ...]:
    given = plan.region.layers.reference_stations
    return () if given is None else given.stations
