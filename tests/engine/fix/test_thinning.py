"""Fine grids, of which only some cells are worked out, against the plain way."""

import numpy as np
import pytest

from shorefix.plugin.engine.fix import tile_sweep
from support import oracle
from support.layers import Raster, boxes, extent, points
from support.running import run

T = "TEMPORARY_OUTPUT"
STATIONS = [(150, 20), (151.5, 20.2), (150.6, 21.4), (149.4, 21), (151, 19.2)]
RASTERS = dict.fromkeys("HDOP ACCURACY STATION_COUNT NEAR_FAR_RATIO SERVICE".split(), T)
# The ground wave is thinned only where cells are much finer than its radials.
RIBBON = {"EXTENT": extent(149, 20.22, 153, 20.32), "CELL_SIZE": 71}


@pytest.fixture
def thinned(monkeypatch):
    """For each strip, whether it was thinned."""
    seen, real = [], tile_sweep.thinned
    monkeypatch.setattr(tile_sweep, "thinned", lambda *a: seen.append(real(*a)) or seen[-1])
    return seen


def mapped(**more):
    given = {"COASTLINE": boxes((149.9, 20.3, 150.3, 20.6)), "EXTENT": extent(149, 19, 152.5, 22)}
    return run(
        "coverage", STATIONS=points(STATIONS), **{"CELL_SIZE": 301, **given, **RASTERS, **more}
    )


@pytest.mark.parametrize("crs", [None, "EPSG:3857"])
def test_gdop_holds_a_tenth_of_a_percent_up_to_each_stations_range(thinned, crs):
    raster = Raster(mapped(MAX_RANGE_KM=190, TARGET_CRS=crs)["OUTPUT"])
    assert sum(strip is not None for strip in thinned) > 4
    lon, lat, found = raster.sample(40_000)
    ranges = oracle.towards(STATIONS, lon, lat)[1]
    expected = oracle.dops(STATIONS, lon, lat, used=ranges <= 190e3)[0]
    clear = (np.abs(ranges - 190e3) > 2).all(axis=1)
    good = clear & (expected < 20)
    np.testing.assert_allclose(found[good], expected[good], rtol=1e-3)
    assert (found[clear & (expected == 1000)] == 1000).all() and (expected == 1000).any()


@pytest.mark.parametrize(
    "more", [{"NEAR_FAR_DB": 12}, {"SYSTEM": 3, "POWER_KW": 0.1, "NEAR_FAR_DB": 18, **RIBBON}]
)
def test_every_map_and_number_is_what_all_the_cells_give(monkeypatch, thinned, more):
    quick = mapped(**more)
    assert any(strip is not None for strip in thinned)
    monkeypatch.setattr(tile_sweep, "thinned", lambda *_: None)
    for name, slow in mapped(**more).items():
        if isinstance(slow, float):
            assert quick[name] == pytest.approx(slow, rel=5e-4), name
        else:
            differs = ~np.isclose(Raster(quick[name]).values, Raster(slow).values, rtol=2e-3)
            assert differs.mean() < 1e-4, name


@pytest.mark.parametrize("seed", range(8))
def test_three_stations_with_their_singular_lines_are_mapped_right_up_to_the_cap(seed):
    random = np.random.default_rng(seed)
    stations = (np.array(oracle.CHINA[:3]) + random.normal(0, 0.03 + seed // 4, (3, 2))).tolist()
    raster = Raster(run("coverage", STATIONS=points(stations))["OUTPUT"])
    assert raster.values.max() == 1000
    lon, lat, found = raster.sample(5000)
    expected = oracle.dops(stations, lon, lat)[0]
    np.testing.assert_allclose(found[expected < 20], expected[expected < 20], rtol=1e-3)
    assert (found[expected == 1000] > 700).all()
