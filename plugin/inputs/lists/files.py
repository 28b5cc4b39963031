"""Any supported file as sheets of rows. Spreadsheets, KML and GPX are read by OGR."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...engine.errors import ShoreFixError
from ...engine.monitor import Monitor
from ...engine.plan.stations import MAX_STATIONS
from ...engine.text import listing, tr
from ...host.gdal_calls import checked, memory_folder
from ...notation.lists.text import Sheet, decode, read_text

MAX_BYTES = 20_000_000
MAX_UNPACKED_BYTES = 100_000_000
TEXT_ENDINGS = (".csv", ".tsv", ".txt", ".tab", ".dat")
ENDINGS = (*TEXT_ENDINGS, ".xlsx", ".ods", ".kml", ".kmz", ".gpx")
_MOST_ROWS = MAX_STATIONS + 100
_OTHER_FORMATS = (".xls", ".shp", ".gpkg", ".geojson", ".json", ".pdf", ".docx")
_DECIMAL = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
# What OGR adds to every KML or GPX point, and `ele`, which is not an antenna's height.
_BUILT_IN = re.compile(
    r"timestamp|begin|end|altitudemode|tessellate|extrude|visibility|draworder|icon|snippet|id|ele"
    r"|time|magvar|geoidheight|link\d_.*|sym|fix|sat|[hvp]dop|ageofdgpsdata|dgpsid",
    re.IGNORECASE,
)


def read_sheets(path: Path, encoding: str, monitor: Monitor) -> dict[str, Sheet]:
    ending = path.suffix.lower()
    if ending in _OTHER_FORMATS:
        raise ShoreFixError(
            tr(
                "INPUT is a {} file, which is not read here. Save it as CSV or XLSX; a point layer "
                "needs no import, and can be given as STATIONS."
            ).format(ending)
        )
    try:
        _check_size(path.stat().st_size, MAX_BYTES)
        content = path.read_bytes()
        if ending in (".xlsx", ".ods", ".kmz"):
            with zipfile.ZipFile(path) as archive:
                _check_size(sum(item.file_size for item in archive.infolist()), MAX_UNPACKED_BYTES)
                if ending == ".kmz":
                    names = [name for name in archive.namelist() if name.lower().endswith(".kml")]
                    return {"": _points([archive.read(n) for n in names], "kml", encoding, monitor)}
    except (OSError, zipfile.BadZipFile, zlib.error, RuntimeError) as error:
        raise _unreadable(getattr(error, "strerror", None) or error) from None
    if ending in (".kml", ".gpx"):
        return {"": _points([content], ending[1:], encoding, monitor)}
    if ending in (".xlsx", ".ods"):
        return _workbook(content, ending[1:], monitor)
    sheet = read_text(content, encoding, monitor)
    _check_rows(len(sheet.rows))
    return {"": sheet}


def _check_size(size: int, most: int) -> None:
    if size > most:
        raise ShoreFixError(
            tr(
                "INPUT holds {:,.0f} MB, and the limit is {:,.0f} MB. Save the stations alone in a "
                "file of their own."
            ).format(size / 1e6, most / 1e6)
        )


def _check_rows(count: int) -> None:
    if count > _MOST_ROWS:
        raise too_many_rows()


def too_many_rows() -> ShoreFixError:
    return ShoreFixError(
        tr("INPUT has more than {:,} stations, the limit. Split the list.").format(MAX_STATIONS)
    )


def _unreadable(reason: object) -> ShoreFixError:
    return ShoreFixError(
        tr("INPUT cannot be read: {}. Check the path, and that the file is whole.").format(
            re.sub(r"/vsi\S*/", "", str(reason)).rstrip(".")
        )
    )


@contextmanager
def _opened(content: bytes, ending: str, drivers: list[str]) -> Iterator[Any]:
    """Only by the named drivers, so that a file cannot pass as one that refers to others."""
    options = {f"OGR_{drivers[0]}_HEADERS": "DISABLE", f"OGR_{drivers[0]}_FIELD_TYPES": "STRING"}
    with memory_folder() as folder, checked(_unreadable):
        gdal.FileFromMemBuffer(f"{folder}/list.{ending}", content)
        for key, value in options.items():
            gdal.SetThreadLocalConfigOption(key, value)
        try:
            data = gdal.OpenEx(f"{folder}/list.{ending}", gdal.OF_VECTOR, drivers)
            if data is None:
                raise _unreadable(tr("it is not valid {}, or it is empty").format(ending.upper()))
            yield data
        finally:
            for key in options:
                gdal.SetThreadLocalConfigOption(key, None)


def _workbook(content: bytes, ending: str, monitor: Monitor) -> dict[str, Sheet]:
    sheets = {}
    with _opened(content, ending, [ending.upper()]) as data:
        for layer in map(data.GetLayer, range(data.GetLayerCount())):
            rows = []
            for feature in layer:
                monitor.check()
                cells = [feature.GetFieldAsString(i) for i in range(feature.GetFieldCount())]
                rows += [(feature.GetFID(), cells)] if any(cells) else []
                _check_rows(len(rows))
            how = tr("{}, sheet '{}'").format(ending.upper(), layer.GetName())
            sheets[layer.GetName()] = Sheet.of(rows, how)
    return sheets


def _points(documents: list[bytes], ending: str, encoding: str, monitor: Monitor) -> Sheet:
    """As a table whose row numbers count the placemarks or waypoints."""
    records: list[dict[str, str]] = []
    others: list[str] = []
    for content in documents:
        with _opened(
            _checked_xml(content, encoding, monitor),
            ending,
            ["GPX"] if ending == "gpx" else ["LIBKML", "KML"],
        ) as data:
            for layer in map(data.GetLayer, range(data.GetLayerCount())):
                for feature in () if layer.GetName() in ("route_points", "track_points") else layer:
                    monitor.check()
                    values = {
                        re.sub("^ogr_", "", key): str(value)
                        for key, value in feature.items().items()
                        if value is not None and not _BUILT_IN.fullmatch(key)
                    }
                    places = _places(feature.GetGeometryRef())
                    others += [] if places else [values.get("Name") or values.get("name") or "?"]
                    records += [{"WKT": f"POINT({x!r} {y!r})", **values} for x, y in places]
                    _check_rows(len(records))
    if others:
        monitor.warn(tr("What is not a point is left out: {}.").format(listing(others)))
    header = list(
        dict.fromkeys(key for record in records for key, value in record.items() if value)
    )
    rows = [header, *([record.get(key, "") for key in header] for record in records)]
    return Sheet.of(list(enumerate(rows)), tr("{} points").format(ending.upper()), ".")


def _places(geometry: Any) -> list[tuple[float, float]]:
    if geometry is None or geometry.IsEmpty():
        return []
    if ogr.GT_Flatten(geometry.GetGeometryType()) == ogr.wkbPoint:
        return [(geometry.GetX(), geometry.GetY())]
    members = map(geometry.GetGeometryRef, range(geometry.GetGeometryCount()))
    return [place for member in members for place in _places(member)]


def _checked_xml(content: bytes, encoding: str, monitor: Monitor) -> bytes:
    """In UTF-8. OGR would read a mistyped coordinate as far as it could, and say nothing."""
    declared = re.match(rb"\s*<\?xml[^>]*encoding=[\"']([\w-]+)", content)
    name = declared[1].decode() if declared and not declared[1].lower().startswith(b"utf") else ""
    text = decode(content, encoding or name, monitor)[0]
    if "<!ENTITY" in text:
        raise _unreadable(tr("it declares XML entities"))
    values = [
        (found, rf"\s*{_DECIMAL}\s*")
        for found in re.finditer(r"\b(?:lat|lon) *= *[\"']([^\"'<>]*)", text)
    ]
    values += [
        (found, rf"\s*{_DECIMAL}\s*,\s*{_DECIMAL}(?:\s*,\s*{_DECIMAL})?\s*")
        for found in re.finditer(
            r"<(?:\w+:)?coordinates>([^<]{0,200})</[\w:]+>\s*</(?:\w+:)?Point>", text
        )
    ]
    for found, form in values:
        if not re.fullmatch(form, found[1]):
            raise ShoreFixError(
                tr("INPUT, line {}: '{}' is not in decimal degrees. Correct it.").format(
                    text.count("\n", 0, found.start()) + 1, found[1].strip()
                )
            )
    return (
        b'<?xml version="1.0" encoding="UTF-8"?>' + re.sub(r"^\s*<\?xml[^>]*>", "", text).encode()
    )
