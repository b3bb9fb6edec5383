"""The live plot of the model at its present values."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from engine.cancel import CancelFlag
from engine.messages import Message
from engine.project.document import Project
from engine.project.edits import with_view
from engine.results.trace import Curves
from engine.store.analyses import CURVES, SUMMARY
from engine.store.quoting import warnings_of_fit
from fracepi_gui.pages.common.result_card import ResultCard, Sheet
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.composition import compose
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.layout import column
from fracepi_gui.wording.text import engine_text, variant_names

if TYPE_CHECKING:
    from pandas import DataFrame

_FROM_THE_SUMMARY = {"effective", "delayed r0"}  # keys of curves


class ViewCard(ResultCard):
    """A card whose choice of curves and of the log scale is kept in the project."""

    def __init__(self, workspace: Workspace, *, legend: bool = True) -> None:
        super().__init__(workspace, legend=legend, log=True)
        self._document = workspace.document
        self.toggled.connect(self._choose)
        self.log_chosen.connect(self._set_log)
        self._document.replaced.connect(self.reset_zoom)

    def _choose(self, key: str, visible: bool) -> None:
        project = self._document.project
        changed = replace(project, view=project.view.choosing(key, visible))
        self._document.edit(changed, self.tr("show or hide a curve"), "view")

    def _set_log(self, log: bool) -> None:
        self._document.edit(with_view(self._document.project, log=log), self.tr("switch the log scale"))


class CurvesView(View):
    """The model's curves against the counts. They follow every slider and every edit."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.card = ViewCard(workspace)
        self.card.offer_table(self.tr("Curves (CSV)…"), self.tr("curves"), self._sheet)
        self.setLayout(column(self.card, stretch=self.card))
        workspace.fits.changed.connect(self.refresh_if_shown)

    def wants(self) -> Wants:
        is_drawn = _FROM_THE_SUMMARY & set(self.project.view.shown)
        # Otherwise any summary will do: it only says whether the legend can offer those curves.
        if is_drawn or self.store.latest(SUMMARY) is None:
            return {CURVES: None, SUMMARY: None}
        return {CURVES: None}

    def refresh(self) -> None:
        project = self.project
        curves = self.store.latest(CURVES)
        summary = self.store.latest(SUMMARY)
        preview = self.workspace.fits.preview
        stale = self.store.looks_stale(CURVES)
        if self.has_changed("data", project.data):
            self.card.reset_zoom()
        # The summary comes a moment after the curves, and is worth a second drawing only if it is in the figure.
        drawn = (
            summary if _FROM_THE_SUMMARY & set(project.view.shown) else bool(summary and summary.effective is not None)
        )
        if not self.has_changed("figure", curves, drawn, preview, stale, project.view, project.data, project.fits):
            return
        if curves is None:
            self.card.show_figure(compose(project, None, preview=preview))
            return
        figure = compose(project, curves.main, others=curves.others, preview=preview, summary=summary, kept=curves.kept)
        self.card.show_figure(figure, stale=stale)

    def _sheet(self) -> Sheet | None:
        curves = self.store.fresh(CURVES)
        return partial(_curves_sheet, curves) if curves else None


def warnings_of_curves(workspace: Workspace) -> list[Message]:
    """Everything that is to be said of the curves on show, with the warnings of the fit that gave their values."""
    curves = workspace.store.latest(CURVES)
    warnings = [*curves.main.warnings, *curves.warnings] if curves else []
    # The curves' own warnings cover the whole run, so they replace the fit's.
    known = {warning.code for warning in warnings}
    return [*(warning for warning in warnings_of_fit(workspace.runner()) if warning.code not in known), *warnings]


def _curves_sheet(curves: Curves, cancel: CancelFlag) -> "DataFrame":
    from engine.results.curve_sheet import comparison_sheet  # on the worker, with the solvers

    variants: dict[str, Project] = {"": curves.main.project}
    if curves.others:
        traces = (curves.main, *curves.others)
        variants = {variant_names()[trace.project.model.memory]: trace.project for trace in traces}
    return comparison_sheet(variants, cancel, engine_text)
