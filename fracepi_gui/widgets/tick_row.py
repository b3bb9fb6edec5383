"""Names to tick, in rows that wrap."""

from collections.abc import Callable, Collection, Iterable, Mapping

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from fracepi_gui.widgets.flow_layout import FlowLayout
from fracepi_gui.widgets.layout import discard


class TickRow(QWidget):
    """Reports every name that is ticked whenever the user changes one."""

    ticked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, QCheckBox] = {}
        self._labels: Mapping[str, str] = {}
        self._flow = FlowLayout(self, 10)

    @property
    def value(self) -> tuple[str, ...]:
        """The names that are ticked."""
        return tuple(name for name, box in self.boxes.items() if box.isChecked())

    def show_names(self, names: Iterable[str], ticked: Collection[str], label: Callable[[str], str] = str) -> None:
        """Shows a box for each name, under its label."""
        labels = {name: label(name) for name in names}
        if labels != self._labels:
            self._labels = labels
            for box in self.boxes.values():
                self._flow.removeWidget(box)
                discard(box)
            self.boxes = {name: QCheckBox(text.replace("&", "&&")) for name, text in labels.items()}
            for box in self.boxes.values():
                box.clicked.connect(lambda: self.ticked.emit(self.value))
                self._flow.addWidget(box)
        for name, box in self.boxes.items():
            box.setChecked(name in ticked)
