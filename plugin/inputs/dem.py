"""The one reader of DEMs."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsRasterLayer

from ..host.crs import crs_text


@dataclass(frozen=True)
class Dem:
    name: str
    source: str
    crs: str | None

    @classmethod
    def of_layer(cls, layer: QgsRasterLayer) -> Dem:
        """On the layer's own thread. The file is opened later, on any."""
        crs = crs_text(layer.crs()) if layer.crs().isValid() else None
        return cls(layer.name(), layer.source(), crs)
