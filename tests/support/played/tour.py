"""Run inside the QGIS desktop by `--code`: what a new user does first. Writes tour.json."""

import gc
import json
import os
import time
import traceback

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QTextBrowser
from qgis.utils import iface, plugins, unloadPlugin


def wait_for(condition):
    deadline = time.monotonic() + 40
    while not (found := condition()):
        assert time.monotonic() < deadline
        QCoreApplication.processEvents()
    return found


def choose(text):
    next(a for a in iface.mainWindow().findChildren(QAction) if a.text() == text).trigger()


def dialog(title):
    choose(title + "…")
    gc.collect()
    return next(w for w in QApplication.topLevelWidgets() if w.windowTitle() == title)


def tour():
    project, seen = QgsProject.instance(), {}
    wait_for(lambda: "shorefix" in plugins)
    choose("Load and run the sample")
    wait_for(lambda: project.mapLayersByName("Chinese Loran stations"))
    coverage = dialog("Map coverage")
    coverage.runButton().click()
    wait_for(
        lambda: (
            len(project.mapLayersByName("GDOP"))
            == len(project.mapLayersByName("Near-far zones"))
            == 2
        )
    )
    seen["layers"] = [
        (n.name(), n.layer().renderer().type()) for n in project.layerTreeRoot().findLayers()
    ]
    seen["results"] = {k: v for k, v in coverage.results().items() if isinstance(v, float)}
    coverage.close()
    choose("Planner")
    dock = iface.mainWindow().findChild(QDockWidget, "ShoreFixPlanner")
    texts = lambda: [x.text() for x in dock.findChildren(QTextBrowser) if "km² of sea" in x.text()]  # noqa: E731
    seen["dock"] = wait_for(texts)[0]
    seen["unloaded"] = unloadPlugin("shorefix")
    return seen


def main():
    try:
        seen = tour()
    except BaseException:
        seen = {"error": traceback.format_exc()}
    with open(os.environ["SHOREFIX_TOUR"], "w") as file:
        json.dump(seen, file)
    os._exit(0)


QTimer.singleShot(0, main)
