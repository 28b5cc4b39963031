"""Under an availability, MF sites are also chosen for a night with a strong sky wave."""

import numpy as np
import pytest
from shapely.geometry import box

import shorefix
from shorefix.plugin.engine.model.settings import Settings
from shorefix.plugin.engine.model.stations import Network, Station
from shorefix.plugin.engine.monitor import Monitor
from shorefix.plugin.engine.position.evaluator import Evaluator
from shorefix.plugin.engine.studies.siting.samples import sample_signals, strong_night_deviate
from support import oracle, radio_oracle

pytestmark = pytest.mark.filterwarnings("ignore::shorefix.ShoreFixWarning")
SHIP = (150, 20)
PLACES = [oracle.offset(SHIP, 70 * n, km) for n, km in enumerate((80, 150, 250, 420, 520))]


def network(**settings):
    stations = tuple(Station(str(n), *at) for n, at in enumerate(PLACES))
    return Network(stations, Settings(**{"system": "MF R-Mode", **settings}))


def test_the_sky_wave_may_take_half_of_the_time_that_can_be_lost():
    # Half of 1 % of the year is 0.75 % of the nights, and a normal table gives 2.432 for that.
    assert strong_night_deviate(network(requirement=4)) == pytest.approx(2.432, abs=1e-3)
    for settings in ({}, {"requirement": 4, "system": "eLoran"}, {"requirement": 4, "period": 1}):
        assert strong_night_deviate(network(**settings)) is None


def test_on_that_night_far_stations_are_swamped_and_near_ones_range_worse():
    lon, lat = np.array([SHIP], float).T
    given = network(power_kw=0.005, min_snr_db=-20)
    night, strong = sample_signals(given, lon, lat, Evaluator, Monitor(), 2 * 1.2816)
    # At this geomagnetic latitude, the upper decile of ITU-R P.1147 is 6 dB above the median.
    _, sigma_m, ratio = radio_oracle.r_mode(PLACES, SHIP)
    raised, half_radian_m2 = ratio * 10 ** (12 / 20), (999.308 / (2 * np.pi)) ** 2 / 2
    assert np.isfinite(night.heard_dbuv).all() and 0 < (raised > 1).sum() < 4
    assert np.isfinite(strong.heard_dbuv[:, 0]).tolist() == (raised <= 1).tolist()
    variance_m2 = sigma_m**2 + half_radian_m2 * (raised**2 - ratio**2)
    np.testing.assert_allclose(strong.weight[:, 0], 100 / variance_m2, rtol=0.08)


def test_on_a_long_fairway_the_choice_complies_as_well_as_a_close_zigzag_of_sites():
    # Five sites can serve all of it on a median night, but only if they stand too far apart.
    rows = [
        [shorefix.Station(f"{n} {side}", -35 + 0.875 * n, 55 + side) for side in (-0.4, 0.4)]
        for n in range(9)
    ]
    given = {"area": box(-35, 54.95, -28, 55.05), "coastline": box(140, 10, 141, 11)}
    given |= {"system": "MF R-Mode", "requirement": 4, "power_kw": 0.01, "cell_size": 3500}
    zigzag = shorefix.assess(shorefix.Plan([rows[n][n % 2] for n in range(2, 7)], **given), [])
    candidates = [site for row in rows for site in row]
    found = shorefix.optimisesites(
        shorefix.Plan([], **given), candidates=candidates, count=5, objective=4
    )
    assert found.compliant_percent >= zigzag.compliant_percent > 30
