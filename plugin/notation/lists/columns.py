"""Which rows of a sheet are stations, and which of its columns place them."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from enum import IntEnum
from functools import partial

from ...engine.errors import ShoreFixError
from ...engine.text import listing, tr
from ..angles import LAT, LON, Angle, hemisphere, parse_angle, parse_pair, parse_wkt
from .headers import LABEL, POSITION, UNITS, Heading, X, Y, is_units, read_heading
from .text import Row, Sheet

_ROWS_SEARCHED = 100
_HEMISPHERE_HEADING = re.compile(r"(?i)hem|lat|lon|^\W*(n\W?s|e\W?w)\W*$|半球|南北|东西")


class Order(IntEnum):
    UNKNOWN = 0
    NORTH_FIRST = 1
    EAST_FIRST = 2


@dataclass(frozen=True)
class Choices:
    """Columns by heading or by number from 1; empty for the importer to find."""

    latitude: str = ""
    longitude: str = ""
    position: str = ""
    name: str = ""
    order: Order = Order.UNKNOWN


@dataclass(frozen=True)
class Axis:
    """The columns that spell one coordinate: degrees, minutes, seconds and hemisphere."""

    columns: tuple[int, ...]
    role: str | None = None
    side: int = 0

    def text(self, row: Row) -> str:
        return " ".join(row.cell(column) for column in self.columns).strip()


@dataclass
class Columns:
    headings: list[Heading]
    """Empty if there is no header."""
    above: list[Row]
    rows: list[Row]
    axes: list[Axis] = field(default_factory=list)
    """Two, from left to right; or one that holds both coordinates."""
    attributes: dict[str, int] = field(default_factory=dict)

    def title(self, column: int) -> str:
        text = self.headings[column].text if column < len(self.headings) else ""
        return f"'{text}'" if text else tr("column {}").format(column + 1)

    @property
    def width(self) -> int:
        return max(len(self.headings), *(len(row.cells) for row in self.rows[:_ROWS_SEARCHED]))

    @property
    def taken(self) -> set[int]:
        return {
            *(column for axis in self.axes for column in axis.columns),
            *self.attributes.values(),
        }

    def cells(self, column: int) -> list[str]:
        return [row.cell(column) for row in self.rows[:_ROWS_SEARCHED] if row.cell(column)]

    def mostly(self, column: int, test: Callable[[str], object]) -> bool:
        cells = self.cells(column)
        return bool(cells) and sum(bool(test(cell)) for cell in cells) >= len(cells) / 2


def angle_or_none(text: str) -> Angle | None:
    try:
        return parse_angle(text)
    except ValueError:
        return None


def _is_pair(text: str) -> bool:
    try:
        return bool(parse_wkt(text) or (not angle_or_none(text) and parse_pair(text)))
    except ValueError:
        return False


def _is_data(row: Row) -> bool:
    return sum(2 if _is_pair(cell) else bool(angle_or_none(cell)) for cell in row.cells) >= 2


def find_columns(sheet: Sheet, choices: Choices) -> Columns:
    columns = _split_at_header(sheet, choices)
    for attribute in ("name", *UNITS, "active"):
        found = _with_role(columns, attribute)
        if len(found) > 1 and attribute != "name":
            raise ShoreFixError(
                tr("INPUT has several columns for {}: {}. Rename all but one.").format(
                    attribute, listing([columns.title(column) for column in found])
                )
            )
        columns.attributes.update({attribute: found[0]} if found else {})
    if choices.name:
        columns.attributes["name"] = _chosen(columns, "NAME_COLUMN", choices.name)
    columns.axes = _named_axes(columns, choices) or _guessed_axes(columns)
    if "name" not in columns.attributes:
        free = [c for c in range(columns.width) if c not in columns.taken and columns.cells(c)]
        labels = [column for column in _with_role(columns, LABEL) if column in free]
        texts = [c for c in labels + free if not columns.mostly(c, angle_or_none)]
        columns.attributes.update({"name": (texts + labels)[0]} if texts + labels else {})
    return columns


def _split_at_header(sheet: Sheet, choices: Choices) -> Columns:
    rows = sheet.rows
    start = next(
        (i for i, row in enumerate(rows[:_ROWS_SEARCHED]) if _is_header(row, choices)), None
    )
    if start is None:
        first = next((i for i, row in enumerate(rows[:_ROWS_SEARCHED]) if _is_data(row)), None)
        if first is None:
            raise ShoreFixError(
                tr(
                    "No coordinates were found in INPUT ({}). It needs a latitude and a longitude "
                    "on each row; check that it is the right file, and its ENCODING."
                ).format(sheet.how)
            )
        before = rows[first - 1].cells if first else []
        if len(before) < 2 or any(re.match(r"\W*\d|.*\d[.,°]", cell) for cell in before):
            # A broken first station must not pass for a title.
            while first and len(rows[first - 1].cells) >= max(len(rows[first].cells) - 1, 2):
                first -= 1
            return Columns([], rows[:first], rows[first:])
        start = first - 1
    if start + 1 == len(rows):
        raise ShoreFixError(tr("INPUT has a header, but no stations below it."))
    texts, below = rows[start].cells, rows[start + 1]
    if start + 2 < len(rows) and len(below.cells) <= len(texts) and is_units(below.cells):
        units = (below.cell(column).strip("()[]") for column in range(len(texts)))
        texts = [f"{text} ({unit})" if unit else text for text, unit in zip(texts, units)]
        return Columns([read_heading(text) for text in texts], rows[:start], rows[start + 2 :])
    return Columns([read_heading(text) for text in texts], rows[:start], rows[start + 1 :])


def _is_header(row: Row, choices: Choices) -> bool:
    named = {
        text.lower() for text in (choices.latitude, choices.position) if text and not text.isdigit()
    }
    if named & {cell.lower() for cell in row.cells}:
        return True
    roles = {read_heading(cell).role for cell in row.cells}
    return ({LAT, LON} <= roles or {X, Y} <= roles or POSITION in roles) and not _is_data(row)


def _with_role(columns: Columns, role: str) -> list[int]:
    headings = enumerate(columns.headings)
    return [column for column, heading in headings if heading.role == role and not heading.part]


def _chosen(columns: Columns, parameter: str, choice: str) -> int:
    texts = [heading.text.lower() for heading in columns.headings]
    if choice.lower() in texts:
        return texts.index(choice.lower())
    if choice.isdecimal() and 1 <= int(choice) <= columns.width:
        return int(choice) - 1
    raise ShoreFixError(
        tr("{} is '{}', but INPUT has no such column. It has {}.").format(
            parameter, choice, listing([columns.title(c) for c in range(columns.width)], 30)
        )
    )


def _unclear(reason: str) -> ShoreFixError:
    return ShoreFixError(
        tr(
            "{} Name the columns with LATITUDE_COLUMN and LONGITUDE_COLUMN, or with "
            "POSITION_COLUMN if one holds both."
        ).format(reason)
    )


def _side_of(columns: Columns, column: int) -> str | None:
    """LAT or LON, for a column of hemispheres."""
    if column in columns.attributes.values():
        return None
    for axis in (LAT, LON):
        if columns.mostly(column, partial(_names_hemisphere, axis)):
            return axis
    return None


def _names_hemisphere(axis: str, text: str) -> bool:
    found = hemisphere(text)
    return found is not None and found[0] == axis


def _named_axes(columns: Columns, choices: Choices) -> list[Axis]:
    if choices.position:
        return [Axis((_chosen(columns, "POSITION_COLUMN", choices.position),))]
    found = {
        role: [
            c for c in _with_role(columns, role) if not _side_of(columns, c) and columns.cells(c)
        ]
        for role in (LAT, LON, X, Y)
    }
    for role, parameter, choice in (
        (LAT, "LATITUDE_COLUMN", choices.latitude),
        (LON, "LONGITUDE_COLUMN", choices.longitude),
    ):
        found[role] = [_chosen(columns, parameter, choice)] if choice else found[role]
    if (choices.latitude or choices.longitude) and (
        not found[LAT] or not found[LON] or found[LAT] == found[LON]
    ):
        raise _unclear(tr("Latitude and longitude each need a column of their own."))
    for roles in ((LAT, LON), (X, Y)):
        if all(found[role] for role in roles):
            for role in roles:
                if len(found[role]) > 1:
                    titles = listing([columns.title(column) for column in found[role]])
                    raise _unclear(
                        tr("INPUT has several columns for one coordinate: {}.").format(titles)
                    )
            starts = {found[role][0]: role for role in roles}
            return [_axis_from(columns, start, starts[start], starts) for start in sorted(starts)]
    both = [c for c in _with_role(columns, POSITION) if columns.mostly(c, _is_pair)]
    return [Axis((both[0],))] if both else []


def _axis_from(columns: Columns, start: int, role: str, starts: Collection[int]) -> Axis:
    """With the minutes, seconds and hemisphere that stand in columns of their own."""
    own, headings = [start], columns.headings
    blank = Heading("")
    for column in range(start + 1, min(start + 3, columns.width)):
        heading = headings[column] if column < len(headings) else blank
        whole = all(
            re.fullmatch(r"[NSEW]? ?-?\d+ ?[°']?", cell) for cell in columns.cells(column - 1)
        )
        unnamed = not heading.text and whole and columns.mostly(column, angle_or_none)
        if column in starts or not (
            heading.part == len(own) and heading.role in (role, None) or unnamed
        ):
            break
        own.append(column)
    strays = [c for c, h in enumerate(headings) if h.part and h.role == role and c not in own]
    axis = {X: LON, Y: LAT}.get(role, role)
    sides = [c for c in range(columns.width) if c not in starts and _side_of(columns, c) == axis]
    # Elsewhere in the row, N may stand for "no" and W for the west coast.
    named = {c for c, h in enumerate(headings) if _HEMISPHERE_HEADING.search(h.text)}
    sides = [c for c in sides if c in named or c in (own[0] - 1, own[-1] + 1)]
    sides.sort(key=lambda column: min(abs(column - own[0]), abs(column - own[-1])))
    heading = headings[start] if start < len(headings) else blank
    if re.search(r"(?i)d\.mm|\b(rad|radians|grads?|gons?|km)\b|弧度", heading.text):
        raise ShoreFixError(
            tr(
                "Column {} of INPUT is in a unit or form that is not read. Convert it to degrees, "
                "or to the unit of CRS."
            ).format(columns.title(start))
        )
    return Axis(
        (*own, *sorted(strays, key=lambda c: headings[c].part), *sides[:1]), role, heading.side
    )


def _guessed_axes(columns: Columns) -> list[Axis]:
    free = [c for c in range(columns.width) if c not in columns.taken and columns.cells(c)]
    pairs = [column for column in free if columns.mostly(column, _is_pair)]
    angles = [c for c in free if columns.mostly(c, angle_or_none) and c not in pairs]
    marked = [c for c in angles if columns.mostly(c, lambda t: (a := angle_or_none(t)) and a.axis)]
    if len(pairs) == 1 and not marked:
        return [Axis((pairs[0],))]
    if len(marked) == 2:
        return [_axis_ending_at(columns, column, angles, marked) for column in marked]
    if len(angles) > 2 and _counts_rows(columns.cells(angles[0])):
        angles = angles[1:]
    sides = [column for column in free if _side_of(columns, column)]
    if len(sides) == 2:
        ways = [way for step in (-1, 1) if (way := _beside_sides(columns, sides, angles, step))]
        if len(ways) == 1:
            return ways[0]
    elif not sides:
        fine = [
            c
            for c in angles
            if any(re.search(r"[.,]\d\d|\d\D+\d+\D+\d|°", t) for t in columns.cells(c))
        ]
        two = angles if len(angles) == 2 else fine
        if len(two) == 2 and (two is angles or two[1] - two[0] == 1):
            roles = [columns.headings[c].role if c < len(columns.headings) else None for c in two]
            return [Axis((c,), role if role in (LAT, LON) else None) for c, role in zip(two, roles)]
    raise _unclear(tr("It is not clear which columns of INPUT hold the position."))


def _axis_ending_at(columns: Columns, column: int, angles: list[int], marked: list[int]) -> Axis:
    """Spaces may have cut 54 22.44N or N54 22.44 into several columns."""
    leading = columns.mostly(column, lambda text: hemisphere(text[:1]))
    step, length = 1 if leading else -1, marked[1] - marked[0]
    own = [column + step * n for n in range(length)]
    if length > 3 or any(
        c not in angles for c in (m + step * n for m in marked for n in range(length))
    ):
        own = [column]
    return Axis(tuple(sorted(own)))


def _counts_rows(cells: list[str]) -> bool:
    return (
        all(cell.isdecimal() for cell in cells)
        and len({int(c) - i for i, c in enumerate(cells)}) == 1
    )


def _beside_sides(columns: Columns, sides: list[int], angles: list[int], step: int) -> list[Axis]:
    """The numbers before (`step` -1) or after each hemisphere, if they can be coordinates."""
    length, axes = sides[1] - sides[0] - 1, []
    for side in sides:
        own = sorted(side + step * n for n in range(1, length + 1))
        if not own or not set(own) <= set(angles):
            return []
        axes.append(Axis((*own, side), _side_of(columns, side)))
        found = [angle_or_none(axes[-1].text(row)) for row in columns.rows[:_ROWS_SEARCHED]]
        most = 90 if axes[-1].role == LAT else 360
        if (
            sum(angle is not None and abs(angle.degrees) <= most for angle in found)
            <= len(found) / 2
        ):
            return []
    return axes
