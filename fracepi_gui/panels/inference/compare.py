"""Does memory help, and which model do the data support?"""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtWidgets import QCheckBox, QPushButton, QWidget

import resources
from engine.cancel import Watch
from engine.inference.sheets import ranking_sheet
from engine.project.kept_fits import with_kept_fit
from engine.project.library import entries_in, own_folder
from fracepi_gui.document import Document
from fracepi_gui.files import Files
from fracepi_gui.jobs import JobPool
from fracepi_gui.panels.inference import tasks
from fracepi_gui.panels.inference.base import InferenceDialog
from fracepi_gui.plot.composition import figure_of_fits
from fracepi_gui.text import message_text, variant_names
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.ticks import TickList

if TYPE_CHECKING:
    from engine.inference.comparing import Ranking


class CompareDialog(InferenceDialog):
    def __init__(self, parent: QWidget, document: Document, pool: JobPool, files: Files) -> None:
        super().__init__(parent, document, pool, files)
        self._kept = {fit.name: fit for fit in document.project.fits}
        entries = entries_in(resources.MODELS) + entries_in(own_folder())
        self._templates = {entry.name: entry.template for entry in entries if entry.template}
        self.variants = QCheckBox(self.tr("This model with each kind of memory"))
        self.variants.setChecked(True)
        self.keep = QPushButton(self.tr("Keep these fits in the project"), autoDefault=False)
        self._ranking: Ranking | None = None
        self.kept, self.library = TickList(self._kept), TickList(self._templates)
        self.choices.addWidget(self.variants)
        for title, ticks in ((self.tr("Kept fits"), self.kept), (self.tr("Models of the library"), self.library)):
            if ticks.count():
                self.choices.addWidget(Paragraph(title, bold=True))
                self.choices.addWidget(ticks)
            ticks.itemChanged.connect(self.clear)
        self.footer.insertWidget(0, self.keep)
        self.keep.clicked.connect(self._keep)
        self.variants.toggled.connect(self.clear)
        about = self.tr(
            "Each model is fitted to the same points, with orders and lags set free. AICc is its error plus a price "
            "for each fitted parameter: lower is better. Weight is its share of the support."
        )
        self.introduce(self.tr("Compare models"), about, self.tr("Fit and compare"))

    def clear(self) -> None:
        super().clear()
        self.keep.setEnabled(False)

    def _keep(self) -> None:
        project = self.document.project
        for entry in self._ranking.entries if self._ranking else ():
            project = with_kept_fit(project, entry.name, entry.fitted.result.project, entry.fitted.result.loss)
        self.document.edit(project, self.tr("keep the fits"))
        self.keep.setEnabled(False)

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
        self._ranking = ranking
        self.keep.setEnabled(True)
        traces = {entry.name: entry.fitted.trace for entry in ranking.entries}
        self.show_figure(figure_of_fits(ranking.entries[0].fitted.result.project, traces))
