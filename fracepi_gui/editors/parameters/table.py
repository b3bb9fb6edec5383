"""Every setting of every parameter, as an editable table."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView, QVBoxLayout, QWidget

from engine.messages import InputError
from engine.project.capacity import with_line_following
from engine.project.document import Project
from engine.project.edits import NEW_PARAMETER, model_of, with_parameter
from engine.project.shares import check_share
from fracepi_gui.editors.parameters.heading import meaning_in_words
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.labels import Notice
from fracepi_gui.wording.text import edit_number, message_text, read_number, tooltip, unit_text

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

COLUMNS = ("name", "value", "min", "max", "fit", "log", "rate", "unit", "meaning")
_NUMBERS = ("value", "min", "max")
_FLAGS = ("fit", "log", "rate")


def _listed(project: Project) -> list[str] | None:
    """The parameters that the equations or the settings name; None while the text is broken."""
    if (model := model_of(project)) is None:
        return None
    named = {*model.parameters, project.model.order, project.model.time_scale, project.fit.dispersion_in_use}
    return [name for name in project.parameters if name in named] + list(model.scheduled)


class ParameterModel(QAbstractTableModel):
    """The document's parameters as rows. Each edit of a cell is one step to undo."""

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
        self._refresh()

    def _refresh(self) -> None:
        project = self._document.project
        names = _listed(project)
        if model := model_of(project):
            self._varying = model.scheduled
        elif not project.parameters:
            self._varying = ()
        if names is None:  # the text is broken, and the rows stay as they were
            kept = [name for name in self.names if name in project.parameters or name in self._varying]
            names = kept or list(project.parameters)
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
        if role == Role.ToolTipRole:
            return tooltip(explanation)
        return heading if role == Role.DisplayRole else None

    def _is_fixed_by_formula(self, index: Index) -> bool:
        return self.names[index.row()] in self._varying and COLUMNS[index.column()] in ("value", "fit", "log")

    def flags(self, index: Index) -> Qt.ItemFlag:
        column = COLUMNS[index.column()]
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        if column == "name" or self._is_fixed_by_formula(index):
            return flags
        return flags | (Qt.ItemFlag.ItemIsUserCheckable if column in _FLAGS else Qt.ItemFlag.ItemIsEditable)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        name = self.names[index.row()]
        column = COLUMNS[index.column()]
        if self._is_fixed_by_formula(index):
            return self.tr("varies") if column == "value" and role == Role.DisplayRole else None
        if column in _FLAGS and role == Role.CheckStateRole:
            is_set = getattr(self._document.project.parameters.get(name, NEW_PARAMETER), column)
            return Qt.CheckState.Checked if is_set else Qt.CheckState.Unchecked
        if column not in _FLAGS and role in (Role.DisplayRole, Role.EditRole):
            return self._text(name, column)
        return None

    def _text(self, name: str, column: str) -> str:
        project = self._document.project
        entry = project.parameters.get(name, NEW_PARAMETER)
        if column == "name":
            return name
        if column == "unit":
            return unit_text(entry.unit)
        if column == "meaning":
            return meaning_in_words(project, name)
        value = getattr(entry, column)
        return "" if value is None else edit_number(value)

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        name = self.names[index.row()]
        column = COLUMNS[index.column()]
        if column in _FLAGS:
            value = Qt.CheckState(value) == Qt.CheckState.Checked
        elif value == self.data(index):  # an editor closed untouched must not round the value to the digits shown
            return False
        elif column in _NUMBERS:
            is_open_bound = column != "value" and not value.strip()
            value = read_number(value)
            if value is None and not is_open_bound:
                self.refused.emit(self.tr("Type a number such as 0.25 or 15000, without thousands separators."))
                return False
            if value is not None and not self._is_possible(name, value):
                return False
        project = with_parameter(self._document.project, name, **{column: value})
        entry = project.parameters[name]
        if column in ("min", "max") and entry.min is not None and entry.max is not None and entry.min >= entry.max:
            self.refused.emit(self.tr("The lowest value must be below the highest. Change the other bound first."))
            return False
        if column == "value":
            project = with_line_following(project, name)
        self._document.edit(project, self.tr("change {name}").format(name=name))
        return True

    def _is_possible(self, name: str, value: float) -> bool:
        try:
            check_share(self._document.project, name, value)
        except InputError as error:
            self.refused.emit(message_text(error.detail))
            return False
        return True


class ParameterTable(QWidget):
    """The table of parameters, with a line that says why an edit was refused."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.model = ParameterModel(document)
        self.view = QTableView()
        self.problem = Notice()
        self.view.setModel(self.model)
        self.view.setEditTriggers(QAbstractItemView.EditTrigger.AllEditTriggers)
        self.view.setTabKeyNavigation(False)
        self.view.setWordWrap(False)
        self.view.verticalHeader().hide()
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.view.horizontalHeader()
        header.setStretchLastSection(True)
        header.setHighlightSections(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.view.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.view)
        layout.addWidget(self.problem)
        self.model.refused.connect(self.problem.show_text)
        document.changed.connect(self.problem.hide)

    def select(self, name: str) -> None:
        """Marks a parameter's row and brings it into view. A name that is not listed changes nothing."""
        if name in self.model.names:
            row = self.model.names.index(name)
            self.view.setCurrentIndex(self.model.index(row, 0))
            self.view.selectRow(row)
            self.view.scrollTo(self.model.index(row, 0))
