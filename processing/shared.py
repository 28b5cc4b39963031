"""The shared parameters: defined once, and read once."""

from __future__ import annotations

import re

from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterExtent,
    QgsProcessingParameterField,
    QgsProcessingParameterMultipleLayers,
)

from ..plugin.engine.earth.map_frame import Outline
from ..plugin.engine.earth.projection import WGS84, describe
from ..plugin.engine.earth.raster_grid import Grid
from ..plugin.engine.errors import ShoreFixError
from ..plugin.engine.plan.region import Coast, Region
from ..plugin.engine.plan.stations import (
    FREQUENCY_KHZ,
    Measure,
    Mode,
    Model,
    Network,
    Settings,
    Station,
)
from ..plugin.engine.radio.ground_curves import LANDS, SEAS
from ..plugin.engine.text import tr
from ..plugin.inputs.areas import world_coastline
from ..plugin.inputs.sources import crs_text
from ..plugin.inputs.stations import active_network, read_all
from ..plugin.outputs.rasters import describe_run
from ..plugin.reports.page import Page
from ..plugin.reports.sections import Facts, add_settings
from . import definitions as d
from .definitions import Definition
from .job import Job

FIELD_PICKERS = {
    "NAME_FIELD": "name",
    "POWER_FIELD": "power_kw",
    "SIGMA_FIELD": "sigma_m",
    "RANGE_FIELD": "range_km",
    "HEIGHT_FIELD": "height_m",
    "FREQUENCY_FIELD": "freq_khz",
    "ACTIVE_FIELD": "active",
}
_DEFAULT = Settings()


def station_parameters(optional: bool = False) -> list[Definition]:
    more = QgsProcessingParameterMultipleLayers(
        "MORE_STATIONS", tr("Further station layers"), d.POINTS, None, True
    )
    pickers = [
        d.helped(
            QgsProcessingParameterField(
                name, tr("Column for {}").format(column), None, "STATIONS", optional=True
            ),
            tr("Left empty: the column called {}, in any letter case.").format(column),
        )
        for name, column in FIELD_PICKERS.items()
    ]
    return [
        d.source(
            "STATIONS",
            tr("Existing stations") if optional else tr("Stations"),
            tr(
                "Points in any CRS. Columns called name, power_kw, sigma_m, range_km, height_m, "
                "freq_khz and active set each station's own values."
            ),
            d.POINTS,
            optional,
        ),
        *d.advanced(d.helped(more, tr("Say, proposed sites beside the existing ones.")), *pickers),
    ]


def coast_parameters() -> list[Definition]:
    return [
        d.source(
            "COASTLINE",
            tr("Coastline (empty: QGIS's world map)"),
            tr("Polygons in any CRS. The world map is too coarse for harbours and narrows."),
            d.POLYGONS,
        ),
        *d.advanced(
            d.choice(
                "COASTLINE_IS",
                tr("The coastline's polygons are"),
                tr("Whether the polygons cover the land or the sea."),
                [tr("Land"), tr("Sea")],
            )
        ),
    ]


def region_parameters(area_required: bool = False) -> list[Definition]:
    extent = QgsProcessingParameterExtent("EXTENT", tr("Extent"), None, True)
    crs = QgsProcessingParameterCrs("TARGET_CRS", tr("CRS of the results"), None, True)
    return [
        *coast_parameters(),
        d.source(
            "AREA",
            tr("Service area"),
            tr("Polygons. Results and statistics keep to the sea inside them."),
            d.POLYGONS,
            not area_required,
        ),
        d.helped(extent, tr("Left empty: the service area, or else the sea round the stations.")),
        d.number(
            "CELL_SIZE",
            tr("Cell size (m)"),
            tr("Metres, whatever the CRS. Left empty or 0: about 1,500 cells across."),
            None,
            0,
        ),
        *d.advanced(d.helped(crs, tr("A projected CRS. Left empty: a local equal-area one."))),
    ]


def near_far_parameter(least: float = 0) -> Definition:
    return d.number(
        "NEAR_FAR_DB",
        tr("Near-far limit of the receiver (dB)"),
        tr("A station this much weaker than the strongest is drowned. 21 suits Gold codes."),
        _DEFAULT.near_far_db,
        least,
        1000,
    )


def exponent_parameter() -> Definition:
    return d.number(
        "PATH_LOSS_EXPONENT",
        tr("Path loss exponent"),
        tr("Power falls as 1/dⁿ: 2 in free space. Not used by the ground wave."),
        _DEFAULT.path_loss_exponent,
        0.5,
        10,
    )


