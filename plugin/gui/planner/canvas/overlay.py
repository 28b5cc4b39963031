"""Draws the planner's picture, stations, signal paths and error ellipse over the map."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPainterPath, QPen, QPolygonF, QTransform

from ....engine.arrays import Array
from ....engine.earth.geodesy import geod
from ....engine.earth.projection import WGS84, transform
from ....engine.model.stations import Station
from ....engine.position.error_budget import Hearing
from ....engine.studies.near_far_zones import NO_FIX
from ....engine.studies.planner.probe import Probe, StationPath
from ....outputs.style.styles import REFERENCE_COLOUR, ZONE_COLOURS
from ...project.plan_layers import REFERENCES
from ..preview.viewport import Viewport
from ..stations.layer_editor import Selection

_GRAB_PIXELS = 13
_ELLIPSE_PIXELS = 45
_MAX_LABELS = 60
_LINE_POINTS = 17
_LINES = {
    "used": ("#111111", Qt.PenStyle.SolidLine),
    "masked": (ZONE_COLOURS[NO_FIX], Qt.PenStyle.DashLine),
    "lost": ("#777777", Qt.PenStyle.DotLine),
    "baseline": ("#7a3fb0", Qt.PenStyle.DashDotLine),
    "ellipse": ("#111111", Qt.PenStyle.SolidLine),
    "bias": ("#d9650f", Qt.PenStyle.SolidLine),
}
_LINE_OF_HEARING = {Hearing.HEARD: "used", Hearing.DROWNED: "masked"}
_TRIANGLE = ((0, -1), (0.9, 0.7), (-0.9, 0.7))
_DIAMOND = ((0, -0.9), (0.9, 0), (0, 0.9), (-0.9, 0))


def viewport_of(canvas: QgsMapCanvas, crs: str) -> Viewport:
    """Return the canvas's size and its transform from pixels to map coordinates."""
    settings = canvas.mapSettings()
    origin, right, down = (
        settings.mapToPixel().toMapCoordinates(*p) for p in ((0, 0), (1024, 0), (0, 1024))
    )
    steps = [v / 1024 for p in (right, down) for v in (p.x() - origin.x(), p.y() - origin.y())]
    size = settings.outputSize()
    return Viewport(crs, size.width(), size.height(), (*steps, origin.x(), origin.y()))


@dataclass(frozen=True)
class _Marker:
    key: Selection
    station: Station
    position: QgsPointXY


