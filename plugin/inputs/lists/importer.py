"""A station list, read whole or refused with the rows at fault."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...engine.earth.geodesy import wrap
from ...engine.earth.projection import WGS84, describe, transform
from ...engine.errors import ShoreFixError
from ...engine.monitor import Monitor
from ...engine.plan.checks import stray_warnings
from ...engine.plan.settings import COLUMNS
from ...engine.plan.stations import (
    ATTRIBUTES,
    MAX_STATIONS,
    Station,
    with_distinct_names,
)
from ...engine.text import listing, tr
from ...notation.formulas import FORMULA_START
from ...notation.lists.columns import Choices, Columns, Order, find_columns
from ...notation.lists.headers import UNITS, quantity
from ...notation.lists.positions import Pair, Positions
from ...notation.lists.text import Row, Sheet
from ...notation.numbers import is_blank, parse_flag, tidy
from .files import read_sheets, too_many_rows
from .naming import named

_SUMMARY = re.compile(r"(grand )?(totals?|sum|average|mean|合计|总计|平均):?", re.IGNORECASE)


@dataclass(frozen=True)
class Options:
    choices: Choices = Choices()
    crs: str = WGS84
    encoding: str = ""
    sheet: str = ""
    skip_bad_rows: bool = False
    parameter: str = "INPUT"
    """What messages call the file."""


@dataclass(frozen=True)
class StationList:
    stations: list[Station]
    others: dict[str, list[str | None]]
    """The columns that mean nothing to the plugin, as text."""


def import_stations(path: Path, options: Options, monitor: Monitor) -> StationList:
    with named(options.parameter, monitor) as monitor:
        return _import(path, options, monitor)


def _import(path: Path, options: Options, monitor: Monitor) -> StationList:
    sheet, columns = _pick_sheet(read_sheets(path, options.encoding, monitor), options, monitor)
    if len(columns.rows) > MAX_STATIONS:
        raise too_many_rows()
    positions = Positions(columns, options.crs, sheet.decimal or _decimal_mark(columns))
    faults: dict[int, str] = {}
    parsed: list[tuple[Row, Pair, dict[str, Any]]] = []
    header = [heading.text for heading in columns.headings]
    width = len(header) and max(len(header), max(columns.taken) + 1)
    for index, row in enumerate(columns.rows):
        monitor.step(index / len(columns.rows))
        if index == len(columns.rows) - 1 and index and _SUMMARY.fullmatch(row.cells[0]):
            monitor.warn(tr("Row {} is taken for a total, and left out.").format(row.number))
            break
        try:
            if width and len(row.cells) > width:
                raise ValueError(
                    tr("it has more cells than the header; quote any that holds a separator")
                )
            parsed.append((row, positions.pair(row), _attributes(columns, row, positions.decimal)))
        except ValueError as error:
            if row.cells == header or re.match(r"#(?!\d)|//", row.cells[0]):
                monitor.info(tr("Row {} is a comment or a repeated header.").format(row.number))
            else:
                faults[row.number] = str(error)
    order, reason = positions.order([pair for _, pair, _ in parsed], options.choices.order)
    _log(sheet, positions, order, reason, monitor)

    kept = []
    for row, pair, values in parsed:
        try:
            kept.append(
                (
                    row,
                    Station.of(
                        values.pop("name", ""), *positions.east_north(pair, order), **values
                    ),
                )
            )
        except ValueError as error:
            faults[row.number] = str(error)
        for doubt in {angle.doubt for angle in pair} - {""}:
            monitor.warn(tr("Row {}: check the position, as {}.").format(row.number, doubt))
    kept = _in_degrees(kept, positions, faults, monitor)
    _report(faults, options.skip_bad_rows and bool(kept), monitor)
    if not kept:
        raise ShoreFixError(tr("INPUT has no stations."))
    called = [
        replace(s, name=s.name or tr("Station {}").format(n)) for n, (_, s) in enumerate(kept, 1)
    ]
    stations = with_distinct_names(called)
    for warning in stray_warnings(stations):
        monitor.warn(warning)
    return StationList(stations, _other_columns(columns, [row for row, _ in kept], monitor))


def _pick_sheet(
    sheets: dict[str, Sheet], options: Options, monitor: Monitor
) -> tuple[Sheet, Columns]:
    names = [name for name, sheet in sheets.items() if sheet.rows]
    if options.sheet and "" not in sheets:
        if options.sheet not in sheets:
            raise ShoreFixError(
                tr("SHEET is '{}', but INPUT has only {}.").format(
                    options.sheet, listing(list(sheets))
                )
            )
        names = [options.sheet]
    errors = [ShoreFixError(tr("INPUT has no stations."))]
    for name in names:
        try:
            columns = find_columns(sheets[name], options.choices)
        except ShoreFixError as error:
            errors.append(error)
            continue
        if len(names) > 1:
            others = listing([other for other in names if other != name])
            monitor.warn(
                tr("Only one sheet is read; choose with SHEET. Left out: {}.").format(others)
            )
        return sheets[name], columns
    raise errors[min(1, len(errors) - 1)]


def _decimal_mark(columns: Columns) -> str | None:
    """From numbers that can be read only one way, if they all agree."""
    cells = [
        row.cell(c)
        for row in columns.rows
        for c in columns.taken - {columns.attributes.get("name")}
    ]
    sure = re.compile(
        r"(?<![\d.,])(?:\d+([.,])(?:\d{1,2}|\d{4,})|(?:0|\d{4,})([.,])\d{3})(?![\d.,])"
    )
    marks = {found[1] or found[2] for cell in cells for found in sure.finditer(cell)}
    return marks.pop() if len(marks) == 1 else None


def _attributes(columns: Columns, row: Row, decimal: str | None) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for attribute in sorted(columns.attributes, key=lambda name: name != "active"):
        column = columns.attributes[attribute]
        text = row.cell(column)
        try:
            if attribute == "name":
                # Tables are written with an apostrophe before what looks like a formula.
                values["name"] = (
                    text[1:] if text[:1] == "'" and FORMULA_START.match(text[1:]) else text
                )
            elif is_blank(text):
                continue
            elif attribute == "active":
                values["active"] = parse_flag(text)
            else:
                values[attribute] = quantity(
                    text, attribute, columns.headings[column].unit, decimal
                )
                if values.get("active", True):
                    COLUMNS[attribute].check(values[attribute])
        except ValueError as error:
            raise ValueError(
                tr("{} is '{}', but {}").format(columns.title(column), text[:60], error)
            ) from None
    return values


def _in_degrees(
    kept: list[tuple[Row, Station]], positions: Positions, faults: dict[int, str], monitor: Monitor
) -> list[tuple[Row, Station]]:
    x, y = np.array([(station.lon, station.lat) for _, station in kept]).reshape(-1, 2).T
    info = describe(positions.crs)
    if (
        info.projected
        and info.area_of_use
        and len(x)
        and (np.abs(x) <= 360).all()
        and (np.abs(y) <= 180).all()
    ):
        raise ShoreFixError(
            tr(
                "The coordinates in INPUT look like degrees, but CRS is {}. Leave CRS empty."
            ).format(info.name)
        )
    lon, lat = transform(positions.crs, WGS84, x, y)
    odd = [kept[index][0].number for index in np.flatnonzero(~positions.plausible(x, y))]
    if odd:
        monitor.warn(
            tr("Rows far outside the area of {}: {}. Check CRS and the columns' order.").format(
                info.name, listing(odd)
            )
        )
    placed = []
    for (row, station), east, north in zip(kept, wrap(lon).tolist(), lat.tolist()):
        if np.isfinite(east):
            placed.append((row, replace(station, lon=round(east, 10), lat=round(north, 10))))
        else:
            faults[row.number] = tr("it is off the Earth in that CRS")
    return placed


def _report(faults: dict[int, str], skip: bool, monitor: Monitor) -> None:
    lines = [tr("Row {}: {}.").format(number, faults[number]) for number in sorted(faults)]
    if skip:
        for line in lines:
            monitor.warn(tr("Left out. {}").format(line))
    elif lines:
        more = [tr("Also rows {}.").format(listing(sorted(faults)[10:], 50))] * (len(lines) > 10)
        cure = tr(
            "Correct these rows of INPUT, or set SKIP_BAD_ROWS to import the rest. Grid "
            "coordinates need their CRS."
        )
        raise ShoreFixError("\n".join([*lines[:10], *more, cure]))


def _log(sheet: Sheet, positions: Positions, order: Order, reason: str, monitor: Monitor) -> None:
    columns = positions.columns
    monitor.info(tr("Read as {}.").format(sheet.how))
    for row in columns.above:
        monitor.info(
            tr("Row {} is taken for a title: {}").format(row.number, " ".join(row.cells)[:80])
        )
    if not columns.headings:
        monitor.info(tr("There is no header."))
    place = "; ".join(" + ".join(map(columns.title, axis.columns)) for axis in columns.axes)
    first = (tr("their order"), tr("latitude or northing first"), tr("longitude or easting first"))[
        order
    ]
    monitor.info(
        tr("Position from {}, in {}: {}, going by {}.").format(
            place, describe(positions.crs).name, first, reason
        )
    )
    for attribute, column in columns.attributes.items():
        monitor.info(tr("{} from {}.").format(attribute, columns.title(column)))
        bare = attribute in UNITS and not columns.headings[column].unit
        if bare and any(cell[-1].isdigit() for cell in columns.cells(column)):
            monitor.warn(
                tr("{} names no unit, so it is read as {}. If that is wrong, add the unit.").format(
                    columns.title(column), attribute
                )
            )


def _other_columns(
    columns: Columns, rows: list[Row], monitor: Monitor
) -> dict[str, list[str | None]]:
    others: dict[str, list[str | None]] = {}
    taken = {"fid", "geom", *ATTRIBUTES}
    for column in sorted(set(range(columns.width)) - columns.taken):
        values = [row.cell(column) or None for row in rows]
        if any(values):
            text = columns.headings[column].text if column < len(columns.headings) else ""
            name = tidy(text) or f"column_{column + 1}"
            while name.lower() in taken:
                name += "_"
            taken.add(name.lower())
            others[name] = values
    if others:
        monitor.info(
            tr("Kept as text, and not used in planning: {}.").format(listing(list(others), 30))
        )
    return others
