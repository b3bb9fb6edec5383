"""The list of scenarios, and the changes of the one that is chosen."""

from dataclasses import replace
from functools import partial
from itertools import pairwise

from PySide6.QtWidgets import QGridLayout, QMenu, QPushButton, QVBoxLayout, QWidget

from engine.data.timeline import moment_at
from engine.messages import InputError
from engine.project.document import Change, ChangeAction, Project, Scenario
from engine.project.scenario_file import checked
from engine.scenarios.intervention_targets import has_transmission
from engine.scenarios.proposing import proposed_change, with_scenario
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.scenarios.change_card import ChangeCard
from fracepi_gui.plot.dividers import Dividers
from fracepi_gui.plot.scenarios import span_of
from fracepi_gui.widgets.fields import Choice, Field
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import column, discard, row
from fracepi_gui.wording.scenarios import cut_under_power
from fracepi_gui.wording.text import error_text


class ScenarioEditor(View):
    """Adds, names and removes scenarios. The dates of the chosen one are lines on the plot that can be dragged."""

    def __init__(self, workspace: Workspace, dividers: Dividers) -> None:
        super().__init__(workspace)
        self.dividers = dividers
        self._index = 0
        self._actions: dict[ChangeAction, str] = {
            "cut": self.tr("Less transmission"),
            "vaccinate": self.tr("Vaccination"),
            "set": self.tr("Another value"),
        }
        self.adders = {action: QPushButton(text) for action, text in self._actions.items()}
        self.cards: list[ChangeCard] = []
        self.chooser = Choice()
        self.name = Field()
        self.problem = Notice()
        self._about = Paragraph(quiet=True)
        self.more = QPushButton(self.tr("Add a change"))
        self.remove = QPushButton(self.tr("Remove"))
        self._chosen = QWidget()
        self._card_list = QVBoxLayout()
        menu = QMenu(self)
        for action, text in self._actions.items():
            menu.addAction(text).triggered.connect(partial(self._add_change, action))
            self.adders[action].clicked.connect(partial(self._add, action))
        self.more.setMenu(menu)
        self.chooser.setAccessibleName(self.tr("Scenario"))
        self.name.setAccessibleName(self.tr("Name of the scenario"))
        self._lay_out()
        self.chooser.chosen.connect(self._choose)
        self.name.edited.connect(lambda name: self._put(replace(self._scenario, name=name[:60])))
        self.remove.clicked.connect(lambda: self._put(None))
        dividers.moved.connect(self._drag)

    def _lay_out(self) -> None:
        adders = QGridLayout()
        adders.addWidget(self.adders["cut"], 0, 0, 1, 2)
        adders.addWidget(self.adders["vaccinate"], 1, 0)
        adders.addWidget(self.adders["set"], 1, 1)
        naming = row(self.chooser, stretch=self.chooser)
        naming.addWidget(self.name, 1)
        self._chosen.setLayout(column(naming, self._card_list, row(self.more, self.remove), self._about, spacing=6))
        title = Paragraph(self.tr("Add a scenario: what if there were…"), bold=True)
        self.setLayout(column(title, adders, self.problem, self._chosen))

    @property
    def _scenario(self) -> Scenario:
        return self.project.scenarios[self._index]

    @property
    def _timed(self) -> list[int]:
        changes = self._scenario.changes if self.project.scenarios else ()
        return [index for index, change in enumerate(changes) if change.is_timed]

    def _choose(self, index: int) -> None:
        self._index = index
        self.refresh()

    def _add(self, action: ChangeAction) -> None:
        project = self.project
        try:
            changed = with_scenario(project, self._actions[action], action)
        except InputError as error:
            self.problem.show_text(error_text(error))
            return
        self._index = len(project.scenarios)
        self.document.edit(changed, self.tr("add a scenario"))

    def _add_change(self, action: ChangeAction) -> None:
        try:
            self._put(replace(self._scenario, changes=(*self._scenario.changes, proposed_change(self.project, action))))
        except InputError as error:
            self.problem.show_text(error_text(error))

    def _put(self, scenario: Scenario | None) -> None:
        project = self.project
        scenarios = (
            *project.scenarios[: self._index],
            *filter(None, [scenario]),
            *project.scenarios[self._index + 1 :],
        )
        try:
            self.document.edit(replace(project, scenarios=checked(scenarios)), self.tr("change a scenario"))
        except InputError as error:
            self.problem.show_text(error_text(error))

    def _put_change(self, index: int, change: Change | None) -> None:
        changes = self._scenario.changes
        self._put(replace(self._scenario, changes=(*changes[:index], *filter(None, [change]), *changes[index + 1 :])))

    def _drag(self, line: int, position: float) -> None:
        """Each change has two lines, its start and its end. An end that is dragged off the run is no longer set."""
        project = self.project
        index = self._timed[line // 2]
        is_end = line % 2 == 1
        change = self._scenario.changes[index]
        run_start, run_end = project.span
        first, last = span_of(change, project)
        position = float(round(max(position, run_start)))
        moment = moment_at(position, project.timeline.dated)
        if is_end and position > first:
            start = change.first or moment_at(first, project.timeline.dated)
            self._put_change(index, replace(change, first=start, last=moment if position < run_end else None))
        elif not is_end and position < last:
            self._put_change(index, replace(change, first=moment))
        self._show_lines()

    def _show_lines(self) -> None:
        changes = [self._scenario.changes[index] for index in self._timed]
        self.dividers.show_at([end for change in changes for end in span_of(change, self.project)])

    def refresh(self) -> None:
        project = self.project
        self._index = max(0, min(self._index, len(project.scenarios) - 1))
        if not self.has_changed("scenario", project, self._index):
            return
        self._show_lines()
        self.problem.show_text("")
        self._actions["cut"] = self.tr("Less transmission") if has_transmission(project) else self.tr("A lower rate")
        self.adders["cut"].setText(self._actions["cut"])
        self._chosen.setVisible(bool(project.scenarios))
        if project.scenarios:
            self._show_scenario(project)

    def _show_scenario(self, project: Project) -> None:
        changes = self._scenario.changes
        self.chooser.offer(dict(enumerate(each.name for each in project.scenarios)))
        self.chooser.show_value(self._index)
        self.name.show_value(self._scenario.name)
        if [card.action for card in self.cards] != [change.action for change in changes]:
            for card in self.cards:
                discard(card)
            self.cards = [ChangeCard(change.action) for change in changes]
            for index, card in enumerate(self.cards):
                card.edited.connect(partial(self._put_change, index))
                self._card_list.addWidget(card)
            for before, after in pairwise(
                [self.name, *(field for card in self.cards for field in card.fields), self.more]
            ):
                QWidget.setTabOrder(before, after)
        for card, change in zip(self.cards, changes, strict=True):
            card.show_change(change, project)
        dragging = self.tr("Drag the upright lines to move its dates.") if self._timed else ""
        self._about.show_text(" ".join(filter(None, [dragging, cut_under_power(project, changes)])))
