"""Site choice by cost, by outages and by a requirement, and what it says of a missed target."""

import re
from itertools import combinations

import numpy as np
import pytest
from shapely.geometry import box

import shorefix.plugin.engine as library
from shorefix.plugin.engine.earth.coastline.coast import Coast
from shorefix.plugin.engine.earth.coastline.shape_areas import ShapeAreas
from shorefix.plugin.engine.model.plan import Plan
from shorefix.plugin.engine.model.region import Region
from shorefix.plugin.engine.model.settings import Settings
from shorefix.plugin.engine.model.stations import Station
from shorefix.plugin.engine.monitor import Monitor
from shorefix.plugin.engine.studies.siting.request import SiteRequest
from shorefix.plugin.engine.studies.siting.study import choose_sites
from support import oracle
from support.layers import boxes, open_sea, points, records
from support.reports import markup
from support.running import Log, refusal, run

T = "TEMPORARY_OUTPUT"
CENTRE, SEA = (150, 20), (149.5, 19.6, 150.5, 20.4)
FAR_LAND = box(140, 10, 141, 11)
STRAIT = (120.831, 37.892, 121.121, 38.139)


def scattered(seed, count):
    random = np.random.default_rng(seed)
    spots = zip(random.uniform(0, 360, count), random.uniform(60, 160, count))
    return [oracle.offset(CENTRE, *spot) for spot in spots]


def at_sea(**more):
    return {"AREA": boxes(SEA), "COASTLINE": open_sea(), "CELL_SIZE": 4000, **more}


def figures(row):
    return [float(cell.replace(",", "")) for cell in re.findall(r">([\d,.]+)</td>", row)]


@pytest.mark.parametrize("objective", [0, 4])
def test_in_a_strait_it_beats_a_layout_made_by_hand_and_its_own_runners_up(objective):
    given = {"AREA": boxes(STRAIT), "SYSTEM": 5, "CELL_SIZE": 600}
    by_hand = points([(120.747, 37.909), (121.137, 37.711), (120.756, 38.169)])
    hand = run("coverage", STATIONS=by_hand, **given)
    results = run("optimisesites", OBJECTIVE=objective, REPORT="r.html", **given)
    page = markup("r.html")
    rows = page.split("Runner-up layouts")[1].split("Settings")[0].split("<tr>")
    others = [figures(row) for row in rows if re.search(r"Site \d+ \(", row)]
    assert len(others) >= 4
    if objective == 4:
        assert results["SERVED_PERCENT"] > hand["SERVED_PERCENT"] > 50
        assert all(row[0] <= round(results["SCORE"], 1) for row in others)
    else:
        assert results["SCORE"] < 2.9 and results["COVERED_PERCENT"] > 99
        assert all(row[-3] >= round(results["SCORE"], 3) for row in others)


@pytest.mark.parametrize("objective", range(7))
@pytest.mark.parametrize("cell_m", [4000, 160])
def test_no_alternative_has_a_better_score_than_the_winner(objective, cell_m):
    # The smaller cell makes a grid on which a coarse one sorts the layouts first.
    region = Region(
        Coast(ShapeAreas(FAR_LAND, "land")), ShapeAreas(box(*SEA), "area"), None, cell_m
    )
    plan = Plan(
        (),
        Settings(
            gdop_limit=1.6 if objective == 3 else 4, accuracy_limit_m=21 + 14 * (objective == 6)
        ),
        region,
    )
    sites = [Station(str(n), *at) for n, at in enumerate(scattered(objective, 12))]
    choice = choose_sites(plan, SiteRequest(sites, None, 4, objective), Monitor()).choice
    found, goal = choice.alternatives(Monitor()), choice.goal.objective
    others = [other.scores.of(goal) for other in (*found.runners_up, *found.fallbacks.values())]
    best = (max if goal.is_share else min)(others)
    assert len(others) > 4
    assert (choice.best.scores.of(goal) - best) * (1 if goal.is_share else -1) >= -1e-3


def test_the_best_layout_through_an_outage_is_the_best_by_the_outage_algorithm():
    sites, given = scattered(2, 6), at_sea(ACCURACY_LIMIT_M=32, NEAR_FAR_DB=14)
    asked = {"CANDIDATES": points(sites), "COUNT": 5, "OBJECTIVE": 6, "REPORT": "r.html"}
    results = run("optimisesites", **asked, **given)
    every = [
        run("outage", STATIONS=points(some), **given)["ALWAYS_SERVED_PERCENT"]
        for some in combinations(sites, 5)
    ]
    own = run("outage", STATIONS=results["OUTPUT"], **given)["ALWAYS_SERVED_PERCENT"]
    assert results["SCORE"] == pytest.approx(own) == pytest.approx(max(every))
    assert min(every) + 5 < own < results["SERVED_PERCENT"] - 5
    assert "any one station off" in markup("r.html")


