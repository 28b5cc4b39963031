"""Systems and what is served, through every algorithm."""

import re

import numpy as np
import pytest

from support import SAMPLE, oracle, radio_oracle
from support.layers import Raster, boxes, extent, lines, open_sea, points, records
from support.oracle import CHINA
from support.radio_oracle import DAY, NIGHT
from support.reports import text_of
from support.running import Log, refusal, run

T = "TEMPORARY_OUTPUT"
BEACONS = [(1, 55), (4.2, 55.3), (2.5, 56.7), (0.2, 56.2), (5.5, 54)]
DEGREE_KM = 111.3195


def beacons(places=BEACONS, **more):
    given = {
        "STATIONS": points(places),
        "SYSTEM": 3,
        "MIN_SNR_DB": 24,
        "COASTLINE": open_sea(),
        "ACCURACY_MEASURE": 1,
    }
    return {**given, "EXTENT": extent(-7, 51, 13, 61), "CELL_SIZE": 5000, **more}


@pytest.mark.parametrize(("period", "blocks"), [(0, NIGHT), (1, DAY)])
def test_the_service_map_of_mf_r_mode_agrees_with_a_plain_calculation(period, blocks):
    limit_m = (60, 20)[period]
    results = run(
        "coverage", **beacons(PERIOD=period, NEAR_FAR_DB=15, ACCURACY_LIMIT_M=limit_m), SERVICE=T
    )
    raster, seen = Raster(results["SERVICE"]), set()
    for cause in np.unique(raster.values[raster.sea]):
        for *ship, found in zip(*raster.sample(25, raster.values == cause)):
            cn0, sigma, r = radio_oracle.r_mode(BEACONS, ship, blocks)
            heard = (cn0 >= 24) & (r <= 1)
            expected, _, margin = radio_oracle.service(
                BEACONS, ship, sigma, heard, cn0, 15, 5, limit_m
            )
            edges = np.r_[cn0 - 24, 10 * (r - 1), cn0.max() - cn0 - 15]
            if margin > 0.02 and np.abs(edges).min() > 0.15:
                assert found == expected, ship
                seen.add(expected)
    assert seen >= {0, 2, 3, 4} and (period or 1 in seen)
    assert results["SERVED_PERCENT"] == pytest.approx(100 * (raster.values[raster.sea] == 0).mean())


@pytest.mark.parametrize("centre", [(125, 30), (180, 0.3), (40, 88), (1, 56)])
def test_eloran_maps_its_noise_snr_and_error(centre):
    stations = oracle.ring(centre, 4, 700, 10)
    given = {
        "STATIONS": points(stations, name=list("ABCD")),
        "SYSTEM": 2,
        "COASTLINE": open_sea(),
        "CELL_SIZE": 12_000,
    }
    maps = run("signal", STATION="c", NOISE=T, SNR=T, RANGE_ERROR=T, **given)
    accuracy = Raster(run("coverage", ACCURACY=T, ACCURACY_MEASURE=1, **given)["ACCURACY"])
    noise, snr, error = (Raster(maps[name]) for name in ("NOISE", "SNR", "RANGE_ERROR"))
    checked = 0
    for *ship, found in zip(*accuracy.sample(30, accuracy.values < 200)):
        ratios, sigma = radio_oracle.loran(stations, ship)
        assert noise.at(*ship) == pytest.approx(radio_oracle.fa_db(100, *ship), abs=0.1)
        if np.abs(ratios).min() > 0.3 and oracle.towards(stations, *ship)[1].max() < 2e6:
            assert snr.at(*ship) == pytest.approx(ratios[2], abs=0.15)
            assert error.at(*ship) == pytest.approx(sigma[2] if ratios[2] > 0 else 1e5, rel=0.015)
            expected = radio_oracle.service(stations, ship, sigma, ratios > 0, ratios, 999, 5, 1)[1]
            assert found == pytest.approx(expected, rel=0.015)
            checked += 1
    assert checked > 10


