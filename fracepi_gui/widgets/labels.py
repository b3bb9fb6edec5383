"""Labels that never read their text as markup."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QFont, QResizeEvent
from PySide6.QtWidgets import QLabel, QSizePolicy

from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.text import tooltip


class Paragraph(QLabel):
    """Plain text that wraps."""

    def __init__(self, text: str = "", *, bold: bool = False, quiet: bool = False) -> None:
        super().__init__(text, textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.whole_text = text
        self.setMinimumWidth(1)  # a long word must not widen its panel
        if bold:
            font = self.font()
            font.setBold(True)
            self.setFont(font)
        if quiet:
            set_role(self, "quiet")

    def show_text(self, text: str) -> None:
        """Takes no room while it is empty."""
        self.whole_text = text
        self.setText(text)
        self.setVisible(bool(text))


class OneLine(Paragraph):
    """Shortened to the room that it has, with the whole text as its tooltip."""

    def __init__(self, *, bold: bool = False, quiet: bool = False) -> None:
        super().__init__(bold=bold, quiet=quiet)
        self.setWordWrap(False)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    def show_text(self, text: str) -> None:
        text = " ".join(text.split())
        if text != self.whole_text:
            self.whole_text = text
            self._shorten()
            self.updateGeometry()

    def sizeHint(self) -> QSize:
        return self.fontMetrics().size(0, self.whole_text[:80]) + QSize(2, 2)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._shorten()

    def _shorten(self) -> None:
        self.setText(self.fontMetrics().elidedText(self.whole_text, Qt.TextElideMode.ElideRight, self.width()))
        self.setToolTip(tooltip(self.whole_text) if self.text() != self.whole_text else "")


class Notice(Paragraph):
    """An error or a warning, beside its cause."""

    def __init__(self, *, warning: bool = False) -> None:
        super().__init__()
        set_role(self, "warning" if warning else "error")
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.hide()


def scaled(font: QFont, factor: float, weight: QFont.Weight = QFont.Weight.Normal) -> QFont:
    """A copy of a font at so many times its size."""
    larger = QFont(font)
    larger.setPointSizeF(factor * font.pointSizeF())
    larger.setWeight(weight)
    return larger
