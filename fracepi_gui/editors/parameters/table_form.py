"""Choosing a table for a parameter to follow."""

from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QPushButton, QWidget

from engine.data.assembly import Reading
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.messages import InputError
from engine.model.functions import MAX_DEGREE
from engine.project.document import DataSet
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.layout import add_row


class TableForm(QWidget):
    """Reads a file's column of times and one of values, and asks how the parameter is to follow them."""

    edited = Signal()

    def __init__(self, pool: JobPool, current: DataSet | None, degree: int | None) -> None:
        super().__init__()
        self._queue = LatestOnlyQueue(pool)
        self._data = current
        self._importer = Importer()
        self._path = Path()
        self._error: Exception | None = None
        self.open = QPushButton(self.tr("Open a file…"), autoDefault=False)
        self.time = Choice()
        self.column = Choice()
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
        """The table that was read. Raises what stopped the reading, or that there is none yet."""
        if isinstance(self._error, InputError):
            raise self._error
        if self._data is None:
            raise InputError("table-needed")
        return self._data

    def stop(self) -> None:
        """Gives up a reading that is under way."""
        self._queue.clear()

    def _choose_file(self) -> None:
        if path := dialogs.file_to_open(self, self.tr("Open a table"), Path.home(), dialogs.table_kinds()):
            self._path = path.absolute()
            self._data = None
            self._queue.submit(Job(self._list_columns, self._offer, self._fail))

    def _list_columns(self, job: Job) -> tuple[list[str], str, str]:
        """The headings, and the likeliest for the time and for the value."""
        table = self._importer.table(Recipe(self._path, dates_in="rows"), job.watch)
        time = next(iter(table.times_down), 0)
        value = next(iter(table.value_columns(time)), -1)
        return table.headings, table.headings[time], table.headings[value]

    def _offer(self, found: tuple[list[str], str, str]) -> None:
        for choice, guess in zip((self.time, self.column), found[1:], strict=True):
            choice.offer({heading: heading for heading in found[0]})
            choice.show_value(guess)
            self._form.setRowVisible(choice, True)
        self._read()

    def _read(self) -> None:
        recipe = Recipe(self._path, date=self.time.value, value=self.column.value, dates_in="rows")
        self._data = None
        self._queue.submit(
            Job(lambda job: self._importer.read(recipe, "prevalence", job.watch), self._take, self._fail)
        )

    def _take(self, reading: Reading) -> None:
        # Counts of one date add up; two values of a parameter do not.
        repeated = any(warning.code in ("rows-added-up", "duplicate-dates") for warning in reading.warnings)
        self._data = DataSet("", reading.series, reading.recipe)
        self._error = InputError("table-repeats") if repeated else None
        self.edited.emit()

    def _fail(self, error: Exception) -> None:
        self._data = None
        self._error = error
        self.edited.emit()
