"""A requirement in the planner: its limits, the criteria at a click, and the compliance map."""

import threading

import numpy as np
import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtGui import QColor

from shorefix.plugin.engine.model.requirements import Criterion
from shorefix.plugin.gui.dialogs.algorithm_dialogs import open_algorithm
from shorefix.plugin.gui.planner.preview import renderer
from shorefix.plugin.gui.planner.preview.pictures import legend_of
from shorefix.plugin.gui.project.saved_plan import SavedPlan
from shorefix.plugin.outputs.style.compliance import CRITERION_COLOURS
from support.layers import Raster, box_ring, boxes, layer, open_sea, points
from support.planning import choose, opened, pick, set_to, settled, table_of
from support.running import wait_until

STATIONS = [(10.0, 54.0), (11.0, 54.0), (10.5, 54.6)]
CENTRE = (10.5, 54.2)
IMO_OCEAN, IALA_COASTAL = 1, 4


def planned(desktop):
    """Open the planner on three stations that serve all of a small area while all are on."""
    points(STATIONS)
    planner = opened(desktop, view=(9.5, 53.7, 11.5, 54.9))
    choose(planner.dock.coastline, open_sea())
    choose(planner.dock.area, boxes((10.4, 54.15, 10.6, 54.25)))
    return planner


def colour_at(desktop, planner, position):
    return planner.overlay.image.pixelColor(desktop.pixel(position))


def test_three_stations_fail_the_availability_of_imo_and_meet_that_of_iala(desktop):
    planner = set_to(planned(desktop), REQUIREMENT=IMO_OCEAN)
    desktop.click(CENTRE)
    rows = {row[0]: row[1:] for row in table_of(settled(planner).dock.criteria)[1:]}
    # All three must be on the air, and each is so for 3,500 of every 3,507 hours.
    available = np.floor(100_000 * (3500 / 3507) ** 3) / 1000
    assert rows["Availability"] == ["≥ 99.8 %", f"{available} %", "fail"]
    assert rows["Accuracy"][::2] == ["≤ 100 m", "pass"]
    assert rows["Integrity"][2] == rows["Continuity"][2] == "not assessed"
    classes = legend_of("compliance", planner.session.plan.settings).classes
    assert colour_at(desktop, planner, (10.55, 54.22)) == QColor(
        CRITERION_COLOURS[Criterion.AVAILABILITY]
    )
    assert table_of(planner.dock.compliance)[0][1] == "0.00"
    assert table_of(planner.dock.numbers)[1][1] == "100.00"

    set_to(planner, REQUIREMENT=IALA_COASTAL)
    assert [row[3] for row in table_of(planner.dock.criteria)[1:]] == [
        *["pass"] * 3,
        "not assessed",
    ]
    assert colour_at(desktop, planner, (10.55, 54.22)) == QColor(classes[0].colour)
    assert table_of(planner.dock.compliance)[0][1] == "100.00"
    assert set_to(planner, REQUIREMENT=0).preview.picture == "service"
    assert not planner.dock.criteria_box.isVisible() and not planner.dock.compliance.text()


def test_a_drag_and_the_stop_button_cancel_the_map_of_compliance(desktop, monkeypatch):
    started, cancelled = threading.Semaphore(0), []

    def never_ending(_context, _plan, monitor):
        started.release()
        while not monitor.cancelled():
            threading.Event().wait(0.005)
        cancelled.append(True)
        monitor.check()

    planner = settled(planned(desktop))
    monkeypatch.setattr(renderer, "_map_compliance", never_ending)
    pick(planner.dock.form.widgets["REQUIREMENT"], IALA_COASTAL)
    wait_until(lambda: started.acquire(False))
    wait_until(planner.dock.stop.isVisible)
    assert planner.preview.picture == "service" and not planner.idle
    desktop.press(STATIONS[0])
    desktop.move_to((10.1, 53.9))
    assert not settled(planner).preview.request.final and len(cancelled) == 1
    assert table_of(planner.dock.compliance)[0][1] == "–" and not planner.dock.stop.isVisible()
    desktop.release((10.1, 53.9))
    wait_until(lambda: started.acquire(False))
    planner.dock.stop.click()
    assert settled(planner).dock.picture.currentData() == "service"
    assert len(cancelled) >= 2 and not planner.dock.stop.isVisible()


