"""The kind of memory, and a slider for each parameter in use."""

from functools import partial

from PySide6.QtWidgets import QCheckBox, QGridLayout, QRadioButton, QVBoxLayout, QWidget

from engine.messages import InputError
from engine.project import edits
from engine.project.document import Memory, Project
from engine.project.variant import parameters_in_use
from fracepi_gui.editors.parameters.slider import ParameterRow, RowHeading
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import discard, scrolling
from fracepi_gui.wording.text import memory_names, tooltip

_MOST_SLIDERS = 100  # the table lists every parameter


class ParameterPanel(QWidget):
    def __init__(self, document: Document, pool: JobPool) -> None:
        super().__init__()
        self._document, self._pool = document, pool
        self.varying: dict[str, RowHeading] = {}
        self.rows: dict[str, ParameterRow] = {}
        self.memory = {memory: QRadioButton(name) for memory, name in memory_names().items()}
        self.overlay = QCheckBox(self.tr("Overlay the other kinds"))
        self.overlay.setToolTip(
            tooltip(self.tr("Draws the other kinds of memory too, with these same parameter values."))
        )
        self._remark = Paragraph(quiet=True)
        explanations = {
            "none": self.tr("The classical model: what happens next depends only on the present."),
            "fractional": self.tr(
                "The whole past matters, and fades slowly. The lower the order, the longer the memory."
            ),
            "delay": self.tr("Each lag(I, tau) in the equations acts with the value that I had a time tau before."),
            "both": self.tr("Fractional memory and delays together."),
        }
        buttons = QGridLayout()
        for index, (memory, button) in enumerate(self.memory.items()):
            button.setToolTip(tooltip(explanations[memory]))
            button.clicked.connect(partial(self._set_memory, memory))
            buttons.addWidget(button, *divmod(index, 2))

        sliders = QWidget()
        self._list = QVBoxLayout(sliders)
        self._list.setContentsMargins(0, 0, 4, 0)
        self._varying_list = QVBoxLayout()
        self._list.addLayout(self._varying_list)
        self._list.addWidget(self._remark)
        self._list.addStretch()
        layout = QVBoxLayout(self)
        layout.addWidget(Paragraph(self.tr("Memory"), bold=True))
        layout.addLayout(buttons)
        layout.addWidget(self.overlay)
        layout.addSpacing(6)
        layout.addWidget(scrolling(sliders), 1)

        self.overlay.clicked.connect(self._set_overlay)
        document.replaced.connect(lambda: self._arrange([]))
        document.changed.connect(self._refresh)

    def _set_memory(self, memory: Memory) -> None:
        self._document.edit(edits.with_memory(self._document.project, memory), self.tr("change the memory"))

    def _set_overlay(self, overlay: bool) -> None:
        project = edits.with_view(self._document.project, overlay=overlay)
        if overlay:  # the fractional overlay needs an order, and the user must see which
            project = edits.with_model(edits.with_memory(project, "fractional"), memory=project.model.memory)
        self._document.edit(project, self.tr("switch the overlay"))

    def _names(self, project: Project) -> list[str]:
        try:
            used = parameters_in_use(edits.with_memory(project, "both") if project.view.overlay else project)
        except InputError as error:  # while the text is broken the sliders stay as they were
            used = [] if error.code == "empty-model" else list(self.rows or project.parameters)
        return [
            name for name in dict.fromkeys([*used, project.fit.dispersion_in_use or ""]) if name in project.parameters
        ]

    def _refresh(self) -> None:
        project = self._document.project
        self.memory[project.model.memory].setChecked(True)
        self.overlay.setChecked(project.view.overlay)
        names = self._names(project)
        if names[:_MOST_SLIDERS] != list(self.rows):
            self._arrange(names[:_MOST_SLIDERS])
        model = edits.model_of(project)
        varying = model.scheduled[:_MOST_SLIDERS] if model else tuple(self.varying) * bool(names)
        if varying != tuple(self.varying):
            self._list_varying(varying)
        for row in self.rows.values():
            row.refresh(project)
        for heading in self.varying.values():
            heading.refresh(project)
        if not names:
            self._remark.show_text(self.tr("Each name in the equations that they do not define gets a slider here."))
        else:
            self._remark.show_text(self.tr("The others are in the Parameters table.") * (len(names) > _MOST_SLIDERS))

    def _list_varying(self, names: tuple[str, ...]) -> None:
        for heading in self.varying.values():
            discard(heading)
        self.varying = {name: RowHeading(self._document, self._pool, name) for name in names}
        for heading in self.varying.values():
            self._varying_list.addWidget(heading)

    def _arrange(self, names: list[str]) -> None:
        old = self.rows
        for row in old.values():
            self._list.removeWidget(row)
        self.rows = {
            name: old.pop(name) if name in old else ParameterRow(self._document, self._pool, name) for name in names
        }
        for row in old.values():
            discard(row)
        for index, row in enumerate(self.rows.values()):
            self._list.insertWidget(index + 1, row)
