import csv
import re
import zipfile
from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr

from support import DATA
from support.layers import Raster, places, project, records
from support.notations import NOTATIONS, random_places, written
from support.running import Log, refusal, run

NAMES, PLACES = ["Rügen", "Hel", "Bay Point"], [(12.934, 54.374), (18.8, 54.6), (-0.25, -33.5)]
CLEAN = "name,lat,lon\nRügen,54.374,12.934\nHel,54.6,18.8\nBay Point,-33.5,-0.25\n"
CHINESE = "沿海导航台一览表\n\n序号,站名,纬度,经度,发射功率（千瓦）\n1,荣成,北纬37度4.2分,东经122度19.2分,400\n"


def saved(content, name="list.csv", encoding="utf-8"):
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
    return str(Path(name).resolve())


def imported(path, log=None, **more):
    return run("importstations", log, INPUT=path, **more)["OUTPUT"]


def assert_clean(output):
    assert [row["name"] for row in records(output)] == NAMES
    np.testing.assert_allclose(places(output), PLACES, atol=1e-7)


def table(header, form, separator=","):
    """`form` has a slot for each of the values of one station."""
    lines = [header] if header else []
    for number, (name, (x, y)) in enumerate(zip(NAMES, PLACES), 1):
        values = {"name": name, "x": x, "y": y, "i": number, "ax": abs(x), "ay": abs(y)}
        values.update(ns="NS"[y < 0], ew="EW"[x < 0], xd=int(abs(x)), yd=int(abs(y)))
        lines.append(
            form.format(xm=round(abs(x) % 1 * 60, 6), ym=round(abs(y) % 1 * 60, 6), **values)
        )
    return "\n".join(lines).replace(",", separator) + "\n"


TEXTS = {
    "clean": CLEAN,
    "semicolons": CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "quoted decimal commas": table("name,lat,lon", '{name},"{y}","{x}"').replace(".", ","),
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "excel's separator line": "sep=|\n" + CLEAN.replace(",", "|"),
    "a title": "Stations of the net, 2026\nSurveyed 12.05.2026; rev. 3\n\n" + CLEAN,
    "empty rows": "\n,,\n" + CLEAN.replace("\n", "\n\n,,\n"),
    "comments": "# sites\n" + CLEAN + "# end\n",
    "a total": CLEAN + "Total,75.474,31.484\n",
    "a row of units": CLEAN.replace("lon\n", "lon\n,deg N,[°]\n"),
    "a coast column": table("name,coast,note,lat,lon", "{name},W,a,{y},{x}"),
    "hemisphere columns last": table("name,lat,lon,N/S,E/W", "{name},{ay},{ax},{ns},{ew}"),
    "padding": CLEAN.replace(",", " ,  "),
    "capitals and units": table("STATION NAME,Longitude (°E),LATITUDE [deg N]", "{name},{x},{y}"),
    "chinese": table("名称,经度(度),纬度(度)", "{name},{x},{y}"),
    "x and y": table("id,X,Y,Site", "{i},{x},{y},{name}"),
    "west and south headings": table("name,Lat (°S),Lon (°W)", "{name},{ay}{ns},{ax}{ew}"),
    "hemisphere columns": table("name,lat,N/S,lon,E/W", "{name},{ay},{ns},{ax},{ew}"),
    "hemisphere columns first": table("name,NS,lat,EW,lon", "{name},{ns},{ay},{ew},{ax}"),
    "minutes columns": table(
        "name,lat_deg,lat_min,lat_hem,lon_deg,lon_min,lon_hem",
        "{name},{yd},{ym},{ns},{xd},{xm},{ew}",
    ),
    "merged headings": table("Name,Latitude,,,Longitude,,", "{name},{yd},{ym},{ns},{xd},{xm},{ew}"),
    "one column": table("name,position", "{name},{yd}°{ym}'{ns} {xd}°{xm}'{ew}"),
    "one column, named order": table("name,lon/lat", "{name},{x} {y}"),
    "one quoted column": table('name,"Lat, Lon"', '{name},"{y}, {x}"'),
    "wkt": table("WKT,name", "POINT ({x} {y}),{name}"),
    "wkt with z and srid": table("geom,name", "SRID=4326;POINT Z({x} {y} 3),{name}", "\t"),
    "no header": table("", "{name},{ay}{ns},{ax}{ew}"),
    "no header, longitude first": table("", "{i},{ew} {xd} {xm},{ns} {yd} {ym},{name}"),
    "no header, hemisphere columns": table("", "{i},{name},{ay},{ns},{ax},{ew},400"),
    "no header, parts": table("", "{name},{ns},{yd},{ym},{ew},{xd},{xm}"),
    "no header, one column": table("", "{name};{ay}{ns} {ax}{ew}"),
    "foreign header": table("Ort;Breite;Länge", "{name};{ay} {ns};{ax} {ew}"),
    "lined up": table("name,lat,lon", "{name:12},{yd} {ym}{ns},{xd} {xm}{ew}", "   "),
    "single spaces": CLEAN.replace(",", " "),
    "single spaces, decimal commas": CLEAN.replace(",", " ").replace(".", ","),
    "single spaces, parts": table("", "{name} {yd} {ym} {ns} {xd} {xm} {ew}"),
    "single spaces, joined": table("", "{name} {yd} {ym}{ns} {xd} {xm}{ew}"),
}


