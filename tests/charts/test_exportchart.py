import re
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsColorRampShader, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from support import SAMPLE, oracle
from support.layers import Raster, extent, open_sea, points
from support.oracle import CHINA
from support.pictures import COLOURS, Picture, class_of, colours_at, pictures
from support.running import Log, disk_with_room_for, folder_contents, refusal, run

RASTERS = ["mbtiles", "kap", "kmz", "tif"]
RGB = np.array([int(colour, 16) for colour in COLOURS])
TITLE = '荣成, RA=1,1\r\n</name><b>&"x"/ é\x01'


def export(ending, inputs, **more):
    return run("exportchart", OUTPUT=str(Path(f"chart.{ending}").resolve()), **inputs, **more)[
        "OUTPUT"
    ]


def tracks(path):
    data = ogr.Open(path)
    layer = data.GetLayerByName("tracks")
    return [(f["name"], np.array(f.GetGeometryRef().GetGeometryRef(0).GetPoints())) for f in layer]


@pytest.mark.parametrize(
    ("place", "ending"),
    [(place, ending) for place in ("china", "bering") for ending in RASTERS]
    + [("pole", "kmz"), ("pole", "tif")],
)
def test_cells_land_within_a_pixel_and_keep_their_class(maps, place, ending):
    raster = Raster(maps[place]["INPUT"])
    found = pictures(export(ending, {"INPUT": maps[place]["INPUT"]}))
    classes = np.where(raster.sea, class_of(raster.values), -1)
    on_edge = (classes != np.roll(classes, 1, 0)) | (classes != np.roll(classes, 1, 1))
    lon, lat, gdop = raster.sample(2000, on_edge)
    near = [
        colours_at(found, lon, lat, down, across) for down in (-1, 0, 1) for across in (-1, 0, 1)
    ]
    right = np.array(near) == RGB[class_of(gdop)]
    assert right.any(axis=0).mean() > 0.998 and right[4].mean() > 0.9
    blank = 0xE9E5D9 if ending == "kap" else -1
    assert {int(c) for p in found for c in np.unique(p.pixels[::3, ::3])} <= {
        *RGB[np.unique(class_of(raster.values[raster.sea]))],
        blank,
    }
    if place == "china":
        assert colours_at(found, 127.5, 36.5) == blank


@pytest.mark.parametrize("ending", RASTERS)
def test_zones_stations_and_a_restyling_are_shown(maps, ending):
    raster, zones = QgsRasterLayer(maps["china"]["INPUT"]), QgsVectorLayer(maps["china"]["ZONES"])
    QgsProject.instance().addMapLayers([raster, zones])
    item = QgsColorRampShader.ColorRampItem
    ramp = [item(2.2, QColor("#00aa00"), "good"), item(1000, QColor("#aa00aa"), "bad")]
    raster.renderer().shader().rasterShaderFunction().setColorRampItemList(ramp)
    categories = zones.renderer().categories()
    symbol = categories[0].symbol().clone()
    symbol.setColor(QColor("#00ffff"))
    zones.renderer().updateCategorySymbol(0, symbol)
    (found,) = pictures(
        export(ending, {"INPUT": raster.id(), "ZONES": zones.id(), "STATIONS": SAMPLE})
    )
    assert found.at([123, 125], [35, 30]).tolist() == [0x00AA00, 0xAA00AA]
    row, column = found.cell(123.3, 36.9)
    # Only the hatching has any blue here but no red.
    hatched = found.pixels[row - 8 : row + 8, column - 8 : column + 8]
    assert ((hatched & 0xFF > 0x60) & (hatched >> 16 < 0x40)).any()
    assert ending == "kmz" or found.at(*CHINA[1]) == 0xFFD400


def test_a_zone_across_180_degrees_stays_in_its_place(maps):
    for place, ending, clear in (("bering", "mbtiles", (-175, 51.4)), ("pole", "kmz", (0, 71))):
        found = pictures(export(ending, maps[place]))
        assert set(
            colours_at(found, clear[0] + np.linspace(0, 2, 300), np.full(300, clear[1]))
        ) <= {*RGB, -1}
        lon = np.r_[np.linspace(179, 179.99, 200), np.linspace(-179.99, -179, 200)]
        marked = ~np.isin(colours_at(found, lon, np.full(400, clear[1] - 0.6)), [*RGB, -1])
        assert marked[:200].any() and marked[200:].any()


