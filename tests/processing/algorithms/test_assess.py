"""`shorefix:assess`, against closed forms for three stations and against `coverage`."""

import re

import numpy as np
import pytest
from osgeo import gdal

from shorefix.plugin.reports.compliance.criteria import nines
from support.layers import Raster, boxes, points
from support.reports import markup
from support.running import Log, folder_contents, refusal, run

T = "TEMPORARY_OUTPUT"
# Three stations lie evenly round a small area of the open Pacific, so each of them is critical.
TRIANGLE = [(-140.0, 1.0), (-140.866, -0.5), (-139.134, -0.5)]
ALL_THREE_ON = 100 * (3500 / 3507) ** 3


def triangle(**more):
    area = boxes((-140.2, -0.2, -139.8, 0.2))
    return {"STATIONS": points(TRIANGLE), "AREA": area, "CELL_SIZE": 4000, **more}


def sea_values(path):
    data = gdal.Open(path)
    content = data.GetRasterBand(1).ReadRaster(buf_type=gdal.GDT_Float64)
    values = np.frombuffer(content, float)
    return values[values != data.GetRasterBand(1).GetNoDataValue()]


def table_rows(path):
    """Return each row of a report's tables as a list of texts, by the text of its first cell."""
    rows = re.findall(r"<tr>(.*?)</tr>", markup(path))
    cells = [re.findall(r"<t[dh][^>]*>(.*?)</t[dh]>", row) for row in rows]
    texts = [[re.sub(r"<.*?>", "", cell) for cell in row] for row in reversed(cells)]
    return {row[0]: row[1:] for row in texts}


def test_the_rasters_keep_every_digit_of_the_closed_forms():
    results = run("assess", **triangle(REQUIREMENT=4), AVAILABILITY=T, CONTINUITY=T, HPL=T)
    assert sea_values(results["AVAILABILITY"]) == pytest.approx(ALL_THREE_ON, abs=1e-10)
    lasting = 100 * np.exp(-0.25 * 3 / 3500)
    assert sea_values(results["CONTINUITY"]) == pytest.approx(lasting, abs=1e-10)
    assert (sea_values(results["HPL"]) <= 250).all() and not sea_values(results["OUTPUT"]).any()
    assert (results["COMPLIANT_PERCENT"], results["PASSED"]) == (100, True)
    assert results["CONTINUITY_MET_PERCENT"] is None


@pytest.mark.parametrize(
    ("limits", "code"),
    [
        ({"ACCURACY_LIMIT_M": 1, "ALERT_LIMIT_M": 1}, 1),
        ({"ALERT_LIMIT_M": 1}, 2),
        ({"INTEGRITY": 1}, 2),
        ({"AVAILABILITY_PERCENT": 99.8, "CONTINUITY_PERCENT": 99.99}, 3),
        ({"CONTINUITY_PERCENT": 99.97, "CONTINUITY_H": 3}, 4),
    ],
)
def test_the_map_holds_the_first_criterion_that_fails(limits, code):
    results = run("assess", **triangle(REQUIREMENT=4, **limits))
    assert set(sea_values(results["OUTPUT"])) == {code}
    assert (results["COMPLIANT_PERCENT"], results["PASSED"]) == (0, False)


def test_the_report_gives_each_criterion_and_blames_the_three_stations():
    log = Log()
    report = run("assess", log, **triangle(REQUIREMENT=1), REPORT=T)["REPORT"]
    rows = table_rows(report)
    assert rows["Accuracy"][-2:] == ["100.0", "pass"]
    limit, origin, median, *result = rows["Availability"]
    assert (limit, median, result) == ("99.8 % of the year", "99.40 %", ["0.0", "fail"])
    assert "IMO A.1046(27) ocean, 2011 edition" in origin
    assert rows["Integrity"][-1] == rows["Continuity"][-1] == "not assessed"
    hours = [float(row[1]) for name, row in rows.items() if name.startswith("Outages of")]
    assert hours == pytest.approx([8766 * 7 / 3507] * 3, rel=0.01)
    assert {"Time to alarm", "Common causes", "The limits themselves"} <= set(rows)
    assert "does not meet IMO A.1046(27) ocean" in log.info and "Availability (0.0 %)" in log.info


def test_a_changed_limit_is_never_reported_under_the_name_of_the_requirement_alone():
    log = Log()
    assert run("assess", log, **triangle(REQUIREMENT=1, AVAILABILITY_PERCENT=0))["PASSED"]
    assert "complies with IMO A.1046(27) ocean with changed limits" in log.info


def test_with_no_requirement_the_share_is_that_of_coverage_and_the_report_names_the_failure_rate():
    given = triangle(SYSTEM=3, ACCURACY_LIMIT_M=40, AREA=boxes((-141, -1, -139, 1)), CELL_SIZE=9000)
    results, served = run("assess", **given, REPORT=T), run("coverage", **given)["SERVED_PERCENT"]
    assert 1 < served < 99 and results["COMPLIANT_PERCENT"] == pytest.approx(served)
    assert np.mean(Raster(results["OUTPUT"]).values == 0) > 0
    rows = table_rows(results["REPORT"])
    assert any(row and row[0].startswith("3500 h") for row in rows.values())
    assert {"Sky wave, with every station on", "With 6 dB more noise"} <= set(rows)
    assert float(rows["Repeatability only (this plan)"][0]) == pytest.approx(served, abs=0.05)


@pytest.mark.parametrize(
    ("given", "cure"),
    [
        ({"AVAILABILITY_PERCENT": 0.998}, "enter 99.8"),
        ({"INTEGRITY_RISK": 0}, "Enter a small chance"),
        ({"MTBF_H": 7, "MTTR_H": 3500}, "not swapped"),
    ],
)
def test_a_mistyped_limit_is_refused_with_its_cure(given, cure):
    assert cure in refusal("assess", **triangle(REQUIREMENT=4, **given))


@pytest.mark.parametrize(
    ("percent", "text"),
    [(0, "0"), (91.29, "91.2"), (99.7999, "99.79"), (99.8, "99.80"), (99.99997, "99.999970")],
)
def test_a_percentage_is_never_rounded_up_to_its_limit(percent, text):
    assert nines(percent) == text


def test_a_cancelled_run_leaves_no_file():
    log, before = Log(), folder_contents()
    log.progressChanged.connect(lambda percent: percent > 30 and log.cancel())
    refusal("assess", log, **triangle(REQUIREMENT=4), OUTPUT="out.tif", REPORT="report.html")
    assert folder_contents() == before
