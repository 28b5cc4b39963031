"""Plots by matplotlib, without pyplot, so that they can be drawn on any thread.

Users' text is kept out of them: matplotlib would read `$` as mathematics, and its font lacks
most scripts.
"""

from __future__ import annotations

import io
from typing import Any

from ..engine.errors import require

BLUE, ORANGE, GREY = "#1c5ba6", "#d9650f", "#555555"
SERIES = ("#1c5ba6", "#d9650f", "#117733", "#aa4499", "#555555")
DASHES = ("-", "--", "-.", ":", (0, (5, 1, 1, 1, 1, 1)))


def check_available() -> None:
    """Fail before the work, not after it."""
    require("matplotlib.figure")


def new_plot(x_label: str, *y_labels: str, height: float = 3.8) -> list[Any]:
    """One set of axes for each y label, stacked."""
    figure = require("matplotlib.figure").Figure((8.2, height), 110, constrained_layout=True)
    stack = list(figure.subplots(len(y_labels), sharex=True, squeeze=False)[:, 0])
    for axes, label in zip(stack, y_labels):
        axes.set_ylabel(label)
        axes.grid(color="#e2e2e2")
        axes.set_axisbelow(True)
        for side in ("top", "right"):
            axes.spines[side].set_visible(False)
    stack[-1].set_xlabel(x_label)
    return stack


def log_scale(axes: Any, low: float, high: float) -> None:
    """With plain numbers on the axis."""
    ticker = require("matplotlib.ticker")
    axes.set_yscale("log")
    axes.set_ylim(low, high)
    marks = (1, 1.5, 2, 3, 5, 7) if high < 8 * low else (1, 2, 5) if high < 400 * low else (1,)
    axes.yaxis.set_major_locator(ticker.LogLocator(subs=marks))
    axes.yaxis.set_major_formatter(ticker.FuncFormatter(lambda value, _: f"{value:,.10g}"))
    axes.yaxis.set_minor_locator(ticker.NullLocator())


def as_png(axes: Any) -> bytes:
    buffer = io.BytesIO()
    require("matplotlib.backends.backend_agg").FigureCanvasAgg(axes.figure).print_png(buffer)
    return buffer.getvalue()
