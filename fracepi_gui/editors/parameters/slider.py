"""One parameter: a slider, its value and whether it is fitted."""

import math

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QCheckBox, QGridLayout, QHBoxLayout, QSlider, QToolButton, QWidget

from engine.fitting.space import usual_range
from engine.project.document import Project
from engine.project.edits import model_of, with_parameter
from fracepi_gui.editors.parameters.vary_dialog import VaryDialog
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.fields import NumberField
from fracepi_gui.widgets.labels import OneLine
from fracepi_gui.wording.text import edit_number, meaning_of, tooltip, unit_text

_NOTCHES = 1000


class _Slider(QSlider):
    def wheelEvent(self, event: QWheelEvent) -> None:
        super().wheelEvent(event) if self.hasFocus() else event.ignore()  # otherwise the wheel scrolls the list


class RowHeading(QWidget):
    """A parameter's name and meaning, and the way to make it vary in time."""

    def __init__(self, document: Document, pool: JobPool, name: str) -> None:
        super().__init__()
        self.name = name
        label, self._meaning = OneLine(bold=True), OneLine(quiet=True)
        label.show_text(name)
        self.vary = QToolButton(autoRaise=True)
        self.vary.setText(self.tr("vary…"))
        self.vary.setToolTip(
            tooltip(
                self.tr(
                    "Let it change in time: in steps, along a ramp, with the seasons, by a table, or as a fit finds."
                )
            )
        )
        self.vary.setFixedHeight(self.fontMetrics().height() + 3)
        self.vary.clicked.connect(lambda: VaryDialog(self.window(), document, pool, name).open())
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(label)
        layout.addWidget(self._meaning, 1)
        layout.addWidget(self.vary)

    def refresh(self, project: Project) -> None:
        model, entry = model_of(project), project.parameters.get(self.name)
        meaning = meaning_of(project, self.name)
        if model and self.name in model.scheduled:
            meaning = self.tr("estimated over time") if self.name in model.estimated else self.tr("varies in time")
        elif entry and entry.unit:
            meaning = f"{meaning} ({unit_text(entry.unit)})"
        self._meaning.show_text(meaning)
        self.vary.setVisible(model is not None and self.name in model.may_vary)


class ParameterRow(QWidget):
    def __init__(self, document: Document, pool: JobPool, name: str) -> None:
        super().__init__()
        self._document, self.name = document, name
        self.heading = RowHeading(document, pool, name)
        self._low, self._high, self._log = 0.0, 0.0, False
        self._shown: object = None
        self._sliding = False
        self.slider = _Slider(Qt.Orientation.Horizontal)
        self.slider.setMaximum(_NOTCHES)
        self.slider.setSingleStep(5)
        self.slider.setPageStep(50)
        self.slider.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.value, self.fit = NumberField(), QCheckBox(self.tr("fit"))
        self.value.setFixedWidth(self.fontMetrics().horizontalAdvance("0.000000000") + 6)
        self.fit.setToolTip(tooltip(self.tr("Let the fit estimate this parameter. Unticked, it keeps its value.")))
        for widget in (self.slider, self.value):
            widget.setAccessibleName(name)

        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(0)
        grid.addWidget(self.heading, 0, 0, 1, 3)
        for column, control in enumerate((self.slider, self.value, self.fit)):
            grid.addWidget(control, 1, column)

        self.slider.valueChanged.connect(self._slide)
        self.slider.sliderPressed.connect(document.end_gesture)
        self.slider.sliderReleased.connect(document.end_gesture)
        self.value.edited.connect(self._set_value)
        self.fit.clicked.connect(self._set_fit)

    def refresh(self, project: Project) -> None:
        self.heading.refresh(project)
        if (parameter := project.parameters[self.name]) == self._shown:
            return
        self._shown = parameter
        self.value.show_value(parameter.value)
        self.fit.setChecked(parameter.fit)
        if not self._sliding:  # an open range follows the value, and must not run away under the handle
            self._place_handle(project)

    def _place_handle(self, project: Project) -> None:
        parameter = project.parameters[self.name]
        low, high = usual_range(project, self.name)
        self._low, self._high = min(low, parameter.value), max(high, parameter.value)
        self._log = parameter.log and self._low > 0
        low, high, value = (math.log(x) if self._log else x for x in (self._low, self._high, parameter.value))
        self.slider.setToolTip(
            self.tr("{low} to {high}").format(low=edit_number(self._low), high=edit_number(self._high))
        )
        self.slider.blockSignals(True)
        self.slider.setValue(round(_NOTCHES * (value - low) / (high - low)) if high > low else 0)
        self.slider.blockSignals(False)

    def _slide(self, notch: int) -> None:
        share, low, high = notch / _NOTCHES, self._low, self._high
        if self._log:
            value = float(f"{low * (high / low) ** share:.4g}")
        else:
            value = round(low + share * (high - low), 3 - math.floor(math.log10(high - low or 1.0)))
        project = self._document.project.with_values({self.name: min(max(value, low), high)})
        self._sliding = True
        self._document.edit(project, self._undo_text(), ("slide", self.name), held=self.slider.isSliderDown())
        self._sliding = False

    def _set_value(self, value: float) -> None:
        self._document.edit(self._document.project.with_values({self.name: value}), self._undo_text())

    def _set_fit(self, fit: bool) -> None:
        self._document.edit(with_parameter(self._document.project, self.name, fit=fit), self._undo_text())

    def _undo_text(self) -> str:
        return self.tr("change {name}").format(name=self.name)
