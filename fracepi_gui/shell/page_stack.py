"""The pages, of which one is on show."""

from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget, QWidget

from fracepi_gui.pages.common.page import Page
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.registry import PAGES
from fracepi_gui.widgets.fields import commit_typing


class PageStack(QStackedWidget):
    """Builds each page when it is first asked for, so that the window opens quickly."""

    turned = Signal(str)  # to the page with this key

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.key = ""  # of the page on show
        self._workspace = workspace
        self._pages: dict[str, Page] = {}
        self.addWidget(QWidget())

    def page(self, key: str) -> Any:
        """That page, built if need be."""
        if key not in self._pages:
            entry = next(entry for entry in PAGES if entry.key == key)
            self._pages[key] = entry.make(self._workspace)
            self.addWidget(self._pages[key])
        return self._pages[key]

    def turn_to(self, key: str) -> Any:
        """Shows that page, and returns it."""
        commit_typing(self)
        page = self.page(key)
        self.key = key
        self.setCurrentWidget(page)
        self.turned.emit(key)
        return page
