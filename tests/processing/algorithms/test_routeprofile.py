import numpy as np
import pytest

from support import SAMPLE, oracle
from support.layers import Raster, boxes, extent, layer, lines, open_sea, places, points, records
from support.oracle import CHINA, GEOD
from support.reports import markup
from support.running import refusal, run

T = "TEMPORARY_OUTPUT"


@pytest.mark.parametrize(
    "more", [{}, {"MODE": 1, "DROP_DROWNED": True}, {"PROPAGATION": 1, "MIN_FIELD_DBUV": 35}]
)
def test_route_values_agree_with_the_rasters(more):
    given = {"STATIONS": points(CHINA, sigma_m=[5.0, 20.0, 10.0, 8.0]), **more}
    names = ["HDOP", "ACCURACY", "STATION_COUNT", "NEAR_FAR_RATIO"]
    maps = run("coverage", EXTENT=extent(122, 28, 127, 37), **dict.fromkeys(names, T), **given)
    gdop = Raster(maps["OUTPUT"])
    lon, lat, _ = gdop.sample(12)
    legs = [[place, (125, 31)] for place in zip(lon, lat)]
    rows = records(run("routeprofile", ROUTE=lines(*legs), **given)["OUTPUT"])
    starts = [row for row in rows if row["distance_km"] == 0]
    for column, name in zip(["gdop", "hdop", "accuracy_m", "stations"], ["OUTPUT", *names]):
        expected = Raster(maps[name]).at(lon, lat)
        np.testing.assert_allclose([row[column] for row in starts], expected, rtol=2e-4)
    ratio = Raster(maps["NEAR_FAR_RATIO"]).at(lon, lat)
    np.testing.assert_allclose([row["near_far_db"] for row in starts], ratio, atol=0.1)


def test_legs_are_geodesics_even_across_180_degrees():
    start, end = (141, 35), (-123, 37.5)
    given = {"STATIONS": SAMPLE, "ROUTE": lines([start, end]), "STEP_KM": 500}
    output = run("routeprofile", **given)["OUTPUT"]
    azimuth, _, length = GEOD.inv(*start, *end)
    km = [row["distance_km"] for row in records(output)]
    assert km == pytest.approx([*range(0, int(length / 1000), 500), length / 1000])
    np.testing.assert_allclose(
        places(output), [oracle.offset(start, azimuth, d) for d in km], atol=1e-6
    )


def test_stretches_are_found_between_the_steps():
    degree_km, k = 111.3195, 10 ** (21 / 20)
    results = run(
        "routeprofile",
        STATIONS=points([(150, 0), (150, 3)]),
        MODE=1,
        ROUTE=lines([(149, 0), (170, 0)], name=["<b>lane"]),
        COASTLINE=boxes((153, -1, 153.1, 1)),
        STEP_KM=400,
        STRETCHES=T,
        REPORT="r.html",
    )
    found = {r["problem"]: (r["from_km"], r["to_km"]) for r in records(results["STRETCHES"])}
    half_km = GEOD.inv(150, 0, 150, 3)[2] / 1000 / (k * k - 1) ** 0.5
    assert found["land"] == pytest.approx((4 * degree_km, 4.1 * degree_km), abs=0.1)
    assert found["near_far"] == pytest.approx((degree_km - half_km, degree_km + half_km), abs=0.1)
    edge = oracle.dops([(150, 0), (150, 3)], 149 + found["gdop"][0] / degree_km, 0, clock=False)[0]
    assert edge[0] == pytest.approx(5, rel=1e-3)
    assert results["SEA_KM"] == pytest.approx(20.9 * degree_km, abs=0.2)
    page = markup("r.html")
    assert "&lt;b&gt;lane" in page and "Crosses land" in page and "<img" in page


def test_points_on_land_have_no_values():
    rows = records(
        run("routeprofile", STATIONS=SAMPLE, ROUTE=lines([(125, 36), (131, 36)]))["OUTPUT"]
    )
    assert {(row["on_land"], row["gdop"] is None) for row in rows} == {(0, False), (1, True)}


def test_each_part_of_a_projected_multiline_is_a_route():
    wkt = "MULTILINESTRING((500000 3800000,500000 3700000),(600000 3800000,600000 3750000))"
    given = {"STATIONS": SAMPLE, "COASTLINE": open_sea(), "STEP_KM": 1000}
    output = run("routeprofile", ROUTE=layer("MultiLineString", [wkt], "EPSG:32651"), **given)[
        "OUTPUT"
    ]
    assert [r["distance_km"] for r in records(output)] == pytest.approx(
        [0, 100.04, 0, 50.01], abs=0.01
    )


@pytest.mark.parametrize(
    ("route", "more", "words"),
    [
        (lambda: lines(), {}, "is empty"),
        (lambda: layer("LineString", [None, "LINESTRING(125 33,125 33)"]), {}, "is empty"),
        (lambda: points(CHINA), {}, "must hold lines"),
        (lambda: lines([(100, 35), (101, 35)]), {}, "on land"),
        (lambda: lines([(125, 33), (140, 20)]), {"STEP_KM": 0.0001}, "STEP_KM"),
    ],
)
def test_impossible_routes_are_refused(route, more, words):
    assert words in refusal("routeprofile", STATIONS=SAMPLE, ROUTE=route(), **more)