@pytest.mark.parametrize("form", TEXTS)
def test_each_form_of_text_gives_the_clean_layer(form):
    assert_clean(imported(saved(TEXTS[form])))


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "gbk"]
)
def test_each_encoding_gives_the_clean_layer(encoding):
    assert_clean(imported(saved(TEXTS["one column"], encoding=encoding)))


@pytest.mark.parametrize("encoding", ["utf-8", "gbk", "utf-16"])
def test_a_chinese_list(encoding):
    log = Log()
    output = imported(saved(CHINESE, encoding=encoding), log)
    (row,) = records(output)
    assert (row["name"], row["power_kw"], row["序号"]) == ("荣成", 400, "1")
    assert places(output) == [pytest.approx((122.32, 37.07))]
    assert (
        "Row 1 is taken for a title" in log.info and "power_kw from '发射功率（千瓦）'" in log.info
    )


@pytest.mark.parametrize("notation", NOTATIONS)
def test_random_positions_come_back_from_a_file(notation):
    expected = random_places(notation, 20)
    with open("list.csv", "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(
            [["lat", "lon"], *(written(notation, *place) for place in expected)]
        )
    np.testing.assert_allclose(places(imported("list.csv")), expected, atol=1e-6)


def workbook(ending, sheets):
    data = ogr.GetDriverByName(ending.upper()).CreateDataSource(f"list.{ending}")
    for name, rows in sheets.items():
        layer = data.CreateLayer(name)
        for column, value in enumerate(rows[-1], 1):
            layer.CreateField(
                ogr.FieldDefn(
                    f"Field{column}",
                    ogr.OFTString if isinstance(value, str) or len(rows) > 3 else ogr.OFTReal,
                )
            )
        for row in rows:
            feature = ogr.Feature(layer.GetLayerDefn())
            for column, value in enumerate(row):
                feature.SetField(column, value)
            layer.CreateFeature(feature)
    del layer, data
    return f"list.{ending}"


@pytest.mark.parametrize("ending", ["xlsx", "ods"])
def test_spreadsheets(ending):
    rows = [["Stations"], [], *csv.reader(CLEAN.splitlines())]
    numbers = [[name, *place] for name, place in zip(NAMES, PLACES)]
    bad = [*rows, [], ["Oops", "x", "1"]]
    path, log = (
        workbook(ending, {"Notes": [["Read me"]], "Sites": rows, "Bare": numbers, "Bad": bad}),
        Log(),
    )
    assert_clean(imported(path, log))
    assert "sheet 'Sites'" in log.info and "Left out: Notes, Bare, Bad" in log.warnings
    assert_clean(imported(path, SHEET="Bare", AXIS_ORDER=2))
    assert "Row 8: 'lat' is 'x'" in refusal("importstations", INPUT=path, SHEET="Bad")


def kml(coordinates="{x},{y},0"):
    marks = "".join(
        f'<Folder><Placemark><name>{name}</name><ExtendedData><Data name="Power (W)"><value>500</value></Data>'
        f"</ExtendedData><Point><coordinates>{coordinates.format(x=x, y=y)}</coordinates></Point></Placemark></Folder>"
        for name, (x, y) in zip(NAMES, PLACES)
    )
    line = "<Placemark><name>lane</name><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark>"
    return f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{line}{marks}</Document></kml>'


