"""A sheet as tables whose rows are placed in WGS 84. Nothing here knows of stations."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import TypeVar

import numpy as np

from ...engine.arrays import Array
from ...engine.earth.geodesy import wrap
from ...engine.earth.projection import describe
from ...engine.errors import ShoreFixError
from ...engine.monitor import Monitor
from ...engine.text import listing, tr
from ..angles import LAT, LON
from ..datums import MODERN
from ..grids import Zone, band_limits
from .axes import find_axes
from .columns import Choices, Columns, Order
from .evidence import ROWS_SEARCHED, angle_or_none
from .frames import Frame, Frames, meaning_of_s
from .headers import read_heading, side_of
from .positions import Positions, Written, near_area
from .sections import Section, is_comment, split_sections
from .sheets import Row, Sheet
from .vocabulary import BAND, X, Y

T = TypeVar("T")
_SIDES = re.compile(r"(?i)[NS]?\W*W|S\W*[EO]?|.*(?:south|west).*")
_SURE_MARK = re.compile(
    r"(?<![\d.,])(?:\d+([.,])(?:\d{1,2}|\d{4,})|(?:0|\d{4,})([.,])\d{3})(?![\d.,])"
)


@dataclass(frozen=True)
class Table:
    """One section of a sheet."""

    columns: Columns
    rows: list[Row]
    """Those that have a position."""
    lon: Array
    lat: Array
    faults: dict[int, str]
    """Why the others have none, by row number."""
    decimal: str | None
    """The decimal mark, if the file shows it."""


def find_columns(
    sheet: Sheet, choices: Choices, crs: str, monitor: Monitor
) -> list[tuple[Section, Columns]]:
    """Raises `ShoreFixError` for a sheet with no position, and logs nothing."""
    chosen = {c.lower() for c in (choices.latitude, choices.position) if c and not c.isdigit()}
    projected = bool(crs) and describe(crs).projected
    found = []
    for section in split_sections(sheet, chosen, monitor):
        columns = Columns(section.headings, section.rows)
        columns.axes = find_axes(columns, choices, projected, sheet.placed)
        found.append((section, columns))
    return found


def place(
    sheet: Sheet, found: list[tuple[Section, Columns]], order: Order, crs: str, monitor: Monitor
) -> list[Table]:
    """`crs` is empty if the user gave none."""
    monitor.info(tr("Read as {}.").format(sheet.how))
    tables = []
    for index, (section, columns) in enumerate(found):
        _log_section(section, index, monitor)
        titles = section.above if not index else found[0][0].above + section.above
        own = sheet.placed and columns.placing == {0}
        # The datum among a point's attributes is not that of the point.
        stating = Columns([], [Row(0, columns.rows[0].cells[:1])], columns.axes) if own else columns
        frames = Frames(stating, titles, crs, monitor)
        positions = Positions(columns, frames, sheet.decimal or _decimal_mark(columns), monitor)
        _check_hemispheres(columns, frames.used, positions.grid or own)
        part = monitor.part(index / len(found), (index + 1) / len(found))
        tables.append(_placed(positions, order, part))
    return tables


def _check_hemispheres(columns: Columns, used: set[int], settled: bool) -> None:
    """Such as one column that holds SW, for both coordinates."""
    texts = (axis.text(row) for axis in columns.axes for row in columns.rows[:ROWS_SEARCHED])
    if settled or any(re.search(r"-|[NSEW]", text) for text in texts):
        return
    for column in set(columns.with_role(BAND)) - columns.placing - used:
        cells = columns.cells(column)
        if "band" not in columns.heading(column).keys and any(map(_SIDES.fullmatch, cells)):
            raise ShoreFixError(
                tr(
                    "Column {} of INPUT names hemispheres in a way that is not read. Give the "
                    "latitude and the longitude one such column each, or use minus signs."
                ).format(columns.title(column))
            )


def _stepped(items: list[T], monitor: Monitor) -> Iterator[T]:
    for start in range(0, len(items), 200):
        monitor.step(start / len(items))
        yield from items[start : start + 200]


def _decimal_mark(columns: Columns) -> str | None:
    """From numbers that can be read only one way, if they all agree."""
    valued = (c for c, heading in enumerate(columns.headings) if heading.looks_like_value)
    sampled = {*columns.placing, *valued, *columns.with_role("sigma_m")}
    cells = (row.cell(column) for row in columns.rows[:10_000] for column in sampled)
    marks = {found[1] or found[2] for cell in cells for found in _SURE_MARK.finditer(cell)}
    return marks.pop() if len(marks) == 1 else None


def _placed(positions: Positions, chosen: Order, monitor: Monitor) -> Table:
    columns, faults = positions.columns, dict[int, str]()
    rows, written = _read(positions, faults, monitor.part(0, 0.6))
    order, reason = positions.order(written, chosen)
    _log_position(positions, order, reason, monitor)
    x, y = np.full((2, len(rows)), np.nan)
    groups: dict[tuple[str, Zone | None], list[int]] = defaultdict(list)
    doubts, zeros = defaultdict(list), []
    for at, row in enumerate(_stepped(rows, monitor.part(0.6, 1))):
        try:
            east, north = positions.east_north(written[at], order)
            if east.degrees == 0 == north.degrees:
                zeros.append(row.number)
                continue
            groups[positions.frames.crs_of(row), written[at].zone].append(at)
        except ValueError as error:
            faults[row.number] = str(error)
            continue
        x[at], y[at] = east.degrees, north.degrees
        if east.doubt or north.doubt:
            doubts[east.doubt or north.doubt].append(row.number)
    for doubt, numbers in doubts.items():
        text = tr("Row {}: check the position, as {}.")
        monitor.warn(text.format(listing(numbers, 20), doubt))
    if zeros:
        text = tr("Rows at 0, 0 have no real position, and are left out: {}.")
        monitor.warn(text.format(listing(zeros, 50)))
    _warn_of_squares(written, monitor)
    lon, lat = _in_degrees(positions.frames, groups, rows, (x, y), faults, monitor)
    kept = np.flatnonzero(np.isfinite(lon))
    rows = [rows[at] for at in kept.tolist()]
    return Table(columns, rows, wrap(lon[kept]), lat[kept], faults, positions.decimal)


def _read(
    positions: Positions, faults: dict[int, str], monitor: Monitor
) -> tuple[list[Row], list[Written]]:
    columns = positions.columns
    width = len(columns.headings) and max(len(columns.headings), max(columns.placing) + 1)
    rows, written = [], []
    for row in _stepped(columns.rows, monitor):
        try:
            if width and len(row.cells) > width:
                raise ValueError(
                    tr("it has more cells than the header; quote any that holds a separator")
                )
            written.append(positions.read(row))
            rows.append(row)
        except ValueError as error:
            if is_comment(row):
                monitor.info(tr("Row {} is a comment.").format(row.number))
            else:
                faults[row.number] = str(error)
    return rows, written


def _in_degrees(
    frames: Frames,
    groups: dict[tuple[str, Zone | None], list[int]],
    rows: list[Row],
    xy: tuple[Array, Array],
    faults: dict[int, str],
    monitor: Monitor,
) -> tuple[Array, Array]:
    """NaN for rows that have no position."""
    lon, lat = np.full((2, len(rows)), np.nan)
    s_side = meaning_of_s((zone, xy[1][at]) for (_, zone), at in groups.items())
    tell = cache(monitor.info)

    def refuse(indices: Iterable[int], reason: str) -> None:
        for index in indices:
            faults[rows[index].number], lon[index] = reason, np.nan

    for (crs, zone), indices in groups.items():
        monitor.check()
        at, info = np.array(indices), describe(crs)
        x, y = xy[0][at], xy[1][at]
        if info.projected and info.area_of_use and (abs(x) <= 360).all() and (abs(y) <= 180).all():
            raise ShoreFixError(
                tr(
                    "The coordinates in INPUT look like degrees, but CRS is {}. Leave CRS empty."
                ).format(info.name)
            )
        try:
            frame = frames.frame(crs, zone, s_side)
        except ValueError as error:
            refuse(indices, str(error))
            continue
        if zone:
            x = np.where(x // 1e6 == zone.number, x % 1e6, x)
        lon[at], lat[at] = frame.to_wgs84(x, y)
        refuse(at[~np.isfinite(lon[at])], tr("it is off the Earth in that CRS"))
        if zone:
            astray = ~_in_zone(zone, frame, x, y, lat[at])
            refuse(at[astray], tr("it lies outside its zone or band; check for a slip"))
        elif info.projected or crs not in MODERN:
            odd = at[~near_area(crs, lon[at], lat[at])]
            _warn_of_area(info.name, [rows[index].number for index in odd], monitor)
        if crs != frames.crs:
            tell(tr("Some rows are in {}, as they say.").format(info.name))
    return lon, lat


def _in_zone(zone: Zone, frame: Frame, x: Array, y: Array, lat: Array) -> Array:
    south = bool(frame.grid and frame.grid.false_northing)
    banded = zone.letter not in ("", "N") and not (zone.letter == "S" and south)
    low, high = band_limits(zone.letter) if banded else (-90, 90)
    return (x > 0) & (x < 1.2e6) & (np.abs(y) < 1.1e7) & (lat > low - 1) & (lat < high + 1)


def _warn_of_area(name: str, numbers: list[int], monitor: Monitor) -> None:
    if numbers:
        text = tr("Rows far outside the area of {}: {}. Check CRS and the columns' order.")
        monitor.warn(text.format(name, listing(numbers)))


def _warn_of_squares(written: list[Written], monitor: Monitor) -> None:
    size = max((position.square_m for position in written), default=0)
    if size >= 100:
        text = tr("The positions name squares up to {:.3g} km high, whose centres are used.")
        monitor.warn(text.format(size / 1000))


def _log_section(section: Section, index: int, monitor: Monitor) -> None:
    if index:
        monitor.info(tr("A new section starts at row {}.").format(section.rows[0].number))
    for row in section.above:
        text = tr("Row {} is taken for a title: {}")
        monitor.info(text.format(row.number, " ".join(row.cells)[:80]))
        heading = read_heading(" ".join(row.cells))
        if any(side_of(heading, axis, -1)[0] < 0 for axis in heading.axes):
            text = tr(
                "Row {} speaks of south or west, which changes no sign. If it should, put S or W "
                "in the headings."
            )
            monitor.warn(text.format(row.number))
    for row in section.doubted:
        text = tr("Row {} is taken for a title, note or total, and left out: {}")
        monitor.warn(text.format(row.number, " ".join(row.cells)[:80]))
    if not section.headings:
        monitor.info(tr("There is no header."))


def _log_position(positions: Positions, order: Order, reason: str, monitor: Monitor) -> None:
    columns, frames = positions.columns, positions.frames
    place = "; ".join(" + ".join(map(columns.title, axis.columns)) for axis in columns.axes)
    firsts = tr("their order"), tr("latitude or northing first"), tr("longitude or easting first")
    monitor.info(
        tr("Position from {}, in {}: {}, going by {}.").format(
            place, describe(frames.crs).name, firsts[order], reason
        )
    )
    if frames.used:
        monitor.info(tr("Zone or datum from {}.").format(columns.titles(sorted(frames.used))))
    if columns.guessed and columns.headings:
        text = tr("No heading names the position, so {} are taken for it by their values.")
        monitor.warn(text.format(columns.titles(sorted(columns.placing))))
    rivals = [
        column
        for column, heading in enumerate(columns.headings)
        if heading.role in (LAT, LON, X, Y) and not heading.loose and column not in columns.placing
        if columns.mostly(column, angle_or_none)
    ]
    if rivals:
        text = tr("The position is from {}. These hold coordinates too, and are not used: {}.")
        monitor.warn(text.format(place, columns.titles(rivals)))
