"""`referencestations`, against `coverage`, a lane with a known answer, and brute force."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from pyproj import Geod
from shapely.geometry import box

from shorefix.plugin.engine.earth.coastline.coast import Coast
from shorefix.plugin.engine.earth.coastline.shape_areas import ShapeAreas
from shorefix.plugin.engine.grid.sea_grid import gridded_sea
from shorefix.plugin.engine.model.layers import Layers, ReferenceStations
from shorefix.plugin.engine.model.region import Region
from shorefix.plugin.engine.model.settings import Settings
from shorefix.plugin.engine.model.stations import Network, Station
from shorefix.plugin.engine.monitor import Monitor
from shorefix.plugin.engine.position.evaluator import Evaluator
from shorefix.plugin.engine.radio.environment import Environment
from support.layers import boxes, lines, open_sea, points, records
from support.reports import markup
from support.running import Log, refusal, run

GEOD, DEGREE_KM = Geod(ellps="WGS84"), 111.32


def lane(**more):
    """Return a lane 300 km long and 10 km off a straight coast, where corrections reach 30 km.

    Three far transmitters stand evenly round it, with σ = 4 m. The survey adds 2 m, and 30 km add
    3 m. A range then has a variance of 29 m², and R95 is √(−2·ln 0.05 · 29 · 2/3) = 10.76 m.
    """
    far = [GEOD.fwd(1.35, 0, bearing, 3e6)[:2] for bearing in (30, 150, 270)]
    return {
        "STATIONS": points(far),
        "PROPAGATION": 1,
        "RANGE_SIGMA_M": 4,
        "COASTLINE": boxes((-1, 10 / 110.57, 4, 0.5)),
        "AREA": lines([(0, 0), (300 / DEGREE_KM, 0)]),
        "CORRIDOR_KM": 1,
        "CELL_SIZE": 250,
        "ACCURACY_LIMIT_M": 10.77,
        **more,
    }


def served_by_coverage(given, references):
    given = {"CORRECTIONS": 5, **given, "REFERENCE_STATIONS": references}
    return run("coverage", **given)["SERVED_PERCENT"]


def test_the_lane_needs_six_stations_on_its_coast():
    results = run("referencestations", **lane(), TARGET_SERVED_PERCENT=100, REPORT="r.html")
    assert (results["NEW_SITES"], results["LOWER_BOUND"], results["TOTAL_COST"]) == (6, 6, None)
    assert results["SERVED_PERCENT"] == served_by_coverage(lane(), results["OUTPUT"]) == 100
    report = markup("r.html")
    assert "at least 6 of these candidates" in report
    assert all(row["name"] in report for row in records(results["OUTPUT"]))
    assert report.split("Build list")[-1].count("New reference station") == 2 * 6


def test_existing_stations_stay_and_cost_nothing():
    existing = points([(x / DEGREE_KM, 0.091) for x in (26, 80)], name=["West", "Site 1"])
    given = lane(REFERENCE_STATIONS=existing)
    results = run("referencestations", **given, TARGET_SERVED_PERCENT=100, SITE_COST=1500)
    rows = records(results["OUTPUT"])
    assert [row["role"] for row in rows] == ["existing"] * 2 + ["new"] * 4
    assert (rows[0]["name"], len({row["name"] for row in rows})) == ("West", 6)
    assert results["TOTAL_COST"] == results["LOWER_BOUND"] == 6000
    assert served_by_coverage(given, results["OUTPUT"]) == 100


def test_sea_that_is_out_of_reach_is_reported_by_its_cause():
    log, one = Log(), points([(1.35, 0.091)])
    results = run("referencestations", log, **lane(), CANDIDATES=one)
    assert results["SERVED_PERCENT"] == pytest.approx(100 * 56.6 / 301, abs=0.5)
    assert results["UNSERVABLE_PERCENT"] == 0
    assert "95 was not reached" in log.warnings and "every candidate fall short" in log.warnings
    # Even at the reference station, R95 is √(−2·ln 0.05 · 20 · 2/3) = 8.94 m.
    results = run("referencestations", log, **lane(ACCURACY_LIMIT_M=8.8), REPORT="r.html")
    assert (results["NEW_SITES"], results["UNSERVABLE_PERCENT"]) == (0, 100)
    assert "No reference station could serve 100.0 %" in log.warnings


def test_a_candidate_that_hears_nothing_is_not_chosen_however_cheap():
    stations = [(-2, 0), (2, 0), (0, -3)]
    given = {
        "STATIONS": points(stations, range_km=[230.0, 230.0, 340.0]),
        "PROPAGATION": 1,
        "RANGE_SIGMA_M": 0.1,
        "SURVEY_ERROR_M": 0,
        "DECORRELATION_M_PER_KM": 0.001,
        "COASTLINE": open_sea(),
        "AREA": boxes((-0.02, -0.02, 0.02, 0.02)),
        "CELL_SIZE": 200,
        "ACCURACY_LIMIT_M": 1,
    }
    # Each of the last three hears one transmitter, so only all three together serve the area.
    sites = [(0, 1), (0, 0), (-1, 0.5), (1, 0.5), (0, -1)]
    for middle, total in ((10.0, 6), (5.0, 5)):
        candidates = points(sites, cost=[1.0, middle, 2.0, 2.0, 2.0])
        results = run("referencestations", **given, CANDIDATES=candidates)
        assert results["TOTAL_COST"] == results["LOWER_BOUND"] == total
        assert results["SERVED_PERCENT"] == served_by_coverage(given, results["OUTPUT"]) == 100


@pytest.mark.parametrize(("level", "limit_m"), [(5, 11), (4, 30)])
def test_the_cheapest_layout_is_that_of_brute_force_by_day_and_night(level, limit_m):
    transmitters = [(-3, 58), (6, 57), (1, 52), (-4, 53)]
    land, area = [(-4, 55.45, 6, 59), (2.2, 54, 3, 55.5)], (0, 55.2, 2, 55.5)
    sites = [(float(lon), 55.46) for lon in np.linspace(0.1, 1.9, 7)]
    prices = np.random.default_rng(level).integers(10, 30, 7).astype(float).tolist()
    settings = {"system": 2, "period": 2, "corrections": level, "accuracy_limit_m": limit_m}
    network = Network(tuple(Station(str(at), *at) for at in transmitters), Settings(**settings))
    coast = Coast(ShapeAreas([box(*each) for each in land], "land"))
    region = Region(coast, ShapeAreas(box(*area), "area"), cell_m=3000)
    grid, sea, mask = gridded_sea(network, region, Monitor())
    x, y = (values.ravel() for values in np.meshgrid(*grid.centres(grid.whole)))
    at_sea = mask.holds(np.arange(len(x)))
    cells, shares, evaluator = grid.extent.to_lonlat(x[at_sea], y[at_sea]), {}, None
    for layout in (some for count in range(1, 8) for some in combinations(range(7), count)):
        references = ReferenceStations("", tuple(Station("", *sites[site]) for site in layout))
        own = replace(region, layers=Layers(reference_stations=references))
        evaluator = Evaluator(network, Environment.of(own, network, sea), earlier=evaluator)
        shares[layout] = 100 * evaluator.at(*cells).served.mean()

    given = {name.upper(): value for name, value in settings.items()}
    given.update(STATIONS=points(transmitters), COASTLINE=boxes(*land), CELL_SIZE=3000)
    given.update(AREA=boxes(area), CANDIDATES=points(sites, cost=prices))
    for target in (0.8 * max(shares.values()), 0.99 * max(shares.values())):
        enough = [layout for layout, share in shares.items() if share >= target]
        results = run("referencestations", **given, TARGET_SERVED_PERCENT=target)
        assert results["TOTAL_COST"] == min(sum(prices[s] for s in layout) for layout in enough)
    assert results["NEW_SITES"] > 1
    assert results["SERVED_PERCENT"] == served_by_coverage(given, results["OUTPUT"]) >= target


def test_a_target_that_needs_no_reference_station_says_so():
    log = Log()
    results = run("referencestations", log, **lane(ACCURACY_LIMIT_M=500))
    assert (results["NEW_SITES"], results["SERVED_PERCENT"]) == (0, 100)
    assert "without any reference station" in log.warnings


def test_a_price_for_only_some_candidates_needs_a_price_for_the_rest():
    given = lane(CANDIDATES=points([(1, 0.091), (2, 0.091)], name=["A", "B"], cost=[7.0, None]))
    assert "these have none: B" in refusal("referencestations", **given)
    assert run("referencestations", **given, SITE_COST=5)["TOTAL_COST"] == 12


@pytest.mark.parametrize(
    ("changed", "cure"), [({"CORRECTIONS": 3}, "(5)"), ({"PROPAGATION": 0}, "LF or MF SYSTEM")]
)
def test_settings_that_use_no_reference_station_are_refused(changed, cure):
    assert cure in refusal("referencestations", **lane(**changed))