def gpx():
    marks = (
        f'<wpt lat="{y}" lon="{x}"><ele>9</ele><name>{n}</name></wpt>'
        for n, (x, y) in zip(NAMES, PLACES)
    )
    return (
        '<gpx version="1.1" creator="t" xmlns="http://www.topografix.com/GPX/1/1">\n'
        + "\n".join(marks)
        + "</gpx>"
    )


def test_kml_and_kmz():
    with zipfile.ZipFile("list.kmz", "w") as archive:
        archive.writestr("doc.kml", kml())
    for path in (saved(kml(), "list.kml"), "list.kmz"):
        log = Log()
        output = imported(path, log)
        assert_clean(output)
        assert [row["power_kw"] for row in records(output)] == [0.5] * 3
        assert "left out: lane" in log.warnings


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "gbk"])
def test_gpx(encoding):
    output = imported(
        saved(f'<?xml version="1.0" encoding="{encoding}"?>' + gpx(), "a.gpx", encoding)
    )
    assert_clean(output)
    assert records(output)[0]["height_m"] is None


def test_mistyped_xml_coordinates_are_refused():
    path = saved(gpx().replace("54.6", "54,6"), "a.gpx")
    assert "line 3: '54,6'" in refusal("importstations", INPUT=path)
    path = saved(kml("{x} {y}"), "a.kml")
    assert "'12.934 54.374'" in refusal("importstations", INPUT=path)


@pytest.mark.parametrize(
    ("crs", "header", "form"),
    [
        ("EPSG:32651", "Easting (m),Northing (m)", "{x:.3f},{y:.3f}"),
        ("EPSG:32651", "x;y", "{x:,.3f};{y:,.3f}"),
        ("EPSG:32651", "", "{y:.3f},{x:.3f}"),
        ("EPSG:32651", "WKT", "POINT({x} {y})"),
        ("EPSG:32651", "position;note", "{x:.3f} {y:.3f};a"),
        ("EPSG:4499", "X,Y", "{y:.3f},{x:.3f}"),
        ("EPSG:4499", "X,Y", "{x:.3f},{y:.3f}"),
    ],
)
def test_grid_coordinates(crs, header, form):
    expected = [(122.32, 37.07), (121.5, 31.2)]
    path = saved("\n".join([header, *(form.format(x=x, y=y) for x, y in project(expected, crs))]))
    np.testing.assert_allclose(places(imported(path, CRS=crs)), expected, atol=1e-7)
    assert "CRS" in refusal("importstations", INPUT=path)


def test_units_are_converted():
    text = "lat;lon;ERP (W);Range [NM];Antenna height (ft);Frequency MHz;sigma (ns);Active\n"
    text += "1,5;2,5;1 500;100;100;0,3;100;no\n3;4;2 MW;50 km;;n/a;;\n"
    first, second = ([row[k] for k in list(row)[1:7]] for row in records(imported(saved(text))))
    assert first == pytest.approx([1.5, 29.9792458, 185.2, 30.48, 300, 0])
    assert second == [2000, None, 50, None, None, 1]


def test_units_may_have_a_row_of_their_own_and_a_guessed_encoding_is_warned_of():
    log = Log()
    path = saved("name,lat,lon,power\n,°,°,W\nRügen,54,13,500\n", encoding="cp1252")
    assert records(imported(path, log))[0]["power_kw"] == 0.5
    assert "windows-1252 is assumed" in log.warnings
    path = saved("Мыс,54N,13E\n", encoding="cp1251")
    assert records(imported(path, ENCODING="cp1251"))[0]["name"] == "Мыс"


def test_a_heading_of_west_makes_its_values_negative():
    assert places(imported(saved("Lat (N),Long (W)\n41.25,69.98\n"))) == [(-69.98, 41.25)]


def test_bare_columns_need_their_order_unless_the_values_settle_it():
    path = saved(table("", "{name},{y},{x}"))
    assert "AXIS_ORDER" in refusal("importstations", INPUT=path)
    assert_clean(imported(path, AXIS_ORDER=1))
    assert_clean(imported(path, LATITUDE_COLUMN="2", LONGITUDE_COLUMN="3"))
    assert places(imported(saved("A,122.32,37.07\nB,118.88,31.07\n")))[0] == (122.32, 37.07)
    assert places(imported(saved("A 37,07 122,32\nB 31,07 118,88\n")))[0] == (122.32, 37.07)


