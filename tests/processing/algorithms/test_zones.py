import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY

from support import oracle
from support.layers import Raster, boxes, extent, open_sea, points, project, records
from support.oracle import CHINA
from support.running import run

T = "TEMPORARY_OUTPUT"


def zones_of(stations, **more):
    more.setdefault("COASTLINE", open_sea())
    return records(run("coverage", STATIONS=stations, NEAR_FAR_ZONES=T, **more)["NEAR_FAR_ZONES"])


def circle_km2(apart_km, limit_db=21, exponent=2):
    k = 10 ** (limit_db / (10 * exponent))
    return np.pi * (k * apart_km / (k * k - 1)) ** 2


@pytest.mark.parametrize(
    ("centre", "km", "more"),
    [
        ((150, 20), 300, {}),
        ((180, 50), 300, {"NEAR_FAR_DB": 10}),
        ((30, 89.5), 300, {"PATH_LOSS_EXPONENT": 4}),
        ((150, 60), 100, {"TARGET_CRS": "EPSG:3857"}),
        ((150, 20), 0.2, {"CELL_SIZE": 5}),
        ((150, 20), 100, {"CELL_SIZE": 40_000}),
        ((150, 20), 100, {"CELL_SIZE": 20_000, "NEAR_FAR_DB": 70}),
    ],
)
def test_two_equal_stations_have_the_circles_of_the_closed_form(centre, km, more):
    stations = points(oracle.ring(centre, 2, km / 2, 70), name=["A", "B"])
    zones = zones_of(stations, MODE=1, **{"CELL_SIZE": 3000, **more})
    expected = circle_km2(km, more.get("NEAR_FAR_DB", 21), more.get("PATH_LOSS_EXPONENT", 2))
    assert [(z["station"], z["severity"]) for z in zones] == [("A", "no_fix"), ("B", "no_fix")]
    assert [z["area_km2"] for z in zones] == pytest.approx([expected] * 2, rel=0.005)


def test_a_zone_keeps_to_the_sea():
    stations = points([(150, 0), (153, 0)])
    zones = zones_of(stations, MODE=1, COASTLINE=boxes((140, 0, 160, 9)), CELL_SIZE=5000)
    assert [z["area_km2"] for z in zones] == pytest.approx([circle_km2(333.96) / 2] * 2, rel=0.005)


def test_the_zone_of_a_station_outside_the_extent_is_found():
    stations = points([(150, 0), (153, 0)])
    zones = zones_of(stations, MODE=1, EXTENT=extent(149, 0.01, 154, 2), CELL_SIZE=2000)
    assert [z["area_km2"] for z in zones] == pytest.approx([circle_km2(333.96) / 2] * 2, rel=0.15)


def test_a_sliver_of_the_zone_of_a_station_far_inland_is_found():
    # The zone reaches 32.90 km west of the station, and the coast is at 32.28 km.
    land = boxes((149.71, -9, 160, 9))
    zones = zones_of(points([(150, 0), (153, 0)]), MODE=1, COASTLINE=land, CELL_SIZE=9000)
    radius, depth = 333.96 * 11.2202 / 124.893, 333.96 / 10.2202 - 0.29 * 111.3195
    assert [z["area_km2"] for z in zones] == [
        pytest.approx(4 / 3 * depth * (2 * radius * depth) ** 0.5, rel=0.05)
    ]


@pytest.mark.parametrize(
    "more",
    [
        {"PROPAGATION": 1, "FREQUENCY_KHZ": 300, "MIN_FIELD_DBUV": 20, "NEAR_FAR_DB": 30},
        {"PROPAGATION": 2, "STATION_HEIGHT_M": 30_000, "NEAR_FAR_DB": 12, "DROP_DROWNED": True},
    ],
)
def test_zones_match_the_cells_under_the_other_models(more):
    results = run("coverage", STATIONS=points(CHINA), NEAR_FAR_ZONES=T, **more)
    zones = records(results["NEAR_FAR_ZONES"])
    share = 100 * sum(zone["area_km2"] for zone in zones) / results["SEA_KM2"]
    assert share == pytest.approx(results["NEAR_FAR_PERCENT"], rel=0.01) and share > 0.5
    assert all(zone["shape"].isGeosValid() for zone in zones)


def test_twins_share_one_zone():
    stations = points([(150, 0), (150, 0), (153, 0)], name=["A", "A twin", "B"])
    zones = zones_of(stations, CELL_SIZE=5000)
    assert [z["station"] for z in zones] == ["A", "B"]
    assert [z["area_km2"] for z in zones] == pytest.approx([circle_km2(333.96)] * 2, rel=0.005)


