"""A dialog that builds one undoable edit, and will not apply it while it is faulty."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QVBoxLayout, QWidget

from engine.messages import InputError
from engine.project.document import Project
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.fields import commit_typing
from fracepi_gui.widgets.labels import Notice
from fracepi_gui.wording.text import message_text


class EditDialog(QDialog):
    """A form whose `build` gives the edited project. OK applies that as one undoable step."""

    def __init__(self, parent: QWidget, document: Document, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(440)
        self.document = document
        self.form = QFormLayout()
        self.error = Notice()
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.ok = self.buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.column = QVBoxLayout(self)
        self.column.addLayout(self.form)
        self.column.addStretch()
        self.column.addWidget(self.error)
        self.column.addWidget(self.buttons)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if (item := self.form.itemAt(0, QFormLayout.ItemRole.FieldRole)) and (first := item.widget()):
            first.setFocus()

    def build(self, project: Project) -> Project:
        """The project as the dialog's fields would leave it."""
        raise NotImplementedError

    def built(self) -> Project | None:
        """The edited project; or None, with the reason on show."""
        try:
            project = self.build(self.document.project)
        except InputError as error:  # without its place, which is in text that the user is not looking at
            self.error.show_text(message_text(replace(error.detail, place=None)))
            self.resize(self.width(), max(self.height(), self.column.totalHeightForWidth(self.width())))
            return None
        self.error.hide()
        return project

    def accept(self) -> None:
        if commit_typing(self) and (project := self.built()):
            self.document.edit(project, self.windowTitle()[0].lower() + self.windowTitle()[1:])
            super().accept()
