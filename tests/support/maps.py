import pytest

from support import SAMPLE
from support.layers import extent, points
from support.running import run

BERING = [(173.2, 52.8), (-170.25, 57.15), (-166.9, 65.2), (179.9, 51.4)]


@pytest.fixture(scope="session")
def maps(tmp_path_factory, plugin):
    """The inputs of a chart, by place."""
    folder, made = tmp_path_factory.mktemp("maps"), {}
    for name, stations, more in (
        ("china", SAMPLE, {"EXTENT": extent(117, 22, 131, 41), "CELL_SIZE": 1400}),
        ("bering", points(BERING), {"EXTENT": extent(165, 48, 200, 58), "CELL_SIZE": 3000}),
        ("pole", points([(15, 78), (-62, 82), (100, 79), (-179, 71)]), {"CELL_SIZE": 10_000}),
    ):
        files = {
            "OUTPUT": str(folder / f"{name}.tif"),
            "NEAR_FAR_ZONES": str(folder / f"{name}_z.gpkg"),
        }
        run("coverage", STATIONS=stations, **files, **more)
        made[name] = {"INPUT": files["OUTPUT"], "ZONES": files["NEAR_FAR_ZONES"]}
    made["china"]["STATIONS"] = SAMPLE
    return made
