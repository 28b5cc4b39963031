"""Ways to write a position, and reading them back from a list."""

import random
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from shorefix.plugin.engine.errors import ShoreFixError
from shorefix.plugin.engine.monitor import Monitor
from shorefix.plugin.inputs.lists.importer import Options, import_stations
from shorefix.plugin.notation.lists.columns import Choices, Order

NE = [(11.4375, 57.125), (12.475, 56.3), (10.95, 56.4375)]
NW = [(-8.6, 41.2), (-8.8, 40.2), (-9.3, 39.3)]
SW = [(-71.6875, -33.125), (-72.025, -34.3), (-71.45, -32.4375)]

# d is whole degrees, D decimal degrees; m and M likewise; S seconds; h the hemisphere; n the sign.
NOTATIONS = [
    "{n}{D:.7f}",
    "{n}{D:.7f}°",
    "{D:.7f}{h}",
    "{h} {D:.7f}°",
    "{d}°{M:.5f}'{h}",
    "{h}{d}° {M:08.5f}′",
    "{d:03d}-{M:08.5f}{h}",
    "{n}{d} {M:.5f}",
    "{d}°{m}'{S:.3f}\"{h}",
    "{d}º {m:02d}’ {S:.3f}” {h}",
    "{d}°{m}'{S:.3f}'' {h}",
    "{h} {d} {m} {S:.3f}",
    "{d}-{m:02d}-{S:06.3f}{h}",
    "{n}{d}:{m:02d}:{S:06.3f}",
    "{d}d{m}m{S:.3f}s{h}",
    "{d} deg {m} min {S:.3f} sec {word}",
    "{packed}{M:08.5f}{h}",
    "{chinese}{d}度{M:.5f}分",
    "{chinese}{d}度{m}分{S:.3f}秒",
    "comma {n}{D:.7f}",
    "comma {d}°{M:.5f}'{h}",
]


def random_places(seed, count):
    chance = random.Random(seed)
    return [(-0.25, -0.75)] + [
        (chance.uniform(-180, 180), chance.uniform(-90, 90)) for _ in range(count)
    ]


def written(notation, lon, lat):
    """The latitude, and then the longitude."""
    texts = []
    for value, words, chinese in (
        (lat, ("North", "South"), ("北纬", "南纬")),
        (lon, ("East", "West"), ("东经", "西经")),
    ):
        size, side = abs(value), int(value < 0)
        text = notation.format(
            n="-" * side,
            D=size,
            d=int(size),
            M=size % 1 * 60,
            m=int(size % 1 * 60),
            S=size * 60 % 1 * 60,
            h=words[side][0],
            word=words[side],
            chinese=chinese[side],
            packed=f"{int(size):0{2 + len(texts)}d}",
        )
        texts.append(text[6:].replace(".", ",") if text.startswith("comma") else text)
    return texts


def read_list(source, ending="csv", order=0, columns=(), **options):
    """The stations and the log, from a path or from a file's text."""
    if not isinstance(source, Path):
        Path(f"list.{ending}").write_text(source, "utf-8")
        source = Path(f"list.{ending}")
    log = SimpleNamespace(info=[], warnings=[])
    monitor = Monitor(info=log.info.append, warn=log.warnings.append)
    choices = Choices(*columns, order=Order(order))
    return import_stations(source, Options(choices, **options), monitor).stations, log


def refused(source, *arguments, **options):
    with pytest.raises(ShoreFixError) as caught:
        read_list(source, *arguments, **options)
    return str(caught.value)


def assert_at(stations, expected, tolerance=1e-7):
    found = [(station.lon, station.lat) for station in stations]
    np.testing.assert_allclose(found, expected, rtol=0, atol=tolerance)
