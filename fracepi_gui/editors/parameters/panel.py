"""A slider for each parameter in use, and below them the kind of memory."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QFormLayout, QVBoxLayout, QWidget

from engine.messages import InputError
from engine.project import edits
from engine.project.document import Memory, Project
from engine.project.variant import parameters_in_use
from fracepi_gui.editors.model.diagram.delay_dialog import DelayDialog
from fracepi_gui.editors.parameters.heading import RowHeading
from fracepi_gui.editors.parameters.slider import ParameterRow
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row, discard, scrolling
from fracepi_gui.wording.text import memory_names, tooltip

_MOST_SLIDERS = 100  # the table lists every parameter


class ParameterPanel(QWidget):
    """The document's sliders. Several pages have one, so it does nothing while hidden and catches up when shown."""

    def __init__(
        self, document: Document, pool: JobPool, *, with_memory: bool = True, with_fit_ticks: bool = True
    ) -> None:
        super().__init__()
        self._document = document
        self._pool = pool
        self._with_fit_ticks = with_fit_ticks
        self._is_another_project = False
        self.varying: dict[str, RowHeading] = {}
        self.rows: dict[str, ParameterRow] = {}
        self.memory = Choice(memory_names())
        self.overlay = QCheckBox(self.tr("Overlay the other kinds"))
        self._remark = Paragraph(quiet=True)
        self._explain_memory()
        self._lay_out(with_memory)

        self.memory.chosen.connect(self._set_memory)
        self.overlay.clicked.connect(self._set_overlay)
        document.replaced.connect(self._forget_rows)
        document.changed.connect(self._refresh)

    def _explain_memory(self) -> None:
        explanations = {
            "none": self.tr("The classical model: what happens next depends only on the present."),
            "fractional": self.tr(
                "The whole past matters, and fades slowly. The lower the order, the longer the memory."
            ),
            "delay": self.tr("A flow follows the numbers of some time before."),
            "both": self.tr("Fractional memory and delays together."),
        }
        for index, memory in enumerate(memory_names()):
            self.memory.setItemData(index, tooltip(explanations[memory]), Qt.ItemDataRole.ToolTipRole)
        explanation = self.tr("Draws the other kinds of memory too, with these same parameter values.")
        self.overlay.setToolTip(tooltip(explanation))

    def _lay_out(self, with_memory: bool) -> None:
        sliders = QWidget()
        self._varying_list = QVBoxLayout()
        self._list = QVBoxLayout(sliders)
        self._list.setContentsMargins(0, 0, 4, 0)
        self._list.setSpacing(8)
        self._list.addLayout(self._varying_list)
        self._list.addWidget(self._remark)
        self._list.addStretch()
        footer = QWidget()
        form = QFormLayout(footer)
        form.setContentsMargins(0, 4, 4, 0)
        form.setVerticalSpacing(4)
        add_row(form, self.tr("Memory"), self.memory, self.tr("Whether the past acts on the present, and how."))
        form.addRow(self.overlay)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 2, 6)
        layout.addWidget(scrolling(sliders), 1)
        layout.addWidget(footer)
        footer.setVisible(with_memory)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _set_memory(self, memory: Memory) -> None:
        """Delays would do nothing in a model without a lag, so one is offered at once."""
        project = self._document.project
        changed = edits.with_memory(project, memory)
        model = edits.model_of(project)
        if changed.model.delayed and model and not model.lags:
            dialog = DelayDialog(self.window(), self._document, memory)
            dialog.finished.connect(self._refresh)
            dialog.open()
        else:
            self._document.edit(changed, self.tr("change the memory"))

    def _set_overlay(self, overlay: bool) -> None:
        project = edits.with_view(self._document.project, overlay=overlay)
        if overlay:  # the fractional overlay needs an order, and the user must see which
            project = edits.with_model(edits.with_memory(project, "fractional"), memory=project.model.memory)
        self._document.edit(project, self.tr("switch the overlay"))

    def _forget_rows(self) -> None:
        self._is_another_project = True

    def _names(self, project: Project) -> list[str]:
        """The parameters that get a slider. While the text is broken, the sliders stay as they were."""
        try:
            used = parameters_in_use(edits.with_memory(project, "both") if project.view.overlay else project)
        except InputError as error:
            used = [] if error.code == "empty-model" else list(self.rows or project.parameters)
        names = dict.fromkeys([*used, project.fit.dispersion_in_use or ""])
        return [name for name in names if name in project.parameters]

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        if self._is_another_project:
            self._is_another_project = False
            self._arrange([])
            self._list_varying(())
        project = self._document.project
        self.memory.show_value(project.model.memory)
        self.overlay.setChecked(project.view.overlay)
        names = self._names(project)
        if names[:_MOST_SLIDERS] != list(self.rows):
            self._arrange(names[:_MOST_SLIDERS])
        if model := edits.model_of(project):
            self._list_varying(model.scheduled[:_MOST_SLIDERS])
        elif not names:
            self._list_varying(())
        for row in self.rows.values():
            row.refresh(project)
        for heading in self.varying.values():
            heading.refresh(project)
        self._remark.show_text(self._remark_on(names))

    def _remark_on(self, names: list[str]) -> str:
        if not names:
            return self.tr("Each name in the equations that they do not define gets a slider here.")
        if len(names) > _MOST_SLIDERS:
            return self.tr("The others are in the Parameters table.")
        return ""

    def _list_varying(self, names: tuple[str, ...]) -> None:
        if names == tuple(self.varying):
            return
        for heading in self.varying.values():
            discard(heading)
        self.varying = {name: RowHeading(self._document, self._pool, name) for name in names}
        for heading in self.varying.values():
            self._varying_list.addWidget(heading)

    def _arrange(self, names: list[str]) -> None:
        """Rows that stay are kept, with their focus and whatever is being typed in them."""
        old = self.rows
        for row in old.values():
            self._list.removeWidget(row)
        self.rows = {name: old.pop(name) if name in old else self._new_row(name) for name in names}
        for row in old.values():
            discard(row)
        for index, row in enumerate(self.rows.values()):
            self._list.insertWidget(index + 1, row)

    def _new_row(self, name: str) -> ParameterRow:
        return ParameterRow(self._document, self._pool, name, with_fit_tick=self._with_fit_ticks)
