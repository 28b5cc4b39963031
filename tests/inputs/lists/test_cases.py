"""Made-up lists of the kinds that people in this trade publish."""

import random
import re
from contextlib import suppress

import pytest

from shorefix.plugin.engine.errors import ShoreFixError
from support import DATA
from support.notations import NE, NW, SW, assert_at, read_list

CASES = DATA / "cases" / "lists"
NAMES = ["Gull Ness", "Tern Point", "Skua Head"]
FREQUENCIES = {"freq_khz": [303.5, 298.5, 310]}
FOUR = FREQUENCIES | {
    "power_kw": [0.25, 0.5, 0.1],
    "range_km": [185.2, 277.8, 92.6],
    "height_m": [45.72, 30.48, 60.96],
}
PLACES = {
    "hemisphere_as_heading_suffix.csv": SW,
    "hemisphere_after_unit.csv": SW,
    "hemisphere_as_first_word.csv": NW,
    "placemarks_with_lat_lon_data.kml": NW,
    "west_positive_longitudes.csv": [(-1.3, 50.6), (-1.9, 49.7), (0.25, 50.75)],
    "packed_without_leading_zeros.csv": [(1.35, 51.15), (1.725, 52.475), (1.5875, 50.875)],
    "beacons_with_locators.csv": [(11.458333, 57.145833), (12.458333, 56.3125), (10.958333, 56.4375)],
    "sign_on_the_minutes.csv": [(-1.3, 50.6), (-0.525, 50.8), (1.35, 51.15)],
    "old_datum_in_a_column.csv": [(139.84679, 34.95332), (138.19694, 34.60332), (140.84667, 35.70327)],
    "west_written_as_o.csv": [(-4.725, 48.0375), (-3.225, 47.3), (-2.35, 46.7125)],
    "eastings_with_zone_prefix.csv": [(122.3, 37.1), (120.9, 36.3), (121.6, 37.4)],
}  # fmt: skip
TOLERANCES = {
    "utm_zone_in_a_column.csv": 2e-5,
    "utm_strings.csv": 2e-5,
    "mgrs_strings.csv": 3e-5,
    "old_datum_in_a_column.csv": 2e-4,
}
CRSS = {"utm_zone_in_a_column.csv": "EPSG:32632", "eastings_with_zone_prefix.csv": "EPSG:4510"}
VALUES = {
    "units_under_other_headings.csv": FOUR | {"mast_m": FOUR["height_m"]},
    "units_spelt_out.csv": FOUR,
    "power_as_words.csv": FREQUENCIES,
    "frequency_with_emission_class.csv": FREQUENCIES,
    "markdown_table.txt": {"power_kw": [0.1, 1, 0.01]},
    "station_almanac.xml": FREQUENCIES | {"range_km": [250, 300, 150]},
    "beacons_with_locators.csv": {
        "freq_khz": [144415, 144425, 144435],
        "power_kw": [0.01, 0.025, 0.05],
    },
}
WARNINGS = {
    "units_under_other_headings.csv": "used as height_m too",
    "packed_without_leading_zeros.csv": "packed like the latitudes",
    "power_as_words.csv": "'power' is not used",
    "unknown_positions_as_zeros.csv": "no real position, and are left out: 5, 6.",
    "beacons_with_locators.csv": "whose centres are used",
    "placemarks_with_lat_lon_data.kml": "are not used: 'lat', 'lon'",
    "station_almanac.xml": "'signalFrequency' names no unit",
}


@pytest.mark.parametrize("name", sorted(path.name for path in CASES.iterdir()))
def test_each_case_gives_its_stations(name):
    stations, log = read_list(CASES / name, crs=CRSS.get(name, ""))
    assert [station.name for station in stations] == NAMES
    assert_at(stations, PLACES.get(name, NE), TOLERANCES.get(name, 1e-6))
    values = VALUES.get(name, {})
    assert {key for station in stations for key, _ in station.own} == set(values)
    for key, expected in values.items():
        assert [station.get(key) for station in stations] == pytest.approx(expected)
    warnings = [line for line in log.warnings if "far from all the others" not in line]
    assert WARNINGS[name] in " ".join(warnings) if name in WARNINGS else not warnings


def test_the_options_that_users_were_once_advised_change_nothing():
    assert_at(read_list(CASES / "packed_after_point_chain.csv", order=1)[0], NE)
    assert_at(read_list(CASES / "sections_in_other_column_order.csv", skip_bad_rows=True)[0], NE)


@pytest.mark.parametrize("seed", range(3))
def test_damaged_lists_are_read_or_refused_but_never_crash(seed):
    chance = random.Random(seed)
    texts = [
        (p.suffix[1:], p.read_text("utf-8")) for p in sorted(CASES.iterdir()) if p.suffix != ".xlsx"
    ]
    pieces = [re.findall(r"[\w.]+|\W", text) for _, text in texts]
    spare = [
        piece for own in pieces for piece in own
    ] + "- 1e999 ED50 EPSG:4978 EPSG:5703 ²".split() * 20
    for _ in range(150):
        at = chance.randrange(len(texts))
        own = list(pieces[at])
        for _ in range(chance.randint(1, 4)):
            where = chance.randrange(len(own) + 1)
            own[where : where + chance.choice([0, 1, 1, 5])] = chance.sample(
                spare, chance.randint(0, 2)
            )
        with suppress(ShoreFixError):
            crs = chance.choice(["", "", "", "EPSG:32632"])
            stations, _ = read_list("".join(own), texts[at][0], skip_bad_rows=True, crs=crs)
            assert all(abs(s.lon) <= 180 and abs(s.lat) <= 90 for s in stations)
