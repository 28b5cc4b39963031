"""What a column's heading says that it holds, and in which unit."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...engine.text import tr
from ..angles import LAT, LON, hemisphere
from ..numbers import parse_number, tidy

X, Y, POSITION, LABEL = "x", "y", "position", "label"
_ROLES = {
    LAT: "lat latitude northing northings north 纬度 緯度 北纬 南纬 北坐标 纵坐标",
    LON: "lon long lng longitude easting eastings east 经度 經度 东经 西经 东坐标 横坐标",
    X: "x pointx xcoord xcoordinate x坐标",
    Y: "y pointy ycoord ycoordinate y坐标",
    POSITION: "position pos posn location coordinates coordinate coords wkt geometry geom thegeom "
    "latlon latlong latlng latitudelongitude lonlat longlat lnglat longitudelatitude "
    "坐标 位置 经纬度 地理坐标",
    "name": "name stationname sitename 名称 名字 站名 台名 台站名 台站名称 站点名称 岸台名称",
    LABEL: "station site beacon transmitter label title id 台站 站点 岸台 发射台",
    "power_kw": "power pwr erp emrp txpower radiatedpower peakpower 功率 发射功率 辐射功率",
    "sigma_m": "sigma σ 1σ rangesigma rangeerror rangingerror 测距误差 误差 标准差",
    "range_km": "range maxrange nominalrange 作用距离 距离 覆盖半径 作用范围",
    "height_m": "height antennaheight 高度 天线高度 天线高",
    "freq_khz": "freq frequency 频率 工作频率",
    "active": "active enabled onair inservice 启用 是否启用 在用",
}
_BY_WORD = {word: role for role, words in _ROLES.items() for word in words.split()}
_PARTS = {
    **dict.fromkeys(["min", "mins", "minute", "minutes", "分", "'"], 1),
    **dict.fromkeys(["sec", "secs", "second", "seconds", "秒", '"'], 2),
}
_FORMS = (
    "deg degs degree degrees dd dm ddm dms dec decimal wgs wgs84 84 度 度分 度分秒 十进制 °".split()
)
_LENGTHS_M = {
    **dict.fromkeys(["m", "metre", "metres", "meter", "meters", "米"], 1.0),
    **dict.fromkeys(["km", "公里", "千米"], 1000.0),
    **dict.fromkeys(["nm", "nmi", "海里"], 1852.0),
    **dict.fromkeys(["ft", "feet", "英尺"], 0.3048),
    "cm": 0.01,
    "mi": 1609.344,
}
_LIGHT_M_PER_US = 299.792458
UNITS = {
    "power_kw": {
        "kw": 1,
        "千瓦": 1,
        "w": 1e-3,
        "watts": 1e-3,
        "瓦": 1e-3,
        "MW": 1e3,
        "兆瓦": 1e3,
        "mW": 1e-6,
    },
    "sigma_m": {
        **_LENGTHS_M,
        "ns": _LIGHT_M_PER_US / 1000,
        "us": _LIGHT_M_PER_US,
        "μs": _LIGHT_M_PER_US,
    },
    "range_km": {unit: metres / 1000 for unit, metres in _LENGTHS_M.items()},
    "height_m": _LENGTHS_M,
    "freq_khz": {"khz": 1, "千赫": 1, "hz": 1e-3, "mhz": 1e3, "兆赫": 1e3, "ghz": 1e6},
}
_DECIBELS_KW = {"dbw": -30, "dbm": -60, "dbk": 0}


@dataclass(frozen=True)
class Heading:
    text: str
    role: str | None = None
    unit: str = ""
    part: int = 0
    """1 for a column of minutes, 2 for one of seconds."""
    side: int = 0
    """-1 if it says that its values are south or west."""


def read_heading(text: str) -> Heading:
    plain = tidy(text.replace("º", "°").replace("″", '"').replace("′", "'"))
    bracket = re.search(r"[(\[{【]([^)\]}】]*)", plain)
    words = _words(plain[: bracket.start()] if bracket else plain)
    notes = _words(bracket[1]) if bracket else []
    # The longest run of words that names a column; the rest must be units and the like.
    role, rest = None, words
    for count in range(len(words), 0, -1):
        role = _BY_WORD.get("".join(words[:count]).lower())
        if role:
            rest = words[count:]
            break
    if role is None and len(words) == 1:
        role, rest = _glued(words[0])
    if (
        role is None
        and len(words) > 1
        and words[0].lower() in ("station", "site", "gps", "decimal")
    ):
        role, rest = _BY_WORD.get(words[1].lower()), words[2:]
    if role == LABEL and rest and _BY_WORD.get(rest[0].lower()) not in (None, LABEL):
        role, rest = _BY_WORD[rest[0].lower()], rest[1:]
    extra = [word for word in rest + notes if word.lower() not in ("in", "of")]
    lowered = [word.lower() for word in extra]
    parts = {_PARTS[word] for word in lowered if word in _PARTS}
    part = parts.pop() if len(parts) == 1 and not set(lowered) & set(_FORMS) else 0
    if role in UNITS:
        known = (
            word in UNITS[role] or word.lower() in (*UNITS[role], *_DECIBELS_KW, "mw", "in")
            for word in rest
        )
        return Heading(text, role if all(known) else None, " ".join(extra))
    if role in (LAT, LON):
        if (
            [word.lower() for word in rest] in (["d"], ["m"], ["s"])
            and words[0].lower() in ("lat", "lon", "long")
            and "_" in plain
        ):
            return Heading(text, role, part="dms".index(rest[0].lower()))
        sides = {found[1] for found in map(hemisphere, words + notes) if found and found[0] == role}
        known = (w.lower() in (*_FORMS, *_PARTS, *_LENGTHS_M) or bool(hemisphere(w)) for w in rest)
        side = (
            -1
            if sides == {-1}
            and not {"negative", "neg"} & set(lowered)
            and "-" not in (bracket[1] if bracket else "")
            else 0
        )
        return Heading(text, role if all(known) else None, part=part, side=side)
    if role is None:
        return Heading(text, part=part if len(lowered) == 1 else 0)
    return Heading(text, role if all(w.lower() in (*_FORMS, *_LENGTHS_M) for w in rest) else None)


def is_units(cells: list[str]) -> bool:
    """Whether a row under the header only gives the columns' units."""
    known = {
        *_FORMS,
        *_PARTS,
        *_DECIBELS_KW,
        *(u.lower() for units in UNITS.values() for u in units),
    }
    words = [word.lower() for cell in cells for word in _words(tidy(cell))]
    return bool(known & set(words)) and all(word in known or hemisphere(word) for word in words)


