"""The weekly routine: the saved recipe on a newer file, with what was added or revised in view."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from engine.cancel import Watch
from engine.data.revision import Difference
from engine.data.timeline import moment_at
from engine.project.surveying import findings_about
from engine.project.titles import place_in_words
from engine.project.updating import Update, with_updates
from fracepi_gui.editors.data.series_dialog import SeriesDialog
from fracepi_gui.plot.composition import series_figure
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import scrolling
from fracepi_gui.widgets.table import ReadingTable
from fracepi_gui.wording.labels import series_label
from fracepi_gui.wording.plurals import counted
from fracepi_gui.wording.text import message_text, show_moment, show_number

_MOST_ROWS = 300  # the latest, for each series
_MOST_DOUBTS = 3


class UpdateDialog(SeriesDialog):
    """Shows the updates that `read` finds in a file. One that seems to be of another place must be confirmed."""

    def __init__(
        self, parent: QWidget, document: Document, pool: JobPool, path: Path, read: Callable[[Watch], list[Update]]
    ) -> None:
        title = self.tr("Update from {file}").format(file=path.name)
        super().__init__(parent, document, pool, title, self.tr("Update the counts"))
        self._updates: list[Update] = []
        headings = (self.tr("Series"), self.tr("When"), self.tr("Before"), self.tr("Now"), self.tr("Change"))
        self.table = ReadingTable([(heading, "") for heading in headings])
        self.place = Paragraph(bold=True)
        self.question = Notice()
        self.confirm = QCheckBox(self.tr("Yes, it is the same place and disease"))
        self._lay_out()
        self.confirm.toggled.connect(self.allow)
        self.start(read, self._show)

    def _lay_out(self) -> None:
        holder = QWidget()
        column = QVBoxLayout(holder)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.table)
        column.addStretch()
        self.columns.insertWidget(0, scrolling(holder), 1)
        self.column.insertWidget(1, self.question)
        self.footer.insertWidget(0, self.place, 1)
        self.footer.insertWidget(1, self.confirm)
        self.confirm.hide()
        self.resize(1000, 540)

    def _show(self, updates: list[Update]) -> None:
        project = self.document.project
        self._updates = updates
        rows = [self._row(update, change) for update in updates for change in update.changes[::-1][:_MOST_ROWS]]
        self.table.show_rows(rows)
        self.state.show_text(self._summary([change for update in updates for change in update.changes]))
        self.warnings.show_warnings(
            [each for update in updates for each in (*update.remarks, *findings_about(project, update.data))]
        )
        data = updates[0].data
        changed = [change.position for change in updates[0].changes]
        label = series_label(project, data.name)
        self.canvas.show_figure(series_figure(data.series, label, project.timeline.numbers_in, changed))
        if place := place_in_words(data.reporting.place, message_text):
            self.place.setText(self.tr("Place: {place}").format(place=place))
        self._ask_about_doubts()

    def _ask_about_doubts(self) -> None:
        doubts = list(dict.fromkeys(message_text(doubt) for update in self._updates for doubt in update.doubts))
        if doubts:
            question = self.tr("Is this the right file? To analyse another place, cancel and open it as new counts.")
            self.question.show_text(" ".join([*doubts[:_MOST_DOUBTS], question]))
            self.confirm.show()
        self.allow(not doubts)

    def _summary(self, changes: Sequence[Difference]) -> str:
        if not changes:
            return self.tr("This file has nothing new.")
        added = sum(change.before is None for change in changes)
        gone = sum(change.after is None for change in changes)
        revised = len(changes) - added - gone
        sentences = [
            counted(count, one, other)
            for count, one, other in (
                (added, self.tr("{count} value is new."), self.tr("{count} values are new.")),
                (revised, self.tr("{count} value was revised."), self.tr("{count} values were revised.")),
                (gone, self.tr("{count} value is gone."), self.tr("{count} values are gone.")),
            )
            if count
        ]
        if added or revised:
            sentences.append(self.tr("The changes are in orange."))
        if added:
            sentences.append(self.tr("The fit and the forecast move on to the new end."))
        return " ".join(sentences)

    def _row(self, update: Update, change: Difference) -> list[str]:
        what = self.tr("revised")
        if change.before is None:
            what = self.tr("added")
        elif change.after is None:
            what = self.tr("gone")
        numbers = ("" if value is None else show_number(value, 7) for value in (change.before, change.after))
        when = show_moment(moment_at(change.position, update.data.series.dated))
        return [series_label(self.document.project, update.data.name), when, *numbers, what]

    def accept(self) -> None:
        if self.use.isEnabled():
            self.apply(with_updates(self.document.project, self._updates, is_confirmed=self.confirm.isChecked()))
