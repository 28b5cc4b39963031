"""Random positions, written in each notation and read back from a list."""

import random

import numpy as np
import pytest
from pyproj import Proj

from support.notations import assert_at, random_places, read_list

LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"


def in_utm(seed):
    """Zone, band, easting and northing, with the places."""
    chance = random.Random(seed)
    places = [(chance.uniform(-180, 180), chance.uniform(-80, 84)) for _ in range(40)]
    places += [(3.001, side + step) for side in range(-72, 73, 8) for step in (-1e-3, 1e-3)]
    grid = []
    for lon, lat in places:
        zone = int((lon + 180) // 6) + 1
        x, y = Proj(proj="utm", zone=zone, south=lat < 0, ellps="WGS84")(lon, lat)
        grid.append((zone, LETTERS[2 + min(int((lat + 80) // 8), 19)], x, y))
    return grid, places


def assert_within(stations, places, metres):
    found, expected = np.array([(s.lon, s.lat) for s in stations]), np.array(places)
    error = (found - expected) * 111_700
    assert np.hypot(error[:, 0] * np.cos(np.radians(expected[:, 1])), error[:, 1]).max() < metres


@pytest.mark.parametrize(
    ("header", "form"),
    [
        ("UTM", "{0}{1} {2:.2f} {3:.2f}"),
        ("Position", "{0:02d} {1} {2:010.2f}E {3:010.2f}N"),
        ("Position", "{0} {side} {2:.2f} {3:.2f}"),
        ("Zone;Easting;Northing", "{0}{1};{2:.2f};{3:.2f}"),
        ("Northing;Easting;Zone;Hemisphere", "{3:.2f};{2:.2f};{0};{side[0]}"),
    ],
)
def test_utm(header, form):
    grid, places = in_utm(form)
    rows = [form.format(*row, side="North" if row[1] >= "N" else "South") for row in grid]
    assert_within(
        read_list("\n".join([f"Name;{header}", *(f"A;{r}" for r in rows)]))[0], places, 0.01
    )


@pytest.mark.parametrize(("digits", "gap"), [(5, ""), (5, " "), (4, ""), (3, " "), (2, "")])
def test_mgrs(digits, gap):
    grid, places = in_utm(digits)
    lines = ["Name,MGRS"]
    for zone, band, x, y in grid:
        square = LETTERS[(zone - 1) % 3 * 8 + int(x // 1e5) - 1]
        square += LETTERS[(int(y // 1e5) + (0 if zone % 2 else 5)) % 20]
        numbers = [f"{int(value % 1e5):05d}"[:digits] for value in (x, y)]
        lines.append("A," + gap.join([f"{zone}{band}", square, *numbers]))
    assert_within(read_list("\n".join(lines))[0], places, 0.72 * 10 ** (5 - digits))


@pytest.mark.parametrize(("length", "height"), [(4, 1), (6, 1 / 24), (8, 1 / 240), (10, 1 / 5760)])
def test_maidenhead(length, height):
    def locator(lon, lat):
        x, y = int((lon + 180) * 2880), int((lat + 90) * 5760)
        steps = ((57600, 18, "A"), (5760, 10, "0"), (240, 24, "a"), (24, 10, "0"), (1, 24, "a"))
        return "".join(chr(ord(c) + v // size % n) for size, n, c in steps for v in (x, y))

    places = random_places(length, 50)[1:]
    text = "\n".join(["Call,Locator", *(f"A,{locator(*p)[:length]}" for p in places)])
    size = np.array([2 * height, height])
    assert_at(read_list(text)[0], (np.array(places) // size + 0.5) * size)


@pytest.mark.parametrize(
    ("heading", "form"),
    [
        ("DDMMSS.ss", "{n}{d:0{w}d}{m:02d}{s:05.2f}"),
        ("DDMMSS.ss", "{n}{d}{m:02d}{s:05.2f}"),
        ("DDMMSSss", "{d}{m:02d}{cs:04d}{h}"),
        ("DMS", "{n}{d}{m:02d}{s:05.2f}"),
        ("DDMM.mmmm", "{n}{d}{M:08.5f}"),
        ("dd.mmss", "{n}{d}.{m:02d}{cs:04d}"),
        ("度.分秒", "{d}.{m:02d}{cs:04d}{h}"),
        ("", "{d:0{w}d}{m:02d}{s:05.2f}{h}"),
        ("", "{h}{d:0{w}d}{M:08.5f}"),
        ("", "{d:0{z}d}{M:08.5f}{h}"),
    ],
)
def test_packed_degrees(heading, form):
    def packed(value, letters, width):
        d, rest = divmod(round(abs(value) * 360_000), 360_000)
        m, cs = divmod(rest, 6000)
        marks = {"n": "-" * (value < 0), "h": letters[value < 0], "w": width, "z": 4 - width}
        return form.format(d=d, m=m, cs=cs, s=cs / 100, M=rest / 6000, **marks)

    places = random_places(heading + form, 50)
    rows = (f"{packed(lat, 'NS', 2)},{packed(lon, 'EW', 3)}" for lon, lat in places)
    assert_at(read_list("\n".join([f"Lat {heading},Lon {heading}", *rows]))[0], places, 2e-6)
