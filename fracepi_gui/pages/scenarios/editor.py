"""The list of scenarios, and the changes of the one that is chosen."""

from dataclasses import replace
from functools import partial
from itertools import pairwise

from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QMenu, QPushButton, QVBoxLayout, QWidget

from engine.data.timeline import moment_at
from engine.messages import InputError
from engine.project.document import Change, ChangeAction, Project, Scenario
from engine.project.scenario_file import checked
from engine.scenarios.intervention_targets import has_transmission
from engine.scenarios.proposing import proposed_change, with_scenario
from fracepi_gui.panels.scenarios.change_card import ChangeCard
from fracepi_gui.plot.dividers import Dividers
from fracepi_gui.plot.outlook import span_of
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.fields import Choice, Field
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import discard
from fracepi_gui.wording.scenarios import cut_under_power
from fracepi_gui.wording.text import error_text


class ScenarioEditor(QWidget):
    def __init__(self, document: Document, dividers: Dividers) -> None:
        super().__init__()
        self._document, self.dividers, self._index, self._on_show = document, dividers, 0, False
        self._actions: dict[ChangeAction, str] = {
            "cut": self.tr("Less transmission"),
            "vaccinate": self.tr("Vaccination"),
            "set": self.tr("Another value"),
        }
        self.adders = {action: QPushButton(text) for action, text in self._actions.items()}
        self.cards: list[ChangeCard] = []
        self.chooser, self.name, self.problem, self._about = Choice(), Field(), Notice(), Paragraph(quiet=True)
        self.more, self.remove = QPushButton(self.tr("Add a change")), QPushButton(self.tr("Remove"))
        self._chosen, self._card_list, menu = QWidget(), QVBoxLayout(), QMenu(self)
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
        document.changed.connect(self._refresh)

    def _lay_out(self) -> None:
        layout, adders, chosen = QVBoxLayout(self), QGridLayout(), QVBoxLayout(self._chosen)
        layout.addWidget(Paragraph(self.tr("Add a scenario: what if there were…"), bold=True))
        layout.addLayout(adders)
        for place, button in enumerate(self.adders.values()):
            adders.addWidget(button, *divmod(place + (place > 0), 2), 1, 1 + (place == 0))
        layout.addWidget(self.problem)
        layout.addWidget(self._chosen)
        rows = QHBoxLayout(), QHBoxLayout()
        for row, widgets in zip(rows, ((self.chooser, self.name), (self.more, self.remove)), strict=True):
            for widget in widgets:
                row.addWidget(widget, 1)
        for part in (rows[0], self._card_list, rows[1]):
            chosen.addLayout(part)
        chosen.addWidget(self._about)
        layout.setContentsMargins(0, 0, 0, 0)
        chosen.setContentsMargins(0, 6, 0, 0)

    def set_on_show(self, on_show: bool) -> None:
        self._on_show = on_show
        self._refresh()

    @property
    def _scenario(self) -> Scenario:
        return self._document.project.scenarios[self._index]

    @property
    def _timed(self) -> list[int]:
        changes = self._scenario.changes if self._document.project.scenarios else ()
        return [index for index, change in enumerate(changes) if change.is_timed]

    def _choose(self, index: int) -> None:
        self._index = index
        self._refresh()

    def _add(self, action: ChangeAction) -> None:
        project = self._document.project
        try:
            changed = with_scenario(project, self._actions[action], action)
        except InputError as error:
            self.problem.show_text(error_text(error))
            return
        self._index = len(project.scenarios)
        self._document.edit(changed, self.tr("add a scenario"))

    def _add_change(self, action: ChangeAction) -> None:
        try:
            self._put(
                replace(
                    self._scenario, changes=(*self._scenario.changes, proposed_change(self._document.project, action))
                )
            )
        except InputError as error:
            self.problem.show_text(error_text(error))

    def _put(self, scenario: Scenario | None) -> None:
        project = self._document.project
        scenarios = (
            *project.scenarios[: self._index],
            *filter(None, [scenario]),
            *project.scenarios[self._index + 1 :],
        )
        try:
            self._document.edit(replace(project, scenarios=checked(scenarios)), self.tr("change a scenario"))
        except InputError as error:
            self.problem.show_text(error_text(error))

    def _put_change(self, index: int, change: Change | None) -> None:
        changes = self._scenario.changes
        self._put(replace(self._scenario, changes=(*changes[:index], *filter(None, [change]), *changes[index + 1 :])))

    def _drag(self, line: int, position: float) -> None:
        """An end that is dragged off the run is no longer set."""
        project, index = self._document.project, self._timed[line // 2]
        change, run = self._scenario.changes[index], project.span
        position, (first, last) = float(round(max(position, run[0]))), span_of(change, project)
        moment = moment_at(position, project.timeline.dated)
        if line % 2 and position > first:
            self._put_change(
                index,
                replace(
                    change,
                    first=change.first or moment_at(first, project.timeline.dated),
                    last=moment if position < run[1] else None,
                ),
            )
        elif not line % 2 and position < last:
            self._put_change(index, replace(change, first=moment))
        self._refresh()

    def _refresh(self) -> None:
        project = self._document.project
        self._index = max(0, min(self._index, len(project.scenarios) - 1))
        timed = self._timed if self._on_show else []
        self.dividers.show_at([end for index in timed for end in span_of(self._scenario.changes[index], project)])
        if not self._on_show:
            return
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
        dragging = self.tr("Drag the orange lines to move its dates.") * bool(self._timed)
        self._about.show_text(" ".join(filter(None, [dragging, cut_under_power(project, changes)])))
