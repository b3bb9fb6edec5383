"""Choosing a series from a file, with the resulting curve in view."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFormLayout, QHBoxLayout, QVBoxLayout, QWidget

from engine.cancel import Cancelled
from engine.data.recipe import Recipe
from engine.data.table import Table, read_table
from engine.data.tidy import Reading, count_columns, read_series, time_column
from engine.messages import note
from engine.project import edits
from engine.project.document import DataSet, Project
from fracepi_gui.document import Document
from fracepi_gui.jobs import Job, JobPool, Lane
from fracepi_gui.plot.canvas import Canvas
from fracepi_gui.plot.composition import compose
from fracepi_gui.plot.figure import Figure
from fracepi_gui.text import error_text, kind_names, message_text, unit_names
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import add_row


class ImportDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document, pool: JobPool, path: Path) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Open counts from {file}").format(file=path.name))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(900, 440)
        self._document, self._lane, self._path = document, Lane(pool), path.absolute()
        self._table: Table | None = None
        self._reading: Reading | None = None
        self._kind_chosen = False
        self.time, self.value, self.kind = Choice(), Choice(), Choice(kind_names())
        self.numbers_in = Choice(unit_names())
        self.numbers_in.show_value(document.project.timeline.numbers_in)
        self.keep = QCheckBox(self.tr("Keep the project's other series"))
        self.error, self.warnings, self._state = Notice(), Notice(warning=True), Paragraph(quiet=True)
        self._canvas = Canvas()
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.use = self.buttons.addButton(self.tr("Use these counts"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.buttons.button(QDialogButtonBox.StandardButton.Cancel).setAutoDefault(False)
        self._lay_out()

        self.time.chosen.connect(self._read)
        self.value.chosen.connect(self._read)
        self.kind.chosen.connect(self._choose_kind)
        self.numbers_in.chosen.connect(self._show)
        self.keep.toggled.connect(self._show)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self._submit(Job(lambda _: read_table(self._path), self._offer_columns, self._fail))

    def _lay_out(self) -> None:
        choices = QWidget()
        choices.setFixedWidth(330)
        form = self._form = QFormLayout(choices)
        form.setContentsMargins(0, 0, 6, 0)
        add_row(form, self.tr("Time column"), self.time, self.tr("Dates, or plain numbers."))
        add_row(form, self.tr("It counts"), self.numbers_in, self.tr("What the plain numbers stand for."))
        form.setRowVisible(self.numbers_in, False)
        add_row(form, self.tr("Counts column"), self.value)
        add_row(form, self.tr("Each value is"), self.kind, self.tr("Guessed from the numbers. Please check it."))
        for row in (self.keep, self._state, self.error, self.warnings):
            form.addRow(row)
        self.keep.setVisible(bool(self._document.project.data))
        columns = QHBoxLayout()
        columns.addWidget(choices)
        columns.addWidget(self._canvas, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(columns)
        layout.addWidget(self.buttons)

    def _submit(self, job: Job) -> None:
        self._reading = None
        self.use.setEnabled(False)
        self._state.show_text(self.tr("Reading…"))
        self._lane.submit(job)

    def _offer_columns(self, table: Table) -> None:
        self._table = table
        for choice in (self.time, self.value):
            choice.offer({heading: heading for heading in table.headings})
        self.time.show_value(time_column(table))
        self.value.show_value([*count_columns(table, self.time.value), table.headings[-1]][0])
        self._read()

    def _choose_kind(self) -> None:
        self._kind_chosen = True
        self._read()

    def _read(self) -> None:
        if table := self._table:
            recipe, kind = (
                Recipe(self._path, self.time.value, self.value.value),
                self.kind.value if self._kind_chosen else None,
            )
            self._submit(Job(lambda _: read_series(table, recipe, kind), self._succeed, self._fail))

    def _succeed(self, reading: Reading) -> None:
        self._reading = reading
        self.kind.show_value(reading.series.kind)
        self._show()

    def _show(self) -> None:
        if (reading := self._reading) is None:
            return
        series = reading.series
        project = self._document.project
        clash = bool(self.keep.isChecked() or project.tables) and series.dated != project.timeline.dated
        self.error.show_text(message_text(note("mixed-clocks")) if clash else "")
        self._form.setRowVisible(self.numbers_in, not series.dated and not self.keep.isChecked())
        self.use.setEnabled(not clash)
        self.use.setDefault(True)
        self.warnings.show_text("\n".join(map(message_text, reading.warnings)))
        self._state.show_text(self.tr("Points found: {count}").format(count=len(series.values)))
        self._canvas.is_zoomed = False
        self._canvas.show_figure(Figure() if clash else compose(self._with_series(reading, alone=True), None))

    def _fail(self, error: Exception) -> None:
        self._state.show_text("")
        self.warnings.show_text("")
        self.error.show_text("" if isinstance(error, Cancelled) else error_text(error))
        self._canvas.show_figure(Figure())

    def _with_series(self, reading: Reading, alone: bool) -> Project:
        data = DataSet(
            reading.recipe.value or self._path.stem, reading.series, reading.recipe, warnings=reading.warnings
        )
        project, unit = self._document.project, self.numbers_in.value
        if alone:
            project = edits.with_run(
                project, numbers_in=None if data.series.dated or unit == project.model.time_unit else unit
            )
        project = edits.with_data(project, data, alone=alone)
        # An example's title would be wrong over other data.
        return (
            replace(project, title=self._path.stem.replace("_", " ")) if alone and not self._document.path else project
        )

    def done(self, result: int) -> None:
        self._lane.clear()
        if result == QDialog.DialogCode.Accepted and self._reading:
            self._document.edit(self._with_series(self._reading, not self.keep.isChecked()), self.tr("open counts"))
        super().done(result)
