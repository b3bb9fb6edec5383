"""The card in which every page shows a figure."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QFrame, QHBoxLayout, QMenu, QPushButton, QVBoxLayout, QWidget

from fracepi_gui.plot.canvas import Canvas
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.legend import Legend
from fracepi_gui.widgets.labels import OneLine
from fracepi_gui.widgets.theme import set_role

_STRIP_HEIGHT = 84


class FigureCard(QFrame):
    """Shows a figure under its title, with the tools that change how it is seen and export it."""

    toggled = Signal(str, bool)  # the key of a curve, and whether it is to be shown
    log_chosen = Signal(bool)

    def __init__(self, *, legend: bool = False, log: bool = False) -> None:
        super().__init__()
        set_role(self, "card")
        self._has_legend = legend
        self.title = OneLine(bold=True)
        self.log_scale = QCheckBox(self.tr("Log scale"))
        self.see_everything = QPushButton(self.tr("See everything"))
        self.export = QPushButton(self.tr("Export"))
        self._exports = QMenu(self.export)
        self.export.setMenu(self._exports)
        self.legend = Legend()
        self.canvas = Canvas()
        self.strip = Canvas()
        self.strip.follow(self.canvas)
        self.strip.setFixedHeight(_STRIP_HEIGHT)
        self._tools = QHBoxLayout()
        heading = QHBoxLayout()
        heading.addWidget(self.title, 1)
        heading.addLayout(self._tools)
        for tool in (self.log_scale, self.see_everything, self.export):
            set_role(tool, "link")
            heading.addWidget(tool)
        layout = QVBoxLayout(self)
        layout.addLayout(heading)
        layout.addWidget(self.legend)
        layout.addWidget(self.canvas, 1)
        layout.addWidget(self.strip)
        self.log_scale.setVisible(log)
        self.legend.setVisible(legend)
        self.strip.hide()
        self.export.hide()
        self.legend.toggled.connect(self.toggled)
        self.log_scale.clicked.connect(self.log_chosen)
        self.see_everything.clicked.connect(self.reset_zoom)

    def show_figure(self, figure: Figure, *, stale: bool = False) -> None:
        """Draws the figure. A `stale` one is faded."""
        self.title.show_text(figure.title)
        self.log_scale.setChecked(figure.log)
        if self._has_legend:
            self.legend.show_marks(figure.all_marks)
        self.canvas.show_figure(figure, stale=stale)
        below = figure.below or Figure()
        self.strip.setVisible(bool(below.shown))
        self.strip.show_figure(below, stale=stale)

    def figure_in_view(self) -> Figure:
        """The figure as it is seen, for an export."""
        return replace(self.canvas.figure_in_view(), below=self.strip.figure_in_view())

    def reset_zoom(self) -> None:
        """Returns to the figure's usual view."""
        self.canvas.reset_zoom()

    def add_tool(self, widget: QWidget) -> None:
        """Puts a page's own control in the title row."""
        self._tools.addWidget(widget)

    def add_export(self, text: str, act: Callable[[], object]) -> QAction:
        """Adds an entry to the Export menu."""
        action = self._exports.addAction(text)
        action.triggered.connect(lambda: act())
        self.export.show()
        return action
