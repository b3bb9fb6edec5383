"""Tabs whose content is built when it is first shown."""

from collections.abc import Callable
from typing import Any

from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget


class Tabs(QTabWidget):
    """Each tab has a key, and a function that makes its content. A page opens faster for building only one."""

    def __init__(self) -> None:
        super().__init__()
        self._makers: dict[str, Callable[[], QWidget]] = {}
        self._made: dict[str, QWidget] = {}
        self.currentChanged.connect(lambda index: self.content(list(self._makers)[index]))

    @property
    def key(self) -> str:
        """That of the tab on show."""
        return list(self._makers)[self.currentIndex()]

    def add(self, key: str, title: str, make: Callable[[], QWidget]) -> None:
        """Adds a tab. The first is built at once."""
        self._makers[key] = make
        frame = QWidget()
        QVBoxLayout(frame).setContentsMargins(0, 8, 0, 0)
        self.addTab(frame, title)

    def content(self, key: str) -> Any:
        """That tab's widget, built if need be."""
        if key not in self._made:
            self._made[key] = self._makers[key]()
            frame = self.widget(self._index(key))
            layout = frame.layout() if frame else None
            assert layout is not None
            layout.addWidget(self._made[key])
            self._made[key].show()
        return self._made[key]

    def open(self, key: str) -> Any:
        """Shows that tab, and returns its widget."""
        self.setCurrentIndex(self._index(key))
        return self.content(key)

    def offer(self, key: str, is_offered: bool) -> None:
        """Shows or hides a tab's title. The first tab takes over from one that is hidden while on show."""
        index = self._index(key)
        if self.isTabVisible(index) != is_offered:
            if index == self.currentIndex():
                self.setCurrentIndex(0)
            self.setTabVisible(index, is_offered)

    def _index(self, key: str) -> int:
        return list(self._makers).index(key)
