"""Rt from the counts alone."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QFormLayout, QSpinBox

from engine.answers.answer import Answer
from engine.data.timeline import moment_at
from engine.forecasting.sheets import rt_sheet
from engine.messages import Message, note
from engine.project.edits import with_outlook
from engine.project.surveying import serial_interval_of
from engine.store.analyses import RT
from engine.store.analysis import Options
from fracepi_gui.pages.common.analysis_view import AnalysisView
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.rt import rt_figure
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.fields import Choice, NumberField
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.labels import series_label

if TYPE_CHECKING:
    from pandas import DataFrame

    from engine.surveillance.rt import Rt


class RtView(AnalysisView["Rt"]):
    """Rt over time, with the disease's serial interval or the user's own."""

    def __init__(self, workspace: Workspace) -> None:
        about = self.tr(
            "Rt is how many people one case infects at each time. Above 1, cases grow. It is worked out from the "
            "counts and the serial interval, with no model (Cori's method)."
        )
        super().__init__(workspace, RT, about, self.tr("Estimate Rt"), by_itself=True)
        self.series = Choice()
        self.mean = NumberField(self.tr("needed"), positive=True)
        self.sd = NumberField(self.tr("needed"), positive=True)
        self.days = QSpinBox(minimum=0, maximum=91)
        self.days.setSpecialValueText(self.tr("automatic"))
        self._form = QFormLayout()
        add_row(self._form, self.tr("Series"), self.series)
        meaning = self.tr("The mean time from one person's first symptoms to those of someone whom they infect.")
        add_row(self._form, self.tr("Serial interval (days)"), self.mean, meaning)
        add_row(self._form, self.tr("Its spread (days)"), self.sd, self.tr("The standard deviation of that time."))
        meaning = self.tr("A longer one gives a smoother curve that answers later.")
        add_row(self._form, self.tr("Window (days)"), self.days, meaning)
        self.choices.addLayout(self._form)

        self.series.chosen.connect(self.choose)
        self.days.valueChanged.connect(self.choose)
        self.mean.edited.connect(partial(self._set, "serial_mean"))
        self.sd.edited.connect(partial(self._set, "serial_sd"))

    def wants(self) -> Wants:
        wants = super().wants()
        return wants if self.project.data and None not in serial_interval_of(self.project) else {}

    def options(self) -> Options:
        return {"series": self.series.value, "days": self.days.value()}

    def restore(self, options: Options) -> None:
        self.series.show_value(options.get("series"))
        self.days.blockSignals(True)
        self.days.setValue(options.get("days", 0))
        self.days.blockSignals(False)

    def show_choices(self) -> None:
        project = self.project
        names = {data.name: series_label(project, data.name) for data in project.data}
        chosen = self.series.value
        self.series.offer({None: self.tr("as above"), **names})
        self.series.show_value(chosen if chosen in names else None)
        self._form.setRowVisible(self.series, len(names) > 1)
        for field, days in zip((self.mean, self.sd), serial_interval_of(project), strict=True):
            field.show_value(days)
            set_role(field, "" if days else "asking")

    def answer_to(self, result: "Rt") -> Answer | None:
        value, low, high = (round(float(each[-1]), 2) for each in (result.mean, result.lower, result.upper))
        last = moment_at(float(result.positions[-1]), result.dated)
        return Answer(None, note("rt-now", value=value, low=low, high=high, last=last))

    def figure_of(self, result: "Rt") -> Figure:
        return rt_figure(self.project, result)

    def sheet_of(self, result: "Rt") -> "DataFrame":
        return rt_sheet(result, self.heading)

    def show_table(self, sheet: "DataFrame | None") -> None:
        """The figure needs the room. The numbers are in its read-out and its export."""

    def warnings_of(self, result: "Rt") -> Sequence[Message]:
        # The page says already that late reports were allowed for.
        return [warning for warning in result.warnings if warning.code != "late-reports"]

    def _set(self, setting: str, days: float | None) -> None:
        self.document.edit(with_outlook(self.project, **{setting: days}), self.tr("change the serial interval"))
