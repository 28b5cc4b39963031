import numpy as np
import pytest
from osgeo import gdal
from osgeo_utils.samples import validate_gpkg
from qgis.core import QgsApplication

from shorefix.plugin.outputs.vector import point_table
from support import trials
from support.layers import boxes, open_sea, opened, places, points, project, records
from support.reports import markup
from support.running import Log, disk_with_room_for, folder_contents, refusal, run
from support.trials import SITES, field_dbuv, nmea_log, noisy_fixes, passage, run_out, table_log

ALPHA = SITES["Alpha"]


def network(**columns):
    return points(SITES.values(), name=list(SITES), **columns)


def check(log=None, **parameters):
    given = {"STATIONS": network(), "COASTLINE": open_sea(), "CALIBRATED": "TEMPORARY_OUTPUT"}
    return run("checksurvey", log, **{**given, **parameters})


def column(layer, name):
    return [record[name] for record in records(layer)]


def noise(sigma, count, seed=0):
    return np.random.default_rng(seed).normal(0, sigma, count)


def test_a_known_offset_exponent_and_scatter_are_recovered():
    lon, lat, km = run_out(ALPHA, 1, 80, 2000)
    log = table_log("log.csv", lon, lat, field_dbuv=field_dbuv(km, 2.7) - 6 + noise(3, 2000))
    found = check(LOG=log, STATION="alpha", PATH_LOSS_EXPONENT=2.7)
    assert found["COUNT"] == 2000 and found["MEASURED_R95_M"] is None
    assert found["LEVEL_BIAS_DB"] == pytest.approx(-6, abs=0.2)
    assert found["LEVEL_SCATTER_DB"] == pytest.approx(3, abs=0.15)
    assert found["FITTED_EXPONENT"] == pytest.approx(2.7, abs=0.04)
    assert column(found["OUTPUT"], "predicted") == pytest.approx(field_dbuv(km, 2.7), abs=0.06)
    first = records(found["OUTPUT"])[0]
    assert (first["time"], first["station"]) == ("2024-07-24T10:00:00.000Z", "Alpha")
    assert first["difference"] == pytest.approx(first["measured"] - first["predicted"], abs=0.002)
    assert check(LOG=log, STATION="Alpha")["FITTED_EXPONENT"] == found["FITTED_EXPONENT"]


def test_offsets_are_added_to_and_what_is_not_fitted_stays():
    lon, lat = passage(300)
    levels = {
        f"{name}_dbuv": field_dbuv(trials.ranges_km(SITES[name], lon, lat)) + db + noise(1, 300)
        for name, db in (("Alpha", -7), ("Bravo", 4))
    }
    given = {"LOG": table_log("log.csv", lon, lat, Delta_dbuv=lon, **levels), "FIELD_OFFSET_DB": 1}
    stations, log = network(offset_db=[-2.0, None, 9.0], sigma_m=[3.0, None, None]), Log()
    found = check(log, STATIONS=stations, **given)
    assert column(found["CALIBRATED"], "offset_db") == pytest.approx([-7, 4, 9], abs=0.2)
    assert column(found["CALIBRATED"], "sigma_m") == [3, None, None]
    assert column(found["CALIBRATED"], "fitted") == ["offset_db", "offset_db", None]
    assert found["COUNT"] == 600 and "'delta' (300)" in log.warnings
    assert "offset_db is left as it was for Charlie" in log.warnings
    assert "sigma_m is left as it was" in log.warnings
    again = check(STATIONS=found["CALIBRATED"], **given)
    assert again["LEVEL_MEDIAN_DB"] == pytest.approx(0, abs=0.01)


def test_dbm_follows_friis():
    lon, lat, km = run_out(ALPHA, 0.5, 3, 20)
    # 10 W from a short monopole, whose gain is 3, into 5 dBi at 868 MHz.
    dbm = 40 + 10 * np.log10(3) + 5 - 20 * np.log10(4 * np.pi * km * 1000 / (299.792458 / 868))
    radio = {"POWER_KW": 0.01, "FREQUENCY_KHZ": 868_000, "RECEIVER_GAIN_DBI": 5}
    found = check(LOG=table_log("log.csv", lon, lat, rssi_dbm=dbm), STATION="Alpha", **radio)
    assert found["LEVEL_BIAS_DB"] == pytest.approx(0, abs=0.1)


