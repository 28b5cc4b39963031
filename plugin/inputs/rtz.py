"""Routes in RTZ, the exchange format of ECDIS (IEC 61174), plain or zipped."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from qgis.core import QgsGeometry, QgsLineString
from qgis.PyQt.QtCore import QXmlStreamReader

from ..engine.arrays import Array
from ..engine.earth.geodesy import geod, wrap
from ..engine.earth.projection import WGS84, transform
from ..engine.monitor import Monitor
from ..engine.text import tr
from .lists.naming import named
from .lists.opening import unreadable
from .sources import Source
from .xml_files import documents

ENDINGS = (".rtz", ".rtzp")
_RHUMB_LINE, _GREAT_CIRCLE = "loxodrome", "orthodrome"
# A geodesic this long strays from the rhumb line by about a metre.
_PIECE_M = 5000.0


def read_rtz(path: Path, parameter: str, monitor: Monitor) -> Source:
    with named(parameter, monitor) as monitor:
        try:
            routes = [_route(text, monitor) for text in documents(path, ".rtz", monitor)]
        except ValueError as error:
            raise unreadable(error) from None
    rows = [(line, {"name": name or path.stem}) for name, line in routes]
    return Source.of_rows(parameter, path.stem, rows)


def _route(text: str, monitor: Monitor) -> tuple[str, QgsGeometry]:
    """A waypoint's leg is the one that leads to it, and is a rhumb line by default."""
    reader, path = QXmlStreamReader(text), list[str]()
    name, usual, waypoints = "", _RHUMB_LINE, list[dict[str, str]]()
    while not reader.atEnd():
        monitor.check()
        reader.readNext()
        if reader.isEndElement():
            path.pop()
        if not reader.isStartElement():
            continue
        path.append(str(reader.name()))
        given = reader.attributes()
        values = {str(given[i].name()): str(given[i].value()).strip() for i in range(given.size())}
        if path[1:] == ["routeInfo"]:
            name = values.get("routeName", "")
        elif path[1:] == ["waypoints", "defaultWaypoint", "leg"]:
            usual = values.get("geometryType", usual)
        elif path[1:] == ["waypoints", "waypoint"]:
            waypoints.append({})
        elif path[1:-1] == ["waypoints", "waypoint"] and path[-1] in ("position", "leg"):
            waypoints[-1].update(values)
    if reader.hasError():
        raise ValueError(tr("line {}: {}").format(reader.lineNumber(), reader.errorString()))
    if len(waypoints) < 2:
        raise ValueError(tr("it has fewer than two waypoints"))
    places = [_place(number, waypoint) for number, waypoint in enumerate(waypoints, 1)]
    points = [np.array(places[:1])]
    for start, end, waypoint in zip(places, places[1:], waypoints[1:]):
        direct = waypoint.get("geometryType", usual).lower() == _GREAT_CIRCLE
        points.append(np.array([end]) if direct else _rhumb_line(start, end))
    return name, QgsGeometry(QgsLineString(*np.concatenate(points).T.tolist()))


def _place(number: int, waypoint: dict[str, str]) -> tuple[float, float]:
    try:
        lon, lat = float(waypoint["lon"]), float(waypoint["lat"])
    except (KeyError, ValueError):
        lon = lat = np.nan
    if not (abs(lon) <= 180 and abs(lat) < 90):
        raise ValueError(tr("waypoint {} has no position in decimal degrees").format(number))
    return lon, lat


def _rhumb_line(start: tuple[float, float], end: tuple[float, float]) -> Array:
    """Points after the start. The line is straight in Mercator."""
    count = int(geod().inv(*start, *end)[2] / _PIECE_M) + 1
    _, y = transform(WGS84, "EPSG:3395", [0, 0], [start[1], end[1]])
    _, lat = transform("EPSG:3395", WGS84, np.zeros(count + 1), np.linspace(y[0], y[1], count + 1))
    lon = wrap(np.linspace(start[0], wrap(end[0], start[0]), count + 1))
    return np.column_stack([lon, lat])[1:]
