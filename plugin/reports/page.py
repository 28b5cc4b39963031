"""A self-contained HTML page. All text is escaped here, and nowhere else."""

from __future__ import annotations

import base64
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path

from ..engine.text import tr
from ..outputs.staging import write_bytes

_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1b1b1b; background: #fff;
       max-width: 62em; margin: 2em auto; padding: 0 1em; }
h1 { font-size: 1.7em; margin-bottom: .3em; }
h2 { font-size: 1.2em; margin-top: 1.8em; border-bottom: 1px solid #ccc; }
table { border-collapse: collapse; margin: .8em 0; }
th, td { padding: .25em .9em; text-align: left; border-bottom: 1px solid #e3e3e3; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
figure { margin: 1em 0; break-inside: avoid; }
img { max-width: 100%; }
figcaption, footer { color: #555; }
footer { margin-top: 3em; font-size: .9em; }
.key { margin-right: 1.1em; white-space: nowrap; display: inline-block; }
.key i { display: inline-block; width: 1.4em; height: .9em; margin-right: .35em;
         border: 1px solid #555; print-color-adjust: exact; }
.warning { background: #fff4dc; border-left: 4px solid #f08c33; padding: .5em .9em; }
"""


class Number(str):
    """A formatted number, which is set to the right of its column."""


def number(value: float, digits: int = 1) -> Number:
    return Number(f"{value:,.{digits}f}")


def area(km2: float) -> Number:
    """Whole square kilometres, or three figures for a small area."""
    return number(km2, 0) if abs(km2) >= 100 or km2 == 0 else Number(f"{km2:.3g}")


@dataclass(frozen=True)
class Key:
    """A swatch with its label. `background` is CSS, and never the user's."""

    background: str
    label: str


def _html(item: object) -> str:
    if isinstance(item, Key):
        swatch = f'<i style="background:{item.background}"></i>'
        return f'<span class="key">{swatch}{escape(item.label)}</span>'
    return escape(str(item))


class Page:
    def __init__(self, title: str) -> None:
        self._title = title
        self._parts = [f"<h1>{escape(title)}</h1>"]

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def text(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def warning(self, text: str) -> None:
        self._parts.append(f'<p class="warning">{escape(text)}</p>')

    def picture(self, png: bytes, caption: str, keys: Iterable[Key] = ()) -> None:
        source = "data:image/png;base64," + base64.b64encode(png).decode()
        legend = "".join(_html(key) for key in keys)
        self._parts.append(
            f'<figure><img src="{source}" alt="{escape(caption)}"><div>{legend}</div>'
            f"<figcaption>{escape(caption)}</figcaption></figure>"
        )

    def table(self, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        rows = list(rows)
        width = len(header) or len(rows[0])
        right = [any(isinstance(row[column], Number) for row in rows) for column in range(width)]
        align = [' class="number"' if flag else "" for flag in right]

        def line(tag: str, cells: Sequence[object]) -> str:
            inner = "".join(f"<{tag}{a}>{_html(cell)}</{tag}>" for a, cell in zip(align, cells))
            return f"<tr>{inner}</tr>" if inner else ""

        lines = [line("th", header), *(line("td", row) for row in rows)]
        self._parts.append("<table>" + "\n".join(lines) + "</table>")

    def write(self, path: Path) -> None:
        footer = escape(tr("Made with ShoreFix. A prediction for planning; not for navigation."))
        page = (
            '<!DOCTYPE html>\n<html><head><meta charset="utf-8">'
            '<meta name="viewport" content="width=device-width, initial-scale=1">'
            f"<title>{escape(self._title)}</title><style>{_STYLE}</style></head><body>\n"
            + "\n".join(self._parts)
            + f"\n<footer>{footer}</footer></body></html>\n"
        )
        write_bytes(path, page.encode("utf-8", "replace"))
