"""The values that a new site takes from the existing stations, to be a station like them."""

from __future__ import annotations

from collections.abc import Mapping
from statistics import median, median_low

import numpy as np

from ...earth.heights import Heights
from ...model.origins import label_of
from ...model.settings import DECLARED, SETTING_OF_COLUMN, Settings
from ...model.stations import Network, Station
from ...radio.propagation.diffraction.masts import antenna_heights
from ...text import tr

# A sector, a price and a nominal range belong to one site, so they are not passed on.
_SHARED_COLUMNS = (
    *("power_kw", "freq_khz", "mast_m", "height_m", "sigma_m", "range_km"),
    *("gri", "offset_db", "mtbf_h", "mttr_h"),
)
# A value half way between two frequencies or two rates would suit no station.
_NEVER_AVERAGED = ("freq_khz", "gri")
_HEIGHTS = ("mast_m", "height_m")


def median_values(existing: Network, terrain: Heights | None) -> dict[str, float]:
    """Return the median of each column in which an existing station has a value of its own.

    A column is left out if the user gave its parameter. On a DEM, a new site takes the median
    mast, because its height above the sea follows from its ground.
    """
    settings, values = existing.settings, {}
    filled = {column for station in existing.stations for column, _ in station.own}
    if any(existing.rated_power_kw):
        filled.add("power_kw")
    for column in (name for name in _SHARED_COLUMNS if name in filled):
        known = existing.range_m / 1000 if column == "range_km" else existing.column(column)
        pick = median_low if column in _NEVER_AVERAGED else median
        middle = pick(known[~np.isnan(known)].tolist())
        # A power that was worked out from a nominal range has more figures than mean anything.
        figures = 4 if column == "power_kw" and any(existing.rated_power_kw) else 10
        # A range of 0 stands for no limit.
        values[column] = float(f"{middle:.{figures}g}") if np.isfinite(middle) else 0.0
    if terrain is not None and settings.propagation_model.needs_terrain and "height_m" in values:
        ground_m, antenna_m = antenna_heights(existing, terrain)
        on_dem = np.isfinite(terrain.at(existing.lon, existing.lat))
        masts_m = np.where(on_dem, antenna_m - ground_m, existing.column("mast_m"))
        del values["height_m"]
        if not np.isnan(masts_m).all():
            values["mast_m"] = round(float(np.nanmedian(masts_m)), 1)
    given = {column for column in values if SETTING_OF_COLUMN[column] in settings.chosen}
    if any(SETTING_OF_COLUMN[column] in settings.chosen for column in _HEIGHTS):
        given.update(_HEIGHTS)
    return {column: value for column, value in values.items() if column not in given}


def with_values(site: Station, values: Mapping[str, float]) -> Station:
    """Return the site with these values in the columns for which it has nothing of its own."""
    own = {column for column, _ in site.own}
    if own.intersection(_HEIGHTS):
        own.update(_HEIGHTS)
    if {"nominal_range_km", "nominal_field_uv"} <= own:
        own.add("power_kw")
    missing = {column: value for column, value in values.items() if column not in own}
    return site.having(**missing) if missing else site


def values_text(values: Mapping[str, float], settings: Settings) -> str:
    """Return some values of station columns as a list for a sentence, with labels and units."""
    named = ((SETTING_OF_COLUMN[column], value) for column, value in values.items())
    return "; ".join(
        tr("{}: {}").format(label_of(settings, name), DECLARED[name].text(float(f"{value:.6g}")))
        for name, value in named
    )


def median_values_sentence(values: Mapping[str, float], settings: Settings) -> str:
    """Return a sentence that states the median values, or an empty text if there are none."""
    text = tr(
        "Unless it has values of its own, a new site takes the medians of the existing stations "
        "({}). To change one, give its parameter."
    )
    return text.format(values_text(values, settings)) if values else ""
