"""Install the ZIP in a clean profile and run the sample through qgis_process: `make demo`."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)


def run_sample(profile: Path, plugin: Path, folder: Path) -> None:
    # Debian 12's wrapper script passes an option that its own qgis_process refuses.
    program = shutil.which("qgis_process.bin") or "qgis_process"
    environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(profile)}

    def run(algorithm: str, **parameters: object) -> None:
        values = [f"{name}={value}" for name, value in parameters.items()]
        subprocess.run([program, "run", algorithm, "--", *values], env=environment, check=True)

    enable = [program, "plugins", "enable", "shorefix"]
    subprocess.run(enable, env=environment, check=True, capture_output=True)
    stations = shutil.copy(plugin / "resources/sample/china_loran.geojson", folder)
    gdop, zones, report = (folder / name for name in ("gdop.tif", "near_far.gpkg", "report.html"))
    run("shorefix:coverage", STATIONS=stations, OUTPUT=gdop, NEAR_FAR_ZONES=zones, REPORT=report)
    title = "Chinese Loran chains 7430 and 8390"
    inputs = {"INPUT": gdop, "ZONES": zones, "STATIONS": stations}
    run("shorefix:chartsheet", **inputs, TITLE=title, DPI=130, OUTPUT=folder / "demo.png")


def save_project(folder: Path) -> None:
    from shorefix.plugin.outputs import styles
    from shorefix.plugin.outputs.coast_layer import OVERVIEW, coast_layer

    gdop = QgsRasterLayer(str(folder / "gdop.tif"), "GDOP")
    zones = QgsVectorLayer(str(folder / "near_far.gpkg"), "Near-far zones")
    stations = QgsVectorLayer(str(folder / "china_loran.geojson"), "Loran stations")
    land = coast_layer(folder, OVERVIEW)
    styles.style_stations(stations)
    project = QgsProject.instance()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    for layer in (land, gdop, zones, stations):
        project.addMapLayer(layer)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(gdop.extent(), gdop.crs()))
    if not project.write(str(folder / "demo.qgz")):
        raise OSError(project.error())
    project.clear()


def main(archive: Path, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as profile:
        plugins = Path(profile) / "profiles/default/python/plugins"
        with zipfile.ZipFile(archive) as opened:
            opened.extractall(plugins)
        run_sample(Path(profile), plugins / "shorefix", folder)
        sys.path.insert(0, str(plugins))
        application = QgsApplication([], False, profile)
        application.initQgis()
        save_project(folder)
        application.exitQgis()
    print(f"Open {folder / 'demo.qgz'} in QGIS, or look at {folder / 'demo.png'}.")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]).resolve())
