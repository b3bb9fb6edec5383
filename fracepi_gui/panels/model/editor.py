"""The equations as text."""

from PySide6.QtCore import QEvent
from PySide6.QtGui import QFontDatabase, QKeyEvent, QKeySequence, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit

from engine.project.edits import with_equations
from fracepi_gui.document import Document


class Editor(QPlainTextEdit):
    """Has no undo of its own: typing goes on the project's stack with every other edit."""

    def __init__(self, document: Document) -> None:
        super().__init__(undoRedoEnabled=False, tabChangesFocus=True)
        self._document = document
        self._text = ""  # the project's text that is on show, which Qt may spell differently
        self._following = False
        self.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.setAccessibleName(self.tr("Equations"))
        self.setPlaceholderText(self.tr("Type a flow, such as S -> I: beta * S * I / N"))
        self.textChanged.connect(self._push)
        document.changed.connect(self._follow)

    def _push(self) -> None:
        if not self._following and self.toPlainText() != self._text:
            self._text = self.toPlainText()
            self._document.edit(
                with_equations(self._document.project, self._text), self.tr("edit the equations"), "typing"
            )

    def _follow(self) -> None:
        text = self._document.project.model.equations
        if text == self._text:
            return
        same = next(
            (index for index, pair in enumerate(zip(text, self._text, strict=False)) if pair[0] != pair[1]), None
        )
        position, scroll = min(len(text), len(self._text)) if same is None else same, self.verticalScrollBar().value()
        self._text, self._following = text, True
        self.setPlainText(text)
        self._following = False
        cursor = QTextCursor(self.document())
        cursor.setPosition(min(position, self.document().characterCount() - 1))
        self.verticalScrollBar().setValue(scroll)
        self.setTextCursor(cursor)

    def event(self, event: QEvent) -> bool:
        undoing = (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.ShortcutOverride
            and any(map(event.matches, undoing))
        ):
            event.ignore()
            return False
        return super().event(event)
