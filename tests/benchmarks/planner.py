"""A frame of a drag, from the mouse event to the painted canvas, against QGIS's own redraw."""

import itertools
from types import SimpleNamespace

from qgis.core import QgsMapRendererParallelJob, QgsMapSettings, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop

from shorefix.plugin.gui.menu import Menu
from shorefix.plugin.gui.planner.overlay import Overlay
from shorefix.plugin.inputs.areas import world_layer
from support.desktop import Desktop
from support.layers import points
from support.running import wait_until

from .common import STATIONS, seconds, show


def main(options):
    desktop, land = Desktop(), world_layer()
    menu = Menu(desktop)
    points(STATIONS)
    desktop.look_at(105, 21, 143, 44)
    desktop.choose("Planner")
    planner = menu.planner
    settings = QgsMapSettings(desktop.canvas.mapSettings())
    settings.setLayers([land])

    def redraw():
        job = QgsMapRendererParallelJob(settings)
        job.start()
        job.waitForFinished()

    base = seconds(redraw, 21)
    show("QGIS's redraw of the default coastline, 1200 × 800", f"{1000 * base:.1f} ms")
    # Pixels are worked out first, so that the benchmark's own projecting is not timed.
    path = itertools.cycle([desktop.pixel((126.54 + step / 10, 33)) for step in range(20)])
    loop, painted, paint = QEventLoop(), SimpleNamespace(image=None), Overlay._paint_station

    def noting(overlay, *arguments):
        painted.image = overlay.image
        paint(overlay, *arguments)

    Overlay._paint_station = noting
    planner.worker.ready.connect(loop.quit)

    def frame():
        desktop.move_to(next(path))
        loop.exec()
        # The canvas paints now, unless it did so before the loop ended.
        while painted.image is not planner.overlay.image:
            QCoreApplication.processEvents()

    for label, model, bar in (("power law", 0, "≤ 1"), ("ground wave", 1, "")):
        planner.dock.form.widgets["PROPAGATION"].setCurrentIndex(model)
        wait_until(lambda: planner.idle)
        desktop.press(STATIONS[4])
        taken = seconds(frame, 61)
        planner.tool.abandon()
        figures = f"{1000 * taken:.1f} ms, {taken / base:.2f} ×, {1 / taken:.0f}/s"
        show(f"A frame of a drag, 8 stations, {label}", figures, bar)
    menu.remove()
    QgsProject.instance().clear()
    desktop.deleteLater()
    wait_until(lambda: sip.isdeleted(desktop))
