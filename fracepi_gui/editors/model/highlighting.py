"""Colours for model text."""

import re

from PySide6.QtGui import QColor, QFont, QSyntaxHighlighter, QTextCharFormat
from PySide6.QtWidgets import QPlainTextEdit

from engine.model.checked import Model
from engine.model.functions import FUNCTIONS
from engine.model.syntax import KEYWORDS, RESERVED
from engine.model.tokens import DATE, NAME, NUMBER, canonical
from fracepi_gui.widgets.colours import colours

_PIECES = re.compile(
    rf"(?P<comment>#.*)|(?P<keyword>^\s*(?:{'|'.join(KEYWORDS)})(?=\s+\w)|->|→)|(?P<number>{DATE}|{NUMBER})"
    rf"|(?P<slope>^\s*d(?=\w+\s*/\s*dt))|(?P<name>{NAME})(?P<called>(?=\s*\())?"
)


def _colour_of(role: str) -> str | None:
    theme = colours()
    by_role = {
        "comment": theme.quiet,
        "keyword": theme.quiet,
        "number": theme.calm,
        "state": theme.accent,
        "formula": theme.alarm,
    }
    return by_role.get(role)


def utf16_length(text: str) -> int:
    """The length of a text as Qt counts it, with a character beyond the basic plane as two."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


class Highlighter(QSyntaxHighlighter):
    """Colours each name by what it is in the model, in the theme's colours."""

    def __init__(self, editor: QPlainTextEdit) -> None:
        super().__init__(editor.document())
        self._roles: dict[str, str] = {}

    def follow(self, model: Model) -> None:
        """Learns which names are states and which are formulas."""
        roles = dict.fromkeys(model.states, "state") | dict.fromkeys(model.formulas, "formula")
        if roles != self._roles:
            self._roles = roles
            self.rehighlight()

    def highlightBlock(self, text: str) -> None:
        for piece in _PIECES.finditer(text[:2000]):
            role = piece.lastgroup or ""
            if name := canonical(piece["name"] or ""):
                is_builtin = name in RESERVED or (piece["called"] is not None and name in FUNCTIONS)
                role = self._roles.get(name, "keyword" if is_builtin else "")
            if colour := _colour_of(role):
                style = QTextCharFormat()
                style.setForeground(QColor(colour))
                style.setFontItalic(role == "comment")
                style.setFontWeight(QFont.Weight.Bold if role in ("state", "keyword") else QFont.Weight.Normal)
                self.setFormat(utf16_length(text[: piece.start()]), utf16_length(piece[0]), style)
