"""The few numbers that stand under a page's answer."""

from collections.abc import Sequence

from PySide6.QtGui import QFont
from PySide6.QtWidgets import QFrame, QHBoxLayout, QSizePolicy, QVBoxLayout

from engine.answers.answer import KeyFigure
from fracepi_gui.widgets.labels import OneLine, Paragraph, scaled
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.text import message_text, tooltip


class _Tile(QFrame):
    def __init__(self, is_card: bool) -> None:
        super().__init__()
        self.title = OneLine(quiet=True)
        self.value = OneLine()
        self.note = Paragraph(quiet=True) if is_card else OneLine(quiet=True)
        self.value.setFont(scaled(self.font(), 1.8 if is_card else 1.15, QFont.Weight.Bold))
        layout = QVBoxLayout(self)
        layout.setSpacing(0)
        for label in (self.title, self.value, self.note):
            layout.addWidget(label)
        layout.addStretch()
        if is_card:
            set_role(self, "card")
            layout.setContentsMargins(14, 8, 10, 8)
            self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        else:
            layout.setContentsMargins(0, 0, 0, 0)

    def show_figure(self, figure: KeyFigure, stale: bool) -> None:
        self.title.show_text(message_text(figure.title))
        self.value.show_text(message_text(figure.value))
        self.note.show_text(message_text(figure.note) if figure.note else "")
        set_role(self.value, "quiet" if stale else figure.tone)
        self.setToolTip(tooltip(message_text(figure.explanation)) if figure.explanation else "")


class KeyFigures(QFrame):
    """A row of key figures: each on a card of its own, or `compact`ly on one."""

    def __init__(self, *, compact: bool = False) -> None:
        super().__init__()
        self._is_compact = compact
        self._shown: tuple[Sequence[KeyFigure], bool] = (), False
        self._tiles: list[_Tile] = []
        self._row = QHBoxLayout(self)
        self._row.setSpacing(12)
        if compact:
            set_role(self, "card")
            self._row.setContentsMargins(14, 6, 14, 6)
        else:
            self._row.setContentsMargins(0, 0, 0, 0)
        self.hide()

    @property
    def values(self) -> dict[str, str]:
        """What is on show, by title."""
        tiles = self._tiles[: len(self._shown[0])]
        return {tile.title.whole_text: tile.value.whole_text for tile in tiles}

    def show_figures(self, figures: Sequence[KeyFigure], *, stale: bool = False) -> None:
        """Shows these figures, greyed if they are `stale`. Without any it takes no room."""
        if (figures, stale) == self._shown:
            return
        self._shown = figures, stale
        while len(self._tiles) < len(figures):
            self._tiles.append(_Tile(is_card=not self._is_compact))
            self._row.addWidget(self._tiles[-1], 1)
        for place, tile in enumerate(self._tiles):
            tile.setVisible(place < len(figures))
        for tile, figure in zip(self._tiles, figures, strict=False):
            tile.show_figure(figure, stale)
        self.setVisible(bool(figures))
