"""Fixed-width text with line numbers, so that "line 7" in a message can be found."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontDatabase, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QPlainTextEdit, QWidget


class _Gutter(QWidget):
    def __init__(self, text: "NumberedText") -> None:
        super().__init__(text)
        self._text = text

    def paintEvent(self, event: QPaintEvent) -> None:
        text = self._text
        with QPainter(self) as painter:
            painter.setPen(self.palette().placeholderText().color())
            block = text.firstVisibleBlock()
            while (
                block.isValid()
                and (top := text.blockBoundingGeometry(block).translated(text.contentOffset()).top()) < self.height()
            ):
                box = QRectF(0, top, self.width() - 4, self.fontMetrics().height())
                painter.drawText(box, Qt.AlignmentFlag.AlignRight, str(block.blockNumber() + 1))
                block = block.next()


class NumberedText(QPlainTextEdit):
    """A text editor with a gutter of line numbers."""

    def __init__(self) -> None:
        super().__init__()
        self.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self._gutter = _Gutter(self)
        self.blockCountChanged.connect(self._place_gutter)
        self.updateRequest.connect(lambda: self._gutter.update())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._place_gutter()

    def _place_gutter(self) -> None:
        width = self.fontMetrics().horizontalAdvance(f"{self.blockCount():02}") + 8
        frame = self.contentsRect()
        self.setViewportMargins(width, 0, 0, 0)
        self._gutter.setGeometry(frame.left(), frame.top(), width, frame.height())
