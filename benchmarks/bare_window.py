"""The least that a pyqtgraph app can be: what start-up is measured against."""

import pyqtgraph as pg
from PySide6.QtCore import QTimer
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QApplication


class Plot(pg.PlotWidget):
    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        QTimer.singleShot(0, lambda: (print("ok  window", flush=True), QApplication.exit()))


if __name__ == "__main__":
    app, plot = QApplication([]), Plot()
    plot.plot([0, 1], [0, 1])
    plot.resize(1366, 700)
    plot.show()
    app.exec()