@pytest.mark.parametrize("heading, more_db", [("snr_db", 0), ("cn0", 43.01)])
def test_snr_is_against_the_systems_noise(heading, more_db):
    lon, lat, km = run_out(ALPHA, 10, 50, 20)
    # Fa 100 dB at 0.1 MHz in 20 kHz, and a pulse sampled 5.91 dB below its peak.
    snr = field_dbuv(km, kw=250) - 5.91 - (100 - 20 + 43.01 - 95.5) + more_db
    log = table_log("log.csv", lon, lat, **{heading: snr})
    found = check(LOG=log, STATION="Alpha", SYSTEM=2, PROPAGATION=0, NOISE_FA_DB=100)
    assert found["LEVEL_BIAS_DB"] == pytest.approx(0, abs=0.1)


@pytest.mark.parametrize("period", range(3))
def test_a_trial_against_both_periods_gets_a_warning(period):
    log, given = Log(), {"STATION": "Alpha", "SYSTEM": 2, "PROPAGATION": 0, "PERIOD": period}
    check(log, LOG=table_log("log.csv", *passage(3), snr=[20] * 3), **given)
    assert ("PERIOD is day and night" in log.warnings) == (period == 2)


@pytest.mark.parametrize("system", range(1, 6))
def test_every_system_predicts_ashore_and_far_below_what_is_heard(system):
    lon, lat, km = run_out(ALPHA, 2, 400, 30)
    given = {"LOG": table_log("log.csv", lon, lat, field_dbuv=field_dbuv(km)), "SYSTEM": system}
    given |= {"STATIONS": points([ALPHA]), "COASTLINE": boxes((3.02, 55, 4, 58))}
    log = Log()
    limited = check(log, MAX_RANGE_KM=20, MIN_SNR_DB=150, **given)
    predicted = column(limited["OUTPUT"], "predicted")
    assert predicted == column(check(**given)["OUTPUT"], "predicted")
    assert predicted[0] > predicted[15] > predicted[25] > predicted[29]
    assert column(limited["OUTPUT"], "on_land") == (lon < 4).tolist() and "on land" in log.warnings


def test_readings_at_the_floor_do_not_bend_the_fit():
    lon, lat, km = run_out(ALPHA, 1, 200, 3000)
    levels = np.maximum(field_dbuv(km, 3) - 5 + noise(4, 3000), 55)
    given = {"LOG": table_log("log.csv", lon, lat, field_dbuv=levels), "PATH_LOSS_EXPONENT": 3}
    log = Log()
    found = check(log, STATION="Alpha", **given)
    assert found["FITTED_EXPONENT"] == pytest.approx(3, abs=0.06) and found["COUNT"] == 3000
    assert found["LEVEL_BIAS_DB"] == pytest.approx(-5, abs=0.25)
    assert f"{(levels == 55).sum()} readings are at the receiver's floor" in log.warnings
    assert check(STATION="Alpha", RECEIVER_FLOOR=-250, **given)["FITTED_EXPONENT"] < 2.5


def test_a_short_span_of_range_gives_no_exponent():
    lon, lat, km = run_out(ALPHA, 20, 22, 50)
    log = Log()
    found = check(log, LOG=table_log("l.csv", lon, lat, dbuv=field_dbuv(km)), STATION="Alpha")
    assert found["FITTED_EXPONENT"] is None and "span too little" in log.warnings


def test_the_station_of_a_log_must_be_known():
    lon, lat = passage(3)
    given = {"STATIONS": network(), "LOG": table_log("log.csv", lon, lat, dbuv=lat)}
    assert "Name it in STATION" in refusal("checksurvey", **given)
    assert "Alpha, Bravo" in refusal("checksurvey", STATION="Echo", **given)
    given["LOG"] = table_log("log.csv", lon, lat, dbuv=lat, station=["TX9"] * 3)
    assert "'TX9' (3)" in refusal("checksurvey", **given)
    assert column(check(STATION="Bravo", **given)["OUTPUT"], "station") == ["Bravo"] * 3
    log = table_log("spelt.csv", lon, lat, dbuv=lat, station=["ALPHA", "Ｂravo.", "Char lie"])
    assert column(check(LOG=log)["OUTPUT"], "station") == list(SITES)
    assert "would replace LOG" in refusal("checksurvey", OUTPUT=given["LOG"], **given)


