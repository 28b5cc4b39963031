"""`shorefix:signal`."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...plugin.engine.errors import ShoreFixError
from ...plugin.engine.fix.fix import NO_SIGNAL_DBUV, Fix
from ...plugin.engine.fix.tile_sweep import Cells, Rasters, Scene
from ...plugin.engine.plan.declaring import Group
from ...plugin.engine.radio.reach import floor_dbuv
from ...plugin.engine.text import tr
from ...plugin.outputs import legends
from ...plugin.outputs.metadata import PREFIX, describe_run
from ...plugin.outputs.rasters import raster_writer
from .. import definitions as d
from .. import layer_parameters as layers
from .. import shared
from ..algorithm import Algorithm
from ..job import Job
from ..plans import plan_of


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
            *layers.station_parameters(),
            *layers.region_parameters(),
            layers.dem_parameter(),
            *shared.settings(Group.RADIO),
            d.raster_output(
                "OUTPUT", tr("Strongest field"), tr("-999 where no station is in range."), main=True
            ),
            d.raster_output(
                "BEST_SERVER", tr("Best server"), tr("Its number; 0 where none is usable.")
            ),
        )

    def execute(self, job: Job) -> dict[str, Any]:
        plan = plan_of(job)
        network = plan.network
        if not len(network):
            raise ShoreFixError(
                tr("STATIONS has no active station. Check its selection, filter and 'active'.")
            )
        settings = plan.settings
        floor = floor_dbuv(settings)
        model = settings.propagation_model.describe(settings)
        job.monitor.info(model + ".")
        # The field is mapped below the weakest usable one too; only the best server heeds it.
        scene = Scene.of(plan, job.monitor.part(0, 0.2), faint_too=True)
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

        metadata = describe_run(plan, scene.grid)
        metadata[PREFIX + "REFERENCE"] = model
        with raster_writer(files, scene.grid, metadata) as write:
            for tile in scene.sweep(measure, job.monitor.part(0.2, 1)):
                write(tile.window, tile.rasters)
        return {}
