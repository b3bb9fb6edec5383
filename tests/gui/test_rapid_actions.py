"""A storm of actions, none of which waits for the last."""

import random
import threading
from functools import partial

import numpy as np
import pytest
from PySide6.QtWidgets import QAbstractButton, QApplication, QDialog, QLabel, QTableWidget

import engine
import resources
from engine.project.edits import with_equations, with_memory
from engine.project.surveying import with_surveillance
from engine.store.analyses import ANALYSES, CURVES, DRAWS, SUMMARY
from fracepi_gui.editors.parameters.panel import ParameterPanel
from fracepi_gui.pages.common.analysis_view import AnalysisView
from fracepi_gui.pages.common.result_card import ResultCard
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.regions.fits import RegionFitsView
from fracepi_gui.pages.registry import PAGES
from fracepi_gui.widgets.caveats import Caveats
from tests.gui.cases import HALVED, rising_counts
from tests.support import library

SEED = 7


class Storm:
    """Each action is one that the user could take on the page in view, and does nothing where there is none."""

    def __init__(self, user, files, text):
        self.user = user
        self.window = user.window
        self.chance = random.Random(SEED)
        self.files = files
        self.texts = [text, *(text.replace("gamma", f"{times} * gamma") for times in (2, 3)), "S ->"]
        commands = self.window.commands
        self.weights = {
            self.slide: 8,
            self.edit: 3,
            self.turn_page: 5,
            self.turn_tab: 4,
            commands.fit.trigger: 2,
            commands.cancel_fit.trigger: 2,
            commands.undo.trigger: 4,
            commands.redo.trigger: 2,
            self.open: 1,
            self.change_memory: 1,
            self.change_population: 1,
            self.add_scenario: 1,
            self.run_or_cancel: 2,
            self.mend: 1,
            self.window.status.cancel.click: 0.5,
            commands.start.trigger: 0.3,
        }

    def act(self):
        (action,) = self.chance.choices(list(self.weights), list(self.weights.values()))
        action()
        QApplication.processEvents()
        for dialog in self.user.all_in_view(QDialog):
            dialog.reject()
        if popup := QApplication.activePopupWidget():
            popup.close()

    def one_of(self, options):
        """Draws one number even from none, so that the order of the actions never depends on timing."""
        place = int(self.chance.random() * len(options))
        return options[place : place + 1]

    def slide(self):
        notch = self.chance.randrange(200, 800)
        for row in self.one_of([row for panel in self.user.all_in_view(ParameterPanel) for row in panel.rows.values()]):
            row.slider.setValue(notch)

    def edit(self):
        self.window.document.edit(with_equations(self.user.project, self.chance.choice(self.texts)), "")

    def turn_page(self):
        self.window.commands.pages[self.chance.choice([*(page.key for page in PAGES), "model", "fit"])].trigger()

    def turn_tab(self):
        for tab in self.one_of(self.user.tabs):
            self.user.page.tabs.open(tab)

    def open(self):
        self.window.counts.open_any(self.chance.choice(self.files))

    def change_memory(self):
        self.window.document.edit(with_memory(self.user.project, self.chance.choice(["none", "fractional"])), "")

    def change_population(self):
        people = self.chance.choice([None, 1e5, 1e6])
        self.window.document.edit(with_surveillance(self.user.project, population=people), "")

    def add_scenario(self):
        self.click_one(list(self.window.show_page("scenarios").editor.adders.values()))

    def run_or_cancel(self):
        views = self.user.all_in_view(AnalysisView)
        self.click_one([view.run for view in views if not isinstance(view, RegionFitsView)])

    def mend(self):
        self.click_one([caveats.button for caveats in self.user.all_in_view(Caveats)])

    def click_one(self, buttons):
        for button in self.one_of([button for button in buttons if button.isVisible()]):
            button.click()

    def calm(self):
        """Cancels what is long, as an impatient user would, and lets the rest end."""

        def is_idle():
            self.window.fits.cancel()
            for analysis in ANALYSES.values():
                if analysis.is_slow or analysis is DRAWS:
                    self.window.store.cancel(analysis)
            return self.window.pool.idle

        self.user.wait(is_idle)  # the end of one job may start another
        self.user.settle()


def on_show(user):
    """Every word, number and curve in view, with what marks them as stale."""
    in_page = partial(filter, user.page.isAncestorOf)
    cards = list(in_page(user.all_in_view(ResultCard)))
    return [
        [getattr(label, "whole_text", label.text()) for label in in_page(user.all_in_view(QLabel))],
        [(button.text(), button.isEnabled()) for button in in_page(user.all_in_view(QAbstractButton))],
        [(table.rows, table.isEnabled()) for table in in_page(user.all_in_view(QTableWidget))],
        [card.canvas._stale for card in cards],
        [(mark.key, mark.y.tobytes()) for card in cards for mark in card.canvas.figure.shown],
    ]


def assert_nothing_lags(user):
    """What is wanted is fresh or has failed, and drawing the page from nothing would change nothing."""
    store, seen = user.window.store, on_show(user)
    for view in user.all_in_view(View):
        for analysis, options in view.wants().items():
            assert store.fresh(analysis, options) is not None or store.error(analysis), analysis.name
    for view in user.all_in_view(View):
        view._drawn_from.clear()
    store.update()
    user.settle()
    assert on_show(user) == seen, user.window.pages.key


def test_a_thousand_rapid_actions_leave_nothing_stale(user, tmp_path, every_result):
    first = engine.load(resources.FIRST_EXAMPLE)
    files = [every_result, tmp_path / "season.fracepi"]
    user.import_counts(rising_counts(tmp_path / "a.csv", 12))
    user.with_file(user.window.commands.save, files[1])
    user.file = ""
    for number, project in enumerate((first, with_memory(first, "fractional"), library("seir"), HALVED)):
        files.append(tmp_path / f"{number}.fracepi")
        engine.save(project, files[-1])
    threads = threading.active_count()

    storm = Storm(user, files, first.model.equations)
    for count in range(1, 1001):
        storm.act()
        if count % 100 == 0:
            storm.calm()
            assert_nothing_lags(user)

    user.window.store.retry()
    user.write_model(first.model.equations)
    user.go("model", "curves")
    drawn, solution = user.result(CURVES).main, engine.simulate(user.project)
    assert user.result(SUMMARY) and user.window.fits.preview is None and not user.card.canvas._stale
    ill = np.interp(user.project.timeline.positions(solution.time), *drawn.outputs["I"])
    assert ill == pytest.approx(solution["I"], abs=1e-3 * solution["I"].max())
    assert len([each for each in threading.enumerate() if not each.name.startswith("Dummy")]) <= threads