class Overlay(QgsMapCanvasItem):
    """The planner's canvas item. It keeps map coordinates, so that painting projects nothing."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._picture: tuple[QImage, Viewport] | None = None
        self._markers: list[_Marker] = []
        self._selected_key: Selection | None = None
        self._lines: dict[str, list[tuple[str, Array]]] = {}
        self.setZValue(50)

    @property
    def image(self) -> QImage | None:
        return self._picture and self._picture[0]

    @property
    def names(self) -> list[str]:
        """These are the names that the overlay draws wherever the map is."""
        return [m.station.name for m in self._markers] if len(self._markers) <= _MAX_LABELS else []

    def boundingRect(self) -> QRectF:
        return QRectF(0, 0, 20_000, 20_000)

    def updatePosition(self) -> None:
        self.setPos(0, 0)
        self.update()

    def show_picture(self, image: QImage | None, view: Viewport | None) -> None:
        self._picture = None if image is None or view is None else (image, view)
        self.update()

    def show_stations(
        self,
        crs: str,
        stations: dict[Selection, Station],
        selected_key: Selection | None,
        baselines: Sequence[StationPath],
    ) -> None:
        """Show the stations, and the baselines from the selected one to its neighbours."""
        x, y = transform(
            WGS84, crs, *np.reshape([(s.lon, s.lat) for s in stations.values()], (-1, 2)).T
        )
        rows = zip(stations.items(), x.tolist(), y.tolist())
        self._markers = [
            _Marker(key, station, QgsPointXY(*at)) for (key, station), *at in rows if at[0] == at[0]
        ]
        self._selected_key, selected = selected_key, selected_key and stations.get(selected_key)
        lines = _geodesic_lines(crs, selected.lon, selected.lat, baselines) if selected else []
        self._lines["station"] = [("baseline", line) for line in lines]
        self.update()

    def show_probe(self, crs: str, probe: Probe | None) -> None:
        """Show the paths from the probed position to the stations, and the error ellipse."""
        lines: list[tuple[str, Array]] = []
        if probe is not None:
            paths = probe.paths[:_MAX_LABELS]
            kinds = (_LINE_OF_HEARING.get(path.hearing, "lost") for path in paths)
            lines += zip(kinds, _geodesic_lines(crs, probe.lon, probe.lat, paths))
            lines += self._ellipse_lines(crs, probe)
        self._lines["probe"] = lines
        self.update()

    def _ellipse_lines(self, crs: str, probe: Probe) -> list[tuple[str, Array]]:
        """Return the ellipse of the scatter, and the bias that leads from the ship to its centre.

        Both are enlarged by one factor, since at the map's scale they are smaller than a pixel.
        """
        if probe.ellipse is None:
            return []
        (major_m, minor_m, bearing), (bias_m, towards) = probe.ellipse, probe.bias or (0.0, 0.0)
        step = _geodesic_points(crs, probe.lon, probe.lat, np.zeros(2), np.array([0.0, 100.0]))
        pixel_m = self._canvas.mapUnitsPerPixel() * 100 / np.hypot(*(step[1] - step[0]))
        factor = _ELLIPSE_PIXELS * pixel_m / max(major_m, bias_m)
        # Offsets are north + i·east, so that the angle of an offset is its bearing.
        turn, centre = np.linspace(0, 2 * np.pi, 73), bias_m * np.exp(1j * np.radians(towards))
        ring = (major_m * np.cos(turn) + 1j * minor_m * np.sin(turn)) * np.exp(
            1j * np.radians(bearing)
        )
        shapes = {"ellipse": centre + ring, "bias": np.array([0, centre])}
        return [
            (kind, _geodesic_points(crs, probe.lon, probe.lat, np.angle(z, True), factor * abs(z)))
            for kind, z in shapes.items()
            if z.any()
        ]

    def station_at(self, pixel: QPointF) -> Selection | None:
        """Return the station that is near enough to the pixel to be grabbed, if there is one."""

        def gap(marker: _Marker) -> float:
            offset = self.toCanvasCoordinates(marker.position) - pixel
            return float(np.hypot(offset.x(), offset.y()))

        nearest = min(self._markers, key=gap, default=None)
        return nearest.key if nearest is not None and gap(nearest) <= _GRAB_PIXELS else None

    def paint(self, painter: QPainter, *_: object) -> None:
        # numpy inverts the matrix, as Qt rounds the tiny steps of a map in degrees to zero.
        to_pixels = _inverse(viewport_of(self._canvas, ""))
        if self._picture is not None:
            image, view = self._picture
            # Rounding gives the identity if the view has not moved, which draws far faster.
            moved = (_matrix(view) @ to_pixels)[:, :2].round(5).ravel().tolist()
            painter.save()
            painter.setTransform(QTransform(*moved), True)
            painter.drawImage(0, 0, image)
            painter.restore()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for kind, points in (line for lines in self._lines.values() for line in lines):
            pixels = points @ to_pixels[:2, :2] + to_pixels[2, :2]
            self._paint_line(painter, kind, pixels.tolist())
        visible = QRectF(self._canvas.viewport().rect()).adjusted(-50, -50, 50, 50)
        markers = [(marker, self.toCanvasCoordinates(marker.position)) for marker in self._markers]
        markers = [(marker, at) for marker, at in markers if visible.contains(at)]
        for marker, at in markers:
            self._paint_station(painter, marker, at, len(markers) <= _MAX_LABELS)

    def _paint_line(self, painter: QPainter, kind: str, pixels: list[list[float]]) -> None:
        path, last_x = QPainterPath(), math.inf
        # A line that leaves one edge of the world comes back at the other.
        longest_step = abs(pixels[-1][0] - pixels[0][0]) / 2 + 90
        for x, y in pixels:
            if abs(x) + abs(y) < 1e6:
                jumps = last_x == math.inf or abs(x - last_x) > longest_step
                (path.moveTo if jumps else path.lineTo)(x, y)
                last_x = x
            else:
                last_x = math.inf
        colour, dashes = _LINES[kind]
        if kind == "ellipse":
            painter.fillPath(path, QColor(255, 255, 255, 170))
        if kind == "bias":
            painter.strokePath(path, QPen(QColor(colour), 2.5))
            return
        # Qt draws hairlines many times faster than wide ones, so the halo is one too.
        painter.strokePath(path.translated(1, 1), QPen(QColor("white"), 0))
        painter.strokePath(path, QPen(QColor(colour), 0, dashes))

    def _paint_station(self, painter: QPainter, marker: _Marker, at: QPointF, named: bool) -> None:
        if named:
            # The name has a white background, so that it can be read on any picture.
            font, name = painter.font(), marker.station.name[:40]
            font.setBold(True)
            painter.setFont(font)
            plate = QRectF(painter.fontMetrics().boundingRect(name)).adjusted(-4, -2, 4, 2)
            plate.moveBottomLeft(at + QPointF(3, -3))
            painter.setPen(QPen(QColor("#999999"), 0.8))
            painter.setBrush(QColor("white"))
            painter.drawRoundedRect(plate, 4, 4)
            painter.setPen(QColor("#111111"))
            painter.drawText(plate, Qt.AlignmentFlag.AlignCenter, name)
        selected = marker.key == self._selected_key
        size = 11 if selected else 9
        painter.setPen(QPen(QColor("#7a3fb0" if selected else "#111111"), 2.5 if selected else 1.3))
        is_reference = marker.key[0] == REFERENCES
        colour, corners = (REFERENCE_COLOUR, _DIAMOND) if is_reference else ("#ffd400", _TRIANGLE)
        painter.setBrush(QColor(colour if marker.station.active else "#c8c8c8"))
        painter.drawPolygon(QPolygonF([at + QPointF(x * size, y * size) for x, y in corners]))
        if not marker.station.active:
            painter.drawLine(at + QPointF(-size, size), at + QPointF(size, -size))


def _matrix(view: Viewport) -> Array:
    """Return the 3 × 3 matrix that takes the row vector (column, row, 1) to map coordinates."""
    return np.column_stack([np.reshape(view.to_map, (3, 2)), [0, 0, 1]])


def _inverse(view: Viewport) -> Array:
    """Return the inverse of `_matrix`, in closed form.

    LAPACK would wake threads that then compete with the render worker.
    """
    a, b, c, d, x, y = view.to_map
    rows = [[d, -b], [-c, a], [c * y - d * x, b * x - a * y]]
    return np.column_stack([np.array(rows) / (a * d - b * c), [0, 0, 1]])


def _geodesic_lines(crs: str, lon: float, lat: float, paths: Sequence[StationPath]) -> list[Array]:
    """Return map points along the geodesic from a position to each station.

    All are projected together, because each projection waits for another thread.
    """
    metres = np.outer([1000 * path.range_km for path in paths], np.linspace(0, 1, _LINE_POINTS))
    bearings = np.repeat([path.bearing_deg for path in paths], _LINE_POINTS)
    points = _geodesic_points(crs, lon, lat, bearings, metres.ravel())
    return list(points.reshape(len(paths), _LINE_POINTS, 2))


def _geodesic_points(crs: str, lon: float, lat: float, bearings: Array, metres: Array) -> Array:
    """Return the map points, shaped (n, 2), at the bearings and distances from a position."""
    lons, lats, _ = geod().fwd(
        np.full(len(metres), lon), np.full(len(metres), lat), bearings, metres
    )
    return np.column_stack(transform(WGS84, crs, lons, lats))
