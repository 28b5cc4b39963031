import pytest
from qgis.core import QgsApplication, QgsProject

from support.layers import Raster
from support.running import wait_until


def test_the_menu_offers_the_planner_the_sample_and_every_algorithm(desktop):
    algorithms = QgsApplication.processingRegistry().providerById("shorefix").algorithms()
    texts = {action.text() for action in desktop.menu}
    assert texts == {
        "Planner",
        "Load and run the sample",
        *(a.displayName() + "…" for a in algorithms),
    }
    assert [action.text() for action in desktop.toolbar] == ["Planner"]
    desktop.plugin.remove()
    assert not desktop.menu and not desktop.toolbar


def test_the_sample_loads_and_runs(desktop):
    project = QgsProject.instance()
    desktop.choose("Load and run the sample")
    wait_until(lambda: project.mapLayersByName("Chinese Loran stations"))
    names = [node.name() for node in project.layerTreeRoot().findLayers()]
    assert names == [
        "Chinese Loran stations",
        "Near-far zones",
        "GDOP",
        "Land (© OpenStreetMap contributors)",
    ]
    assert Raster(project.mapLayersByName("GDOP")[0].source()).at(123, 35) == pytest.approx(
        1.99578, rel=0.01
    )
