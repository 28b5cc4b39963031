"""`delaygrid` as users run it. The fit itself is tested with the engine."""

import csv

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsRasterLayer

from support import layers, oracle
from support.delay_surveys import BOX, SITES, US_M, residual_m, scattered, table
from support.reports import markup
from support.running import Log, disk_with_room_for, folder_contents, refusal, run

E_LORAN, VDES, MEDIUM_DRY = 2, 4, 4


class Bands:
    def __init__(self, path):
        data = gdal.Open(str(path))
        self.bands = [data.GetRasterBand(n + 1) for n in range(data.RasterCount)]
        content = np.frombuffer(data.ReadRaster(buf_type=gdal.GDT_Float32), np.float32)
        self.values = content.reshape(data.RasterCount, data.RasterYSize, -1)
        west, self.lon_step, _, north, _, down = data.GetGeoTransform()
        self.lon = west + self.lon_step * (np.arange(data.RasterXSize) + 0.5)
        self.lat = north + down * (np.arange(data.RasterYSize) + 0.5)
        self.data = data

    def metres(self, band, lon, lat):
        rows = [np.interp(lon, self.lon, row) for row in self.values[band]]
        return US_M * np.interp(-lat, -self.lat, rows)


def plan(**more):
    return {
        "STATIONS": layers.points(SITES.values(), name=list(SITES)),
        "SYSTEM": E_LORAN,
        "COASTLINE": layers.boxes((5, -5, 9, 5)),
        "EXTENT": layers.extent(*BOX),
        "CELL_SIZE": 5000,
        **more,
    }


def all_land_m(sigma, km):
    """Return the ASF over one kind of land at 100 kHz, between the reference's distances."""
    rows = [
        r for r in oracle.rows("delay_reference.csv") if (r["khz"], r["sigma"]) == ("100", sigma)
    ]
    at, asf = (np.array([float(row[key]) for row in rows]) for key in ("km", "asf_m"))
    near = np.argsort(np.abs(np.log(at / np.mean(km))))[:4]
    return np.polyval(np.polyfit(at[near] ** 0.5, asf[near], 3), np.sqrt(km))


def all_land_log(path, sigma="0.005", factor=1.0, plus_m=0.0, heading="asf_m", **columns):
    lon, lat = scattered(15)
    km = oracle.GEOD.inv(*np.broadcast_arrays(*SITES["Alpha"], lon, lat))[2] / 1000
    columns = {"lat": lat, "lon": lon, "station": "Alpha", **columns}
    return table(path, **columns, **{heading: factor * all_land_m(sigma, km) + plus_m})


def on_land(**more):
    return plan(COASTLINE=layers.boxes((0, -10, 20, 10)), **more)


@pytest.mark.parametrize("shore", [20.0, 179.5], ids=["anywhere", "across 180°"])
def test_without_a_log_the_grid_is_millingtons_delay_on_sea_and_land(tmp_path, shore):
    # The reference has 198.3 m for 100 km of land and then 100 km of sea, and 279 m for the land.
    site = (shore - 100 / 111.3195, 0)
    found = run(
        "delaygrid",
        STATIONS=layers.points([site, (shore - 1, 0.3)], name=["Alpha", "荣成 <b>"]),
        SYSTEM=E_LORAN,
        COASTLINE=layers.boxes((shore - 3, -2, shore, 2)),
        EXTENT=layers.extent(shore - 0.2, -0.1, (shore + 1 + 180) % 360 - 180, 0.1),
        CELL_SIZE=1000,
        TABLE=str(tmp_path / "grid.csv"),
    )
    grid = Bands(found["OUTPUT"])
    assert osr.SpatialReference(grid.data.GetProjection()).GetAuthorityCode(None) == "4326"
    assert [band.GetDescription() for band in grid.bands] == ["Alpha", "荣成 <b>"]
    assert grid.lon[0] <= shore - 0.2 and shore + 1 <= grid.lon[-1] < shore + 1.01
    assert grid.metres(0, shore + 100 / 111.3195, 0) == pytest.approx(198.3, rel=0.01)
    assert grid.metres(0, shore - 0.1, 0) == pytest.approx(all_land_m("0.005", 88.87), rel=0.01)
    assert found["MODEL_ERROR_M"] is found["CROSS_VALIDATED_M"] is None
    rows = list(csv.DictReader((tmp_path / "grid.csv").read_text("utf-8-sig").splitlines()))
    assert [float(row["asf_us"]) for row in rows] == pytest.approx(grid.values.ravel(), abs=1e-5)
    assert float(rows[-1]["lon"]) == pytest.approx((grid.lon[-1] + 180) % 360 - 180)
    assert (rows[-1]["station"], float(rows[-1]["lat"])) == (
        "荣成 <b>",
        pytest.approx(grid.lat[-1]),
    )