def test_mbtiles_is_an_overlay_with_every_zoom_level(maps):
    with closing(sqlite3.connect(export("mbtiles", maps["bering"], TITLE=TITLE))) as store:
        metadata = dict(store.execute("SELECT * FROM metadata"))
        zooms = [z for (z,) in store.execute("SELECT DISTINCT zoom_level FROM tiles ORDER BY 1")]
    west, _, east, _ = map(float, metadata["bounds"].split(","))
    assert zooms == list(range(int(metadata["maxzoom"]) + 1)) and -180 <= west < east <= 180
    assert metadata["type"] == "overlay" and None not in metadata.values()
    assert metadata["name"] == '荣成, RA=1,1 </name><b>&"x"/ é'


@pytest.mark.parametrize("ending", ["tif", "mbtiles"])
def test_coarser_levels_keep_a_thin_line_of_no_fix_and_show_nothing_better(ending):
    stations, box = points([(150, 0), (151, 0)]), extent(151.5, -1, 154, 1)
    given = {"COASTLINE": open_sea(), "MODE": 1, "EXTENT": box, "CELL_SIZE": 130}
    source = run("coverage", STATIONS=stations, **given)["OUTPUT"]
    path = export(ending, {"INPUT": source})
    coarse = Picture(
        gdal.OpenEx(path, open_options=[f"OVERVIEW_LEVEL={2 if ending == 'tif' else 3}"])
    )
    lon, lat, gdop = Raster(source).sample(5000)
    shown = coarse.at(lon, lat)
    assert (shown != -1).mean() > 0.98
    assert (np.argmax(shown[:, None] == RGB, axis=1) >= class_of(gdop))[shown != -1].mean() > 0.999
    assert (coarse.at(np.linspace(151.6, 153.9, 50), np.full(50, 0.0002)) == RGB[-1]).all()


def test_the_geotiff_has_the_cog_layout(maps):
    data = gdal.Open(export("tif", maps["china"], TITLE=TITLE))
    assert data.GetMetadata("IMAGE_STRUCTURE")["LAYOUT"] == "COG"
    band = data.GetRasterBand(1)
    levels = [band, *map(band.GetOverview, range(band.GetOverviewCount()))]
    offsets = [int(level.GetMetadataItem("BLOCK_OFFSET_0_0", "TIFF")) for level in levels]
    assert len(levels) == 3 and offsets == sorted(offsets, reverse=True)
    assert data.GetRasterBand(4).GetColorInterpretation() == gdal.GCI_AlphaBand
    assert [path.name for path in Path().iterdir()] == ["chart.tif"]


def test_a_kap_header_survives_any_title(maps):
    path = export("kap", maps["china"], TITLE=TITLE * 20)
    header = Path(path).read_bytes().split(b"\x1a")[0].decode("latin-1")
    assert header.count("RA=") == 1 and max(map(len, header.split("\r\n"))) <= 80
    assert header.count("RGB/") <= 127 and header.count("PLY/") >= 3 and len(header) > 2000
    assert Picture(path).at(123, 35) == RGB[1]


def test_kmz_has_a_legend_and_names_stay_text(maps):
    stations = points(CHINA, name=[TITLE, "<i>", "c", "d"])
    path = export("kmz", {**maps["china"], "STATIONS": stations}, TITLE=TITLE)
    with zipfile.ZipFile(path) as archive:
        root = ElementTree.fromstring(archive.read("doc.kml"))
    assert root.findtext(".//{*}ScreenOverlay/{*}Icon/{*}href") == "legend.png"
    assert set(RGB) <= set(np.unique(Picture(f"/vsizip/{{{path}}}/legend.png").pixels))
    data = ogr.Open(path)
    marks = [(f["Name"], f.GetGeometryRef().GetPoint_2D()) for f in data.GetLayerByName("Stations")]
    assert marks[:2] == [('荣成, RA=1,1 </name><b>&"x"/ é', CHINA[0]), ("<i>", CHINA[1])]
    assert "Near-far: no fix, Raoping" in [f["Name"] for f in data.GetLayerByName("Near-far zones")]


def test_gdal_opens_the_picture_of_a_kmz_that_has_stations_and_zones(maps):
    path = export("kmz", {**maps["china"], "STATIONS": points(CHINA, name=["]]>", *"bcd"])})
    assert Picture(path).at(123, 35) == RGB[1]
    data = ogr.Open(path)
    assert data.GetLayerByName("Stations").GetNextFeature()["Name"] == "]]>"


