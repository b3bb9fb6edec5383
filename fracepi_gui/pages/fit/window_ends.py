"""The first and last point of a fit, as lines on its plot that can be dragged."""

from engine.data.timeline import position_of
from engine.project.edits import with_fit
from fracepi_gui.plot.canvas import Canvas
from fracepi_gui.plot.dividers import Dividers, nearest_point
from fracepi_gui.state.document import Document


class WindowEnds(Dividers):
    """Moves `fit.from` and `fit.to` to the observation nearest to where a line is let go."""

    def __init__(self, document: Document, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._document = document
        self.moved.connect(self._move)

    def refresh(self) -> None:
        """Puts the lines where the project has the ends."""
        self.show_at(self._ends() if self._document.project.data else ())

    def _ends(self) -> tuple[float, float]:
        project = self._document.project
        first = project.timeline.origin
        last = max(data.series.positions[-1] for data in project.data)
        if project.fit.first is not None:
            first = position_of(project.fit.first)
        if project.fit.last is not None:
            last = position_of(project.fit.last)
        return first, last

    def _move(self, line: int, position: float) -> None:
        project = self._document.project
        first, last = self._ends()
        moment = nearest_point(project, position)
        if line == 0 and position_of(moment) < last:
            project = with_fit(project, first=moment)
        elif line == 1 and position_of(moment) > first:
            project = with_fit(project, last=moment)
        self._document.edit(project, self.tr("change the points used"))
        self.refresh()
