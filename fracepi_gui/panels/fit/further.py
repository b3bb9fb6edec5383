"""What can be done beyond one fit: keeping it, and the dialogs that run many."""

from functools import partial

from PySide6.QtWidgets import (
    QGridLayout,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from fracepi_gui.panels.fit.kept import KeptFits
from fracepi_gui.panels.inference.base import InferenceDialog
from fracepi_gui.panels.inference.bootstrap import BootstrapDialog
from fracepi_gui.panels.inference.compare import CompareDialog
from fracepi_gui.panels.inference.sweep import SweepDialog
from fracepi_gui.panels.inference.waves import WavesDialog
from fracepi_gui.shell.files import Files
from fracepi_gui.state.document import Document
from fracepi_gui.state.fitting import Fitting
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.fields import commit_typing
from fracepi_gui.wording.text import tooltip


class Further(QWidget):
    def __init__(self, document: Document, pool: JobPool, files: Files, fitting: Fitting) -> None:
        super().__init__()
        self._document, self._pool, self._files, self._fitting = document, pool, files, fitting
        self.compare, self.sweep = QPushButton(self.tr("Compare models…")), QPushButton(self.tr("Sweep…"))
        self.waves, self.bands = QPushButton(self.tr("Waves…")), QPushButton(self.tr("Bands…"))
        for button, purpose in {
            self.compare: self.tr("Does memory help, or would another model do better?"),
            self.bands: self.tr("After a fit: a band around its curve, and intervals for R0 and the peak."),
            self.sweep: self.tr("How much do the results rest on one assumed value?"),
            self.waves: self.tr("Split the series at dates, and fit each wave on its own."),
        }.items():
            button.setToolTip(tooltip(purpose))
        self.kept = KeptFits(document, fitting)
        dialogs = {
            self.compare: CompareDialog,
            self.bands: BootstrapDialog,
            self.sweep: SweepDialog,
            self.waves: WavesDialog,
        }
        layout, grid = QVBoxLayout(self), QGridLayout()
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addLayout(grid)
        layout.addWidget(self.kept)
        for place, (button, dialog) in enumerate(dialogs.items()):
            grid.addWidget(button, *divmod(place, 2))
            button.clicked.connect(partial(self._open, dialog))
        document.changed.connect(self._enable)
        fitting.changed.connect(self._enable)

    def _enable(self) -> None:
        for button in (self.compare, self.sweep, self.waves, self.bands):
            button.setEnabled(bool(self._document.project.fit.targets) and not self._fitting.running)

    def _open(self, dialog: type[InferenceDialog]) -> None:
        commit_typing(self.window())
        dialog(self.window(), self._document, self._pool, self._files).open()
