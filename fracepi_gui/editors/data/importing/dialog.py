"""Opening counts: the raw cells, the guesses and the resulting curve, side by side."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QVBoxLayout, QWidget

from engine.data.assembly import Reading
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.data.series import Series
from engine.messages import note
from engine.project.attaching import is_awaited, with_awaited
from engine.project.data_edits import data_from, with_data
from engine.project.document import DataSet, Project
from engine.project.edits import with_run
from engine.project.labels import data_label
from engine.project.titles import title_for
from engine.situation.replacing import is_of_another_place, with_new_counts
from engine.situation.starting import project_from
from fracepi_gui.editors.data.importing.attempt import Attempt, attempt
from fracepi_gui.editors.data.importing.guesses import Guesses
from fracepi_gui.editors.data.importing.joined_files import JoinedFiles
from fracepi_gui.editors.data.importing.outcome_bar import OutcomeBar
from fracepi_gui.editors.data.importing.raw_grid import RawGrid
from fracepi_gui.editors.data.series_dialog import SeriesDialog
from fracepi_gui.plot.composition import series_figure
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.fields import commit_typing
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import scrolling
from fracepi_gui.wording.bundled import bundled_text
from fracepi_gui.wording.plurals import counted
from fracepi_gui.wording.text import message_text, show_moment, show_number

_LONGEST_NAME = 60


class ImportDialog(SeriesDialog):
    """Reads a file, or pasted cells, again after each correction, and gives the document the counts on show."""

    def __init__(
        self, parent: QWidget, document: Document, pool: JobPool, recipe: Recipe, pasted: str | None = None
    ) -> None:
        title = self.tr("Paste counts")
        if recipe.file:
            title = self.tr("Open counts from {file}").format(file=recipe.file.name)
        super().__init__(parent, document, pool, title, self.tr("Use these counts"))
        self._importer = Importer(pasted)
        self._reading: Reading | None = None
        self._is_first_attempt = True
        self.grid = RawGrid()
        self.guesses = Guesses(recipe, document.project.timeline.numbers_in)
        self.outcome = OutcomeBar(document.project)
        self.keep = self.outcome.keep
        self.remark = Notice(warning=True)
        self.ledger = Paragraph(quiet=True)
        self.joined = JoinedFiles(recipe)
        self._lay_out()

        self.guesses.changed.connect(self._read)
        self.joined.changed.connect(self._read)
        self.guesses.filters.typed.connect(self._judge)
        self.keep.toggled.connect(self._judge)
        self._read()

    def _lay_out(self) -> None:
        left = QVBoxLayout()
        left.addWidget(self.remark)
        left.addWidget(Paragraph(self.tr("The top of the file. Blue: the times. Yellow: the counts."), quiet=True))
        left.addWidget(self.grid, 1)
        left.addWidget(self.ledger)
        left.addWidget(self.joined)
        middle = scrolling(self.guesses)
        middle.setFixedWidth(350)
        self.columns.insertLayout(0, left, 1)
        self.columns.insertWidget(1, middle)
        self.footer.insertWidget(0, self.outcome, 1)
        self.resize(QSize(1280, 600).boundedTo(self.screen().availableSize()))

    def _read(self) -> None:
        guesses = self.guesses
        filters = guesses.filters.columns if guesses.filters_chosen else None
        self._reading = None
        recipe = replace(guesses.recipe, joined=self.joined.files)
        self.start(partial(attempt, self._importer, recipe, guesses.kind, filters), self._show)
        self._judge()

    def _show(self, result: Attempt) -> None:
        self._reading = reading = result.reading
        self.grid.show_attempt(result)
        self.guesses.show_attempt(result)
        self.error.show_text(message_text(result.problem) if result.problem else "")
        self.warnings.show_warnings(result.warnings)
        self.ledger.show_text(message_text(reading.ledger.statement) if reading else "")
        self.canvas.setVisible(reading is not None)
        self.state.show_text(self._extent(reading.series) if reading else "")
        if reading:
            label = data_label(self._data(reading), message_text)
            self.canvas.is_zoomed = False
            self.canvas.show_figure(series_figure(reading.series, label, self.guesses.fields["numbers_in"].value))
        self._judge()
        if self._is_first_attempt and reading:
            self.guesses.filters.focus_first()
        self._is_first_attempt = False

    def _extent(self, series: Series) -> str:
        moments = series.moments
        text = counted(
            len(moments), self.tr("{count} value, at {first}"), self.tr("{count} values from {first} to {last}")
        )
        text = text.format(first=show_moment(moments[0]), last=show_moment(moments[-1]))
        if series.kind == "new" and len(moments) > 1:
            return self.tr("{values}, adding up to {total}").format(values=text, total=show_number(sum(series.values)))
        return text

    def _judge(self) -> None:
        """Allows the counts to be used only while the dialog shows exactly what would be read."""
        obstacle = self._obstacle()
        if obstacle or self._reading is None:
            self.outcome.show_obstacle(obstacle)
        else:
            self.outcome.show_counts(self._data(self._reading))
        self.allow(self._reading is not None and not obstacle)

    def _obstacle(self) -> str:
        if text := self.guesses.filters.pending_text:
            return self.tr("“{text}” is not chosen yet. Pick a name from the list, or clear the box.").format(text=text)
        project = self.document.project
        if self._reading is None or not (self.keep.isChecked() or project.tables):
            return ""
        is_dated = self._reading.series.dated
        is_in_other_units = not is_dated and self.guesses.fields["numbers_in"].value != project.timeline.numbers_in
        return message_text(note("mixed-clocks")) if is_dated != project.timeline.dated or is_in_other_units else ""

    def _data(self, reading: Reading) -> DataSet:
        """A series that joins others is named after its rows too."""
        name = (reading.recipe.value or self.tr("cases"))[:_LONGEST_NAME]
        if self.keep.isChecked():
            name = " · ".join([name, *reading.recipe.row_labels[-1:]])
        return data_from(reading, name)

    def accept(self) -> None:
        if not commit_typing(self) or self._reading is None or not self.use.isEnabled():
            return
        data = self._data(self._reading)
        project = self.document.project
        unit = self.guesses.fields["numbers_in"].value
        numbers_in = None if data.series.dated or unit == project.model.time_unit else unit
        project = with_run(project, numbers_in=numbers_in)
        has_model = bool(project.model.equations.strip())
        if is_awaited(project, data):
            uncredited = replace(project.awaited[0], source="")  # these counts may come from anywhere
            self.apply(with_awaited(replace(project, awaited=(uncredited,)), [data]))
        elif self.keep.isChecked():
            self.apply(with_data(project, data, alone=False))
        elif has_model or (project.data and not is_of_another_place(project, data)):
            self._replace_counts(project, data)
        else:
            fresh = project_from(self._reading, data.name, message_text, bundled_text)
            self.apply(with_run(fresh, numbers_in=None if data.series.dated else unit))

    def _replace_counts(self, project: Project, data: DataSet) -> None:
        """On a worker, since sizing the model for another place imports the solvers."""
        title = title_for(data, message_text, bundled_text)
        population = self.outcome.given_population(data)
        self.start(lambda _: with_new_counts(project, data, title, population), self.apply)

    def fail(self, error: Exception) -> None:
        """The counts on show can still be used once the fault, such as too small a population, is mended."""
        super().fail(error)
        self._judge()
