"""The plot with its legend and controls."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from engine.cancel import Cancelled
from engine.data.timeline import position_of
from engine.project.document import View
from engine.project.edits import with_fit, with_view
from fracepi_gui.plot.canvas import Canvas
from fracepi_gui.plot.composition import compose
from fracepi_gui.plot.dividers import Dividers, nearest_point
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.legend import Legend
from fracepi_gui.plot.outlook import scenario_figure
from fracepi_gui.state.analysing import Analysing
from fracepi_gui.state.document import Document
from fracepi_gui.state.fitting import Fitting
from fracepi_gui.state.projecting import Projecting
from fracepi_gui.state.solving import Solving
from fracepi_gui.widgets.labels import Notice, OneLine
from fracepi_gui.wording.text import error_text, tooltip

_STRIP_HEIGHT = 96


class PlotPanel(QWidget):
    def __init__(
        self, document: Document, solving: Solving, fitting: Fitting, analysing: Analysing, projecting: Projecting
    ) -> None:
        super().__init__()
        self._document, self._solving, self._fitting = document, solving, fitting
        self._analysing, self._projecting = analysing, projecting
        self._data, self._view = document.project.data, View()
        self.canvas, self.legend, self.notice = Canvas(), Legend(), Notice()
        self.strip, self.window_ends = Canvas(), Dividers(self.canvas)
        self._shows_window, self._preview = False, fitting.preview
        self.strip.follow(self.canvas)
        self.strip.setFixedHeight(_STRIP_HEIGHT)
        self.title, self._hint = OneLine(bold=True), OneLine(quiet=True)
        self.log_scale = QCheckBox(self.tr("Log scale"))
        self.log_scale.setToolTip(
            tooltip(self.tr("Equal distances are equal ratios, so steady growth is a straight line."))
        )
        self.reset_zoom = QPushButton(self.tr("Reset zoom"))

        heading = QHBoxLayout()
        heading.addWidget(self.title, 1)
        heading.addWidget(self.log_scale)
        heading.addWidget(self.reset_zoom)
        plots = QVBoxLayout()
        plots.setSpacing(0)
        plots.addWidget(self.canvas, 1)
        plots.addWidget(self.strip)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 0)
        layout.setSpacing(4)
        layout.addLayout(heading)
        layout.addWidget(self.legend)
        layout.addLayout(plots, 1)
        layout.addWidget(self._hint)
        layout.addWidget(self.notice)

        self.legend.toggled.connect(self._choose)
        self.log_scale.clicked.connect(self._set_log)
        self.reset_zoom.clicked.connect(self.canvas.reset_zoom)
        self.canvas.zoomed.connect(self._follow_zoom)
        self.canvas.zoomed.connect(lambda: self._redraw_strip() if self.strip.isVisible() else None)
        self.window_ends.moved.connect(self._move_window)
        document.replaced.connect(self.canvas.reset_zoom)
        document.changed.connect(self._follow_document)
        solving.changed.connect(self.redraw)
        fitting.changed.connect(self._follow_fit)
        projecting.changed.connect(self.redraw)
        analysing.changed.connect(self._redraw_strip)

    def show_window_ends(self, shown: bool) -> None:
        """The first and last point of the fit, as lines to drag."""
        project = self._document.project
        self._shows_window, ends = shown, []
        if shown and project.data:
            first, last = project.fit.first, project.fit.last
            ends = [
                project.timeline.origin if first is None else position_of(first),
                max(data.series.positions[-1] for data in project.data) if last is None else position_of(last),
            ]
        self.window_ends.show_at(ends)

    def _move_window(self, index: int, position: float) -> None:
        project, other = self._document.project, self.window_ends.lines[1 - index].value()
        moment = nearest_point(project, position)
        if (position_of(moment) > other) if index else (position_of(moment) < other):
            changed = with_fit(project, last=moment) if index else with_fit(project, first=moment)
            self._document.edit(changed, self.tr("change the points used"))
        self.show_window_ends(True)

    def _choose(self, key: str, visible: bool) -> None:
        project = self._document.project
        self._document.edit(
            replace(project, view=project.view.choosing(key, visible)), self.tr("show or hide a curve"), "view"
        )

    def _set_log(self, log: bool) -> None:
        self._document.edit(with_view(self._document.project, log=log), self.tr("switch the log scale"))

    def _follow_document(self) -> None:
        self.title.show_text(self._document.project.title)
        self.show_window_ends(self._shows_window)
        if self._document.project.data != self._data:
            self._data = self._document.project.data
            self.canvas.reset_zoom()
            self.redraw()
        if self._document.project.view != self._view:
            self._view = self._document.project.view
            self.log_scale.setChecked(self._view.log)
            self.redraw()

    def _follow_fit(self) -> None:
        if self._fitting.preview is not self._preview:
            self._preview = self._fitting.preview
            self.redraw()

    def _follow_zoom(self) -> None:
        self.reset_zoom.setEnabled(self.canvas.is_zoomed)

    def _compose(self) -> Figure:
        if self._projecting.on_show and self._projecting.outcomes:
            return scenario_figure(self._projecting.outcomes, self._document.project.view)
        curves = self._solving.curves
        return compose(
            self._document.project,
            curves.main if curves else None,
            others=curves.others if curves else (),
            preview=self._fitting.preview,
            summary=self._analysing.summary,
            kept=curves.kept if curves else None,
        )

    def figure_in_view(self) -> Figure:
        return replace(self.canvas.figure_in_view(), below=self.strip.figure_in_view())

    def _redraw_strip(self, figure: Figure | None = None) -> None:
        figure = figure or self._compose()
        below = figure.below or Figure()
        self.legend.show_marks(figure.all_marks)
        self.strip.setVisible(bool(below.shown))
        if self.canvas.is_zoomed:
            below = below.framed(self.canvas.figure_in_view().x_range)
        self.strip.show_figure(below, stale=self._solving.error is not None)

    def redraw(self) -> None:
        curves, error, figure = self._solving.curves, self._solving.error, self._compose()
        error = error or (self._projecting.error if self._projecting.on_show else None)
        self.canvas.show_figure(figure, stale=error is not None)
        self._redraw_strip(figure)
        self._follow_zoom()
        hidden = sum(int((mark.y <= 0).sum()) for mark in figure.shown if mark.is_points) if figure.log else 0
        self._hint.show_text(
            self.tr("Points at or below zero, which a log scale cannot show: {count}").format(count=hidden)
            if hidden
            else self.tr("Scroll to zoom, drag to move, double-click to see everything.")
        )
        self.notice.show_text(self._explain(error, curves is not None) if error else "")

    def _explain(self, error: Exception, has_curves: bool) -> str:
        cause = self.tr("Solving was cancelled.") if isinstance(error, Cancelled) else error_text(error)
        return (
            self.tr("{cause}\nThe faded curves are from before this change.").format(cause=cause)
            if has_curves
            else cause
        )
