"""The Regions page: the same question asked of every region of a file."""

from engine.answers.answer import Answer
from engine.messages import InputError
from engine.situation.region_report import regions_answer
from engine.store.analyses import REGION_TRENDS
from fracepi_gui.pages.common.page import Lack, Page
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.regions.fits import RegionFitsView
from fracepi_gui.pages.regions.trends import TrendsView
from fracepi_gui.widgets.layout import column
from fracepi_gui.widgets.tabs import Tabs
from fracepi_gui.wording.text import error_text


class RegionsPage(Page):
    """Says where cases are growing, and fits the user's own model to each region."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.trends = TrendsView(workspace)
        self.tabs = Tabs()
        self.tabs.add("trends", self.tr("Trends"), lambda: self.trends)
        self.tabs.add("fits", self.tr("My model in every region"), lambda: RegionFitsView(workspace))
        self.body.setLayout(column(self.tabs, stretch=self.tabs))
        self.tabs.currentChanged.connect(self.refresh_if_shown)

    def lack(self) -> Lack | None:
        return self.lack_of_counts(
            self.tr("Open a file with counts for several regions to see where they are growing.")
        )

    def show_results(self) -> None:
        self.tabs.offer("fits", bool(self.project.fit.targets))
        trends = self.store.latest(REGION_TRENDS)
        error = self.store.error(REGION_TRENDS)
        if trends:
            sentence, others = regions_answer(trends)
            self.answer.show_answer(Answer(None, sentence, (others,)), self.state_of(REGION_TRENDS, self.trends.chosen))
        elif isinstance(error, InputError):  # mended by the button for another file, which leaves the project alone
            self.answer.show_text(self.tr("Choose a file that has counts for several regions."), error_text(error))
            error = None
        elif error:
            self.show_waiting("", error)
        else:
            self.answer.show_text(self.tr("Working out each region's trend…"))

        if self.tabs.key != "trends":
            self.show_warnings(())
        elif error:
            self.show_error(error)
        else:
            self.show_warnings(trends.warnings if trends else ())
