"""Twin fixes, levels of corrections, clear paths and error budgets, in rasters and reports."""

import json
import re
from pathlib import Path

import numpy as np
import pytest

from support import oracle
from support.layers import Raster, boxes, extent, lines, open_sea, points, records
from support.oracle import GEOD
from support.reports import text_of
from support.running import run
from support.terrain import sampled, write_raster

T = "TEMPORARY_OUTPUT"
CHAIN_7430 = [
    (float(row["lon"]), float(row["lat"]))
    for row in oracle.rows("china_loran.csv")
    if "7430" in row["chain"]
]
SHIP, TWIN = (121, 38), (123.52492, 36.65745)
RING = oracle.ring((150, 20), 4, 120)
LEVELS = [
    "Repeatability only",
    "None",
    "A computed map",
    "A surveyed map",
    "Reference stations",
    "A surveyed map and reference stations",
]


def round_about(position, degrees=0.02):
    lon, lat = position
    return lon - degrees, lat - degrees, lon + degrees, lat + degrees


def twin_km(ship=SHIP, **more):
    given = {"STATIONS": points(CHAIN_7430), "AREA": boxes(round_about(ship)), "CELL_SIZE": 100}
    return Raster(run("coverage", **{**given, **more}, TWIN_KM=T)["TWIN_KM"]).at(*ship)


@pytest.mark.parametrize("more", [{}, {"SYSTEM": 1, "PERIOD": 2}, {"TARGET_CRS": "EPSG:3413"}])
def test_chain_7430_has_a_twin_at_sea_outside_the_area(more):
    assert twin_km(**more) == pytest.approx(268.83, abs=0.2)


def test_a_twin_on_land_does_not_count():
    assert twin_km((125, 33)) == 0
    assert twin_km((125, 33), COASTLINE=open_sea()) == pytest.approx(1255.06, abs=1)
    assert twin_km(COASTLINE=boxes(round_about(TWIN, 0.01))) == 0


def test_a_twin_counts_only_if_it_hears_every_station_of_the_fix():
    ship, twin = (125, 33), (112.61887, 38.08567)
    here_km, there_km = (oracle.towards(CHAIN_7430, *at)[1].max() / 1000 for at in (ship, twin))
    assert here_km < there_km - 50
    given = {"COASTLINE": open_sea(), "NEAR_FAR_DB": 99}
    assert twin_km(ship, **given, MAX_RANGE_KM=there_km + 10) > 1250
    assert twin_km(ship, **given, MAX_RANGE_KM=there_km - 10) == 0


def test_land_on_the_paths_to_a_twin_outside_the_map_can_silence_it():
    # In range-only mode the twin is the mirror image in the baseline, which is the equator here.
    given = {"STATIONS": points([(150, 0), (151, 0)]), "MODE": 1, "PROPAGATION": 1}
    given |= {"FREQUENCY_KHZ": 2000, "MIN_FIELD_DBUV": 50}
    ship, land = (150.5, 1), boxes((149, -0.9, 152, -0.1))
    mirror_km = 2 * GEOD.inv(*ship, 150.5, 0)[2] / 1000
    assert twin_km(ship, **given, COASTLINE=open_sea()) == pytest.approx(mirror_km, abs=0.2)
    assert twin_km(ship, **given, COASTLINE=land) == 0


def test_twins_are_placed_by_true_north_all_over_a_polar_map():
    # The twin of each cell is its mirror image in the meridian of the two stations.
    given = {"STATIONS": points([(20, 78), (20, 82)]), "MODE": 1, "NEAR_FAR_DB": 99}
    given |= {"COASTLINE": boxes((-10, 80, 19, 86)), "EXTENT": extent(25, 77, 45, 83)}
    raster = Raster(run("coverage", **given, CELL_SIZE=4000, TWIN_KM=T)["TWIN_KM"])
    lon, lat, km = raster.sample()
    clear = (abs(lat - 80) > 0.02) & (lon > 22) & (lon < 49)
    expected = np.where(lat > 80, 0, GEOD.inv(lon, lat, 40 - lon, lat)[2] / 1000)
    np.testing.assert_allclose(km[clear], expected[clear], rtol=1e-3)


def test_a_fourth_station_leaves_no_twin():
    given = {"STATIONS": points(RING), "AREA": boxes(round_about((151.5, 20.3), 0.2))}
    results = run("coverage", **given, NEAR_FAR_DB=99, CELL_SIZE=1000, TWIN_KM=T, REPORT="r.html")
    assert Raster(results["TWIN_KM"]).values.max() == 0
    assert "None was found." in text_of("r.html")


