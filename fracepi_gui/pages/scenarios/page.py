"""The Scenarios page: what would happen otherwise, beside what happens if nothing is done."""

from functools import partial

from engine.answers.scenarios import scenarios_answer, what_if_caution
from engine.answers.warnings import severity_of
from engine.project.over_time import estimated_names
from engine.store.analyses import SCENARIO_BANDS, SCENARIOS
from engine.store.quoting import warnings_of_fit
from fracepi_gui.editors.parameters.panel import ParameterPanel
from fracepi_gui.pages.common.page import Lack, Page
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.scenarios.assumptions import Assumptions
from fracepi_gui.pages.scenarios.editor import ScenarioEditor
from fracepi_gui.pages.scenarios.outcomes import OutcomesView, has_bands, outcomes_on_show
from fracepi_gui.pages.scenarios.settings import ScenarioSettings
from fracepi_gui.pages.scenarios.tornado import TornadoView
from fracepi_gui.plot.dividers import Dividers
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.layout import card, column, columns, holder, scrolling
from fracepi_gui.widgets.tabs import Tabs


class ScenariosPage(Page):
    """Says what acting would change."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, live=True, detail_lines=2)
        self.outcomes = OutcomesView(workspace)
        self.editor = ScenarioEditor(workspace, Dividers(self.outcomes.card.canvas))
        self.assumptions = Assumptions(workspace)
        self.settings = ScenarioSettings(workspace)

        self.controls = Tabs()
        changes = holder(column(self.editor, self.settings, self.assumptions, spacing=14))
        self.controls.add("scenarios", self.tr("Scenarios"), lambda: scrolling(changes))
        sliders = partial(ParameterPanel, self.document, workspace.pool, with_fit_ticks=False)
        self.controls.add("sliders", self.tr("Sliders"), sliders)

        results = holder(column(self.spoilers, self.outcomes, stretch=self.outcomes))
        self.tabs = Tabs()
        both = columns("scenarios", {card(self.controls, 8): 335, results: 820})
        self.tabs.add("outcomes", self.tr("Outcomes"), lambda: both)
        self.tabs.add("tornado", self.tr("What matters most"), lambda: TornadoView(workspace))
        self.body.setLayout(column(self.tabs, stretch=self.tabs))
        self.tabs.currentChanged.connect(self.refresh_if_shown)
        self.document.replaced.connect(lambda: self.reveal("", ""))

    def lack(self) -> Lack | None:
        return self.lack_of_model()

    def analyses(self) -> Wants:
        if has_bands(self.project) and not self.workspace.fits.running:
            return {SCENARIOS: None, SCENARIO_BANDS: None}
        return {SCENARIOS: None}

    def show_results(self) -> None:
        self.assumptions.setVisible(bool(self.project.fit.targets and estimated_names(self.project)))
        outcomes = outcomes_on_show(self.workspace)
        error = self.store.error(SCENARIOS)
        if outcomes is None:
            self.show_waiting(self.tr("Solving the scenarios…"), error)
            return
        self.answer.show_answer(scenarios_answer(outcomes), self.state_of(SCENARIOS))
        if error:
            self.show_error(error)
        elif self.tabs.key == "outcomes":
            about_values = [each for each in warnings_of_fit(self.workspace.runner()) if severity_of(each) == "spoils"]
            what_if = what_if_caution(outcomes.project)  # a long detail may be cut off before it
            self.show_warnings([*about_values, *outcomes.warnings, *what_if, *outcomes.assumptions])
        else:
            self.show_warnings(())

    def reveal(self, action: str, subject: str) -> None:
        self.tabs.open("outcomes")
        area = self.controls.open("scenarios")
        if action == "edit-scenarios":
            control = self.editor.cards[0].amount if self.editor.cards else self.editor.adders["cut"]
            area.ensureWidgetVisible(control)
            control.setFocus()
