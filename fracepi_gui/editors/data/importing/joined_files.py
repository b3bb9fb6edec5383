"""The further files of a series that is being opened, such as those of earlier years."""

from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPushButton, QWidget

from engine.data.recipe import Recipe
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.labels import OneLine
from fracepi_gui.widgets.layout import row
from fracepi_gui.wording.text import tooltip


class JoinedFiles(QWidget):
    """Names them, and lets the user add more or do without. Pasted cells have none."""

    changed = Signal()

    def __init__(self, recipe: Recipe) -> None:
        super().__init__()
        self._own = recipe.file
        self.files = recipe.joined
        self.add = QPushButton(self.tr("Add other years…"), autoDefault=False)
        self.add.setToolTip(
            tooltip(self.tr("Joins files of the same counts. The endemic channel needs five earlier years."))
        )
        self.names = OneLine(quiet=True)
        self.remove = QPushButton(self.tr("Only this file"), autoDefault=False)
        self.setLayout(row(self.add, self.names, self.remove, stretch=self.names))
        self.add.clicked.connect(self._choose)
        self.remove.clicked.connect(lambda: self._set(()))
        if self._own is None:
            self.hide()
        self._show()

    def _choose(self) -> None:
        assert self._own is not None
        chosen = dialogs.files_to_open(self, self.tr("Choose the other years"), self._own.parent, dialogs.table_kinds())
        if chosen:
            files = dict.fromkeys([*self.files, *(path.absolute() for path in chosen)])
            self._set(tuple(file for file in files if file != self._own))

    def _set(self, files: tuple[Path, ...]) -> None:
        self.files = files
        self._show()
        self.changed.emit()

    def _show(self) -> None:
        self.names.show_text(", ".join(file.name for file in self.files))
        self.remove.setHidden(not self.files)
