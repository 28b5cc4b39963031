"""Writes a report as one self-contained HTML file. All its text is escaped here."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from html import escape as escape_markup
from pathlib import Path

from ...engine.text import tr
from ...outputs.staging.files import write_bytes
from .page import Contents, Figure, Key, Legend, Page, Rows, Text
from .typography import left_to_right, with_units_attached

_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1b1b1b; background: #fff;
       max-width: 62em; margin: 2em auto; padding: 0 1em; }
h1 { font-size: 1.7em; margin-bottom: 0; }
.subtitle { color: #555; white-space: pre-line; }
h2 { font-size: 1.2em; margin-top: 1.8em; border-bottom: 1px solid #ccc; }
table { border-collapse: collapse; margin: .8em 0; }
th, td { padding: .25em .9em; text-align: left; border-bottom: 1px solid #e3e3e3; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td { white-space: pre-line; }
td.number { white-space: nowrap; }
.form td { height: 2.5em; min-width: 9em; }
caption { text-align: left; color: #555; }
nav a { display: block; }
figure { margin: 1em 0; break-inside: avoid; }
img { max-width: 100%; max-height: 52em; }
figcaption, footer { color: #555; }
footer { margin-top: 3em; font-size: .9em; }
.key { margin-right: 1.1em; white-space: nowrap; display: inline-block; }
.key i { display: inline-block; width: 1.4em; height: .9em; margin-right: .35em;
         border: 1px solid #555; print-color-adjust: exact; }
.side { display: flex; gap: 1em; }
.side div { flex: 0 1 auto; min-width: 0; }
.side b { display: block; }
.plain, .pass, .fail { font-size: 1.15em; font-weight: 600; padding: .6em .9em;
                       background: #eef2f6; border-left: 6px solid #555; }
.pass { background: #e6f0f9; border-color: #1c5ba6; }
.fail { background: #fdeee0; border-color: #a8440c; }
.warning { background: #fff4dc; border-left: 4px solid #f08c33; padding: .5em .9em; }
"""


def write_html(page: Page, path: Path) -> None:
    """Write the report to `path`, with its pictures and its style inside the file."""
    write_bytes(path, _html_of(page).encode("utf-8", "replace"))


def _html_of(page: Page) -> str:
    # The language tag makes a browser draw the Chinese forms of characters, not the Japanese.
    language = tr("en")
    parts = [f"<h1>{escape(page.title)}</h1><div class=subtitle>{escape(page.subtitle)}</div>"]
    headings = 0
    for block in page.blocks:
        if isinstance(block, Contents):
            links = (f'<a href="#s{n}">{escape(text)}</a>' for n, text in enumerate(page.headings))
            parts.append(f"<h2>{escape(tr('Contents'))}</h2><nav>{' '.join(links)}</nav>")
        elif isinstance(block, Text) and block.kind == "heading" and page.numbered:
            parts.append(f'<h2 class="heading" id="s{headings}">{escape(block.text)}</h2>')
            headings += 1
        elif isinstance(block, Text):
            tag = {"heading": "h2", "subheading": "h3"}.get(block.kind, "p")
            parts.append(f'<{tag} class="{block.kind}">{escape(block.text)}</{tag}>')
        elif isinstance(block, Figure):
            parts.append(_figure(block))
        elif isinstance(block, Legend):
            parts.append(f"<div>{''.join(map(_cell, block.keys))}</div>")
        elif isinstance(block, Rows):
            parts.append(_table(block))
    return (
        f'<!DOCTYPE html>\n<html lang="{language}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(page.title)}</title><style>{_STYLE}</style></head><body>\n"
        + "\n".join(parts)
        + f"\n<footer>{escape(page.footer)}</footer></body></html>\n"
    )


def escape(text: str) -> str:
    """Return plain text as HTML, in which no line ends between a number and its unit."""
    return escape_markup(with_units_attached(left_to_right(text)))


def _cell(item: object) -> str:
    """Return the HTML of a table cell's content, which is text or a legend key."""
    if not isinstance(item, Key):
        return escape(str(item))
    lines = "repeating-linear-gradient({}deg,{} 0 1px,transparent 1px 5px)"
    hatches = ",".join(lines.format(angle, item.colour) for angle in (135, 45)[: item.hatches])
    swatch = f'<i style="background:{hatches or item.colour}"></i>'
    return f'<span class="key">{swatch}{escape(item.label)}</span>'


def _figure(figure: Figure) -> str:
    caption, pictures = escape(figure.caption), ""
    for title, png in figure.pictures:
        source = "data:image/png;base64," + base64.b64encode(png).decode()
        above = f"<b>{escape(title)}</b>" if title else ""
        pictures += f'<div>{above}<img src="{source}" alt="{caption}"></div>'
    if figure.facts:
        pictures += f"<div>{_table(Rows([], figure.facts))}</div>"
    legend = "".join(_cell(key) for key in figure.keys)
    return (
        f'<figure><div class="side">{pictures}</div><div>{legend}</div>'
        f"<figcaption>{caption}</figcaption></figure>"
    )


def _table(table: Rows) -> str:
    align = [' class="number"' if flag else "" for flag in table.numeric]

    def line(tag: str, cells: Sequence[object]) -> str:
        inner = "".join(f"<{tag}{a}>{_cell(cell)}</{tag}>" for a, cell in zip(align, cells))
        return f"<tr>{inner}</tr>" if inner else ""

    lines = [line("th", table.header), *(line("td", row) for row in table.rows)]
    start = '<table class="form">' if table.is_form else "<table>"
    caption = f"<caption>{escape(table.caption)}</caption>" if table.caption else ""
    return start + caption + "\n".join(lines) + "</table>"