def receiver_parameters() -> list[Definition]:
    return [
        d.choice(
            "MODE",
            tr("Mode"),
            tr(
                "Pseudorange, which also serves time-difference systems, needs three stations. "
                "Range only, for two-way ranging or a synchronised clock, needs two."
            ),
            (mode.label for mode in Mode),
        ),
        d.number(
            "GDOP_LIMIT",
            tr("GDOP limit"),
            tr("Sea counts as covered at or below this."),
            _DEFAULT.gdop_limit,
            0.01,
            999,
        ),
        near_far_parameter(),
        d.number(
            "RANGE_SIGMA_M",
            tr("Ranging error, 1σ (m)"),
            tr("It sets accuracy in metres, and leaves GDOP alone."),
            _DEFAULT.range_sigma_m,
            0.001,
        ),
        *d.advanced(
            d.flag(
                "DROP_DROWNED",
                tr("Leave drowned stations out of the fix"),
                tr("If off, near-far zones are only flagged."),
            )
        ),
    ]


def propagation_parameters() -> list[Definition]:
    return [
        d.number(
            "MAX_RANGE_KM",
            tr("Greatest range (km; 0 is no limit)"),
            tr("A station is unusable beyond this."),
            _DEFAULT.max_range_km,
            0,
        ),
        d.choice(
            "PROPAGATION",
            tr("Propagation"),
            tr(
                "Ground wave suits Loran and MF R-Mode; line of sight suits VHF and above. Their "
                "settings are among the advanced parameters."
            ),
            (model.label for model in Model),
        ),
        *d.advanced(
            exponent_parameter(),
            d.number(
                "FREQUENCY_KHZ",
                tr("Ground wave: frequency (kHz)"),
                tr("100 for Loran; about 300 for MF R-Mode."),
                _DEFAULT.frequency_khz,
                *FREQUENCY_KHZ,
            ),
            d.choice(
                "LAND_TYPE",
                tr("Ground wave: land"),
                tr("The permittivity and conductivity of all land on the paths."),
                (ground.label for ground in LANDS),
            ),
            d.choice(
                "SEA_TYPE",
                tr("Ground wave: water"),
                tr("The permittivity and conductivity of all water on the paths."),
                (ground.label for ground in SEAS),
            ),
            d.number(
                "MIN_FIELD_DBUV",
                tr("Ground wave: weakest usable field (dBµV/m)"),
                tr("A station is unusable below this. Left empty, any field serves."),
                None,
                -200,
                200,
            ),
            d.number(
                "STATION_HEIGHT_M",
                tr("Line of sight: station antenna height (m)"),
                tr("Above sea level."),
                _DEFAULT.station_height_m,
                0,
            ),
            d.number(
                "SHIP_HEIGHT_M",
                tr("Line of sight: ship antenna height (m)"),
                tr("Above sea level."),
                _DEFAULT.ship_height_m,
                0,
            ),
        ),
    ]


def accuracy_parameters() -> list[Definition]:
    return [
        d.number(
            "ACCURACY_LIMIT_M",
            tr("Accuracy needed at 95 % (m)"),
            tr("The IMO asks 100 m in ocean waters, and 10 m in coastal and harbour waters."),
            _DEFAULT.accuracy_limit_m,
            0.001,
            99_999,
        ),
        *d.advanced(
            d.choice(
                "ACCURACY_MEASURE",
                tr("Accuracy measure"),
                tr("R95 is the circle that holds 95 % of fixes. 2DRMS holds 95 to 98 %."),
                (measure.label for measure in Measure),
            )
        ),
    ]


def read_settings(job: Job) -> Settings:
    names = [name for name in _DEFAULT.as_parameters() if job.has(name)]
    settings = Settings.from_parameters({name: job.value(name) for name in names})
    ground_wave = settings.propagation is Model.GROUND_WAVE
    if ground_wave and settings.min_field_dbuv is None:
        job.monitor.warn(
            tr("MIN_FIELD_DBUV is empty, so a station counts as usable however weak it is.")
        )
    if not ground_wave and settings.min_field_dbuv is not None:
        job.monitor.warn(tr("MIN_FIELD_DBUV is ignored, as PROPAGATION is not the ground wave."))
    return settings


def picked_columns(job: Job) -> dict[str, str]:
    return {column: job.text(name) for name, column in FIELD_PICKERS.items() if job.given(name)}


