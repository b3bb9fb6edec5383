"""The Model step."""

from PySide6.QtWidgets import QVBoxLayout, QWidget

from engine.messages import InputError
from engine.model.checked import read_model
from fracepi_gui.document import Document
from fracepi_gui.panels.model.editor import Editor
from fracepi_gui.panels.model.settings import RunForm
from fracepi_gui.text import error_text
from fracepi_gui.widgets.labels import Notice


class ModelPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.editor, self.error, self.run = Editor(document), Notice(), RunForm(document)
        layout = QVBoxLayout(self)
        layout.addWidget(self.editor, 1)
        layout.addWidget(self.error)
        layout.addWidget(self.run)
        document.changed.connect(self._check)

    def _check(self) -> None:
        try:
            read_model(self._document.project.model.equations)
            self.error.show_text("")
        except InputError as error:
            self.error.show_text(error_text(error))
