"""The Data step: the project's series."""

from dataclasses import replace

from PySide6.QtWidgets import QFormLayout, QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from engine.data.series import Kind
from engine.project.data_edits import with_kind, without_data
from engine.project.document import DataSet
from engine.project.surveying import findings_about
from fracepi_gui.editors.data.values_dialog import ValuesDialog
from fracepi_gui.shell.files import Files
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.fields import Choice, Field
from fracepi_gui.widgets.labels import Notice, OneLine, Paragraph
from fracepi_gui.widgets.layout import add_row, discard
from fracepi_gui.wording.text import bullets, kind_names, show_moment, tooltip


class SeriesCard(QFrame):
    def __init__(self, document: Document, files: Files, data: DataSet) -> None:
        super().__init__(frameShape=QFrame.Shape.StyledPanel)
        self._document, self._name = document, data.name
        name, moments = OneLine(bold=True), data.series.moments
        name.show_text(data.name)
        self.remove, self.values = QPushButton(self.tr("Remove")), QPushButton(self.tr("Values…"))
        self.values.setToolTip(tooltip(self.tr("See and correct the values, exclude points, or convert the series.")))
        self.newer = QPushButton(self.tr("Update from a newer file…"))
        self.kind, self.warnings = Choice(kind_names()), Notice(warning=True)
        self.kind.show_value(data.series.kind)
        extent = self.tr("{count} points, from {first} to {last}").format(
            count=len(moments), first=show_moment(moments[0]), last=show_moment(moments[-1])
        )

        heading = QHBoxLayout()
        for widget in (name, self.values, self.remove):
            heading.addWidget(widget, widget is name)
        form = QFormLayout(self)
        form.addRow(heading)
        form.addRow(Paragraph(extent))
        add_row(form, self.tr("Each value is"), self.kind, self.tr("This decides what the values are compared with."))
        if data.recipe and data.recipe.file:
            origin = OneLine(quiet=True)
            origin.show_text(
                " · ".join(
                    [*filter(None, [data.recipe.row, *(v for _, v in data.recipe.where)]), data.recipe.file.name]
                )
            )
            form.addRow(origin)
            form.addRow(self.newer)
        if data.source:
            form.addRow(Paragraph(data.source, quiet=True))
        form.addRow(self.warnings)
        self.warnings.show_text(bullets(findings_about(document.project, data)))
        self.kind.chosen.connect(self._set_kind)
        self.remove.clicked.connect(self._remove)
        self.values.clicked.connect(lambda: ValuesDialog(self.window(), document, data.name).open())
        self.newer.clicked.connect(lambda: files.update_counts(data.name))

    def _set_kind(self, kind: Kind) -> None:
        self._document.edit(with_kind(self._document.project, self._name, kind), self.tr("change the kind of data"))

    def _remove(self) -> None:
        self._document.edit(without_data(self._document.project, self._name), self.tr("remove data"))


class DataPanel(QWidget):
    def __init__(self, document: Document, files: Files) -> None:
        super().__init__()
        self._document, self._files = document, files
        self._shown: tuple[tuple[DataSet, ...], bool] | None = None
        self.cards: list[SeriesCard] = []
        self.title = Field(self.tr("Untitled"))
        self.open_button = QPushButton(self.tr("Open a file…"))
        self.paste_button = QPushButton(self.tr("Paste cells"))
        self._cards = QVBoxLayout()

        form = QFormLayout()
        add_row(form, self.tr("Title"), self.title, self.tr("Shown above the plot and in exported pictures."))
        layout = QVBoxLayout(self)
        layout.addLayout(form)
        self.notes, self.awaited = Paragraph(), Notice(warning=True)
        layout.addWidget(self.notes)
        layout.addWidget(self.awaited)
        buttons = QHBoxLayout()
        buttons.addWidget(self.open_button)
        buttons.addWidget(self.paste_button)
        layout.addLayout(buttons)
        advice = self.tr("CSV, Excel, TabNet and SINAN files open as they are. You can also drop one on this window.")
        layout.addWidget(Paragraph(advice, quiet=True))
        layout.addLayout(self._cards)
        layout.addStretch()

        self.open_button.clicked.connect(lambda: files.choose_counts())
        self.paste_button.clicked.connect(files.paste_counts)
        self.title.edited.connect(self._set_title)
        document.changed.connect(self._refresh)

    def _set_title(self, title: str | None) -> None:
        self._document.edit(replace(self._document.project, title=title or ""), self.tr("change the title"))

    def _refresh(self) -> None:
        project = self._document.project
        self.title.show_value(project.title)
        self.notes.show_text(project.notes.strip()[:5000])
        wanted = dict.fromkeys(
            f"{each.recipe.file} ({each.source})" if each.source else str(each.recipe.file) for each in project.awaited
        )
        text = self.tr(
            "Its counts are not included. It was made for {file}. Drop that file on this window, or open it below."
        )
        self.awaited.show_text(text.format(file="; ".join(wanted)) * bool(wanted))
        if (shown := (project.data, project.disease is None)) != self._shown:
            self._shown = shown
            for card in self.cards:
                discard(card)
            self.cards = [SeriesCard(self._document, self._files, data) for data in project.data]
            for card in self.cards:
                self._cards.addWidget(card)
