import json
import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer

from support import DATA
from support.layers import boxes, extent, points, records
from support.oracle import CHINA
from support.pictures import Picture
from support.running import Log, folder_contents, refusal, run

LAND = 0xE9E5D9
NAMES = list("ABCD")
CREDIT = "© Survey <b> & Co"


def mapped(coast, **more):
    stations = points(CHINA, name=NAMES)
    given = {"EXTENT": extent(116, 22, 131, 43), "CELL_SIZE": 20_000, **more}
    run("coverage", STATIONS=stations, COASTLINE=coast, OUTPUT="g.tif", **given)


def sheet(**given):
    log = Log()
    run("chartsheet", log, **{"INPUT": "g.tif", "OUTPUT": "s.png", "DPI": 60, **given})
    return log.warnings


def island_file(west=124):
    ring = [[west, 26], [west + 3, 26], [west + 3, 29], [west, 29], [west, 26]]
    Path("island.geojson").write_text(json.dumps({"type": "Polygon", "coordinates": [ring]}))
    return "island.geojson"


@pytest.mark.parametrize("kind", ["file", "scratch", "sea"])
def test_a_sheet_defaults_to_the_rasters_stations_and_coast(kind):
    coast = boxes((124, 26, 127, 29)) if kind == "scratch" else island_file()
    mapped(coast, COASTLINE_IS=int(kind == "sea"))
    assert not sheet(KEEP_LAYOUT=True)
    island, china = Picture("s.png").at([125.6, 118.6], [27.6, 27.6]) == LAND
    assert (island, china) == (kind != "sea", kind == "sea")
    assert [station["name"] for station in records("s_layer1.gpkg")] == NAMES


def test_other_stations_are_warned_of():
    mapped(None)
    assert not sheet(STATIONS=points(CHINA[::-1], "EPSG:3857"))
    moved = points([(CHINA[0][0] + 0.001, CHINA[0][1]), *CHINA[1:3]], name=list("XBC"))
    log = Log()
    run("exportchart", log, INPUT="g.tif", OUTPUT="c.gpx", STATIONS=moved)
    for warnings in (sheet(STATIONS=moved), log.warnings):
        assert "with them elsewhere: X." in warnings and "has elsewhere: A, D." in warnings


def test_another_an_edited_or_a_lost_coast_is_warned_of():
    mapped(island_file(), AREA=boxes((120, 24, 130, 32)))
    assert not sheet()
    assert "is not the one that INPUT was made with" in sheet(COASTLINE=boxes((121, 25, 122, 26)))
    island_file(123)
    assert "is not the one that INPUT was made with" in sheet()
    Path("island.geojson").unlink()
    assert "island.geojson', which cannot be found" in sheet()


def test_a_raster_of_release_1_is_drawn_with_the_world_map_that_it_was_made_with():
    shutil.copy(DATA / "release_1" / "gdop.tif", "g.tif")
    assert gdal.Open("g.tif").GetMetadataItem("SHOREFIX_COASTLINE") == "World map"
    assert not sheet()


def test_gpx_and_kmz_default_to_the_rasters_stations():
    mapped(None)
    for file, layer in (("c.gpx", "waypoints"), ("c.kmz", "Stations")):
        run("exportchart", INPUT="g.tif", OUTPUT=file)
        data = ogr.Open(file)
        assert [f.GetGeometryRef().GetPoint_2D() for f in data.GetLayerByName(layer)] == CHINA


def test_the_coastlines_credit_is_in_every_format():
    coast = QgsVectorLayer(island_file())
    metadata = coast.metadata()
    metadata.setRights([CREDIT])
    coast.setMetadata(metadata)
    mapped(coast)
    for ending in ("mbtiles", "kap", "kmz", "tif", "gpx"):
        run("exportchart", INPUT="g.tif", OUTPUT=f"c.{ending}")
    escaped = "© Survey &lt;b&gt; &amp; Co"
    with closing(sqlite3.connect("c.mbtiles")) as store:
        assert dict(store.execute("SELECT * FROM metadata"))["attribution"] == escaped
    with zipfile.ZipFile("c.kmz") as archive:
        assert escaped.replace("&", "&amp;") in archive.read("doc.kml").decode()
    assert f"! {CREDIT}\r\n".encode("latin-1") in Path("c.kap").read_bytes() and gdal.Open("c.kap")
    assert gdal.Open("c.tif").GetMetadataItem("TIFFTAG_COPYRIGHT") == CREDIT
    assert escaped in Path("c.gpx").read_text("utf-8")
    sheet(KEEP_LAYOUT=True)
    (layout,) = QgsProject.instance().layoutManager().printLayouts()
    assert layout.itemById("settings").currentText().count(CREDIT) == 1


@pytest.mark.parametrize("percent", [5, 70])
def test_a_click_on_cancel_reaches_a_sheet(percent):
    mapped(None)
    sheet(OUTPUT="s.pdf")
    before, log = folder_contents(), Log()
    # A click, like a timer, arrives only through the event loop.
    log.progressChanged.connect(lambda done: done >= percent and QTimer.singleShot(0, log.cancel))
    assert "Cancelled" in refusal("chartsheet", log, INPUT="g.tif", OUTPUT="s.pdf", DPI=60)
    assert folder_contents() == before
