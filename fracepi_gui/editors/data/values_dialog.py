"""A series' values: see them, correct them, exclude points, convert the whole."""

from functools import partial
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QLineEdit, QPushButton, QTableView, QVBoxLayout, QWidget

from engine.data.quality import findings_in
from engine.data.resampling import days_in
from engine.data.revision import Action, Step
from engine.data.timeline import moment_at
from engine.messages import InputError
from engine.project.data_edits import as_imported, replacing, with_step
from engine.project.document import DataSet, Project
from engine.project.labels import LONGEST_LABEL, with_series_label
from fracepi_gui.plot.canvas import Canvas
from fracepi_gui.plot.composition import series_figure
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.caveats import Caveats
from fracepi_gui.widgets.edit_dialog import EditDialog
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.labels import series_label
from fracepi_gui.wording.text import edit_number, error_text, read_number, show_moment, tooltip

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
WHEN, VALUE, USED, BEFORE = range(4)
_ON_SELECTION = ("exclude", "include")


class _Values(QAbstractTableModel):
    stepped = Signal(object)
    refused = Signal(str)

    def __init__(self, parent: QObject, data: DataSet) -> None:
        super().__init__(parent)
        self.shown = data
        self._headings = (self.tr("When"), self.tr("Value"), self.tr("Fitted"), self.tr("Was"))

    def show_data(self, data: DataSet) -> None:
        same_rows = data.series.positions == self.shown.series.positions
        if not same_rows:
            self.beginResetModel()
        self.shown = data
        if same_rows:
            self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, BEFORE))
        else:
            self.endResetModel()

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.shown.series.positions)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self._headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal:
            return self._headings[section]
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        if index.column() == VALUE:
            flags |= Qt.ItemFlag.ItemIsEditable
        if index.column() == USED:
            flags |= Qt.ItemFlag.ItemIsUserCheckable
        return flags

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        series = self.shown.series
        column = index.column()
        position = series.positions[index.row()]
        value = series.values[index.row()]
        if role == Role.CheckStateRole and column == USED:
            return Qt.CheckState.Unchecked if position in series.excluded else Qt.CheckState.Checked
        if role not in (Role.DisplayRole, Role.EditRole) or column == USED:
            return None
        if column == BEFORE:
            return self._before_correction(position, value)
        return show_moment(moment_at(position, series.dated)) if column == WHEN else edit_number(value, 12)

    def _before_correction(self, position: float, value: float) -> str:
        corrections = [step for step in self.shown.steps if step.action == "correct" and step.positions == (position,)]
        if corrections and corrections[-1].after == value:
            return edit_number(corrections[0].before or 0.0, 12)
        return ""

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        position = self.shown.series.positions[index.row()]
        before = self.shown.series.values[index.row()]
        if index.column() == USED:
            is_ticked = Qt.CheckState(value) == Qt.CheckState.Checked
            self.stepped.emit(Step("include" if is_ticked else "exclude", (position,)))
        elif (number := read_number(value)) is None:
            self.refused.emit(self.tr("Type a number, without thousands separators. To leave a point out, untick it."))
            return False
        elif value != self.data(index):
            self.stepped.emit(Step("correct", (position,), before, number))
        return True


