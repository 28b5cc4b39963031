"""The four criteria in `routeprofile` and in `comparelayouts`."""

from pathlib import Path

import numpy as np
import pytest

import shorefix
from support.layers import boxes, lines, places, points, records
from support.reports import markup
from support.running import refusal, run

T = "TEMPORARY_OUTPUT"
TRIANGLE = [(-140.0, 1.0), (-140.866, -0.5), (-139.134, -0.5)]
RING = [*TRIANGLE, (-140.0, -1.0), (-140.866, 0.5), (-139.134, 0.5)]
ACROSS = [(-140.2, 0.0), (-139.8, 0.0)]


def test_three_stations_give_the_closed_forms_and_one_stretch_that_fails_availability():
    given = {"STATIONS": points(TRIANGLE), "ROUTE": lines(ACROSS), "STEP_KM": 10}
    results = run("routeprofile", **given, REQUIREMENT=1, STRETCHES=T, REPORT=T)
    all_on = 100 * (3500 / 3507) ** 3
    for row in records(results["OUTPUT"]):
        assert row["availability_percent"] == pytest.approx(all_on, abs=1e-9)
        assert row["continuity_percent"] == pytest.approx(100 * np.exp(-0.75 / 3500), abs=1e-9)
        assert (row["served"], row["compliance"]) == (1, 3) and row["hpl_m"] > row["error_m"]
    (stretch,) = records(results["STRETCHES"])
    assert (stretch["problem"], stretch["from_km"]) == ("availability", 0)
    assert [stretch["to_km"], stretch["worst"]] == pytest.approx([results["SEA_KM"], all_on])
    assert (results["SERVED_PERCENT"], results["COMPLIANT_PERCENT"]) == (100, 0)
    report = markup(results["REPORT"])
    assert 'class="fail">The routes do not meet IMO A.1046(27) ocean.' in report
    assert run("routeprofile", **given, REQUIREMENT=4)["COMPLIANT_PERCENT"] == 100


def test_with_accuracy_alone_the_compliant_share_is_the_served_share():
    route = lines([(-140, 0), (-137, 0)])
    results = run("routeprofile", STATIONS=points(TRIANGLE), ROUTE=route, STEP_KM=50)
    assert 10 < results["COMPLIANT_PERCENT"] == results["SERVED_PERCENT"] < 90
    rows = records(results["OUTPUT"])
    assert all(row["compliance"] == 1 - row["served"] and not row["hpl_m"] for row in rows)


def test_a_route_agrees_with_solving_each_point_and_may_run_out_of_reach():
    given = {"SYSTEM": 2, "REQUIREMENT": 4, "POWER_KW": 1, "MAX_RANGE_KM": 400}
    route = lines([(-140, 0), (-135, 0.3)], [(-30, -20), (-30, -20.1)])
    results = run("routeprofile", STATIONS=points(RING), ROUTE=route, STEP_KM=7, **given)
    stations = [shorefix.Station(f"S{n}", *position) for n, position in enumerate(RING)]
    plan = shorefix.Plan(stations, **{name.lower(): value for name, value in given.items()})
    exact, rows = (
        shorefix.evaluate(plan, *np.transpose(places(results["OUTPUT"]))),
        records(results["OUTPUT"]),
    )
    for name in ("availability_percent", "continuity_percent"):
        lost = [100 - row[name] for row in rows]
        assert lost == pytest.approx(100 - getattr(exact, name), rel=0.05, abs=1e-5)
    assert [row["compliance"] for row in rows] == exact.compliance.tolist()
    assert 5 < results["COMPLIANT_PERCENT"] < results["SERVED_PERCENT"]
    assert rows[-1]["availability_percent"] == 0


def test_a_mistyped_availability_is_refused_on_a_route():
    given = {"STATIONS": points(TRIANGLE), "ROUTE": lines(ACROSS), "AVAILABILITY_PERCENT": 0.99}
    assert "enter 99" in refusal("routeprofile", **given)


def test_of_two_layouts_that_serve_everything_only_the_redundant_one_complies():
    Path("layouts").mkdir()
    for name, stations in (("three", TRIANGLE), ("six", RING)):
        rows = [f"S{n},{lon},{lat}" for n, (lon, lat) in enumerate(stations)]
        Path(f"layouts/{name}.csv").write_text("\n".join(["name,lon,lat", *rows]))
    given = {"FOLDER": "layouts", "AREA": boxes((-140.2, -0.2, -139.8, 0.2)), "CELL_SIZE": 4000}
    results = run("comparelayouts", **given, REQUIREMENT=1)
    names = "served_percent", "availability_met_percent", "compliant_percent"
    shares = {row["layout"]: [row[n] for n in names] for row in records(results["OUTPUT"])}
    assert shares == {"three": [100, 0, 0], "six": [100, 100, 100]}
    assert results["COMPLIANT_PERCENT"] == 100
    plain = run("comparelayouts", **given, ACCURACY_LIMIT_M=25)
    assert all(r["compliant_percent"] == r["served_percent"] for r in records(plain["OUTPUT"]))
