"""`shorefix:signal`."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...plugin.engine.errors import ShoreFixError
from ...plugin.engine.fix.fix import NO_SIGNAL_DBUV, Fix
from ...plugin.engine.fix.tile_sweep import Cells, Rasters
from ...plugin.engine.plan.region import build_scene
from ...plugin.engine.plan.stations import Model
from ...plugin.engine.text import tr
from ...plugin.outputs import legends
from ...plugin.outputs.rasters import PREFIX, raster_writer
from ...plugin.reports.sections import propagation_text
from .. import definitions as d
from .. import shared
from ..algorithm import Algorithm
from ..job import Job


class Signal(Algorithm):
    def name(self) -> str:
        return "signal"

    def displayName(self) -> str:
        return tr("Map signal strength")

    def tags(self) -> list[str]:
        return tr("field strength,ground wave,millington,horizon,best server").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Maps the field of the strongest station in dBµV/m, and which station that is.\nThe "
            "<b>ground wave</b> follows ITU-R P.368 over the land and sea that the coastline puts "
            "on each path. The <b>power law</b> and <b>line of sight</b> start from 109.54 dBµV/m "
            "at 1 km for 1 kW, the field of a short monopole, and take no account of land.\nSky "
            "wave, terrain and noise are not modelled."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            *shared.station_parameters(),
            *shared.region_parameters(),
            *shared.propagation_parameters(),
            d.raster_output(
                "OUTPUT", tr("Strongest field"), tr("-999 where no station is in range."), main=True
            ),
            d.raster_output(
                "BEST_SERVER", tr("Best server"), tr("Its number; 0 where none is usable.")
            ),
        )

    def execute(self, job: Job) -> dict[str, Any]:
        network = shared.network_of(job)
        if not len(network):
            raise ShoreFixError(
                tr("STATIONS has no active station. Check its selection, filter and 'active'.")
            )
        settings, region = network.settings, shared.region_of(job)
        floor = settings.min_field_dbuv if settings.propagation is Model.GROUND_WAVE else None
        job.monitor.info(propagation_text(settings) + ".")
        # The field is mapped below the weakest usable one too; only the best server heeds it.
        scene = build_scene(network, region, job.monitor.part(0, 0.2), faint_too=True)
        names = network.numbered(scene.evaluator.network)
        numbers = np.array([*names, 0], np.int16)
        quantities = {
            "OUTPUT": legends.field_strength(floor),
            "BEST_SERVER": legends.best_server(names),
        }
        files = job.outputs.rasters(quantities)

        def measure(fix: Fix, _: Cells) -> tuple[Rasters, None]:
            rasters = {"field_strength": np.maximum(fix.strongest_dbuv, NO_SIGNAL_DBUV)}
            if "best_server" in files:
                usable = fix.strongest_dbuv >= (-np.inf if floor is None else floor)
                rasters["best_server"] = numbers[fix.loudest] * usable
            return rasters, None

        metadata = shared.metadata(network, region, scene.grid)
        metadata[PREFIX + "REFERENCE"] = propagation_text(settings)
        with raster_writer(files, scene.grid, metadata) as write:
            for tile in scene.sweep(measure, job.monitor.part(0.2, 1)):
                write(tile.window, tile.rasters)
        return {}
