"""A user's layer as the readers see it: features, a CRS and a name to blame."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ..engine.arrays import Array
from ..engine.earth.projection import WGS84, describe, transform
from ..engine.errors import ShoreFixError
from ..engine.text import tr
from ..host.crs import crs_text


@dataclass(frozen=True)
class Source:
    """Made on the layer's own thread; then readable on any."""

    parameter: str
    name: str
    declared_crs: QgsCoordinateReferenceSystem
    fields: QgsFields
    features: Callable[[QgsFeatureRequest], Iterable[QgsFeature]]
    bundled: bool = False
    """Whether this is the world map that ships with QGIS."""
    origin: str = ""
    """The layer's data source, without any password."""
    credit: str = ""
    """The rights in the layer's metadata."""

    @classmethod
    def of_layer(cls, parameter: str, layer: QgsVectorLayer) -> Source:
        snapshot = QgsVectorLayerFeatureSource(layer)
        source = cls(parameter, layer.name(), layer.crs(), layer.fields(), snapshot.getFeatures)
        return source.described_by(layer)

    @classmethod
    def of_input(cls, parameter: str, source: QgsProcessingFeatureSource) -> Source:
        # QGIS's own check aborts in a way that skips Python's clean-up; the readers repair instead.
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return cls(
            parameter,
            source.sourceName(),
            source.sourceCrs(),
            source.fields(),
            lambda request: source.getFeatures(request, unchecked),
        )

    def described_by(self, layer: QgsVectorLayer) -> Source:
        credit = "; ".join(filter(None, layer.metadata().rights()))
        return replace(self, origin=layer.publicSource(), credit=credit)

    @property
    def label(self) -> str:
        return tr("{} (layer '{}')").format(self.parameter, self.name)

    @property
    def crs(self) -> str:
        if self.declared_crs.isValid():
            crs = crs_text(self.declared_crs)
            if describe(crs).projected or describe(crs).turn:
                return crs
        raise ShoreFixError(
            tr(
                "{} has no CRS that places it on the Earth. Set one under Layer Properties > "
                "Source, or with 'Assign projection'."
            ).format(self.label)
        )

    def check_units(self, x: Array, y: Array) -> None:
        """Refuse metres labelled as degrees, and degrees labelled as metres."""
        info = describe(self.crs)
        widest, highest = np.abs(x).max(initial=0), np.abs(y).max(initial=0)
        if info.turn and not (widest <= 1.01 * info.turn and highest <= info.turn / 4 + 1e-3):
            swapped = widest <= info.turn / 4 and highest <= info.turn
            cure = tr("Assign the projected CRS that they are really in.")
            if swapped:
                cure = tr("Latitude and longitude look swapped: run 'Swap X and Y coordinates'.")
            raise ShoreFixError(
                tr("{} has a CRS in degrees ({}), but its coordinates reach {:g}, {:g}. {}").format(
                    self.label, info.name, widest, highest, cure
                )
            )
        # A local grid of the user's own may really keep this close to its origin.
        standard = self.declared_crs.authid().startswith(("EPSG:", "ESRI:"))
        if standard and info.projected and len(x) and widest <= 360 and highest <= 90:
            raise ShoreFixError(
                tr(
                    "{} has a projected CRS ({}), but its coordinates look like degrees. Assign "
                    "the CRS that they are really in, probably EPSG:4326."
                ).format(self.label, info.name)
            )

    def to_lonlat(self, x: Array, y: Array) -> tuple[Array, Array]:
        self.check_units(x, y)
        lon, lat = transform(self.crs, WGS84, x, y)
        lost = np.flatnonzero(~np.isfinite(lon + lat))
        if len(lost):
            raise ShoreFixError(
                tr("{} has a point off the Earth, at {:g}, {:g}. Check it and the CRS.").format(
                    self.label, x[lost[0]], y[lost[0]]
                )
            )
        return lon, lat
