"""Choosing a table for a parameter to follow."""

from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QPushButton, QWidget

from engine.data.recipe import Recipe
from engine.data.table import Table, read_table
from engine.data.tidy import Reading, count_columns, read_series, time_column
from engine.messages import InputError
from engine.model.functions import MAX_DEGREE
from engine.project.document import DataSet
from fracepi_gui.jobs import Job, JobPool, Lane
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.layout import add_row


class TableForm(QWidget):
    edited = Signal()

    def __init__(self, pool: JobPool, current: DataSet | None, degree: int | None) -> None:
        super().__init__()
        self._lane, self._data = Lane(pool), current
        self._table: Table | None = None
        self._error: Exception | None = None
        self.open, self.time, self.column = (
            QPushButton(self.tr("Open a CSV file…"), autoDefault=False),
            Choice(),
            Choice(),
        )
        curves = {
            degree: self.tr("A fitted polynomial of degree {degree}").format(degree=degree)
            for degree in range(2, MAX_DEGREE + 1)
        }
        self.degree = Choice(
            {None: self.tr("Lines from point to point"), 1: self.tr("A fitted straight line"), **curves}
        )
        self.degree.show_value(degree)
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.addRow(self.open)
        for text, choice in ((self.tr("Time column"), self.time), (self.tr("Value column"), self.column)):
            add_row(self._form, text, choice)
            self._form.setRowVisible(choice, False)
            choice.chosen.connect(self._read)
        add_row(self._form, self.tr("Follow"), self.degree)
        self.open.clicked.connect(self._choose_file)
        self.degree.chosen.connect(self.edited)

    def table(self) -> DataSet:
        if isinstance(self._error, InputError):
            raise self._error
        if self._data is None:
            raise InputError("table-needed")
        return self._data

    def stop(self) -> None:
        self._lane.clear()

    def _choose_file(self) -> None:
        if path := dialogs.file_to_open(
            self, self.tr("Open a table"), Path.home(), self.tr("Tables (*.csv *.tsv *.txt)")
        ):
            self._data = None
            self._lane.submit(Job(lambda _: read_table(path.absolute()), self._offer, self._fail))

    def _offer(self, table: Table) -> None:
        self._table = table
        for choice in (self.time, self.column):
            choice.offer({heading: heading for heading in table.headings})
            self._form.setRowVisible(choice, True)
        self.time.show_value(time_column(table))
        self.column.show_value([*count_columns(table, self.time.value), table.headings[-1]][0])
        self._read()

    def _read(self) -> None:
        if table := self._table:
            recipe, self._data = Recipe(table.path, self.time.value, self.column.value), None
            self._lane.submit(Job(lambda _: read_series(table, recipe, "prevalence"), self._take, self._fail))

    def _take(self, reading: Reading) -> None:
        # Counts of one date add up; two values of a parameter do not.
        repeated = any(warning.code == "rows-added-up" for warning in reading.warnings)
        self._data = DataSet("", reading.series, reading.recipe)
        self._error = InputError("table-repeats") if repeated else None
        self.edited.emit()

    def _fail(self, error: Exception) -> None:
        self._data, self._error = None, error
        self.edited.emit()
