"""The Regions page: the same question asked of every region of a file."""

from collections.abc import Callable
from pathlib import Path

from engine.answers.answer import Answer
from engine.cancel import Cancelled
from engine.messages import InputError, Message
from engine.situation.region_report import RegionTrends, regions_answer
from engine.store.analyses import REGION_TRENDS
from fracepi_gui.pages.common.page import Lack, Page
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.regions.fits import RegionFitsView
from fracepi_gui.pages.regions.sources import RegionSources
from fracepi_gui.pages.regions.trends import TrendsView
from fracepi_gui.widgets.layout import column
from fracepi_gui.widgets.tabs import Tabs
from fracepi_gui.wording.text import error_text


class RegionsPage(Page):
    """Says where cases are growing, and fits the user's own model to each region."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.sources = RegionSources(self, workspace)
        self.trends = TrendsView(workspace, self.sources)
        self.tabs = Tabs()
        self.tabs.add("trends", self.tr("Map and ranking"), lambda: self.trends)
        self.tabs.add("fits", self.tr("My model in every region"), lambda: RegionFitsView(workspace))
        self.tabs.setCornerWidget(self.trends.running)
        self.body.setLayout(column(self.tabs, stretch=self.tabs))
        self.tabs.currentChanged.connect(self.refresh_if_shown)

    def lack(self) -> Lack | None:
        return self.lack_of_counts(
            self.tr("Open a file with counts for several regions to see where they are growing.")
        )

    def take_file(self, path: Path, otherwise: Callable[[], None]) -> None:
        """Takes outlines or populations that were dropped on it. For any other file it calls `otherwise`."""
        if self.lack():
            otherwise()
        else:
            self.sources.take_file(path, otherwise)

    def show_results(self) -> None:
        self.tabs.offer("fits", bool(self.project.fit.targets))
        trends = self.trends.trends
        error = self.store.error(REGION_TRENDS)
        if isinstance(error, Cancelled):  # the view says so, and offers to go on
            error = None
        if trends:
            self._show_answer(trends)
        elif isinstance(error, InputError):  # mended by the button for another file, which leaves the counts alone
            self.answer.show_text(self.tr("Choose a file that has counts for several regions."), error_text(error))
            error = None
        elif self.store.error(REGION_TRENDS):
            self.answer.show_text(self.tr("There is no answer yet."))
        else:
            self.answer.show_text(self.tr("Working out each region's trend…"))

        if self.tabs.key != "trends":
            self.trends.running.hide()
            self.show_warnings(())
        elif error:
            self.show_error(error)
        else:
            self.show_warnings(filter(self._is_news, trends.warnings if trends else ()))

    def _show_answer(self, trends: RegionTrends) -> None:
        state = self.tr("Incomplete") if trends.is_partial else self.trends.state
        if self.has_changed("answer", trends):  # which takes a while for thousands
            sentence, *others = regions_answer(trends)
            self._answer = Answer(None, sentence, tuple(others))
        self.answer.show_answer(self._answer, state)

    def _is_news(self, warning: Message) -> bool:
        """The view has its own words and buttons for these."""
        is_invited = warning.code == "regions-without-population" and self.trends.lacks_populations
        return not (is_invited or warning.code == "regions-partial")
