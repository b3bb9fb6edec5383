"""Every setting of every parameter, as an editable table."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView, QVBoxLayout, QWidget

from engine.project.document import Project
from engine.project.edits import NEW_PARAMETER, model_of, with_parameter
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.labels import Notice
from fracepi_gui.wording.text import edit_number, meaning_of, read_number, tooltip, unit_text

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

COLUMNS = ("name", "value", "min", "max", "fit", "log", "rate", "unit", "meaning")
_NUMBERS, _FLAGS = ("value", "min", "max"), ("fit", "log", "rate")


def _listed(project: Project) -> list[str] | None:
    """The parameters that the equations or the settings name; None while the text is broken."""
    if (model := model_of(project)) is None:
        return None
    named = {*model.parameters, project.model.order, project.model.time_scale, project.fit.dispersion_in_use}
    return [name for name in project.parameters if name in named] + list(model.scheduled)


class ParameterModel(QAbstractTableModel):
    refused = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self.names: list[str] = []
        self._varying: tuple[str, ...] = ()
        self._headings = {
            "name": (self.tr("Name"), ""),
            "value": (self.tr("Value"), ""),
            "min": (self.tr("Lowest"), self.tr("The lower bound of the slider and of the fit.")),
            "max": (self.tr("Highest"), self.tr("The upper bound of the slider and of the fit.")),
            "fit": (self.tr("Fit"), self.tr("Whether the fit estimates it.")),
            "log": (self.tr("Log"), self.tr("Slide and search by ratios. Suits values that span orders of magnitude.")),
            "rate": (self.tr("Rate"), self.tr("It is a rate or a mean stay. Power scaling raises it to the order.")),
            "unit": (self.tr("Unit"), ""),
            "meaning": (self.tr("Meaning"), ""),
        }
        document.changed.connect(self._refresh)

    def _refresh(self) -> None:
        project = self._document.project
        names = _listed(project)
        self._varying = model.scheduled if (model := model_of(project)) else self._varying * bool(project.parameters)
        if names is None:
            names = [name for name in self.names if name in project.parameters or name in self._varying] or list(
                project.parameters
            )
        if names != self.names:
            self.beginResetModel()
            self.names = names
            self.endResetModel()
        elif names:
            self.dataChanged.emit(self.index(0, 0), self.index(len(names) - 1, len(COLUMNS) - 1))

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.names)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(COLUMNS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return None
        heading, explanation = self._headings[COLUMNS[section]]
        return heading if role == Role.DisplayRole else tooltip(explanation) if role == Role.ToolTipRole else None

    def _is_fixed_by_formula(self, index: Index) -> bool:
        return self.names[index.row()] in self._varying and COLUMNS[index.column()] in ("value", "fit", "log")

    def flags(self, index: Index) -> Qt.ItemFlag:
        column, flags = COLUMNS[index.column()], Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        if column == "name" or self._is_fixed_by_formula(index):
            return flags
        return flags | (Qt.ItemFlag.ItemIsUserCheckable if column in _FLAGS else Qt.ItemFlag.ItemIsEditable)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        project, name, column = self._document.project, self.names[index.row()], COLUMNS[index.column()]
        if role not in (Role.DisplayRole, Role.EditRole, Role.CheckStateRole):
            return None
        if self._is_fixed_by_formula(index):
            return self.tr("varies") if column == "value" and role == Role.DisplayRole else None
        value: Any = name if column == "name" else getattr(project.parameters.get(name, NEW_PARAMETER), column)
        if (role == Role.CheckStateRole) != (column in _FLAGS):
            return None
        if column in _FLAGS:
            return Qt.CheckState.Checked if value else Qt.CheckState.Unchecked
        if column in _NUMBERS:
            return "" if value is None else edit_number(value)
        return meaning_of(project, name) if column == "meaning" else unit_text(value) if column == "unit" else value

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        name, column = self.names[index.row()], COLUMNS[index.column()]
        if column in _FLAGS:
            value = Qt.CheckState(value) == Qt.CheckState.Checked
        elif value == self.data(index):  # an editor closed untouched must not round the value to the digits shown
            return False
        elif column in _NUMBERS:
            text, value = value, read_number(value)
            if value is None and (text.strip() or column == "value"):
                self.refused.emit(self.tr("Type a number such as 0.25 or 15000, without thousands separators."))
                return False
        project = with_parameter(self._document.project, name, **{column: value})
        low, high = project.parameters[name].min, project.parameters[name].max
        if column in ("min", "max") and low is not None and high is not None and low >= high:
            self.refused.emit(self.tr("The lowest value must be below the highest. Change the other bound first."))
            return False
        self._document.edit(project, self.tr("change {name}").format(name=name))
        return True


class ParameterTable(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.model, self.view, self.problem = ParameterModel(document), QTableView(), Notice()
        self.view.setModel(self.model)
        self.view.setEditTriggers(QAbstractItemView.EditTrigger.AllEditTriggers)
        self.view.setTabKeyNavigation(False)
        self.view.setWordWrap(False)
        self.view.verticalHeader().hide()
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.view.horizontalHeader()
        header.setStretchLastSection(True)
        header.setHighlightSections(False)
        header.setDefaultSectionSize(self.fontMetrics().horizontalAdvance("0.00000000") + 6)
        for column in _FLAGS:
            header.setSectionResizeMode(COLUMNS.index(column), QHeaderView.ResizeMode.ResizeToContents)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.view)
        layout.addWidget(self.problem)
        self.model.refused.connect(self.problem.show_text)
        document.changed.connect(self.problem.hide)
