import json
import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import NULL, QgsCoordinateReferenceSystem, QgsProperty

from support import SAMPLE, oracle
from support.layers import Raster, boxes, extent, open_sea, points, records
from support.oracle import CHINA
from support.reports import markup
from support.running import Log, refusal, run

T = "TEMPORARY_OUTPUT"
YELLOW_SEA = extent(119, 30, 128, 39)
NETWORKS = {
    "china": (CHINA, {}),
    "america": (oracle.chain("us_loran_9960.csv"), {}),
    "across 180": ([(173.2, 52.8), (-170.25, 57.15), (-166.9, 65.2), (162.7, 57.8)], {}),
    "round the pole": ([(15, 78), (-62, 82), (100, 79), (-179, 71)], {}),
    "harbour": (oracle.ring((4.0, 52.1), 4, 0.8, 10)[:3], {"CELL_SIZE": 10}),
    "mercator": (CHINA, {"TARGET_CRS": "EPSG:3857"}),
    "utm": (CHINA, {"TARGET_CRS": "EPSG:32651"}),
    "huge cells": (CHINA, {"CELL_SIZE": 60_000}),
}


@pytest.mark.parametrize("mode", [0, 1])
@pytest.mark.parametrize("case", NETWORKS)
def test_rasters_agree_with_geodesic_azimuths_and_a_matrix_inverse(case, mode):
    stations, more = NETWORKS[case]
    results = run(
        "coverage",
        STATIONS=points(stations),
        MODE=mode,
        HDOP=T,
        NEAR_FAR_RATIO=T,
        **{"CELL_SIZE": 7000, **more},
    )
    lon, lat, gdop = Raster(results["OUTPUT"]).sample()
    expected_gdop, expected_hdop = oracle.dops(stations, lon, lat, clock=mode == 0)
    good = expected_gdop <= 20
    assert good.sum() > 100
    np.testing.assert_allclose(gdop[good], expected_gdop[good], rtol=1e-3)
    np.testing.assert_allclose(Raster(results["HDOP"]).sample()[2][good], expected_hdop[good], 1e-3)
    np.testing.assert_allclose(gdop, expected_gdop, rtol=0.03)
    ranges = oracle.towards(stations, lon, lat)[1]
    ratio = 20 * np.log10(ranges.max(axis=1) / ranges.min(axis=1))
    np.testing.assert_allclose(Raster(results["NEAR_FAR_RATIO"]).sample()[2], ratio, atol=0.005)


def test_cells_next_to_a_station_are_right_too():
    raster = Raster(run("coverage", STATIONS=SAMPLE, COASTLINE=open_sea())["OUTPUT"])
    for station in CHINA:
        row, column = raster.cell(*station)
        rows, columns = (np.delete(v.ravel(), 4) for v in np.mgrid[-1:2, -1:2])
        expected = oracle.dops(CHINA, *raster.centres(row + rows, column + columns))[0]
        good = expected <= 20
        found = raster.values[row + rows, column + columns]
        np.testing.assert_allclose(found[good], expected[good], rtol=1e-3)


def test_only_stations_are_needed_and_land_is_nodata():
    raster = Raster(run("coverage", STATIONS=SAMPLE)["OUTPUT"])
    assert 1400 <= max(raster.values.shape) <= 1600
    assert raster.at(116.4, 39.9) == raster.at(127.5, 36.5) == raster.nodata
    assert raster.at(123, 35) == pytest.approx(1.99578, rel=0.01)
    assert raster.values.max() == 1000


def test_the_default_coastline_has_no_gap_at_180_degrees():
    stations = points(NETWORKS["across 180"][0])
    results = run("coverage", STATIONS=stations, EXTENT=extent(178, 64, 182, 68), CELL_SIZE=500)
    lon, lat, _ = Raster(results["OUTPUT"]).sample(10**6)
    assert (lon > 0).any() and (lon < 0).any()
    assert not ((lat > 66.7) & (lat < 68) & (np.abs(lon) > 179.5)).any()


def test_an_extent_may_be_written_from_170_to_minus_170():
    given = {"STATIONS": points(NETWORKS["across 180"][0]), "CELL_SIZE": 20_000}
    wrapped = run("coverage", EXTENT=extent(170, 50, -170, 60), **given)
    assert (
        wrapped["SEA_KM2"] == run("coverage", EXTENT=extent(170, 50, 190, 60), **given)["SEA_KM2"]
    )


