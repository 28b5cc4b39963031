import math
import re
from html import unescape

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from support.layers import Raster, boxes, extent, open_sea, points, project, records
from support.reports import markup
from support.running import Log, refusal, run
from support.terrain import GEOD, Islands, plain_field, raster_layer, table, write_raster

VHF = {"PROPAGATION": 3, "FREQUENCY_KHZ": 162_000}
STATION = (5, 60)


def profile(ship, log=None, **parameters):
    given = {"STATIONS": points([STATION], name=["Head"]), "COASTLINE": open_sea(), **parameters}
    result = run("pathprofile", log, SHIP="{},{} [EPSG:4326]".format(*ship), **given)
    return result, records(result["OUTPUT"])


def north(km):
    return GEOD.fwd(*STATION, 0, 1000 * km)[:2]


def island(start_km, end_km):
    return boxes((4.5, north(start_km)[1], 5.5, north(end_km)[1]))


def report(name="path.html"):
    text = markup(name)
    rows = re.findall(r'<tr><td>([^<]*)</td><td class="number">([-\d.,]+)</td>', text)
    return text, {unescape(label): float(value.replace(",", "")) for label, value in rows}


def ridge(height_m=200):
    """Return a DEM with one raised row of cells, 10 km north of the station."""
    values = np.zeros((401, 3), np.float32)
    values[200] = height_m
    top = north(10)[1] + 200.5 * 0.0005
    return raster_layer(write_raster("ridge.tif", values, (4.85, 0.1, 0, top, 0, -0.0005)))


def test_open_sea_gives_the_reference_values():
    for case in table("smooth_sea.csv")[::17]:
        result, _ = profile(
            north(case["km"]),
            PROPAGATION=3,
            FREQUENCY_KHZ=1000 * case["mhz"],
            STATION_HEIGHT_M=case["station_height_m"],
            SHIP_HEIGHT_M=case["ship_height_m"],
        )
        expected = case["km"], case["field_dbuv_1kw_erp"], case["loss_db"]
        found = result["DISTANCE_KM"], result["FIELD_DBUV"], result["LOSS_DB"]
        assert found == pytest.approx(expected, abs=0.01)


def test_every_point_over_terrain_is_as_a_ship_there_would_have_it():
    islands = Islands()
    (site,), (ship,) = islands.places(1, 20, 60), islands.places(1, 0, 0, seed=4)
    given = {"STATIONS": points([site], mast_m=[25.0]), "DEM": raster_layer(islands.write())}
    result, rows = profile(ship, **given, **VHF)
    expected = plain_field(islands.at, site, ship, 25, 10, 162)
    assert result["FIELD_DBUV"] == pytest.approx(expected, abs=0.3)
    for row in rows[::12]:
        place = row["shape"].asPoint().x(), row["shape"].asPoint().y()
        assert row["ground_m"] == pytest.approx(islands.at(*place), abs=0.01)
        if row["ground_m"] == 0:
            expected = plain_field(islands.at, site, place, 25, 10, 162)
            assert row["field_dbuv"] == pytest.approx(expected, abs=0.5)


def test_the_report_names_the_obstacle_and_its_budget_adds_up():
    stations = points([STATION], name=["<b>$x$"], azimuth_deg=[30.0], beam_deg=[60.0])
    given = {"STATIONS": stations, "DEM": ridge(), "COASTLINE": island(9.9, 10.1), "SYSTEM": 4}
    given |= {"MAST_HEIGHT_M": 30, "SHIP_HEIGHT_M": 10, "POWER_KW": 0.1, "FIELD_OFFSET_DB": -2}
    result, rows = profile(north(20.04), REPORT="path.html", **given)
    text, budget = report()
    worst = min(rows, key=lambda row: row["clearance_m"])
    assert worst["distance_km"] == pytest.approx(10, abs=0.03) and worst["on_land"]
    # At the middle: D²/8a, half way from 30 to 10 m, and √(λD)/2.
    assert (worst["bulge_m"], worst["ray_m"], worst["fresnel_m"]) == pytest.approx(
        (5.91, 20, 96.3), abs=0.05
    )
    above = float(re.search(r"the ground is ([\d.]+) m above it", text)[1])
    assert above == pytest.approx(worst["ground_m"] + 5.91 - 20, abs=0.1)
    assert "The ray is blocked: 10.0" in text and "<b>$x$" not in text
    terms = list(budget.values())
    assert terms[0] == 97.0 and terms[1] == -26.0 and terms[3] == -3 - 2
    assert sum(terms[:4]) == pytest.approx(result["FIELD_DBUV"], abs=0.15)
    assert budget["Field at the ship"] == pytest.approx(result["FIELD_DBUV"], abs=0.05)
    whole = budget["Path loss between isotropic antennas"]
    assert whole == pytest.approx(102.63 + result["LOSS_DB"], abs=0.06)
    # 100 W ERP is 52.15 dBm EIRP.
    level, gain = next((v, k) for k, v in budget.items() if k.startswith("Level"))
    gain_dbi = float(re.search(r"(-?[\d.]+) dBi", gain)[1])
    assert level == pytest.approx(52.15 - 5 - whole + gain_dbi, abs=0.15)
    margin = budget["Signal-to-noise ratio"] - budget["Weakest usable SNR"]
    assert budget["Margin"] == pytest.approx(margin, abs=0.11)
    assert rows[-1]["heard"] == (margin > 0)


