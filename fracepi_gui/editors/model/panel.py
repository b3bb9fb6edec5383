"""The model's text, and below it the views that follow from it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSplitter, QTabWidget, QVBoxLayout, QWidget

from engine.messages import FracEpiError, InputError, Message
from engine.model.rewriting import rename
from engine.project.edits import with_equations
from engine.project.hints import hints_for
from fracepi_gui.editors.model.diagram.view import DiagramView
from fracepi_gui.editors.model.editor import Editor
from fracepi_gui.editors.model.equations import EquationsView
from fracepi_gui.editors.model.labels_dialog import LabelsDialog
from fracepi_gui.editors.model.library_dialog import LibraryDialog
from fracepi_gui.editors.model.save_dialog import SaveModelDialog
from fracepi_gui.editors.model.settings import RunForm
from fracepi_gui.export.exporter import Exporter
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.labels import Notice
from fracepi_gui.widgets.layout import scrolling
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.text import message_text, tooltip


class ModelPanel(QWidget):
    """Edits the document's model by its text, its diagram or the library, and shows what is wrong with the text."""

    def __init__(self, document: Document, pool: JobPool, exporter: Exporter) -> None:
        super().__init__()
        self._document = document
        self._advice: Message | None = None
        self.choose = QPushButton(self.tr("Choose a model…"))
        self.save = QPushButton(self.tr("Save as my model…"))
        self.labels = QPushButton(self.tr("Names…"))
        self.labels.setToolTip(tooltip(self.tr("The words that figures and tables show for each curve.")))
        self.editor = Editor(document)
        self.error = Notice()
        self.hint = Notice(warning=True)
        self.act = QPushButton()
        self.diagram = DiagramView(document, pool, exporter)
        self.equations = EquationsView(document, pool, exporter)
        self.run = RunForm(document)
        self.views = QTabWidget(documentMode=True)
        self._lay_out()

        self.choose.clicked.connect(lambda: LibraryDialog(self, document, pool).open())
        self.save.clicked.connect(lambda: SaveModelDialog(self, document, pool).open())
        self.act.clicked.connect(self._follow_advice)
        self.labels.clicked.connect(lambda: LabelsDialog(self, document).open())
        document.changed.connect(self._check)
        self._check()

    def _lay_out(self) -> None:
        self.views.addTab(self.diagram, self.tr("Diagram"))
        self.views.addTab(self.equations, self.tr("Equations"))
        self.views.addTab(scrolling(self.run), self.tr("Time and solver"))
        buttons = QHBoxLayout()
        buttons.addWidget(self.choose)
        buttons.addStretch()
        for link in (self.labels, self.save):
            set_role(link, "link")
            buttons.addWidget(link)
        notices = QHBoxLayout()
        notices.addWidget(self.error, 1)
        notices.addWidget(self.hint, 1)
        notices.addWidget(self.act)
        text = QWidget()
        column = QVBoxLayout(text)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.editor, 1)
        column.addLayout(notices)
        halves = QSplitter(Qt.Orientation.Vertical)
        halves.addWidget(text)
        halves.addWidget(self.views)
        halves.setSizes([220, 340])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        layout.addLayout(buttons)
        layout.addWidget(halves, 1)

    def show_solve_error(self, error: Exception | None) -> None:
        """Marks its place in the text. Some faults, such as a negative lag, show only with the parameters' values."""
        self._check(error.detail if isinstance(error, FracEpiError) and error.detail.place else None)

    def _check(self, error: Message | None = None) -> None:
        try:
            hints = hints_for(self._document.project)
        except InputError as broken:
            hints = ()
            error = broken.detail
        self.save.setEnabled(error is None)
        self.labels.setEnabled(error is None)
        self._advice = advice = error or next(iter(hints), None)
        self.editor.underline(error.place if error else None, [hint.place for hint in hints if hint.place])
        self.error.show_text(message_text(error) if error and error.place else "")
        self.hint.show_text(message_text(advice) if advice and not error else "")
        self.act.setVisible(bool(advice and advice.place))
        self.act.setText(self.tr("Correct it") if advice and advice.code == "likely-typo" else self.tr("Show me"))

    def _follow_advice(self) -> None:
        advice = self._advice
        project = self._document.project
        if advice and advice.code == "likely-typo":
            text = rename(project.model.equations, str(advice.arguments["name"]), str(advice.arguments["guess"]))
            self._document.edit(with_equations(project, text), self.tr("correct a name"))
        elif advice and advice.place:
            self.editor.go_to(advice.place)
