"""The flow diagram with its buttons."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QSizeF, Qt
from PySide6.QtGui import QAction, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QScrollArea, QToolButton, QVBoxLayout, QWidget

from engine.analysis.structure import structure_of
from engine.messages import InputError
from engine.project import building, flows
from fracepi_gui.editors.model.diagram.board import Board
from fracepi_gui.editors.model.diagram.compartment_dialog import CompartmentDialog
from fracepi_gui.editors.model.diagram.flow_dialog import FlowDialog
from fracepi_gui.editors.model.export_button import ExportButton
from fracepi_gui.export.drawing import Drawing, save_drawing
from fracepi_gui.export.exporter import Exporter
from fracepi_gui.plot.diagram.picture import Picture
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.text import error_text

_PAGE = QSizeF(800, 560)
_WIDEST_LABEL = 125.0
_WIDEST_EXPORTED_LABEL = 320.0


class DiagramView(QWidget):
    """Lays the document's model out on a worker while it is on show, and opens the dialogs that edit it."""

    def __init__(self, document: Document, pool: JobPool, exporter: Exporter) -> None:
        super().__init__()
        self._document = document
        self._queue = LatestOnlyQueue(pool)
        self._wanted: tuple[object, ...] = ()
        self._drawn_text: str | None = None
        self.board = Board()
        self._area = QScrollArea(widgetResizable=True)
        set_role(self._area, "card")
        self._area.setWidget(self.board)
        self.board.setAutoFillBackground(False)
        self.board.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        row = QHBoxLayout()
        row.setSpacing(2)
        self.add_compartment = self._button(
            row, self.tr("Add compartment"), lambda: CompartmentDialog(self, document, None).open()
        )
        self.add_flow = self._button(row, self.tr("Add flow"), self._add_flow)
        self.add_compartment.defaultAction().setIconText(self.tr("+ Compartment"))
        self.add_flow.defaultAction().setIconText(self.tr("+ Flow"))
        self.edit = self._button(row, self.tr("Edit"), self._open)
        self.delete = self._button(row, self.tr("Delete"), self._delete)
        self.export = ExportButton(exporter, self.tr("diagram"), self._writer)
        row.addStretch()
        row.addWidget(self.export)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.setSpacing(4)
        layout.addLayout(row)
        layout.addWidget(self._area)

        self.board.selection_changed.connect(self._enable)
        self.board.opened.connect(self._open)
        self.board.deleted.connect(self._delete)
        self.board.connected.connect(self._connect)
        document.changed.connect(self._refresh)

    def _button(self, row: QHBoxLayout, text: str, act: Callable[[], object]) -> QToolButton:
        action = QAction(text, self)
        button = QToolButton()
        set_role(button, "link")
        action.triggered.connect(lambda: act())
        button.setDefaultAction(action)
        self.board.addAction(action)
        row.addWidget(button)
        return button

    @property
    def _current(self) -> bool:
        """Edits refer to what is drawn by number, so the drawing must be of the present text."""
        return self._drawn_text == self._document.project.model.equations

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        project = self._document.project
        text = project.model.equations
        room = QSizeF(self._area.maximumViewportSize())
        wanted = (text, project.model.labels, project.analysis.infected, room.width() // 20, room.height() // 20)
        if wanted != self._wanted:
            self._wanted = wanted
            job = Job(
                lambda _: Picture(project, room, _WIDEST_LABEL),
                lambda picture: self._show(text, picture),
                lambda error: self._fail(text, error),
            )
            self._queue.submit(job)

    def _show(self, text: str, picture: Picture | None, placeholder: str = "") -> None:
        self._drawn_text = text
        self.board.setEnabled(True)
        self.board.show_picture(picture, placeholder)

    def _fail(self, text: str, error: Exception) -> None:
        code = error.code if isinstance(error, InputError) else ""
        if code == "empty-model":
            self._show(
                text,
                None,
                self.tr("Add a compartment for each group of people. Then drag from one to another to make a flow."),
            )
        elif code in ("too-large-to-draw", ""):
            self._show(text, None, error_text(error))
        else:  # the text is broken: the last good diagram stays, faded
            self._drawn_text = None
            self.board.setEnabled(False)
            self._enable()

    def _enable(self) -> None:
        sound = self._drawn_text is not None
        drawn = self.board.picture is not None
        chosen = sound and self.board.selected is not None
        for button, enabled in (
            (self.add_compartment, sound),
            (self.add_flow, sound and drawn),
            (self.edit, chosen),
            (self.delete, chosen),
        ):
            button.defaultAction().setEnabled(enabled)
        self.export.setEnabled(sound and drawn)

    def _add_flow(self) -> None:
        if self._current:
            structure = structure_of(self._document.project.model.equations)
            item = self.board.selected
            names = structure.names
            drained = {source for source, _ in structure.ends}
            first = item[1] if item and item[0] == "box" else min(set(range(len(names))) - drained, default=0)
            self._connect(names[first], names[first + 1] if first + 1 < len(names) else None)

    def _connect(self, source: str | None, target: str | None) -> None:
        if self._current:
            FlowDialog(self, self._document, None, (source, target)).open()

    def _open(self) -> None:
        picture = self.board.picture
        item = self.board.selected
        if not self._current:
            return
        if picture and item and item[0] == "arrow":
            FlowDialog(self, self._document, item[1], (None, None)).open()
        else:
            CompartmentDialog(self, self._document, picture.names[item[1]] if picture and item else None).open()

    def _delete(self) -> None:
        picture = self.board.picture
        item = self.board.selected
        project = self._document.project
        if not (self._current and picture and item):
            return
        try:
            if item[0] == "arrow":
                self._document.edit(flows.remove_flow(project, item[1]), self.tr("delete a flow"))
            else:
                self._document.edit(
                    building.remove_compartment(project, picture.names[item[1]]), self.tr("delete a compartment")
                )
        except InputError as error:
            dialogs.tell(self, self.tr("Nothing was deleted"), error_text(error))

    def _writer(self) -> Callable[[Path], None]:
        project = self._document.project

        def write(path: Path) -> None:
            picture = Picture(project, _PAGE, _WIDEST_EXPORTED_LABEL)
            save_drawing(Drawing(picture.layout.size, picture.paint), path)

        return write
