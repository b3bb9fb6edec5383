"""Opening counts: the raw cells, the guesses and the resulting curve, side by side."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from engine.data.assembly import Reading
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.messages import note
from engine.project.attaching import suits_window, with_awaited
from engine.project.data_edits import data_from, with_data, with_proposed_loss
from engine.project.document import Project
from engine.project.edits import with_run
from fracepi_gui.editors.data.importing.attempt import Attempt, attempt
from fracepi_gui.editors.data.importing.guesses import Guesses
from fracepi_gui.editors.data.importing.raw_grid import RawGrid
from fracepi_gui.editors.data.series_dialog import SeriesDialog
from fracepi_gui.plot.composition import series_figure
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.fields import commit_typing
from fracepi_gui.widgets.labels import Notice, OneLine
from fracepi_gui.widgets.layout import scrolling
from fracepi_gui.wording.text import bullets, message_text, show_moment, show_number


class ImportDialog(SeriesDialog):
    def __init__(
        self, parent: QWidget, document: Document, pool: JobPool, recipe: Recipe, pasted: str | None = None
    ) -> None:
        title = (
            self.tr("Open counts from {file}").format(file=recipe.file.name) if recipe.file else self.tr("Paste counts")
        )
        super().__init__(parent, document, pool, title, self.tr("Use these counts"))
        self._importer = Importer(pasted)
        self._reading: Reading | None = None
        self.grid, self.guesses = RawGrid(), Guesses(recipe, document.project.timeline.numbers_in)
        self.keep = QCheckBox(self.tr("Keep the project's other series"))
        self.footer.insertWidget(0, self.keep)
        self.remark = Notice(warning=True)
        self.keep.setVisible(bool(document.project.data))
        legend, left = OneLine(quiet=True), QVBoxLayout()
        legend.show_text(self.tr("The top of the file. Blue: the times. Yellow: the counts."))
        left.addWidget(self.remark)
        left.addWidget(legend)
        left.addWidget(self.grid)
        middle = scrolling(self.guesses)
        middle.setFixedWidth(350)
        self.columns.insertLayout(0, left, 1)
        self.columns.insertWidget(1, middle)
        self.resize(QSize(1280, 600).boundedTo(self.screen().availableSize()))

        self.guesses.changed.connect(self._read)
        self.keep.toggled.connect(self._allow)
        self._read()

    def _read(self) -> None:
        guesses, self._reading = self.guesses, None
        filters = guesses.filters.columns if guesses.filters_chosen else None
        self.start(partial(attempt, self._importer, guesses.recipe, guesses.kind, filters), self._show)

    def _show(self, result: Attempt) -> None:
        self._reading = reading = result.reading
        self.grid.show_attempt(result)
        self.guesses.show_attempt(result)
        self.error.show_text(message_text(result.problem) if result.problem else "")
        self.warnings.show_text(bullets(result.warnings))
        self.canvas.setVisible(reading is not None)
        if reading is None:
            self.state.show_text("")
            return
        series, moments = reading.series, reading.series.moments
        text = (
            self.tr("{count} values from {first} to {last}, adding up to {total}")
            if series.kind == "new"
            else self.tr("{count} values from {first} to {last}")
        )
        self.state.show_text(
            text.format(
                count=len(moments),
                first=show_moment(moments[0]),
                last=show_moment(moments[-1]),
                total=show_number(sum(series.values)),
            )
        )
        self.canvas.is_zoomed = False
        self.canvas.show_figure(series_figure(series, self._name(reading), self.guesses.fields["numbers_in"].value))
        self._allow()

    def _allow(self) -> None:
        if (reading := self._reading) is None:
            return
        project, unit = self.document.project, self.guesses.fields["numbers_in"].value
        other_clock = reading.series.dated != project.timeline.dated or (
            not reading.series.dated and unit != project.timeline.numbers_in
        )
        clash = other_clock and bool(self.keep.isChecked() or project.tables)
        self.error.show_text(message_text(note("mixed-clocks")) if clash else "")
        self.allow(not clash)

    def _name(self, reading: Reading) -> str:
        return (reading.recipe.value or self.tr("cases"))[:60]

    def changed_project(self) -> Project | None:
        if not commit_typing(self) or (reading := self._reading) is None:
            return None
        project, recipe, alone = self.document.project, reading.recipe, not self.keep.isChecked()
        unit = self.guesses.fields["numbers_in"].value
        project = with_run(
            project, numbers_in=None if reading.series.dated or unit == project.model.time_unit else unit
        )
        region = [value for _, value in recipe.where if value]
        name = self._name(reading) if alone else " · ".join([self._name(reading), *region[-1:]])
        if [each.kind for each in project.awaited] == [reading.series.kind] and suits_window(
            project, data := data_from(reading, name)
        ):
            return with_awaited(replace(project, awaited=(replace(project.awaited[0], source=""),)), [data])
        project = replace(project, notes="") if project.awaited and not self.document.path else project
        project = with_data(project, data_from(reading, name), alone=alone)
        project = with_proposed_loss(project) if alone else project
        title = " · ".join([*region, *([recipe.file.stem.replace("_", " ")] if recipe.file else [])])
        return replace(project, title=title) if alone and not self.document.path else project  # not an example's title