def two_logs(sigma_m, count=3000, late_s=0, dated=True):
    """The reference runs at half the rate, and between the log's times."""
    lon, lat = passage(2 * count + 1)
    seconds = np.arange(2 * count + 1) * 2.0
    fixes = noisy_fixes(lon[1::2], lat[1::2], sigma_m)
    return {
        "LOG": nmea_log("log.nmea", seconds[1::2] + late_s, *fixes, dated),
        "REFERENCE": nmea_log("true.nmea", seconds[::4], lon[::4], lat[::4]),
    }


@pytest.mark.parametrize("measure, dated", [(0, True), (1, False)])
def test_a_true_plan_has_95_percent_inside(measure, dated):
    found = check(ACCURACY_MEASURE=measure, **two_logs(10, dated=dated))
    assert found["INSIDE_PERCENT"] == pytest.approx(95, abs=1)
    assert found["MEASURED_R95_M"] == pytest.approx(found["PREDICTED_R95_M"], rel=0.04)
    assert found["LEVEL_BIAS_DB"] is None


def test_a_fixed_sigma_is_recovered_and_changes_what_is_served():
    logs, area = two_logs([25, 50, 25]), boxes((3.2, 56.1, 3.9, 56.4))
    given = {"AREA": area, "CELL_SIZE": 2000, "ACCURACY_LIMIT_M": 70}
    found = check(STATIONS=network(sigma_m=[None, 20.0, None]), REPORT="r.html", **logs, **given)
    assert column(found["CALIBRATED"], "sigma_m") == pytest.approx([25, 50, 25], rel=0.04)
    assert check(STATIONS=found["CALIBRATED"], **logs)["INSIDE_PERCENT"] == pytest.approx(
        95, abs=0.1
    )
    after = run("coverage", STATIONS=found["CALIBRATED"], COASTLINE=open_sea(), **given)
    assert found["SERVED_PERCENT"] > found["CALIBRATED_SERVED_PERCENT"] == after["SERVED_PERCENT"]
    assert "unseen parts" in markup("r.html")


def test_under_a_ranging_model_sigma_is_the_floor_beneath_the_noise():
    lon, lat = passage(3000)
    km = np.array([trials.ranges_km(site, lon, lat) for site in SITES.values()]).T
    # The stations are 6 dB weaker than planned. Loran's σ² is J² + 337.5² / (N · SNR).
    field = field_dbuv(km) - 6
    snr = 10 ** ((field - 5.91 - (135 - 20 + 43.01 - 95.5)) / 10)
    fixes = noisy_fixes(lon, lat, np.sqrt(15**2 + 337.5**2 / (8 * 5 / 0.0743 * snr)))
    logs = {
        "LOG": table_log("log.csv", *fixes, **{f"{n}_dbuv": f for n, f in zip(SITES, field.T)}),
        "REFERENCE": nmea_log("true.nmea", range(3000), lon, lat),
    }
    found = check(RANGING=1, NOISE_FA_DB=135, PERIOD=1, **logs)
    assert column(found["CALIBRATED"], "sigma_m") == pytest.approx([15] * 3, rel=0.07)
    log = Log()
    found = check(log, RANGING=1, NOISE_FA_DB=150, PERIOD=1, **logs)
    assert column(found["CALIBRATED"], "sigma_m") == [None] * 3 and "noise alone" in log.warnings


@pytest.mark.parametrize(
    "late_s, dated, words",
    [
        (86_400 * 3, True, "do not overlap in time"),
        (3600, True, "time zone apart.*\\+1 h"),
        (-19_800, True, "do not overlap.*time zone apart.*-5.5 h"),
        (7200, False, "time zone apart.*\\+2 h"),
    ],
)
def test_logs_whose_clocks_disagree_are_refused(late_s, dated, words):
    logs = two_logs(10, 2500, late_s, dated)
    with pytest.raises(Exception, match=words):
        check(**logs)
    if abs(late_s) < 86_400:
        assert check(CLOCK_AHEAD_H=late_s / 3600, **logs)["INSIDE_PERCENT"] > 93


