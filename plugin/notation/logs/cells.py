"""Columns of small numbers, in which a comma can only be the decimal mark."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ...engine.arrays import Array
from ..numbers import parse_number, tidy

_UNIT = re.compile(r"(?i) ?db[-a-zμ/() ]*$")


def read_numbers(texts: Sequence[str]) -> Array:
    """NaN for a cell that holds none. A unit in decibels may follow."""
    try:
        values = np.fromiter(map(float, texts), float, len(texts))
    except ValueError:
        values = np.fromiter(map(_number, texts), float, len(texts))
    return np.where(np.isfinite(values), values, np.nan)


def _number(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return _odd_number(text)


@lru_cache(maxsize=4096)
def _odd_number(text: str) -> float:
    try:
        return parse_number(_UNIT.sub("", tidy(text[:60])).replace(",", "."), ".")
    except ValueError:
        return math.nan