@pytest.mark.parametrize("ship", [(1.5, 55.3), (0.6, 56), (4.5, 54.8)])
def test_95_percent_of_fixes_simulated_with_each_stations_own_error_are_inside(ship):
    box = extent(ship[0] - 0.05, ship[1] - 0.05, ship[0] + 0.05, ship[1] + 0.05)
    raster = Raster(
        run("coverage", **beacons(EXTENT=box, CELL_SIZE=1000, ACCURACY_MEASURE=0), ACCURACY=T)[
            "ACCURACY"
        ]
    )
    r95, ship, trials = raster.at(*ship), raster.centres(*raster.cell(*ship)), 10_000
    cn0, sigma, r = radio_oracle.r_mode(BEACONS, ship)
    heard = (cn0 >= 24) & (r <= 1)
    stations, sigma = np.array(BEACONS)[heard].tolist(), sigma[heard]
    assert sigma.max() > 1.5 * sigma.min()
    measured = (
        oracle.towards(stations, *ship)[1]
        + 900
        + np.random.default_rng(1).normal(0, sigma, (trials, len(sigma)))
    )
    lon, lat = oracle.fixes(stations, measured, sigma, (ship[0] + 0.01, ship[1]), 3)
    assert (oracle.towards([ship], lon, lat)[1] <= r95).mean() == pytest.approx(0.95, abs=0.01)


@pytest.mark.parametrize(
    ("land", "km", "asf_m"),
    [([(-20, 100)], 200, 198.3), ([(200, 250)], 500, 46.5), ([(-20, 300)], 1000, 347.3)],
)
def test_the_delay_map_agrees_with_the_reference(land, km, asf_m):
    lon = 150 + km / DEGREE_KM
    coast = boxes(*((150 + a / DEGREE_KM, -2, 150 + b / DEGREE_KM, 2) for a, b in land))
    given = {
        "COASTLINE": coast,
        "EXTENT": extent(lon - 0.5, -0.5, lon + 0.5, 0.5),
        "CELL_SIZE": 500,
    }
    results = run("signal", STATIONS=points([(150, 0)]), PROPAGATION=1, DELAY=T, **given)
    assert Raster(results["DELAY"]).at(lon, 0) == pytest.approx(asf_m, rel=0.01)


@pytest.mark.parametrize("mode", [0, 1])
def test_bias_is_the_shift_that_one_delayed_range_causes_and_leaves_accuracy_alone(mode):
    ship, sigma = (150 + 200 / DEGREE_KM, 0), np.array([3.0, 6, 9, 4])
    stations = [(150, 0), *(oracle.offset(ship, bearing, 250) for bearing in (10, 100, 170))]
    given = {
        "STATIONS": points(stations, sigma_m=sigma.tolist()),
        "PROPAGATION": 1,
        "MODE": mode,
        "ACCURACY": T,
    }
    given.update(EXTENT=extent(ship[0] - 0.02, -0.02, ship[0] + 0.02, 0.02), CELL_SIZE=200)
    results = run(
        "coverage", COASTLINE=boxes((149.8, -0.5, 150 + 100 / DEGREE_KM, 0.5)), BIAS=T, **given
    )
    azimuth = oracle.towards(stations, *ship)[0][0]
    design = np.column_stack([np.sin(azimuth), np.cos(azimuth), np.ones(4)])[:, : 3 - mode]
    shift = np.linalg.lstsq(
        design / sigma[:, None], np.array([198.3, 0, 0, 0]) / sigma, rcond=None
    )[0]
    assert Raster(results["BIAS"]).at(*ship) == pytest.approx(np.hypot(*shift[:2]), rel=0.01)
    at_sea = run("coverage", COASTLINE=open_sea(), BIAS=T, **given)
    assert Raster(at_sea["BIAS"]).at(*ship) == 0
    assert Raster(at_sea["ACCURACY"]).at(*ship) == Raster(results["ACCURACY"]).at(*ship)