@pytest.mark.parametrize("seed", range(3))
def test_station_order_changes_no_digit(seed):
    shuffled = np.random.default_rng(seed).permutation(CHINA).tolist()
    first, second = (
        run("coverage", STATIONS=points(s), CELL_SIZE=20_000) for s in (CHINA, shuffled)
    )
    np.testing.assert_array_equal(Raster(first["OUTPUT"]).values, Raster(second["OUTPUT"]).values)


@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:32651", "EPSG:4490", "EPSG:4499", "EPSG:4807"])
def test_the_input_crs_changes_nothing(crs):
    first, second = (
        Raster(run("coverage", STATIONS=points(CHINA, c), CELL_SIZE=20_000)["OUTPUT"])
        for c in ("EPSG:4326", crs)
    )
    assert second.transform == pytest.approx(first.transform, abs=0.1)
    np.testing.assert_allclose(second.values, first.values, rtol=1e-3)


def test_further_layers_join_in_their_own_crs():
    more = [points(CHINA[2:3], "EPSG:3857"), points(CHINA[3:], "EPSG:32650")]
    results = run("coverage", STATIONS=points(CHINA[:2]), MORE_STATIONS=more, EXTENT=YELLOW_SEA)
    assert Raster(results["OUTPUT"]).at(123, 35) == pytest.approx(1.99578, rel=0.003)


@pytest.mark.parametrize("crs", [None, "EPSG:3857", "EPSG:3413"])
def test_statistics_are_by_true_area(crs):
    stations, box = [(0, 58), (12, 66), (-14, 64)], (-12, 55, 10, 75)
    results = run(
        "coverage",
        STATIONS=points(stations),
        AREA=boxes(box),
        COASTLINE=open_sea(),
        TARGET_CRS=crs,
        CELL_SIZE=6000,
        ACCURACY_MEASURE=1,
        ACCURACY_LIMIT_M=50,
        NEAR_FAR_DB=12,
        COVERAGE_ZONES=T,
    )
    lon, lat = (
        v.ravel() for v in np.meshgrid(np.arange(-11.95, 10, 0.1), np.arange(55.05, 75, 0.1))
    )
    weight = np.cos(np.radians(lat)) / np.cos(np.radians(lat)).sum()
    gdop, hdop = oracle.dops(stations, lon, lat)
    ranges = oracle.towards(stations, lon, lat)[1]
    running = np.cumsum(weight[gdop.argsort()])
    assert results["SEA_KM2"] == pytest.approx(oracle.box_km2(*box), rel=2e-3)
    assert results["COVERED_PERCENT"] == pytest.approx(100 * weight[gdop <= 5].sum(), abs=0.2)
    assert results["ACCURATE_PERCENT"] == pytest.approx(100 * weight[hdop <= 2.5].sum(), abs=0.2)
    near_far = ranges.max(axis=1) / ranges.min(axis=1) > 10**0.6
    assert results["NEAR_FAR_PERCENT"] == pytest.approx(100 * weight[near_far].sum(), abs=0.1)
    for name, share in (("MEDIAN_GDOP", 0.5), ("P95_GDOP", 0.95)):
        assert results[name] == pytest.approx(np.interp(share, running, np.sort(gdop)), rel=0.02)
    bands = records(results["COVERAGE_ZONES"])
    assert sum(b["area_km2"] for b in bands) == pytest.approx(results["SEA_KM2"], rel=1e-4)
    covered = sum(b["area_km2"] for b in bands if b["gdop_max"] <= 5)
    assert 100 * covered / results["SEA_KM2"] == pytest.approx(results["COVERED_PERCENT"], rel=1e-3)


