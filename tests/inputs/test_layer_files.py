"""Files given for layers. The figures are those that the same data gives as plain layers."""

import json
import shutil
import zipfile
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from pyproj import Geod
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from support import DATA
from support.layers import Raster, boxes, extent, layer, lines, places, points, records
from support.running import Log, refusal, run

CASES = DATA / "cases" / "layers"
SEA_KM2, COVERED_PERCENT, PASSAGE_KM = 53_425, 75.15, 224.68
PASSAGE = [(-9.6, 41), (-9.8, 40), (-10, 39)]


def case(name):
    return str(CASES / name)


def given(**changes):
    return {
        "STATIONS": case("stations.geojson"),
        "COASTLINE": case("coast_as_land.geojson"),
        "EXTENT": extent(-11, 38.6, -7.5, 41.4),
        "CELL_SIZE": 5000,
        **changes,
    }


def coverage(**changes):
    log = Log()
    return run("coverage", log, **given(**changes)), log.warnings


def sound(**changes):
    results, warnings = coverage(**changes)
    assert results["SEA_KM2"] == pytest.approx(SEA_KM2)
    assert results["COVERED_PERCENT"] == pytest.approx(COVERED_PERCENT, abs=0.005)
    return warnings


def profile(route, **more):
    log = Log()
    results = run("routeprofile", log, STATIONS=case("stations.geojson"), ROUTE=route, **more)
    return results, log.warnings


def in_project(uri):
    return QgsProject.instance().addMapLayer(QgsVectorLayer(uri, "mine"))


def package(name, *sources):
    for source in sources:
        mode = "update" if Path(name).exists() else None
        gdal.VectorTranslate(name, case(f"{source}.geojson"), accessMode=mode, layerName=source)
    return str(Path(name).resolve())


@pytest.mark.parametrize(
    "name",
    "stations.geojson stations_as_text.csv stations_as_workbook.xlsx placemarks_in_folders.kml".split(),
)
@pytest.mark.parametrize("parameter", ["STATIONS", "MORE_STATIONS"])
def test_stations_are_read_whole_from_any_file(name, parameter):
    if parameter == "STATIONS":
        assert sound(STATIONS=case(name)) == ""
    else:
        assert sound(STATIONS=points([]), MORE_STATIONS=[case(name)]) == ""


def test_a_list_that_qgis_cannot_open_is_read():
    text = Path(case("stations_as_text.csv")).read_text()
    Path("list.dat").write_text("Stations of the coast\n\n" + text.replace(",", ";"))
    assert sound(STATIONS="list.dat") == ""
    assert sound(STATIONS=points([]), MORE_STATIONS=["list.dat"]) == ""


def test_a_json_list_is_read():
    records = [{"lon": lon, "lat": lat} for lon, lat in places(case("stations.geojson"))]
    Path("list.json").write_text(json.dumps(records))
    assert sound(STATIONS="list.json") == ""


def test_a_fault_in_a_list_names_the_parameter_and_the_row():
    Path("list.csv").write_text("name,lat,lon\nA,41,-8\nB,forty,-8\nC,39,-9\n")
    message = refusal("coverage", **given(STATIONS="list.csv"))
    assert "STATIONS" in message and "forty" in message and "INPUT" not in message


def test_an_output_may_not_replace_a_list():
    name = shutil.copy(case("stations_as_text.csv"), Path("list.csv").resolve())
    assert "would replace STATIONS" in refusal(
        "coverage", **given(STATIONS=str(name), NEAR_FAR_ZONES=str(name))
    )


@pytest.mark.parametrize("name", ["stations_as_text.csv", "stations_as_workbook.xlsx"])
def test_a_table_in_the_project_is_read(name):
    assert sound(STATIONS=in_project(case(name))) == ""


def test_a_tables_selection_filter_and_picked_columns_count():
    lon, lat = np.array([*places(case("stations.geojson")), (-10.5, 39)]).T.tolist()
    table = layer("None", [None] * 6, lat=lat, lon=lon, lit=["yes"] * 5 + ["no"])
    sound(STATIONS=table, ACTIVE_FIELD="lit")
    table.selectByExpression("lit = 'yes'")
    sound(STATIONS=QgsProcessingFeatureSourceDefinition(table.id(), True))
    table.setSubsetString("lit = 'yes'")
    sound(STATIONS=table)


def test_a_list_serves_as_candidates():
    area = boxes((-10.5, 39.5, -9.8, 40.4))
    results = run("optimisesites", CANDIDATES=case("stations_as_text.csv"), AREA=area, COUNT=3)
    chosen = set(places(results["OUTPUT"]))
    assert len(chosen) == 3 and chosen <= set(places(case("stations.geojson")))


def test_a_table_is_refused_where_shapes_are_needed():
    assert "no geometry" in refusal("coverage", **given(AREA=case("stations_as_text.csv")))


