"""Which parameters move a result most."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QFormLayout, QSpinBox

from engine.answers.answer import Answer
from engine.answers.scenarios import tornado_answer
from engine.project.labels import capitalised
from engine.results.sheet import from_rows
from engine.scenarios.report import Measure, Outcomes, Tornado
from engine.scenarios.sheets import cell_of
from engine.store.analyses import SCENARIOS, TORNADO
from engine.store.analysis import Options
from fracepi_gui.pages.common.analysis_view import AnalysisView
from fracepi_gui.pages.common.names import parameter_choices
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.tornado import tornado_figure
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.headings import measure_label

if TYPE_CHECKING:
    from pandas import DataFrame


class TornadoView(AnalysisView[Tornado]):
    """A bar for each parameter: how far it moves one result of one scenario."""

    def __init__(self, workspace: Workspace) -> None:
        about = self.tr(
            "Each parameter is lowered and raised alone, within its bounds, and nothing is fitted again. The longest "
            "bars are the values that matter most. They do not show how sure each value is."
        )
        super().__init__(workspace, TORNADO, about, self.tr("Draw the chart"), by_itself=True)
        self.scenario = Choice()
        self.measure = Choice()
        self.percent = QSpinBox(minimum=1, maximum=90, value=10, suffix="%")
        form = QFormLayout()
        add_row(form, self.tr("Scenario"), self.scenario)
        add_row(form, self.tr("Result"), self.measure)
        add_row(form, self.tr("Change each by"), self.percent)
        self.choices.addLayout(form)
        for changed in (self.scenario.chosen, self.measure.chosen, self.percent.valueChanged):
            changed.connect(self.choose)

    def wants(self) -> Wants:
        """Its choices come from the scenarios, so the options are always those of its controls."""
        if self.store.fresh(SCENARIOS) is None:
            return {}
        super().wants()
        self.chosen = self.options()
        return {TORNADO: self.chosen}

    def options(self) -> Options:
        return {"scenario": self.scenario.value, "measure": self.measure.value, "percent": self.percent.value()}

    def restore(self, options: Options) -> None:
        if outcomes := self.store.latest(SCENARIOS):
            self._offer(outcomes, options.get("scenario"), options.get("measure"))
        self.percent.blockSignals(True)
        self.percent.setValue(options.get("percent", 10))
        self.percent.blockSignals(False)

    def show_choices(self) -> None:
        outcomes = self.store.latest(SCENARIOS)
        if outcomes and self.has_changed("choices", outcomes):
            self._offer(outcomes, self.scenario.value, self.measure.value)

    def answer_to(self, result: Tornado) -> Answer:
        return tornado_answer(result, self.project, self.store.results.options(TORNADO)["measure"])

    def figure_of(self, result: Tornado) -> Figure:
        options = self.store.results.options(TORNADO)
        measure = options["measure"]
        label = f"{measure_label(measure, self.project)} · {options['scenario'] or self.heading('base')}"
        is_date = self.project.timeline.dated and measure.kind in ("peak", "end")
        return tornado_figure(self.project, result, label, options["percent"], is_date)

    def sheet_of(self, result: Tornado) -> "DataFrame":
        cell = partial(cell_of, self.store.results.options(TORNADO)["measure"], dated=self.project.timeline.dated)
        names = parameter_choices(self.project, (bar.parameter for bar in result.bars))
        rows = [
            (names[bar.parameter], bar.values[0], cell(bar.results[0]), bar.values[1], cell(bar.results[1]))
            for bar in result.bars
        ]
        own = self.tr("Lowered to"), self.tr("Result, lowered"), self.tr("Raised to"), self.tr("Result, raised")
        return from_rows((self.heading("parameter"), *own), rows)

    def _offer(self, outcomes: Outcomes, scenario: str | None, measure: Measure | None) -> None:
        names = {outcome.name: outcome.name or capitalised(self.heading("base")) for outcome in outcomes.each}
        self.scenario.offer(names)
        self.scenario.show_value(scenario if scenario in names else "")
        measures = outcomes.measures
        usual = next((each for each in measures if each.kind == "total"), measures[0])
        self.measure.offer({each: measure_label(each, outcomes.project) for each in measures})
        self.measure.show_value(measure if measure in measures else usual)
