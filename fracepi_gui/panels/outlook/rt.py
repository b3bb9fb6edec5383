"""Rt from the counts alone."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtWidgets import QFormLayout, QSpinBox, QWidget

from engine.cancel import Watch
from engine.forecasting.sheets import rt_sheet
from engine.messages import note
from engine.project.data_edits import warnings_about
from engine.project.document import Project
from engine.project.edits import with_outlook
from engine.project.surveying import estimate_for
from engine.results.sheet import Column
from fracepi_gui.panels.inference.base import InferenceDialog
from fracepi_gui.plot.outlook import rt_figure
from fracepi_gui.shell.files import Files
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.fields import Choice, NumberField, holding
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.headings import heading, show_cell
from fracepi_gui.wording.text import show_number

if TYPE_CHECKING:
    from engine.surveillance.rt import Rt

_LATEST_ROWS = 5


class RtDialog(InferenceDialog):
    def __init__(self, parent: QWidget, document: Document, pool: JobPool, files: Files) -> None:
        super().__init__(parent, document, pool, files)
        project = document.project
        self.series, self.days = (
            Choice({data.name: data.name for data in project.data}),
            QSpinBox(minimum=1, maximum=91, value=7),
        )
        interval = project.outlook.serial_mean, project.outlook.serial_sd
        if project.disease and None in interval:
            interval = project.disease.serial_mean, project.disease.serial_sd
        self.mean, self.sd = (holding(NumberField(positive=True), value) for value in interval)
        form = QFormLayout()
        add_row(form, self.tr("Series"), self.series)
        add_row(
            form,
            self.tr("Serial interval (days)"),
            self.mean,
            self.tr("The mean time from one person's first symptoms to those of someone whom they infect."),
        )
        add_row(form, self.tr("Its standard deviation"), self.sd, self.tr("How much that time varies, in days."))
        add_row(
            form,
            self.tr("Window (days)"),
            self.days,
            self.tr("A longer one gives a smoother curve that answers later."),
        )
        self.choices.addLayout(form)
        self.export_curves.hide()
        for changed in (self.series.chosen, self.mean.edited, self.sd.edited, self.days.valueChanged):
            changed.connect(self.clear)
        about = self.tr(
            "Rt is how many people one case infects at each time, worked out from the counts with no model (Cori's "
            "method). It rests on the serial interval, which you take from studies of the disease. Incomplete counts "
            "are corrected as under Situation."
        )
        self.introduce(self.tr("Rt from the counts"), about, self.tr("Estimate Rt"))

    def work(self) -> Callable[[Watch], Any]:
        project = with_outlook(self.document.project, serial_mean=self.mean.value, serial_sd=self.sd.value)
        self.document.edit(project, self.tr("change the serial interval"))
        return partial(rt_of, project, self.series.value, self.days.value())

    def present(self, rt: "Rt") -> None:
        columns = rt_sheet(rt, heading)
        text = self.tr("In the window ending {when}, Rt was {value} (95% interval {low} to {high}).")
        value, low, high = (show_number(float(each[-1]), 3) for each in (rt.mean, rt.lower, rt.upper))
        self.show_results(
            (), rt.warnings, text.format(when=show_cell(columns[0].cells[-1]), value=value, low=low, high=high)
        )
        self.show_table([Column(column.heading, column.cells[-_LATEST_ROWS:]) for column in columns])
        self.offer_export(columns)
        self.show_figure(rt_figure(self.document.project, rt))


def rt_of(project: Project, name: str, days: int, watch: Watch) -> "Rt":
    from engine.surveillance.current_rt import current_rt
    from engine.surveillance.rt import estimate_rt, serial_interval

    interval = serial_interval(project.outlook.serial_mean or 0.0, project.outlook.serial_sd or 0.0)
    data = project.data_set(name)
    rt = estimate_rt(data.series, name, interval, days, project.timeline.numbers_in)
    if (estimate := estimate_for(project, data)).steps.source != "none":
        return replace(current_rt(estimate, name, interval, days), warnings=(note("late-reports.rt"), *rt.warnings))
    late = (warning for warning in warnings_about(data) if warning.code == "last-period-incomplete")
    return replace(rt, warnings=(*late, *rt.warnings))
