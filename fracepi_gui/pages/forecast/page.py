"""The Forecast page: past forecasts against what came."""

from engine.answers.forecast import forecast_answer
from engine.store.analyses import SITUATION
from fracepi_gui.pages.common.page import Lack, Page
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.forecast.views import ModelForecastView, RecordView
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.layout import column
from fracepi_gui.widgets.tabs import Tabs


class ForecastPage(Page):
    """Says how far the situation's forecast can be trusted, and lets the user's own model try too."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.tabs = Tabs()
        self.tabs.add("record", self.tr("From the counts alone"), lambda: RecordView(workspace))
        self.tabs.add("model", self.tr("With my model"), lambda: ModelForecastView(workspace))
        self.body.setLayout(column(self.tabs, stretch=self.tabs))

    def lack(self) -> Lack | None:
        return self.lack_of_counts(self.tr("Open a file of counts to see how well they can be forecast."))

    def analyses(self) -> Wants:
        return {SITUATION: None}

    def show_results(self) -> None:
        self.tabs.offer("model", bool(self.project.fit.targets))
        situation = self.store.latest(SITUATION)
        error = self.store.error(SITUATION)
        if situation is None:
            self.show_waiting(self.tr("Trying the forecast on past dates…"), error)
            return
        self.answer.show_answer(forecast_answer(situation.record, situation.record.headline), self.state_of(SITUATION))
        if error:
            self.show_error(error)
        else:
            self.show_warnings(())
