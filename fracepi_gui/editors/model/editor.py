"""The equations as text."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QColor, QKeyEvent, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QTextEdit

from engine.messages import Place
from engine.model.tokens import NAME
from engine.project.building import with_typed_equations
from engine.project.edits import NEW_PARAMETER, model_of
from fracepi_gui.editors.model.completion import Completion
from fracepi_gui.editors.model.highlighting import Highlighter, utf16_length
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.colours import colours
from fracepi_gui.widgets.fields import is_for_the_window
from fracepi_gui.widgets.numbered_text import NumberedText

_TINT = 50  # of 255, behind what is underlined


class Editor(NumberedText):
    """Edits the document's equations. It has no undo of its own: typing goes on the stack with every other edit."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.setUndoRedoEnabled(False)
        self.setTabChangesFocus(True)
        self._document = document
        self._text = ""  # the project's text that is on show, which Qt may spell differently
        self._displayed = ""
        self._following = False
        self.setAccessibleName(self.tr("Equations"))
        self.setPlaceholderText(self.tr("Type a flow, such as S -> I: beta * S * I / N"))
        self.highlighter = Highlighter(self)
        self.completion = Completion(self)
        self.textChanged.connect(self._push)
        document.changed.connect(self._follow)
        document.changed.connect(self._learn_names)
        self._follow()
        self._learn_names()

    def _push(self) -> None:
        if not self._following and self.toPlainText() != self._displayed:  # recolouring also counts as a change
            self._text = self._displayed = self.toPlainText()
            project = with_typed_equations(self._document.project, self._text)
            self._document.edit(project, self.tr("edit the equations"), "typing")

    def _follow(self) -> None:
        text = self._document.project.model.equations
        if text == self._text:
            return
        differences = (index for index, (new, old) in enumerate(zip(text, self._text, strict=False)) if new != old)
        position = next(differences, min(len(text), len(self._text)))
        scroll = self.verticalScrollBar().value()
        self._text = text
        self._following = True
        self.setPlainText(text)
        self._displayed = self.toPlainText()
        self._following = False
        cursor = QTextCursor(self.document())
        cursor.setPosition(min(position, self.document().characterCount() - 1))
        self.verticalScrollBar().setValue(scroll)
        self.setTextCursor(cursor)

    def _learn_names(self) -> None:
        project = self._document.project
        if model := model_of(project):
            self.highlighter.follow(model)
            # A name that is half typed is a parameter too, but one that nobody has touched.
            uses = Counter(re.findall(NAME, project.model.equations))
            settled = [name for name, entry in project.parameters.items() if entry != NEW_PARAMETER or uses[name] > 1]
            self.completion.know([*model.outputs, *settled])

    def underline(self, error: Place | None, doubts: Sequence[Place]) -> None:
        """Marks the place of an error, and those of likely slips."""
        selections = [self._underlined(doubt, colours().caution) for doubt in doubts]
        if error:
            selections.append(self._underlined(error, colours().alarm))
        self.setExtraSelections(selections)

    def _underlined(self, place: Place, colour: str) -> Any:
        tint = QColor(colour)
        tint.setAlpha(_TINT)
        selection: Any = QTextEdit.ExtraSelection()
        selection.cursor = self._cursor_over(place)
        selection.format.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
        selection.format.setUnderlineColor(QColor(colour))
        selection.format.setBackground(tint)
        return selection

    def go_to(self, place: Place) -> None:
        """Selects that place, and takes the focus."""
        self.setTextCursor(self._cursor_over(place))
        self.setFocus()

    def _cursor_over(self, place: Place) -> QTextCursor:
        """A place just past the end of a line is shown on its last character."""
        block = self.document().findBlockByNumber(min(place.line, self.blockCount()) - 1)
        start = max(0, min(place.column - 1, len(block.text()) - 1))
        cursor = QTextCursor(block)
        for end, mode in (
            (start, QTextCursor.MoveMode.MoveAnchor),
            (start + place.length, QTextCursor.MoveMode.KeepAnchor),
        ):
            cursor.setPosition(block.position() + utf16_length(block.text()[:end]), mode)
        return cursor

    def keyPressEvent(self, event: QKeyEvent) -> None:
        asked = event.key() == Qt.Key.Key_Space and bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        if asked:
            self.completion.offer(asked=True)
        elif not self.completion.takes(event.key()):
            super().keyPressEvent(event)
            if (event.text().isprintable() and event.text()) or self.completion.offers:
                self.completion.offer()

    def event(self, event: QEvent) -> bool:
        is_tab = isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() == Qt.Key.Key_Tab
        if is_tab and self.completion.takes(Qt.Key.Key_Tab):
            return True
        if event.type() == QEvent.Type.PaletteChange and hasattr(self, "highlighter"):
            self.highlighter.rehighlight()
        if is_for_the_window(event, undo=True):
            return False
        return super().event(event)
