"""What the window gives to every page."""

from collections.abc import Callable
from dataclasses import dataclass

from engine.analysis.report import Summary
from engine.answers.model import credible_summary
from engine.store.analyses import CURVES, FIT, SUMMARY
from engine.store.analysis import Runner
from engine.store.quoting import fit_behind
from fracepi_gui.export.exporter import Exporter
from fracepi_gui.state.document import Document
from fracepi_gui.state.fit_actions import FitActions
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.state.season import SeasonFollower
from fracepi_gui.state.store import ResultStore


@dataclass(frozen=True)
class Workspace:
    """The open project, its results, and the way to ask the window for what a page cannot do alone."""

    document: Document
    pool: JobPool
    store: ResultStore
    fits: FitActions
    season: SeasonFollower
    exporter: Exporter
    carry_out: Callable[[str, str], None]  # an action of `shell.steps`, and the series or parameter that it is about

    def step(self, action: str, subject: str = "") -> Callable[[], None]:
        """What a button calls to have that action carried out."""
        return lambda: self.carry_out(action, subject)

    def runner(self) -> Runner:
        """The project and its results as they are now, for the engine's functions that read several results."""
        return Runner(self.document.project, self.store.results, self.store.frontend)

    def summary(self) -> Summary | None:
        """The latest R0, peak and end, less the figures that a poor fit would lend its authority to."""
        summary = self.store.latest(SUMMARY)
        curves = self.store.latest(CURVES)
        if summary is None or curves is None:
            return None
        is_untouched = self.document.project.parameters == self.document.opened_as.parameters
        as_saved = is_untouched and self.store.latest(FIT) is None
        return credible_summary(summary, curves.main, fit_behind(self.runner()), as_saved)
