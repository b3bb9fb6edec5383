"""The first screen: one's own data, a recent project, or an example."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

import resources
from fracepi_gui.shell.files import Files
from fracepi_gui.shell.help import HelpDialog
from fracepi_gui.state import preferences
from fracepi_gui.widgets.dialogs import dropped_file
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.wording.bundled import example
from fracepi_gui.wording.text import tooltip


class WelcomeDialog(QDialog):
    def __init__(self, parent: QWidget, files: Files) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Welcome to FracEpi"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setAcceptDrops(True)
        self._files = files
        self.start = QPushButton(self.tr("Start from my data…"), default=True)
        self.other, self.guide = (
            QPushButton(text, autoDefault=False)
            for text in (self.tr("Open another project…"), self.tr("How to make a first analysis"))
        )
        self.recent, self.examples = QListWidget(), QListWidget()
        self.start.setMinimumHeight(44)
        for path in preferences.recent_projects():
            self._list(self.recent, path, path.stem, str(path))
        for path in sorted(
            resources.EXAMPLES.glob("*.fracepi"), key=lambda path: (not path.name.startswith("study"), path)
        ):
            project = example(path)
            self._list(self.examples, path, project.title, project.notes.partition("\n")[0])
        self._lay_out()
        for items in (self.recent, self.examples):
            items.itemClicked.connect(self._open)
            items.itemActivated.connect(self._open)
            items.setWordWrap(True)
            items.setSpacing(3)
            items.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            items.setCursor(Qt.CursorShape.PointingHandCursor)
        self.start.clicked.connect(lambda: self._then(partial(files.choose_counts, afresh=True)))
        self.other.clicked.connect(lambda: self._then(files.choose_project))
        self.guide.clicked.connect(lambda: HelpDialog(self).open())

    def _lay_out(self) -> None:
        left, right, both, layout = QVBoxLayout(), QVBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        about = self.tr(
            "Open a file of counts from TabNet, SINAN or a spreadsheet, as it is, or drop it here. Your data never "
            "leave this computer."
        )
        empty = Paragraph(self.tr("Projects that you save will be listed here."), quiet=True)
        for widget in (self.start, Paragraph(about, quiet=True), Paragraph(self.tr("Recent projects"), bold=True)):
            left.addWidget(widget)
        left.insertSpacing(2, 10)
        left.addWidget(
            self.recent if self.recent.count() else empty,
            1,
            Qt.AlignmentFlag(0) if self.recent.count() else Qt.AlignmentFlag.AlignTop,
        )
        left.addWidget(self.other)
        right.addWidget(Paragraph(self.tr("Or learn from a published study or an example"), bold=True))
        right.addWidget(self.examples)
        both.addLayout(left, 2)
        both.addSpacing(12)
        both.addLayout(right, 3)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.addButton(self.guide, QDialogButtonBox.ButtonRole.ResetRole)
        buttons.button(QDialogButtonBox.StandardButton.Close).setAutoDefault(False)
        buttons.rejected.connect(self.reject)
        layout.addLayout(both)
        layout.addWidget(buttons)
        self.resize(QSize(880, 400).boundedTo(self.screen().availableSize()))
        self.start.setFocus()

    def _list(self, items: QListWidget, path: Path, text: str, about: str) -> None:
        item = QListWidgetItem(text, items)
        item.setData(Qt.ItemDataRole.UserRole, str(path))
        item.setToolTip(tooltip(about))

    def _open(self, item: QListWidgetItem) -> None:
        path, is_example = Path(item.data(Qt.ItemDataRole.UserRole)), item.listWidget() is self.examples
        self._then(partial(self._files.when_safe, partial(self._files.open_project, path, is_example=is_example)))

    def _then(self, act: Callable[[], object]) -> None:
        if self.isVisible():  # a click may also count as activating
            QTimer.singleShot(0, self._files, act)
            self.accept()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if dropped_file(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if path := dropped_file(event.mimeData()):
            self._then(partial(self._files.open_any, path, afresh=True))
