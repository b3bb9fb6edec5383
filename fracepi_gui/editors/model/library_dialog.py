"""Choosing a ready model, or one's own."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSizeF, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QHBoxLayout, QListWidget, QVBoxLayout, QWidget

import resources
from engine.cancel import CancelFlag, Cancelled
from engine.messages import Message
from engine.project.document import ModelSettings, Project, RunSettings
from engine.project.library import Entry, with_template
from engine.project.surveying import population_of, with_surveillance
from engine.surveillance.disease import OTHER, disease_called
from fracepi_gui.editors.model.diagram.board import Board
from fracepi_gui.plot.diagram.picture import Picture
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.fields import Choice, NumberField, commit_typing, holding
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import add_row, scrolling
from fracepi_gui.wording.bundled import disease_names, library_entries
from fracepi_gui.wording.text import error_text, message_text

_PICTURE_ROOM = QSizeF(640, 290)


class LibraryDialog(QDialog):
    """Lists the models with their diagrams, and gives the project the chosen one, with values that suit its data."""

    def __init__(self, parent: QWidget, document: Document, pool: JobPool) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Choose a model"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(940, 600)
        self._document = document
        self._work = LatestOnlyQueue(pool)
        self._pictures = LatestOnlyQueue(pool)
        self._entries: list[Entry] = []
        self.list = QListWidget()
        self.board = Board()
        self._name = Paragraph(bold=True)
        self._description = Paragraph()
        self._use = Paragraph()
        self._reference = Paragraph(quiet=True)
        project = document.project
        own = {OTHER: self.tr("another")} if project.disease and project.disease.key == OTHER else {}
        self.disease = Choice({None: self.tr("not chosen"), **disease_names(), **own})
        self.disease.show_value(project.disease and project.disease.key)
        self.population = NumberField(self.tr("unknown: estimate how many are at risk"), positive=True)
        holding(self.population, _known_population(project))
        self.error = Notice()
        self._state = Paragraph(quiet=True)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.use = self.buttons.addButton(self.tr("Use this model"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.remove = self.buttons.addButton(self.tr("Delete my model"), QDialogButtonBox.ButtonRole.ResetRole)
        self._lay_out()

        self.list.currentRowChanged.connect(self._describe)
        self.list.itemDoubleClicked.connect(self.accept)
        self.remove.clicked.connect(self._delete)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self._load()

    def _lay_out(self) -> None:
        self.list.setFixedWidth(250)
        self.board.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.board.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        details = QWidget()
        column = QVBoxLayout(details)
        for paragraph in (self._name, self._description, self._use):
            column.addWidget(paragraph)
        column.addWidget(self.board, 1)
        column.addWidget(self._reference)
        self._form = QFormLayout()
        both = QHBoxLayout()
        both.addWidget(self.list)
        both.addWidget(scrolling(details), 1)
        advice = self.tr(
            "How many people live where the counts come from. Starting values and bounds are proposed from this and "
            "the data."
        )
        add_row(self._form, self.tr("Population"), self.population, advice)
        add_row(self._form, self.tr("Disease"), self.disease, self.tr("The model's periods are held at its own."))
        layout = QVBoxLayout(self)
        layout.addLayout(both, 1)
        layout.addLayout(self._form)
        for footer in (self.error, self._state, self.buttons):
            layout.addWidget(footer)
        self._state.hide()

    def _load(self) -> None:
        self.use.setEnabled(False)
        self.remove.hide()
        self._work.submit(Job(lambda _: library_entries(), self._list, self._fail))

    def _list(self, entries: list[Entry]) -> None:
        about = self.tr("Build your own, in the diagram or in the text.")
        empty = ModelSettings(
            "", self._document.project.model.time_unit, name=self.tr("Empty model"), description=about
        )
        self._entries = [*entries, Entry(resources.MODELS / "empty", Project(empty, RunSettings(200.0)))]
        mine = self.tr("{name} (mine)")
        self.list.clear()
        self.list.addItems([mine.format(name=entry.name) if _is_own(entry) else entry.name for entry in self._entries])
        self.list.setCurrentRow(0)

    def _describe(self, row: int) -> None:
        if row < 0:
            return
        entry = self._entries[row]
        about = entry.template.model if entry.template else ModelSettings("")
        self._name.show_text(entry.name)
        self._description.show_text(about.description)
        self._use.show_text(about.use and self.tr("When to use it: {advice}").format(advice=about.use))
        self._reference.show_text(about.reference)
        self.error.show_text(message_text(entry.problem) if entry.problem else "")
        self.remove.setVisible(_is_own(entry))
        self.use.setEnabled(entry.template is not None)
        self.use.setDefault(True)
        is_sized_from_data = bool(entry.template and any(each.role for each in entry.template.parameters.values()))
        self._form.setRowVisible(self.population, is_sized_from_data)
        self._pictures.clear()
        self.board.show_picture(None)
        if template := entry.template:
            self._pictures.submit(
                Job(lambda _: Picture(template, _PICTURE_ROOM, 160.0), self.board.show_picture, lambda error: None)
            )

    def _delete(self) -> None:
        entry = self._entries[self.list.currentRow()]
        question = self.tr("Delete your model “{name}”? This cannot be undone.").format(name=entry.name)
        answer = dialogs.ask(self, self.windowTitle(), question, dialogs.Button.Yes | dialogs.Button.No)
        if answer == dialogs.Button.Yes:
            self._work.submit(Job(lambda _: entry.path.unlink(missing_ok=True), lambda _: self._load(), self._fail))

    def accept(self) -> None:
        template = self._entries[self.list.currentRow()].template if self.use.isEnabled() else None
        if not commit_typing(self) or template is None:
            return
        for control in (self.use, self.list):
            control.setEnabled(False)
        self._state.show_text(self.tr("Proposing starting values from the data…"))
        work = partial(_adopted, self._answered(), template, self.population.value)
        self._work.submit(Job(lambda job: work(job.cancel), self._adopt, self._fail))

    def _answered(self) -> Project:
        project = self._document.project
        key = self.disease.value
        if key != (project.disease and project.disease.key):
            project = replace(project, disease=disease_called(key) if key else None)
        if project.data and self.population.value != population_of(project):
            project = with_surveillance(project, population=self.population.value)
        return project

    def _adopt(self, outcome: tuple[Project, list[Message]]) -> None:
        project, messages = outcome
        self._document.edit(project, self.tr("choose a model"))
        if messages and (parent := self.parentWidget()):
            dialogs.tell(parent, self.windowTitle(), "\n".join(map(message_text, messages)))
        super().accept()

    def _fail(self, error: Exception) -> None:
        self._state.hide()
        self.list.setEnabled(True)
        self.use.setEnabled(bool(self._entries))
        self.error.show_text("" if isinstance(error, Cancelled) else error_text(error))

    def done(self, result: int) -> None:
        self._work.clear()
        self._pictures.clear()
        super().done(result)


def _known_population(project: Project) -> float | None:
    """A model's own may be a library's default or a stand-in, so it is not proposed as that of a place with counts."""
    if project.data or project.surveillance.population:
        return population_of(project)
    held = (entry.value for entry in project.parameters.values() if entry.role == "population" and not entry.fit)
    return next(held, None)


def _is_own(entry: Entry) -> bool:
    return entry.path.parent != resources.MODELS


def _adopted(
    project: Project, template: Project, population: float | None, cancel: CancelFlag
) -> tuple[Project, list[Message]]:
    from engine.fitting.proposal import propose_values  # on the worker, with the solvers

    changed, messages = with_template(project, template)
    return propose_values(changed, population, cancel), messages