def test_a_package_gives_each_parameter_a_layer_of_its_kind_and_names_the_rest():
    both = package("both.gpkg", "coast_as_land", "stations")
    warnings = sound(STATIONS=both, COASTLINE=both)
    assert "Left out: coast_as_land." in warnings and "Left out: stations." in warnings
    assert sound(STATIONS=f"{both}|layername=stations") == ""


def test_a_project_layer_that_shows_one_folder_of_its_file_names_the_others():
    results, warnings = coverage(STATIONS=in_project(case("placemarks_in_folders.kml")))
    assert results["COVERED_PERCENT"] == pytest.approx(23.82, abs=0.005)
    assert "Left out: Outer district." in warnings


def test_folders_of_one_name_are_all_read_and_other_shapes_are_named():
    text = Path(case("placemarks_in_folders.kml")).read_text().replace("Outer", "Northern")
    cable = "<Placemark><name>Cable</name><LineString><coordinates>0,0 1,1</coordinates></LineString></Placemark>"
    with zipfile.ZipFile("all.kmz", "w") as archive:
        archive.writestr("doc.kml", text.replace("</Folder>", cable + "</Folder>", 1))
    assert "left out: Cable." in sound(STATIONS="all.kmz")


def test_a_coastline_in_several_folders_is_used_whole():
    for name in ("mainland", "islet"):
        source = case("coast_as_land.geojson")
        mode = "update" if name == "islet" else None
        gdal.VectorTranslate(
            "coast.gpkg", source, accessMode=mode, layerName=name, where=f"name='{name}'"
        )
    gdal.VectorTranslate("coast.kml", "coast.gpkg")
    assert sound(COASTLINE="coast.kml") == ""


def test_files_left_unread_in_a_folder_of_layouts_are_named():
    Path("layouts").mkdir()
    shutil.copy(case("stations_as_text.csv"), "layouts")
    gdal.VectorTranslate("layouts/b.shp", case("stations.geojson"))
    shutil.copy(case("stations_at_date_line.geojson"), "layouts/z.geojson")
    Path("layouts/c.xls").touch()
    log, parameters = Log(), given(FOLDER="layouts")
    del parameters["STATIONS"]
    results = run("comparelayouts", log, **parameters)
    rows = records(results["OUTPUT"])
    served = coverage()[0]["SERVED_PERCENT"]
    assert results["SERVED_PERCENT"] == pytest.approx(served) and rows[2]["served_percent"] < served
    assert [row["covered_percent"] for row in rows[:2]] == pytest.approx(
        [COVERED_PERCENT] * 2, abs=0.005
    )
    assert "left out: c.xls." in log.warnings


@pytest.mark.parametrize("backwards", [False, True])
def test_coast_lines_become_land_whichever_way_they_run(backwards):
    drawn = [r["shape"].asPolyline() for r in records(case("coast_as_lines.geojson"))]
    drawn = [[(p.x(), p.y()) for p in (line[::-1] if backwards else line)] for line in drawn]
    pieces = [drawn[0][:150], drawn[0][149:][::-1], *drawn[1:]]
    assert sound(COASTLINE=case("coast_as_lines.geojson")) == ""
    assert sound(COASTLINE=lines(*pieces), COASTLINE_IS=int(backwards)) == ""


def test_an_open_line_is_refused_where_it_ends_inside_or_its_sides_are_alike():
    wide = given(COASTLINE=case("coast_as_lines.geojson"), EXTENT=extent(-11, 38.6, -7.5, 43))
    assert "ends at latitude 42.5000, longitude -8.8996" in refusal("coverage", **wide)
    at_sea = given(COASTLINE=lines([(-13, 38), (-13, 42)]), EXTENT=extent(-15, 39, -11, 41))
    assert "not clear which side" in refusal("coverage", **at_sea)
    at_sea["COASTLINE"] = lines([(-13, 38), (-13, 42), (-16, 42), (-16, 38), (-13, 38)])
    at_sea["OUTPUT"] = "closed.tif"
    run("coverage", **at_sea)
    assert Raster("closed.tif").sea[
        Raster("closed.tif").cell(*np.array([[-14, -12], [40, 40]]))
    ].tolist() == [
        False,
        True,
    ]


def test_a_coastline_that_lost_its_mainland_is_warned_of():
    import processing

    made = {"INPUT": case("coast_as_lines.geojson"), "OUTPUT": "memory:"}
    islets = processing.run("native:polygonize", made)["OUTPUT"]
    assert "seems to lack the mainland" in coverage(COASTLINE=islets)[1]


