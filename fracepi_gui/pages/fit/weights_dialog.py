"""How much each series, and each of its points, counts in a fit."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from engine.data.series import Series
from engine.project.document import Target
from engine.project.edits import with_fit
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.fields import NumberField, commit_typing, holding
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.text import edit_number, read_number, show_moment, show_number

WEIGHT = 2
_MOST_POINTS = 5000


class _Page(QWidget):
    def __init__(self, target: Target, series: Series) -> None:
        super().__init__()
        self._target = target
        self._moments = series.moments[-_MOST_POINTS:]
        self.weight = holding(NumberField(positive=True), target.weight)
        self.points = QTableWidget(len(self._moments), 3)
        self.points.setHorizontalHeaderLabels([self.tr("When"), self.tr("Value"), self.tr("Weight")])
        self.points.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.points.verticalHeader().hide()
        given = dict(target.point_weights)
        for row, (moment, value) in enumerate(zip(self._moments, series.values[-_MOST_POINTS:], strict=True)):
            texts = show_moment(moment), show_number(value), edit_number(given.get(moment, 1.0))
            for column, item in enumerate(map(QTableWidgetItem, texts)):
                if column != WEIGHT:
                    item.setFlags(Qt.ItemFlag.ItemIsEnabled)
                self.points.setItem(row, column, item)
        layout = QVBoxLayout(self)
        form = QFormLayout()
        add_row(form, self.tr("Weight of the whole series"), self.weight)
        layout.addLayout(form)
        layout.addWidget(self.points)

    def target(self) -> Target | None:
        """None if a weight cannot be read. The cursor is then on it."""
        weights = dict(self._target.point_weights)
        for row, moment in enumerate(self._moments):
            item = self.points.item(row, WEIGHT)
            if not item or (weight := read_number(item.text())) is None or weight <= 0:
                self.points.setCurrentCell(row, WEIGHT)
                return None
            if item.text() != edit_number(weights.get(moment, 1.0)):  # what is shown is rounded
                weights[moment] = weight
        points = tuple(pair for pair in weights.items() if pair[1] != 1)
        return replace(self._target, weight=self.weight.value, point_weights=points)


class WeightsDialog(QDialog):
    """Edits the weight of each fitted series and of each of its points."""

    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Weights"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document = document
        project = document.project
        self._tabs = QTabWidget()
        self.error = Notice()
        self.pages = [_Page(target, project.data_set(target.data).series) for target in project.fit.targets]
        for page, target in zip(self.pages, project.fit.targets, strict=True):
            self._tabs.addTab(page, target.data.replace("&", "&&"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.ok = buttons.button(QDialogButtonBox.StandardButton.Ok)
        about = self.tr(
            "A point of weight 2 counts twice as much as one of weight 1. Its weight is multiplied by that of its "
            "series."
        )
        layout = QVBoxLayout(self)
        for widget in (Paragraph(about), self._tabs, self.error, buttons):
            layout.addWidget(widget)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.resize(460, 520)

    def accept(self) -> None:
        if not commit_typing(self):
            return
        targets = [page.target() for page in self.pages]
        if None in targets:
            self._tabs.setCurrentIndex(targets.index(None))
            self.error.show_text(self.tr("A weight is a number above 0. To leave a point out, exclude it under Data."))
            return
        self._document.edit(with_fit(self._document.project, targets=tuple(targets)), self.tr("change the weights"))
        super().accept()