def test_bad_rows_are_named_by_number_and_skipped_only_when_asked():
    text = CLEAN.replace("\nHel", "\n\nA,54.1,\nB,95,12\nC,54,37,12,93\nD,54N,12N\nHel")
    message, log = refusal("importstations", INPUT=saved(text)), Log()
    assert re.findall(r"Row (\d+)", message) == ["4", "5", "6", "7"] and "SKIP_BAD_ROWS" in message
    assert_clean(imported("list.csv", log, SKIP_BAD_ROWS=True))
    assert re.findall(r"Left out. Row (\d+)", log.warnings) == ["4", "5", "6", "7"]


@pytest.mark.parametrize(
    ("content", "name", "words"),
    [
        ("", "a.csv", "no stations"),
        ("name,lat,lon\n", "a.csv", "no rows below"),
        ("Dear Sir,\nplease find attached\n", "a.txt", "No coordinates"),
        ("A,5x.1N,12.2E\nB,54.2N,12.3E\n", "a.csv", "Row 1"),
        ("A,1.25,2.25,3.25\n", "a.csv", "LATITUDE_COLUMN"),
        ("lat,lon,latitude\n1,2,3\n", "a.csv", "several columns"),
        ('name,lat,lon\n"A,1,2\nB,3,4\n', "a.csv", "row 2"),
        ("lat,lon,power_kw\n1,2,0\n", "a.csv", "Row 2.*above 0"),
        ("lat;lon;power_kw\n1;2;1,000\n", "a.csv", "could mean"),
        ("lat (DD.MMSS),lon (DD.MMSS)\n54.7226,12.5604\n", "a.csv", "Row 2.*60 or more"),
        ("Easting (km),Northing (km)\n54.2,12.5\n", "a.csv", "not read"),
        ("lat,lon,power (hp)\n1,2,3\n", "a.csv", "unit 'hp'"),
        ("lat,NS,lon,EW\n1,S,2,W\n3,,4,W\n", "a.csv", "Row 3.*hemisphere is missing"),
        (bytes(range(256)) * 4, "a.csv", "not text"),
        ("not a zip", "a.xlsx", "cannot be read"),
        ("<kml><oops>", "a.kml", "cannot be read"),
        ("x", "a.xls", "CSV or XLSX"),
        ("lat,lon\n" + "1,2\n" * 10_001, "a.csv", "more than 10,000"),
        (b"0" * 20_000_001, "a.csv", "limit is 20 MB"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_bad_files_are_refused_with_the_cause(content, name, words):
    assert re.search(words, refusal("importstations", INPUT=saved(content, name)))


def test_what_looks_wrong_is_warned_of():
    log = Log()
    imported(saved("name,lat,lon\nA,54 75 N,12E\nB,54,13\nC,55,12\nD,12,54\n"), log)
    assert "Row 2" in log.warnings and "60 or more" in log.warnings and "'D' is far" in log.warnings


def test_names_stay_text_through_a_table_and_back():
    names = ["=cmd|' /c calc'!A0", "<b>x</b>", "a,b\nc"]
    with open("list.csv", "w", newline="") as file:
        csv.writer(file).writerows(
            [["name", "lon", "lat"], *([n, *p] for n, p in zip(names, PLACES))]
        )
    imported("list.csv", OUTPUT="out.csv")
    assert "'=cmd" in Path("out.csv").read_text()
    assert [row["name"] for row in records(imported("out.csv"))] == names
    assert "would replace INPUT" in refusal("importstations", INPUT="list.csv", OUTPUT="list.csv")


def test_the_imported_layer_is_styled_and_goes_into_coverage():
    output = imported(str(DATA / "china_loran.csv"))
    assert output.labelsEnabled() and records(output)[0]["chain"] == "7430 8390"
    assert Raster(run("coverage", STATIONS=output)["OUTPUT"]).at(123, 35) == pytest.approx(
        1.99578, rel=0.01
    )


@pytest.mark.parametrize(
    "name",
    ["old_datum_in_a_column.csv", "utm_zone_in_a_column.csv", "units_under_other_headings.csv"],
)
def test_a_result_comes_back_unchanged_from_its_own_csv(name):
    path = str(DATA / "cases" / "lists" / name)
    first = imported(path)
    imported(path, OUTPUT="out.csv")
    again = imported("out.csv")
    np.testing.assert_allclose(places(again), places(first), rtol=0, atol=1e-7)
    for before, after in zip(records(first), records(again)):
        assert {**after, "shape": None} == {**before, "shape": None}
