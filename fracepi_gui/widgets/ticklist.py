"""Names to tick, in rows that wrap."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QWidget
from superqt import QFlowLayout

from fracepi_gui.widgets.layout import discard


class TickList(QWidget):
    ticked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, QCheckBox] = {}
        self._flow = QFlowLayout(self)
        self._flow.setContentsMargins(0, 0, 0, 0)
        self._flow.setHorizontalSpacing(10)
        self._flow.setVerticalSpacing(2)

    @property
    def value(self) -> tuple[str, ...]:
        return tuple(name for name, box in self.boxes.items() if box.isChecked())

    def show_names(self, names: Sequence[str], ticked: Collection[str]) -> None:
        if list(names) != list(self.boxes):
            while item := self._flow.takeAt(0):
                discard(item.widget())
            self.boxes = {name: QCheckBox(name) for name in names}
            for box in self.boxes.values():
                box.clicked.connect(lambda: self.ticked.emit(self.value))
                self._flow.addWidget(box)
        for name, box in self.boxes.items():
            box.setChecked(name in ticked)
