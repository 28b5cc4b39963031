"""Noise, sky wave and ranging error the plain way, one number at a time. No plugin code."""

import json
import math

import numpy as np

from . import ROOT, oracle

ATLAS = json.loads((ROOT / "resources" / "noise" / "atlas.json").read_text())
NIGHT, DAY = (5, 0), (2, 3)


def case(season, block, khz, lon, lat):
    """The median Fa and its two deciles."""
    row = block + 6 * (lat < 0)
    theta, psi = math.radians(lat + 90), math.radians(lon % 360) / 2
    terms, (constant, slope) = ATLAS["map"][season][block], ATLAS["slope"][season][block]
    f1 = constant + slope * theta
    for m in range(29):
        inner = terms[15][m] + sum(terms[n][m] * math.sin((n + 1) * psi) for n in range(15))
        f1 += math.sin((m + 1) * theta) * inner
    log_f = math.log10(khz / 1000)
    (z, x), u = ATLAS["frequency"][season][row], 2 * 2**log_f - 2.75
    median = (f1 * (2 - np.polyval(z, -0.75)) - np.polyval(x, -0.75)) * np.polyval(z, u)
    deciles = (np.polyval(d[row], min(log_f, math.log10(20))) for d in ATLAS["deciles"][season])
    return median + np.polyval(x, u), *deciles


def fa_db(khz, lon, lat, blocks=NIGHT, seasons=range(4), share=0.95, floor=(67.2, 27.7)):
    cases = [case(season, block, khz, lon, lat) for season in seasons for block in blocks]
    low, high = 0.0, 250.0
    for _ in range(30):
        level = (low + high) / 2
        deviates = ((level - m) * 1.2816 / (up if level > m else down) for m, up, down in cases)
        below = sum(math.erfc(-z / 2**0.5) / 2 for z in deviates) / len(cases)
        low, high = (level, high) if below < share else (low, level)
    man_made = floor[0] - floor[1] * math.log10(khz / 1000)
    return 10 * math.log10(10 ** (level / 10) + 10 ** (man_made / 10))


def sea_dbuv(khz, km):
    """For 1 kW over sea, between the points that LFMF gave."""
    rows = [
        r for r in oracle.rows("delay_reference.csv") if (r["khz"], r["sigma"]) == (str(khz), "5")
    ]
    at, loss = ([0.0] + [float(r[key]) for r in rows] for key in ("km", "lfmf_loss_db"))
    first = min(max(np.searchsorted(at, km) - 2, 0), len(at) - 4)
    near = slice(first, first + 4)
    return (
        109.54
        - 20 * math.log10(km)
        - np.polyval(np.polyfit(np.sqrt(at[near]), loss[near], 3), km**0.5)
    )


def sky_dbuv(khz, station, ship):
    """For 1 kW."""
    bearing, _, metres = oracle.GEOD.inv(*station, *ship)
    lon, lat = np.radians(oracle.offset(station, bearing, metres / 2000))
    pole = math.radians(78.5)
    sine = math.sin(lat) * math.sin(pole) + math.cos(lat) * math.cos(pole) * math.cos(
        math.radians(69) + lon
    )
    latitude, km = min(abs(math.asin(sine)), math.radians(60)), metres / 1000
    slant = math.hypot(km, 200)
    absorbed = (2 * math.pi + 4.95 * math.tan(latitude) ** 2) * (slant / 1000) ** 0.5
    return (107 if khz > 280 else 110.2) + 20 * math.log10(km / slant**2) - absorbed


def loran(stations, ship, kw=250, floor_m=4, gri=7430, blocks=NIGHT):
    """SNR and σ of each station, over open sea."""
    noise = fa_db(100, *ship, blocks) - 20 + 10 * math.log10(20_000) - 95.5
    fields = [sea_dbuv(100, m / 1000) for m in oracle.towards(stations, *ship)[1][0]]
    snr = np.array(fields) + 10 * math.log10(kw) - 5.91 - noise
    return snr, np.sqrt(floor_m**2 + 337.5**2 / (8 * 5 / (gri * 1e-5) * 10 ** (snr / 10)))


def r_mode(stations, ship, blocks=NIGHT):
    """C/N₀, σ and sky wave over ground wave of each 5 W station, over open sea."""
    fields = np.array([sea_dbuv(300, m / 1000) for m in oracle.towards(stations, *ship)[1][0]])
    noise = fa_db(300, *ship, blocks) + 20 * math.log10(0.3) - 95.5
    cn0 = fields + 10 * math.log10(0.005) - 6.02 - noise
    sky = np.array([sky_dbuv(300, station, ship) for station in stations])
    r, radian_m = 10 ** ((sky - fields) / 20) * (blocks == NIGHT), 999.308 / (2 * math.pi)
    return cn0, np.sqrt(16 + radian_m**2 / (2 * 10 ** (cn0 / 10)) + (radian_m * r) ** 2 / 2), r


def service(stations, ship, sigma, heard, level_db, near_far_db, gdop_limit, limit_m):
    """The cause, 2DRMS in metres, and how near it is to any limit, as a ratio."""
    used = heard & (level_db >= level_db[heard].max(initial=-np.inf) - near_far_db)
    if used.sum() < 3:
        return 1 if heard.sum() < 3 else 2, 1e5, 1
    azimuth = oracle.towards(stations, *ship)[0]
    gdop = np.trace(oracle.covariance(azimuth, weight=used)[0]) ** 0.5
    metres = 2 * np.trace(oracle.covariance(azimuth, weight=used / sigma**2)[0, :2, :2]) ** 0.5
    margin = min(abs(gdop / gdop_limit - 1), abs(metres / limit_m - 1))
    return 3 if gdop > gdop_limit else 4 if metres > limit_m else 0, min(metres, 1e5), margin
