"""GROUND and GROUND_RASTER, on paths along the equator from a station 2° inside the land."""

import numpy as np
import pytest

from shorefix.plugin.engine.radio.propagation.groundwave.curves import asf_curve_m, loss_curve_db
from support.ground import millington, raster
from support.layers import Raster, box_ring, boxes, extent, layer, lines, points, project, records
from support.reports import markup
from support.running import Log, refusal, run

DEGREE_M = 111_319.49
WEST, EAST, BOTH = (-1, -2, 1, 2), (1, -2, 3, 2), (-1, -2, 3, 2)


def polygons(*each, crs="EPSG:4326", **columns):
    corners = (np.ravel(project([box[:2], box[2:]], crs)) for box in each)
    return layer(
        "Polygon", [f"POLYGON({box_ring(*box)})" for box in corners], crs, "soil", **columns
    )


def scene(**more):
    given = {"STATIONS": points([(0, 0)]), "COASTLINE": boxes((-1, -2, 2, 2)), "PROPAGATION": 1}
    return {**given, "MIN_FIELD_DBUV": 0, **more}


def path_loss(log=None, **more):
    return run("pathprofile", log, SHIP="4,0 [EPSG:4326]", **scene(**more))["LOSS_DB"]


def expected(west, east, curve=loss_curve_db):
    return millington(curve, 100, [(west, DEGREE_M), (east, DEGREE_M), (None, 2 * DEGREE_M)])


def loss(west, east):
    return pytest.approx(expected(west, east), abs=0.02)


@pytest.mark.parametrize("kind", ["polygons", "raster"])
@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_maps_and_paths_follow_the_ground_in_any_crs(kind, crs):
    if kind == "raster":
        box = np.ravel(project([BOTH[:2], BOTH[2:]], crs))
        given = {"GROUND_RASTER": raster("soil.tif", [[0.5, 20]], box, crs)}
    else:
        given = {"GROUND": polygons(WEST, EAST, crs=crs, Gnd_Cond=[0.5, 20.0])}
    assert path_loss(**given) == loss(0.5, 20)
    log, area = Log(), {"EXTENT": extent(3.9, -0.1, 4.1, 0.1), "CELL_SIZE": 250}
    maps = run("signal", log, DELAY="TEMPORARY_OUTPUT", **area, **scene(**given))
    field = 109.54 - 20 * np.log10(4 * DEGREE_M / 1000) - expected(0.5, 20)
    assert Raster(maps["OUTPUT"]).at(4, 0) == pytest.approx(field, abs=0.03)
    assert Raster(maps["DELAY"]).at(4, 0) == pytest.approx(expected(0.5, 20, asf_curve_m), abs=1)
    assert "covers all the land on the paths" in log.info
    assert "Ground" not in log.warnings


def test_a_raster_across_the_date_line_is_read_on_both_sides():
    given = scene(STATIONS=points([(179, 0)]), COASTLINE=boxes((178, -2, 181, 2)))
    given["GROUND_RASTER"] = raster("soil.tif", [[0.5, 20]], (178, -2, 182, 2))
    assert run("pathprofile", SHIP="-177,0 [EPSG:4326]", **given)["LOSS_DB"] == loss(0.5, 20)


def test_routes_and_site_choice_with_one_class_everywhere_equal_that_land_type():
    sites = [(0, 0), (0.5, 1.8), (0.5, -1.8), (1.5, 0.9)]
    found = []
    for more in ({"GROUND": polygons(BOTH, conductivity=[0.3])}, {"LAND_TYPE": 5}, {}):
        given = scene(STATIONS=points(sites), SYSTEM=2, NOISE_FA_DB=90, CORRECTIONS=2, **more)
        route = run("routeprofile", ROUTE=lines([(3, -1), (4, 1)]), STEP_KM=100, **given)
        given.update(CANDIDATES=given.pop("STATIONS"), AREA=boxes((3, -1, 4, 1)), CELL_SIZE=10_000)
        choice = run("optimisesites", COUNT=3, OBJECTIVE=5, **given)
        found.append([choice["SCORE"], *(row["accuracy_m"] for row in records(route["OUTPUT"]))])
    assert found[0] == pytest.approx(found[1], rel=1e-4)
    assert (np.array(found[0]) > 1.05 * np.array(found[2])).all()


def test_a_report_gives_the_share_that_the_layer_covers():
    given = scene(GROUND=polygons(WEST, conductivity=[1]), EXTENT=extent(3.9, -0.1, 4.1, 0.1))
    given["STATIONS"] = points([(0, 0), (0, 0.5), (0, -0.5)])
    run("coverage", REPORT="report.html", CELL_SIZE=2000, **given)
    text = markup("report.html")
    assert "covers 50.0 % of the land on the paths" in text
    assert "Ground polygons" in text


