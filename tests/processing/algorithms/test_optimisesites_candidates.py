"""New sites are like the existing stations, and stand on ground that can be built on."""

import numpy as np
import pytest
from qgis.core import QgsApplication

from support import oracle
from support.layers import boxes, open_sea, places, points, records
from support.reports import markup
from support.running import Log, refusal, run
from support.terrain import write_raster

CENTRE = (150, 20)


def beside(existing, **more):
    stations = points(
        [oracle.offset(CENTRE, bearing, 80) for bearing in (100, 180, 260)], **existing
    )
    given = {"STATIONS": stations, "AREA": boxes((149.3, 19.5, 150.7, 20.7)), "SYSTEM": 2}
    return {**given, "COASTLINE": boxes((149, 21, 151, 22)), "CELL_SIZE": 5000, **more}


def test_a_coastal_site_takes_the_medians_and_coverage_gives_the_promised_share():
    columns = {"power_kw": [0.5, 1.0, 9.0], "sigma_m": [5.0, 7.0, None], "gri": [5990, 7430, 8390]}
    given = beside(columns, ACCURACY_LIMIT_M=110)
    asked = {"COUNT": 1, "OBJECTIVE": 4, "CANDIDATE_COUNT": 10, "REPORT": "r.html"}
    results = run("optimisesites", log := Log(), **asked, **given)
    new = records(results["OUTPUT"])[3]
    # The station with no floor of its own has eLoran's 4 m.
    assert (new["power_kw"], new["sigma_m"], new["gri"], new["freq_khz"]) == (1, 5, 7430, None)
    for text in (log.info, markup("r.html")):
        assert ": 1 kW; " in text.split("medians of the existing stations")[1]
    check = run("coverage", **{**given, "STATIONS": results["OUTPUT"]})
    assert 5 < check["SERVED_PERCENT"] < 95
    assert results["SERVED_PERCENT"] == pytest.approx(check["SERVED_PERCENT"], abs=0.01)


@pytest.mark.parametrize(
    ("own", "parameters", "power_kw"),
    [({}, {}, 2), ({"power_kw": [7.0]}, {}, 7), ({}, {"POWER_KW": 250}, None)],
)
def test_a_candidates_own_column_and_a_parameter_beat_the_median(own, parameters, power_kw):
    given = beside({"power_kw": [1.0, 2.0, 9.0]}, COASTLINE=open_sea(), **parameters)
    results = run("optimisesites", CANDIDATES=points([(150, 21)], **own), COUNT=1, **given)
    assert records(results["OUTPUT"])[3]["power_kw"] == power_kw


def on_slope(**more):
    """Return a coast at 20.1° N that rises northwards and eastwards, with a DEM of a part of it."""
    lon, lat = np.meshgrid(
        149.9 + (np.arange(200) + 0.5) / 1000, 20.2 - (np.arange(200) + 0.5) / 1000
    )
    heights = np.where(lat > 20.1, 5 + (lat - 20.1) * 30_000 * (1 + lon - 149.9), 0).astype("f4")
    dem = write_raster("slope.tif", heights, (149.9, 0.001, 0, 20.2, 0, -0.001))
    given = {"AREA": boxes((149.95, 20.02, 150.05, 20.08)), "DEM": str(dem), "SYSTEM": 4}
    given.update(COASTLINE=boxes((149.5, 20.1, 150.5, 20.4)), CELL_SIZE=1000)
    return {**given, "COUNT": 16, "CANDIDATE_COUNT": 16, **more}


@pytest.mark.parametrize(("limit_m", "highest_m"), [(None, (750, 1050)), (300, (270, 300))])
def test_no_site_is_above_the_limit_of_elevation_or_on_the_edge_of_the_dem(limit_m, highest_m):
    output = run("optimisesites", **on_slope(MAX_ELEVATION_M=limit_m))["OUTPUT"]
    ground_m = max(row["height_m"] - row["mast_m"] for row in records(output))
    assert highest_m[0] < ground_m <= highest_m[1]
    assert all(149.904 < lon < 150.096 for lon, _ in places(output))


def test_on_a_dem_a_new_site_takes_the_median_mast_and_not_the_height_above_the_sea():
    # The ground is 5 + 0.01 × 30,000 × 1.1 = 335 m here.
    existing = points([(150, 20.11)], height_m=[375.0])
    output = run("optimisesites", **on_slope(STATIONS=existing, COUNT=2))["OUTPUT"]
    assert [row["mast_m"] for row in records(output)[1:]] == pytest.approx([40, 40], abs=0.2)


def test_a_limit_below_all_the_shore_is_refused_by_name():
    assert "MAX_ELEVATION_M of 1" in refusal("optimisesites", **on_slope(MAX_ELEVATION_M=1))


def test_dialogs_start_from_other_values_than_scripts():
    algorithm = QgsApplication.processingRegistry().algorithmById("shorefix:optimisesites")
    objective, limit = map(algorithm.parameterDefinition, ("OBJECTIVE", "MAX_ELEVATION_M"))
    assert (objective.defaultValueForGui(), objective.defaultValue()) == (4, 0)
    assert limit.defaultValueForGui() == 300 and not limit.defaultValue()
