"""A list of names to tick."""

from collections.abc import Collection, Iterable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem

_MOST_ROWS = 13


class TickList(QListWidget):
    def __init__(self, names: Iterable[str], ticked: Collection[str] = ()) -> None:
        super().__init__()
        for name in names:
            QListWidgetItem(name, self).setCheckState(
                Qt.CheckState.Checked if name in ticked else Qt.CheckState.Unchecked
            )
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedHeight(min(self.count(), _MOST_ROWS) * self.sizeHintForRow(0) + 2 * self.frameWidth())

    @property
    def ticked(self) -> list[str]:
        items = map(self.item, range(self.count()))
        return [item.text() for item in items if item.checkState() == Qt.CheckState.Checked]
