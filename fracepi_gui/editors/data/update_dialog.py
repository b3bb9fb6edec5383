"""The weekly routine: the saved recipe on a newer file, with what was added or revised in view."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QVBoxLayout, QWidget

from engine.data.revision import Difference
from engine.data.timeline import moment_at
from engine.project.document import Project
from engine.project.surveying import findings_about
from engine.project.updating import Update, updates_from, with_updates
from fracepi_gui.editors.data.series_dialog import SeriesDialog
from fracepi_gui.plot.composition import series_figure
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.layout import scrolling
from fracepi_gui.widgets.table import ReadingTable
from fracepi_gui.wording.text import bullets, show_moment, show_number

_MOST_ROWS = 300  # the latest, for each series


class UpdateDialog(SeriesDialog):
    def __init__(self, parent: QWidget, document: Document, pool: JobPool, names: Sequence[str], path: Path) -> None:
        super().__init__(
            parent, document, pool, self.tr("Update from {file}").format(file=path.name), self.tr("Update the counts")
        )
        self.resize(1000, 520)
        self._updates: list[Update] = []
        headings = (self.tr("Series"), self.tr("When"), self.tr("Before"), self.tr("Now"), self.tr("Change"))
        self.table = ReadingTable([(heading, "") for heading in headings])
        holder = QWidget()
        column = QVBoxLayout(holder)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.table)
        column.addStretch()
        self.columns.insertWidget(0, scrolling(holder), 1)
        self.start(partial(updates_from, [document.project.data_set(name) for name in names], path), self._show)

    def _show(self, updates: list[Update]) -> None:
        self._updates, project = updates, self.document.project
        self.table.show_rows(
            [self._row(update, change) for update in updates for change in update.changes[::-1][:_MOST_ROWS]]
        )
        changes = [change for update in updates for change in update.changes]
        added, removed = (
            sum(change.before is None for change in changes),
            sum(change.after is None for change in changes),
        )
        text = (
            self.tr(
                "Added: {added} and revised: {revised}, in orange. Gone: {removed}. "
                "The fit and the forecast move on to the new end."
            )
            if changes
            else self.tr("This file has nothing new.")
        )
        self.state.show_text(text.format(added=added, revised=len(changes) - added - removed, removed=removed))
        self.warnings.show_text(
            bullets(remark for update in updates for remark in (*update.remarks, *findings_about(project, update.data)))
        )
        data, changed = updates[0].data, [change.position for change in updates[0].changes]
        self.canvas.show_figure(
            series_figure(data.series, data.name, self.document.project.timeline.numbers_in, changed)
        )
        self.allow(True)

    def _row(self, update: Update, change: Difference) -> list[str]:
        what = (
            self.tr("added")
            if change.before is None
            else self.tr("gone")
            if change.after is None
            else self.tr("revised")
        )
        numbers = ("" if value is None else show_number(value, 7) for value in (change.before, change.after))
        return [update.data.name, show_moment(moment_at(change.position, update.data.series.dated)), *numbers, what]

    def changed_project(self) -> Project | None:
        return with_updates(self.document.project, self._updates) if self._updates else None
