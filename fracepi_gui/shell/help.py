"""The guide to a first analysis, which ships with the app."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

import resources
from fracepi_gui.wording.language import current_language


class HelpDialog(QDialog):
    def __init__(self, parent: QWidget, topic: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("A first analysis"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.page, buttons = QTextBrowser(openLinks=False), QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.page.document().setDocumentMargin(14)
        self.page.setMarkdown((resources.HELP / f"first-analysis.{current_language()}.md").read_text("utf-8"))
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.page)
        layout.addWidget(buttons)
        self.resize(QSize(720, 640).boundedTo(self.screen().availableSize()))
