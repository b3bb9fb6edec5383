"""The next few periods, beside the record of the same forecast."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtWidgets import QFormLayout, QPushButton, QSpinBox, QWidget

from engine.cancel import Watch
from engine.forecasting.record import FEWEST_POINTS, MAX_HORIZON, MAX_ORIGINS, Forecasts
from engine.forecasting.sheets import forecast_sheet, hub_sheet, record_sheet
from engine.project.document import Project
from engine.project.edits import with_outlook
from fracepi_gui.panels.inference.base import InferenceDialog
from fracepi_gui.plot.outlook import forecast_figure
from fracepi_gui.shell.files import Files
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.fold import Fold
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.widgets.table import ReadingTable
from fracepi_gui.wording.headings import heading
from fracepi_gui.wording.text import message_text


class ForecastDialog(InferenceDialog):
    def __init__(self, parent: QWidget, document: Document, pool: JobPool, files: Files) -> None:
        super().__init__(parent, document, pool, files)
        project, settings = document.project, document.project.outlook
        self._made: Forecasts | None = None
        self.series, self.method, self.view = (
            Choice({each.data: each.data for each in project.fit.targets}),
            Choice(),
            Choice(),
        )
        self.horizon, self.origins = QSpinBox(minimum=1, maximum=MAX_HORIZON), QSpinBox(minimum=1, maximum=MAX_ORIGINS)
        self.recent = QSpinBox(minimum=FEWEST_POINTS - 1, maximum=5000)
        self.recent.setSpecialValueText(self.tr("automatic"))
        for box, value in (
            (self.horizon, settings.horizon),
            (self.origins, settings.origins),
            (self.recent, settings.recent or 0),
        ):
            box.setValue(min(value, box.maximum()))
            box.valueChanged.connect(self.clear)
        self.export_hub = QPushButton(self.tr("Export the quantiles (hubverse)…"), autoDefault=False)
        self.record = ReadingTable([], wide=True)
        self.below.insertWidget(2, self.record)
        self.right.setStretch(2, 3)
        self.footer.insertWidget(0, self.export_hub)
        form, advanced = QFormLayout(), Fold()
        add_row(form, self.tr("Series"), self.series)
        add_row(form, self.tr("Periods ahead"), self.horizon)
        add_row(
            advanced.form,
            self.tr("Recent points"),
            self.recent,
            self.tr("How many points each refit uses. Automatic is 12, or 28 of daily counts."),
        )
        add_row(
            advanced.form,
            self.tr("Past tries"),
            self.origins,
            self.tr("How many earlier dates the same forecast is made from, to see how it does."),
        )
        add_row(form, self.tr("Method"), self.method, self.tr("The ensemble is the median of the kinds of memory."))
        add_row(form, self.tr("Show"), self.view)
        self.choices.addLayout(form)
        self.choices.addWidget(advanced)
        self.series.chosen.connect(self.clear)
        self.method.chosen.connect(self._show)
        self.view.chosen.connect(self._show)
        self.export_hub.clicked.connect(self._export_hub)
        about = self.tr(
            "The model is fitted again to the latest points, and carried on from the last count with its growth "
            "damped. The bands include the noise of counts. The same is done from earlier dates, knowing nothing "
            "later, and scored."
        )
        self.introduce(self.tr("Forecast with my model"), about, self.tr("Forecast"))
        self.start_or_cancel()

    def clear(self) -> None:
        super().clear()
        self.record.show_rows([])
        for control in (self.method, self.view, self.export_hub):
            control.setEnabled(False)

    def work(self) -> Callable[[Watch], Any]:
        recent = self.recent.value() if self.recent.value() > self.recent.minimum() else None
        project = with_outlook(
            self.document.project, horizon=self.horizon.value(), origins=self.origins.value(), recent=recent
        )
        self.document.edit(project, self.tr("change the forecast"))
        return partial(_forecast, project, self.series.value)

    def present(self, made: Forecasts) -> None:
        self._made = made
        self.method.offer({method: heading(method) for method in made.quantiles})
        self.method.show_value(made.headline)
        past = self.tr("past tries, {number} ahead")
        self.view.offer(
            {0: self.tr("the forecast")} | {ahead: past.format(number=ahead) for ahead in range(1, made.horizon + 1)}
        )
        for control in (self.method, self.view, self.export_hub):
            control.setEnabled(True)
        self._show()

    def _show(self) -> None:
        if (made := self._made) is None:
            return
        method, past = self.method.value, self.view.value
        columns = record_sheet(made, heading, by_horizon=True) if past else forecast_sheet(made, method, heading)
        self.show_results(columns, made.warnings, " ".join(map(message_text, made.verdict(method))))
        self.record.show_columns([] if past else record_sheet(made, heading))
        self.show_figure(forecast_figure(self.document.project, made, method, past))

    def _export_hub(self) -> None:
        if made := self._made:
            recipe = self.document.project.data_set(made.name).recipe
            places = [recipe.row, *(value for _, value in reversed(recipe.where))] if recipe else []
            location = next(filter(None, places), self.document.project.title)
            self.files.export_table(self.tr("quantiles"), lambda _: hub_sheet(made, location), hub=True)


def _forecast(project: Project, series: str | None, watch: Watch) -> Forecasts:
    from engine.forecasting.backtest import forecast

    return forecast(project, watch, series)
