"""The Fit page: estimates and their intervals, the checks of a fit, and what builds on one."""

from PySide6.QtWidgets import QWidget

from engine.answers.fit import fit_answer
from engine.store.analyses import CURVES, FIT, INTERVALS, ROBUSTNESS
from fracepi_gui.editors.parameters.panel import ParameterPanel
from fracepi_gui.pages.common.curves_card import CurvesView, warnings_of_curves
from fracepi_gui.pages.common.page import Lack, Page
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.fit.bands import BandsView
from fracepi_gui.pages.fit.checks import ChecksView, ProfilesView
from fracepi_gui.pages.fit.estimates import EstimatesView
from fracepi_gui.pages.fit.kept import KeptFits
from fracepi_gui.pages.fit.setup import FitSetup
from fracepi_gui.pages.fit.sweep import SweepView
from fracepi_gui.pages.fit.waves import WavesView
from fracepi_gui.pages.fit.window_ends import WindowEnds
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.layout import card, column, columns, holder, scrolling
from fracepi_gui.widgets.tabs import Tabs


class FitPage(Page):
    """Says whether the model matches the data, and how sure its values are."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, live=True)
        self.estimates = EstimatesView(workspace)
        self.setup = FitSetup(workspace)
        self.kept = KeptFits(workspace)
        self.curves = CurvesView(workspace)
        self.parameters = ParameterPanel(self.document, workspace.pool)
        self.window_ends = WindowEnds(self.document, self.curves.card.canvas)
        self.estimates.offer_exports(self.curves.card)

        self.tabs = Tabs()
        self.tabs.add("fit", self.tr("Estimates"), self._estimates_tab)
        self.tabs.add("checks", self.tr("Residuals and checks"), lambda: ChecksView(workspace))
        self.tabs.add("profiles", self.tr("Behind the intervals"), lambda: ProfilesView(workspace))
        self.tabs.add("bands", self.tr("Bands"), lambda: BandsView(workspace))
        self.tabs.add("sweep", self.tr("Sweep"), lambda: SweepView(workspace))
        self.tabs.add("waves", self.tr("Waves"), lambda: WavesView(workspace))
        self.body.setLayout(column(self.tabs, stretch=self.tabs))
        self.tabs.currentChanged.connect(self.refresh_if_shown)
        self.document.replaced.connect(lambda: self.tabs.setCurrentIndex(0))
        workspace.fits.changed.connect(self.store.update)

    def _estimates_tab(self) -> QWidget:
        self._side = scrolling(holder(column(self.estimates, self.setup, self.kept, spacing=14)))
        middle = holder(column(self.spoilers, self.curves, stretch=self.curves))
        return columns("fit", {card(self._side): 325, middle: 540, card(self.parameters, 2): 285})

    def lack(self) -> Lack | None:
        return self.lack_of_counts(self.tr("Open counts to fit the model to them.")) or self.lack_of_model()

    def analyses(self) -> Wants:
        if self.workspace.fits.settled:
            has_intervals = self.store.fresh(INTERVALS) is not None  # the rivals wait, so that the intervals come first
            return {CURVES: None, INTERVALS: None, **({ROBUSTNESS: None} if has_intervals else {})}
        return {CURVES: None}

    def show_results(self) -> None:
        self.window_ends.refresh()
        curves = self.store.latest(CURVES)
        error = self.store.error(CURVES)
        fit = self.store.fresh(FIT)
        profiles = self.store.fresh(INTERVALS) if fit else None
        if self.workspace.fits.running:
            detail = self.tr("It tries many starting values between each parameter's bounds, and keeps the closest.")
            self.answer.show_text(self.tr("Fitting the model to the counts…"), detail)
        elif curves:
            answer = fit_answer(curves.main, fit, profiles, self.store.fresh(ROBUSTNESS))
            self.answer.show_answer(answer, self.state_of(CURVES))
        else:
            self.answer.show_text(self.tr("This model cannot be solved yet.") if error else self.tr("Solving…"))

        if error:
            self.show_error(error)
        elif self.tabs.key == "fit":
            self.show_warnings([*warnings_of_curves(self.workspace), *(profiles.warnings if profiles else ())])
        else:  # the other tabs have warnings of their own
            self.show_warnings(())

    def reveal(self, action: str, subject: str) -> None:
        self.tabs.open("fit")
        control = self.setup.first if action == "fit-window" else self.estimates.button
        self._side.ensureWidgetVisible(control)
        control.setFocus()
