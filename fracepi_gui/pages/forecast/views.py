"""The members of a forecast, their past tries and their scores."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QFormLayout, QSpinBox

from engine.answers.answer import Answer
from engine.answers.forecast import chances_in, forecast_answer, what_helped
from engine.forecasting.record import FEWEST_POINTS, MAX_HORIZON, MAX_ORIGINS, Forecasts
from engine.forecasting.sheets import forecast_sheet, hub_sheet, members_sheet, record_sheet
from engine.messages import InputError, Message
from engine.project.capacity import capacity_of
from engine.project.edits import with_outlook
from engine.results.sheet import Cell
from engine.situation.report import Situation
from engine.situation.sheets import submission_for
from engine.store.analyses import MODEL_FORECAST, SITUATION
from engine.store.analysis import Analysis, Options, Result
from fracepi_gui.pages.common.analysis_view import AnalysisView
from fracepi_gui.pages.common.result_card import Sheet, ready
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.composition import figure_of_fits
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.forecast import forecast_figure
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.fold import Fold
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.labels import series_label
from fracepi_gui.wording.plurals import counted
from fracepi_gui.wording.text import message_text

if TYPE_CHECKING:
    from pandas import DataFrame

translate = QCoreApplication.translate


class _MembersView(AnalysisView[Result]):
    """One member's forecasts in the figure, and every member's score in the table."""

    def __init__(
        self, workspace: Workspace, analysis: Analysis[Result], about: str, action: str, *, by_itself: bool
    ) -> None:
        super().__init__(workspace, analysis, about, action, by_itself=by_itself)
        self.member = Choice()
        self.ahead = Choice()
        self.form = QFormLayout(rowWrapPolicy=QFormLayout.RowWrapPolicy.WrapAllRows)
        add_row(self.form, translate("forecast", "Draw the forecasts of"), self.member)
        add_row(self.form, translate("forecast", "Show"), self.ahead)
        self.choices.addLayout(self.form)
        self.member.chosen.connect(self.refresh)
        self.ahead.chosen.connect(self.refresh)
        by_horizon = translate("forecast", "Scores for each period ahead (CSV)…")
        self.card.offer_table(by_horizon, translate("forecast", "scores"), self._scores_sheet)
        quantiles = translate("forecast", "Quantiles of every past try (CSV)…")
        self.card.offer_table(quantiles, translate("forecast", "quantiles"), self._hub_sheet, hub=True)
        self.card.offer_curves()

    def forecasts_in(self, result: Result) -> Forecasts:
        """The part of the result that this view is about."""
        raise NotImplementedError

    def usual_ahead(self) -> int:
        """What is drawn at first: past tries of so many periods ahead, or 0 for the latest forecast."""
        return 0

    @property
    def forecasts(self) -> Forecasts | None:
        """Those on show."""
        result = self.store.latest(self.analysis)
        return None if result is None else self.forecasts_in(result)

    def show_choices(self) -> None:
        made = self.forecasts
        for choice in (self.member, self.ahead):
            self.form.setRowVisible(choice, made is not None and len(made.origins) > 0)
        if made is None or not self.has_changed("members", made):
            return
        self.member.offer({method: self.heading(method) for method in made.quantiles})
        self.member.show_value(made.headline)
        one = translate("forecast", "past tries, {count} period ahead")
        several = translate("forecast", "past tries, {count} periods ahead")
        past = {ahead: counted(ahead, one, several) for ahead in range(1, made.horizon + 1)}
        self.ahead.offer({**past, 0: translate("forecast", "the latest forecast")})
        self.ahead.show_value(self.usual_ahead() if len(made.origins) > 1 else 0)

    def shown_as(self) -> tuple[object, ...]:
        return self.member.value, self.ahead.value

    def figure_of(self, result: Result) -> Figure:
        made = self.forecasts_in(result)
        if not len(made.origins):  # too short a series to try
            return Figure()
        return forecast_figure(self.project, made, self.member.value, self.ahead.value)

    def sheet_of(self, result: Result) -> "DataFrame | None":
        made = self.forecasts_in(result)
        if not len(made.origins):
            return None
        if self.ahead.value:
            return members_sheet(made, self.heading, translate("forecast", "{} ahead").format)
        return forecast_sheet(made, self.member.value, self.heading)

    def show_table(self, sheet: "DataFrame | None") -> None:
        """A forecast of people is in whole people."""
        made = self.forecasts
        is_of_people = made is not None and made.history.unit == 1 and not self.ahead.value
        super().show_table(sheet.map(_whole) if sheet is not None and is_of_people else sheet)

    def warnings_of(self, result: Result) -> Sequence[Message]:
        return self.forecasts_in(result).warnings

    def _scores_sheet(self) -> Sheet | None:
        made = self.forecasts
        return ready(record_sheet(made, self.heading, by_horizon=True)) if made else None

    def _hub_sheet(self) -> Sheet | None:
        made = self.forecasts
        if made is None:
            return None
        recipe = self.project.data_set(made.name).recipe
        places = [recipe.row, *(value for _, value in reversed(recipe.where))] if recipe else []
        location = next(filter(None, places), self.project.title)
        return lambda _: hub_sheet(made, location)


def _whole(cell: Cell) -> Cell:
    return float(round(cell)) if isinstance(cell, float) and math.isfinite(cell) else cell


class RecordView(_MembersView[Situation]):
    """The record of the forecast that the Situation page gives."""

    def __init__(self, workspace: Workspace) -> None:
        about = self.tr(
            "The forecast under Situation joins several methods. It was made again from earlier dates, each time "
            "without the later periods, and compared with what came. Repeating the last count is the mark to beat."
        )
        super().__init__(workspace, SITUATION, about, self.tr("Try again"), by_itself=True)
        self.chances = Paragraph(bold=True)
        self.choices.addWidget(self.chances)
        self.card.add_export(self.tr("Submission to a forecast hub (CSV)…"), self._export_submission)

    def show_choices(self) -> None:
        super().show_choices()
        situation = self.store.fresh(SITUATION)
        chances = chances_in(situation, capacity_of(self.project)) if situation else []
        self.chances.show_text(" ".join(map(message_text, chances)))

    def _export_submission(self) -> None:
        exporter = self.workspace.exporter
        if (situation := self.store.fresh(SITUATION)) is None:
            return
        try:
            name, sheet = submission_for(situation)
        except InputError as error:
            exporter.explain(self.tr("Nothing was exported"), error)
            return
        exporter.export_table("", lambda _: sheet, hub=True, name=name)

    def forecasts_in(self, result: Situation) -> Forecasts:
        return result.record

    def usual_ahead(self) -> int:
        return 2


class ModelForecastView(_MembersView[Forecasts]):
    """The project's own model as a forecaster, under each kind of memory."""

    def __init__(self, workspace: Workspace) -> None:
        about = self.tr(
            "Your model is fitted again to the latest points, with each kind of memory, and carried on from the last "
            "count with its growth damped. The same is done from earlier dates, knowing nothing later, and scored."
        )
        super().__init__(workspace, MODEL_FORECAST, about, self.tr("Forecast with my model"), by_itself=False)
        self.series = Choice()
        self.horizon = QSpinBox(minimum=1, maximum=MAX_HORIZON)
        self.origins = QSpinBox(minimum=1, maximum=MAX_ORIGINS)
        self.recent = QSpinBox(minimum=FEWEST_POINTS - 1, maximum=5000)
        self.recent.setSpecialValueText(self.tr("automatic"))
        self._settings = QFormLayout()
        advanced = Fold()
        add_row(self._settings, self.tr("Series"), self.series)
        add_row(self._settings, self.tr("Periods ahead"), self.horizon)
        meaning = self.tr("How many points each refit uses. Automatic is 12, or 28 of daily counts.")
        add_row(advanced.form, self.tr("Recent points"), self.recent, meaning)
        meaning = self.tr("How many earlier dates the same forecast is made from, to see how it does.")
        add_row(advanced.form, self.tr("Past tries"), self.origins, meaning)
        self.choices.addLayout(self._settings)
        self.choices.addWidget(advanced)

        self.series.chosen.connect(self.choose)
        for setting in ("horizon", "origins", "recent"):
            getattr(self, setting).valueChanged.connect(partial(self._set, setting))

    def forecasts_in(self, result: Forecasts) -> Forecasts:
        return result

    def options(self) -> Options:
        return {"series": self.series.value}

    def restore(self, options: Options) -> None:
        if options.get("series") in [target.data for target in self.project.fit.targets]:
            self.series.show_value(options["series"])

    def show_choices(self) -> None:
        super().show_choices()
        project = self.project
        self.series.offer({each.data: series_label(project, each.data) for each in project.fit.targets})
        self._settings.setRowVisible(self.series, len(project.fit.targets) > 1)
        if not self.has_changed("settings", project.outlook):
            return
        for setting in ("horizon", "origins", "recent"):
            box: QSpinBox = getattr(self, setting)
            box.blockSignals(True)
            box.setValue(min(getattr(project.outlook, setting) or 0, box.maximum()))
            box.blockSignals(False)

    def answer_to(self, result: Forecasts) -> Answer | None:
        answer = forecast_answer(result, self.member.value)
        return replace(answer, detail=(*what_helped(result), *answer.detail[:1]))

    def idle_figure(self) -> Figure:
        return figure_of_fits(self.project, {})

    def _set(self, setting: str, count: int) -> None:
        is_automatic = setting == "recent" and count == self.recent.minimum()
        changed = with_outlook(self.project, **{setting: None if is_automatic else count})
        self.document.edit(changed, self.tr("change the forecast"), setting)
