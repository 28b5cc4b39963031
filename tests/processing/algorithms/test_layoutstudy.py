import re

import numpy as np
import pytest

from shorefix.plugin.engine.studies.three_stations import Layout
from support import oracle
from support.layers import Raster, open_sea, places, records
from support.reports import markup
from support.running import refusal, run

FIGURE_7 = {"BASELINE_1_KM": 400, "BASELINE_2_KM": 400, "ANGLE_DEG": np.degrees(1.3)}


def curve(kind, **parameters):
    rows = records(run("layoutstudy", CURVES="TEMPORARY_OUTPUT", **parameters)["CURVES"])
    return [row for row in rows if row["curve"] == kind]


@pytest.mark.parametrize(
    ("first", "second", "angle", "gdop"),
    [
        (100, 100, 84.26, 345.038),
        (200, 200, 78.46, 85.228),
        (300, 300, 72.54, 37.110),
        (400, 400, 66.42, 20.263),
        (500, 500, 60.00, 12.458),
        (300, 500, 66.75, 22.026),
        (200, 600, 67.47, 29.049),
        (100, 700, 68.02, 54.019),
    ],
)
def test_the_best_angles_of_the_study(first, second, angle, gdop):
    results = run("layoutstudy", BASELINE_1_KM=first, BASELINE_2_KM=second)
    assert results["BEST_ANGLE_DEG"] == pytest.approx(angle, abs=0.01)
    assert results["BEST_GDOP"] == pytest.approx(gdop, rel=1e-4)


@pytest.mark.parametrize("km", [5, 40, 900])
def test_equal_baselines_follow_the_closed_form_far_past_the_cap(km):
    results = run("layoutstudy", BASELINE_1_KM=km, BASELINE_2_KM=km)
    assert results["BEST_ANGLE_DEG"] == pytest.approx(np.degrees(np.arccos(km / 1000)), abs=0.05)
    half = np.arcsin(km / 1000)
    inverse = np.linalg.inv([[np.sin(a), np.cos(a), 1] for a in (-half, 0, half)])
    assert results["BEST_GDOP"] == pytest.approx(np.linalg.norm(inverse), rel=1e-6)


def test_a_baseline_longer_than_the_distance_surrounds_the_ship():
    results = run("layoutstudy", BASELINE_1_KM=2000, BASELINE_2_KM=2000)
    assert results["BEST_GDOP"] == pytest.approx((5 / 3) ** 0.5, rel=1e-6)


def test_the_papers_75_degrees_is_a_fifth_of_a_percent_off_the_best():
    results = run("layoutstudy", ANGLE_DEG=np.degrees(1.3))
    assert results["LAYOUT_GDOP"] / results["BEST_GDOP"] == pytest.approx(1.002, abs=0.001)


def test_figure_7():
    rows = curve("circle", **FIGURE_7)
    assert next(r["gdop"] for r in rows if r["bearing_deg"] == 0) == pytest.approx(20.673, rel=1e-4)
    singular = {round(row["x_km"], 1) for row in rows if row["gdop"] is None}
    assert singular == {-994.3, -963.6, 963.6, 994.3}


def test_more_stations_lower_gdop_but_never_below_the_bound():
    rows = curve("station_count")
    gdop = np.array([row["gdop"] for row in rows])
    assert gdop[0] == pytest.approx(37.110, rel=1e-4) and (np.diff(gdop) < 0).all()
    assert [row["lowest_gdop"] for row in rows] == pytest.approx((5 / np.arange(3, 13)) ** 0.5)


def test_unequal_baselines_keep_their_sum():
    best = {}
    for row in curve("unequal_baselines", **FIGURE_7):
        key = row["baseline_1_km"], row["baseline_2_km"]
        best[key] = min(best.get(key, np.inf), row["gdop"] or np.inf)
    expected = {(100, 700): 54.019, (200, 600): 29.049, (300, 500): 22.026, (400, 400): 20.263}
    assert best == pytest.approx(expected, rel=1e-3)


def test_the_near_far_area_agrees_with_counting_points():
    rows = curve("baseline", ANGLE_DEG=70, NEAR_FAR_DB=12, BASELINE_2_KM=150)
    row = next(row for row in rows if row["baseline_1_km"] == pytest.approx(600))
    turn = np.exp(1j * np.radians(70))
    axis = np.arange(-1000, 1000, 2.0)
    ranges = np.abs((axis + 1j * axis[:, None])[..., None] - [600 * turn, 0.01, 300 / turn])
    counted = 4 * (ranges.max(axis=-1) / ranges.min(axis=-1) > 10**0.6).sum()
    assert row["near_far_km2"] == pytest.approx(counted, rel=0.003)


