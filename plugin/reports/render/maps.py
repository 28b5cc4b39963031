"""The maps of reports: a raster, with land, stations, a graticule and a scale bar over it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.PyQt.QtCore import QRectF, QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ...engine.earth.coastline.coast import Coast
from ...engine.earth.extent import Extent
from ...engine.errors import ShoreFixError
from ...engine.grid.coverage_grid import NODATA
from ...engine.grid.lookup import values_at
from ...engine.grid.preview import PreviewRaster
from ...engine.model.stations import Station
from ...engine.monitor import Monitor
from ...engine.text import tr
from ...outputs.style import styles
from ...outputs.style.legends import LAND_COLOUR, Quantity
from ...outputs.style.pictures import map_settings, png, render
from ...outputs.vector.land import land_table
from ...outputs.vector.products import stations_table
from ...outputs.vector.tables import Table
from .map_margins import draw_margins, label_blocking_regions, scale_bar_rect
from .page import Key

WHOLE, BESIDE_LEGEND, HALF = 760, 520, 440
"""The widths in screen pixels of a full map, one with its legend beside it, and a half map."""
# Maps are drawn with this many pixels to a screen pixel, so that they are sharp in print.
_ZOOM = 1.5
_WHITE = 0xFFFFFFFF
# These are the limits of a map's height divided by its width.
_FLATTEST, _TALLEST = 0.5, 0.8


def keys(quantity: Quantity) -> list[Key]:
    """Return the legend of a map of this quantity."""
    others = Key(LAND_COLOUR, tr("Land")), Key("#ffffff", tr("Not mapped"))
    return [*(Key(c.colour, c.label) for c in quantity.classes), *others]


def zone_keys() -> list[Key]:
    """Return the legend of the hatched near-far zones."""
    labels, colours = styles.zone_labels(), styles.ZONE_COLOURS.items()
    return [Key(colour, labels[kind], lines) for lines, (kind, colour) in enumerate(colours, 1)]


class MapMaker:
    """Draws maps that all show one extent, which is widened to the stations near it.

    An arrow at the edge points to the stations beyond it. The land, the stations and the margins
    are drawn once for each width, and are then laid over each raster.
    """

    def __init__(
        self,
        extent: Extent,
        coast: Coast,
        stations: Sequence[Station],
        monitor: Monitor,
        widest: int = WHOLE,
    ) -> None:
        """No map is more than `widest` screen pixels wide. A narrow one is widened less."""
        self._monitor, self._credit, self._widest = monitor, coast.source.credit, widest
        self._drawn, reach = 0, 0.8 if widest >= WHOLE else 0.35
        self._stations, self._extent = stations, _map_extent(extent, stations, reach)
        # The map reaches beyond the computed area. Gaps in the coastline there need no warning.
        sea = coast.sea_in(self._extent, replace(self._monitor, warn=lambda _: None))
        self._land = land_table(sea, max(self._extent.size) / widest / _ZOOM / 2)
        self._land_images: dict[int, QImage] = {}
        self._top_images: dict[int, QImage] = {}

    def draw(
        self,
        raster: tuple[PreviewRaster, Quantity] | None,
        above: Sequence[Table] = (),
        width: int = WHOLE,
        stations: Table | None = None,
    ) -> bytes:
        """Return a map as a PNG, `width` screen pixels wide.

        `raster` holds the values and says which quantity to show. The tables `above` are drawn over
        the land. The stations are on top; `stations` replaces their default table.
        """
        width = min(width, self._widest)
        if above or stations:
            tables = [stations or stations_table(self._stations), *self._further_sites(), *above]
            return self._composed(raster, width, self._top(tables, self._stations, width))
        if width not in self._top_images:
            tables = [stations_table(self._stations), *self._further_sites()]
            self._top_images[width] = self._top(tables, self._stations, width)
        return self._composed(raster, width, self._top_images[width])

    def draw_site(
        self, raster: tuple[PreviewRaster, Quantity], station: Station, width: int
    ) -> bytes:
        """Return a map that shows only one of the stations, as a PNG."""
        return self._composed(
            raster, width, self._top([stations_table([station])], [station], width)
        )

    def _further_sites(self) -> list[Table]:
        """Return the tables that are drawn with the stations on every map."""
        return []

    def _size(self, width: int) -> QSize:
        sides = self._extent.size
        return QSize(*(round(width * _ZOOM * side / sides[0]) for side in sides))

    def _rendered(
        self, tables: Sequence[Table], width: int, taken: Sequence[QRectF] = ()
    ) -> QImage:
        """Return the tables on a clear background. Their labels keep off the `taken` rectangles."""
        layers = [table.layer(self._monitor) for table in tables]
        settings = map_settings(layers, self._extent, self._size(width))
        settings.setOutputDpi(96 * _ZOOM)
        settings.setBackgroundColor(QColor(0, 0, 0, 0))
        settings.setLabelBlockingRegions(label_blocking_regions(self._extent, width, taken))
        return render(settings, self._monitor)

    def _top(self, tables: Sequence[Table], stations: Sequence[Station], width: int) -> QImage:
        """Return all that lies over the land: the margins, the arrows and the tables."""
        shown, image = self._extent, QImage(self._size(width), QImage.Format.Format_ARGB32)
        image.fill(0)
        sites = shown.from_lonlat([s.lon for s in stations], [s.lat for s in stations])
        bar = scale_bar_rect(shown, width, *sites)
        taken = draw_margins(image, shown, bar, self._credit, _ZOOM, stations)
        return _overlaid(image, self._rendered(tables, width, taken))

    def _composed(
        self, raster: tuple[PreviewRaster, Quantity] | None, width: int, top: QImage
    ) -> bytes:
        # The number of maps is not known, so each one takes a quarter of the remaining progress.
        self._drawn += 1
        self._monitor.step(1 - 0.75**self._drawn)
        if width not in self._land_images:
            self._land_images[width] = self._rendered([self._land], width)
        image = _coloured(raster, self._extent, self._size(width))
        return png(_overlaid(image, self._land_images[width], top))


def _overlaid(image: QImage, *layers: QImage) -> QImage:
    """Paint the layers over the image in their order, and return the image."""
    painter = QPainter(image)
    for layer in layers:
        painter.drawImage(image.rect(), layer)
    painter.end()
    return image


def _coloured(raster: tuple[PreviewRaster, Quantity] | None, shown: Extent, size: QSize) -> QImage:
    """Return an image in which each pixel has the colour of the class of the cell under it."""
    width, height = size.width(), size.height()
    pixels = np.full((height, width), _WHITE, np.uint32)
    if raster is not None:
        preview, quantity = raster
        x = shown.box[0] + (np.arange(width) + 0.5) * shown.size[0] / width
        y = shown.box[3] - (np.arange(height)[:, None] + 0.5) * shown.size[1] / height
        if preview.grid.extent.crs != shown.crs:
            x, y = preview.grid.extent.from_lonlat(*shown.to_lonlat(*np.broadcast_arrays(x, y)))
        values = preview.values[quantity.key]
        palette = np.array([QColor(each.colour).rgb() for each in quantity.classes], np.uint32)
        is_mapped = (values != NODATA) & ~np.isnan(values)
        colours = np.where(is_mapped, palette[quantity.classify(values)], np.uint32(_WHITE))
        pixels[:] = values_at(preview.grid, colours, x, y, _WHITE)
    return QImage(pixels.tobytes(), width, height, QImage.Format.Format_RGB32).copy()


def widened_to_stations(
    extent: Extent, stations: Sequence[Station], reach: float, margin: float
) -> Extent:
    """Return the extent, widened to hold each station within `reach` of it with a `margin`.

    Both lengths are fractions of the extent's longer side.
    """
    span = max(extent.size)
    x, y = extent.from_lonlat([s.lon for s in stations], [s.lat for s in stations])
    near, room = extent.grown(reach * span).holds(x, y), margin * span
    west, south = (np.min(v[near] - room, initial=edge) for v, edge in zip((x, y), extent.box[:2]))
    east, north = (np.max(v[near] + room, initial=edge) for v, edge in zip((x, y), extent.box[2:]))
    return Extent(extent.crs, (float(west), float(south), float(east), float(north)))


def _map_extent(extent: Extent, stations: Sequence[Station], reach: float) -> Extent:
    """Return the extent, widened to the stations within `reach` and to a shape for a page."""
    low, high = np.reshape(widened_to_stations(extent, stations, reach, 0.1).box, (2, 2))
    width, height = high - low
    half = np.array([max(width, height / _TALLEST), max(height, width * _FLATTEST)]) / 2
    west, south, east, north = np.append((low + high) / 2 - half, (low + high) / 2 + half).tolist()
    shown = replace(extent, box=(west, south, east, north))
    try:
        shown.check()
    except ShoreFixError:
        return extent
    return shown
