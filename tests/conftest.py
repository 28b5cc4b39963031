import gc
import os

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from support.maps import maps  # noqa: F401


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    from processing.gui import Postprocessing

    import shorefix

    # pytest-qgis's stand-in has no layer panel; with no iface at all, Processing does without.
    Postprocessing.iface = None

    loaded = shorefix.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    # A layer that is collected after QGIS has shut down crashes the interpreter.
    gc.collect()


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path):
    """Relative output paths land in the test's own folder, and no layer outlives the test.

    It never goes back: a raster opened by a relative path writes its statistics when it is
    collected, into whichever folder is current by then.
    """
    os.chdir(tmp_path)
    yield
    QgsProject.instance().clear()
    # PyQt learns by a queued call that a layer died on another thread. If that waits for a later
    # test's event loop, PyQt takes a new layer at the same address for the dead one.
    QCoreApplication.sendPostedEvents(None, QEvent.Type.MetaCall)
