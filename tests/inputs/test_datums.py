"""ED50 with a made-up shift, which is far from any that PROJ would pick."""

import numpy as np
import pytest
from pyproj import Geod, Transformer
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProject,
)
from qgis.core import QgsCoordinateReferenceSystem as Crs

from shorefix.plugin.engine.monitor import Monitor
from shorefix.plugin.inputs.sources import Source
from shorefix.plugin.inputs.stations import read_all
from support.layers import Raster, boxes, layer, lines, open_sea, places
from support.running import Log, run, wait_until

ED50, ED50_UTM = "EPSG:4230", "EPSG:23031"
PLACES = [(3.0, 55.0), (3.02, 55.0), (3.01, 55.02)]
SHIFT = (
    "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=push +v_3 "
    "+step +proj=cart +ellps=intl +step +proj=helmert +x=200 +y=-400 +z=100 "
    "+step +inv +proj=cart +ellps=WGS84 +step +proj=pop +v_3 +step "
)
ENDS = {
    "EPSG:4326": "+proj=unitconvert +xy_in=rad +xy_out=deg",
    "EPSG:3857": "+proj=webmerc +ellps=WGS84",
}


def choose(target="EPSG:4326", shown=None):
    context = QgsCoordinateTransformContext()
    context.addCoordinateOperation(Crs(ED50), Crs(target), SHIFT + ENDS[target])
    QgsProject.instance().setCrs(Crs(shown or target))
    QgsProject.instance().setTransformContext(context)


def shifted(some):
    by_hand = Transformer.from_pipeline(SHIFT + ENDS["EPSG:4326"])
    return np.column_stack(by_hand.transform(*np.transpose(some)))


def in_utm(some):
    return np.column_stack(
        Transformer.from_crs(ED50, ED50_UTM, always_xy=True).transform(*np.transpose(some))
    )


def stations(crs=ED50):
    own = PLACES if crs == ED50 else in_utm(PLACES)
    return layer("Point", [f"POINT({x} {y})" for x, y in own], crs)


def apart_m(one, other):
    return Geod(ellps="WGS84").inv(*np.transpose(one), *np.transpose(other))[2].max()


@pytest.mark.parametrize(
    ("crs", "target", "shown"),
    [
        (ED50, "EPSG:4326", None),
        (ED50, "EPSG:3857", None),
        (ED50, "EPSG:4326", ED50),
        (ED50_UTM, "EPSG:4326", ED50),
    ],
)
def test_stations_are_where_qgis_draws_them_and_edits_go_back_the_same_way(crs, target, shown):
    choose(target, shown)
    own = stations(crs)
    source = Source.of_layer("STATIONS", own)
    found = [(s.lon, s.lat) for s in read_all([source], Monitor())]
    assert apart_m(found, shifted(PLACES)) < 0.01
    back = np.column_stack(source.from_lonlat(*np.transpose(found)))
    assert back == pytest.approx(np.array(places(own)), abs=1e-6 if crs == ED50 else 0.1)


def test_a_route_follows_the_choice():
    choose()
    route = lines(PLACES)
    route.setCrs(Crs(ED50))
    found = places(run("routeprofile", STATIONS=stations(), ROUTE=route)["OUTPUT"])
    assert apart_m([found[0], found[-1]], shifted(PLACES)[::2]) < 0.01


@pytest.mark.parametrize("parameter", ["EXTENT", "AREA", "COASTLINE"])
def test_areas_and_the_extent_follow_the_choice(parameter):
    choose()
    box = boxes((3, 55, 3.02, 55.02), crs=ED50)
    given = {
        "EXTENT": {"EXTENT": f"3,3.02,55,55.02 [{ED50}]", "COASTLINE": open_sea()},
        "AREA": {"AREA": box},
        "COASTLINE": {"COASTLINE": box, "COASTLINE_IS": 1},
    }[parameter]
    raster = Raster(run("coverage", STATIONS=stations(), CELL_SIZE=10, **given)["OUTPUT"])
    middle = np.mean(raster.centres(*np.nonzero(raster.sea)), axis=1)
    assert apart_m([middle, middle], shifted([(3.01, 55.01)] * 2)) < 8


def test_results_in_the_layers_own_crs_lie_on_the_layer():
    choose(shown=ED50)
    area = boxes((3, 55, 3.02, 55.02), crs=ED50)
    results = run("coverage", STATIONS=stations(), AREA=area, TARGET_CRS=ED50_UTM, CELL_SIZE=50)
    west, _, _, north, _, _ = Raster(results["OUTPUT"]).transform
    assert (west, north) == pytest.approx(in_utm([(3, 55.02), (3, 55)])[0], abs=1)


def test_background_runs_follow_the_choice_one_after_another():
    choose()
    algorithm = QgsApplication.processingRegistry().algorithmById("shorefix:coverage")
    area = boxes((3, 55, 3.02, 55.02), crs=ED50)
    for name in ("first.tif", "second.tif"):
        context, log, ended = QgsProcessingContext(), Log(), []
        context.setProject(QgsProject.instance())
        given = {"STATIONS": stations().id(), "AREA": area.id(), "CELL_SIZE": 10, "OUTPUT": name}
        task = QgsProcessingAlgRunnerTask(algorithm, given, context, log)
        task.executed.connect(lambda succeeded, _, ended=ended: ended.append(succeeded))
        QgsApplication.taskManager().addTask(task)
        wait_until(ended.copy)
        assert ended == [True]
        raster = Raster(name)
        middle = np.mean(raster.centres(*np.nonzero(raster.sea)), axis=1)
        assert apart_m([middle, middle], shifted([(3.01, 55.01)] * 2)) < 8
