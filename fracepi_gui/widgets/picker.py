"""One of thousands of names, found by typing any part of it, with or without accents."""

import re
from collections.abc import Sequence

from PySide6.QtCore import QStringListModel, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QCompleter, QLineEdit

from engine.data.words import fold
from fracepi_gui.widgets.theme import set_role

_MOST_SHOWN = 6000  # more than the municipalities of Brazil
_LEADING_CODE = re.compile(r"^\d+[- ]+(?=\D)")


class Picker(QLineEdit):
    """Its value is None while it is empty. Text that is no choice stays in view, and makes it pending."""

    chosen = Signal()

    def __init__(self, placeholder: str) -> None:
        super().__init__(placeholderText=placeholder, clearButtonEnabled=True)
        self.value: str | None = None
        self._blank = self.tr("(empty cells)")
        self._offered: Sequence[str] = ()
        self._names: Sequence[str] = ()
        self._matches = QStringListModel(self)
        self._list = QCompleter(self._matches, self)
        self._list.setWidget(self)
        self._list.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self._list.setWrapAround(False)
        self._list.setMaxVisibleItems(14)
        self._list.activated[str].connect(self._take)  # type: ignore[index]
        self.textEdited.connect(self._search)
        self.editingFinished.connect(self._settle)

    @property
    def matches(self) -> list[str]:
        """The names that hold what has been typed."""
        return self._matches.stringList()

    @property
    def is_pending(self) -> bool:
        """Whether it shows other text than its value, as when a name is half typed."""
        return self.text().strip() != self._text_of(self.value)

    def offer(self, names: Sequence[str]) -> None:
        """Sets the names to choose from. They are listed alphabetically, whatever code stands before them."""
        if names != self._offered:
            self._offered = names
            self._names = sorted(names, key=lambda name: _LEADING_CODE.sub("", fold(name)))

    def show_value(self, value: str | None) -> None:
        """Shows a name without reporting it as chosen."""
        self.value = value
        self.setText(self._text_of(value))
        self.setCursorPosition(0)
        set_role(self, "")

    def _text_of(self, value: str | None) -> str:
        if value is None:
            return ""
        return value or self._blank

    def _search(self, text: str) -> None:
        if not text.strip() and self.value is not None:
            self._take("")
        self._open(text)

    def _open(self, text: str) -> None:
        parts = fold(text).split()
        found = [
            name or self._blank for name in self._names if all(part in fold(name or self._blank) for part in parts)
        ]
        if parts:  # the whole name, or its code and name, before longer ones that hold it
            phrase = " ".join(parts)
            found.sort(key=lambda name: (phrase not in fold(name), not fold(name).endswith(parts[-1]), len(name)))
        self._matches.setStringList(found[:_MOST_SHOWN])
        if popup := self._list.popup():
            box = self.rect()
            box.setWidth(max(box.width(), min(420, popup.sizeHintForColumn(0) + 30)))
            self._list.complete(box)
            popup.setCurrentIndex(self._list.completionModel().index(0 if parts else -1, 0))

    def _take(self, text: str) -> None:
        self.show_value("" if text == self._blank else text or None)
        self.chosen.emit()

    def _settle(self) -> None:
        """A name typed in full is taken. Anything else is marked, and never gives way to the last choice."""
        popup = self._list.popup()
        if popup and popup.isVisible():
            return
        same = [name for name in self._names if fold(name) == fold(self.text())]
        if self.is_pending and len(same) == 1:
            self._take(same[0])
        set_role(self, "asking" if self.is_pending else "")

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        if not self.is_pending:
            self.selectAll()
        self._reopen()

    def _reopen(self) -> None:
        """A half-typed name goes on narrowing the list."""
        self._open(self.text() if self.is_pending else "")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        popup = self._list.popup()
        entered = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if entered and popup and popup.isVisible():
            event.ignore()  # the list takes it
        elif entered and self.is_pending:
            self._settle()
        elif event.key() == Qt.Key.Key_Down:
            self._reopen()
        else:
            super().keyPressEvent(event)
