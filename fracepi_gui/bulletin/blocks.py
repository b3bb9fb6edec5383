"""The bulletin as a list of blocks, which the PDF, the preview and the editable document all show."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from PySide6.QtCore import QSizeF
from PySide6.QtGui import QImage

from engine.answers.answer import Tone
from fracepi_gui.export.drawing import Drawing
from fracepi_gui.export.painter import paint_figure
from fracepi_gui.plot.figure import Figure

Look = Literal["title", "subtitle", "heading", "subheading", "body", "quiet", "item", "warning", "listing"]

FIGURE_WIDTH = 800.0  # in a figure's own units
FIGURE_HEIGHT = 400.0


class Letterhead(NamedTuple):
    """Who sends the bulletin, and what it is."""

    logo: QImage | None
    department: str
    kind: str


class Text(NamedTuple):
    """A paragraph of plain text."""

    text: str
    look: Look


class Lead(NamedTuple):
    """A section's answer in large type, which begins with its verdict in the tone's colour."""

    verdict: str
    sentence: str
    tone: Tone


class Card(NamedTuple):
    """One key figure, in words."""

    title: str
    value: str
    remark: str
    tone: Tone


class Cards(NamedTuple):
    """Key figures side by side."""

    cards: Sequence[Card]


class Table(NamedTuple):
    """Its first row is the heading. The first `text_columns` are aligned left, and the rest hold numbers."""

    rows: Sequence[Sequence[str]]
    text_columns: int = 1
    has_total: bool = False  # in its last row


class Picture(NamedTuple):
    """A drawing, no wider than the text and no taller than `tallest`. `about` says what it shows."""

    drawing: Drawing
    about: str
    tallest: float = 700.0


class Chart(NamedTuple):
    """A figure across the page. On the first page it takes the height that is left."""

    figure: Figure
    height: float = FIGURE_HEIGHT

    @property
    def picture(self) -> Picture:
        """The figure at its height."""
        size = QSizeF(FIGURE_WIDTH, self.height)
        return Picture(Drawing(size, lambda painter, _: paint_figure(painter, self.figure, size)), self.figure.title)


class Room(NamedTuple):
    """Asks for a new page unless this one has so much room left. `None` always asks for one."""

    height: float | None


Block = Letterhead | Text | Lead | Cards | Table | Picture | Chart | Room

_ANSWER_AND_FIGURE = 500.0


@dataclass
class Outline:
    """The blocks so far. `front` is how many of them make up the first page, if that stands alone."""

    title: str = ""
    footer: str = ""
    blocks: list[Block] = field(default_factory=list)
    front: int = 0
    _waiting: list[Block] = field(default_factory=list)

    def add(self, block: Block) -> None:
        """Appends a block, after any heading that waits for one."""
        self.blocks += [*self._waiting, block]
        self._waiting = []

    def heading(self, text: str, *, has_figure: bool = False) -> None:
        """Starts a section, on a page that also holds its figure. The heading is kept only if something follows it."""
        breaks = [block for block in self._waiting if isinstance(block, Room) and block.height is None]
        room = [Room(_ANSWER_AND_FIGURE)] if has_figure else []
        self._waiting = [*breaks, *room, Text(text, "heading")]

    def end_heading(self) -> None:
        """Drops a heading that nothing has followed."""
        self._waiting = []

    def end_page(self) -> None:
        """Whatever follows begins a new page."""
        self._waiting = [Room(None)]

    def write(self, text: str, look: Look) -> None:
        """Appends a paragraph, unless it is empty."""
        if text.strip():
            self.add(Text(text, look))

    def paragraph(self, text: str, *, quiet: bool = False) -> None:
        """Appends a paragraph of the body, or a quieter note."""
        self.write(text, "quiet" if quiet else "body")
