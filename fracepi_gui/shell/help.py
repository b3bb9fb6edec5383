"""The manual, which ships with the app as one Markdown page for each topic and language."""

from pathlib import Path

from PySide6.QtCore import QEvent, QSize, QUrl, Signal
from PySide6.QtGui import QColor, QTextBlock, QTextCharFormat, QTextCursor, QTextDocument, QTextTable
from PySide6.QtWidgets import QDialog, QPushButton, QTextBrowser, QVBoxLayout, QWidget

import resources
from engine.files import write_atomically
from engine.messages import FracEpiError
from fracepi_gui.pages.registry import PAGES
from fracepi_gui.state import preferences
from fracepi_gui.widgets.colours import colours
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.layout import row
from fracepi_gui.wording.language import current_language

_START = "start"
_SIZE = QSize(500, 600)  # narrow, so that an example can be followed beside it
_MARGIN = 14
_BELOW_THE_HEADER = 130  # pixels from the window's top, so that its main buttons stay in reach


def topics() -> list[str]:
    """The manual's pages, in the order in which it lists them."""
    return [_START, *(entry.key for entry in PAGES), "glossary"]


class HelpDialog(QDialog):
    """Lists the manual's pages and shows one. Of links, it follows those to its pages and to the practice counts."""

    practice_chosen = Signal(Path)

    def __init__(self, parent: QWidget, topic: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Manual"))
        folder = resources.HELP / current_language()
        self._texts = {key: (folder / f"{key}.md").read_text("utf-8") for key in topics()}
        self._trail: list[tuple[str, int]] = []  # the earlier topics, and how far each was scrolled
        self.topic = ""
        self.contents = Choice()
        self.contents.setAccessibleName(self.tr("Page"))
        self.contents.setMaxVisibleItems(len(self._texts))
        self.contents.offer({key: text.partition("\n")[0].removeprefix("# ") for key, text in self._texts.items()})
        self.back = QPushButton(self.tr("Back"), autoDefault=False)
        self.page = QTextBrowser(openLinks=False)
        self.page.setAccessibleName(self.windowTitle())
        layout = QVBoxLayout(self)
        layout.addLayout(row(self.contents, self.back, stretch=self.contents))
        layout.addWidget(self.page)

        self.contents.chosen.connect(self.turn_to)
        self.back.clicked.connect(self._go_back)
        self.page.anchorClicked.connect(self._follow)
        self.turn_to(topic)
        self.page.setFocus()
        self._stand_beside(parent)

    def turn_to(self, topic: str) -> None:
        """Shows that page, or the first if there is no such page."""
        topic = topic if topic in self._texts else _START
        if topic == self.topic:
            return
        if self.topic:
            self._trail.append((self.topic, self.page.verticalScrollBar().value()))
        self._show(topic, 0)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and hasattr(self, "page"):
            self._show(self.topic, self.page.verticalScrollBar().value())

    def _go_back(self) -> None:
        self._show(*self._trail.pop())

    def _show(self, topic: str, scrolled: int) -> None:
        self.topic = topic
        self.contents.show_value(topic)
        self.back.setEnabled(bool(self._trail))
        self.page.setMarkdown(self._texts[topic])
        _dress(self.page.document())
        self.page.verticalScrollBar().setValue(scrolled)

    def _follow(self, link: QUrl) -> None:
        if not link.isRelative():
            return
        target = Path(link.path())
        if target.name == resources.PRACTICE_COUNTS[0].name:
            self.practice_chosen.emit(_own_practice_counts())
        elif target.stem in self._texts:
            self.turn_to(target.stem)

    def _stand_beside(self, window: QWidget) -> None:
        """Right of the window, or over its right edge where the screen ends there."""
        screen = window.screen().availableGeometry().adjusted(0, 0, -_MARGIN, -3 * _MARGIN)
        self.resize(_SIZE.boundedTo(screen.size()))
        frame = window.frameGeometry()
        left = min(frame.right(), screen.right() - self.width())
        top = max(screen.top(), min(frame.top() + _BELOW_THE_HEADER, screen.bottom() - self.height()))
        self.move(left, top)


def _own_practice_counts() -> Path:
    """The first practice file, in a copy: a project is saved beside its counts, and the app may be read-only."""
    folder = preferences.own_folder() / "practice"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for path in resources.PRACTICE_COUNTS:
            write_atomically(folder / path.name, path.read_bytes())
    except (OSError, FracEpiError):
        return resources.PRACTICE_COUNTS[0]
    return folder / resources.PRACTICE_COUNTS[0].name


def _dress(document: QTextDocument) -> None:
    """Qt's Markdown leaves no room around headings or in tables, and its links ignore the theme."""
    document.setDocumentMargin(_MARGIN)
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            look = frame.format()
            look.setCellPadding(4)
            look.setTopMargin(_MARGIN / 2)
            look.setBottomMargin(_MARGIN / 2)
            look.setBorderBrush(QColor(colours().edge))
            frame.setFormat(look)
    block = document.begin()
    while block.isValid():
        _space_out(block)
        _colour_links(block)
        block = block.next()


def _space_out(block: QTextBlock) -> None:
    look = block.blockFormat()
    if look.headingLevel():
        look.setTopMargin(_MARGIN)
        look.setBottomMargin(_MARGIN / 2)
        QTextCursor(block).setBlockFormat(look)


def _colour_links(block: QTextBlock) -> None:
    accent = QTextCharFormat()
    accent.setForeground(QColor(colours().accent))
    accent.setFontUnderline(True)
    cursor = QTextCursor(block)
    for span in block.textFormats():
        if span.format.isAnchor():
            cursor.setPosition(block.position() + span.start)
            cursor.setPosition(cursor.position() + span.length, QTextCursor.MoveMode.KeepAnchor)
            cursor.mergeCharFormat(accent)