def test_the_report_and_the_chart_show_the_twins_of_the_raster():
    given = {"STATIONS": points(CHAIN_7430), "EXTENT": extent(119, 34, 126, 40), "CELL_SIZE": 1500}
    results = run("coverage", **given, TWIN_KM="twin.tif", SERVICE=T, REPORT="r.html")
    twins, service = Raster("twin.tif"), Raster(results["SERVICE"])
    served = (twins.values > 0) & (service.values == 0)
    pattern = r"([\d.]+) % of the sea has one, and ([\d.]+) % .* twins are within (\d+) km"
    stated = [float(figure) for figure in re.search(pattern, text_of("r.html")).groups()]
    shares = [100 * where.sum() / twins.sea.sum() for where in (twins.values > 0, served)]
    assert stated[:2] == pytest.approx(shares, abs=0.4) and 5 < shares[1] < 95
    assert stated[2] == pytest.approx(np.median(twins.values[served]), rel=0.03)
    run("exportchart", INPUT="twin.tif", OUTPUT="twin.kap")
    assert b"Distance to a twin fix" in Path("twin.kap").read_bytes()[:4000]


def coastal_plan(**more):
    given = {"STATIONS": points(oracle.ring((150, 20), 4, 80)), "SYSTEM": 3, "POWER_KW": 0.1}
    given |= {"COASTLINE": boxes((149.7, 20.6, 150.3, 21.2)), "ACCURACY_LIMIT_M": 25, "PERIOD": 2}
    return {**given, **more}


def rows_of_levels(text, chosen):
    labels = [name + r" \(this plan\)" * (level == chosen) for level, name in enumerate(LEVELS)]
    found = re.search(" ".join(label + r" (\S+) (\S+) (\S+)" for label in labels), text)
    return np.reshape(found.groups(), (6, 3))


def test_each_row_of_corrections_is_what_a_run_at_that_level_serves():
    references = points([(150.1, 20.55)], name=["Harbour"], title="monitors")
    given = coastal_plan(AREA=boxes((149.5, 19.5, 150.5, 20.5)), REFERENCE_STATIONS=references)
    results = run("coverage", **given, CELL_SIZE=300, CORRECTIONS=3, REPORT="r.html")
    text = text_of("r.html")
    rows = rows_of_levels(text, 3).astype(float)
    for level, period in [*((level, 2) for level in range(6)), (3, 0), (3, 1), (5, 1)]:
        changed = {**given, "CELL_SIZE": 1000, "CORRECTIONS": level, "PERIOD": period}
        expected = run("coverage", **changed)["SERVED_PERCENT"]
        assert rows[level, (period + 1) % 3] == pytest.approx(expected, abs=0.6)
    assert len(set(rows[:, 0])) >= 4
    assert rows[3, 0] == round(results["SERVED_PERCENT"], 1)
    assert "true position, with a surveyed map" in text[:300] and "is repeatability" not in text
    assert "Reference station Harbour 20.55000, 150.10000" in text
    metadata = Raster(results["OUTPUT"]).metadata
    assert metadata["SHOREFIX_REFERENCE_STATIONS"] == "monitors"
    positions = json.loads(metadata["SHOREFIX_REFERENCE_POSITIONS"])
    assert positions == [{"name": "Harbour", "lon": 150.1, "lat": 20.55}]


def test_a_route_has_the_levels_too_and_says_which_need_reference_stations():
    given = coastal_plan(ROUTE=lines([(149.3, 20.5), (150.7, 19.9)]))
    run("routeprofile", **given, REPORT="r.html")
    text = text_of("r.html")
    rows = rows_of_levels(text, 0)
    for level in (0, 2, 3):
        expected = run("routeprofile", **given, CORRECTIONS=level)["SERVED_PERCENT"]
        assert float(rows[level, 0]) == pytest.approx(expected, abs=0.06)
    night = run("routeprofile", **{**given, "PERIOD": 0})["SERVED_PERCENT"]
    assert f"({night:.1f} % by night and " in text and 0 < night < 99
    assert set(rows[4:].ravel()) == {"–"} and "REFERENCE_STATIONS gives none" in text
    assert "Accuracy is repeatability only" in text[:300]