def test_polygons_of_the_wrong_element_are_warned_of():
    assert "look like sea. If so, set COASTLINE_IS" in coverage(COASTLINE=case("ocean.geojson"))[1]
    assert "look like land. If so, set COASTLINE_IS" in coverage(COASTLINE_IS=1)[1]
    assert sound(COASTLINE=case("ocean.geojson"), COASTLINE_IS=1) == ""


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32629"])
def test_a_stepped_edge_is_warned_of_unless_it_is_out_of_the_area(crs):
    gdal.VectorTranslate("chart.gpkg", case("chart_land_with_stepped_edge.geojson"), dstSRS=crs)
    assert "cut off" in coverage(COASTLINE="chart.gpkg")[1]
    assert coverage(COASTLINE="chart.gpkg", EXTENT=extent(-11, 39.6, -8.7, 41.4))[1] == ""


def test_a_ring_that_steps_across_180_degrees_is_an_island():
    results, warnings = coverage(
        STATIONS=case("stations_at_date_line.geojson"),
        COASTLINE=case("island_across_date_line.geojson"),
        EXTENT=extent(177, -20, 182, -15),
    )
    assert (results["SEA_KM2"], warnings) == (pytest.approx(293_050), "")


@pytest.mark.parametrize("name", ["passage.gpx", "passage.rtz"])
def test_a_plotters_route_is_read(name):
    results, warnings = profile(case(name))
    assert (results["SEA_KM"], warnings) == (pytest.approx(PASSAGE_KM, abs=0.005), "")
    assert {row["route"] for row in records(results["OUTPUT"])} == {"Coastal passage"}


def test_a_gpx_gives_its_routes_and_its_tracks():
    fixes = "".join(f'<trkpt lat="{lat}" lon="{lon}"/>' for lon, lat in PASSAGE)
    track = f"<trk><name>As sailed</name><trkseg>{fixes}</trkseg></trk></gpx>"
    Path("both.gpx").write_text(Path(case("passage.gpx")).read_text().replace("</gpx>", track))
    results, _ = profile("both.gpx")
    assert results["SEA_KM"] == pytest.approx(2 * PASSAGE_KM, abs=0.01)
    assert {row["route"] for row in records(results["OUTPUT"])} == {"Coastal passage", "As sailed"}


@pytest.mark.parametrize(
    ("usual", "first", "second", "rhumb"),
    [("", "", "", True), ("", "Orthodrome", "", True), ("", "", "Orthodrome", False),
     ("Orthodrome", "", "", False), ("Orthodrome", "", "Loxodrome", True)],
)  # fmt: skip
def test_an_rtz_leg_is_a_rhumb_line_unless_its_end_says_otherwise(usual, first, second, rhumb):
    def leg(kind):
        return kind and f'<leg geometryType="{kind}"/>'

    with zipfile.ZipFile("ocean.rtzp", "w") as archive:
        archive.writestr(
            "ocean.rtz",
            f"""<route><waypoints><defaultWaypoint>{leg(usual)}</defaultWaypoint>
            <waypoint><position lat="45" lon="-10"/>{leg(first)}</waypoint>
            <waypoint><position lat="45" lon="-40"/>{leg(second)}</waypoint></waypoints></route>""",
        )
    wgs84 = Geod(ellps="WGS84")
    parallel_m = np.radians(30) * wgs84.a * np.sqrt(0.5 / (1 - wgs84.es / 2))
    expected_m = parallel_m if rhumb else wgs84.inv(-10, 45, -40, 45)[2]
    assert profile("ocean.rtzp")[0]["SEA_KM"] == pytest.approx(expected_m / 1000, abs=0.01)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"40.0"', '"40,0"', "waypoint 2"),
        ("</waypoints>", "", "line 9"),
        ("waypoint ", "x ", "line 5"),
    ],
)
def test_a_broken_rtz_is_refused_with_the_place(old, new, words):
    Path("bad.rtz").write_text(Path(case("passage.rtz")).read_text().replace(old, new))
    message = refusal("routeprofile", STATIONS=case("stations.geojson"), ROUTE="bad.rtz")
    assert "ROUTE" in message and words in message


@pytest.mark.parametrize("name", ["passage.gpx", "passage.rtz"])
@pytest.mark.parametrize("encoding", ["UTF-16", "windows-1251"])
def test_a_route_is_read_in_the_encoding_that_it_declares(name, encoding):
    text = (
        Path(case(name)).read_text().replace("UTF-8", encoding).replace("Coastal passage", "Путь")
    )
    Path(name).write_text(text, encoding)
    results, warnings = profile(name)
    assert (records(results["OUTPUT"])[0]["route"], warnings) == ("Путь", "")


def test_a_mistyped_gpx_and_a_file_that_is_no_layer_are_refused_as_such():
    Path("bad.gpx").write_text(Path(case("passage.gpx")).read_text().replace("-9.8", "-9,8"))
    assert "ROUTE, line 5" in refusal(
        "routeprofile", STATIONS=case("stations.geojson"), ROUTE="bad.gpx"
    )
    Path("empty.gpkg").touch()
    assert "empty.gpkg is there, but" in refusal("coverage", **given(COASTLINE="empty.gpkg"))