@pytest.mark.parametrize("drop", [False, True])
def test_range_power_and_drowning_decide_which_stations_are_used(drop):
    power, reach = [400.0, None, 0.5, 20.0], [None, 700.0, None, 0.0]
    results = run(
        "coverage",
        STATIONS=points(CHINA, Power_KW=power, RANGE_KM=reach),
        MAX_RANGE_KM=1200,
        PATH_LOSS_EXPONENT=3,
        NEAR_FAR_DB=35,
        DROP_DROWNED=drop,
        STATION_COUNT=T,
        CELL_SIZE=5000,
    )
    lon, lat, gdop = Raster(results["OUTPUT"]).sample()
    ranges = oracle.towards(CHINA, lon, lat)[1]
    used = ranges <= [1.2e6, 7e5, 1.2e6, np.inf]
    if drop:
        level = np.where(used, 10 * np.log10([400, 1, 0.5, 20] / ranges**3), -np.inf)
        used &= level >= level.max(axis=1, keepdims=True) - 35
    assert set(used.sum(axis=1)) >= {1, 2, 3}
    np.testing.assert_array_equal(Raster(results["STATION_COUNT"]).sample()[2], used.sum(axis=1))
    np.testing.assert_allclose(gdop, oracle.dops(CHINA, lon, lat, used=used)[0], rtol=0.02)


def test_empty_values_and_numbers_in_any_of_the_forms_that_callers_use():
    empty = {"TARGET_CRS": QgsCoordinateReferenceSystem(), "MIN_FIELD_DBUV": NULL, "COASTLINE": ""}
    loose = {
        "MODE": "1",
        "CELL_SIZE": np.float64(30_000),
        "GDOP_LIMIT": QgsProperty.fromExpression("1+2"),
    }
    expected = run("coverage", STATIONS=SAMPLE, MODE=1, CELL_SIZE=30_000, GDOP_LIMIT=3)
    found = run("coverage", STATIONS=SAMPLE, MORE_STATIONS=[], **empty, **loose)
    assert found["COVERED_PERCENT"] == expected["COVERED_PERCENT"]


def test_cell_size_is_metres_in_a_crs_of_feet():
    stations = points(oracle.ring((-73.5, 40.3), 3, 20))
    results = run("coverage", STATIONS=stations, TARGET_CRS="EPSG:2263", CELL_SIZE=1200)
    assert Raster(results["OUTPUT"]).transform[1] == pytest.approx(3937)


def test_a_sea_layer_gives_what_its_land_would():
    given = {"STATIONS": SAMPLE, "EXTENT": YELLOW_SEA, "CELL_SIZE": 9000}
    land, sea = (
        Raster(
            run("coverage", COASTLINE=boxes((121, 32, 125, 36)), COASTLINE_IS=kind, **given)[
                "OUTPUT"
            ]
        )
        for kind in (0, 1)
    )
    assert (land.sea != sea.sea).all()
    assert sea.sea.sum() * 81 == pytest.approx(oracle.box_km2(121, 32, 125, 36), rel=0.02)


def test_a_raster_records_its_quantity_unit_and_settings():
    results = run("coverage", STATIONS=SAMPLE, CELL_SIZE=30_000, GDOP_LIMIT=4, ACCURACY=T)
    metadata = Raster(results["ACCURACY"]).metadata
    assert (metadata["SHOREFIX_QUANTITY"], metadata["SHOREFIX_UNIT"]) == ("accuracy", "m")
    assert (metadata["SHOREFIX_GDOP_LIMIT"], metadata["SHOREFIX_CELL_SIZE"]) == ("4.0", "30000")
    assert [(s["lon"], s["lat"]) for s in json.loads(metadata["SHOREFIX_STATIONS"])] == CHINA


def test_the_report_is_one_file_and_names_stay_text():
    names = ["<script>alert(1)</script>", "荣成 & co", "=1+1", '"><img src=x>']
    stations = points(CHINA, title="<b>", name=names)
    results = run("coverage", STATIONS=stations, CELL_SIZE=20_000, REPORT="r.html")
    page = markup("r.html")
    assert "&lt;script&gt;alert(1)" in page and "荣成 &amp; co" in page
    assert "<script" not in page and "<img src=x" not in page
    # The maps are of service, accuracy, GDOP, near-far zones and twin fixes.
    assert re.findall(r'(?:src|href)="(\w+)', page) == ["data"] * 5
    assert "The distance to the twin." in page
    assert f">{results['COVERED_PERCENT']:.1f}<" in page


