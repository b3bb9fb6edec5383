"""Which parameters move a result most."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtWidgets import QFormLayout, QSpinBox, QWidget

from engine.cancel import Watch
from engine.project.document import Project
from engine.results.sheet import columns_of
from engine.scenarios.report import Measure, Outcomes, Tornado
from engine.scenarios.sheets import cell_of
from fracepi_gui.panels.inference.base import InferenceDialog
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.outlook import tornado_figure
from fracepi_gui.shell.files import Files
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.headings import heading, measure_label


class TornadoDialog(InferenceDialog):
    def __init__(self, parent: QWidget, document: Document, pool: JobPool, files: Files, outcomes: Outcomes) -> None:
        super().__init__(parent, document, pool, files)
        self._base = base = outcomes.project
        measures = outcomes.measures
        self.scenario = Choice({outcome.name: outcome.name or heading("base") for outcome in outcomes.each})
        self.measure = Choice({measure: measure_label(measure, base) for measure in measures})
        self.measure.show_value(next((measure for measure in measures if measure.kind == "total"), Measure("height")))
        self.percent = QSpinBox(minimum=1, maximum=90, value=10, suffix="%")
        self.canvas.reads_out = False
        self.export_curves.hide()
        form = QFormLayout()
        add_row(form, self.tr("Scenario"), self.scenario)
        add_row(form, self.tr("Result"), self.measure)
        add_row(form, self.tr("Change each by"), self.percent)
        self.choices.addLayout(form)
        for changed in (self.scenario.chosen, self.measure.chosen, self.percent.valueChanged):
            changed.connect(self._restart)
        about = self.tr(
            "Each parameter is lowered and raised alone, within its bounds, and nothing is fitted again. The longest "
            "bars are the values that matter most. They do not show how sure each value is."
        )
        self.introduce(self.tr("What matters most"), about, self.tr("Draw the chart"))
        self._restart()

    def _restart(self) -> None:
        self.clear()
        self.start_or_cancel()

    def idle_figure(self) -> Figure:
        return Figure()

    def work(self) -> Callable[[Watch], Any]:
        return partial(_tornado, self._base, self.scenario.value, self.measure.value, self.percent.value() / 100)

    def present(self, tornado: Tornado) -> None:
        measure, dated = self.measure.value, self._base.timeline.dated
        cell = partial(cell_of, measure, dated=dated)
        rows = [
            (bar.parameter, bar.values[0], cell(bar.results[0]), bar.values[1], cell(bar.results[1]))
            for bar in tornado.bars
        ]
        headings = (
            heading("parameter"),
            self.tr("Lowered to"),
            self.tr("Result, lowered"),
            self.tr("Raised to"),
            self.tr("Result, raised"),
        )
        self.show_results(columns_of(headings, rows), ())
        label = f"{self.measure.currentText()} · {self.scenario.currentText()}"
        self.show_figure(
            tornado_figure(self._base, tornado, label, self.percent.value(), dated and measure.kind in ("peak", "end"))
        )


def _tornado(base: Project, scenario: str, measure: Measure, share: float, watch: Watch) -> Tornado:
    from engine.scenarios.tornado import tornado_of

    return tornado_of(base, scenario, measure, share, watch)
