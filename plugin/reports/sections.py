"""Parts that several reports and charts share: keys, the stations and the settings."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsMapLayer

from ..engine.fix.dop import DOP_CAP
from ..engine.fix.tile_sweep import Scene
from ..engine.monitor import Monitor
from ..engine.plan.stations import Model, Network, Settings
from ..engine.radio.ground_curves import LANDS, REFERENCE_DBUV, SEAS
from ..engine.radio.power_law import reach_m
from ..engine.text import tr
from ..outputs import styles
from ..outputs.legends import LAND_COLOUR, Quantity
from ..outputs.pictures import map_png, raster_layer
from ..outputs.products import land_table, stations_table
from ..outputs.rasters import RasterFile, preview
from .page import Key, Number, Page, number

Facts = list[tuple[str, str]]


def dop(value: float) -> Number:
    return Number(tr("no fix")) if value >= DOP_CAP else number(value, 2)


def keys(quantity: Quantity) -> list[Key]:
    return [*(Key(c.colour, c.label) for c in quantity.classes), Key(LAND_COLOUR, tr("Land"))]


def zone_keys() -> list[Key]:
    def hatch(angle: int, colour: str) -> str:
        return f"repeating-linear-gradient({angle}deg,{colour} 0 1px,transparent 1px 5px)"

    (mild, dark), (severe, red) = styles.ZONE_COLOURS.items()
    labels = styles.zone_labels()
    crossed = f"{hatch(135, red)},{hatch(45, red)}"
    return [Key(hatch(135, dark), labels[mild]), Key(crossed, labels[severe])]


def raster_map(
    scene: Scene,
    raster: RasterFile,
    monitor: Monitor,
    above: Sequence[QgsMapLayer] | None = None,
    pixels: int = 900,
) -> bytes:
    """The raster between the land and `above`, by default the stations."""
    if above is None:
        above = [stations_table(scene.evaluator.network.stations).layer()]
    with preview(raster, scene.grid, 2 * pixels, monitor) as path:
        layers = [
            *above,
            land_table(scene.sea, max(scene.sea.frame.size) / pixels / 2).layer(monitor),
        ]
        layers.append(
            raster_layer(path, "", styles.raster_qml(raster.quantity), scene.grid.frame.crs)
        )
        try:
            return map_png(layers, scene.sea.frame, monitor, pixels)
        finally:
            # The layer writes statistics beside its file as it goes, so it must go first.
            layers.clear()


def propagation_text(settings: Settings) -> str:
    if settings.propagation is Model.GROUND_WAVE:
        floor = settings.min_field_dbuv
        return tr("Ground wave at {:g} kHz; {}; {}; {}").format(
            settings.frequency_khz,
            LANDS[settings.land_type].label,
            SEAS[settings.sea_type].label,
            tr("no weakest field")
            if floor is None
            else tr("usable from {:g} dBµV/m").format(floor),
        )
    law = tr("1/d^{:g} from {:g} dBµV/m at 1 km for 1 kW").format(
        settings.path_loss_exponent, REFERENCE_DBUV
    )
    if settings.propagation is Model.POWER_LAW:
        return tr("Power law, {}").format(law)
    return tr("Line of sight, station {:g} m and ship {:g} m high; {}").format(
        settings.station_height_m, settings.ship_height_m, law
    )


def settings_facts(settings: Settings) -> Facts:
    drowned = tr("left out of the fix") if settings.drop_drowned else tr("kept in the fix")
    limit_km = settings.max_range_km
    return [
        (tr("Mode"), settings.mode.label),
        (tr("Propagation"), propagation_text(settings)),
        (tr("Greatest range"), f"{limit_km:g} km" if limit_km else tr("no limit")),
        (tr("Ranging error, 1σ"), f"{settings.range_sigma_m:g} m"),
        (tr("GDOP limit"), f"{settings.gdop_limit:g}"),
        (
            tr("Near-far limit"),
            tr("{:g} dB; drowned stations {}").format(settings.near_far_db, drowned),
        ),
    ]


def add_settings(page: Page, network: Network, facts: Facts, warnings: Sequence[str]) -> None:
    """The closing sections of a report."""
    page.heading(tr("Stations"))
    header = [tr("Name"), tr("Latitude"), tr("Longitude"), tr("Power (kW)"), tr("σ (m)")]
    header.append(tr("Range (km)"))
    reach = network.range_m
    if network.settings.propagation is Model.LINE_OF_SIGHT:
        reach = reach_m(network)
    rows = [
        [s.name, number(s.lat, 5), number(s.lon, 5), Number(f"{kw:g}"), Number(f"{sigma:g}")]
        + [number(m / 1000) if m < float("inf") else Number(tr("no limit"))]
        for s, kw, sigma, m in zip(network.stations, network.power_kw, network.sigma_m, reach)
    ]
    if network.settings.propagation is not Model.POWER_LAW:
        ground = network.settings.propagation is Model.GROUND_WAVE
        header.append(tr("Frequency (kHz)") if ground else tr("Height (m)"))
        for row, value in zip(rows, network.freq_khz if ground else network.height_m):
            row.append(Number(f"{value:g}"))
    page.table(header, rows)
    page.heading(tr("Settings"))
    page.table([], settings_facts(network.settings) + facts)
    page.text(
        tr(
            "A station's own attributes override these. Not modelled: sky wave, terrain, "
            "propagation delay bias and atmospheric noise."
        )
    )
    for warning in warnings:
        page.warning(warning)
