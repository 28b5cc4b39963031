"""A table of up to millions of points, held as columns until each is written."""

from __future__ import annotations

import csv
import io
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsFeature, QgsPoint

from ..engine.arrays import Array
from ..engine.monitor import Monitor
from ..engine.text import tr
from ..engine.workers import in_parallel
from ..host.gdal_calls import finish, memory_files, memory_folder, spatial_reference, writing
from ..host.geometry import point
from .formats import Format, format_of
from .staging import write_bytes
from .tables import Row, Table

MOST_INDEXED = 100_000
_BATCH = 20_000
_FIELD_TYPES = {str: ogr.OFTString, float: ogr.OFTReal, int: ogr.OFTInteger}


@dataclass(frozen=True)
class Coded:
    """A column of the user's texts, of which there are few."""

    texts: Sequence[str]
    codes: Array


@dataclass(frozen=True)
class PointRows(Sequence[Row]):
    lon: Array
    lat: Array
    columns: Sequence[Array | Coded | Callable[[slice], list[Any]]]
    """NaN is NULL. A function gives values that are safe in any format."""
    monitor: Monitor

    def __len__(self) -> int:
        return len(self.lon)

    def __getitem__(self, index: Any) -> Any:
        at = range(len(self))[index]
        *values, lon, lat = (column[0] for column in self.part(slice(at, at + 1)))
        return point(lon, lat), values

    def __iter__(self) -> Iterator[Row]:
        return ((point(lon, lat), values) for lon, lat, values in self.plain())

    def plain(self) -> Iterator[tuple[float, float, list[Any]]]:
        for start in range(0, len(self), _BATCH):
            self.monitor.step(start / len(self))
            *columns, lon, lat = self.part(slice(start, start + _BATCH))
            yield from zip(lon, lat, map(list, zip(*columns)))

    def part(self, some: slice) -> list[list[Any]]:
        """Of each column, with longitude and latitude last."""
        return [_values(column, some) for column in (*self.columns, self.lon, self.lat)]


def _values(column: Array | Coded | Callable[[slice], list[Any]], some: slice) -> list[Any]:
    if callable(column):
        return column(some)
    if isinstance(column, Coded):
        return list(np.array(column.texts, object)[column.codes[some]])
    values = column[some]
    if values.dtype == bool:
        return list(values.astype(int).tolist())
    return list(np.where(np.isnan(values), None, values).tolist())  # type: ignore[call-overload]


class PointTable(Table):
    """Its `rows` are `PointRows`, unless a format has had them made into a list."""

    def features(self) -> Iterator[QgsFeature]:
        if not isinstance(self.rows, PointRows):
            yield from super().features()
            return
        fields = self.fields
        for lon, lat, values in self.rows.plain():
            feature = QgsFeature(fields)
            feature.setAttributes(values)
            feature.setGeometry(QgsPoint(lon, lat))
            yield feature

    def write(self, path: Path, monitor: Monitor) -> None:
        """A large GeoPackage gets no index, which doubles the time and cannot be cancelled."""
        rows = self.rows
        package = format_of(path, self.content).driver == "GPKG"
        if not (isinstance(rows, PointRows) and package and len(rows) > MOST_INDEXED):
            super().write(path, monitor)
            return
        text = tr("'{}' has no spatial index. 'Create spatial index' makes it draw faster.")
        monitor.info(text.format(path.name))
        with memory_folder() as folder, writing(path):
            data = gdal.GetDriverByName("GPKG").Create(
                f"{folder}/a.gpkg", 0, 0, 0, gdal.GDT_Unknown
            )
            try:
                self._fill(data, path.stem, rows)
            finally:
                finish(data)
                del data
            content = memory_files(folder)["a.gpkg"]
        write_bytes(path, content)

    def _fill(self, data: gdal.Dataset, name: str, rows: PointRows) -> None:
        """By way of CSV, so that Python makes no features."""
        crs = spatial_reference(self.crs_text)
        layer = data.CreateLayer(name, crs, ogr.wkbPoint, ["SPATIAL_INDEX=NO"])
        for column, kind in self.columns.items():
            layer.CreateField(ogr.FieldDefn(column, _FIELD_TYPES[kind]))
        place = "X_POSSIBLE_NAMES=_x Y_POSSIBLE_NAMES=_y KEEP_GEOM_COLUMNS=NO HEADERS=YES"
        reading = f"{place} EMPTY_STRING_AS_NULL=YES".split()
        options = {"accessMode": "append", "layerName": name, "options": ["-gt", "unlimited"]}

        def as_csv(start: int) -> bytes:
            text, batch = io.StringIO(), rows.part(slice(start, start + _BATCH))
            csv.writer(text).writerows(chain([[*self.columns, "_x", "_y"]], zip(*batch)))
            return text.getvalue().encode(errors="replace")

        # GDAL reads one batch while Python writes the next.
        starts = range(0, len(rows), _BATCH)
        for start, content in zip(starts, in_parallel(as_csv, starts, ahead=1)):
            rows.monitor.step(start / len(rows))
            with memory_folder() as folder:
                gdal.FileFromMemBuffer(f"{folder}/a.csv", content)
                source = gdal.OpenEx(f"{folder}/a.csv", gdal.OF_VECTOR, ["CSV"], reading)
                gdal.VectorTranslate(data, source, **options)
                del source

    def _fitted(self, kind: Format, file: str, monitor: Monitor) -> Table:
        """Each distinct text is made safe once."""
        if not isinstance(self.rows, PointRows) or kind.driver in ("XLSX", "ODS"):
            return super()._fitted(kind, file, monitor)

        def safe(column: Coded) -> Coded:
            texts = Table(self.title, self.columns, [(None, column.texts)])
            return replace(column, texts=texts._fitted(kind, file, monitor).rows[0][1])

        columns = [safe(c) if isinstance(c, Coded) else c for c in self.rows.columns]
        return replace(self, rows=replace(self.rows, columns=columns))
