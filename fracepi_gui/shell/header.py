"""What stands above every page: whose counts these are, and the two steps of the weekly routine."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QFont
from PySide6.QtWidgets import QPushButton, QToolButton

from fracepi_gui.pages.common.page import awaited_text
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.widgets.labels import OneLine, scaled
from fracepi_gui.widgets.layout import column, row
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.caption import caption_phrases

_BUTTON_HEIGHT = 32


class Header(View):
    """Names the place, the population and the day of the data, so that they are never out of sight."""

    def __init__(self, workspace: Workspace, tools: Sequence[QAction]) -> None:
        """`tools` are the commands that get a small button, such as Save and Undo."""
        super().__init__(workspace)
        self.title = OneLine()
        self.title.setFont(scaled(self.font(), 1.3, QFont.Weight.Bold))
        self.caption = OneLine(quiet=True)
        self.counts = QPushButton()
        self.bulletin = QPushButton(self.tr("Make the bulletin"))
        self._action = ""
        set_role(self.bulletin, "primary")

        words = column(self.title, self.caption, spacing=2)
        layout = row(words, stretch=words, spacing=6)
        layout.setContentsMargins(20, 10, 20, 6)
        for action in tools:
            button = QToolButton(autoRaise=True)
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # each has its shortcut
            button.setDefaultAction(action)
            layout.addWidget(button)
        layout.addSpacing(6)
        for large in (self.counts, self.bulletin):
            large.setMinimumHeight(_BUTTON_HEIGHT)
            layout.addWidget(large)
        self.setLayout(layout)

        self.counts.clicked.connect(lambda: workspace.carry_out(self._action, ""))
        self.bulletin.clicked.connect(workspace.step("show-page", "bulletin"))

    def refresh(self) -> None:
        project = self.project
        parts = project.title, project.data, project.disease, project.surveillance, project.awaited, project.model
        if not self.has_changed("words", *parts):
            return
        self.title.show_text(project.title or self.tr("Untitled project"))
        if project.awaited:
            self.caption.show_text(awaited_text(self))
            self._offer(self.tr("Add the counts…"), "open-counts")
            return
        self.caption.show_text(" · ".join(caption_phrases(project)))
        if any(data.recipe and data.recipe.file for data in project.data):
            self._offer(self.tr("Update the counts…"), "update-counts")
        else:
            self._offer(self.tr("Open counts…"), "open-counts")

    def _offer(self, text: str, action: str) -> None:
        self.counts.setText(text)
        self._action = action