def test_a_world_wide_list_is_cut_down_to_the_stations_in_range():
    random = np.random.default_rng(4)
    world = random.uniform([-180, -70], [180, 70], (400, 2)).tolist() + oracle.ring((3, 56), 4, 150)
    log = Log()
    stations = points(world, range_km=[500.0] * len(world))
    results = run("coverage", log, STATIONS=stations, EXTENT=extent(0, 54, 6, 58), CELL_SIZE=3000)
    assert int(re.search(r"(\d+) of 404 stations are in range", log.info)[1]) < 10
    lon, lat, gdop = Raster(results["OUTPUT"]).sample(300)
    used = oracle.towards(world, lon, lat)[1] <= 500_000
    np.testing.assert_allclose(gdop, oracle.dops(world, lon, lat, used=used)[0], rtol=2e-3)
    assert "EXTENT" in refusal("coverage", STATIONS=stations)


def test_an_area_out_of_all_range_is_sea_with_no_fix():
    log = Log()
    results = run(
        "coverage",
        log,
        STATIONS=SAMPLE,
        MAX_RANGE_KM=500,
        EXTENT=extent(-40, 30, -38, 32),
        CELL_SIZE=5000,
        **dict.fromkeys(
            ["ACCURACY", "STATION_COUNT", "NEAR_FAR_RATIO", "NEAR_FAR_ZONES", "REPORT"], T
        ),
    )
    assert (Raster(results["OUTPUT"]).values == 1000).all()
    assert (Raster(results["ACCURACY"]).values == 100_000).all()
    assert (results["COVERED_PERCENT"], results["MEDIAN_GDOP"]) == (0, 1000)
    assert "Too few stations reach" in log.warnings and "No part of this sea" in log.warnings


def test_an_area_far_from_unlimited_stations_is_warned_of():
    log = Log()
    results = run("coverage", log, STATIONS=SAMPLE, EXTENT=extent(-40, 30, -38, 32), CELL_SIZE=5000)
    assert results["COVERED_PERCENT"] == 0
    assert "from every station" in log.warnings


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda: {"STATIONS": points(CHINA[:2])}, "at least 3 .* gives 2.* range only"),
        (lambda: {"STATIONS": points(CHINA[:1]), "MODE": 1}, "at least 2"),
        (lambda: {"STATIONS": points([])}, "gives 0"),
        (lambda: {"STATIONS": points(CHINA, "", "bare")}, "STATIONS .*'bare'.* no CRS"),
        (lambda: {"COASTLINE": boxes((0, 0, 1, 1), crs="")}, "COASTLINE .* no CRS"),
        (lambda: {"EXTENT": extent(100, 35, 105, 40)}, "no sea in the extent"),
        (lambda: {"AREA": boxes((100, 35, 105, 40))}, "no sea in AREA"),
        (lambda: {"AREA": boxes()}, "AREA .* no polygons"),
        (lambda: {"EXTENT": extent(30, 119, 39, 128)}, "latitude beyond 90"),
        (lambda: {"EXTENT": extent(-180, -80, 180, 80)}, "smaller EXTENT"),
        (lambda: {"TARGET_CRS": "EPSG:4326"}, "TARGET_CRS must be a projected"),
        (lambda: {"TARGET_CRS": "EPSG:3857", "EXTENT": extent(170, 50, 190, 60)}, "TARGET_CRS"),
        (lambda: {"CELL_SIZE": -5}, "CELL_SIZE .* 0 or more"),
        (lambda: {"GDOP_LIMIT": float("nan")}, "GDOP_LIMIT"),
        (lambda: {"OUTPUT": "missing/gdop.tif"}, "OUTPUT cannot be written"),
        (lambda: {"OUTPUT": "gdop.png"}, "OUTPUT|png"),
        (lambda: {"OUTPUT": "a.tif", "HDOP": "a.tif"}, "OUTPUT and HDOP are the same file"),
    ],
)
def test_bad_input_is_refused_with_its_cause_and_leaves_nothing(change, words):
    assert re.search(
        words, refusal("coverage", **{"STATIONS": SAMPLE, "OUTPUT": "o.tif", **change()})
    )
    assert not list(Path().iterdir())


def test_too_many_cells_names_a_size_that_fits():
    box = "0,1000000,0,500000 [EPSG:3857]"
    message = refusal("coverage", STATIONS=SAMPLE, EXTENT=box, TARGET_CRS="EPSG:3857", CELL_SIZE=10)
    assert "5,000 million" in message and "1,000 million" in message
    assert "23 m would fit" in message
