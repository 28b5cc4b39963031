"""Latitudes and longitudes as people write them. Errors are `ValueError` with the cause."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..engine.text import tr
from .numbers import tidy

LAT, LON = "lat", "lon"
_LONGEST = 100
_HEMISPHERES = {
    **dict.fromkeys(["n", "north", "北", "北纬", "北緯"], (LAT, 1)),
    **dict.fromkeys(["s", "south", "南", "南纬", "南緯"], (LAT, -1)),
    **dict.fromkeys(["e", "east", "东", "东经", "東", "東經"], (LON, 1)),
    **dict.fromkeys(["w", "west", "西", "西经", "西經"], (LON, -1)),
}
_RANKS = {
    **dict.fromkeys(["°", "d", "deg", "degree", "degrees", "度"], 0),
    **dict.fromkeys(["'", "m", "min", "mins", "minutes", "分"], 1),
    **dict.fromkeys(['"', "sec", "secs", "seconds", "秒"], 2),
}
_SYMBOLS = str.maketrans(
    {
        **dict.fromkeys("º˚⁰*∘◦^", "°"),
        **dict.fromkeys("′’‘´`ʹʼ＇", "'"),
        **dict.fromkeys("″”“¨ʺ〃˝", '"'),
    }
)
_NUMBER = r"[0-9]+(?:[.,][0-9]*)?|\.[0-9]+"
_WORDS = "|".join(sorted(map(re.escape, [*_HEMISPHERES, *_RANKS]), key=len, reverse=True))
_PIECE = re.compile(rf"{_NUMBER}|{_WORDS}|\S", re.IGNORECASE)
_SCIENTIFIC = re.compile(
    r"[+-]?[0-9](?:[.,][0-9]+)?e[+-][0-9]{1,2}|[+-]?[0-9]\.[0-9]+e[0-2]", re.IGNORECASE
)
_WKT = re.compile(
    r"(?:SRID=(\d+);)? ?(?:MULTI)?POINT ?(?:Z|M|ZM)? ?"
    r"\(\(? ?([^ ()]+) ([^ ()]+)(?: [^ (),]+){0,2} ?\)?\)",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Angle:
    degrees: float
    axis: str | None
    """Known if it names its hemisphere."""
    parts: int
    doubt: str = ""
    """What looks wrong about it, if anything."""


def hemisphere(text: str) -> tuple[str, int] | None:
    return _HEMISPHERES.get(tidy(text).lower().rstrip("."))


def degrees_minutes(degrees: float, letters: str) -> str:
    whole, minutes = divmod(round(abs(degrees) * 6000), 6000)
    return f"{whole}°{minutes / 100:02g}′{letters[int(degrees < 0)]}"


def _plain(text: str) -> str:
    if len(text) > _LONGEST:
        raise ValueError(tr("it is too long for a coordinate"))
    text = tidy(text.translate(_SYMBOLS)).replace("''", '"')
    # Charts put the mark before the decimals: 54°22'.44
    return re.sub(r"([°'\"])([.,][0-9]+)(?![0-9.,]*[°'\"])(?= ?[a-zA-Z]| ?$|,? )", r"\2\1", text)


def parse_angle(text: str) -> Angle:
    text = _plain(text)
    if _SCIENTIFIC.fullmatch(text):
        return Angle(float(text.replace(",", ".")), None, 1)
    pieces = _PIECE.findall(text)
    numbers: list[str] = []
    sides: list[tuple[str, int]] = []
    sign, marked, lettered = "", False, ""
    for index, piece in enumerate(pieces):
        word = piece.lower()
        if re.fullmatch(_NUMBER, piece):
            numbers.append(piece.replace(",", "."))
            marked = False
            continue
        rank = _RANKS.get(word)
        if word == "s" and lettered and len(numbers) == 3 and not marked:
            # In 54d22m26s the s is seconds, unless its case sets it apart from the m.
            alone = not sides and index == len(pieces) - 1
            if alone and piece == "S" and lettered == "M":
                raise ValueError(tr("its S could be seconds or south; add the hemisphere"))
            rank = None if alone and piece == "S" else 2
        if rank is not None and not marked and rank == len(numbers) - 1:
            marked, lettered = True, piece if word == "m" else lettered
        elif rank is None and word in _HEMISPHERES:
            sides.append(_HEMISPHERES[word])
        elif piece in "+-" and not numbers and not sign:
            # N-54-22 has a hyphen, not a minus.
            sign = "+" if sides and text.count("-") > 1 else piece
        elif not (piece in "-:_" and numbers and index < len(pieces) - 1):
            raise ValueError(tr("'{}' does not belong there").format(piece))
    if not numbers or len(numbers) > 3 or len(sides) > 1:
        raise ValueError(tr("it is not one angle in degrees, minutes and seconds"))
    if any("." in number for number in numbers[:-1]):
        raise ValueError(tr("only its last part may have decimals"))
    axis, direction = sides[0] if sides else (None, 1)
    if sign == "-" and sides and direction > 0:
        raise ValueError(tr("its minus sign and its hemisphere disagree"))
    if axis is not None and len(numbers) == 1:
        numbers = _unpacked(numbers[0], axis)
    values = [float(number) for number in numbers]
    doubt = (
        tr("it has minutes or seconds of 60 or more") if max(values[1:], default=0) >= 60 else ""
    )
    if sign == "-" and sides:
        doubt = tr("it has both a minus sign and a hemisphere, taken to mean the same")
    size = sum(value / 60**rank for rank, value in enumerate(values))
    return Angle(-size if sign == "-" else direction * size, axis, len(values), doubt)


def _unpacked(number: str, axis: str) -> list[str]:
    """5422.44N and 0125606E, as receivers and lists of signals write them."""
    width = 2 if axis == LAT else 3
    digits = len(number.partition(".")[0])
    if digits == width + 2:
        return [number[:width], number[width:]]
    if digits == width + 4:
        return [number[:width], number[width : width + 2], number[width + 2 :]]
    return [number]


def parse_pair(text: str) -> tuple[Angle, Angle]:
    """Two angles in one text, in the order written."""
    text = re.sub(
        r"(?i)\b(lat(itude)?|lon(g|gitude)?)\b[ :=.]*(?=.*[NSEW])", "", _plain(text)
    ).strip("()[] ")
    ways: dict[tuple[Angle, Angle], int] = {}
    inside = {
        at
        for piece in re.finditer(r"[0-9.]+", text)
        for at in range(piece.start() + 1, piece.end())
    }
    for at in set(range(1, len(text))) - inside:
        left, right = text[:at].rstrip(), text[at:].lstrip()
        mark = left[-1:] if left[-1:] in (",", ";", "/", "|", "、") else ""
        try:
            first, second = parse_angle(left[: len(left) - len(mark)]), parse_angle(right)
        except ValueError:
            continue
        if {first.axis, second.axis} == {LAT, LON}:
            alike = (hemisphere(left[:1]) is None) == (hemisphere(right[:1]) is None)
        elif first.axis is None and second.axis is None and (mark or " " in text[at - 1 : at + 1]):
            alike = True
        else:
            continue
        # The clearest cut is at a separator, between two angles of the same form.
        clear = 4 * bool(mark and (mark != "," or text[at - 1] == " " or text[at] == " "))
        ways[first, second] = max(
            ways.get((first, second), 0), clear + 2 * (first.parts == second.parts) + alike
        )
    best = [pair for pair, score in ways.items() if score == max(ways.values())]
    if not best:
        raise ValueError(tr("it is not a latitude and a longitude"))
    if len(best) > 1:
        raise ValueError(
            tr("it can be split in more than one way; put a semicolon between the two")
        )
    return best[0]


def parse_wkt(text: str) -> tuple[str, str, str | None] | None:
    """x, y and the SRID if it has one; `None` if it is not one point."""
    found = _WKT.fullmatch(tidy(text[: 2 * _LONGEST]))
    return found and (found[2], found[3], found[1])