def test_a_log_in_gps_time_is_noticed():
    log = Log()
    check(log, **two_logs(3, 1000, 18))
    assert "+18 s" in log.warnings and "0.005000" in log.warnings


def test_a_reference_is_followed_across_180_degrees_but_not_across_its_gaps():
    seconds = np.array([0, 2, 4, 6, 100, 102])
    true = nmea_log("true.nmea", seconds, [179.9999, -179.9999] + [-179.9997] * 4, [0] * 6)
    log = nmea_log("log.nmea", [1, 50], [180, 180], [0.0001, 0])
    found = check(STATIONS=points([(179.5, 0)]), LOG=log, REFERENCE=true)
    # A degree of latitude at the equator is 110,574 m.
    assert column(found["OUTPUT"], "error_m") == [pytest.approx(11.057, abs=0.002), None]
    assert found["PREDICTED_R95_M"] is None


def test_positions_alone_give_the_prediction_along_the_track():
    sites = [trials.GEOD.fwd(3, 56, bearing, 50_000 + bearing)[:2] for bearing in (0, 120, 240)]
    found = check(STATIONS=points(sites), LOG=nmea_log("l.nmea", [0], [3], [56]), REPORT="r.html")
    (only,) = records(found["OUTPUT"])
    # Three stations evenly round give a circle, with a variance of 2σ²/3 along each axis.
    assert only["r95_m"] == pytest.approx(10 * np.sqrt(2 / 3 * -2 * np.log(0.05)), rel=1e-3)
    assert (only["station"], only["served"], only["measured"]) == ("Station 1", 1, None)
    assert only["predicted"] == pytest.approx(field_dbuv(50), abs=0.06)
    assert column(found["CALIBRATED"], "offset_db") == [None] * 3


@pytest.mark.parametrize("ending", ["gpkg", "csv", "shp", "xlsx", "kml"])
def test_files_hold_every_record_and_names_stay_text(ending, monkeypatch):
    monkeypatch.setattr(point_table, "MOST_INDEXED", 5)
    monkeypatch.setattr(point_table, "_BATCH", 5)
    lon, lat, km = run_out(ALPHA, 1, 9, 12)
    log, name = table_log("log.csv", lon, lat, dbuv=field_dbuv(km)), '=1+<b>$x^$; "é",'
    more = {"REPORT": "r.html"} if ending == "csv" else {}
    found = check(STATIONS=points([ALPHA], name=[name]), LOG=log, OUTPUT=f"out.{ending}", **more)
    assert column(found["OUTPUT"], "station") == ["'" * (ending == "csv") + name] * 12
    if ending == "gpkg":
        scratch = check(STATIONS=points([ALPHA], name=[name]), LOG=log)["OUTPUT"]
        for ours, theirs in zip(records(found["OUTPUT"]), records(scratch)):
            assert all(ours[key] == value for key, value in theirs.items() if key != "shape")
        assert opened(found["OUTPUT"]).crs().authid() == "EPSG:4326"
    if more:
        assert name not in markup("r.html")
    elif ending != "xlsx":
        assert pytest.approx(np.array([lon, lat])) == np.array(places(found["OUTPUT"])).T


def test_a_large_package_is_valid_and_a_full_disk_keeps_the_older_one(monkeypatch):
    monkeypatch.setattr(point_table, "MOST_INDEXED", 5)
    lon, lat, km = run_out(ALPHA, 1, 90, 4000)
    given = {"STATIONS": points([ALPHA]), "OUTPUT": "a b's.gpkg"}
    given["LOG"] = table_log("log.csv", lon, lat, dbuv=field_dbuv(km))
    written = opened(check(**given)["OUTPUT"])
    bounds = written.extent().toRectF().getCoords()
    assert bounds == pytest.approx((lon.min(), lat.min(), lon.max(), lat.max()))
    assert written.featureCount() == 4000
    del written
    assert validate_gpkg.check(given["OUTPUT"], abort_at_first_error=False) == []
    before = folder_contents()
    with disk_with_room_for(200_000):
        message = refusal("checksurvey", COASTLINE=open_sea(), **given)
    assert given["OUTPUT"] in message and folder_contents() == before


