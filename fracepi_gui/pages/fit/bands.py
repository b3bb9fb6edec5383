"""Bands on the fitted curves, and intervals on what follows from them."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from engine.answers.answer import Answer
from engine.answers.fit import bands_answer
from engine.messages import Message
from engine.results.sheet import from_rows
from engine.store.analyses import BANDS
from fracepi_gui.pages.common.analysis_view import AnalysisView
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.composition import figure_of_fits
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.fit import bands_figure
from fracepi_gui.wording.outcome_table import outcome_heading

if TYPE_CHECKING:
    from pandas import DataFrame

    from engine.uncertainty.bootstrap import Bootstrap


class BandsView(AnalysisView["Bootstrap"]):
    """The parametric bootstrap of the fit."""

    def __init__(self, workspace: Workspace) -> None:
        about = self.tr(
            "Hundreds of outbreaks are drawn from the fitted model with its noise, and each is fitted again (a "
            "bootstrap). The band holds 95% of those curves. It shows how sure the curve is if the model is right; "
            "single counts scatter more widely."
        )
        super().__init__(workspace, BANDS, about, self.tr("Draw and refit"))
        self.card.offer_curves()

    def idle_figure(self) -> Figure:
        return figure_of_fits(self.project, {})

    def answer_to(self, result: "Bootstrap") -> Answer:
        return bands_answer(result)

    def figure_of(self, result: "Bootstrap") -> Figure:
        return bands_figure(result.trace, result)

    def sheet_of(self, result: "Bootstrap") -> "DataFrame":
        values = result.trace.project.values
        rows = [
            *((self.heading(key), value, *ends) for key, (value, ends) in result.figures.items()),
            *((name, values[name], *ends) for name, ends in result.parameters.items()),
        ]
        sheet = from_rows(map(self.heading, ("result", "estimate", "lower_95", "upper_95")), rows)
        if result.assumed:
            rests_on = [", ".join(result.rests_on.get(key, ())) for key in result.figures]
            rests_on += [name if name in result.assumed else "" for name in result.parameters]
            sheet[outcome_heading("rests_on_assumed")] = rests_on
        return sheet

    def warnings_of(self, result: "Bootstrap") -> Sequence[Message]:
        return result.warnings
