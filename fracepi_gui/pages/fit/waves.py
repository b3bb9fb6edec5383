"""Splitting a series into waves, and fitting each."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QPushButton, QVBoxLayout

from engine.answers.answer import Answer
from engine.answers.fit import waves_answer
from engine.comparison.sheets import waves_sheet
from engine.data.timeline import Moment, position_of
from engine.messages import Message, note
from engine.project.document import Project
from engine.store.analyses import WAVES
from fracepi_gui.pages.common.analysis_view import AnalysisView
from fracepi_gui.pages.common.names import names_in_use
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.composition import figure_of_fits
from fracepi_gui.plot.dividers import Dividers, nearest_point
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.fit import waves_figure
from fracepi_gui.state.jobs import Job, LatestOnlyQueue
from fracepi_gui.widgets.fields import MomentField
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import discard, row
from fracepi_gui.widgets.tick_list import TickList
from fracepi_gui.wording.headings import with_series_labels

if TYPE_CHECKING:
    from pandas import DataFrame

    from engine.comparison.refitting import Fitted


class WavesView(AnalysisView["list[Fitted]"]):
    """The dates at which waves begin, and a fit of each wave."""

    def __init__(self, workspace: Workspace) -> None:
        about = self.tr(
            "Each wave is fitted alone from its first observation, and remembers nothing of the one before. Drag a "
            "line to move it, or empty its box to remove it. Dotted curves go on past a wave's data."
        )
        super().__init__(workspace, WAVES, about, self.tr("Fit each wave"))
        self.fields: list[MomentField] = []
        self.dividers = Dividers(self.card.canvas)
        self.propose = QPushButton(self.tr("Propose"))
        self.add = QPushButton(self.tr("Add one"))
        self.remark = Paragraph(quiet=True)
        self.carried = TickList()
        self._list = QVBoxLayout()
        self._proposals = LatestOnlyQueue(workspace.pool)
        self._proposed_for: object = None
        self.choices.addWidget(Paragraph(self.tr("A new wave begins on"), bold=True))
        self.choices.addLayout(self._list)
        self.choices.addWidget(self.remark)
        self.choices.addLayout(row(self.propose, self.add))
        self.choices.addWidget(Paragraph(self.tr("Carry over from the first wave"), bold=True))
        self.choices.addWidget(self.carried)
        self.card.offer_curves()

        self.propose.clicked.connect(self._propose)
        self.add.clicked.connect(self._add)
        self.dividers.moved.connect(lambda index, position: self._move(index, nearest_point(self.project, position)))
        self.carried.ticks_changed.connect(lambda: self._change(carried=tuple(self.carried.ticked)))
        self.document.changed.connect(self._proposals.clear)

    @property
    def _splits(self) -> tuple[Moment, ...]:
        return self.project.waves.splits

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not self._splits and self.project.fit.targets and self._proposed_for is not self.project.data:
            self._propose()

    def show_choices(self) -> None:
        project = self.project
        free = [name for name in names_in_use(project) if project.parameters[name].fit]
        self.carried.show_names(free, project.waves.carried)
        while len(self.fields) > len(self._splits):
            discard(self.fields.pop())
        while len(self.fields) < len(self._splits):
            field = MomentField(self.tr("removed"))
            field.edited.connect(partial(self._move, len(self.fields)))
            field.textEdited.connect(self.offer_to_run)
            self._list.addWidget(field)
            self.fields.append(field)
        for field, moment in zip(self.fields, self._splits, strict=True):
            field.dated = project.timeline.dated
            field.show_value(moment)
        self.dividers.show_at([position_of(moment) for moment in self._splits])
        if self._splits:
            self.remark.hide()

    def idle_figure(self) -> Figure:
        return figure_of_fits(self.project, {})

    def answer_to(self, result: "list[Fitted]") -> Answer:
        return waves_answer(result)

    def figure_of(self, result: "list[Fitted]") -> Figure:
        return waves_figure(self.project, {name: wave.trace for name, wave in self.fits_of(result).items()})

    def sheet_of(self, result: "list[Fitted]") -> "DataFrame":
        return with_series_labels(waves_sheet(result, self.heading), self.project)

    def warnings_of(self, result: "list[Fitted]") -> Sequence[Message]:
        waves = self.fits_of(result)
        return [note("about-one-fit", name=name, text=text) for name, wave in waves.items() for text in wave.warnings]

    def fits_of(self, result: "list[Fitted]") -> "Mapping[str, Fitted]":
        return {self.tr("wave {number}").format(number=number): wave for number, wave in enumerate(result, 1)}

    def _propose(self) -> None:
        self._proposed_for = self.project.data
        self._proposals.submit(Job(partial(_proposed_splits, self.project), self._take, self.fail))

    def _take(self, splits: list[Moment]) -> None:
        self._set_splits(splits)
        self.remark.show_text("" if splits else self.tr("The data show a single wave."))

    def _add(self) -> None:
        """In the middle of the longest wave."""
        project = self.project
        positions = np.concatenate([data.series.positions for data in project.data])
        first = max(positions.min(), project.timeline.origin)
        last = positions.max() if project.fit.last is None else position_of(project.fit.last)
        ends = np.sort([first, *map(position_of, self._splits), last])
        longest = np.diff(ends).argmax()
        self._set_splits([*self._splits, nearest_point(project, ends[longest : longest + 2].mean())])

    def _move(self, index: int, moment: Moment | None) -> None:
        others = [*self._splits[:index], *self._splits[index + 1 :]]
        self._set_splits(others if moment is None else [*others, moment])
        self.refresh()

    def _set_splits(self, splits: Iterable[Moment]) -> None:
        self._change(splits=tuple(sorted(set(splits), key=position_of)))

    def _change(self, **changes: Any) -> None:
        project = self.project
        self.document.edit(replace(project, waves=replace(project.waves, **changes)), self.tr("change the waves"))


def _proposed_splits(project: Project, _: Job) -> list[Moment]:
    from engine.comparison.waves import propose_splits  # on the worker, with SciPy

    return propose_splits(project)
