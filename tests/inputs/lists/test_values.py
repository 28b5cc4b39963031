"""A column that looks like a station's value is used, or warned of."""

import pytest

from support.notations import read_list, refused


def with_column(heading, *cells):
    return read_list(f"Name;Lat;Lon;{heading}\n" + "".join(f"A;54.5;12.5;{c}\n" for c in cells))


USED = {
    "power_kw": [
        ("Sendeleistung [W]", "250", 0.25),
        ("Strahlungsleistung in kW", "2", 2),
        ("Puissance d'émission (W)", "250", 0.25),
        ("Potencia radiada (vatios)", "250", 0.25),
        ("Potência (kW)", "2", 2),
        ("TXPOWERDBM", "50", 0.1),
        ("txPowerkW", "2", 2),
        ("e.i.r.p. (dBW)", "30", 1),
        ("Power", "250 W ERP", 0.25),
        ("Power in megawatts", "1.2", 1200),
        ("kW", "2", 2),
        ("Power;Power unit", "250;W", 0.25),
        ("Power (W);ERP (W)", "1000;250", 0.25),
    ],
    "range_km": [
        ("Reichweite (sm)", "100", 185.2),
        ("Reichweite in Seemeilen", "100", 185.2),
        ("Portée (milles marins)", "100", 185.2),
        ("Alcance (millas náuticas)", "100", 185.2),
        ("Alcance (MN)", "100", 185.2),
        ("Nominal range (M)", "100", 185.2),
        ("Range (n.m.)", "100", 185.2),
        ("Range (n miles)", "100", 185.2),
        ("Range", "100 nautical miles", 185.2),
        ("Range", "100M", 185.2),
        ("RANGE_M", "5000", 5),
        ("range_m", "5000", 5),
    ],
    "freq_khz": [
        ("Sendefrequenz (kHz)", "303.5", 303.5),
        ("Fréquence (MHz)", "162", 162_000),
        ("Frecuencia kHz", "303.5 A1A", 303.5),
        ("Frequência", "303.5 kHz (100HA1A)", 303.5),
        ("发射频率(千赫)", "100", 100),
    ],
    "height_m": [
        ("Antennenhöhe ü. NN (m)", "80", 80),
        ("Antenna height above sea level (ft)", "100", 30.48),
        ("Antenna height (m a.s.l.)", "80", 80),
        ("Mast height AMSL (m)", "80", 80),
        ("Hauteur de l'antenne (m)", "80", 80),
        ("Altura de la antena (m s.n.m.)", "80", 80),
        ("Antenna altitude (m)", "80", 80),
        ("Mast (m);Height ASL (m)", "30;80", 80),
    ],
    "mast_m": [
        ("Masthöhe (m)", "30", 30),
        ("Antenna height AGL (ft)", "100", 30.48),
        ("Height above ground (m)", "30", 30),
        ("Hauteur du mât (m)", "30", 30),
        ("Altura da torre (m)", "30", 30),
        ("Mast (m);Height ASL (m)", "30;80", 30),
    ],
    "gri": [
        ("GRI", "7430", 7430),
        ("GRI", "7430-M", 7430),
        ("gri", "9960W", 9960),
        ("Chain GRI", "7430", 7430),
        ("GRI (µs)", "74300", 7430),
    ],
    "offset_db": [("offset_db", "-3.5", -3.5), ("Field offset (dB)", "2", 2)],
    "azimuth_deg": [("azimuth_deg", "270", 270), ("Azimut (°)", "270°", 270)],
    "beam_deg": [("beam_deg", "65", 65), ("Beam width (degrees)", "65", 65)],
    "sigma_m": [("sigma_m", "5", 5), ("Range error (m)", "5", 5)],
}


@pytest.mark.parametrize(
    ("column", "heading", "cell", "value"),
    [(c, *case) for c in USED for case in USED[c]],
)
def test_a_value_under_its_usual_headings(column, heading, cell, value):
    (station,), _ = with_column(heading, cell)
    assert station.get(column) == pytest.approx(value)


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Ground elevation (m)", ["80"]),
        ("Altitude", ["80"]),
        ("Site height (m)", ["80"]),
        ("Geländehöhe (m)", ["80"]),
        ("Cota (m)", ["80"]),
        ("Night range (NM)", ["80"]),
        ("Power supply", ["230"]),
        ("Rx power (dBm)", ["-80"]),
        ("Empfangsfrequenz", ["300"]),
        ("Range (miles)", ["80", "90"]),
        ("Power (hp)", ["3", "4"]),
        ("Power", ["LOW", "HIGH", "3"]),
        ("Frequency (kHz)", ["300/310", "290/295"]),
        ("Active", ["sometimes", "summer"]),
    ],
)
def test_what_cannot_be_used_is_named_and_spoils_no_row(heading, cells):
    stations, log = with_column(heading, *cells)
    assert [station.own for station in stations] == [()] * len(cells)
    assert f"'{heading}' is not used" in " ".join(log.warnings)


def test_one_bad_cell_in_a_good_column_is_a_bad_row():
    assert "Row 3" in refused("lat,lon,power_kw\n1,2,3\n1,2,x\n1,2,4\n")


def test_a_gri_that_cannot_be_used_is_only_a_warning():
    stations, log = with_column("GRI", "7430", "7430 8390", "12")
    assert [station.get("gri") for station in stations] == [7430, None, None]
    assert [line[:5] for line in log.warnings] == ["Row 3", "Row 4"]


def test_a_mast_under_the_plugins_own_name_is_not_a_height_above_the_sea():
    (station,), log = with_column("mast_m", "30")
    assert (station.own, log.warnings) == ((("mast_m", 30),), [])


@pytest.mark.parametrize("kind", ["EIRP", "ERP"])
def test_the_reference_antenna_is_noted(kind):
    assert f"is {kind}." in " ".join(with_column(f"Power {kind} (W)", "5")[1].info)


def test_yes_and_no_in_other_languages():
    stations, _ = with_column("Aktiv", "ja", "nein", "Oui", "non", "Sí", "não")
    assert [station.active for station in stations] == [True, False] * 3
