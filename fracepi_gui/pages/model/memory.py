"""How much each past period weighs at the current order."""

import numpy as np
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from engine.analysis.memory import shares_in_derivative, shares_in_state
from engine.project.document import Project
from fracepi_gui.plot.canvas import Canvas
from fracepi_gui.plot.figure import PALETTE, Figure, Mark
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.wording.text import show_number, unit_names

_MOST_PERIODS = 2000


class MemoryView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.kind = Choice(
            {
                "derivative": self.tr("Past changes, in today's rate of change"),
                "state": self.tr("Past flows, in today's numbers"),
            }
        )
        self.canvas, self.text = Canvas(), Paragraph()
        layout = QVBoxLayout(self)
        layout.addWidget(self.kind)
        layout.addWidget(self.canvas, 1)
        layout.addWidget(self.text)
        self.kind.chosen.connect(self._refresh)
        document.changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        project = self._document.project
        order, unit = _order(project), unit_names()[project.model.time_unit]
        edges = np.arange(min(_MOST_PERIODS, max(2, round(project.run.until))) + 1.0)
        shares = 100 * (shares_in_derivative if self.kind.value == "derivative" else shares_in_state)(order, edges)
        mark = Mark("share", self.tr("weight (%)"), edges[1:], shares, PALETTE[0], "points")
        figure = Figure(
            (mark,), x_label=self.tr("How long ago ({unit})").format(unit=unit), y_label=self.tr("Weight (%)"), log=True
        )
        self.canvas.show_figure(figure.framed((0.0, float(edges[-1]))))
        if order == 1:
            text = self.tr(
                "The order is 1, so there is no memory: the rate of change is the present one, and every past flow "
                "counts in full. Choose fractional memory to see it change."
            )
        else:
            text = self.tr(
                "At order {order}, after {length} {unit}: the latest period has {latest}% of the weight, and the "
                "older half of the past {older}%."
            )
        latest, older = show_number(float(shares[0]), 3), show_number(float(shares[len(shares) // 2 :].sum()), 3)
        self.text.show_text(
            text.format(order=show_number(order), length=len(shares), unit=unit, latest=latest, older=older)
        )


def _order(project: Project) -> float:
    entry = project.parameters.get(project.model.order or "")
    return entry.value if project.model.fractional and entry and 0 < entry.value <= 1 else 1.0