def test_few_inputs_are_in_view():
    algorithm = QgsApplication.processingRegistry().algorithmById("shorefix:checksurvey")
    inputs = [p for p in algorithm.parameterDefinitions() if not p.isDestination()]
    assert sum(not p.flags() & p.Flag.FlagAdvanced for p in inputs) <= 9


@pytest.mark.parametrize(
    "km, count, floor", [(5, 1, None), (0.001, 9, None), (5, 9, 200)], ids=["one", "near", "deaf"]
)
def test_a_trial_that_shows_little_is_still_reported(km, count, floor):
    lon, lat, _ = run_out(ALPHA, km, km, count)
    log = table_log("log.csv", lon, lat, dbuv=[60] * count)
    found = check(LOG=log, REFERENCE=log, STATION="Alpha", RECEIVER_FLOOR=floor, REPORT="r.html")
    assert found["COUNT"] == count and found["MEASURED_R95_M"] == 0
    assert (found["LEVEL_BIAS_DB"] is None) == (count > 1)
    assert column(found["CALIBRATED"], "fitted") == [None] * 3
    assert "left as it was" in markup("r.html")


def test_levels_beyond_the_horizon_of_line_of_sight_are_not_fitted():
    lon, lat, km = run_out(ALPHA, 10, 100, 40)
    # 4.12 km for each root of a metre, from 50 m and 10 m.
    beyond = km > 4.122 * (50**0.5 + 10**0.5)
    log = table_log("log.csv", lon, lat, dbuv=field_dbuv(km) - 30 * beyond)
    found = check(LOG=log, STATION="Alpha", PROPAGATION=2)
    assert column(found["OUTPUT"], "in_fit") == (~beyond).tolist()
    assert found["LEVEL_BIAS_DB"] == pytest.approx(0, abs=0.1)


def test_a_ridge_in_the_dem_weakens_the_prediction_as_in_the_paths_profile():
    heights = np.zeros((100, 200), np.float32)
    heights[:, 100:104] = 200
    dem = gdal.GetDriverByName("GTiff").Create("dem.tif", 200, 100, 1, gdal.GDT_Float32)
    dem.SetGeoTransform((2.9, 0.002, 0, 56.2, 0, -0.003))
    dem.SetProjection(points([ALPHA]).crs().toWkt())
    dem.WriteRaster(0, 0, 200, 100, heights.tobytes())
    del dem
    given = {"STATIONS": points([ALPHA]), "SYSTEM": 4, "COASTLINE": open_sea()}
    log = table_log("log.csv", [3.05, 3.25], [56.01, 56.05], dbuv=[70, 20])
    (_, flat), (_, hilly) = (
        column(check(LOG=log, DEM=dem, **given)["OUTPUT"], "predicted") for dem in (None, "dem.tif")
    )
    path = run("pathprofile", SHIP="3.25,56.05 [EPSG:4326]", DEM="dem.tif", **given)
    assert hilly == pytest.approx(path["FIELD_DBUV"], abs=1) and hilly < flat - 10


def test_a_table_in_a_grid_and_a_workbook():
    lon, lat, km = run_out(ALPHA, 1, 9, 12)
    grid = project(zip(lon, lat), "EPSG:32631")
    rows = (f"{x:.2f},{y:.2f},{db}" for (x, y), db in zip(grid, field_dbuv(km)))
    log = trials.written("grid.csv", ["easting,northing,dbuv", *rows])
    found = check(LOG=log, CRS="EPSG:32631", STATION="Alpha")
    assert found["LEVEL_BIAS_DB"] == pytest.approx(0, abs=0.1)
    given = {"STATIONS": points([ALPHA]), "LOG": table_log("log.csv", lon, lat)}
    assert "REFERENCE_CRS" in refusal("checksurvey", REFERENCE=log, **given)
    source = table_log("log.csv", lon, lat, dbuv=field_dbuv(km))
    gdal.VectorTranslate(
        "log.xlsx", gdal.OpenEx(source, open_options=["AUTODETECT_TYPE=YES"]), format="XLSX"
    )
    found = check(LOG="log.xlsx", STATION="Alpha")
    assert column(found["OUTPUT"], "time")[11] == "2024-07-24T10:00:11.000Z"