def test_own_limits_are_named_and_a_mistyped_one_gets_its_cure(desktop):
    planner = planned(desktop)
    pick(planner.dock.picture, "gdop")
    notes = set_to(planner, REQUIREMENT=IALA_COASTAL, ACCURACY_LIMIT_M=500).dock.notes
    assert "override the requirement's: Accuracy needed" in notes.text()
    assert "enter 99.8" in set_to(planner, AVAILABILITY_PERCENT=0.998).dock.notes.text()
    assert planner.preview.numbers is not None
    planner.dock.reset_limits.click()
    assert "override" not in settled(planner).dock.notes.text()


def test_the_requirement_is_saved_and_a_dialog_without_it_gets_what_it_supplies(desktop):
    plan = desktop.plugin.plan
    chosen = {"system": 2, "requirement": 5, "mtbf_h": 9000.0, "integrity": 1}
    plan.change(stations=points(STATIONS).id(), settings=plan.saved.settings.changed(**chosen))
    assert SavedPlan.parse(plan.saved.text()).settings == plan.saved.settings
    # A picture of served sea would look like a pass, even if a dialog chose the requirement.
    assert plan.saved.picture == "compliance"
    values = open_algorithm("shorefix:coverage").createProcessingParameters()
    assert (values["ACCURACY_LIMIT_M"], values["CORRECTIONS"]) == (10, 2)
    given = plan.parameters()
    assert (given["REQUIREMENT"], given["MTBF_H"], given["INTEGRITY"]) == (5, 9000, 1)
    assert "ACCURACY_LIMIT_M" not in given


def test_a_click_warns_of_a_twin_that_fits_the_same_ranges(desktop):
    # With two stations and no clock, the twin is the mirror image in their baseline.
    points([(10.0, 0.0), (11.0, 0.0)])
    planner = opened(desktop, view=(9.5, -1, 11.5, 1))
    choose(planner.dock.coastline, open_sea())
    set_to(planner, MODE=1)
    desktop.click((10.5, 0.4))
    probe = settled(planner).preview.probe
    assert probe.twin_km == pytest.approx(2 * 110.574 * probe.lat, rel=0.005)
    assert "Twin fix" in planner.dock.probe.text()


def test_the_buttons_assess_and_chart_the_requirement_with_the_planners_numbers(desktop):
    planner = planned(desktop)
    desktop.click(CENTRE)
    at_centre = set_to(planner, REQUIREMENT=IALA_COASTAL, MTBF_H=5000).preview.probe.criteria
    set_to(planner, ALERT_LIMIT_M=round(1.02 * float(at_centre.hpl_m[0]), 1))
    share, dialogs = planner.preview.compliance.compliant_percent, desktop.plugin.dialogs
    layer_count = QgsProject.instance().count()
    planner.dock.chart.click()
    wait_until(lambda: dialogs.linked)
    values = dialogs.linked[-1].createProcessingParameters()
    assert QgsProject.instance().count() == layer_count and not values["ZONES"]
    assert {0, Criterion.INTEGRITY} <= set(np.unique(Raster(values["INPUT"]).values))
    planner.dock.coverage.click()
    assess = dialogs.linked[-1]
    assess.setParameters({"REPORT": None})
    assess.runButton().click()
    wait_until(assess.results)
    assert assess.results()["COMPLIANT_PERCENT"] == pytest.approx(share) and 0 < share < 100
    assert desktop.plugin.plan.saved.settings.chosen == {
        "period",
        "requirement",
        "alert_limit_m",
        "mtbf_h",
    }


def test_the_planner_says_that_it_does_not_apply_a_features_own_requirement(desktop):
    planner = planned(desktop)
    ring = box_ring(10.4, 54.15, 10.6, 54.25)
    choose(
        planner.dock.area, layer("Polygon", [f"POLYGON({ring})"], name=["Port"], requirement=[5])
    )
    assert "which is not applied here: Port." in settled(planner).dock.notes.text()
