"""The legend: one tick box a curve."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QIcon, QPainter, QPixmap, QResizeEvent
from PySide6.QtWidgets import QCheckBox, QFrame, QScrollArea, QWidget

from fracepi_gui.plot.figure import Mark
from fracepi_gui.plot.pens import draw_sample
from fracepi_gui.widgets.flow_layout import FlowLayout
from fracepi_gui.widgets.layout import discard

_SAMPLE = QSize(22, 12)
_MOST_ROWS = 3
_WIDEST_LABEL = 300


class Legend(QScrollArea):
    toggled = Signal(str, bool)

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.boxes: dict[str, QCheckBox] = {}
        self._looks: list[tuple[str, ...]] | None = None
        content = QWidget()
        self._flow = FlowLayout(content, 18)
        self.setWidget(content)

    def show_marks(self, marks: Sequence[Mark]) -> None:
        marks = [mark for mark in marks if mark.label]
        looks: list[tuple[str, ...]] = [(mark.key, mark.label, mark.colour, mark.style) for mark in marks]
        if looks != self._looks:
            self._looks = looks
            self._arrange(marks)
        for mark in marks:
            self.boxes[mark.key].setChecked(mark.visible)

    def _arrange(self, marks: Sequence[Mark]) -> None:
        """Boxes are kept where they can be, so that the keyboard's focus stays."""
        while self._flow.takeAt(0):
            pass
        old, self.boxes = self.boxes, {}
        for mark in marks:
            box = self.boxes[mark.key] = old.pop(mark.key) if mark.key in old else self._new_box(mark.key)
            label = self.fontMetrics().elidedText(mark.label, Qt.TextElideMode.ElideMiddle, _WIDEST_LABEL)
            box.setText(label.replace("&", "&&"))
            box.setIcon(self._sample(mark))
            self._flow.addWidget(box)
            box.show()
        for box in old.values():
            discard(box)
        self._fit_height()

    def _new_box(self, key: str) -> QCheckBox:
        box = QCheckBox()
        box.setToolTip(self.tr("Show or hide this curve"))
        box.setStyleSheet("QCheckBox { spacing: 1px }")
        box.setIconSize(_SAMPLE)
        box.clicked.connect(lambda checked: self.toggled.emit(key, checked))
        return box

    def _sample(self, mark: Mark) -> QIcon:
        picture = QPixmap(_SAMPLE * 2)
        picture.setDevicePixelRatio(2)
        picture.fill(Qt.GlobalColor.transparent)
        with QPainter(picture) as painter:
            draw_sample(painter, mark, QRectF(0, 0, _SAMPLE.width(), _SAMPLE.height()), self.palette().text().color())
        return QIcon(picture)

    def _fit_height(self) -> None:
        row = self.fontMetrics().height() + 8
        self.setFixedHeight(max(row, min(self._flow.heightForWidth(self.viewport().width()), _MOST_ROWS * row)))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_height()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._looks = None
