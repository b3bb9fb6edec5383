"""The Data page: the project's series, where they came from, and how complete they are."""

from dataclasses import replace

from PySide6.QtWidgets import QFormLayout, QPushButton, QVBoxLayout

from engine.answers.data import data_answer, delays_answer
from engine.answers.mends import mend_for
from engine.messages import note
from engine.project.surveying import findings_about, watched_data
from engine.store.analyses import SITUATION
from fracepi_gui.pages.common.page import Lack, Page
from fracepi_gui.pages.common.result_card import ResultCard
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.data.series_card import SeriesCard
from fracepi_gui.plot.composition import data_figure
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.fields import Choice, Field
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row, column, discard, holder, row, scrolling
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.labels import series_label
from fracepi_gui.wording.text import message_text, sentences

_SIDE_WIDTH = 350


class DataPage(Page):
    """Says what was read and as of when, and lets the user correct it."""

    shows_the_file = True

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.cards: list[SeriesCard] = []
        self.title = Field(self.tr("Untitled"))
        self.open_button = QPushButton(self.tr("Open other counts…"))
        self.paste_button = QPushButton(self.tr("Paste cells"))
        self.card = ResultCard(workspace)
        self.card.offer_curves()
        self.series = Choice()
        self.series.setAccessibleName(self.tr("Series"))
        self.series.setMinimumContentsLength(18)
        self.card.add_tool(self.series)
        self.delays = Paragraph()
        self.adjust = QPushButton(message_text(mend_for("adjust-delay").label))
        set_role(self.adjust, "link")
        self._cards = QVBoxLayout()

        form = QFormLayout()
        add_row(form, self.tr("Title"), self.title, self.tr("Shown above every page and in exported pictures."))
        side = scrolling(holder(column(form, self._cards, row(self.open_button, self.paste_button))))
        side.setFixedWidth(_SIDE_WIDTH)
        figure = column(self.card, row(self.delays, self.adjust, stretch=self.delays), stretch=self.card)
        self.body.setLayout(row(side, figure, stretch=figure, spacing=10))

        self.open_button.clicked.connect(workspace.step("open-counts"))
        self.paste_button.clicked.connect(workspace.step("paste-counts"))
        self.adjust.clicked.connect(workspace.step("adjust-delay"))
        self.title.edited.connect(self._set_title)
        self.series.chosen.connect(self.refresh)

    def lack(self) -> Lack | None:
        return self.lack_of_counts(self.tr("The project has no counts yet."))

    def analyses(self) -> Wants:
        return {SITUATION: None} if self.project.disease else {}

    def show_results(self) -> None:
        project = self.project
        self.title.show_value(project.title)
        if self.has_changed("series", project.data, project.disease, project.surveillance):
            self._list_series()
        data = project.data_set(self.series.value)
        if self.has_changed("figure", data, project.surveillance):
            self.card.reset_zoom()
            self.card.show_figure(data_figure(project, data))
        situation = self.store.fresh(SITUATION)
        is_about_it = situation is not None and situation.data.name == data.name
        self.delays.show_text(sentences(delays_answer(situation)) if situation and is_about_it else "")
        self.adjust.setVisible(bool(self.delays.whole_text))
        self.answer.show_answer(data_answer(project))
        self._show_findings()

    def reveal(self, action: str, subject: str) -> None:
        card = next((card for card in self.cards if card.name == subject), next(iter(self.cards), None))
        if card is None:
            return
        if action == "edit-values":
            card.values.click()
        elif action == "change-kind":
            card.kind.setFocus()
            card.kind.showPopup()

    def _list_series(self) -> None:
        project = self.project
        for card in self.cards:
            discard(card)
        self.cards = [SeriesCard(self.workspace, data) for data in project.data]
        for card in self.cards:
            self._cards.addWidget(card)
        names = {data.name: series_label(project, data.name) for data in project.data}
        chosen = self.series.value
        self.series.offer(names)
        self.series.show_value(chosen if chosen in names else watched_data(project).name)
        self.series.setVisible(len(names) > 1)

    def _show_findings(self) -> None:
        project = self.project
        if not self.has_changed("findings", project.data, project.disease, project.surveillance):
            return
        if len(project.data) == 1:
            self.show_warnings(findings_about(project, project.data[0]))
            return
        self.show_warnings(
            note("about-one-fit", name=series_label(project, data.name), text=finding)
            for data in project.data
            for finding in findings_about(project, data)
        )

    def _set_title(self, title: str | None) -> None:
        self.document.edit(replace(self.project, title=title or ""), self.tr("change the title"))
