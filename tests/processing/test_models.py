from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorFileWriter,
)

from support import ROOT, SAMPLE
from support.layers import Raster, boxes, points, records
from support.oracle import CHINA
from support.reports import markup
from support.running import Log, refusal, run

AREA = (121, 30, 127, 38)


def run_model(name, outputs, **parameters):
    """`outputs` are by title, as the names of a model's outputs differ between QGIS versions."""
    from processing.gui.Postprocessing import handleAlgorithmResults

    model, context, log = QgsProcessingModelAlgorithm(), QgsProcessingContext(), Log()
    assert model.fromFile(str(ROOT / "resources" / "models" / f"{name}.model3"))
    context.setProject(QgsProject.instance())
    names = {p.description(): p.name() for p in model.destinationParameterDefinitions()}
    for title, path in outputs.items():
        loaded = QgsProcessingOutputLayerDefinition(path, QgsProject.instance())
        parameters[names[title]] = path if title in ("Chart", "Sheet", "Dossier") else loaded
    results, succeeded = model.run(parameters, context, log)
    assert succeeded, log.textLog()
    handleAlgorithmResults(model, context, log)
    return {title: results[names[title]] for title in outputs}


def loaded(name):
    (layer,) = QgsProject.instance().mapLayersByName(name)
    return layer


@pytest.fixture
def layouts():
    folder = Path("layouts").resolve()
    folder.mkdir()
    (folder / "four.csv").write_text("lon,lat\n" + "".join(f"{x},{y}\n" for x, y in CHINA))
    options, context = (
        QgsVectorFileWriter.SaveVectorOptions(),
        QgsProject.instance().transformContext(),
    )
    QgsVectorFileWriter.writeAsVectorFormatV3(
        points(CHINA[:3], "EPSG:3857"), str(folder / "three.gpkg"), context, options
    )
    (folder / "notes.md").write_text("not a layout")
    return folder


def test_a_folder_of_layouts_gives_one_table_of_coverages_numbers(layouts):
    shared = {"AREA": boxes(AREA), "CELL_SIZE": 5000, "GDOP_LIMIT": 3}
    run_model("compare_layouts", {"Comparison": "TEMPORARY_OUTPUT"}, FOLDER=str(layouts), **shared)
    rows = records(loaded("Comparison"))
    assert [(row["layout"], row["stations"]) for row in rows] == [("four", 4), ("three", 3)]
    for row, stations in zip(rows, (CHINA, CHINA[:3])):
        alone = run("coverage", STATIONS=points(stations), **shared)
        for name in ("SEA_KM2", "COVERED_PERCENT", "NEAR_FAR_PERCENT", "MEDIAN_GDOP", "P95_GDOP"):
            assert row[name.lower()] == pytest.approx(alone[name], rel=1e-3)


def test_layouts_share_one_sea_and_a_bad_one_is_named(layouts):
    given = {"FOLDER": str(layouts), "CELL_SIZE": 20_000, "OUTPUT": str(layouts / "table.csv")}
    for _ in range(2):
        first, second = records(run("comparelayouts", **given)["OUTPUT"])
        assert first["sea_km2"] == second["sea_km2"]
    (layouts / "two.csv").write_text("lat,lon\n1,2\n3,4\n")
    assert "'two.csv': Too few stations" in refusal("comparelayouts", **given)
    assert "no station files" in refusal("comparelayouts", FOLDER=str(layouts / "missing"))


def test_chosen_sites_go_into_coverage_and_arrive_styled():
    outputs = dict.fromkeys(["Network", "GDOP", "Zones"], "TEMPORARY_OUTPUT")
    given = {"AREA": boxes(AREA), "STATIONS": SAMPLE, "COUNT": 1, "CELL_SIZE": 8000}
    raster = Raster(run_model("sites_to_coverage", outputs, **given)["GDOP"])
    assert raster.at(123, 35) < 1.9
    assert [row["role"] for row in records(loaded("Network"))] == ["existing"] * 4 + ["new"]
    assert loaded("Network").labelsEnabled()
    assert loaded("GDOP").renderer().type() == "singlebandpseudocolor"
    order = [node.name() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    assert order.index("Zones") < order.index("GDOP")


def test_stations_become_a_chart_and_a_sheet():
    outputs = {"Chart": str(Path("c.gpx").resolve()), "Sheet": str(Path("s.pdf").resolve())}
    run_model("stations_to_chart", outputs, STATIONS=SAMPLE, TITLE="Loran", CELL_SIZE=10_000)
    assert "Near-far: degraded, Rongcheng" in Path("c.gpx").read_text()
    assert Path("s.pdf").read_bytes().startswith(b"%PDF")


def test_a_list_becomes_a_dossier_under_the_chosen_system(layouts):
    given = {"AREA": boxes(AREA), "SYSTEM": 1, "CELL_SIZE": 15_000, "ACCURACY_LIMIT_M": 40}
    run_model(
        "list_to_dossier",
        {"Dossier": str(Path("d.html").resolve())},
        INPUT=str(layouts / "four.csv"),
        **given,
    )
    served = run("coverage", STATIONS=points(CHINA), **given)["SERVED_PERCENT"]
    page = markup("d.html")
    assert 0 < served < 99 and f"{served:.1f} % by night" in page and "Loran-C, typical" in page


def test_what_a_system_serves_becomes_a_chart():
    outputs = {"Chart": str(Path("c.gpx").resolve()), "Sheet": str(Path("s.pdf").resolve())}
    run_model("stations_to_service_chart", outputs, STATIONS=SAMPLE, SYSTEM=1, CELL_SIZE=20_000)
    assert "Too few stations heard" in Path("c.gpx").read_text()


def test_chosen_sites_are_assessed_against_a_requirement_and_charted():
    outputs = {"Network": "TEMPORARY_OUTPUT", "Compliance": "TEMPORARY_OUTPUT"}
    outputs["Sheet"] = str(Path("s.pdf").resolve())
    given = {"AREA": boxes(AREA), "SYSTEM": 2, "REQUIREMENT": 1, "CELL_SIZE": 20_000}
    chosen = {"STATIONS": SAMPLE, "COUNT": 1, "POWER_KW": 400}
    results = run_model("sites_to_compliance_chart", outputs, **given, **chosen)
    assert [row["role"] for row in records(loaded("Network"))] == ["existing"] * 4 + ["new"]

    alone = run("assess", STATIONS=loaded("Network"), POWER_KW=400, **given)
    np.testing.assert_array_equal(
        Raster(results["Compliance"]).values, Raster(alone["OUTPUT"]).values
    )
    assert Path("s.pdf").read_bytes().startswith(b"%PDF")