@pytest.mark.parametrize(
    ("km", "height", "words"),
    [(3, 500, "so is 0.6 of the first"), (10, 30, "is clear, but"), (60, 30, "below the horizon")],
)
def test_the_verdict_over_open_sea(km, height, words):
    log = Log()
    profile(north(km), log, STATION_HEIGHT_M=height, MIN_FIELD_DBUV=60, **VHF)
    assert words in log.info and ("dB too weak" if km == 60 else "dB to spare") in log.info


def behind_the_ridge(log=None, **parameters):
    given = {"DEM": ridge(), "COASTLINE": island(9.9, 10.1), "MAST_HEIGHT_M": 30, **VHF}
    return profile(north(20), log, RANGE_SIGMA_M=3, **given, **parameters)


def test_the_detour_over_a_ridge_is_given_and_enters_the_ranging_error():
    log = Log()
    result, rows = behind_the_ridge(log, REPORT="path.html")
    top = max(rows, key=lambda row: row["ground_m"])
    edge = 1000 * top["distance_km"], top["ground_m"] + 10 * 10 / 2 / 8.4947
    ends = (0, 30), (20_000, 10)
    expected = sum(math.dist(edge, end) for end in ends) - math.dist(*ends)
    assert expected > 2 and result["DETOUR_M"] == pytest.approx(expected, abs=0.01)
    assert rows[-1]["detour_m"] == pytest.approx(expected, abs=0.01)
    assert rows[-1]["sigma_m"] == pytest.approx(math.hypot(3, expected), abs=0.01)
    assert {row["detour_m"] for row in rows if row["distance_km"] < 9.9} == {0}
    text, budget = report()
    assert budget["Detour"] == pytest.approx(expected, abs=0.01) and "taut string" in text
    assert f"The detour over the obstacle is {budget['Detour']:.2f} m" in log.info


def test_a_blocked_station_that_is_left_out_is_not_blamed_on_anything_else():
    log = Log()
    _, rows = behind_the_ridge(log, LINE_OF_SIGHT_ONLY=True)
    assert "its ray is blocked and LINE_OF_SIGHT_ONLY is on" in log.info
    assert "sky wave" not in log.info and "too weak" not in log.info
    assert {row["heard"] for row in rows if row["distance_km"] < 9.9} == {1}
    assert {(row["heard"], row["sigma_m"]) for row in rows if row["distance_km"] > 10.1} == {
        (0, None)
    }
    result, _ = behind_the_ridge(log, LINE_OF_SIGHT_ONLY=True, MIN_FIELD_DBUV=90)
    assert f"It is also {90 - result['FIELD_DBUV']:.1f} dB too weak." in log.info


def test_with_no_dem_the_horizon_ends_the_line_of_sight_and_the_detour_is_small():
    result, rows = profile(north(100), STATION_HEIGHT_M=30, LINE_OF_SIGHT_ONLY=True, **VHF)
    tangents = [(2 * 8_494_667 * height) ** 0.5 for height in (30, 10)]
    last = max(row["distance_km"] for row in rows if row["heard"])
    assert last == pytest.approx(sum(tangents) / 1000, abs=0.25)
    # The string runs along two tangents and the arc between them. Its excess over the ray is half
    # of the integral of its squared slope against the ray.
    slope = np.clip(np.linspace(0, 1e5, 10_001), tangents[0], 1e5 - tangents[1]) / 8_494_667
    assert result["DETOUR_M"] == pytest.approx(1e5 * slope.var() / 2, abs=0.005)


def test_the_verdict_tells_day_from_night():
    def said(km, period, **more):
        log = Log()
        given = {"SYSTEM": 3, "POWER_KW": 1, "PERIOD": period, "MAX_RANGE_KM": 2000, **more}
        _, rows = profile(north(km), log, **given)
        (line,) = (line for line in log.info.splitlines() if "The ship" in line)
        return line, rows[-1]["heard"]

    alone = {said(500, period, SKY_WAVE_LIMIT_DB=-40) for period in (0, 1)}
    (night, _), (day, _) = sorted(alone, key=lambda outcome: outcome[1])
    assert "sky wave" in night and "to spare" in day
    assert said(500, 2, SKY_WAVE_LIMIT_DB=-40) == (f"By night: {night} By day: {day}", 0)
    margins = [float(re.search(r"([\d.]+) dB", said(50, period)[0])[1]) for period in (0, 1, 2)]
    assert margins[0] != margins[1] and margins[2] == min(margins[:2])
    assert "limited to 40 km" in said(50, 2, MAX_RANGE_KM=40)[0]


