"""Choosing sites for what is served, and by what they can see."""

import re
from itertools import combinations

import numpy as np
import pytest

from support import oracle, radio_oracle
from support.layers import boxes, open_sea, places, points, records
from support.reports import markup, wording
from support.running import Log, run
from support.terrain import write_raster

T = "TEMPORARY_OUTPUT"
NORTH_SEA = (3, 56)
AREA = (2.2, 55.6, 3.8, 56.4)


def scattered(seed, count):
    random = np.random.default_rng(seed)
    return [
        oracle.offset(NORTH_SEA, random.uniform(0, 360), random.uniform(20, 260))
        for _ in range(count)
    ]


@pytest.mark.parametrize(("objective", "key"), [(4, "SERVED_PERCENT"), (5, "P95_ACCURACY_M")])
def test_the_best_of_a_few_candidates_is_the_best_by_coverage(objective, key):
    sites = scattered(3, 6)
    given = {"AREA": boxes(AREA), "COASTLINE": open_sea(), "SYSTEM": 3, "CELL_SIZE": 2500}
    given.update(ACCURACY_LIMIT_M=35, NEAR_FAR_DB=22)
    results = run("optimisesites", CANDIDATES=points(sites), COUNT=4, OBJECTIVE=objective, **given)
    every = [
        run("coverage", STATIONS=points(some), **given)[key] for some in combinations(sites, 4)
    ]
    assert np.ptp(every) > 10
    assert (
        results["SCORE"]
        == results[key]
        == pytest.approx((max, min)[objective - 4](every), rel=2e-3)
    )


@pytest.mark.parametrize("seed", range(4))
def test_the_quicker_search_for_metres_is_within_two_percent_of_the_exhaustive(seed):
    given = {
        "AREA": boxes(AREA),
        "COASTLINE": open_sea(),
        "SYSTEM": 3,
        "PROPAGATION": 0,
        "CELL_SIZE": 6000,
    }
    given.update(CANDIDATES=points(scattered(seed, 22)), COUNT=4, OBJECTIVE=5)
    found, optimum = (
        run("optimisesites", **given, EXHAUSTIVE=way)["SCORE"] for way in (False, True)
    )
    assert found == pytest.approx(optimum, rel=0.02)


def test_a_served_target_stops_at_the_fewest_sites():
    ring = oracle.ring(NORTH_SEA, 20, 150)
    sigma = radio_oracle.r_mode(ring, NORTH_SEA)[1].mean()
    # 2DRMS is 4σ/√N on a ring, so this needs five.
    given = {
        "ACCURACY_MEASURE": 1,
        "ACCURACY_LIMIT_M": 4 * sigma / 4.5**0.5,
        "TARGET_SERVED_PERCENT": 99,
    }
    given.update(AREA=boxes((2.99, 55.99, 3.01, 56.01)), COASTLINE=open_sea(), CELL_SIZE=200)
    results = run("optimisesites", CANDIDATES=points(ring), SYSTEM=3, TRADEOFF=T, **given)
    assert (results["NEW_SITES"], results["SERVED_PERCENT"]) == (5, 100)
    assert [row["served_percent"] for row in records(results["TRADEOFF"])] == [0, 0, 100]


def test_a_target_out_of_reach_gives_the_nearest_layout_that_keeps_the_spacing():
    log, ring = Log(), oracle.ring((150, 20), 12, 100)
    given = {"AREA": boxes((149.9, 19.9, 150.1, 20.1)), "COASTLINE": open_sea(), "CELL_SIZE": 1000}
    results = run(
        "optimisesites",
        log,
        CANDIDATES=points(ring),
        TARGET_COVERED_PERCENT=99,
        GDOP_LIMIT=0.5,
        MIN_SPACING_KM=130,
        **given,
    )
    # A square on the ring has sides of 141 km, and a pentagon at most 118 km.
    assert results["NEW_SITES"] == 4 and "was not reached" in log.warnings


