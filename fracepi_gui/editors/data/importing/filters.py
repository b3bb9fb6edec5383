"""Choosing regions and indicators: a column, and a searchable list of what it holds."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.layout import discard
from fracepi_gui.widgets.picker import Picker


class Condition(QWidget):
    def __init__(self, column: str) -> None:
        super().__init__()
        self.column, self.value = Choice({column: column}), Picker(self.tr("all (type to search)"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 4)
        layout.setSpacing(2)
        layout.addWidget(self.column)
        layout.addWidget(self.value)
        self.column.chosen.connect(lambda: self.value.show_value(None))


class Filters(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.conditions: list[Condition] = []
        self._offered: Sequence[str] = ()
        self.more = QPushButton(self.tr("Add a condition"), autoDefault=False)
        self.more.setToolTip(
            self.tr("A row must meet the condition on each column. Two on one column are alternatives.")
        )
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.addWidget(self.more)
        self.more.clicked.connect(self._add_next)

    @property
    def columns(self) -> list[str]:
        return [condition.column.value for condition in self.conditions]

    @property
    def where(self) -> tuple[tuple[str, str], ...]:
        pairs = ((condition.column.value, condition.value.value) for condition in self.conditions)
        return tuple((column, value) for column, value in pairs if value is not None)

    def reset(self, where: Sequence[tuple[str, str]] = ()) -> None:
        while self.conditions:
            discard(self.conditions.pop())
        for column, value in where:
            self._add(column).value.show_value(value)

    def offer(self, columns: Sequence[str], choices: Mapping[str, Sequence[str]]) -> None:
        self._offered = columns
        for column in choices if not self.conditions else ():
            self._add(column)
        for condition in self.conditions:
            chosen = condition.column.value
            condition.column.offer({column: column for column in dict.fromkeys([*columns, chosen])})
            condition.column.show_value(chosen)
            condition.value.offer(choices.get(chosen, ()))
        self.more.setEnabled(bool(columns))

    def _add(self, column: str) -> Condition:
        condition = Condition(column)
        condition.column.chosen.connect(self.changed)
        condition.value.chosen.connect(self.changed)
        self._layout.insertWidget(len(self.conditions), condition)
        self.conditions.append(condition)
        return condition

    def _add_next(self) -> None:
        self._add(next((column for column in self._offered if column not in self.columns), self._offered[0]))
        self.changed.emit()