def test_gpx_contours_and_zones_lie_where_they_should_and_fit_a_plotter(maps):
    path = export("gpx", {**maps["china"], "STATIONS": points(CHINA, name=[TITLE, "b", "c", "d"])})
    found, data = tracks(path), ogr.Open(path)
    assert [f.GetGeometryRef().GetPoint_2D() for f in data.GetLayerByName("waypoints")] == CHINA
    assert len(found) <= 200 and sum(len(line) for _, line in found) <= 10_000
    assert max(len(line) for _, line in found) <= 500
    for level in (2, 3, 5):
        lon, lat = np.concatenate([line for name, line in found if name == f"GDOP {level}"]).T
        # The level is crossed within a cell of every point.
        shifted = (
            oracle.GEOD.fwd(lon, lat, 0 * lon + b, 0 * lon + 1400) for b in range(0, 360, 45)
        )
        near = np.array([oracle.dops(CHINA, x, y)[0] for x, y, _ in shifted])
        assert ((near.min(axis=0) < level) & (near.max(axis=0) > level)).all()
    lon, lat = max(
        (line for name, line in found if name == "Near-far: degraded, Rongcheng"), key=len
    ).T
    ranges = oracle.towards(CHINA, lon, lat)[1]
    assert 20 * np.log10(ranges.max(axis=1) / ranges.min(axis=1)).min() == pytest.approx(
        21, abs=0.05
    )


@pytest.mark.parametrize("place", ["bering", "pole"])
def test_gpx_lines_are_cut_at_180_degrees(maps, place):
    lines = [line for _, line in tracks(export("gpx", maps[place]))]
    assert max(np.abs(np.diff(line[:, 0])).max() for line in lines) < 90
    assert {round(line[-1, 0], 5) for line in lines} >= {180, -180}


@pytest.mark.parametrize(
    ("algorithm", "name"),
    [
        ("coverage", "STATION_COUNT"),
        ("coverage", "ACCURACY"),
        ("signal", "OUTPUT"),
        ("signal", "BEST_SERVER"),
    ],
)
def test_other_quantities_export_in_their_own_colours_without_a_style_file(algorithm, name):
    run(algorithm, STATIONS=SAMPLE, MAX_RANGE_KM=1200, CELL_SIZE=12_000, **{name: "q.tif"})
    layer = QgsRasterLayer(str(Path("q.tif").resolve()))
    lon, lat, values = Raster("q.tif").sample(200)
    expected = [
        QColor(*layer.renderer().shader().shade(float(v))[1:4]).rgb() & 0xFFFFFF for v in values
    ]
    Path("q.qml").unlink()
    assert Picture(export("tif", {"INPUT": "q.tif"})).at(lon, lat).tolist() == expected
    assert len(tracks(export("gpx", {"INPUT": "q.tif"}))) > 1


@pytest.mark.parametrize("ending", [*RASTERS, "gpx"])
def test_a_cancel_or_a_full_disk_keeps_the_older_chart(maps, ending):
    inputs, log = {**maps["bering"], "OUTPUT": f"chart.{ending}"}, Log()
    run("exportchart", **inputs)
    before = folder_contents()
    log.progressChanged.connect(lambda done: done > 0 and log.cancel())
    assert "Cancelled" in refusal("exportchart", log, **inputs)
    size = len(before[f"chart.{ending}"])
    for room in (size - 100, int(0.9 * size), size // 2):
        with disk_with_room_for(room):
            assert "OUTPUT cannot be written" in refusal("exportchart", **inputs)
    assert folder_contents() == before


def test_what_cannot_be_exported_is_refused(maps):
    for ending in ("kap", "mbtiles"):
        assert re.search(
            "Mercator.* 85°", refusal("exportchart", OUTPUT=f"c.{ending}", **maps["pole"])
        )
    assert ".mbtiles" in refusal("exportchart", OUTPUT="c.jpg", **maps["china"])
    assert "replace INPUT" in refusal("exportchart", OUTPUT=maps["china"]["INPUT"], **maps["china"])
    foreign = export("tif", maps["bering"])
    assert "not a raster of ShoreFix" in refusal("exportchart", INPUT=foreign, OUTPUT="c.kap")


def test_a_raster_of_codes_is_outlined_by_name_and_not_contoured():
    run("coverage", STATIONS=SAMPLE, MAX_RANGE_KM=900, CELL_SIZE=30_000, STATION_COUNT="q.tif")
    assert "Stations in the fix 3+" in dict(tracks(export("gpx", {"INPUT": "q.tif"})))
    gdal.Translate("codes.tif", "q.tif", metadataOptions=["SHOREFIX_UNIT=code", "SHOREFIX_WORSE=1"])
    names = set(dict(tracks(export("gpx", {"INPUT": "codes.tif"}))))
    assert "Stations in the fix 3" in names and not any(name.endswith("+") for name in names)
