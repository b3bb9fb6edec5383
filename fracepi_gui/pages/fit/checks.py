"""By what to judge a fit: what it leaves unexplained, how its starts fared, and the profiles behind its intervals."""

from collections.abc import Iterator, Mapping

from PySide6.QtWidgets import QGridLayout

from engine.model.checked import read_model
from engine.results.trace import Curves, Trace
from engine.store.analyses import CURVES, FIT, INTERVALS
from fracepi_gui.export.tables import measures_by_heading
from fracepi_gui.pages.common.result_card import ResultCard
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.fit import profile_figure, residuals_figure, starts_figure
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import column, holder, row, scrolling
from fracepi_gui.widgets.table import ReadingTable
from fracepi_gui.wording.cells import readable_rows
from fracepi_gui.wording.labels import series_label
from fracepi_gui.wording.plurals import counted
from fracepi_gui.wording.text import edit_number, show_number, solver_names, variant_names

_PROFILES_ACROSS = 3
_MOST_CONSTANTS = 8


class ChecksView(View):
    """The residuals, the starts of the last fit, and how closely each curve on show follows each series."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.residuals = ResultCard(workspace)
        self.starts = ResultCard(workspace)
        self.residuals.offer_curves()
        self.remark = Paragraph(quiet=True)
        self.metrics = ReadingTable(most_rows=5)
        about_residuals = self.tr("They should scatter around zero, with no long runs on one side.")
        about_starts = self.tr("One line for each start of the last fit. Several should reach the bottom.")
        figures = row(stretch=self)
        for figure, about, share in ((self.residuals, about_residuals, 3), (self.starts, about_starts, 2)):
            figures.addLayout(column(figure, Paragraph(about, quiet=True), stretch=figure, spacing=4), share)
        self.setLayout(column(figures, self.metrics, self.remark, stretch=figures))

    def refresh(self) -> None:
        curves = self.store.latest(CURVES)
        stale = self.store.looks_stale(CURVES)
        if self.has_changed("curves", curves, stale):
            self.residuals.show_figure(residuals_figure(curves.main) if curves else Figure(), stale=stale)
            measures = measures_by_heading(dict(self._measures(curves))) if curves else {}
            self.metrics.show_table(list(measures), readable_rows(measures.items()))
            self.metrics.setEnabled(not stale)
            self.remark.show_text(" ".join(self._remarks(curves.main)) if curves else "")
        fit = self.store.latest(FIT)
        stale = self.store.looks_stale(FIT)
        if self.has_changed("starts", fit, stale):
            self.starts.show_figure(starts_figure(fit.loss_histories if fit else ()), stale=stale)

    def _measures(self, curves: Curves) -> Iterator[tuple[str, Mapping[str, float]]]:
        traces = {"": curves.main}
        if curves.others:
            traces = {variant_names()[trace.project.model.memory]: trace for trace in (curves.main, *curves.others)}
        for label, trace in (*traces.items(), *curves.kept.items()):
            for name, measures in trace.metrics.items():
                yield " · ".join(filter(None, [series_label(self.project, name), label])), measures

    def _remarks(self, trace: Trace) -> Iterator[str]:
        if constants := read_model(trace.project.model.equations).constants[:_MOST_CONSTANTS]:
            values = "; ".join(f"{name} = {show_number(trace.outputs[name][1][0])}" for name in constants)
            yield self.tr("Worked out from the parameters: {values}.").format(values=values)
        solved = self.tr("Solved by {method} with a step of {step}.")
        yield solved.format(method=solver_names()[trace.solver], step=edit_number(trace.plan.step, 3))
        if zeros := sum(int(measures["zeros"]) for measures in trace.metrics.values()):
            one = self.tr("The mean miss as a share leaves out {count} count of zero.")
            yield counted(zeros, one, self.tr("The mean miss as a share leaves out {count} counts of zero."))
        if trace.project.view.overlay:
            yield self.tr("The overlays share these parameter values: fit each kind before judging it.")


class ProfilesView(View):
    """The profile likelihood of each estimate, one small plot for each."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.cards: list[ResultCard] = []
        self.state = Paragraph(bold=True)
        self._grid = QGridLayout()
        self._grid.setContentsMargins(0, 0, 0, 0)
        explanation = self.tr(
            "Each parameter is held at one value after another while the rest are fitted again. Values under the "
            "dashed line fit about as well as the best, and make up the 95% interval. A V means that the data "
            "settle the parameter; a flat stretch, that they do not."
        )
        plots = scrolling(holder(self._grid))
        self.setLayout(column(Paragraph(explanation, quiet=True), self.state, plots, stretch=plots))

    def refresh(self) -> None:
        profiles = self.store.latest(INTERVALS)
        state = self.state_of(INTERVALS)
        if self.store.is_running(INTERVALS):
            self.state.show_text(self.tr("Finding the intervals…"))
        else:
            self.state.show_text(state if profiles else self.tr("Fit the model first, under Estimates."))
        if not self.has_changed("profiles", profiles, state):
            return
        figures = [profile_figure(name, profiles) for name in profiles.by_name] if profiles else []
        while len(self.cards) < len(figures):
            card = ResultCard(self.workspace)
            card.setMinimumHeight(220)
            self._grid.addWidget(card, *divmod(len(self.cards), _PROFILES_ACROSS))
            self.cards.append(card)
        for place, card in enumerate(self.cards):
            card.setVisible(place < len(figures))
        for card, figure in zip(self.cards, figures, strict=False):
            card.show_figure(figure, stale=bool(state))