def stations_of(job: Job) -> list[Station]:
    sources = [job.layer("STATIONS"), *(job.layer("MORE_STATIONS") or [])]
    return read_all([s for s in sources if s is not None], job.monitor, picked_columns(job))


def network_of(job: Job) -> Network:
    return active_network(stations_of(job), read_settings(job), job.monitor)


def coast_of(job: Job) -> Coast:
    source, is_sea = job.layer("COASTLINE"), job.value("COASTLINE_IS") == 1
    if source is None and is_sea:
        job.monitor.warn(tr("COASTLINE_IS is ignored, as the default coastline is land."))
    return Coast(world_coastline()) if source is None else Coast(source, is_sea)


def region_of(job: Job) -> Region:
    crs = None
    if job.given("TARGET_CRS"):
        chosen = job.read("Crs", "TARGET_CRS")
        crs = crs_text(chosen) if chosen.isValid() else None
        if crs is None or not describe(crs).projected:
            raise ShoreFixError(
                tr("TARGET_CRS must be a projected CRS. Choose one, or leave it empty.")
            )
    extent = _extent_of(job) if job.given("EXTENT") else None
    return Region(coast_of(job), job.layer("AREA"), extent, job.value("CELL_SIZE") or 0.0, crs)


def _extent_of(job: Job) -> Outline:
    box, crs = job.read("Extent", "EXTENT"), job.read("ExtentCrs", "EXTENT")
    if box.isEmpty():
        raise ShoreFixError(
            tr("EXTENT has no width or height. Write it as 'west,east,south,north [EPSG:4326]'.")
        )
    if crs.isValid():
        text = crs_text(crs)
    else:
        layers = (job.layer(name) for name in ("STATIONS", "AREA") if job.has(name))
        text = next((layer.crs for layer in layers if layer is not None), WGS84)
        job.monitor.info(
            tr("EXTENT names no CRS, so it is read in {}.").format(describe(text).name)
        )
    west, east = box.xMinimum(), box.xMaximum()
    # QGIS sorts the sides, which turns "170,-170" into the rest of the world.
    first = re.match(r"\s*([\d.]+)\s*,", str(job.parameters["EXTENT"]))
    turn = describe(text).turn
    if turn and first and float(first[1]) == east and east - west > turn / 2:
        west, east = east, west + turn
    if turn and max(-box.yMinimum(), box.yMaximum()) > turn / 4:
        raise ShoreFixError(
            tr(
                "EXTENT has a latitude beyond 90°. Write it as 'west,east,south,north', and check "
                "its CRS."
            )
        )
    return Outline.of_box(text, (west, box.yMinimum(), east, box.yMaximum()))


def region_facts(region: Region, grid: Grid) -> Facts:
    crs = tr("local, equal-area") if grid.frame.local else describe(grid.frame.crs).name
    size = tr("{:,} × {:,} cells of {:g} m; CRS {}")
    facts = coast_facts(region.coast)
    if region.area is not None:
        facts.append((tr("Service area"), region.area.name))
    return [*facts, (tr("Grid"), size.format(grid.width, grid.height, grid.cell_m, crs))]


def coast_facts(coast: Coast) -> Facts:
    name = tr("QGIS's world map (coarse)") if coast.source.bundled else coast.source.name
    return [(tr("Coastline"), tr("{}, as sea").format(name) if coast.is_sea else name)]


def metadata(network: Network, region: Region, grid: Grid) -> dict[str, str]:
    more = {
        "COASTLINE": region.coast.source.name,
        "COASTLINE_IS": int(region.coast.is_sea),
        "AREA": region.area and region.area.name,
        "CELL_SIZE": f"{grid.cell_m:g}",
    }
    return describe_run(network, {**network.settings.as_parameters(), **more})


def coverage_numbers() -> dict[str, str]:
    return {
        "SEA_KM2": tr("Sea (km²)"),
        "COVERED_PERCENT": tr("Covered (%)"),
        "NEAR_FAR_PERCENT": tr("In near-far zones (%)"),
        "MEDIAN_GDOP": tr("Median GDOP"),
        "P95_GDOP": tr("95th percentile GDOP"),
        "ACCURATE_PERCENT": tr("Accurate enough (%)"),
    }


def write_report(job: Job, page: Page, network: Network, facts: Facts) -> None:
    add_settings(page, network, facts, job.warnings)
    page.write(job.outputs.path("REPORT"))
