"""Between QGIS's CRSs and the engine's, which are text."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ..engine.earth.projection import WGS84, describe


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    if crs.authid() == WGS84:
        return WGS84
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)


def qgis_crs(text: str) -> QgsCoordinateReferenceSystem:
    """A CRS that outlives the thread that makes it.

    QGIS caches each CRS by its text. When the thread that first made one ends, it is left hollow:
    still "valid", but transforming nothing. So on a worker no local CRS may enter that cache under
    the text that files use. Trailing spaces give it a text of our own, and changing it makes a
    copy that the cache does not know.
    """
    if text == WGS84:
        return QgsCoordinateReferenceSystem(text)
    wkt = describe(text).wkt
    while True:
        wkt += " "
        crs = QgsCoordinateReferenceSystem.fromWkt(wkt)
        crs.setCoordinateEpoch(2000)
        crs.setCoordinateEpoch(float("nan"))
        if crs.toWkt() or not crs.isValid():
            return crs
