"""The Export button of the diagram and of the equations."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QMenu, QToolButton

from fracepi_gui.export.exporter import Exporter
from fracepi_gui.widgets.theme import set_role


class ExportButton(QToolButton):
    """Offers PNG and SVG for one drawing."""

    def __init__(self, exporter: Exporter, name: str, writer: Callable[[], Callable[[Path], None]]) -> None:
        """`writer` is asked on the window's thread for a function that writes the file on a worker's."""
        super().__init__(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.setText(self.tr("Export"))
        set_role(self, "link")
        menu = QMenu(self)
        self.as_png = menu.addAction(self.tr("As a picture (PNG)…"))
        self.as_svg = menu.addAction(self.tr("As a drawing (SVG)…"))

        def export(suffix: str, kinds: str, *_: object) -> None:
            exporter.export(self.tr("Export"), f"_{name}{suffix}", kinds, writer())

        self.as_png.triggered.connect(partial(export, ".png", self.tr("PNG pictures (*.png)")))
        self.as_svg.triggered.connect(partial(export, ".svg", self.tr("SVG drawings (*.svg)")))
        self.setMenu(menu)
