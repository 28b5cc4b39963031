"""Widgets for the settings, made from their declarations."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDoubleSpinBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLabel, QWidget

from ...engine.plan.declaring import Setting
from ...engine.plan.settings import PARAMETERS, Settings
from ...engine.text import tr


def narrow(box: QComboBox) -> None:
    """So that a long entry does not widen the dock."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)


class SettingsForm(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._form = QFormLayout(self)
        self.widgets: dict[str, Any] = {}
        for name, declared in PARAMETERS.items():
            widget = self.widgets[name.upper()] = self._widget(declared)
            widget.setToolTip(tr(declared.help))
            widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            label = QLabel(declared.title)
            label.setWordWrap(True)
            self._form.addRow(label, widget)

    def _widget(self, declared: Setting) -> QWidget:
        if declared.options is not None:
            box = QComboBox()
            narrow(box)
            box.addItems(declared.options())
            box.currentIndexChanged.connect(self._changed)
            return box
        if declared.kind is bool:
            check = QCheckBox()
            check.toggled.connect(self._changed)
            return check
        spin = QgsDoubleSpinBox()
        spin.setDecimals(3)
        spin.setRange(declared.least, declared.most or 99_999)
        spin.setKeyboardTracking(False)
        spin.setShowClearButton(declared.default is None)
        if spin.showClearButton():
            spin.setClearValueMode(QgsDoubleSpinBox.ClearValueMode.MinimumValue, tr(declared.unset))
        spin.valueChanged.connect(self._changed)
        return spin

    def _changed(self, *_: object) -> None:
        settings = self.settings
        for name, own in self.widgets.items():
            for widget in (own, self._form.labelForField(own)):
                widget.setVisible(settings.uses(name.lower()))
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
