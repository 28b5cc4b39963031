from pathlib import Path

import numpy as np
import pytest

from support.layers import Raster, extent, points, records
from support.oracle import CHINA
from support.reports import markup
from support.running import Log, run

T = "TEMPORARY_OUTPUT"
STATIONS = [(20.0, 40.0), *CHINA, (126.54, 35.04)]


@pytest.mark.parametrize(
    "more",
    [
        {"MAX_RANGE_KM": 4000},
        {"MAX_RANGE_KM": 1100, "MODE": 1},
        {"MAX_RANGE_KM": 1500, "DROP_DROWNED": True, "NEAR_FAR_DB": 12},
        {"MAX_RANGE_KM": 4000, "TARGET_CRS": "EPSG:3857", "GDOP_LIMIT": 3},
    ],
)
def test_outage_agrees_with_coverage_run_without_each_station(more):
    given = {"EXTENT": extent(117, 22, 135, 41), "CELL_SIZE": 9000, **more}
    results = run(
        "outage", STATIONS=points(STATIONS, name=list("ZABCDE")), CRITICAL=T, RANKING=T, **given
    )
    whole = run("coverage", STATIONS=points(STATIONS), **given)
    reruns = [
        run("coverage", STATIONS=points(STATIONS[:i] + STATIONS[i + 1 :]), **given)
        for i in range(6)
    ]
    maps = np.array([Raster(rerun["OUTPUT"]).values for rerun in reruns])
    worst, critical = Raster(results["OUTPUT"]), Raster(results["CRITICAL"]).values.astype(int)
    np.testing.assert_allclose(worst.values, maps.max(axis=0), rtol=2e-3)
    blamed = np.take_along_axis(maps, np.maximum(critical - 1, 0)[None], 0)[0]
    np.testing.assert_allclose(blamed[critical > 0], worst.values[critical > 0], rtol=2e-3)
    assert ((critical == 0) == (Raster(whole["OUTPUT"]).values == 1000)).all()
    assert ((maps == 1000).sum(axis=0)[critical == -1] > 1).all()
    ranking = records(results["RANKING"])
    losses = {n: whole["COVERED_PERCENT"] - r["COVERED_PERCENT"] for n, r in zip("ZABCDE", reruns)}
    assert {r["name"]: r["covered_loss_percent"] for r in ranking} == pytest.approx(
        losses, abs=0.01
    )
    assert [r["name"] for r in ranking] == sorted(losses, key=lambda name: -losses[name])
    assert all("ZABCDE"[r["number"] - 1] == r["name"] for r in ranking)


def test_with_three_stations_each_is_critical():
    log = Log()
    results = run(
        "outage", log, STATIONS=points(CHINA[:3]), CELL_SIZE=9000, RANKING=T, REPORT="r.html"
    )
    raster = Raster(results["OUTPUT"])
    assert (raster.values[raster.sea] == 1000).all()
    assert "Every station is critical" in log.warnings
    assert "Every station is critical" in markup("r.html")
    losses = [(r["rank"], r["covered_loss_percent"]) for r in records(results["RANKING"])]
    assert losses == [(1, pytest.approx(results["COVERED_PERCENT"]))] * 3
    assert [path.name for path in Path().iterdir()] == ["r.html"]
