"""The card that shows the regions as a map, or as small curves."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QLabel, QMenu, QVBoxLayout

from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.regions.overview import Overview
from fracepi_gui.plot.regions.canvas import RegionCanvas
from fracepi_gui.plot.regions.figure import as_curves
from fracepi_gui.plot.regions.measures import usual_measure
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.labels import Notice, OneLine, Paragraph
from fracepi_gui.widgets.layout import row
from fracepi_gui.widgets.link import link
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.bundled import bundled_text
from fracepi_gui.wording.text import error_text, message_text

_ZOOM_STEP = 2.0
_MOST_LISTED = 60  # regions without an outline. The table can show them all.


class MapCard(QFrame):
    """Colours the regions by a column of the user's choice, and exports the picture as it is seen."""

    outlines_wanted = Signal()

    def __init__(self, workspace: Workspace, export_table: Callable[[], None]) -> None:
        super().__init__()
        set_role(self, "card")
        self._workspace = workspace
        self._overview: Overview | None = None
        self._is_stale = False
        self._measure = ""  # that the user chose
        self.title = Paragraph(bold=True)
        self.colour = Choice()
        self.colour.setMinimumContentsLength(11)
        self.colour.setAccessibleName(self.tr("Colour by"))
        self.curves = link(self.tr("Curves"), self.tr("A small curve for each region, in place of the map."))
        self.curves.setCheckable(True)
        how = self.tr("Scroll or press + and − to zoom, and drag or press the arrows to move.")
        self.closer = link("+", how)
        self.closer.setAccessibleName(self.tr("Zoom in"))
        self.further = link("−", how)
        self.further.setAccessibleName(self.tr("Zoom out"))
        self.see_everything = link(self.tr("See everything"))
        self.add_outlines = link(self.tr("Add outlines…"), self.tr("A GeoJSON file of these regions gives a map."))
        self.export = link(self.tr("Export"))
        self.canvas = RegionCanvas(workspace.pool)
        self.canvas.setAccessibleName(self.tr("Map of the regions"))
        self.fault = Notice()
        self.missing = OneLine(quiet=True)
        self.credit = OneLine(quiet=True)
        menu = QMenu(self.export)
        menu.addAction(self.tr("Figure…"), self.export_figure)
        menu.addAction(self.tr("Table (CSV)…"), export_table)
        self.export.setMenu(menu)
        self._lay_out()

        self.colour.chosen.connect(self._colour_by)
        self.curves.toggled.connect(self._draw)
        self.closer.clicked.connect(lambda: self.canvas.zoom(_ZOOM_STEP))
        self.further.clicked.connect(lambda: self.canvas.zoom(1 / _ZOOM_STEP))
        self.see_everything.clicked.connect(self.canvas.reset_zoom)
        self.add_outlines.clicked.connect(self.outlines_wanted)
        self.canvas.zoomed.connect(lambda: self.see_everything.setVisible(self.canvas.is_zoomed))
        self.canvas.failed.connect(lambda error: self.fault.show_text(error_text(error)))

    def _lay_out(self) -> None:
        label = QLabel(self.tr("Colour by"))
        label.setBuddy(self.colour)
        tools = row(label, self.colour, spacing=6)
        for tool in (self.curves, self.export):
            tools.addWidget(tool)
        foot = row(self.credit, self.add_outlines, self.see_everything, self.further, self.closer, stretch=self.credit)
        foot.setSpacing(0)
        for button in (self.further, self.closer):
            button.setFixedWidth(self.fontMetrics().height() + 8)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 8, 10, 5)
        layout.setSpacing(3)
        layout.addLayout(tools)
        layout.addWidget(self.title)
        layout.addWidget(self.fault)
        layout.addWidget(self.canvas, 1)
        layout.addWidget(self.missing)
        layout.addLayout(foot)

    def show_overview(self, overview: Overview | None, *, stale: bool = False) -> None:
        """Draws a result. A `stale` one is faded, and cannot be exported."""
        self._overview = overview
        self._is_stale = stale
        has_map = bool(overview and overview.map)
        self.curves.setVisible(has_map)
        self.add_outlines.setVisible(not has_map)
        self.fault.show_text(error_text(overview.error) if overview and overview.error else "")
        missing = overview.without_outline if overview else []
        names = ", ".join([*missing[:_MOST_LISTED], *(["…"] if missing[_MOST_LISTED:] else [])])
        self.missing.show_text(self.tr("No outline: {names}").format(names=names))
        self.missing.setVisible(bool(missing))
        self._draw()

    def start_afresh(self) -> None:
        """Forgets the user's choices, for another project."""
        self._measure = ""
        self.curves.setChecked(False)
        self.show_overview(None)
        self.canvas.choose("")

    def export_figure(self) -> None:
        """Opens the dialog that exports the picture as it is seen."""
        figure = self.canvas.figure
        if figure is None or self._is_stale:
            text = self.tr("What is on show does not hold for the project as it is. Bring it up to date first.")
            dialogs.tell(self.window(), self.tr("Nothing was exported"), text)
            return
        # The project's own title may name one town of the many.
        disease = self._workspace.document.project.disease
        place = self._overview.map.place if self._overview and self._overview.map else ""
        place = place if isinstance(place, str) else message_text(place)
        heading = " · ".join(filter(None, [bundled_text(disease.name) if disease else "", place]))
        self._workspace.exporter.export_figure(replace(figure, heading=heading))

    def _colour_by(self, key: str) -> None:
        self._measure = key
        self._draw()

    def _draw(self) -> None:
        overview = self._overview
        figures = overview.figures if overview else {}
        figure = figures.get(self._measure) or (
            figures[usual_measure(overview.trends)] if overview and figures else None
        )
        if figure and self.curves.isChecked():
            figure = as_curves(figure)
        if not self.colour.view().isVisible():  # rows that come in must not close the list
            self.colour.offer({key: each.measure.name for key, each in figures.items()})
            self.colour.show_value(figure and figure.measure.key)
        region_map = figure.map if figure else None
        self.title.show_text(figure.title if figure else "")
        self.credit.show_text(message_text(region_map.credit) if region_map else self.tr("Each has its own scale."))
        for button in (self.further, self.closer):
            button.setVisible(region_map is not None)
        self.canvas.show_figure(figure, stale=self._is_stale)
