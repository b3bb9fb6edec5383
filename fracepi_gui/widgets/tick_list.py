"""A list of names to tick."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem

_MOST_ROWS = 13


class TickList(QListWidget):
    """As tall as its names, and hidden while it has none."""

    ticks_changed = Signal()  # by the user

    def __init__(self) -> None:
        super().__init__()
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemChanged.connect(self.ticks_changed)
        self.hide()

    @property
    def ticked(self) -> list[str]:
        """The names that are ticked, in their order."""
        return [item.text() for item in self._items() if item.checkState() == Qt.CheckState.Checked]

    def show_names(self, names: Sequence[str], ticked: Collection[str]) -> None:
        """Lists these names, with those in `ticked` ticked."""
        self.blockSignals(True)
        if list(names) != [item.text() for item in self._items()]:
            self.clear()
            self.addItems(names)
        for item in self._items():
            item.setCheckState(Qt.CheckState.Checked if item.text() in ticked else Qt.CheckState.Unchecked)
        self.blockSignals(False)
        self.setFixedHeight(min(len(names), _MOST_ROWS) * max(0, self.sizeHintForRow(0)) + 2 * self.frameWidth())
        self.setVisible(bool(names))

    def _items(self) -> list[QListWidgetItem]:
        return [self.item(index) for index in range(self.count())]
