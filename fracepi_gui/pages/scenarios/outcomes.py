"""How the scenarios turn out: their curves, and their figures side by side."""

from functools import partial

from PySide6.QtCore import Qt

from engine.project.document import Project
from engine.scenarios.report import Outcomes
from engine.scenarios.sheets import curves_sheet, outcomes_sheet
from engine.store.analyses import SCENARIO_BANDS, SCENARIOS
from fracepi_gui.pages.common.curves_card import ViewCard
from fracepi_gui.pages.common.result_card import Sheet, ready
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.scenarios import one_scenario_each, scenario_figure
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import column
from fracepi_gui.widgets.table import ReadingTable
from fracepi_gui.wording.headings import measure_label
from fracepi_gui.wording.outcome_table import classical_name, outcome_heading, outcome_rows, table_notes

_WIDEST_NAME = 170
_MOST_ROWS = 4
_FIRST_KINDS = ("averted", "above", "total")  # of measure; the figure shows the peak, so its rows may scroll


def has_bands(project: Project) -> bool:
    """Whether its scenarios get bands, which need counts that the model is fitted to."""
    return project.outlook.bands and bool(project.fit.targets)


def outcomes_on_show(workspace: Workspace) -> Outcomes | None:
    """The scenarios with their bands once those are drawn, and until then without."""
    banded = workspace.store.fresh(SCENARIO_BANDS) if has_bands(workspace.document.project) else None
    return banded or workspace.store.latest(SCENARIOS)


def _weightiest_first(outcomes: Outcomes, rows: list[list[str]]) -> list[list[str]]:
    ranks = {kind: rank for rank, kind in enumerate(_FIRST_KINDS)}
    pairs = zip(outcomes.measures, rows, strict=True)
    return [cells for _, cells in sorted(pairs, key=lambda pair: ranks.get(pair[0].kind, len(ranks)))]


class OutcomesView(View):
    """The figure of every scenario, and the table under it."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.card = ViewCard(workspace, legend=False)
        self.card.split = one_scenario_each
        self.card.offer_table(self.tr("Curves (CSV)…"), self.tr("curves"), self._curves_sheet)
        self.card.offer_table(self.tr("Table of outcomes (CSV)…"), self.tr("scenarios"), self._outcomes_sheet)
        self.table = ReadingTable(most_rows=_MOST_ROWS)
        self.notes = Paragraph(quiet=True)
        self.setLayout(column(self.card, self.table, self.notes, stretch=self.card))

    def refresh(self) -> None:
        outcomes = outcomes_on_show(self.workspace)
        stale = self.store.looks_stale(SCENARIOS)
        if not self.has_changed("outcomes", outcomes, stale, self.project.view):
            return
        self.card.show_figure(scenario_figure(outcomes, self.project.view) if outcomes else Figure(), stale=stale)
        headings, *rows = outcome_rows(outcomes) if outcomes else [[]]
        elided = self.fontMetrics().elidedText
        headings = [elided(text, Qt.TextElideMode.ElideRight, _WIDEST_NAME) for text in headings]
        if outcomes and outcomes.classical:
            headings[2::2] = map(classical_name, headings[1::2])
        if outcomes and outcomes.each[0].intervals:
            headings[0] = self.tr("Result (95% interval)")
        self.table.show_table(headings, _weightiest_first(outcomes, rows) if outcomes else [])
        self.table.setEnabled(not stale)
        self.notes.show_text(table_notes(outcomes) if outcomes else "")

    def _curves_sheet(self) -> Sheet | None:
        outcomes = outcomes_on_show(self.workspace)
        return ready(curves_sheet(outcomes, outcome_heading)) if outcomes else None

    def _outcomes_sheet(self) -> Sheet | None:
        outcomes = outcomes_on_show(self.workspace)
        if outcomes is None:
            return None
        return ready(outcomes_sheet(outcomes, outcome_heading, partial(measure_label, project=outcomes.project)))