def test_a_survey_across_180_corrects_the_grid_and_names_its_blunder(tmp_path):
    lon, lat = scattered(25, box=(179.8, 0, 180.2, 0.4))
    values = 90 + residual_m(lon, lat) + 900 * (np.arange(25) == 7)
    columns = {"lat": lat, "lon": (lon + 180) % 360 - 180, "station": "<i>a", "master": "B"}
    log = Log()
    found = run(
        "delaygrid",
        log,
        STATIONS=layers.points([(178, 1), (-178, 1), (179, -2)], name=["<i>A", "B", "C"]),
        SYSTEM=E_LORAN,
        COASTLINE=layers.open_sea(),
        CELL_SIZE=1000,
        LOG=table(tmp_path / "log.csv", **columns, asf_us=values / US_M),
        **dict.fromkeys(("UNCERTAINTY", "RECORDS", "NEXT_SITES", "REPORT"), "TEMPORARY_OUTPUT"),
    )
    grid, spread = Bands(found["OUTPUT"]), Bands(found["UNCERTAINTY"])
    for at in (179.9, 0.2), (180.1, 0.2):
        assert grid.metres(0, *at) - grid.metres(1, *at) == pytest.approx(
            90 + residual_m(*at), abs=5
        )
    assert [b.GetMetadataItem("SHOREFIX_BASIS") for b in grid.bands] == [
        "difference",
        "master",
        "model",
    ]
    assert spread.metres(0, lon[0], lat[0]) < spread.metres(0, grid.lon[0], grid.lat[0]) / 3
    records = layers.records(found["RECORDS"])
    assert [(r["log_row"], r["trust"]) for r in records if r["trust"] != "trusted"] == [
        (9, "blunder")
    ]
    assert found["MODEL_ERROR_M"] == pytest.approx(np.median(np.abs(values)), abs=0.01)
    held_out = np.median([abs(record["held_out_m"]) for record in records])
    assert found["CROSS_VALIDATED_M"] == pytest.approx(held_out, abs=0.01) and held_out < 5
    assert "rows 9 (<i>A − B)" in log.warnings and "no records of C" in log.warnings
    assert len(layers.records(found["NEXT_SITES"])) == 5
    report = markup(found["REPORT"])
    assert f"Enter {found['SUGGESTED_SURVEY_ERROR_M']:.1f} m as SURVEY_ERROR_M" in report
    assert "<i>A" not in report and "&lt;i&gt;A" in report


@pytest.mark.parametrize(
    ("sigma", "plus_m", "land_type"),
    [("0.001", 0, MEDIUM_DRY), ("0.005", 0, 0), ("0.001", -600, MEDIUM_DRY)],
)
def test_the_ground_that_made_the_log_is_the_one_that_fits_best(tmp_path, sigma, plus_m, land_type):
    log = Log()
    found = run(
        "delaygrid", log, **on_land(LOG=all_land_log(tmp_path / "log.csv", sigma, plus_m=plus_m))
    )
    assert found["BEST_LAND_TYPE"] == land_type
    assert ("fits the log better: Medium dry ground" in log.info) == bool(land_type)


