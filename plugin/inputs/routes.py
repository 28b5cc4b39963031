"""The one reader of routes."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeatureRequest, QgsWkbTypes

from ..engine.errors import ShoreFixError
from ..engine.monitor import Monitor
from ..engine.studies.route import Route
from ..engine.text import listing, tr
from ..host.compat import plain
from ..host.geometry import flat
from .sources import Source


def read_routes(source: Source, monitor: Monitor) -> list[Route]:
    """Each part of each line is a route of its own."""
    source = source.opened(monitor)
    _ = source.crs
    name_column = source.fields.lookupField("name")
    routes: list[Route] = []
    empty = []
    for feature in source.features(QgsFeatureRequest()):
        monitor.check()
        geometry = feature.geometry()
        name = plain(feature[name_column]) if name_column >= 0 else None
        name = str(name or tr("Route {}").format(feature.id()))
        if not geometry.isEmpty() and geometry.type() != QgsWkbTypes.GeometryType.LineGeometry:
            raise ShoreFixError(
                tr(
                    "{} must hold lines, and '{}' is not one. Join waypoints with 'Points to path'."
                ).format(source.label, name)
            )
        parts, before = flat(geometry).asGeometryCollection(), len(routes)
        for number, part in enumerate(parts, 1):
            xy = np.array([(vertex.x(), vertex.y()) for vertex in part.vertices()])
            if len(xy) > 1:
                label = f"{name} ({number})" if len(parts) > 1 else name
                try:
                    route = Route(label, *source.to_lonlat(*xy.T))
                except ShoreFixError as error:
                    raise ShoreFixError(tr("Route '{}': {}").format(label, error)) from None
                routes += [route] if route.length_m > 0 else []
        if len(routes) == before:
            empty.append(f"{feature.id()} ('{name}')")
    if not routes:
        raise ShoreFixError(
            tr(
                "{} is empty: it has no line with any length. Draw one, or check the layer's "
                "selection and filter."
            ).format(source.label)
        )
    if empty:
        monitor.warn(
            tr("{}: features with no length are left out: {}.").format(source.label, listing(empty))
        )
    return routes
