"""How results depend on an assumption."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QFormLayout

from engine.answers.answer import Answer
from engine.answers.fit import sweep_answer
from engine.comparison.sheets import sweep_sheet
from engine.messages import Message
from engine.project.document import SweepSettings
from engine.store.analyses import SWEEP
from engine.store.analysis import Options
from fracepi_gui.pages.common.analysis_view import AnalysisView
from fracepi_gui.pages.common.names import names_in_use, parameter_choices
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.composition import sweep_figure
from fracepi_gui.plot.figure import Figure
from fracepi_gui.widgets.fields import Choice, Field
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.headings import with_series_labels
from fracepi_gui.wording.text import edit_number

if TYPE_CHECKING:
    from pandas import DataFrame

    from engine.comparison.sweeps import Sweep


class SweepView(AnalysisView["Sweep"]):
    """A fit at each of several values of one parameter."""

    def __init__(self, workspace: Workspace) -> None:
        about = self.tr(
            "How much do the results rest on one assumed value? It is held at each of several values while the ticked "
            "parameters are fitted again. Write a list, as 1; 10; 25, or first:last:count, as 0.9:1:11."
        )
        super().__init__(workspace, SWEEP, about, self.tr("Fit at each value"))
        self.parameter = Choice()
        self.values = Field()
        self.plotted = Choice()
        self._form = QFormLayout()
        add_row(self._form, self.tr("Hold"), self.parameter)
        add_row(self._form, self.tr("At"), self.values)
        add_row(self._form, self.tr("Plot"), self.plotted)
        self.choices.addLayout(self._form)

        self.parameter.chosen.connect(lambda name: self._set(name, self._usual_values(name)))
        self.values.edited.connect(lambda values: self._set(self.parameter.value, values))
        self.values.textEdited.connect(self.offer_to_run)
        self.plotted.chosen.connect(self.refresh)

    def options(self) -> Options:
        return {"decimal_comma": QLocale().decimalPoint() == ","}

    def start(self) -> None:
        self._set(self.parameter.value, self.values.text())
        super().start()

    def show_choices(self) -> None:
        project = self.project
        names = sorted(names_in_use(project), key=lambda name: project.parameters[name].fit)
        names += filter(None, [project.fit.dispersion_in_use])
        name = project.sweep.parameter if project.sweep.parameter in names else next(iter(names), "")
        self.parameter.offer(parameter_choices(project, names))
        self.parameter.show_value(name)
        if name == project.sweep.parameter and project.sweep.values:
            self.values.show_value(re.sub(r"(?<=\b0)\.", QLocale().decimalPoint(), project.sweep.values))
        else:
            self.values.show_value(self._usual_values(name))
        sweep = self.store.latest(SWEEP)
        self._form.setRowVisible(self.plotted, sweep is not None)
        if sweep and self.store.can_make_sheets() and self.has_changed("plotted", sweep):
            self._offer_columns(sweep)

    def shown_as(self) -> tuple[object, ...]:
        return (self.plotted.value,)

    def answer_to(self, result: "Sweep") -> Answer:
        return sweep_answer(result)

    def figure_of(self, result: "Sweep") -> Figure:
        held, shown = self.sheet_of(result).iloc[:, [0, self.plotted.value]].items()
        return sweep_figure(held, shown, self.project.title)

    def sheet_of(self, result: "Sweep") -> "DataFrame":
        return with_series_labels(sweep_sheet(result, self.heading), self.project)

    def warnings_of(self, result: "Sweep") -> Sequence[Message]:
        return result.warnings

    def _offer_columns(self, sweep: "Sweep") -> None:
        """An order is judged by its error, and any other assumption by what it does to R0."""
        headings = dict(enumerate(self.sheet_of(sweep).columns[1:], 1))
        wish = self.heading("loss" if sweep.parameter == self.project.model.order else "r0")
        self.plotted.offer(headings)
        self.plotted.show_value(next((index for index, heading in headings.items() if heading == wish), 1))

    def _usual_values(self, name: str) -> str:
        if name == self.project.model.order:
            return f"{edit_number(0.7)}:1:7"
        value = self.project.values.get(name, 1.0)
        return "; ".join(edit_number(value * factor, 3) for factor in (0.5, 1, 2))

    def _set(self, name: str | None, values: str) -> None:
        self.document.edit(replace(self.project, sweep=SweepSettings(name or "", values)), self.tr("change the sweep"))
