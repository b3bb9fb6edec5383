"""What a person does at one editor."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QWidget

from engine.project.document import ModelSettings, Project, RunSettings
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool

BLANK = Project(ModelSettings(""), RunSettings(1.0))


class Desk:
    def __init__(self, qtbot):
        self.qtbot = qtbot
        self.window = QWidget()
        QHBoxLayout(self.window)
        self.document = Document(BLANK, self.window)
        self.pool = JobPool(self.window)
        self.pool.release()
        self.window.show()

    @property
    def project(self):
        return self.document.project

    @property
    def dialogs(self):
        return [dialog for dialog in self.window.findChildren(QDialog) if dialog.isVisible()]

    def open(self, project, path=None):
        self.document.open(project, path)

    def place(self, widget, width, height=600):
        widget.setFixedSize(width, height)
        self.window.layout().addWidget(widget)
        widget.show()
        self.settle()
        return widget

    def show(self, dialog):
        dialog.open()
        self.settle()
        return dialog

    def settle(self):
        self.qtbot.wait(1)
        self.qtbot.waitUntil(lambda: self.pool.idle, timeout=120_000)

    def click(self, button):
        assert button.isEnabled() and button.isVisible()
        self.qtbot.mouseClick(button, Qt.MouseButton.LeftButton, pos=QPoint(8, button.height() // 2))
        self.settle()

    def type(self, field, text):
        assert field.isVisible()
        field.selectAll()
        self.qtbot.keyClicks(field, text)

    def pick(self, choice, text):
        index = choice.findText(text)
        assert index >= 0 and choice.isVisible()
        choice.setCurrentIndex(index)
        choice.activated.emit(index)
        self.settle()

    def confirm(self):
        dialog = self.dialogs[-1]
        self.click(dialog.ok)
        assert not self.dialogs, dialog.error.text()

    def clear(self):
        for dialog in self.dialogs:
            dialog.reject()
        self.pool.close()
        self.window.close()
        self.window.deleteLater()