class ValuesDialog(EditDialog):
    """Edits a copy of one series, and its label, and gives the document the result as one step to undo."""

    def __init__(self, parent: QWidget, document: Document, name: str) -> None:
        project = document.project
        super().__init__(
            parent, document, self.tr("Edit the values of {name}").format(name=series_label(project, name))
        )
        self.values = _Values(self, project.data_set(name))
        self.label = QLineEdit(project.data_set(name).label, maxLength=LONGEST_LABEL)
        self.label.setPlaceholderText(series_label(with_series_label(project, name, ""), name))
        self.view = QTableView()
        self.canvas = Canvas()
        self.warnings = Caveats()
        self.view.setModel(self.values)
        self.view.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.view.setTabKeyNavigation(False)
        self.view.verticalHeader().hide()
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.actions_by_name: dict[Action, QPushButton] = {
            "exclude": self._button(
                self.tr("Exclude selected"), self.tr("The points stay in view, but are not fitted.")
            ),
            "include": self._button(self.tr("Include selected"), ""),
            "to-new": self._button(
                self.tr("Convert to new counts"), self.tr("Each total less the one before. The first is lost.")
            ),
            "to-cumulative": self._button(
                self.tr("Convert to a running total"), self.tr("Adds up the counts. A gap adds nothing.")
            ),
            "to-weeks": self._button(
                self.tr("Group into weeks"), self.tr("From Sunday to Saturday. Weeks that lack a day are excluded.")
            ),
        }
        self.restore = self._button(self.tr("Back to the file's values"), "")
        self._lay_out()

        for action, button in self.actions_by_name.items():
            button.clicked.connect(partial(self._act, action))
        self.label.editingFinished.connect(self._refresh)
        self.restore.clicked.connect(lambda: self._show(as_imported(self.values.shown)))
        self.values.stepped.connect(self._step)
        self.values.refused.connect(self.error.show_text)
        self.view.selectionModel().selectionChanged.connect(self._refresh)
        self._refresh()

    @staticmethod
    def _button(text: str, explanation: str) -> QPushButton:
        button = QPushButton(text, autoDefault=False)
        button.setToolTip(tooltip(explanation))
        return button

    def _lay_out(self) -> None:
        explanation = self.tr("What figures and sentences call this series.")
        add_row(self.form, self.tr("Name"), self.label, explanation)
        under_table = QHBoxLayout()
        under_plot = QHBoxLayout()
        for action, button in self.actions_by_name.items():
            row = under_table if action in _ON_SELECTION else under_plot
            row.addWidget(button)
        under_plot.addWidget(self.restore)
        left = QVBoxLayout()
        left.addWidget(self.view)
        left.addLayout(under_table)
        right = QVBoxLayout()
        right.addWidget(self.canvas, 1)
        right.addWidget(self.warnings)
        right.addLayout(under_plot)
        both = QHBoxLayout()
        both.addLayout(left, 2)
        both.addLayout(right, 3)
        self.column.insertLayout(1, both, 1)
        self.resize(1040, 560)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.view.setFocus()

    def _selected(self) -> tuple[float, ...]:
        rows = self.view.selectionModel().selectedRows()
        return tuple(sorted(self.values.shown.series.positions[index.row()] for index in rows))

    def _act(self, action: Action, *_: object) -> None:
        self._step(Step(action, self._selected() if action in _ON_SELECTION else ()))

    def _step(self, step: Step) -> None:
        try:
            self._show(with_step(self.values.shown, step))
        except InputError as error:
            self.error.show_text(error_text(error))

    def _show(self, data: DataSet) -> None:
        self.error.hide()
        self.values.show_data(data)
        self._refresh()

    def _refresh(self) -> None:
        data = self.values.shown
        series = data.series
        buttons = self.actions_by_name
        selected = self._selected()
        project = self.document.project
        label = series_label(self.build(project), data.name)
        self.canvas.show_figure(series_figure(series, label, project.timeline.numbers_in, selected))
        self.warnings.show_warnings(findings_in(series))
        buttons["exclude"].setEnabled(not series.excluded.issuperset(selected))
        buttons["include"].setEnabled(not series.excluded.isdisjoint(selected))
        buttons["to-new"].setVisible(series.kind == "cumulative")
        buttons["to-cumulative"].setVisible(series.kind == "new")
        buttons["to-weeks"].setVisible(series.dated and days_in(series) < 7)
        self.restore.setEnabled(bool(data.steps))

    def build(self, project: Project) -> Project:
        data = self.values.shown
        return with_series_label(replacing(project, data), data.name, self.label.text())
