"""The profiles behind a fit's intervals, one small plot for each parameter."""

from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QVBoxLayout, QWidget

from fracepi_gui.plot.canvas import Canvas
from fracepi_gui.plot.figure import INK, PALETTE, Figure, Mark
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import scrolling

if TYPE_CHECKING:
    from engine.uncertainty.profiles import Profiles

_ACROSS = 3


class ProfilesDialog(QDialog):
    def __init__(self, parent: QWidget, profiles: "Profiles") -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Profiles"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        plots, buttons = QWidget(), QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        grid, self.canvases = QGridLayout(plots), {name: Canvas() for name in profiles.by_name}
        for place, (name, canvas) in enumerate(self.canvases.items()):
            canvas.setMinimumHeight(220)
            canvas.show_figure(self._figure(name, profiles))
            grid.addWidget(canvas, *divmod(place, _ACROSS))
        explanation = self.tr(
            "Each parameter is held at one value after another while the rest are fitted again. Values under the "
            "dashed line fit about as well as the best, and make up the 95% interval. A V means that the data "
            "settle the parameter; a flat stretch, that they do not."
        )
        layout = QVBoxLayout(self)
        for widget in (Paragraph(explanation), scrolling(plots), buttons):
            layout.addWidget(widget)
        buttons.rejected.connect(self.reject)
        self.resize(QSize(1100, 600 if len(self.canvases) > _ACROSS else 400).boundedTo(self.screen().availableSize()))

    def _figure(self, name: str, profiles: "Profiles") -> Figure:
        values, heights, _ = profiles.by_name[name]
        span, worse = (float(values[0]), float(values[-1])), self.tr("how much worse")
        marks = (
            Mark("profile", worse, values, np.minimum(heights, 2 * profiles.threshold), PALETTE[0], "solid"),
            Mark("limit", "", np.array(span), np.full(2, profiles.threshold), INK, "dashed"),
        )
        return Figure(marks, x_label=name, y_label=worse).framed(span)
