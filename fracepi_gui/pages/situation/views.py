"""The situation as a figure, as a fitted model and as a table."""

from PySide6.QtWidgets import QPushButton

from engine.situation.report import Situation
from engine.situation.season import has_season_model
from engine.situation.sheets import sheet_in_steps, situation_sheet
from engine.situation.wording import details, headline
from engine.store.analyses import SITUATION
from fracepi_gui.pages.common.result_card import ResultCard, Sheet, ready
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.situation import season_figure, situation_figure
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import card, column, holder, scrolling
from fracepi_gui.widgets.table import ReadingTable
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.headings import situation_heading
from fracepi_gui.wording.text import message_text, sentences


class CountsView(View):
    """The counts, what is still to be reported, the forecast and the endemic channel."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.card = ResultCard(workspace)
        self.card.offer_table(self.tr("Table (CSV)…"), self.tr("situation"), self._sheet)
        self.setLayout(column(self.card, stretch=self.card))

    def figure_of(self, situation: Situation) -> Figure:
        """What this view draws of the situation."""
        return situation_figure(situation)

    def refresh(self) -> None:
        situation = self.store.latest(SITUATION)
        stale = self.store.looks_stale(SITUATION)
        if self.has_changed("figure", situation, stale):
            self.card.reset_zoom()
            self.card.show_figure(self.figure_of(situation) if situation else Figure(), stale=stale)

    def _sheet(self) -> Sheet | None:
        situation = self.store.fresh(SITUATION)
        return ready(situation_sheet(situation, situation_heading, len(situation.counts.values))) if situation else None


class SeasonView(CountsView):
    """The model that was fitted to the last year, against its counts."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.use = QPushButton(self.tr("Use this model in the project"))
        set_role(self.use, "link")
        self.use.clicked.connect(workspace.step("use-season-model"))
        self.card.add_tool(self.use)

    def figure_of(self, situation: Situation) -> Figure:
        return season_figure(situation, situation.season) if situation.season else Figure()

    def refresh(self) -> None:
        super().refresh()
        self.use.setVisible(not has_season_model(self.project))


class DetailsView(View):
    """The latest periods and the next four in numbers, and everything that stands behind the answer."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.table = ReadingTable()
        self.details = Paragraph()
        content = card(scrolling(holder(column(self.table, self.details))))
        self.setLayout(column(content, stretch=content))

    def refresh(self) -> None:
        situation = self.store.latest(SITUATION)
        self.setEnabled(not self.store.looks_stale(SITUATION))
        if (situation is None or self.store.can_make_sheets()) and self.has_changed("table", situation):
            self.table.show_sheet(sheet_in_steps(situation, situation_heading) if situation else None)
            lines = [sentences(headline(situation)), *map(message_text, details(situation))] if situation else []
            self.details.show_text("\n".join(lines))