def test_under_the_objective_of_outages_a_target_takes_a_spare_station():
    given = at_sea(CANDIDATES=points(oracle.ring(CENTRE, 12, 200)), TARGET_SERVED_PERCENT=95)
    assert [run("optimisesites", OBJECTIVE=n, **given)["NEW_SITES"] for n in (4, 6)] == [3, 4]
    assert "there are 4 stations" in refusal("optimisesites", OBJECTIVE=6, COUNT=3, **given)


def test_under_a_requirement_the_target_is_on_the_share_that_assess_gives():
    given = at_sea(REQUIREMENT=1, MTTR_H=24)
    asked = {"CANDIDATES": points(oracle.ring(CENTRE, 8, 200)), "TARGET_SERVED_PERCENT": 95}
    results = run("optimisesites", TRADEOFF=T, REPORT="r.html", **asked, **given)
    # Three stations that are each off for 24 hours in 3,524 are all on for 98 % of the time.
    steps = [(r["served_percent"], r["compliant_percent"]) for r in records(results["TRADEOFF"])]
    assert steps[0] == (100, 0) and results["NEW_SITES"] == 4
    check = run("assess", STATIONS=results["OUTPUT"], **given)["COMPLIANT_PERCENT"]
    assert results["COMPLIANT_PERCENT"] == pytest.approx(check) and check >= 95
    run("optimisesites", log := Log(), COUNT=3, **asked, **given)
    assert "every criterion on 0.0 %" in log.warnings and "“Availability”" in log.warnings


@pytest.mark.filterwarnings("ignore:coastline has no land")
@pytest.mark.parametrize("seed", range(6))
def test_the_cheapest_layout_is_the_cheapest_by_brute_force_over_all_counts(seed):
    prices = np.round(10 ** np.random.default_rng(seed).uniform(0, 1.5, 7), 1).tolist()
    sites = [Station(str(n), *at, cost=prices[n]) for n, at in enumerate(scattered(seed + 10, 7))]
    given = {"area": box(*SEA), "coastline": FAR_LAND, "cell_size": 2000, "accuracy_limit_m": 33}
    layouts = [some for count in range(3, 8) for some in combinations(sites, count)]
    layouts.sort(key=lambda some: sum(site.get("cost") for site in some))
    cheapest = next(
        some
        for some in layouts
        if library.coverage(library.Plan(some, **given)).served_percent >= 70
    )
    for exhaustive in (True, False):
        found = library.optimisesites(
            library.Plan([], **given),
            candidates=sites,
            target_served_percent=70,
            exhaustive=exhaustive,
        )
        assert found.total_cost == pytest.approx(sum(site.get("cost") for site in cheapest))


def test_four_cheap_sites_beat_three_that_include_a_dear_one():
    # Only the even triangle has three sites with an HDOP below 1.2, and the square has 1.
    sites = [oracle.offset(CENTRE, bearing, 900) for bearing in (0, 120, 240, 90, 180, 270)]
    candidates = points(sites, cost=[None, 50.0, 50.0, None, None, None])
    given = at_sea(CANDIDATES=candidates, ACCURACY_MEASURE=1, ACCURACY_LIMIT_M=23.4)
    given["TARGET_SERVED_PERCENT"] = 99
    results = run("optimisesites", SITE_COST=2, REPORT="r.html", **given)
    assert (results["NEW_SITES"], results["TOTAL_COST"]) == (4, 8)
    assert [row["cost"] for row in records(results["OUTPUT"])] == [2] * 4
    assert "Total cost: 8." in markup("r.html")
    assert re.search("have none: Site 1, Site 4.*SITE_COST", refusal("optimisesites", **given))
    unpriced = run("optimisesites", **{**given, "CANDIDATES": points(sites)})
    assert (unpriced["NEW_SITES"], unpriced["TOTAL_COST"]) == (3, None)


def test_where_the_floor_forbids_the_limit_it_says_so_and_its_advice_works():
    given = at_sea(CANDIDATES=points(oracle.ring(CENTRE, 12, 200)), TARGET_SERVED_PERCENT=95)
    results = run("optimisesites", log := Log(), ACCURACY_LIMIT_M=5, OBJECTIVE=4, **given)
    assert results["NEW_SITES"] == 3 and "COUNT" not in log.warnings
    # Twelve stations with a σ of 10 m give an R95 of 1.73 × 10 × 2 / √12 = 10 m.
    assert "“Floor”" in log.warnings and re.search(r"floor alone gives (9.99|10) m", log.warnings)
    limit_m = float(re.search(r"With 12 new sites.* served to ([\d.]+) m", log.warnings)[1])
    assert 10 < limit_m <= 11
    assert run("optimisesites", ACCURACY_LIMIT_M=limit_m, **given)["SERVED_PERCENT"] >= 95


def test_where_too_few_stations_are_heard_it_does_not_blame_the_accuracy():
    given = at_sea(CANDIDATES=points(oracle.ring(CENTRE, 12, 60)), MAX_RANGE_KM=70, COUNT=4)
    run("optimisesites", log := Log(), TARGET_SERVED_PERCENT=95, **given)
    assert "“Too few stations heard”" in log.warnings and "higher COUNT may help" in log.warnings
    assert "ACCURACY_LIMIT_M" not in log.warnings
