"""Zones and datums. The expected places come from EPSG's own CRSs, through pyproj."""

import re

import pytest
from pyproj import Transformer

from support.notations import NE, SW, assert_at, read_list, refused


def into(code, lon, lat):
    return Transformer.from_crs(4326, code, always_xy=True).transform(lon, lat)


def listed(header, form, codes, places):
    rows = (
        form.format(*into(code, *place), z=code % 100, code=code, band="SN"[place[1] > 0])
        for code, place in zip(codes, places)
    )
    return "\n".join([header, *rows])


NORTH, SOUTH = (32632, 32633, 32632), (32719, 32718, 32719)
CHINA = [(122.3, 37.1), (118.9, 35.3), (121.6, 37.4)]
GRIDS = [
    ("Zone;Easting;Northing", "{z}V;{0};{1}", NORTH, NE, ""),
    ("UTM zone;X;Y", "{z}N;{0};{1}", NORTH, NE, ""),
    ("Zone;Band;E;N", "{z};V;{0};{1}", NORTH, NE, ""),
    ("Zone;Rechtswert;Hochwert", "{z};{0:.2f};{1:.2f}", NORTH, NE, "EPSG:32632"),
    ("Zone;Ost;Nord", "{z}V;{0};{1}", NORTH, NE, ""),
    ("Huso;Este;Norte", "{z}H;{0};{1}", SOUTH, SW, ""),
    ("Fuso;E (m);N (m)", "{z}S;{0};{1}", SOUTH, SW, ""),
    ("Zone;Hemisphere;UTM_E;UTM_N", "{z};South;{0};{1}", SOUTH, SW, ""),
    ("Zone;Easting;Northing;N/S", "{z};{0};{1};S", SOUTH, SW, ""),
    ("Zone;Easting;Northing", "{z};{0};{1}", SOUTH, SW, "EPSG:32719"),
    ("Zone;Easting;Northing", "{z};{0:,.2f};{1:,.2f}", SOUTH, SW, "EPSG:32719"),
    ("Zone;Easting;Northing", "{z}H;{0:,.2f};{1:,.2f}", SOUTH, SW, ""),
    ("Position", "{z}H {0:.2f} {1:.2f}", SOUTH, SW, ""),
    ("", "Gull Ness {z}H {0:.2f} {1:.2f}", SOUTH, SW, ""),
    ("Name Zone Easting Northing", "A {z}H {0:.2f} {1:.2f}", SOUTH, SW, ""),
    ("Zone;Position", "{z}H;{0} {1}", SOUTH, SW, ""),
    ("Name;UTM", "A;{z}H {0:.2f}mE {1:.2f}mN", SOUTH, SW, ""),
    ("Name;UTM", "A;UTM {z} south N {1:.2f}, E {0:.2f}", SOUTH, SW, ""),
    ("", "A;{z}V {0:.2f} {1:.2f}", NORTH, NE, "EPSG:32632"),
    ("Easting (UTM 32N);Northing (UTM 32N)", "{0};{1}", [32632] * 3, NE, ""),
    ("UTM19S_X;UTM19S_Y", "{0};{1}", [32719] * 3, SW, ""),
    ("Coordinates in UTM zone 32N\nX;Y", "{0};{1}", [32632] * 3, NE, ""),
    ("X (EPSG:25832);Y (EPSG:25832)", "{0};{1}", [25832] * 3, NE, ""),
    ("EPSG;X;Y", "{code};{0};{1}", NORTH, NE, ""),
    ("CRS;X;Y", "WGS 84 / UTM zone {z}N;{0};{1}", NORTH, NE, ""),
    ("Easting;Northing", "{z}{0:.3f};{1}", (25832, 25833, 25832), NE, "EPSG:25832"),
    ("Zone;Easting;Northing", "{z}V;{z}{0:.3f};{1}", NORTH, NE, ""),
    ("X;Y", "{1};{0}", (4499, 4498, 4499), CHINA, "EPSG:4510"),
    ("X;Y", "{1};{0}", (4499, 4498, 4499), CHINA, "EPSG:4499"),
    ("X;Y", "{1};{0}", (4529, 4528, 4529), CHINA, "EPSG:4550"),
    ("Zone;Easting;Northing", "{z};{0};{1}", (23032, 23033, 23032), NE, "EPSG:23032"),
    ("Datum;Zone;Easting;Northing", "ED50;{z}V;{0};{1}", (23032, 23033, 23032), NE, ""),
    ("Lat (ED50);Lon (ED50)", "{1};{0}", [4230] * 3, NE, ""),
    ("lat_ed50;lon_ed50", "{1};{0}", [4230] * 3, NE, "EPSG:4326"),
    ("Lat;Lon;Système géodésique", "{1};{0};European 1950", [4230] * 3, NE, ""),
    ("Lat (Potsdam);Lon (Potsdam)", "{1};{0}", [4314] * 2, [(9, 53), (8, 54)], ""),
    ("Lat;Lon;Ref", "{1};{0};ED-50", [4230] * 3, NE, ""),
    ("Lat;Lon;SRID", "{1};{0};{code}", (4230, 4326, 4230), NE, ""),
    ("Datum: ED 50\nLat;Lon", "{1};{0}", [4230] * 3, NE, ""),
    ("Lat;Lon;Datum", "{1};{0};Europa alt", [4230] * 3, NE, "EPSG:4230"),
    ("Lat;Lon;Datum", "{1};{0};WGS 84", [4326] * 3, NE, ""),
    ("Lat;Lon;Datum", "{1};{0};MSL", [4326] * 3, NE, ""),
]