def test_away_from_a_small_survey_the_uncertainty_is_that_of_an_unsurveyed_model(tmp_path):
    more = {"EXTENT": layers.extent(10, 0, 16, 1), "UNCERTAINTY": "TEMPORARY_OUTPUT"}
    found = run("delaygrid", **on_land(LOG=all_land_log(tmp_path / "log.csv"), **more))
    grid, spread = Bands(found["OUTPUT"]), Bands(found["UNCERTAINTY"])
    assert spread.values[:, 0, -1] == pytest.approx(0.5 * US_M * grid.values[:, 0, -1], rel=0.02)
    assert spread.metres(0, 10.5, 0.5) / US_M < 40


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"station": "Zulu"}, "LOG names 'Zulu' (15), but no active station"),
        ({"station": ""}, "does not say which station"),
        ({"master": "Alpha"}, "its own master"),
        ({"lat": 7.0}, "LOG lies outside the area"),
        ({"heading": "asf_us"}, "headed as µs, but look like m"),
        ({"factor": 1 / US_M}, "headed as m, but look like µs"),
        ({"factor": 2e4, "heading": "asf_us"}, "too large for an ASF"),
    ],
)
def test_a_log_that_cannot_be_right_is_refused(tmp_path, changes, message):
    log = all_land_log(tmp_path / "log.csv", **changes)
    assert message in refusal("delaygrid", **on_land(LOG=log))


def test_records_that_are_left_out_and_a_reversed_sign_are_warned_of(tmp_path):
    lat, log = np.append([5.0, -60.0], scattered(15)[1][2:]), Log()
    path = all_land_log(tmp_path / "log.csv", factor=-1, lat=lat, station=[""] * 14 + ["Zulu"])
    assert run("delaygrid", log, **on_land(LOG=path, STATION="alpha"))["COUNT"] == 12
    for words in ("'Zulu' (1)", "from the rest", "outside the area", "opposite sign"):
        assert words in log.warnings


@pytest.mark.parametrize("system", [0, VDES])
def test_a_model_with_no_delay_is_refused(system):
    assert "only the ground wave gives" in refusal("delaygrid", **plan(SYSTEM=system))


def test_an_output_that_needs_a_log_says_so():
    assert "RECORDS needs a survey" in refusal("delaygrid", **plan(RECORDS="TEMPORARY_OUTPUT"))


def test_the_saved_raster_opens_with_its_style(tmp_path):
    layer = QgsRasterLayer(run("delaygrid", **plan(OUTPUT=str(tmp_path / "asf.tif")))["OUTPUT"])
    labels = [label for label, _ in layer.renderer().legendSymbologyItems()]
    assert layer.renderer().type() == "singlebandpseudocolor" and labels[0].endswith("µs")


@pytest.mark.parametrize("percent", [10, 45, 71, 91])
def test_a_cancel_leaves_the_older_files_and_no_others(tmp_path, percent):
    names = {"OUTPUT": "a.tif", "UNCERTAINTY": "u.tif", "TABLE": "t.csv", "RECORDS": "r.gpkg"}
    outputs = {name: str(tmp_path / file) for name, file in names.items()}
    (tmp_path / "a.tif").write_text("older")
    parameters, log = on_land(LOG=all_land_log(tmp_path / "log.csv"), **outputs), Log()
    log.progressChanged.connect(lambda done: done >= percent - 1 and log.cancel())
    before = folder_contents(tmp_path)
    assert "Cancelled" in refusal("delaygrid", log, **parameters)
    assert folder_contents(tmp_path) == before


def test_a_full_disk_is_an_error_and_leaves_no_file(tmp_path):
    parameters = plan(OUTPUT=str(tmp_path / "asf.tif"), CELL_SIZE=500)
    with disk_with_room_for(30_000):
        assert "OUTPUT" in refusal("delaygrid", **parameters)
    assert not folder_contents(tmp_path)


def test_a_ground_layer_replaces_the_kind_of_land(tmp_path):
    ground = layers.layer(
        "Polygon", [f"POLYGON({layers.box_ring(0, -10, 20, 10)})"], gnd_cond=[1.0]
    )
    log = all_land_log(tmp_path / "log.csv", "0.001")
    found = run("delaygrid", **on_land(GROUND=ground, LOG=log))
    assert found["MODEL_ERROR_M"] < 5 and found["BEST_LAND_TYPE"] == 0


def test_an_area_round_the_pole_gets_every_longitude():
    stations, extent = layers.points([(0, 87)]), "-1e5,1e5,-1e5,1e5 [EPSG:3995]"
    grid = Bands(run("delaygrid", **plan(STATIONS=stations, EXTENT=extent))["OUTPUT"])
    assert (
        grid.lon[0] <= -180 and grid.lon[-1] >= 180 and grid.lat[0] == pytest.approx(90, abs=0.05)
    )
    assert np.isfinite(grid.values).all()