def test_served_leaves_out_the_drowned_whatever_the_flag_says_and_the_report_agrees():
    given = {
        "STATIONS": points(oracle.ring((150, 20), 3, 100)),
        "COASTLINE": open_sea(),
        "NEAR_FAR_DB": 10,
    }
    given.update(
        AREA=boxes((149.2, 19.4, 150.8, 21)), CELL_SIZE=700, GDOP_LIMIT=900, ACCURACY_LIMIT_M=99_000
    )
    kept, dropped = (
        run("coverage", REPORT="r.html", **given),
        run("coverage", DROP_DROWNED=True, **given),
    )
    assert kept["COVERED_PERCENT"] > 99 and 50 < dropped["COVERED_PERCENT"] < 90
    assert (
        kept["SERVED_PERCENT"]
        == dropped["SERVED_PERCENT"]
        == pytest.approx(dropped["COVERED_PERCENT"])
    )
    assert kept["P95_ACCURACY_M"] == 100_000
    text = text_of("r.html")
    assert text.index(f"Sea served to 99000 m: {kept['SERVED_PERCENT']:.1f} %") < 80
    drowned, no_fix = (
        float(re.search(rf"{label} ([\d,]+) ", text)[1].replace(",", ""))
        for label in ("Too many drowned", "No fix")
    )
    assert drowned == pytest.approx(kept["SEA_KM2"] * kept["NEAR_FAR_PERCENT"] / 100, abs=1)
    assert no_fix == pytest.approx(drowned, rel=0.01) and "Covered by geometry alone" in text


def test_a_route_past_a_station_is_covered_but_not_served_inside_the_circle_of_apollonius():
    stations = [(150, 0), oracle.offset((150, 0), 60, 200), oracle.offset((150, 0), 120, 200)]
    route = lines([(150 + 1 / DEGREE_KM, 0), (150 + 101 / DEGREE_KM, 0)])
    results = run(
        "routeprofile",
        STATIONS=points(stations),
        ROUTE=route,
        COASTLINE=open_sea(),
        UNSERVED=T,
        REPORT="r.html",
    )
    km = np.linspace(1, 101, 100_001)
    ranges = oracle.towards(stations, 150 + km / DEGREE_KM, 0 * km)[1]
    edge = km[20 * np.log10(ranges[:, 1] / ranges[:, 0]) > 21].max()
    assert results["COVERED_PERCENT"] == pytest.approx(100)
    assert results["SERVED_PERCENT"] == pytest.approx(101 - edge, abs=0.01)
    (stretch,) = records(results["UNSERVED"])
    assert (stretch["cause"], stretch["to_km"]) == ("drowned", pytest.approx(edge - 1, abs=0.01))
    rows = records(results["OUTPUT"])
    assert [(r["served"], r["service"]) for r in (rows[0], rows[-1])] == [(0, 2), (1, 0)]
    assert f"served to 100 m: {101 - edge:.1f} %" in text_of("r.html")


@pytest.mark.parametrize(
    "more",
    [
        {},
        {"NEAR_FAR_DB": 12},
        {"NEAR_FAR_DB": 12, "DROP_DROWNED": True},
        {"SYSTEM": 0, "NEAR_FAR_DB": 12},
    ],
)
def test_outage_agrees_with_coverage_without_each_station(more):
    more = {"PERIOD": 1, "ACCURACY_LIMIT_M": 40, "EXTENT": extent(-1, 53.3, 7, 57.5), **more}
    results = run("outage", **beacons(**more), RANKING=T, SERVICE=T)
    served = [
        Raster(
            run("coverage", **beacons(BEACONS[:off] + BEACONS[off + 1 :], **more), SERVICE=T)[
                "SERVICE"
            ]
        ).values
        == 0
        for off in range(6)
    ]
    rows = sorted(records(results["RANKING"]), key=lambda row: row["number"])
    found = [*(row["served_percent"] for row in rows), results["SERVED_PERCENT"]]
    assert found == pytest.approx([100 * each.mean() for each in served], abs=0.03)
    always = np.all(served, axis=0)
    assert 0 < results["ALWAYS_SERVED_PERCENT"] == pytest.approx(100 * always.mean(), abs=0.03)
    assert ((Raster(results["SERVICE"]).values == 0) == always).mean() > 0.9995