@pytest.mark.parametrize(("header", "form", "codes", "places", "crs"), GRIDS)
def test_zones_and_datums_wherever_they_are_stated(header, form, codes, places, crs):
    stations, log = read_list(listed(header, form, codes, places), crs=crs)
    assert_at(stations, places, 2e-6)
    assert not [line for line in log.warnings if "outside the area" in line]


def test_a_grid_in_kilometres_or_feet():
    x, y = into(32632, *NE[0])
    for unit, size in (("km", 1000), ("ft", 0.3048)):
        text = f"Easting ({unit}),Northing ({unit})\n{x / size},{y / size}\n"
        assert_at(read_list(text, crs="EPSG:32632")[0], NE[:1])


def test_a_datum_that_records_share():
    lon, lat = into(4230, *NE[0])
    text = f'{{"datum": "ED50", "sites": [{{"lat": {lat}, "lon": {lon}}}]}}'
    assert_at(read_list(text, "json")[0], NE[:1], 2e-6)


def test_s_is_a_band_or_south_by_the_evidence():
    x, y = into(32654, 139.85, 34.95)
    text = f"Name;UTM\nA;54S {x:.2f} {y:.2f}\n"
    assert "could be north or south" in refused(text)
    assert_at(read_list(text, crs="EPSG:32654")[0], [(139.85, 34.95)], 1e-6)
    assert_at(read_list(text + "B;54T 500000 4600000\n")[0][:1], [(139.85, 34.95)], 1e-6)


@pytest.mark.parametrize(
    ("text", "crs", "words"),
    [
        ("Zone;X;Y\n32;647558;6333937", "", "north or south"),
        ("Zone;X;Y\n32V;647558;6333937\n;647558;6333937", "", "Row 3: its zone"),
        ("Zone;X;Y\n61V;647558;6333937", "", "no zone 61"),
        ("Zone;X;Y\n32R;647558;6333937", "", "outside its zone or band"),
        ("Zone;X;Y\n32;400000;300000", "EPSG:27700", "not one of a grid with zones"),
        ("Zone;X;Y\nEast;400000;300000\nWest;400000;300000", "EPSG:27700", "several zones"),
        ("Name;MGRS\nA;32VPJ4755833937\nB;32VAJ4755833937", "", "Row 3.*no square AJ"),
        ("Name;MGRS\nA;32VPJ4755833937\nB;32VPJ475583393", "", "differ in length"),
        ("Lat;Lon;Datum\n54.5;12.5;Old Harbour", "", "'Old Harbour'.*Set CRS"),
        ("Lat (Arc 1960);Lon (Arc 1960)\n-4.1;39.6", "", "'Arc 1960'.*Set CRS"),
        ("Lat;Lon;Datum code\n21.3;-157.8;Old Hawaiian", "", "Old Hawaiian.*Set CRS"),
        ("Lat;Lon;Ellipsoid\n35.2;139.1;Bessel", "", "Bessel.*Set CRS"),
        ("Lat (GCJ-02);Lon (GCJ-02)\n31.2;121.5", "", "GCJ.*Set CRS"),
        ("Lat;Lon;EPSG\n54.5;12.5;99999", "", "99999.*Set CRS"),
        ("Lat (ED50);Lon (NAD27)\n54.5;12.5", "", "different datums"),
        ("Lat;Lon;Datum\n54.5;12.5;ED50\n54.5;12.5;", "", "Row 3: its datum is missing"),
        ("X;Y;Datum\n647558;6333937;ED50", "EPSG:32632", "ED50, but CRS"),
    ],
)
def test_a_zone_or_datum_that_is_not_understood_stops_the_import(text, crs, words):
    assert re.search(words, refused(text, crs=crs))
