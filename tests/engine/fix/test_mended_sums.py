import numpy as np
import pytest

from shorefix.plugin.engine.fix.dop import Solution, Sums
from shorefix.plugin.engine.plan.settings import Mode


@pytest.mark.parametrize("weighted", [False, True])
def test_float32_bearings_in_a_narrow_fan_match_a_matrix_inverse(weighted):
    random = np.random.default_rng(2)
    bearing = 1 + random.uniform(-1, 1, (6, 400)) * np.geomspace(0.1, 3, 400)
    east, north = np.sin(bearing).astype("f4"), np.cos(bearing).astype("f4")
    used = random.random(east.shape) < 0.8
    used[:4] = True
    weight = random.uniform(0.1, 1, east.shape).astype("f4") if weighted else None
    rows = np.stack([east.T, north.T, np.ones(east.T.shape)], axis=-1)
    factor = (used if weight is None else used * weight).T[..., None]
    q = np.linalg.inv(rows.transpose(0, 2, 1) @ (rows * factor))
    expected = np.minimum(np.sqrt(q[:, 0, 0] + q[:, 1, 1]), 1000)
    sums = Sums.mended(Mode.PSEUDORANGE, east, north, used, weight)
    assert expected.max() > 500
    assert Solution(sums, Mode.PSEUDORANGE).hdop == pytest.approx(expected, rel=1e-3)
