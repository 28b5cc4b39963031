import re
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsGeometry

from support import oracle
from support.layers import Raster, box_ring, boxes, layer, open_sea, places, points, records
from support.oracle import CHINA
from support.reports import markup
from support.running import Log, refusal, run
from support.world_map import world_layer

T = "TEMPORARY_OUTPUT"
YELLOW_SEA = (120, 33, 126, 38)


def in_ring(**more):
    return {
        "AREA": boxes((149.99, 19.99, 150.01, 20.01)),
        "CANDIDATES": points(oracle.ring((150, 20), 24, 100)),
        "COASTLINE": open_sea(),
        "CELL_SIZE": 200,
        **more,
    }


def on_coast(**more):
    return {"AREA": boxes(YELLOW_SEA), "CANDIDATE_COUNT": 80, "CELL_SIZE": 6000, **more}


def new_sites(output):
    return [p for p, row in zip(places(output), records(output)) if row["role"] == "new"]


@pytest.mark.parametrize(
    ("count", "word"), [(3, "exhaustive"), (4, "exhaustive"), (7, "heuristic")]
)
def test_a_ring_round_a_small_area_reaches_the_lowest_hdop(count, word):
    log = Log()
    output = run("optimisesites", log, **in_ring(COUNT=count))["OUTPUT"]
    assert oracle.dops(places(output), 150, 20)[1][0] == pytest.approx(2 / count**0.5, rel=0.01)
    assert f"search was {word}" in log.info and "optimal" not in log.info


@pytest.mark.parametrize(
    ("objective", "shared"),
    [
        (0, {"CELL_SIZE": 700}),
        (1, {"MAX_RANGE_KM": 600}),
        (2, {"MODE": 1}),
        (3, {"GDOP_LIMIT": 1.4, "DROP_DROWNED": True}),
        (1, {"PROPAGATION": 1, "FREQUENCY_KHZ": 300, "MIN_FIELD_DBUV": 45}),
    ],
)
def test_the_score_agrees_with_a_coverage_run_of_the_result(objective, shared):
    shared = {"AREA": boxes(YELLOW_SEA), "CELL_SIZE": 6000, **shared}
    given = {"STATIONS": points(CHINA[:1]), "COUNT": 3, "CANDIDATE_COUNT": 40}
    results = run("optimisesites", OBJECTIVE=objective, **given, **shared)
    raster = Raster(run("coverage", STATIONS=results["OUTPUT"], **shared)["OUTPUT"])
    gdop = raster.values[raster.sea]
    expected = gdop.mean(), np.percentile(gdop, 95), gdop.max(), 100 * (gdop <= 1.4).mean()
    assert results["SCORE"] == pytest.approx(expected[objective], rel=0.003)


@pytest.mark.parametrize("objective", [0, 1, 3])
def test_asking_for_the_tradeoff_does_not_change_the_choice(objective):
    given = on_coast(COUNT=6, OBJECTIVE=objective, GDOP_LIMIT=1.1)
    plain = run("optimisesites", **given)
    with_table = run("optimisesites", TRADEOFF=T, **given)
    assert [row["new_sites"] for row in records(with_table["TRADEOFF"])] == [3, 4, 5, 6]
    assert places(with_table["OUTPUT"]) == places(plain["OUTPUT"])
    assert with_table["SCORE"] == pytest.approx(plain["SCORE"], rel=1e-6)


def test_existing_stations_stay_and_candidates_keep_their_own_values():
    existing = points(
        oracle.ring((150, 20), 3, 80)[:2] + [(100, 0)], name=["A", "B", "off"], active=[1, 1, 0]
    )
    sites = [oracle.offset((150, 20), bearing, 100) for bearing in (240, 225, 60)]
    candidates = points(sites, name=["too weak", "A", "behind"], range_km=[50.0, 300.0, None])
    results = run("optimisesites", **in_ring(STATIONS=existing, CANDIDATES=candidates, COUNT=1))
    found = [(r["name"], r["role"], r["range_km"], r["active"]) for r in records(results["OUTPUT"])]
    kept = [("A", "existing", None, 1), ("B", "existing", None, 1), ("off", "existing", None, 0)]
    assert found == [*kept, ("A (2)", "new", 300, 1)]
    assert results["OUTPUT"].labelsEnabled()


def test_coastal_sites_are_on_the_shore_and_off_borders_lakes_and_excluded_ground():
    rings = [
        box_ring(10, 0, 12, 1.5),
        box_ring(10, 1.5, 12, 3) + "," + box_ring(10.3, 2, 11.5, 2.5),
    ]
    coastline = layer("Polygon", [f"POLYGON({ring})" for ring in rings])
    given = {"COASTLINE": coastline, "EXCLUDE": boxes((9, 0.5, 10.5, 1)), "CELL_SIZE": 8000}
    results = run(
        "optimisesites",
        AREA=boxes((8, 0, 10, 3)),
        COUNT=20,
        CANDIDATE_COUNT=20,
        MODE=1,
        SEARCH_KM=150,
        **given,
    )
    lon, lat = np.array(places(results["OUTPUT"])).T
    inland = np.min([lon - 10, 12 - lon, lat, 3 - lat], axis=0)
    assert len(lon) == 20 and ((inland > 0) & (inland < 0.001)).all()
    assert not ((lat > 0.5) & (lat < 1)).any() and lon.max() < 11.4


