"""How the scenarios turn out, side by side."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QVBoxLayout, QWidget

from fracepi_gui.state.projecting import Projecting
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.table import ReadingTable
from fracepi_gui.wording.headings import outcome_rows
from fracepi_gui.wording.text import bullets, message_text

_WIDEST_NAME = 170


class OutcomeTable(QWidget):
    def __init__(self, projecting: Projecting) -> None:
        super().__init__()
        self._projecting = projecting
        self.table, self.warnings, self._about = (
            ReadingTable([], wide=True),
            Notice(warning=True),
            Paragraph(quiet=True),
        )
        self.assumptions = Paragraph()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        for widget in (self.table, self.assumptions, self.warnings, self._about):
            layout.addWidget(widget)
        layout.addStretch()
        projecting.changed.connect(self._refresh)

    def _refresh(self) -> None:
        outcomes = None if self._projecting.error else self._projecting.outcomes
        headings, *rows = outcome_rows(outcomes) if outcomes else [[]]
        elided = self.fontMetrics().elidedText
        self.table.show_table([elided(text, Qt.TextElideMode.ElideRight, _WIDEST_NAME) for text in headings], rows)
        self.warnings.show_text(bullets(outcomes.warnings if outcomes else ()))
        self.assumptions.show_text(" ".join(map(message_text, outcomes.assumptions if outcomes else ())))
        banded = outcomes is not None and outcomes.each[0].band is not None
        self._about.show_text(
            self.tr("In brackets: 95% intervals, from the same sets of values for every scenario.") * banded
        )
