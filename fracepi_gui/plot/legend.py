"""The legend in which the user chooses curves: one row of tick boxes, and a menu for those that do not fit."""

from collections.abc import Sequence
from itertools import pairwise

from PySide6.QtCore import QEvent, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QIcon, QPainter, QPixmap, QResizeEvent
from PySide6.QtWidgets import QCheckBox, QMenu, QPushButton, QSizePolicy, QWidget

from fracepi_gui.plot.figure import Mark
from fracepi_gui.plot.pens import draw_sample
from fracepi_gui.widgets.colours import colours
from fracepi_gui.widgets.layout import discard
from fracepi_gui.widgets.theme import set_role

_SAMPLE = QSize(16, 12)
_WIDEST_LABEL = 220
_GAP = 8


class Legend(QWidget):
    """Lists a figure's named marks, and reports which the user shows or hides."""

    toggled = Signal(str, bool)  # the mark's key, and whether it is to be shown

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, QCheckBox] = {}
        self._marks: dict[str, Mark] = {}
        self._looks: object = None
        self.more = QPushButton(self)
        self._menu = QMenu(self.more)
        self._menu.aboutToShow.connect(self._fill_menu)
        self.more.setMenu(self._menu)
        self.more.hide()
        set_role(self.more, "link")
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def show_marks(self, marks: Sequence[Mark]) -> None:
        """Offers one box for each key that has a label."""
        self._marks = {}
        for mark in sorted(marks, key=_is_minor):
            if mark.label and not mark.is_annotation:
                self._marks.setdefault(mark.key, mark)
        looks = colours(), [(mark.key, mark.label, mark.colour, mark.style) for mark in self._marks.values()]
        if looks != self._looks:
            self._looks = looks
            self._make_boxes()
            self._arrange()
        for key, mark in self._marks.items():
            self.boxes[key].setChecked(mark.visible)

    def keys_in_row(self) -> list[str]:
        """The keys of the marks that are named in the row itself, and not only in the menu."""
        return [key for key, box in self.boxes.items() if not box.isHidden()]

    def _make_boxes(self) -> None:
        """Boxes are kept where they can be, so that the keyboard's focus stays."""
        old = dict(self.boxes)
        self.boxes.clear()
        for key, mark in self._marks.items():
            box = old.pop(key) if key in old else self._new_box(key)
            label = self.fontMetrics().elidedText(mark.label, Qt.TextElideMode.ElideMiddle, _WIDEST_LABEL)
            box.setText(label.replace("&", "&&"))
            box.setIcon(_sample(mark))
            self.boxes[key] = box
        for box in old.values():
            discard(box)
        # New widgets would come last in the window's order of Tab stops, and not beside the figure.
        for first, second in pairwise((self.more, *self.boxes.values(), self.more)):
            QWidget.setTabOrder(first, second)

    def _new_box(self, key: str) -> QCheckBox:
        box = QCheckBox(self)
        box.setToolTip(self.tr("Show or hide this curve"))
        box.setIconSize(_SAMPLE)
        box.clicked.connect(lambda checked: self.toggled.emit(key, checked))
        return box

    def _arrange(self) -> None:
        widths = [box.sizeHint().width() + _GAP for box in self.boxes.values()]
        self.more.setText(self.tr("{count} more…").format(count=len(widths)))
        room = self.width()
        if sum(widths) - _GAP > room:
            room -= self.more.sizeHint().width() + _GAP
        left = 0
        fitting = 0
        while fitting < len(widths) and left + widths[fitting] - _GAP <= room:
            left += widths[fitting]
            fitting += 1
        for place, box in enumerate(self.boxes.values()):
            box.setGeometry(sum(widths[:place]), 0, widths[place] - _GAP, self.height())
            box.setVisible(place < fitting)
        self.more.setText(self.tr("{count} more…").format(count=len(widths) - fitting))
        self.more.setGeometry(left, 0, self.more.sizeHint().width(), self.height())
        self.more.setVisible(fitting < len(widths))

    def _fill_menu(self) -> None:
        self._menu.clear()
        for box in self.boxes.values():
            if box.isHidden():
                action = self._menu.addAction(box.text())
                action.setCheckable(True)
                action.setChecked(box.isChecked())
                action.triggered.connect(box.click)

    def sizeHint(self) -> QSize:
        return QSize(0, self.fontMetrics().height() + 6)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange):
            self.show_marks(list(self._marks.values()))


def _is_minor(mark: Mark) -> bool:
    """Counts that a fit leaves out or adds are listed last, so that the row has room for the curves."""
    return mark.style in ("unused points", "unused bars", "late bars")


def _sample(mark: Mark) -> QIcon:
    picture = QPixmap(_SAMPLE * 2)
    picture.setDevicePixelRatio(2)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        draw_sample(painter, mark, QRectF(0, 0, _SAMPLE.width(), _SAMPLE.height()), colours())
    return QIcon(picture)
