"""The settings and numbers that several algorithms share."""

from __future__ import annotations

from ..plugin.engine.plan.declaring import Group
from ..plugin.engine.plan.settings import PARAMETERS
from ..plugin.engine.text import tr
from . import definitions as d
from .definitions import Definition


def setting(name: str) -> Definition:
    """The parameter of one setting, by its name in `Settings`."""
    declared = PARAMETERS[name]
    texts = name.upper(), declared.title, tr(declared.help)
    if declared.options is not None:
        definition = d.choice(*texts, declared.options(), declared.default)
    elif declared.kind is bool:
        definition = d.flag(*texts, declared.default)
    else:
        definition = d.number(*texts, declared.default, declared.least, declared.most)
    return d.advanced(definition)[0] if declared.advanced else definition


def settings(*groups: Group) -> list[Definition]:
    """By default, of every group."""
    return [setting(name) for name, s in PARAMETERS.items() if s.group in (groups or Group)]


def coverage_numbers() -> dict[str, str]:
    return {
        "SEA_KM2": tr("Sea (km²)"),
        "COVERED_PERCENT": tr("Covered (%)"),
        "NEAR_FAR_PERCENT": tr("In near-far zones (%)"),
        "MEDIAN_GDOP": tr("Median GDOP"),
        "P95_GDOP": tr("95th percentile GDOP"),
        "ACCURATE_PERCENT": tr("Accurate enough (%)"),
    }
