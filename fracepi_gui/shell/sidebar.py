"""The list of pages, down the left of the window."""

from functools import partial

from PySide6.QtCore import QCoreApplication, QSize, Qt, Signal
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QButtonGroup, QFrame, QLabel, QPushButton, QVBoxLayout

from fracepi_gui.pages.registry import PAGES
from fracepi_gui.widgets.labels import scaled
from fracepi_gui.widgets.theme import icon, set_role

_WIDTH = 158


class Sidebar(QFrame):
    """A button for each page, in groups, and one that leads back to the welcome screen."""

    chosen = Signal(str)
    start_chosen = Signal()

    def __init__(self) -> None:
        super().__init__()
        set_role(self, "sidebar")
        self.setFixedWidth(_WIDTH)
        self.buttons: dict[str, QPushButton] = {}
        self.start = self._button(self.tr("Start"))
        self.start.clicked.connect(self.start_chosen)
        name = QLabel("FracEpi", indent=8)
        name.setFont(scaled(self.font(), 1.4, QFont.Weight.Bold))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 14, 8, 8)
        layout.setSpacing(2)
        layout.addWidget(name)

        buttons = QButtonGroup(self)
        group = ""
        for entry in PAGES:
            if entry.group != group:
                group = entry.group
                layout.addSpacing(14)
                layout.addWidget(self._heading(QCoreApplication.translate("sidebar", group)))
            button = self._button(QCoreApplication.translate("sidebar", entry.title))
            button.setCheckable(True)
            button.clicked.connect(partial(self.chosen.emit, entry.key))
            buttons.addButton(button)
            layout.addWidget(button)
            self.buttons[entry.key] = button
        layout.addStretch()
        layout.addWidget(self.start)
        self.follow_theme()

    def show_chosen(self, key: str) -> None:
        """Marks the page that is on show."""
        self.buttons[key].setChecked(True)
        if any(button.hasFocus() for button in self.buttons.values()):
            self.buttons[key].setFocus()
        # A group has one stop for Tab, and the arrow keys lead on from it.
        for own, button in self.buttons.items():
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus if own == key else Qt.FocusPolicy.NoFocus)

    def follow_theme(self) -> None:
        """Draws the icons in the theme's colours."""
        for key, button in {**self.buttons, "start": self.start}.items():
            button.setIcon(icon(key))

    def _button(self, title: str) -> QPushButton:
        button = QPushButton(f"  {title}")
        button.setAccessibleName(title)
        button.setIconSize(QSize(18, 18))
        button.setFont(scaled(self.font(), 1.1))
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        set_role(button, "page")
        return button

    def _heading(self, text: str) -> QLabel:
        heading = QLabel(text.upper(), indent=8, margin=2)
        heading.setFont(scaled(self.font(), 0.85, QFont.Weight.Bold))
        set_role(heading, "quiet")
        return heading
