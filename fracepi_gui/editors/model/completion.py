"""Offers names and functions as they are typed."""

import re
from collections.abc import Iterable

from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QCompleter, QPlainTextEdit

from engine.model.functions import FUNCTIONS
from engine.model.syntax import KEYWORDS
from engine.model.tokens import NAME
from fracepi_gui.editors.model.highlighting import utf16_length

_SHORTEST = 2  # letters before the list opens by itself


class Completion(QCompleter):
    """The list of offers under the cursor. Nothing is preselected, so Enter still ends the line, and Tab accepts."""

    def __init__(self, editor: QPlainTextEdit) -> None:
        super().__init__(editor)
        self._editor = editor
        self._words = QStringListModel(self)
        self._names: list[str] = []
        self.setWidget(editor)
        self.setModel(self._words)
        self.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.activated[str].connect(self._insert)  # type: ignore[index]

    @property
    def offers(self) -> list[str]:
        """The words that are on offer at this moment."""
        popup = self.popup()
        return self._words.stringList() if popup and popup.isVisible() else []

    def know(self, names: Iterable[str]) -> None:
        """Sets the model's names, which are offered before the functions."""
        self._names = sorted(set(names), key=str.casefold)

    def offer(self, *, asked: bool = False) -> None:
        """Opens the list for the word at the cursor. Unless the user `asked`, that takes a few letters."""
        prefix = self._prefix()
        popup = self.popup()
        assert popup is not None
        words = [*self._names, *(signature.usage for signature in FUNCTIONS.values()), *KEYWORDS]
        found = [word for word in words if word.casefold().startswith((prefix or "").casefold()) and word != prefix]
        if prefix is None or not found or (len(prefix) < _SHORTEST and not asked):
            popup.hide()
            return
        self._words.setStringList(found)
        box = self._editor.cursorRect()
        box.setWidth(popup.sizeHintForColumn(0) + 30)
        self.complete(box)
        popup.setCurrentIndex(self.completionModel().index(0 if asked else -1, 0))

    def takes(self, key: int) -> bool:
        """Whether this key accepted an offer."""
        offers = self.offers
        popup = self.popup()
        if not offers or popup is None or key not in (Qt.Key.Key_Tab, Qt.Key.Key_Return, Qt.Key.Key_Enter):
            return False
        row = popup.currentIndex().row()
        popup.hide()
        if row >= 0 or key == Qt.Key.Key_Tab:
            self._insert(offers[max(row, 0)])
            return True
        return False

    def _prefix(self) -> str | None:
        """None inside a comment."""
        cursor = self._editor.textCursor()
        cursor.clearSelection()
        cursor.movePosition(QTextCursor.MoveOperation.StartOfBlock, QTextCursor.MoveMode.KeepAnchor)
        before = cursor.selectedText()
        word = re.search(rf"(?<!\w){NAME}$", before[-200:])
        if "#" in before:
            return None
        return word[0] if word else ""

    def _insert(self, word: str) -> None:
        cursor = self._editor.textCursor()
        cursor.setPosition(cursor.position() - utf16_length(self._prefix() or ""), QTextCursor.MoveMode.KeepAnchor)
        name, bracket, _ = word.partition("(")
        cursor.insertText(name + bracket)
        self._editor.setTextCursor(cursor)