def _words(text: str) -> list[str]:
    return re.findall(r"[°'\"]|[^\W_]+", text)


def _glued(word: str) -> tuple[str | None, list[str]]:
    """As in PowerKW, LatDeg and 功率千瓦."""
    for cut in range(len(word) - 1, 1, -1):
        if word[:cut].lower() in _BY_WORD:
            return _BY_WORD[word[:cut].lower()], [word[cut:]]
    return None, [word]


def quantity(text: str, attribute: str, unit: str, decimal: str | None) -> float:
    """In the attribute's unit. A unit in the cell goes before the heading's."""
    own = re.fullmatch(r"(.*[\d.]) ?([^\W\d]+)", tidy(text))
    if own:
        text, unit = own[1], own[2]
    number = parse_number(text, decimal)
    units = UNITS[attribute]
    if attribute == "power_kw" and unit.lower() in _DECIBELS_KW:
        return float(10 ** (min(number + _DECIBELS_KW[unit.lower()], 300) / 10))
    factor = units.get(unit, units.get(unit.lower())) if unit else 1
    if factor is None:
        raise ValueError(
            tr("its unit '{}' is unknown; use one of {}").format(
                unit, ", ".join(u for u in units if u.isascii())
            )
        )
    return float(f"{number * factor:.12g}")
