"""ShoreFix: plan the shore stations of a land-based marine positioning system.

SPDX-License-Identifier: GPL-2.0-or-later
"""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> ShoreFix:
    return ShoreFix(iface)


class ShoreFix:
    """`iface` is `None` in qgis_process, which calls `initProcessing` alone."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Any = None
        self._menu: Any = None

    def initProcessing(self) -> None:
        from qgis.core import QgsApplication

        from .plugin.host import translation
        from .processing.provider import Provider

        if self._provider is None:
            translation.install()
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        from .plugin.gui.menu import Menu
        from .processing.algorithm import Algorithm

        self.initProcessing()
        self._menu = Menu(self._iface)
        Algorithm.make_dialog = self._menu.dialogs.make

    def unload(self) -> None:
        from qgis.core import QgsApplication

        from .plugin.engine.earth import projection
        from .plugin.host import translation
        from .processing.algorithm import Algorithm

        if self._menu is not None:
            Algorithm.make_dialog = None
            self._menu.remove()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("shorefix")
        self._menu = self._provider = None
        projection.shut_down()
        translation.remove()
