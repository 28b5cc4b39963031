"""The pictures that the planner can paint on the sea, and the pixel codes that stand for them."""

from __future__ import annotations

import numpy as np

from ....engine.arrays import Array
from ....engine.grid.cells import Rasters
from ....engine.model.settings import Settings
from ....engine.position.service import Service
from ....engine.text import N_
from ....outputs.style import compliance, legends
from ....reports.sections.common import error_legend
from ...project.saved_plan import COMPLIANCE, SERVICE

PICTURES = {
    SERVICE: N_("Show what is served"),
    COMPLIANCE: N_("Show what meets the requirement"),
    "error": N_("Show the accuracy"),
    "gdop": N_("Show GDOP"),
    "": N_("Show the layers underneath"),
}
"""These are the labels, by the name of the quantity shown. The empty name shows no picture."""
# A pixel's code has its class in the low bits, then its zone, then the hatch lines on it.
CLEAR, DEGRADED, NO_FIX, RISING, FALLING = 15, 16, 32, 64, 128


def legend_of(picture: str, settings: Settings) -> legends.Quantity:
    """Return the classes and colours of a picture."""
    by_picture = {"error": error_legend, "gdop": legends.gdop, COMPLIANCE: compliance.compliance}
    return by_picture.get(picture, legends.service)(settings)


def required_quantities(quantity: legends.Quantity) -> set[str]:
    """Return the names of the quantities that `pixel_codes` needs."""
    return {quantity.key, "service", "near_far_ratio"}


def pixel_codes(values: Rasters, quantity: legends.Quantity, settings: Settings) -> Array:
    """Return each cell's code, which combines its class in the legend and its near-far zone."""
    service = values["service"]
    codes = service if quantity.key == "service" else quantity.classify(values[quantity.key])
    flagged = values["near_far_ratio"] > settings.near_far_db
    if flagged.any():
        few = (service == Service.UNHEARD.value) | (service == Service.DROWNED.value)
        codes = codes + flagged * np.where(few, NO_FIX, DEGRADED)
    return codes