@pytest.mark.parametrize("propagation", [2, 3])
@pytest.mark.parametrize("is_sea", [False, True])
def test_with_no_dem_a_vhf_site_behind_land_loses_to_a_worse_one_in_the_open(propagation, is_sea):
    existing = [oracle.offset((150, 20), bearing, 20) for bearing in (120, 240)]
    hidden, open_ = oracle.offset((150, 20), 0, 25), oracle.offset((150, 20), 50, 20)
    coast = boxes((149.93, 20.08, 150.05, 20.2))
    if is_sea:
        coast = boxes(
            (140, 10, 160, 20.08),
            (150.05, 10, 160, 30),
            (140, 10, 149.93, 30),
            (140, 20.2, 160, 30),
        )
    given = {
        "STATIONS": points(existing),
        "CANDIDATES": points([hidden, open_]),
        "COUNT": 1,
        "CELL_SIZE": 200,
    }
    given.update(
        AREA=boxes((149.98, 19.98, 150.02, 20.02)), PROPAGATION=propagation, FREQUENCY_KHZ=162_000
    )
    assert places(run("optimisesites", COASTLINE=open_sea(), **given)["OUTPUT"])[
        2
    ] == pytest.approx(hidden)
    results = run("optimisesites", log := Log(), COASTLINE=coast, COASTLINE_IS=int(is_sea), **given)
    assert places(results["OUTPUT"])[2] == pytest.approx(open_) and "taken to block" in log.warnings


def test_with_a_dem_a_hill_near_the_shore_is_found_and_its_height_and_reach_reported():
    lon, lat = np.meshgrid(
        149.5 + (np.arange(500) + 0.5) / 500, 20.4 - (np.arange(200) + 0.5) / 500
    )
    hill = 400 * np.exp(-(((lon - 150.1) / 0.006) ** 2) - ((lat - 20.115) / 0.006) ** 2)
    dem = write_raster(
        "hill.tif",
        np.where(lat > 20.1, 2 + hill, 0).astype("f4"),
        (149.5, 0.002, 0, 20.4, 0, -0.002),
    )
    given = {
        "STATIONS": points(
            [(149.8, 19.4), (150.5, 19.5)], height_m=[900.0] * 2, power_kw=[1.0] * 2
        ),
        "SYSTEM": 4,
    }
    given.update(
        AREA=boxes((149.8, 19.3, 150.3, 19.7)),
        COASTLINE=boxes((149.5, 20.1, 150.5, 20.4)),
        DEM=str(dem),
    )
    given.update(
        CELL_SIZE=1000, MAST_HEIGHT_M=15, MIN_SNR_DB=62, GDOP_LIMIT=50, ACCURACY_LIMIT_M=999
    )
    results = run(
        "optimisesites", COUNT=1, OBJECTIVE=4, CANDIDATE_COUNT=60, REPORT="r.html", **given
    )
    new = records(results["OUTPUT"])[2]
    assert places(results["OUTPUT"])[2] == pytest.approx((150.1, 20.115), abs=0.002)
    assert (new["mast_m"], new["height_m"]) == (15, pytest.approx(410, abs=8))
    again = run("coverage", **{**given, "STATIONS": results["OUTPUT"]})
    assert results["SERVED_PERCENT"] == pytest.approx(again["SERVED_PERCENT"], abs=0.3)
    text = wording("r.html")
    position, equipment = re.findall(
        rf"{new['name']} New station ([-\d. ]+(?:[km]?W [-\d. ]+)?)", text
    )
    ground, reached = position.split()[2], equipment.split()[4]
    heard = run(
        "signal",
        **{**{k: v for k, v in given.items() if "LIMIT" not in k}, "STATIONS": results["OUTPUT"]},
        STATION=new["name"],
    )
    assert float(ground) == pytest.approx(new["height_m"] - 15, abs=0.6)
    assert float(reached) == pytest.approx(heard["HEARD_PERCENT"], abs=0.5)


def test_runners_up_are_other_places_and_not_the_winners_neighbours():
    given = {
        "AREA": boxes((149, 19, 151, 20)),
        "COASTLINE": boxes((148, 20, 152, 21), (148, 18, 149, 20)),
    }
    results = run(
        "optimisesites", COUNT=3, CELL_SIZE=4000, CANDIDATE_COUNT=400, REPORT="r.html", **given
    )
    table = markup("r.html").split("Runner-up layouts")[1].split("</table>")[0]
    rows = [re.findall(r"\(([\d.]+), ([\d.]+)\)", row) for row in table.split("<tr>")[2:]]
    assert len(rows) >= 2
    for row in rows:
        lat, lon = np.array(row, float).T
        assert oracle.towards(places(results["OUTPUT"]), lon, lat)[1].min(axis=1).max() > 10e3
