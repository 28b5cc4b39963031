"""The plugin in Chinese, and the texts of its translation."""

import importlib.util
from contextlib import contextmanager
from xml.etree import ElementTree

from qgis.core import QgsApplication

from shorefix.plugin.host import translation

from . import ROOT

CHINESE = ROOT / "resources" / "i18n" / "shorefix_zh_CN.ts"
_spec = importlib.util.spec_from_file_location("translations", ROOT / "scripts/translations.py")
script = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(script)


def pairs(path=CHINESE):
    messages = ElementTree.parse(path).iter("message")
    return {m.findtext("source"): m.findtext("translation") for m in messages}


@contextmanager
def speaking(locale):
    """The algorithms take their labels when they are loaded, so they are loaded again."""
    provider = QgsApplication.processingRegistry().providerById("shorefix")
    translation.install(locale)
    try:
        provider.refreshAlgorithms()
        yield
    finally:
        translation.remove()
        provider.refreshAlgorithms()
