"""The Data step: the project's series."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from engine.data.series import Kind
from engine.project import edits
from engine.project.document import DataSet
from fracepi_gui.document import Document
from fracepi_gui.text import kind_names, show_moment
from fracepi_gui.widgets.fields import Choice, Field
from fracepi_gui.widgets.labels import OneLine, Paragraph
from fracepi_gui.widgets.layout import add_row, discard


class SeriesCard(QFrame):
    def __init__(self, document: Document, data: DataSet) -> None:
        super().__init__(frameShape=QFrame.Shape.StyledPanel)
        self._document, self._data = document, data
        name, moments = OneLine(bold=True), data.series.moments
        name.show_text(data.name)
        self.remove = QPushButton(self.tr("Remove"))
        self.kind = Choice(kind_names())
        self.kind.show_value(data.series.kind)
        extent = self.tr("{count} points, from {first} to {last}")

        heading = QHBoxLayout()
        heading.addWidget(name, 1)
        heading.addWidget(self.remove)
        form = QFormLayout(self)
        form.addRow(heading)
        form.addRow(
            Paragraph(extent.format(count=len(moments), first=show_moment(moments[0]), last=show_moment(moments[-1])))
        )
        add_row(form, self.tr("Each value is"), self.kind, self.tr("This decides what the values are compared with."))
        if data.recipe:
            file = OneLine(quiet=True)
            file.show_text(data.recipe.file.name)
            form.addRow(file)
        if data.source:
            form.addRow(Paragraph(data.source, quiet=True))
        self.kind.chosen.connect(self._set_kind)
        self.remove.clicked.connect(self._remove)

    def _set_kind(self, kind: Kind) -> None:
        name, series = self._data.name, replace(self._data.series, kind=kind)
        project = edits.with_series(self._document.project, name, series)
        # People ill at one time are measured by another curve than counts are.
        if (kind == "prevalence") != (self._data.series.kind == "prevalence"):
            project = edits.with_target(project, name, edits.propose_target(project, project.data_set(name)))
        self._document.edit(project, self.tr("change the kind of data"))

    def _remove(self) -> None:
        self._document.edit(edits.without_data(self._document.project, self._data.name), self.tr("remove data"))


class DataPanel(QWidget):
    open_requested = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._shown: tuple[DataSet, ...] | None = None
        self.cards: list[SeriesCard] = []
        self.title = Field(self.tr("Untitled"))
        self.open_button = QPushButton(self.tr("Open counts from a CSV file…"))
        self._cards = QVBoxLayout()

        form = QFormLayout()
        add_row(form, self.tr("Title"), self.title, self.tr("Shown above the plot and in exported pictures."))
        layout = QVBoxLayout(self)
        layout.addLayout(form)
        layout.addWidget(self.open_button)
        advice = self.tr(
            "The file needs a column of dates or day numbers, and one of counts. You can also drop it on this window."
        )
        layout.addWidget(Paragraph(advice, quiet=True))
        layout.addLayout(self._cards)
        layout.addStretch()

        self.open_button.clicked.connect(self.open_requested)
        self.title.edited.connect(self._set_title)
        document.changed.connect(self._refresh)

    def _set_title(self, title: str | None) -> None:
        self._document.edit(replace(self._document.project, title=title or ""), self.tr("change the title"))

    def _refresh(self) -> None:
        project = self._document.project
        self.title.show_value(project.title)
        if project.data != self._shown:
            self._shown = project.data
            for card in self.cards:
                discard(card)
            self.cards = [SeriesCard(self._document, data) for data in project.data]
            for card in self.cards:
                self._cards.addWidget(card)
