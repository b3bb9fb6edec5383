"""Names to tick, in rows that wrap."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from fracepi_gui.widgets.flow_layout import FlowLayout
from fracepi_gui.widgets.layout import discard


class TickRow(QWidget):
    ticked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, QCheckBox] = {}
        self._flow = FlowLayout(self, 10)

    @property
    def value(self) -> tuple[str, ...]:
        return tuple(name for name, box in self.boxes.items() if box.isChecked())

    def show_names(self, names: Sequence[str], ticked: Collection[str]) -> None:
        if list(names) != list(self.boxes):
            for box in self.boxes.values():
                self._flow.removeWidget(box)
                discard(box)
            self.boxes = {name: QCheckBox(name) for name in names}
            for box in self.boxes.values():
                box.clicked.connect(lambda: self.ticked.emit(self.value))
                self._flow.addWidget(box)
        for name, box in self.boxes.items():
            box.setChecked(name in ticked)