@pytest.mark.parametrize("algorithm", ["coverage", "outage"])
def test_a_report_has_night_and_day_side_by_side_and_each_values_origin(algorithm):
    log, given = Log(), beacons(CELL_SIZE=15_000, POWER_KW=0.008)
    night = run(algorithm, log, REPORT="r.html", **given)["SERVED_PERCENT"]
    day = run(algorithm, **{**given, "PERIOD": 1})["SERVED_PERCENT"]
    text = text_of("r.html")
    assert night < day and f"{night:.1f} % by night and {day:.1f} % by day" in text
    assert "Radiated power 8 W parameter" in text and "Frequency 300 kHz MF R-Mode, typical" in text
    assert "Frequency: 300 kHz [MF R-Mode, typical]" in log.info


def test_the_signal_report_names_its_station_and_how_much_hears_it():
    given = {
        "STATIONS": points([(150, 0), (151, 0)], name=["<A>", "B"]),
        "COASTLINE": open_sea(),
        "MAX_RANGE_KM": 50,
    }
    results = run(
        "signal",
        STATION="<A>",
        EXTENT=extent(149, -1, 151, 1),
        CELL_SIZE=1000,
        REPORT="r.html",
        **given,
    )
    assert results["HEARD_PERCENT"] == pytest.approx(
        100 * np.pi * 2500 / oracle.box_km2(149, -1, 151, 1), rel=0.015
    )
    assert f"<A> is heard: {results['HEARD_PERCENT']:.1f} %" in text_of("r.html")
    assert "They are: <A>, B" in refusal("signal", STATION="C", **given)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (
            {"SYSTEM": 4, "RANGING": 1},
            ["FREQUENCY_KHZ is 162000", "RANGING by pulses", "wide band"],
        ),
        ({"SYSTEM": 2, "GRI": 0.07}, ["GRI", "7430", "from 4000 to 9999"]),
        ({"SYSTEM": 4, "PROPAGATION": 1}, ["FREQUENCY_KHZ is 162000", "ground-wave"]),
        (
            {"SYSTEM": 5, "FREQUENCY_KHZ": 2400},
            ["FREQUENCY_KHZ is 2400", "BANDWIDTH_KHZ", "162000"],
        ),
        ({"SYSTEM": 3, "FREQUENCY_KHZ": 8000}, ["carrier phase", "3,000 kHz"]),
        ({"BIAS": T}, ["BIAS needs", "PROPAGATION"]),
    ],
)
def test_a_setting_that_does_not_fit_is_named_with_its_cure(given, words):
    message = refusal("coverage", STATIONS=SAMPLE, CELL_SIZE=50_000, **given)
    assert all(word in message for word in words), message


def test_a_stations_own_values_that_do_not_fit_are_named():
    for columns, words in (
        (
            {"gri": [7430.0, 0.07, None, None]},
            "('B'): gri is '0.07', but it must be from 4000 to 9999",
        ),
        ({"azimuth_deg": [None, 90.0, None, None]}, "'B' has only one of azimuth_deg and beam_deg"),
    ):
        stations = points(CHINA, name=list("ABCD"), **columns)
        assert words in refusal("coverage", STATIONS=stations, SYSTEM=2, CELL_SIZE=50_000)


def test_a_setting_that_goes_unused_is_warned_of():
    log = Log()
    run("coverage", log, **beacons(GRI=6731, MAST_HEIGHT_M=20, CELL_SIZE=50_000))
    assert "GRI is ignored" in log.warnings and "MAST_HEIGHT_M is ignored" in log.warnings


@pytest.mark.parametrize(("system", "km"), [(2, 600), (3, 120), (4, 25)])
def test_with_a_system_the_default_map_holds_the_sea_that_has_a_fix_and_little_more(system, km):
    given = {"STATIONS": points(oracle.ring((-25, 50), 4, km)), "SYSTEM": system, "PERIOD": 1}
    raster = Raster(
        run("coverage", COASTLINE=open_sea(), CELL_SIZE=km * 40, SERVICE=T, **given)["SERVICE"]
    )
    fixed = raster.values != 1
    assert not (fixed[[0, -1]].any() or fixed[:, [0, -1]].any())
    assert fixed.any(axis=0).mean() > 0.6 and fixed.any(axis=1).mean() > 0.6
