"""One parameter: a slider, its value and whether it is fitted."""

import math

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QSlider, QVBoxLayout, QWidget

from engine.fitting.space import knee_of, usual_range
from engine.messages import InputError
from engine.project.capacity import with_line_following
from engine.project.document import Parameter, Project
from engine.project.edits import with_parameter
from engine.project.shares import check_share
from fracepi_gui.editors.parameters.heading import RowHeading
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.fields import NumberField
from fracepi_gui.wording.text import meaning_of, message_text, show_number, tooltip

_NOTCHES = 1000
_USUAL_VALUE = "0.0000000"  # the field is this wide, and wider for a longer value
_FIELD_PADDING = 18


class _Slider(QSlider):
    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()  # so that the wheel scrolls the list


class ParameterRow(QWidget):
    """Edits one parameter of the document. A drag of its slider is one step to undo."""

    def __init__(self, document: Document, pool: JobPool, name: str, *, with_fit_tick: bool = True) -> None:
        super().__init__()
        self.name = name
        self._document = document
        self._range = (0.0, 0.0)
        self._is_log = False
        self._knee: float | None = None  # of a scale that is stretched for a tiny value
        self._is_sliding = False
        self._shown: Parameter | None = None
        self.heading = RowHeading(document, pool, name)
        self.slider = _Slider(Qt.Orientation.Horizontal)
        self.slider.setMaximum(_NOTCHES)
        self.slider.setSingleStep(5)
        self.slider.setPageStep(50)
        self.slider.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.value = NumberField()
        self.fit = QCheckBox(self.tr("fit"))
        self.fit.setToolTip(tooltip(self.tr("Let the fit estimate this parameter. Unticked, it keeps its value.")))
        self._lay_out()
        self.fit.setVisible(with_fit_tick)

        self.slider.valueChanged.connect(self._slide)
        self.slider.sliderPressed.connect(document.end_gesture)
        self.slider.sliderReleased.connect(document.end_gesture)
        self.slider.sliderReleased.connect(self._fit_field)
        self.value.edited.connect(self._set_value)
        self.fit.clicked.connect(self._set_fit)

    def _lay_out(self) -> None:
        controls = QHBoxLayout()
        controls.setSpacing(6)
        controls.addWidget(self.slider, 1)
        controls.addWidget(self.value)
        controls.addWidget(self.fit)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.heading)
        column.addLayout(controls)

    def refresh(self, project: Project) -> None:
        """Shows the parameter as the project has it."""
        self.heading.refresh(project)
        parameter = project.parameters[self.name]
        if parameter == self._shown:
            return
        self._shown = parameter
        self.value.show_value(parameter.value)
        self.fit.setChecked(parameter.fit)
        if not self.slider.isSliderDown():  # the slider must keep its length under the pointer
            self._fit_field()
        if not self._is_sliding:  # an open range follows the value, and must not run away under the handle
            self._place_handle(project)
            for widget in (self.slider, self.value):
                widget.setAccessibleName(f"{meaning_of(project, self.name)} {self.name}".strip())

    def _fit_field(self) -> None:
        widths = map(self.fontMetrics().horizontalAdvance, (_USUAL_VALUE, self.value.text()))
        self.value.setFixedWidth(max(widths) + _FIELD_PADDING)

    def _place_handle(self, project: Project) -> None:
        parameter = project.parameters[self.name]
        value = parameter.value
        low, high = usual_range(project, self.name)
        low, high = self._range = min(low, value), max(high, value)
        self._is_log = parameter.log and low > 0
        # A handle that was dragged to 0 keeps its scale, so that it can be dragged back.
        self._knee = knee_of(value, low, high) if value else self._knee
        self.slider.setToolTip(self.tr("{low} to {high}").format(low=show_number(low), high=show_number(high)))
        if self._is_log:
            low, high, value = map(math.log, (low, high, value))
        elif self._knee:
            low, high, value = (math.asinh(each / self._knee) for each in (low, high, value))
        with QSignalBlocker(self.slider):
            self.slider.setValue(round(_NOTCHES * (value - low) / (high - low)) if high > low else 0)

    def _value_at(self, notch: int) -> float:
        """Rounded to the digits that one notch can change."""
        share = notch / _NOTCHES
        low, high = self._range
        if self._is_log:
            value = float(f"{low * (high / low) ** share:.4g}")
        elif self._knee and 0 < notch < _NOTCHES:
            first, last = (math.asinh(end / self._knee) for end in self._range)
            value = float(f"{self._knee * math.sinh(first + share * (last - first)):.3g}")
        elif self._knee:
            value = high if notch else low
        else:
            value = round(low + share * (high - low), 3 - math.floor(math.log10(high - low or 1.0)))
        return min(max(value, low), high)

    def _with_value(self, value: float) -> Project:
        return with_line_following(self._document.project.with_values({self.name: value}), self.name)

    def _slide(self, notch: int) -> None:
        project = self._with_value(self._value_at(notch))
        self._is_sliding = True
        self._document.edit(project, self._undo_text(), ("slide", self.name), held=self.slider.isSliderDown())
        self._is_sliding = False

    def _set_value(self, value: float) -> None:
        try:
            check_share(self._document.project, self.name, value)
        except InputError as error:
            self.value.complain(message_text(error.detail))
            return
        self._document.edit(self._with_value(value), self._undo_text())

    def _set_fit(self, fit: bool) -> None:
        self._document.edit(with_parameter(self._document.project, self.name, fit=fit), self._undo_text())

    def _undo_text(self) -> str:
        return self.tr("change {name}").format(name=self.name)
