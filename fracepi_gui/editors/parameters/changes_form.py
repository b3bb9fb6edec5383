"""A list of times, each with a level."""

from collections.abc import Sequence
from datetime import date, timedelta

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from engine.project.varying import Change
from fracepi_gui.widgets.fields import MomentField, NumberField, holding
from fracepi_gui.widgets.layout import discard

_GAP = 14  # from the last change to a new one, in days or the data's own numbers


class ChangesForm(QWidget):
    """The changes of a parameter in steps or along a ramp. `when` leads each row, and `fewest` rows must remain."""

    edited = Signal()

    def __init__(self, changes: Sequence[Change], when: str, fewest: int) -> None:
        super().__init__()
        self.rows: list[tuple[MomentField, NumberField]] = []
        self._when = when
        self._fewest = fewest
        self.more = QPushButton(self.tr("Add a change"), autoDefault=False)
        self.fewer = QPushButton(self.tr("Remove the last"), autoDefault=False)
        self._list = QVBoxLayout()
        buttons = QHBoxLayout()
        buttons.addWidget(self.more)
        buttons.addWidget(self.fewer)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(self._list)
        layout.addLayout(buttons)
        for change in changes:
            self._add(change)
        self.more.clicked.connect(self._add_later)
        self.fewer.clicked.connect(self._remove_last)

    @property
    def value(self) -> list[Change]:
        """The times and levels, as typed."""
        return [(moment.value, level.value) for moment, level in self.rows]

    def _add(self, change: Change) -> None:
        moment = holding(MomentField(), change[0])
        level = holding(NumberField(), change[1])
        moment.dated = isinstance(change[0], date)
        row = QWidget()
        layout = QHBoxLayout(row)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (QLabel(self._when), moment, QLabel(self.tr("it is")), level):
            layout.addWidget(widget)
        for field in (moment, level):
            field.edited.connect(self.edited)
        self._list.addWidget(row)
        self.rows.append((moment, level))
        self.fewer.setEnabled(len(self.rows) > self._fewest)

    def _add_later(self) -> None:
        moment, level = self.value[-1]
        self._add((moment + timedelta(_GAP) if isinstance(moment, date) else moment + _GAP, level))
        self.edited.emit()

    def _remove_last(self) -> None:
        if row := self.rows.pop()[0].parentWidget():
            discard(row)
        self.fewer.setEnabled(len(self.rows) > self._fewest)
        self.edited.emit()
