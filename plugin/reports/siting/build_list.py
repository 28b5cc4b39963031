"""The build list as a section of a report: a map of all the sites, and two tables."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsRendererCategory,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine.earth.extent import Extent
from ...engine.errors import ShoreFixError
from ...engine.grid.preview import PreviewRaster
from ...engine.model.origins import label_of
from ...engine.model.plan import Plan
from ...engine.model.settings import DECLARED
from ...engine.model.stations import Station
from ...engine.monitor import Monitor
from ...engine.studies.siting.build_list import BuildList, BuildRow
from ...engine.text import tr
from ...host.geometry import point
from ...outputs.style import legends, styles
from ...outputs.vector.tables import Table
from ..render.maps import MapMaker, keys, widened_to_stations
from ..render.page import Key, Number, Page, number, share

# These are in the order of `_kind`. A transmitter has the same colour as in the output layer.
_COLOURS = ("#ffd400", "#ffffff", styles.NEW_REFERENCE_COLOUR, styles.REFERENCE_COLOUR)
# No station is further from a map than this many times the map's width.
_ANY_DISTANCE = 1e6

_Column = tuple[str, Callable[[BuildRow], "float | None"], Callable[[float], Number]]


def add_build_list(
    page: Page, build: BuildList, plan: Plan, preview: PreviewRaster | None, monitor: Monitor
) -> None:
    """Add the section. The map shows the quantity "service" of `preview`; `None` leaves it out."""
    page.heading(tr("Build list"))
    if preview is not None:
        _add_map(page, build, plan, preview, monitor)
    _add_table(
        page,
        tr("Where the sites stand"),
        build.rows,
        (tr("Latitude"), lambda row: row.station.lat, lambda value: number(value, 5)),
        (tr("Longitude"), lambda row: row.station.lon, lambda value: number(value, 5)),
        ("X", lambda row: row.x, _coordinate),
        ("Y", lambda row: row.y, _coordinate),
        (tr("Ground (m)"), lambda row: row.ground_m, _whole),
    )
    if build.crs_name is not None:
        page.text(
            tr("Latitude and longitude are in WGS 84. X and Y are in {}.").format(build.crs_name)
        )
    _add_table(
        page,
        tr("What each site needs, and what it adds"),
        build.rows,
        (tr("Mast (m)"), lambda row: row.mast_m, _whole),
        (tr("Antenna above the sea (m)"), lambda row: row.height_m, _whole),
        (label_of(plan.settings, "power_kw"), lambda row: row.power_kw, _power),
        (tr("Cost"), lambda row: row.cost, money),
        (tr("Area reached (%)"), lambda row: row.heard_percent, share),
        (tr("Adds (points)"), lambda row: row.adds_points, number),
    )
    sentences = [
        tr(
            "What a site adds is the fall in the served share if that site alone is left out, so "
            "these figures do not add up to the served share."
        ),
        tr("Frequencies and rates are not assigned: that is a separate step."),
    ]
    if len(plan.settings.criteria) > 1:
        text = tr("A site that adds nothing to it may still be needed for the other criteria.")
        sentences.insert(1, text)
    if build.total_cost is not None:
        sentences.insert(0, tr("Total cost: {}.").format(money(build.total_cost)))
    page.text(" ".join(sentences))


def money(value: float) -> Number:
    """Format a cost, with decimals only if it has any."""
    return Number(f"{value:,.4f}".rstrip("0").rstrip("."))


def extent_with(extent: Extent, stations: Sequence[Station]) -> Extent:
    """Return the extent, widened to hold all the stations, if one map can show so much."""
    widened = widened_to_stations(extent, stations, _ANY_DISTANCE, 0.1)
    try:
        widened.check()
    except ShoreFixError:
        return extent
    return widened


def _kind(row: BuildRow) -> int:
    """Return the index of a site's kind in `_labels` and `_COLOURS`."""
    return 2 * row.is_reference + (not row.station.is_new)


def _labels() -> tuple[str, ...]:
    return (
        tr("New station"),
        tr("Existing station"),
        tr("New reference station"),
        tr("Existing reference station"),
    )


def _key(kind: int) -> Key:
    return Key(_COLOURS[kind], _labels()[kind])


def _add_map(
    page: Page, build: BuildList, plan: Plan, preview: PreviewRaster, monitor: Monitor
) -> None:
    # An existing station that does nothing for the area may be very far from it.
    rows = [r for r in build.rows if r.station.is_new or r.heard_percent or r.adds_points]
    extent = extent_with(preview.grid.extent, [row.station for row in rows])
    maker = MapMaker(extent, plan.region.coast, [row.station for row in build.rows], monitor)
    sites = Table(
        tr("Build list"),
        {"name": str, "kind": int},
        [(point(r.station.lon, r.station.lat), [r.station.name, _kind(r)]) for r in build.rows],
        QgsWkbTypes.Type.Point,
        style=_style_sites,
    )
    quantity, kinds = legends.service(plan.settings), sorted(set(map(_kind, build.rows)))
    caption = tr("The service with all the sites of the build list.")
    if any(row.is_reference for row in build.rows):
        caption += " " + tr("Transmitters are triangles, and reference stations are diamonds.")
    picture = maker.draw((preview, quantity), stations=sites)
    page.picture(picture, caption, [*keys(quantity), *map(_key, kinds)])


def _style_sites(layer: QgsVectorLayer) -> None:
    categories = []
    for kind, (colour, label) in enumerate(zip(_COLOURS, _labels())):
        symbol = styles.triangle(colour) if kind < 2 else styles.diamond(colour)
        categories.append(QgsRendererCategory(kind, symbol, label))
    layer.setRenderer(QgsCategorizedSymbolRenderer("kind", categories))
    styles.label_with(layer, "name")


def _add_table(page: Page, caption: str, rows: Sequence[BuildRow], *columns: _Column) -> None:
    """Add a table of each site's name and kind, and of the columns that hold any value."""
    shown = [column for column in columns if any(column[1](row) is not None for row in rows)]

    def cells(row: BuildRow) -> list[Number]:
        values = ((read(row), write) for _, read, write in shown)
        return [Number("–") if value is None else write(value) for value, write in values]

    page.table(
        [tr("Site"), tr("Role"), *(title for title, _, _ in shown)],
        [[row.station.name, _key(_kind(row)), *cells(row)] for row in rows],
        caption,
    )


def _whole(value: float) -> Number:
    return number(value, 0)


def _coordinate(value: float) -> Number:
    """Format a projected coordinate without separators, so that it can be pasted elsewhere."""
    return Number(f"{value:.0f}")


def _power(kw: float) -> Number:
    return Number(DECLARED["power_kw"].text(float(f"{kw:.4g}")))
