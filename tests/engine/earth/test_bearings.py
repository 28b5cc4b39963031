import numpy as np
import pytest

from shorefix.plugin.engine.earth.geodesy import bearings


def test_bearings_in_float32_are_within_a_millionth_all_round_and_close_to_north():
    random = np.random.default_rng(0)
    narrow = random.choice([-1, 1], 5000) * 10 ** random.uniform(-7, 0, 5000)
    angles = np.append(random.uniform(-np.pi, np.pi, 50_000), narrow)
    metres = 10 ** random.uniform(-2, 7.3, len(angles))
    east, north = (np.float32(metres * turn(angles)) for turn in (np.sin, np.cos))
    expected = np.arctan2(east.astype(float), north.astype(float))
    assert np.abs(bearings(east, north) / expected - 1).max() < 1e-6


def test_the_points_of_the_compass_and_the_station_itself_have_bearings():
    east, north = np.float32([[0, 5, 0, -5, 0], [5, 0, -5, 0, 0]])
    assert np.degrees(bearings(east, north)) == pytest.approx([0, 90, 180, -90, 0], abs=1e-4)
