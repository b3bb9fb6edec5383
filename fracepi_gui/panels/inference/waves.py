"""Splitting a series into waves, and fitting each."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from engine.cancel import Watch
from engine.comparison.sheets import waves_sheet
from engine.data.timeline import Moment, position_of
from engine.messages import note
from fracepi_gui.panels.inference import tasks
from fracepi_gui.panels.inference.base import InferenceDialog, names_in_use
from fracepi_gui.plot.composition import figure_of_fits
from fracepi_gui.plot.dividers import Dividers, nearest_point
from fracepi_gui.plot.figure import INK, Mark
from fracepi_gui.shell.files import Files
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.widgets.fields import MomentField
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import discard
from fracepi_gui.widgets.tick_list import TickList

if TYPE_CHECKING:
    from engine.comparison.refitting import Fitted


class WavesDialog(InferenceDialog):
    def __init__(self, parent: QWidget, document: Document, pool: JobPool, files: Files) -> None:
        super().__init__(parent, document, pool, files)
        project, self._proposals = document.project, LatestOnlyQueue(pool)
        self.fields: list[MomentField] = []
        self.dividers, self._list = Dividers(self.canvas), QVBoxLayout()
        self.propose = QPushButton(self.tr("Propose"), autoDefault=False)
        self.add = QPushButton(self.tr("Add one"), autoDefault=False)
        free = [name for name in names_in_use(project) if project.parameters[name].fit]
        self.carried, buttons = TickList(free, project.waves.carried), QHBoxLayout()
        buttons.addWidget(self.propose)
        buttons.addWidget(self.add)
        self.choices.addWidget(Paragraph(self.tr("A new wave begins on"), bold=True))
        self.choices.addLayout(self._list)
        self.choices.addLayout(buttons)
        self.choices.addWidget(Paragraph(self.tr("Carry over from the first wave"), bold=True))
        self.choices.addWidget(self.carried)
        self.propose.clicked.connect(self._propose)
        self.add.clicked.connect(self._add)
        self.dividers.moved.connect(lambda index, position: self._move(index, nearest_point(project, position)))
        self.carried.itemChanged.connect(lambda: self._change(carried=tuple(self.carried.ticked)))
        about = self.tr(
            "Each wave is fitted alone from its first observation, and remembers nothing of the one before. Drag a "
            "line to move it, or empty its box to remove it. Dotted curves go on past a wave's data."
        )
        self.introduce(self.tr("Fit by waves"), about, self.tr("Fit each wave"))
        self._show_splits()
        if not project.waves.splits:
            self._propose()

    @property
    def _splits(self) -> tuple[Moment, ...]:
        return self.document.project.waves.splits

    def _propose(self) -> None:
        project = self.document.project
        self._proposals.submit(Job(lambda _: tasks.propose_splits(project), self._proposed, self.fail))

    def _proposed(self, splits: list[Moment]) -> None:
        self._set_splits(splits)
        self.verdict.show_text("" if splits else self.tr("The data show a single wave."))

    def _add(self) -> None:
        """In the middle of the longest wave."""
        used = np.concatenate([mark.x for mark in self.idle_figure().marks if mark.style == "points"])
        ends = np.sort([*np.sort(used)[:1], *map(position_of, self._splits), *np.sort(used)[-1:]] * 2)
        longest = np.diff(ends).argmax()
        self._set_splits([*self._splits, nearest_point(self.document.project, ends[longest : longest + 2].mean())])

    def _move(self, index: int, moment: Moment | None) -> None:
        others = [*self._splits[:index], *self._splits[index + 1 :]]
        self._set_splits(others if moment is None else [*others, moment])

    def _set_splits(self, splits: Iterable[Moment]) -> None:
        self._change(splits=tuple(sorted(set(splits), key=position_of)))
        self._show_splits()

    def _change(self, **changes: Any) -> None:
        project = self.document.project
        self.document.edit(replace(project, waves=replace(project.waves, **changes)), self.tr("change the waves"))
        self.clear()

    def _show_splits(self) -> None:
        while len(self.fields) > len(self._splits):
            discard(self.fields.pop())
        while len(self.fields) < len(self._splits):
            field = MomentField(self.tr("removed"))
            field.dated = self.document.project.timeline.dated
            field.edited.connect(partial(self._move, len(self.fields)))
            self._list.addWidget(field)
            self.fields.append(field)
        for field, moment in zip(self.fields, self._splits, strict=True):
            field.show_value(moment)
        self.dividers.show_at([position_of(moment) for moment in self._splits])

    def work(self) -> Callable[[Watch], Any]:
        return partial(tasks.fit_waves, self.document.project)

    def present(self, waves: "list[Fitted]") -> None:
        named = {self.tr("wave {number}").format(number=number): wave for number, wave in enumerate(waves, 1)}
        doubts = [note("about-one-fit", name=name, text=text) for name, wave in named.items() for text in wave.warnings]
        self.show_results(waves_sheet(waves, self.heading), doubts)
        self.offer_to_keep(named)
        figure = figure_of_fits(self.document.project, {name: wave.trace for name, wave in named.items()})
        lines = (
            Mark("split", "", np.full(2, position_of(moment)), np.array(figure.y_range), INK, "guide")
            for moment in self._splits
        )
        self.show_figure(replace(figure, marks=(*figure.marks, *lines)))

    def done(self, result: int) -> None:
        self._proposals.clear()
        super().done(result)