@pytest.mark.parametrize("algorithm", ["routeprofile", "optimisesites", "outage"])
def test_other_algorithms_warn_of_a_layer_that_covers_only_part(algorithm):
    sites, area = points([(0, 0), (0, 0.5), (0, -0.5)]), boxes((3.9, -0.1, 4.1, 0.1))
    own = {
        "routeprofile": {"STATIONS": sites, "ROUTE": lines([(3.9, 0), (4.1, 0)])},
        "optimisesites": {"STATIONS": None, "CANDIDATES": sites, "COUNT": 3, "AREA": area},
        "outage": {"STATIONS": sites, "AREA": area, "MODE": 1},
    }[algorithm]
    log = Log()
    run(algorithm, log, **scene(GROUND=polygons(WEST, conductivity=[1]), CELL_SIZE=2000, **own))
    assert "covers 50.0 % of the land on the paths" in log.warnings


@pytest.mark.parametrize(
    ("shapes", "values", "used", "words"),
    [
        ([WEST], [1], (1, 5), "covers 50.0 % of the land"),
        ([(50, 50, 51, 51)], [1], (5, 5), "covers none of the land"),
        ([WEST, EAST], [0.01, 0.03], (0.01, 0.03), "look like S/m"),
        ([WEST, EAST], [1, 80], (1, 30), "outside 0.01 to 30 mS/m on 50.0 %"),
        ([WEST, EAST], [1, 5000], (1, 5), "sea water (1000 mS/m or more) on 50.0 %"),
        ([BOTH, EAST], [1, 5000], (1, 1), ""),
        ([EAST, BOTH], [10, 1], (1, 10), "overlapping polygons with different values on 50.0 %"),
        ([EAST, BOTH], [1, 1], (1, 1), ""),
        ([WEST, EAST], ["1", " 0.3 "], (1, 0.3), ""),
        *(([WEST, EAST], [1, bad], (1, 5), "not above 0: 2.") for bad in (None, 0, -3)),
        *(([WEST, EAST], ["1", bad], (1, 5), "not above 0: 2.") for bad in ("clay", "1,000")),
    ],
)
def test_what_is_done_with_doubtful_polygons_is_said(shapes, values, used, words):
    log = Log()
    assert path_loss(log, GROUND=polygons(*shapes, conductivity=values)) == loss(*used)
    assert words in log.warnings
    assert words or "ground" not in log.warnings.lower()


@pytest.mark.parametrize(
    ("values", "options", "used", "words"),
    [
        ([1, 99], {"no_data": 99}, (1, 5), "covers 50.0 %"),
        ([1, np.nan], {}, (1, 5), "covers 50.0 %"),
        ([-1, 0], {}, (5, 5), "covers none"),
        ([1, 5000], {}, (1, 5), "sea water"),
        ([0.001, 0.01], {}, (0.01, 0.01), "look like S/m"),
        ([1, 3], {"unit": "S/m"}, (1, 3), "has the unit 'S/m'"),
        ([1, 3], {"bands": 2}, (1, 3), "several bands"),
        ([10, 30], {"scale": 0.1, "unit": "mS/m"}, (1, 3), ""),
    ],
)
def test_what_is_done_with_a_doubtful_raster_is_said(values, options, used, words):
    log = Log()
    assert path_loss(log, GROUND_RASTER=raster("a.tif", [values], BOTH, **options)) == loss(*used)
    assert words in log.warnings
    assert words or "ground" not in log.warnings.lower()


def test_the_raster_fills_what_the_polygons_leave_out():
    log, ground = Log(), polygons(WEST, EAST, conductivity=[1, 5000])
    found = path_loss(log, GROUND=ground, GROUND_RASTER=raster("a.tif", [[10]], BOTH))
    assert found == loss(1, 10)
    assert "GROUND_RASTER is used only for the land that GROUND leaves out" in log.info


def test_the_field_can_be_chosen_and_a_missing_one_is_refused_with_the_fields():
    ground = polygons(BOTH, soil=["clay"], sigma=[1.0])
    assert path_loss(GROUND=ground, GROUND_FIELD="SIGMA") == loss(1, 1)
    given = scene(GROUND=ground, SHIP="4,0 [EPSG:4326]")
    assert "fields are: soil, sigma" in refusal("pathprofile", **given)
    assert "no field called 'sgima'" in refusal("pathprofile", GROUND_FIELD="sgima", **given)
    assert "no polygon with a number" in refusal("pathprofile", GROUND_FIELD="soil", **given)


def test_a_raster_with_no_crs_is_refused():
    given = scene(GROUND_RASTER=raster("a.tif", [[1]], BOTH, crs=""), SHIP="4,0 [EPSG:4326]")
    assert "GROUND_RASTER" in refusal("pathprofile", **given)


def test_a_model_that_knows_no_ground_says_that_the_layer_is_ignored():
    log = Log()
    path_loss(log, GROUND=polygons(BOTH, conductivity=[1]), PROPAGATION=0)
    assert "GROUND is ignored" in log.warnings