def test_on_the_real_coast_sites_are_on_land_and_a_seed_repeats():
    given = on_coast(COUNT=5, SEED=7, COASTLINE=world_layer())
    first, second = (run("optimisesites", **given)["OUTPUT"] for _ in range(2))
    assert places(first) == places(second)
    land = [QgsGeometry(feature.geometry()) for feature in world_layer().getFeatures()]
    assert all(any(part.contains(row["shape"]) for part in land) for row in records(first))


def test_a_small_area_far_out_finds_its_coast():
    results = run("optimisesites", **on_coast(AREA=boxes((123.5, 34, 123.6, 34.1)), CELL_SIZE=500))
    assert results["SCORE"] < 2


def test_the_limits_hold_on_the_full_grid():
    free = run("optimisesites", **on_coast(COUNT=5))
    limit = free["NEAR_FAR_PERCENT"] / 3
    held = run("optimisesites", **on_coast(COUNT=5, MAX_NEAR_FAR_PERCENT=limit, MIN_SPACING_KM=350))
    check = run("coverage", STATIONS=held["OUTPUT"], AREA=boxes(YELLOW_SEA), CELL_SIZE=6000)
    assert check["NEAR_FAR_PERCENT"] <= limit and held["SCORE"] > free["SCORE"]
    assert (
        min(oracle.GEOD.inv(*a, *b)[2] for a, b in combinations(places(held["OUTPUT"]), 2)) >= 350e3
    )


def test_a_target_stops_at_the_fewest_sites_that_reach_it():
    # √(5/N) is 1 for five stations, and 0.913 for six.
    results = run(
        "optimisesites", **in_ring(TARGET_COVERED_PERCENT=100, GDOP_LIMIT=0.95, TRADEOFF=T)
    )
    rows = records(results["TRADEOFF"])
    assert [(r["stations"], r["covered_percent"]) for r in rows] == [
        (3, 0),
        (4, 0),
        (5, 0),
        (6, 100),
    ]
    assert [r["score"] for r in rows] == pytest.approx((5 / np.arange(3, 7)) ** 0.5, rel=0.01)
    assert len(new_sites(results["OUTPUT"])) == results["NEW_SITES"] == 6


def test_a_target_already_met_adds_nothing_and_one_out_of_reach_says_how_near():
    given = in_ring(
        STATIONS=points(oracle.ring((150, 20), 3, 50)), TARGET_COVERED_PERCENT=90, REPORT=T
    )
    assert new_sites(run("optimisesites", **given)["OUTPUT"]) == []
    log = Log()
    run("optimisesites", log, **given, GDOP_LIMIT=0.5, COUNT=1)
    assert "was not reached" in log.warnings and "covers 0.0 %" in log.warnings


def test_giving_up_part_of_the_area_does_not_pay():
    near = oracle.ring((150, 20), 3, 15)
    far = [oracle.offset((150, 20), bearing, 200) for bearing in (-60, 0, 60)]
    candidates = points(near + far, range_km=[20.0] * 3 + [None] * 3)
    given = in_ring(
        AREA=boxes((149.9, 19.9, 150.1, 20.1)), CANDIDATES=candidates, COUNT=3, CELL_SIZE=500
    )
    for objective in range(4):
        output = run("optimisesites", **given, OBJECTIVE=objective)["OUTPUT"]
        np.testing.assert_allclose(places(output), far)


def test_the_report_shows_before_and_after_and_the_runners_up():
    names = [f"<i>{n}" for n in range(24)]
    candidates = points(oracle.ring((150, 20), 24, 100), name=names)
    run("optimisesites", **in_ring(CANDIDATES=candidates, COUNT=4, REPORT="r.html"))
    page = markup("r.html")
    assert page.count("<img") == 4 and "&lt;i&gt;" in page and "<i>1" not in page
    assert all(text in page for text in ("Before", "After", "Runner-up", "falls through", "10,626"))


def test_a_cancel_during_the_search_leaves_nothing():
    log = Log()
    log.progressChanged.connect(lambda done: done > 40 and log.cancel())
    assert "Cancelled" in refusal("optimisesites", log, **on_coast(COUNT=5, OUTPUT="n.gpkg"))
    assert not list(Path().iterdir())


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda: {"MIN_SPACING_KM": 190}, r"MIN_SPACING_KM of 190.* 173\.2 km"),
        (
            lambda: {"MAX_NEAR_FAR_PERCENT": 1, "NEAR_FAR_DB": 0.01},
            r"MAX_NEAR_FAR_PERCENT of 1.* \d+.* %",
        ),
        (lambda: {"COUNT": 25}, "only 24 candidates"),
        (lambda: {"COUNT": 2}, "at least 3"),
        (lambda: {"MAX_RANGE_KM": 50}, "only 0 candidates"),
        (lambda: {"EXCLUDE": boxes((140, 10, 160, 30))}, "only 0 candidates"),
        (lambda: {"CANDIDATES": None}, "no coast within 2,000 km"),
    ],
)
def test_it_says_which_limit_is_in_the_way(change, words):
    assert re.search(words, refusal("optimisesites", **in_ring(**change())))
