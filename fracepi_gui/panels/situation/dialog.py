"""The weekly question and its answer."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtWidgets import QFormLayout, QWidget

from engine.cancel import Watch
from engine.project.document import Project
from engine.situation.report import Situation
from engine.situation.season import has_season_model
from engine.situation.sheets import situation_sheet
from engine.situation.wording import details, headline, record_of
from fracepi_gui.panels.inference.base import InferenceDialog
from fracepi_gui.panels.situation.settings import SituationSettings
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.outlook import rt_figure
from fracepi_gui.plot.situation import season_figure, situation_figure
from fracepi_gui.shell.files import Files
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.bundled import example
from fracepi_gui.wording.headings import situation_heading
from fracepi_gui.wording.text import bullets, message_text

_FIRST_WARNINGS = 1  # that stand beside the answer


class SituationDialog(InferenceDialog):
    def __init__(self, parent: QWidget, document: Document, pool: JobPool, files: Files, adopts: bool = False) -> None:
        """With `adopts`, the model that is fitted for the answer becomes the project's."""
        super().__init__(parent, document, pool, files)
        self.situation: Situation | None = None
        self._adopts = adopts
        self.headline, self.details, self.record = Paragraph(bold=True), Paragraph(), Paragraph(quiet=True)
        self.caveat, self.settings, self.view = Notice(warning=True), SituationSettings(document), Choice()
        font = self.headline.font()
        font.setPointSizeF(1.35 * font.pointSizeF())
        self.headline.setFont(font)
        self.right.insertWidget(0, self.headline)
        self.right.insertWidget(1, self.caveat)
        self.below.insertWidget(0, self.details)
        self.below.insertWidget(1, self.record)
        self.choices.addLayout(form := QFormLayout())
        add_row(form, self.tr("Show"), self.view)
        self.choices.addWidget(self.settings)
        self.choices.addWidget(self.warnings)
        self.keep.setText(self.tr("Use the fitted model in the project"))
        self.export_curves.hide()
        self.run.setDefault(False)  # Enter in a field starts the work by itself, and must not cancel it
        self.run.setAutoDefault(False)
        self.settings.changed.connect(self._start_again)
        self.view.chosen.connect(self._draw)
        self.introduce(self.tr("Situation"), document.project.title[:200], self.tr("Analyse again"))
        self.start_or_cancel()

    def idle_figure(self) -> Figure:
        return Figure()

    def clear(self) -> None:
        super().clear()
        self.situation = None
        self.run.show()
        self.view.setEnabled(False)
        for label in (self.headline, self.caveat, self.details, self.record):
            label.show_text("")

    def _start_again(self) -> None:
        self._adopts = self._adopts or has_season_model(self.document.project)
        self.clear()
        self.start_or_cancel()

    def work(self) -> Callable[[Watch], Any]:
        self.headline.show_text(self.tr("Analysing…"))
        return partial(_analyse, self.document.project)

    def fail(self, error: Exception) -> None:
        super().fail(error)
        self.headline.show_text("")

    def present(self, situation: Situation) -> None:
        self.situation, warnings = situation, situation.warnings
        self.headline.show_text(" ".join(map(message_text, headline(situation))))
        self.caveat.show_text(" ".join(map(message_text, warnings[:_FIRST_WARNINGS])))
        self.details.show_text("\n".join(map(message_text, details(situation))))
        self.record.show_text(" ".join(map(message_text, record_of(situation))))
        self.show_table(situation_sheet(situation, situation_heading))
        self.warnings.show_text(bullets(warnings[_FIRST_WARNINGS:]))
        self.offer_export(situation_sheet(situation, situation_heading, len(situation.counts.values)))
        views = {"counts": self.tr("counts and forecast")}
        views |= {"rt": self.tr("Rt")} if situation.rt else {}
        views |= {"season": self.tr("the fitted model")} if situation.season else {}
        self.view.offer(views)
        self.view.setEnabled(True)
        self.run.hide()
        self._draw()
        if situation.season and self._adopts:
            self.keep_result()
        self.keep.setVisible(situation.season is not None and not self._adopts)

    def keep_result(self) -> None:
        if self.situation and self.situation.season:
            self.document.edit(self.situation.season.project, self.tr("fit the season"))
            self._adopts = True
            self.keep.setEnabled(False)

    def _draw(self) -> None:
        if (situation := self.situation) is None:
            return
        if self.view.value == "rt" and situation.rt:
            self.show_figure(
                rt_figure(situation.season.project if situation.season else situation.project, situation.rt)
            )
        elif self.view.value == "season" and situation.season:
            self.show_figure(season_figure(situation, situation.season))
        else:
            self.show_figure(situation_figure(situation))


def _analyse(project: Project, watch: Watch) -> Situation:
    from engine.situation.analysis import analyse  # on the worker, with the solvers

    return analyse(project, watch, example)