@pytest.mark.parametrize("coast_is_sea", [0, 1])
def test_the_ground_wave_shows_land_and_agrees_with_the_maps(coast_is_sea):
    shores = [north(km)[1] for km in (-50, 30, 70, 200)]
    sea = boxes((4, shores[0], 6, shores[1]), (4, shores[2], 6, shores[3]))
    given = {"COASTLINE": sea if coast_is_sea else island(30, 70), "COASTLINE_IS": coast_is_sea}
    given |= {"STATIONS": points([STATION]), "SYSTEM": 3}
    lon, lat = north(120)
    result, rows = profile((lon, lat), REPORT="path.html", **given)
    ashore = [row["distance_km"] for row in rows if row["on_land"]]
    assert (min(ashore), max(ashore)) == pytest.approx((30, 70), abs=0.3)
    assert "of which 40.0" in report()[0]
    outputs = {
        "OUTPUT": "field_dbuv",
        "DELAY": "delay_m",
        "SNR": "snr_db",
        "RANGE_ERROR": "sigma_m",
    }
    box = extent(lon - 0.01, lat - 0.01, lon + 0.01, lat + 0.01)
    maps = run("signal", EXTENT=box, CELL_SIZE=50, **{k: f"{k}.tif" for k in outputs}, **given)
    for output, column in outputs.items():
        assert rows[-1][column] == pytest.approx(Raster(maps[output]).at(lon, lat), abs=0.05)
    assert rows[-1]["delay_m"] > 20 and result["FIELD_DBUV"] == pytest.approx(
        rows[-1]["field_dbuv"]
    )
    assert {row["delay_m"] for row in rows if row["distance_km"] < 29.9} == {0}


def test_the_power_law_and_line_of_sight_keep_their_numbers():
    law = {"PATH_LOSS_EXPONENT": 3, "REPORT": "path.html"}
    result, _ = profile(north(20), **law)
    assert result["FIELD_DBUV"] == pytest.approx(109.54 - 30 * math.log10(20), abs=0.01)
    assert result["LOSS_DB"] == pytest.approx(10 * math.log10(20), abs=0.01)
    assert result["DETOUR_M"] == 0 and "Detour" not in report()[1]
    log = Log()
    result, rows = profile(north(60), log, PROPAGATION=2, COASTLINE=island(5, 8), **law)
    last = max(row["distance_km"] for row in rows if row["field_dbuv"] is not None)
    assert last == pytest.approx(4.122 * (50**0.5 + 10**0.5), abs=0.15)
    assert result["FIELD_DBUV"] == -999 and "horizon is at 42.2 km" in report()[0]
    assert "crosses 3.0 km of land" in log.warnings and "diffraction (3)" in log.warnings


def test_land_that_the_dem_lacks_is_measured_and_has_no_height():
    log = Log()
    _, rows = profile(north(40), log, DEM=ridge(), COASTLINE=island(30, 50), **VHF)
    lacking = float(re.search(r"no heights for ([\d.]+) km", log.warnings)[1])
    assert lacking == pytest.approx(10, abs=0.1) and "SHIP is on land" in log.warnings
    assert rows[-1]["ground_m"] is None


def test_the_station_is_named_or_the_nearest_and_the_ship_in_any_crs():
    stations = points([STATION, north(30)], name=["Head", "Ness"])
    x, y = project([north(20)], "EPSG:32632")[0]
    given = {"STATIONS": stations, "COASTLINE": open_sea(), "SHIP": f"{x},{y} [EPSG:32632]"}
    assert run("pathprofile", **given)["DISTANCE_KM"] == pytest.approx(10)
    assert run("pathprofile", STATION="head", **given)["DISTANCE_KM"] == pytest.approx(20)
    assert "Head, Ness" in refusal("pathprofile", STATION="Cape", **given)


def test_a_path_across_180():
    given = {"STATIONS": points([(179.9, -16)]), "COASTLINE": boxes((-179.95, -17, -179.9, -15))}
    _, rows = profile((-179.8, -16), PROPAGATION=1, **given)
    assert np.mean([row["on_land"] for row in rows]) == pytest.approx(1 / 6, abs=0.01)


@pytest.mark.parametrize(
    ("ship", "words"), [("5,60", "from 1 m"), ("-170,-50", "10,000 km"), ("5,95", "off the Earth")]
)
def test_a_ship_that_makes_no_path_is_refused(ship, words):
    assert words in refusal("pathprofile", STATIONS=points([STATION]), SHIP=f"{ship} [EPSG:4326]")


def test_few_inputs_are_in_view():
    algorithm = QgsApplication.processingRegistry().algorithmById("shorefix:pathprofile")
    hidden = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    inputs = [d for d in algorithm.parameterDefinitions() if not d.isDestination()]
    assert sum(not d.flags() & hidden for d in inputs) <= 9
