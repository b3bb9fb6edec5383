"""Colours for model text."""

import re

from PySide6.QtGui import QColor, QFont, QSyntaxHighlighter, QTextCharFormat
from PySide6.QtWidgets import QApplication, QPlainTextEdit

from engine.model.checked import Model
from engine.model.functions import FUNCTIONS
from engine.model.syntax import RESERVED
from engine.model.tokens import DATE, NAME, NUMBER, canonical

_PIECES = re.compile(
    rf"(?P<comment>#.*)|(?P<keyword>^\s*(?:total|order)(?=\s+\w)|->|→)|(?P<number>{DATE}|{NUMBER})"
    rf"|(?P<slope>^\s*d(?=\w+\s*/\s*dt))|(?P<name>{NAME})(?P<called>(?=\s*\())?"
)
# On a light and on a dark background.
_COLOURS = {
    "comment": ("#6b6b6b", "#9a9a9a"),
    "keyword": ("#9c3f78", "#e39cc4"),
    "number": ("#00745a", "#4fd1ab"),
    "state": ("#005a8f", "#6cc0f0"),
    "formula": ("#8a5a00", "#f0b840"),
}


def utf16_length(text: str) -> int:
    """Qt counts a character beyond the basic plane as two."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


class Highlighter(QSyntaxHighlighter):
    def __init__(self, editor: QPlainTextEdit) -> None:
        super().__init__(editor.document())
        self._roles: dict[str, str] = {}

    def follow(self, model: Model) -> None:
        roles = dict.fromkeys(model.states, "state") | dict.fromkeys(model.formulas, "formula")
        if roles != self._roles:
            self._roles = roles
            self.rehighlight()

    def highlightBlock(self, text: str) -> None:
        dark = QApplication.palette().base().color().lightness() < 128
        for piece in _PIECES.finditer(text[:2000]):
            role = piece.lastgroup or ""
            if name := canonical(piece["name"] or ""):
                is_builtin = name in RESERVED or (piece["called"] is not None and name in FUNCTIONS)
                role = self._roles.get(name, "keyword" if is_builtin else "")
            if role in _COLOURS:
                style = QTextCharFormat()
                style.setForeground(QColor(_COLOURS[role][dark]))
                style.setFontWeight(QFont.Weight.Bold if role == "state" else QFont.Weight.Normal)
                self.setFormat(utf16_length(text[: piece.start()]), utf16_length(piece[0]), style)