def test_a_pass_on_repeatability_says_so_in_the_verdict_with_the_share_of_true_positions():
    given = coastal_plan(AREA=boxes((149.5, 19.5, 150.5, 20.5)), ACCURACY_LIMIT_M=40)
    assert run("dossier", **given, CELL_SIZE=2000, OUTPUT="d.html")["PASSED"]
    true = run("coverage", **given, CELL_SIZE=2000, CORRECTIONS=1)["SERVED_PERCENT"]
    verdict = text_of("d.html")[:450]
    assert "The requirement is met for repeatability only." in verdict
    assert true < 95 and f"with no corrections, the share is {true:.1f} %" in verdict


def test_the_share_by_clear_paths_is_that_of_a_run_with_line_of_sight_only():
    def hill(lon, lat):
        return 80.0 * ((abs(lon - 150) < 0.004) & (abs(lat - 20.06) < 0.004))

    dem = write_raster("hill.tif", *sampled(hill, (149.8, 19.8, 150.2, 20.2), (400, 400)))
    given = {"STATIONS": points(oracle.ring((150, 20), 3, 10), name=["N", "E", "W"]), "DEM": dem}
    given |= {"SYSTEM": 4, "COASTLINE": open_sea(), "ACCURACY_LIMIT_M": 60}
    area = {"AREA": boxes(round_about((150, 20), 0.03)), "CELL_SIZE": 100}
    route = {"ROUTE": lines([(149.97, 20), (150.03, 20)])}
    for algorithm, more in (("coverage", area), ("routeprofile", route)):
        clear = run(algorithm, **given, **more, LINE_OF_SIGHT_ONLY=True)
        served = run(algorithm, **given, **more, REPORT="r.html")["SERVED_PERCENT"]
        text = text_of("r.html")
        assert 10 < clear["SERVED_PERCENT"] < served - 10
        assert f"Served by clear paths alone: {clear['SERVED_PERCENT']:.1f} %" in text
        assert "NOISE_PERCENT does nothing" in text and "What corrections" not in text
    reasons = {(row["unheard"], row["unheard_why"]) for row in records(clear["OUTPUT"])}
    assert reasons == {(None, None), ("N", "blocked")}


@pytest.mark.parametrize(
    ("limit_m", "words"),
    [
        (100, "The error is within the limit."),
        (15, "can meet the limit, if they bring the factor of the geometry down to 1.50."),
        (9, "No practical number of stations will help: even with 12 evenly round the ship, the "),
    ],
)
def test_the_report_says_whether_more_stations_can_help(limit_m, words):
    given = {"STATIONS": points(RING), "AREA": boxes(round_about((150, 20))), "CELL_SIZE": 200}
    run("coverage", **given, ACCURACY_LIMIT_M=limit_m, REPORT="r.html")
    text = text_of("r.html")
    # Four stations evenly round a ship have an HDOP of 1, so R95 is √(−ln 0.05) = 1.73 times σ.
    assert "Floor 10.0 17.3 10.0 17.3 " in text and "× 1.73" in text and words in text


def test_the_report_says_why_each_station_is_not_heard_where_there_is_no_fix():
    stations = points([*RING[:2], (150, 17), (100, 0)], name=["A", "B", "Far", "Abroad"])
    given = {"STATIONS": stations, "AREA": boxes(round_about((150, 20))), "CELL_SIZE": 200}
    run("coverage", **given, NEAR_FAR_DB=6, MAX_RANGE_KM=1000, REPORT="r.html")
    text = text_of("r.html")
    assert "A place with no fix" in text and "Typical place" not in text
    assert "Out of range Abroad Drowned by a near station Far" in text


def test_the_points_of_a_route_have_the_budget_the_twin_and_the_nearest_unheard_station():
    stations = points([*CHAIN_7430, (10, 50)], name=["A", "B", "C", "Abroad"])
    route = lines([SHIP, (121.5, 38.2)])
    given = {"STATIONS": stations, "ROUTE": route, "SYSTEM": 1, "CORRECTIONS": 2, "STEP_KM": 10}
    rows = records(run("routeprofile", **given)["OUTPUT"])
    causes = ["floor", "noise", "sky_wave", "delay", "detour"]
    for row in rows:
        parts = [row[f"{cause}_part_m"] for cause in causes]
        assert np.linalg.norm(parts) == pytest.approx(row["error_m"])
        assert row["floor_part_m"] == pytest.approx(6 * row["geometry_factor"])
        assert row["main_cause"] == causes[np.argmax(parts)] == "delay"
        assert (row["unheard"], row["unheard_why"]) == ("Abroad", "too_weak")
    assert rows[0]["twin_km"] == pytest.approx(268.83, abs=0.03)
