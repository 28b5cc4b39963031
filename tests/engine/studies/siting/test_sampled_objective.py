"""The search's quick scores equal those of the evaluator, on the same points."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import box

from shorefix.plugin.engine.earth.coastline.coast import Coast
from shorefix.plugin.engine.earth.coastline.shape_areas import ShapeAreas
from shorefix.plugin.engine.earth.extent import Extent, Outline
from shorefix.plugin.engine.earth.projection import WGS84
from shorefix.plugin.engine.model.layers import Layers, ReferenceStations
from shorefix.plugin.engine.model.options import Corrections, Period
from shorefix.plugin.engine.model.settings import Settings
from shorefix.plugin.engine.model.stations import Network, Station
from shorefix.plugin.engine.monitor import Monitor
from shorefix.plugin.engine.position.evaluator import Evaluator
from shorefix.plugin.engine.radio.environment import Environment
from shorefix.plugin.engine.studies.siting.goal import Goal, Objective
from shorefix.plugin.engine.studies.siting.samples import sample_signals
from shorefix.plugin.engine.studies.siting.search.sampled_objective import SampledObjective
from support import oracle

# In the Gulf of Thailand, LF noise is higher by day. The MF sky wave makes the night worse.
CENTRE, SEA = (101.5, 9.7), (100.6, 8.8, 102.4, 10.6)
LAND = [box(99, 8, 100.4, 11), box(100.5, 10.8, 103, 12), box(102.6, 7, 103.1, 9.5)]
POINTS, RADIALS = 200, 40
LIMITS = {"gdop_limit": 6, "max_range_km": 300, "min_snr_db": -10}
# Each has the existing stations' count, the shared sites, and the rows of added sites.
LAYOUTS = [
    (2, (2, 3), [[4], [5], [6], [7]]),
    (1, (), [[1, 2, 3, 4], [3, 5, 6, 7]]),
    (5, (), [[]]),
]


def random_case(seed, **settings):
    """Return eight unequal stations, their environment, and some points of the sea."""
    random = np.random.default_rng(seed)
    chosen = Settings(**{**LIMITS, **settings})
    stations = tuple(
        Station(
            str(n),
            *oracle.offset(CENTRE, 135 * n + random.uniform(0, 40), random.uniform(70, 220)),
            sigma_m=10 ** random.uniform(0, 1.3),
            power_kw=chosen.power_kw * 10 ** random.uniform(0.7, 1.3),
        )
        for n in range(8)
    )
    network = Network(stations, chosen)
    coast = Coast(ShapeAreas(LAND, "land"))
    sea = coast.sea_in(Extent.around(Outline.of_box(WGS84, SEA)), Monitor())
    references = ReferenceStations("", (Station("a", 101, 10), Station("b", 102.65, 9)))
    layers = Layers(reference_stations=references)
    environment = Environment(sea, coast, network.lon, network.lat, layers)
    return network, environment, *random.uniform(SEA[:2], SEA[2:], (POINTS, 2)).T


def sampled(network, environment, lon, lat):
    def evaluator_for(batch):
        return Evaluator(batch, environment, radials=RADIALS)

    return sample_signals(network, lon, lat, evaluator_for, Monitor())


@pytest.mark.parametrize("system", ["eLoran", "MF R-Mode"])
@pytest.mark.parametrize("period", Period)
@pytest.mark.parametrize("corrections", Corrections)
def test_served_shares_and_errors_equal_the_evaluators(corrections, period, system):
    seed = 3 * corrections + period
    varied = {"mode": seed % 4 == 3, "accuracy_measure": seed % 5 == 2, "drop_drowned": seed % 2}
    varied = {name: int(value) for name, value in varied.items()}
    network, environment, lon, lat = random_case(
        seed, system=system, corrections=corrections, period=period, **varied
    )
    periods = sampled(network, environment, lon, lat)
    evaluator = Evaluator(network, environment, radials=RADIALS)
    # The limits are typical values of one layout, so that they divide the points.
    ratio_db = evaluator.only(range(5)).at(lon, lat).near_far_db
    evaluator = evaluator.changed(Monitor(), near_far_db=np.quantile(ratio_db, 0.7) + 0.01)
    typical = evaluator.only(range(5)).at(lon, lat)
    limit_m = np.quantile(typical.error_m[typical.covered & (typical.error_m < 1e5)], 0.6)
    evaluator = evaluator.changed(Monitor(), accuracy_limit_m=1.001 * limit_m)
    goal = Goal(Objective.P95_ACCURACY, 99, target_covered_percent=1, target_served_percent=1)
    served, masked = [], []
    for existing, base, options in LAYOUTS:
        objective = SampledObjective(evaluator.network, existing, periods)
        options = np.array(options, int)
        scores = objective.scores(goal, base, options)
        fixes = [s.with_sites(options.T) for s in objective.solvers(goal, base, options.shape[1])]
        errors_m = np.max([fix.accuracy.metres() for fix in fixes], axis=0)
        always = objective.scores(
            Goal(Objective.ALWAYS_SERVED), base, options
        ).always_served_percent
        for row, added in enumerate(options):
            exact = evaluator.only([*range(existing), *base, *added]).at(lon, lat)
            # Float32 loses digits on singular lines, so only useful fixes are compared closely.
            useful = np.max([fix.unmasked_gdop[row] for fix in fixes], axis=0) < 10
            np.testing.assert_allclose(errors_m[row, useful], exact.error_m[useful], rtol=2e-3)
            np.testing.assert_allclose(errors_m[row], exact.error_m, rtol=0.2)
            assert scores.served_percent[row] == pytest.approx(100 * exact.served.mean())
            assert scores.covered_percent[row] == pytest.approx(100 * exact.covered.mean())
            assert scores.near_far_percent[row] == pytest.approx(100 * exact.near_far.mean())
            assert scores.p95_m[row] == pytest.approx(np.sort(exact.error_m)[189], rel=0.02)
            assert scores.mean_gdop[row] == pytest.approx(exact.gdop.mean(), rel=0.02)
            sites = [*range(existing), *base, *added]
            each_off = [
                evaluator.only(np.delete(sites, n)).at(lon, lat).served for n in range(len(sites))
            ]
            assert always[row] == pytest.approx(
                100 * np.all([exact.served, *each_off], axis=0).mean()
            )
            served.append(exact.served.mean())
            masked.append(exact.near_far.mean())
    assert any(0.1 < share < 0.9 for share in served) and max(masked) > 0.05


def test_day_and_night_is_the_worse_fix_and_not_a_fix_from_each_paths_worse_period():
    network, environment, lon, lat = random_case(1, near_far_db=150, max_range_km=0)
    [signals] = sampled(network, environment, lon, lat)
    # Every second station is three times worse by night, and the others are so by day.
    factor = np.where(np.arange(8) % 2, 1, 1 / 9)[:, None]
    night, day = (replace(signals, weight=f * signals.weight) for f in (factor, factor[::-1]))
    goal, nothing = Goal(Objective.P95_ACCURACY), np.zeros((1, 0), int)
    errors_m = []
    for signals in (night, day):
        rows = np.stack([signals.east, signals.north, np.ones((8, POINTS))], axis=-1)
        weight = signals.weight * np.isfinite(signals.heard_dbuv) / 100
        q = np.linalg.inv(np.einsum("sp,spi,spj->pij", weight, rows, rows))
        errors_m.append(2 * np.sqrt(q[:, 0, 0] + q[:, 1, 1]))
    assert (errors_m[0] > errors_m[1]).any() and (errors_m[1] > errors_m[0]).any()
    objective = SampledObjective(network.changed(accuracy_measure=1), 8, [night, day])
    scores, worse_m = objective.scores(goal, (), nothing), np.maximum(*errors_m)
    assert scores.mean_m[0] == pytest.approx(worse_m.mean(), rel=1e-5)
    assert scores.p95_m[0] == pytest.approx(np.sort(worse_m)[189], rel=1e-5)


def test_sites_that_hear_no_lightning_have_the_same_signal_in_both_periods():
    sites = oracle.ring(CENTRE, 65, 100)
    stations = [Station("", *at, freq_khz=162_000 if n else 1000) for n, at in enumerate(sites)]
    network = Network(
        tuple(stations), Settings(ranging=3, noise_percent=99, period=Period.DAY_AND_NIGHT)
    )
    night, day = sample_signals(network, *np.array([CENTRE]).T, Evaluator, Monitor())
    assert night.weight[0] != day.weight[0]
    np.testing.assert_array_equal(night.weight[1:], day.weight[1:])


@pytest.mark.parametrize("drop_drowned", [0, 1])
def test_sites_added_to_a_layout_that_covers_every_point_serve_what_the_evaluator_says(
    drop_drowned,
):
    settings = {"max_range_km": 0, "min_snr_db": -60, "gdop_limit": 3, "near_far_db": 200}
    network, environment, lon, lat = random_case(5, system="eLoran", **settings)
    periods = sampled(network, environment, lon, lat)
    evaluator = Evaluator(network, environment, radials=RADIALS)
    shared = evaluator.only(range(4)).at(lon, lat)
    assert shared.covered.all()
    # An added station now masks others at some points, and so the GDOP there can still rise.
    evaluator = evaluator.changed(
        Monitor(),
        near_far_db=np.quantile(shared.near_far_db, 0.6) + 0.01,
        accuracy_limit_m=1.001 * np.quantile(shared.error_m, 0.8),
        drop_drowned=drop_drowned,
    )
    options = np.arange(4, 8)[:, None]
    scores = SampledObjective(evaluator.network, 4, periods).scores(
        Goal(Objective.SERVED), (), options
    )
    exact = [evaluator.only([0, 1, 2, 3, added]).at(lon, lat) for added in range(4, 8)]
    assert scores.served_percent == pytest.approx([100 * each.served.mean() for each in exact])
    assert 10 < scores.served_percent.min() < 95
