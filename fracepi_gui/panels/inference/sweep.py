"""How results depend on an assumption."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from engine.cancel import Watch
from engine.comparison.sheets import sweep_sheet
from engine.project.document import SweepSettings
from fracepi_gui.panels.inference import tasks
from fracepi_gui.panels.inference.base import InferenceDialog, names_in_use
from fracepi_gui.plot.composition import sweep_figure
from fracepi_gui.plot.figure import Figure
from fracepi_gui.shell.files import Files
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.text import edit_number

if TYPE_CHECKING:
    from engine.comparison.sweeps import Sweep


class SweepDialog(InferenceDialog):
    def __init__(self, parent: QWidget, document: Document, pool: JobPool, files: Files) -> None:
        super().__init__(parent, document, pool, files)
        names = sorted(names_in_use(document.project), key=lambda name: document.project.parameters[name].fit)
        names += filter(None, [document.project.fit.dispersion_in_use])
        self.parameter, self.values, self.plotted = Choice({name: name for name in names}), QLineEdit(), Choice()
        self.canvas.reads_out = False
        self.export_curves.hide()
        form = QFormLayout()
        add_row(form, self.tr("Hold"), self.parameter)
        add_row(form, self.tr("At"), self.values)
        add_row(form, self.tr("Plot"), self.plotted)
        self.choices.addLayout(form)
        self.parameter.chosen.connect(self._suggest)
        self.values.textChanged.connect(self.clear)
        self.plotted.chosen.connect(self._plot)
        about = self.tr(
            "One parameter is held at each of several values while the ticked ones are fitted again. Write a list, "
            "as 1; 10; 25, or first:last:count, as 0.9:1:11."
        )
        self.introduce(self.tr("Sweep a parameter"), about, self.tr("Fit at each value"))
        self.parameter.show_value(
            document.project.sweep.parameter if document.project.sweep.parameter in names else next(iter(names), None)
        )
        self._suggest()

    def _suggest(self) -> None:
        project, name = self.document.project, self.parameter.value
        value = project.parameters[name].value if name else 1.0
        near = "; ".join(edit_number(value * factor) for factor in (0.5, 1, 2))
        self.values.setText(f"{edit_number(0.7)}:1:7" if name == project.model.order else near)
        if name == project.sweep.parameter and project.sweep.values:
            self.values.setText(re.sub(r"(?<=\b0)\.", QLocale().decimalPoint(), project.sweep.values))
        self.clear()

    def clear(self) -> None:
        super().clear()
        self.plotted.setEnabled(False)

    def idle_figure(self) -> Figure:
        return Figure()

    def work(self) -> Callable[[Watch], Any]:
        settings = SweepSettings(self.parameter.value or "", self.values.text())
        self.document.edit(replace(self.document.project, sweep=settings), self.tr("change the sweep"))
        return partial(tasks.sweep, self.document.project, settings.parameter, settings.values)

    def present(self, sweep: "Sweep") -> None:
        self.show_results(sweep_sheet(sweep, self.heading), sweep.warnings)
        self.plotted.offer({index: column.heading for index, column in enumerate(self.columns) if index})
        self.plotted.setEnabled(True)
        if (
            sweep.parameter != self.document.project.model.order
            and (r0 := self.plotted.findText(self.heading("r0"))) >= 0
        ):
            self.plotted.setCurrentIndex(r0)
        self._plot()

    def _plot(self) -> None:
        self.show_figure(sweep_figure(self.columns[0], self.columns[self.plotted.value], self.document.project.title))
