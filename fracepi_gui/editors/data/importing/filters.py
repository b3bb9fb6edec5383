"""Choosing regions and indicators: a column, and a searchable list of what it holds."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.layout import discard
from fracepi_gui.widgets.picker import Picker
from fracepi_gui.wording.text import tooltip


class Condition(QWidget):
    """One column, and the value that a row must have in it."""

    def __init__(self, column: str) -> None:
        super().__init__()
        self.column = Choice({column: column})
        self.value = Picker(self.tr("all (type to search)"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 4)
        layout.setSpacing(2)
        layout.addWidget(self.column)
        layout.addWidget(self.value)
        self.column.chosen.connect(lambda: self.value.show_value(None))


class Filters(QWidget):
    """The conditions by which a file's rows are chosen."""

    changed = Signal()
    typed = Signal()  # the text of a picker changed, which may or may not be a choice yet

    def __init__(self) -> None:
        super().__init__()
        self.conditions: list[Condition] = []
        self._offered: Sequence[str] = ()
        self.more = QPushButton(self.tr("Add a condition"), autoDefault=False)
        advice = self.tr("A row must meet the condition on each column. Two on one column are alternatives.")
        self.more.setToolTip(tooltip(advice))
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.addWidget(self.more)
        self.more.clicked.connect(self._add_next)

    @property
    def columns(self) -> list[str]:
        """The column of each condition, whether or not a value is chosen for it."""
        return [condition.column.value for condition in self.conditions]

    @property
    def where(self) -> tuple[tuple[str, str], ...]:
        """The conditions that have a value, as a recipe holds them."""
        pairs = ((condition.column.value, condition.value.value) for condition in self.conditions)
        return tuple((column, value) for column, value in pairs if value is not None)

    @property
    def pending_text(self) -> str:
        """Text that was typed in a picker and is no choice, or an empty string."""
        return next((each.value.text() for each in self.conditions if each.value.is_pending), "")

    def focus_first(self) -> None:
        """Lets the user type a region's name at once."""
        if self.conditions:
            self.conditions[0].value.setFocus()

    def reset(self, where: Sequence[tuple[str, str]] = ()) -> None:
        """Replaces all the conditions."""
        while self.conditions:
            discard(self.conditions.pop())
        for column, value in where:
            self._add(column).value.show_value(value)

    def offer(self, columns: Sequence[str], choices: Mapping[str, Sequence[str]]) -> None:
        """Sets the columns and values to choose from. With no condition yet, each column of `choices` gets one."""
        self._offered = columns
        if not self.conditions:
            for column in choices:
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
        condition.value.textChanged.connect(self.typed)
        self._layout.insertWidget(len(self.conditions), condition)
        self.conditions.append(condition)
        return condition

    def _add_next(self) -> None:
        self._add(next((column for column in self._offered if column not in self.columns), self._offered[0]))
        self.changed.emit()
