"""The phase plane: one curve against another."""

import numpy as np
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFormLayout, QVBoxLayout, QWidget

from engine.analysis.structure import infected_in, structure_of
from engine.model.checked import read_model
from engine.results.trace import Trace
from fracepi_gui.plot.canvas import Canvas
from fracepi_gui.plot.figure import INK, PALETTE, Figure, Mark
from fracepi_gui.state.solving import Solving
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row


class PhaseView(QWidget):
    def __init__(self, solving: Solving) -> None:
        super().__init__()
        self._solving = solving
        self.across, self.up, self.canvas = Choice(), Choice(), Canvas()
        self.canvas.reads_out = False
        form = QFormLayout()
        add_row(form, self.tr("Across"), self.across)
        add_row(form, self.tr("Up"), self.up)
        layout = QVBoxLayout(self)
        layout.addLayout(form)
        layout.addWidget(self.canvas, 1)
        layout.addWidget(
            Paragraph(
                self.tr("The path of the outbreak, from the dot onwards. A loop or a spiral means repeated waves."),
                quiet=True,
            )
        )
        for signal in (self.across.chosen, self.up.chosen, solving.changed):
            signal.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        if (curves := self._solving.curves) is None:
            self.canvas.show_figure(Figure())
            return
        across, up = self._axes(curves.main)
        x, y = curves.main.outputs[across][1], curves.main.outputs[up][1]
        marks = (Mark("path", "", x, y, PALETTE[0], "solid"), Mark("start", "", x[:1], y[:1], INK, "points"))
        finite = x[np.isfinite(x)]
        span = (float(finite.min()), float(finite.max())) if len(finite) else (0.0, 1.0)
        self.canvas.show_figure(
            Figure(marks, x_label=across, y_label=up).framed(span), stale=self._solving.error is not None
        )

    def _axes(self, trace: Trace) -> tuple[str, str]:
        """The user's choice while the model has it; else the susceptible and the last of the infected."""
        model, infected = read_model(trace.project.model.equations), infected_in(trace.project)
        names = [name for name in model.outputs if name in model.varying]
        susceptible = structure_of(trace.project.model.equations).susceptible(infected)
        ill = [names[index] for index in infected if names[index].upper().startswith("I")] or [
            names[i] for i in infected
        ]
        usual = names[susceptible[0] if susceptible else 0], [*ill, names[min(1, len(names) - 1)]][0]
        for choice, fallback in zip((self.across, self.up), usual, strict=True):
            chosen = choice.value
            choice.offer({name: name for name in names})
            choice.show_value(chosen if chosen in names else fallback)
        return self.across.value, self.up.value
