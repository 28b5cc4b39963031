"""From the cells that place a station to its longitude and latitude."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ...engine.earth.geodesy import wrap
from ...engine.earth.projection import WGS84, describe, transform
from ...engine.errors import ShoreFixError
from ...engine.text import tr
from ..angles import LAT, LON, Angle, hemisphere, parse_angle, parse_pair, parse_wkt
from ..numbers import parse_number
from .columns import Axis, Columns, Order
from .headers import X, Y
from .text import Row

Pair = tuple[Angle, Angle]
"""In the order written. In a grid the values are not angles, but are kept alike."""


@dataclass(frozen=True)
class Positions:
    columns: Columns
    crs: str
    decimal: str | None

    def pair(self, row: Row) -> Pair:
        """Raises `ValueError`."""
        axes = self.columns.axes
        if len(axes) == 2:
            return self._one(axes[0], row), self._one(axes[1], row)
        text = axes[0].text(row)
        try:
            return self._both(text)
        except ValueError as error:
            raise ValueError(tr("the position is '{}', but {}").format(text[:60], error)) from None

    def _both(self, text: str) -> Pair:
        point = parse_wkt(text)
        if point:
            if point[2] and not describe(self.crs).wkt.endswith(f'"EPSG",{point[2]}]]'):
                raise ValueError(
                    tr("its SRID is not that of CRS; set CRS to EPSG:{}").format(point[2])
                )
            x, y = (parse_number(value, ".") for value in point[:2])
            return Angle(x, LON, 1), Angle(y, LAT, 1)
        if not describe(self.crs).projected:
            return parse_pair(text)
        first, second, *_ = [
            *re.split(r"\s*[;/]\s*|,?\s+|(?<=\d),(?=-?\d+\.)", text, maxsplit=1),
            "",
        ]
        if not second and text.count(",") == 1:
            first, second = text.split(",")
        return self._grid(first), self._grid(second)

    def _grid(self, text: str) -> Angle:
        marked = re.fullmatch(r"([NE]?) ?([^NE]*?) ?m? ?([NE]?)", text)
        if not marked or (marked[1] and marked[3]):
            return Angle(parse_number(text, self.decimal), None, 1)
        axis = {"N": LAT, "E": LON}.get(marked[1] or marked[3])
        return Angle(parse_number(marked[2], self.decimal), axis, 1)

    def _one(self, axis: Axis, row: Row) -> Angle:
        text = axis.text(row)
        try:
            if not row.cell(axis.columns[0]):
                raise ValueError(tr("it needs a value"))
            if describe(self.crs).projected:
                return self._grid(text)
            angle = parse_angle(text)
            if len(axis.columns) > 1 and not all(map(row.cell, axis.columns[:-1])):
                raise ValueError(tr("a part of it is missing"))
            sided = any(hemisphere(cell) for cell in self.columns.cells(axis.columns[-1])[:3])
            if angle.axis is None and sided and angle.degrees > 0:
                raise ValueError(tr("its hemisphere is missing"))
        except ValueError as error:
            title = self.columns.title(axis.columns[0])
            raise ValueError(tr("{} is '{}', but {}").format(title, text[:60], error)) from None
        if angle.axis is None and axis.side < 0:
            doubt = (
                tr("it is negative under a heading of south or west") if angle.degrees < 0 else ""
            )
            return replace(angle, degrees=-abs(angle.degrees), doubt=doubt or angle.doubt)
        return angle

    def order(self, pairs: list[Pair], chosen: Order) -> tuple[Order, str]:
        """Which coordinate comes first where a row does not say, and how that is known."""
        roles = [axis.role for axis in self.columns.axes]
        bare = [pair for pair in pairs if pair[0].axis is None and pair[1].axis is None]
        info = describe(self.crs)
        if LAT in roles or LON in roles:
            return _north_first(roles[0] == LAT or roles[1] == LON), tr("the columns' names")
        if not bare:
            return Order.UNKNOWN, tr("each row")
        if chosen is not Order.UNKNOWN:
            return chosen, "AXIS_ORDER"
        # Surveyors who work in a north-first grid call the northing X.
        if set(roles) == {X, Y} and not (info.projected and info.north_first):
            return _north_first(roles[0] == Y), tr("the columns' names")
        title = self.columns.title(self.columns.axes[0].columns[0]).lower()
        named = re.search(r"(lat).*(?:lon|lng)|(?:lon|lng).*lat", title)
        if named and len(roles) == 1:
            return _north_first(bool(named[1])), tr("the column's name")
        first, second = np.array([(a.degrees, b.degrees) for a, b in bare]).T
        if not info.projected and np.mean(np.maximum(np.abs(first), np.abs(second)) > 360) > 0.5:
            raise needs_crs()
        east_first, north_first = (
            1 - self.plausible(*xy).mean() for xy in ((first, second), (second, first))
        )
        # One stray value could be a slip, so it does not settle the order.
        if min(east_first, north_first) < 0.1 and abs(east_first - north_first) > 0.25:
            return _north_first(north_first < east_first), tr("the size of the values")
        raise ShoreFixError(
            tr(
                "INPUT is ambiguous: in '{:.10g}, {:.10g}', either value could be the {}. Say "
                "which comes first with AXIS_ORDER, or name LATITUDE_COLUMN and LONGITUDE_COLUMN."
            ).format(first[0], second[0], tr("northing") if info.projected else tr("latitude"))
        )

    def plausible(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Possible as degrees, or near where the grid is meant to be used."""
        info = describe(self.crs)
        if not info.projected:
            return (np.abs(x) <= 360) & (np.abs(y) <= 90)
        lon, lat = transform(self.crs, WGS84, x, y)
        west, south, east, north = info.area_of_use or (-180, -90, 180, 90)
        half = ((east - west) % 360 or 360) / 2
        return (np.abs(wrap(lon - west - half)) <= half + 5) & (lat > south - 3) & (lat < north + 3)

    def east_north(self, pair: Pair, order: Order) -> tuple[float, float]:
        """Raises `ValueError`."""
        first, second = pair
        if first.axis is not None and first.axis == second.axis:
            raise ValueError(tr("both coordinates name hemispheres of the same axis"))
        north_first = order is Order.NORTH_FIRST
        if first.axis or second.axis:
            north_first = first.axis == LAT or second.axis == LON
            # Two hemispheres speak for themselves; one against its column is a slip.
            if (
                not (first.axis and second.axis)
                and order
                and north_first != (order is Order.NORTH_FIRST)
            ):
                raise ValueError(tr("a hemisphere does not suit its column"))
        x, y = (second.degrees, first.degrees) if north_first else (first.degrees, second.degrees)
        if not describe(self.crs).projected and (abs(y) > 90 or abs(x) > 360):
            raise ValueError(
                tr(
                    "latitude {:.10g} and longitude {:.10g} are off the Earth; check for a slip "
                    "or swapped columns"
                ).format(y, x)
            )
        return x, y


def _north_first(truth: bool) -> Order:
    return Order.NORTH_FIRST if truth else Order.EAST_FIRST


def needs_crs() -> ShoreFixError:
    return ShoreFixError(
        tr("The coordinates in INPUT are too large for degrees. For a grid, give its CRS.")
    )