@pytest.mark.parametrize(
    ("power", "reach_km"),
    [([1.0] * 4, 0), ([900.0, 1.0, 5.0, 40.0], 0), ([300.0, 1.0, 5.0, 40.0], 1100)],
)
def test_station_and_severity_match_a_plain_count_on_the_real_coast(power, reach_km):
    stations = points(CHINA, name=list("ABCD"), power_kw=power)
    results = run(
        "coverage",
        STATIONS=stations,
        NEAR_FAR_ZONES=T,
        NEAR_FAR_RATIO=T,
        MAX_RANGE_KM=reach_km,
        CELL_SIZE=3000,
    )
    zones, ratio = records(results["NEAR_FAR_ZONES"]), Raster(results["NEAR_FAR_RATIO"])
    assert all(zone["shape"].isGeosValid() for zone in zones)
    share = 100 * sum(zone["area_km2"] for zone in zones) / results["SEA_KM2"]
    assert share == pytest.approx(results["NEAR_FAR_PERCENT"], rel=0.01)
    lon, lat, _ = ratio.sample(400, ratio.values > 17)
    ranges = oracle.towards(CHINA, lon, lat)[1]
    level = np.where(
        ranges <= (reach_km * 1000 or np.inf), 10 * np.log10(power / ranges**2), np.nan
    )
    behind = np.nanmax(level, axis=1, keepdims=True) - level
    wrong = 0
    for (x, y), gaps in zip(project(list(zip(lon, lat)), ratio.crs), behind):
        place = QgsGeometry.fromPointXY(QgsPointXY(x, y))
        found = [(z["station"], z["severity"]) for z in zones if z["shape"].intersects(place)]
        severity = "no_fix" if (gaps <= 21).sum() < 3 else "degraded"
        wrong += found != [("ABCD"[np.nanargmin(gaps)], severity)] * int((gaps > 21).any())
    assert wrong <= 2


def test_islets_are_left_out_of_a_zones_area_but_not_traced_by_its_outline():
    corners = [(150.02 + 0.01 * i, 0.02 + 0.01 * j) for i in range(10) for j in range(10)]
    islets = [(x, y, x + 0.004, y + 0.004) for x, y in corners]
    island = (149.85, -0.1, 149.9, -0.05)
    zone, _ = zones_of(
        points([(150, 0), (153, 0)]), MODE=1, COASTLINE=boxes(island, *islets), CELL_SIZE=5000
    )
    whole, _ = zones_of(points([(150, 0), (153, 0)]), MODE=1, CELL_SIZE=5000)
    land_km2 = sum(oracle.box_km2(*box) for box in (island, *islets))
    assert whole["area_km2"] - zone["area_km2"] == pytest.approx(land_km2, rel=0.005)
    assert [len(rings) for rings in zone["shape"].asMultiPolygon()] == [2]


def test_a_small_zone_in_a_wide_run_has_the_area_that_a_close_run_gives():
    stations = points([(21.4, 60.2), (21.4, 59.9)])
    close, wide = (
        zones_of(stations, MODE=1, COASTLINE=None, EXTENT=extent(*box), CELL_SIZE=size)[0]
        for box, size in (((21, 60, 22, 60.4), 500), ((-20, 30, 60, 75), 50_000))
    )
    assert wide["area_km2"] == pytest.approx(close["area_km2"], rel=0.01)
    assert close["area_km2"] < 0.95 * circle_km2(33.4)


def test_the_zones_of_many_stations_are_where_each_is_loudest_and_drowns_another():
    random = np.random.default_rng(60)
    stations, power = (
        random.uniform([150, 20], [152, 22], (60, 2)).tolist(),
        random.uniform(1, 4, 60),
    )
    given = {"COASTLINE": open_sea(), "CELL_SIZE": 700, "NEAR_FAR_ZONES": "TEMPORARY_OUTPUT"}
    given["EXTENT"] = extent(149.8, 19.8, 152.2, 22.2)
    results = run("coverage", STATIONS=points(stations, power_kw=power.tolist()), **given)
    raster = Raster(results["OUTPUT"])
    lon, lat, _ = raster.sample(10**6)
    levels = np.sort(10 * np.log10(power / oracle.towards(stations, lon, lat)[1] ** 2))
    zones = records(results["NEAR_FAR_ZONES"])
    for severities, rival in ((("degraded", "no_fix"), 0), (("no_fix",), -3)):
        found = sum(zone["area_km2"] for zone in zones if zone["severity"] in severities)
        assert found == pytest.approx(
            0.49 * (levels[:, -1] - levels[:, rival] > 21).sum(), rel=0.03 if rival else 0.003
        )
