"""Does memory help, and which model do the data support?"""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtWidgets import QCheckBox, QWidget

from engine.cancel import Watch
from engine.comparison.sheets import ranking_sheet
from fracepi_gui.panels.inference import tasks
from fracepi_gui.panels.inference.base import InferenceDialog
from fracepi_gui.plot.composition import figure_of_fits
from fracepi_gui.shell.files import Files
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.tick_list import TickList
from fracepi_gui.wording.bundled import library_entries
from fracepi_gui.wording.text import message_text, variant_names

if TYPE_CHECKING:
    from engine.comparison.ranking import Ranking


class CompareDialog(InferenceDialog):
    def __init__(self, parent: QWidget, document: Document, pool: JobPool, files: Files) -> None:
        super().__init__(parent, document, pool, files)
        self._kept = {fit.name: fit for fit in document.project.fits}
        entries = library_entries()
        self._templates = {entry.name: entry.template for entry in entries if entry.template}
        self.variants = QCheckBox(self.tr("This model with each kind of memory"))
        unfitted = [name for name, fit in self._kept.items() if fit.loss is None and fit.fit == document.project.fit]
        self.variants.setChecked(len(unfitted) < 2)
        self.kept, self.library = TickList(self._kept, unfitted * (len(unfitted) > 1)), TickList(self._templates)
        self.choices.addWidget(self.variants)
        for title, ticks in ((self.tr("Kept fits"), self.kept), (self.tr("Models of the library"), self.library)):
            if ticks.count():
                self.choices.addWidget(Paragraph(title, bold=True))
                self.choices.addWidget(ticks)
            ticks.itemChanged.connect(self.clear)
        self.variants.toggled.connect(self.clear)
        about = self.tr(
            "Each model is fitted to the same points. For the kinds of memory, orders and lags are set free. AICc is "
            "its error plus a price "
            "for each fitted parameter: lower is better. Weight is its share of the support."
        )
        self.introduce(self.tr("Compare models"), about, self.tr("Fit and compare"))

    def work(self) -> Callable[[Watch], Any]:
        return partial(
            tasks.compare,
            self.document.project,
            variant_names() if self.variants.isChecked() else None,
            [self._kept[name] for name in self.kept.ticked],
            [self._templates[name] for name in self.library.ticked],
        )

    def present(self, ranking: "Ranking") -> None:
        self.show_results(ranking_sheet(ranking, self.heading), ranking.warnings, message_text(ranking.verdict))
        self.offer_to_keep({entry.name: entry.fitted for entry in ranking.entries})
        traces = {entry.name: entry.fitted.trace for entry in ranking.entries}
        self.show_figure(figure_of_fits(ranking.entries[0].fitted.result.project, traces))