def test_the_layout_lands_on_the_map_and_goes_into_coverage():
    origin = (179.0, 35.0)
    given = {"ORIGIN": "179,35 [EPSG:4326]", "BEARING_DEG": 100, "BASELINE_2_KM": 500}
    layout = run("layoutstudy", LAYOUT="layout.gpkg", **given)["LAYOUT"]
    expected = [oracle.offset(origin, 33.25, 300), origin, oracle.offset(origin, 166.75, 500)]
    np.testing.assert_allclose(places(layout), expected, atol=0.001)
    results = run(
        "coverage", STATIONS=layout, COASTLINE=open_sea(), EXTENT="185,195,30,36 [EPSG:4326]"
    )
    ship = oracle.offset(origin, 100, 1000)
    assert Raster(results["OUTPUT"]).at(*ship) == pytest.approx(22.026, rel=0.02)


def test_the_report_has_a_sketch_a_map_and_eight_plots():
    run("layoutstudy", REPORT="r.html", **FIGURE_7)
    page = markup("r.html")
    assert page.count("<img") == 10
    assert ">66.42<" in page and ">20.673<" in page and ">-963.6<" in page


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"BASELINE_1_KM": 0}, "BASELINE_1_KM .* must be from 0.001"),
        ({"DISTANCE_KM": 0}, "DISTANCE_KM .*station A2.* must be"),
        ({"BASELINE_2_KM": 1000, "ANGLE_DEG": 0}, "ship is on station A3"),
        ({"BASELINE_1_KM": 1000, "BASELINE_2_KM": 1000}, "ship is on station"),
        ({"ANGLE_DEG": 180}, "in a line"),
        ({"LAYOUT": "l.gpkg"}, "needs ORIGIN"),
        ({"LAYOUT": "l.gpkg", "ORIGIN": "35,122 [EPSG:4326]"}, "ORIGIN is off the Earth"),
    ],
)
def test_impossible_layouts_are_refused(change, words):
    assert re.search(words, refusal("layoutstudy", **change))


BAY = {"ANGLE_DEG": np.degrees(np.arccos(0.3))}


def report(**parameters):
    run("layoutstudy", REPORT="r.html", **parameters)
    return markup("r.html")


@pytest.mark.parametrize(("distance", "twin"), [(1000, 0), (200, 2569.4334), (50, 160.4174)])
def test_the_distance_to_the_twin_matches_the_reference(distance, twin):
    assert run("layoutstudy", DISTANCE_KM=distance, **BAY)["TWIN_KM"] == pytest.approx(twin, 1e-6)


def test_on_the_axis_the_curve_has_a_twin_only_within_the_closed_forms_limit():
    rows = curve("distance", **BAY)
    assert all((row["twin_km"] > 0) == (row["distance_km"] < 227.5) for row in rows)
    assert next(r for r in rows if r["distance_km"] == 50)["twin_km"] == pytest.approx(160.4174)


def test_a_straight_coast_keeps_its_mirror_image_with_any_number_of_stations_and_a_bay_does_not():
    assert [r["twin_km"] for r in curve("station_count", ANGLE_DEG=90)] == pytest.approx(
        [2000] * 10
    )
    in_bay = [row["twin_km"] for row in curve("station_count", DISTANCE_KM=50, **BAY)]
    assert in_bay == pytest.approx([160.4174] + [0] * 9)


def test_a_point_with_no_fix_has_no_twin_value():
    rows = curve("circle", **FIGURE_7)
    assert [row["twin_km"] is None for row in rows] == [row["gdop"] is None for row in rows]


def test_the_limit_of_twins_on_the_axis_holds_for_unequal_baselines():
    random = np.random.default_rng(3)
    for first, second, angle in random.uniform((5, 5, 3), (900, 900, 89), (25, 3)):
        limit = Layout(first, second, 1, angle).twin_limit_km()
        # At the limit, the ship's range differences are those of a point at infinity.
        stations = Layout(first, second, 1, angle).stations()[::2]
        direction = np.linalg.solve(stations, limit - np.hypot(*(stations - (0, limit)).T))
        assert np.hypot(*direction) == pytest.approx(1)
        for factor in (0.01, 0.3, 0.99, 1.01, 3, 30, 300):
            assert (Layout(first, second, factor * limit, angle).twin_km > 0) == (factor < 1)
    assert Layout(300, 100, 5000, 120).twin_limit_km() == np.inf
    assert Layout(300, 100, 5000, 120).twin_km > 0


def test_the_report_states_the_twin_and_its_range_on_the_axis():
    page = report(DISTANCE_KM=50, **BAY)
    assert "has a twin 160.4 km away" in page and "less than 227.5 km from A2" in page


@pytest.mark.parametrize(
    ("baseline", "caption"),
    [(10, "has a smaller best angle"), (25, "does not change steadily"), (90, "a larger best")],
)
def test_the_caption_follows_the_best_angles_that_are_plotted(baseline, caption):
    # A short baseline R is best at arccos(R/D), and a long one where the ship sees 120° to A2.
    assert caption in report(BASELINE_1_KM=baseline, BASELINE_2_KM=baseline, DISTANCE_KM=20)
