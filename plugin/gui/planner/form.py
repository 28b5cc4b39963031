"""Widgets for the settings, made from the parameters of `coverage` so that the two agree."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsDoubleSpinBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLabel, QWidget

from ...engine.plan.stations import Model, Settings
from ...engine.text import tr

_ONLY_FOR = {
    **dict.fromkeys(
        ["FREQUENCY_KHZ", "LAND_TYPE", "SEA_TYPE", "MIN_FIELD_DBUV"], [Model.GROUND_WAVE]
    ),
    **dict.fromkeys(["STATION_HEIGHT_M", "SHIP_HEIGHT_M"], [Model.LINE_OF_SIGHT]),
    "PATH_LOSS_EXPONENT": [Model.POWER_LAW, Model.LINE_OF_SIGHT],
}


def narrow(box: QComboBox) -> None:
    """So that a long entry does not widen the dock."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)


class SettingsForm(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        coverage = QgsApplication.processingRegistry().algorithmById("shorefix:coverage")
        self._form = QFormLayout(self)
        self.widgets: dict[str, Any] = {}
        for name in Settings().as_parameters():
            definition = coverage.parameterDefinition(name)
            widget = self.widgets[name] = self._widget(definition)
            widget.setToolTip(definition.help())
            widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            label = QLabel(definition.description())
            label.setWordWrap(True)
            self._form.addRow(label, widget)

    def _widget(self, definition: Any) -> QWidget:
        if definition.type() == "enum":
            box = QComboBox()
            narrow(box)
            box.addItems(definition.options())
            box.currentIndexChanged.connect(self._changed)
            return box
        if definition.type() == "boolean":
            check = QCheckBox()
            check.toggled.connect(self._changed)
            return check
        spin = QgsDoubleSpinBox()
        spin.setDecimals(3)
        spin.setRange(definition.minimum(), min(definition.maximum(), 99_999))
        spin.setKeyboardTracking(False)
        spin.setShowClearButton(definition.name() == "MIN_FIELD_DBUV")
        if spin.showClearButton():
            spin.setClearValueMode(QgsDoubleSpinBox.ClearValueMode.MinimumValue, tr("none"))
        spin.valueChanged.connect(self._changed)
        return spin

    def _changed(self, *_: object) -> None:
        model = self.widgets["PROPAGATION"].currentIndex()
        for name, models in _ONLY_FOR.items():
            for widget in (self.widgets[name], self._form.labelForField(self.widgets[name])):
                widget.setVisible(model in models)
        self.changed.emit()

    @property
    def settings(self) -> Settings:
        values = {}
        for name, widget in self.widgets.items():
            if isinstance(widget, QComboBox):
                values[name] = widget.currentIndex()
            elif isinstance(widget, QCheckBox):
                values[name] = widget.isChecked()
            elif not (widget.showClearButton() and widget.value() == widget.minimum()):
                values[name] = widget.value()
        return Settings.from_parameters(values)

    def show_settings(self, settings: Settings) -> None:
        """Without signalling a change."""
        self.blockSignals(True)
        for name, value in settings.as_parameters().items():
            widget = self.widgets[name]
            if isinstance(widget, QComboBox):
                widget.setCurrentIndex(value)
            elif isinstance(widget, QCheckBox):
                widget.setChecked(value)
            else:
                widget.setValue(widget.minimum() if value is None else value)
        self._changed()
        self.blockSignals(False)
