"""The card in which every page shows a figure."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QCheckBox,
    QFrame,
    QHBoxLayout,
    QMenu,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from fracepi_gui.plot.canvas import Canvas
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.incidence import as_incidence
from fracepi_gui.plot.legend import Legend
from fracepi_gui.widgets.labels import OneLine
from fracepi_gui.widgets.link import link
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.plurals import counted
from fracepi_gui.wording.text import tooltip

_STRIP_HEIGHTS = 70, 110  # the least and the most
_TITLE_SCALE = 1.12


class FigureCard(QFrame):
    """Shows a figure under its title, with the tools that change how it is seen and that export it.

    With `legend` the user can choose curves, and with `log` a log scale. The card only reports those choices: the
    page builds the figure again. Incidence and zoom are the card's own.
    """

    toggled = Signal(str, bool)  # the key of a curve, and whether it is to be shown
    log_chosen = Signal(bool)

    def __init__(self, *, legend: bool = False, log: bool = False) -> None:
        super().__init__()
        set_role(self, "card")
        self.figure = Figure()  # as the page gave it
        self._stale = False
        self._has_legend = legend
        self._make_heading()
        self.legend = Legend()
        self.canvas = Canvas()
        self.strip = Canvas()
        self.hint = OneLine(quiet=True)
        self.canvas.has_title = True
        self.canvas.listed = self.legend.keys_in_row
        self.strip.listed = self.legend.keys_in_row
        self.strip.follow(self.canvas)
        self.strip.setMinimumHeight(_STRIP_HEIGHTS[0])
        self.strip.setMaximumHeight(_STRIP_HEIGHTS[1])
        self._lay_out()
        self.log_scale.setVisible(log)
        self.legend.setVisible(legend)
        self.export.hide()
        self.legend.toggled.connect(self.toggled)
        self.log_scale.clicked.connect(self.log_chosen)
        self.counts.clicked.connect(lambda: self._switch(incidence=False))
        self.incidence.clicked.connect(lambda: self._switch(incidence=True))
        self.see_everything.clicked.connect(self.canvas.switch_view)
        self.canvas.zoomed.connect(self._offer_other_view)
        self._draw()

    def _make_heading(self) -> None:
        self.title = OneLine(bold=True)
        font = self.title.font()
        font.setPointSizeF(_TITLE_SCALE * font.pointSizeF())
        self.title.setFont(font)
        self.counts = link("")
        self.incidence = link(
            self.tr("per 100,000"), self.tr("Incidence: the counts for every 100,000 people who live there.")
        )
        self.counts.setCheckable(True)
        self.incidence.setCheckable(True)
        self.counts.setChecked(True)
        self.log_scale = QCheckBox(self.tr("Log scale"))
        self.log_scale.setToolTip(
            tooltip(self.tr("Equal distances are equal ratios, so steady growth is a straight line."))
        )
        how = self.tr(
            "Scroll or press + and − to zoom, and drag or press the arrows to move; with Ctrl, the heights too. "
            "Double-click to see everything."
        )
        self.see_everything = link("", how)
        self.setToolTip(tooltip(how))
        self.export = link(self.tr("Export"))
        self._exports = QMenu(self.export)
        self.export.setMenu(self._exports)

    def _lay_out(self) -> None:
        self._page_tools = QHBoxLayout()
        self._tools = QHBoxLayout()
        self._tools.setSpacing(0)
        self._tools.addLayout(self._page_tools)
        self._page_tools.setSpacing(8)
        for tool in (self.counts, self.incidence, self.log_scale, self.see_everything, self.export):
            if tool is not self.incidence:
                self._tools.addSpacing(6)
            tool.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
            self._tools.addWidget(tool)
        self._heading = QBoxLayout(QBoxLayout.Direction.LeftToRight)
        self._heading.setContentsMargins(3, 0, 0, 0)
        self._heading.addWidget(self.title, 1)
        self._heading.addLayout(self._tools)
        self._heading.setAlignment(self._tools, Qt.AlignmentFlag.AlignRight)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 9, 12, 7)
        layout.setSpacing(2)
        layout.addLayout(self._heading)
        layout.addWidget(self.legend)
        layout.addWidget(self.canvas, 4)
        layout.addWidget(self.strip, 1)
        layout.addWidget(self.hint)

    def show_figure(self, figure: Figure, *, stale: bool = False) -> None:
        """Draws the figure. A `stale` one is faded."""
        self.figure = figure
        self._stale = stale
        self._draw()

    def figure_in_view(self) -> Figure:
        """The figure as it is seen, with its zoom, its strip and the switch to incidence applied."""
        return replace(self.canvas.figure_in_view(), below=self.strip.figure_in_view())

    def reset_zoom(self) -> None:
        """Returns to the figure's usual view."""
        self.canvas.reset_zoom()

    def add_tool(self, widget: QWidget) -> None:
        """Puts a page's own control in the title row."""
        self._page_tools.addWidget(widget)
        QWidget.setTabOrder(self.counts, widget)
        QWidget.setTabOrder(widget, self.counts)

    def add_export(self, text: str, act: Callable[[], object]) -> QAction:
        """Adds an entry to the Export menu, which is offered once it has one."""
        action = self._exports.addAction(text)
        action.triggered.connect(lambda: act())
        self.export.show()
        return action

    def _switch(self, *, incidence: bool) -> None:
        """By hand, since in a group of buttons Tab would reach only the one that is chosen."""
        self.counts.setChecked(not incidence)
        self.incidence.setChecked(incidence)
        self._draw()

    def _draw(self) -> None:
        figure = as_incidence(self.figure) if self.incidence.isChecked() else self.figure
        self.title.show_text(figure.title)
        self.counts.setText(figure.noun or self.tr("Number"))
        for side in (self.counts, self.incidence):
            side.setVisible(bool(self.figure.population))
        self.log_scale.setChecked(figure.log)
        if self._has_legend:
            self.legend.show_marks(figure.all_marks)
        below = figure.below or Figure()
        self.strip.setVisible(bool(below.shown))
        self.strip.show_figure(below, stale=self._stale)
        self.canvas.show_figure(figure, stale=self._stale)
        self._offer_other_view()
        self._tell_of_hidden_points(figure)

    def _offer_other_view(self) -> None:
        canvas = self.canvas
        has_more = self.figure.has_more
        leads_back = has_more and canvas.shows_everything and not canvas.is_zoomed
        self.see_everything.setText(self.tr("Usual view") if leads_back else self.tr("See everything"))
        self.see_everything.setVisible(has_more or canvas.is_zoomed)

    def _tell_of_hidden_points(self, figure: Figure) -> None:
        observed = [mark for mark in figure.shown if mark.is_observed and mark.upper is None]
        hidden = sum(int((mark.y <= 0).sum()) for mark in observed) if figure.log else 0
        one = self.tr("A log scale cannot show {count} value at or below zero.")
        several = self.tr("A log scale cannot show {count} values at or below zero.")
        self.hint.show_text(counted(hidden, one, several) if hidden else "")
        self.hint.setVisible(hidden > 0)

    def _fit_heading(self) -> None:
        """The tools take a row of their own where they would cut the title short."""
        room = self.contentsRect().width() - self._tools.sizeHint().width() - 32
        is_tight = room < self.title.sizeHint().width()
        direction = QBoxLayout.Direction.TopToBottom if is_tight else QBoxLayout.Direction.LeftToRight
        if direction != self._heading.direction():
            self._heading.setDirection(direction)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self._fit_heading()
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_heading()
